-- Every daily result that was checked. A board shows each player's best.
CREATE TABLE daily_scores (
    id INTEGER PRIMARY KEY,
    game TEXT NOT NULL,
    day INTEGER NOT NULL,
    -- Inputs give their result only with their own salt, so this refuses every copy of them.
    salt INTEGER NOT NULL,
    token_hash BLOB NOT NULL,
    name TEXT NOT NULL,
    code TEXT NOT NULL,
    wins INTEGER NOT NULL,
    losses INTEGER NOT NULL,
    ticks INTEGER NOT NULL,
    hidden INTEGER NOT NULL DEFAULT 0,
    UNIQUE (game, day, salt)
) STRICT;
