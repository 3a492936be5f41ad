-- Each game has a leaderboard of its own.
ALTER TABLE contenders ADD COLUMN game TEXT NOT NULL DEFAULT 'sol';
