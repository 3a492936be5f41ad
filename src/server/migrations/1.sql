CREATE TABLE studies (
    id TEXT PRIMARY KEY,
    title TEXT NOT NULL,
    -- A study file.
    definition TEXT NOT NULL,
    -- Drawn anew whenever the definition is written.
    revision INTEGER NOT NULL,
    open INTEGER NOT NULL DEFAULT 1,
    -- Everyone who ever started, so that no participant's number is used twice.
    arrivals INTEGER NOT NULL DEFAULT 0,
    created INTEGER NOT NULL DEFAULT (unixepoch())
) STRICT;

CREATE TABLE invitations (
    study TEXT NOT NULL REFERENCES studies ON DELETE CASCADE,
    code TEXT NOT NULL,
    used INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (study, code)
) STRICT;

CREATE TABLE participants (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    study TEXT NOT NULL REFERENCES studies ON DELETE CASCADE,
    token_hash BLOB NOT NULL,
    number INTEGER NOT NULL,
    arrangement INTEGER NOT NULL,
    answered INTEGER NOT NULL DEFAULT 0,
    finished INTEGER NOT NULL DEFAULT 0,
    started INTEGER NOT NULL DEFAULT (unixepoch()),
    seen INTEGER NOT NULL DEFAULT (unixepoch()),
    -- JSON, as is an answer below.
    recruitment TEXT NOT NULL,
    turns TEXT NOT NULL,
    UNIQUE (study, token_hash)
) STRICT;

CREATE TABLE answers (
    participant INTEGER NOT NULL REFERENCES participants ON DELETE CASCADE,
    turn INTEGER NOT NULL,
    answer TEXT NOT NULL,
    PRIMARY KEY (participant, turn)
) STRICT;

CREATE TABLE plays (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    participant INTEGER NOT NULL REFERENCES participants ON DELETE CASCADE,
    turn INTEGER NOT NULL,
    position INTEGER NOT NULL,
    replay_hash BLOB NOT NULL,
    device TEXT NOT NULL,
    fps INTEGER NOT NULL,
    seconds REAL NOT NULL,
    won INTEGER,
    counts INTEGER NOT NULL,
    UNIQUE (participant, turn, position, replay_hash)
) STRICT;

-- Apart from the plays, so that results need not read past them.
CREATE TABLE replays (
    play INTEGER PRIMARY KEY REFERENCES plays ON DELETE CASCADE,
    code TEXT NOT NULL
) STRICT;

CREATE TABLE contenders (
    id INTEGER PRIMARY KEY,
    identity INTEGER NOT NULL UNIQUE,
    code TEXT NOT NULL,
    hidden INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE voters (
    id INTEGER PRIMARY KEY,
    token_hash BLOB NOT NULL UNIQUE
) STRICT;

CREATE TABLE votes (
    voter INTEGER NOT NULL REFERENCES voters,
    first INTEGER NOT NULL REFERENCES contenders,
    second INTEGER NOT NULL REFERENCES contenders,
    first_rank INTEGER NOT NULL,
    second_rank INTEGER NOT NULL
) STRICT;
CREATE UNIQUE INDEX one_vote_a_pair ON votes (voter, min(first, second), max(first, second));
