"""The tables of a store. Both databases take the same statements. Lists and ids are JSON."""

import contextlib
import re
from collections.abc import Iterator
from typing import Any

from sbors.events.outcomes import BOUNCED
from sbors.store.address import database_at
from sbors.store.database import Conflict, Database, Statement
from sbors.util.errors import InputError

VERSION = 4

OFFER_ID = re.compile("[0-9a-f]{32}")

HOLDOUT = 1  # as a group. The learner's paces have 0, 2, 3 and so on.
UNTAUGHT = 0  # as a turn: the learner did not choose this offer, and does not learn from it
SUPPRESSED = -1  # the same, where the user had abandoned

_ROWS_AT_ONCE = 1000
_REMOVED = "CREATE TABLE sbors_removed (item TEXT PRIMARY KEY)"  # all that remove_item was given
_RESUBSCRIBED = """
CREATE TABLE sbors_resubscribed (
    who TEXT PRIMARY KEY,
    time DOUBLE PRECISION NOT NULL  -- of the last `resubscribe`
)"""
_OF_LIMITS = """
CREATE TABLE sbors_contacts (       -- see `live/service/send_limits.py`
    who TEXT PRIMARY KEY,
    version BIGINT NOT NULL,
    last_sent DOUBLE PRECISION NOT NULL,
    recent TEXT NOT NULL
);
CREATE TABLE sbors_suppressed (     -- each abandonment since the user last resubscribed
    who TEXT NOT NULL,
    offer TEXT NOT NULL,            -- empty if it is not known
    PRIMARY KEY (who, offer)
);
CREATE TABLE sbors_mail_outs (      -- those that have a key
    name TEXT PRIMARY KEY,          -- a salted hash of the key
    prefix TEXT NOT NULL,           -- with which the ids of its offers begin
    size BIGINT NOT NULL,
    time DOUBLE PRECISION NOT NULL,
    pruned INTEGER NOT NULL         -- 1 if some of its offers may be gone
)"""
_TABLES = f"""
CREATE TABLE sbors_state (          -- one row
    version INTEGER NOT NULL,       -- of these tables
    rules TEXT NOT NULL,            -- the salt, the wait and the hold-out
    state TEXT NOT NULL,            -- as `Recommender.save` writes it
    number BIGINT NOT NULL          -- of the last page that the state includes
);
CREATE TABLE sbors_event_log (      -- the pages of the event log, which every process applies
    number BIGINT PRIMARY KEY,
    token TEXT NOT NULL,            -- random, so that a restored backup is noticed
    users BIGINT NOT NULL,          -- counted so far
    work BIGINT NOT NULL,           -- the entries of all pages so far
    body TEXT NOT NULL,
    paused_until DOUBLE PRECISION   -- Up to this time, users' requests add no page after this one.
);
CREATE TABLE sbors_offers (
    id TEXT PRIMARY KEY,
    time DOUBLE PRECISION NOT NULL, -- in seconds since 1970
    due DOUBLE PRECISION,           -- when to count it, or NULL if the counts are up to date
    who TEXT,                       -- a salted hash of the user
    trial TEXT,                     -- a digest of the hold-out's share and baseline
    held_out INTEGER NOT NULL,      -- the group
    context TEXT NOT NULL,          -- the segment and the features
    items TEXT NOT NULL,
    outcomes TEXT NOT NULL,         -- each place's events as a digit. The first has any bounce.
    earned DOUBLE PRECISION NOT NULL DEFAULT 0,
    counted TEXT,                   -- the outcomes as the counts have them
    counted_earned DOUBLE PRECISION NOT NULL DEFAULT 0,
    turn BIGINT,                    -- how many offers the learner has counted up to this one
    revenues TEXT                   -- what each place has earned, if several were selected
);
CREATE INDEX sbors_due ON sbors_offers (due) WHERE due IS NOT NULL;
CREATE TABLE sbors_users (          -- the sums of each user in a trial
    trial TEXT NOT NULL,
    who TEXT NOT NULL,
    offers DOUBLE PRECISION NOT NULL,
    earned DOUBLE PRECISION NOT NULL,
    abandons DOUBLE PRECISION NOT NULL,
    sent DOUBLE PRECISION,          -- These four are NULL for a user who joined before version 3.
    held_out INTEGER,
    joined DOUBLE PRECISION,        -- the time of the first offer
    abandoned DOUBLE PRECISION,     -- the time of the first that was abandoned
    PRIMARY KEY (trial, who)
);
CREATE TABLE sbors_lift (           -- the sums of the groups, as they have grown
    trial TEXT NOT NULL,
    period INTEGER NOT NULL,
    time DOUBLE PRECISION NOT NULL, -- of the latest offer
    moments TEXT NOT NULL,
    PRIMARY KEY (trial, period)
);
{_REMOVED};
{_OF_LIMITS};
{_RESUBSCRIBED}
"""
_KEYS = {  # Each table's first columns put its rows in order.
    "sbors_state": ["version"],
    "sbors_event_log": ["number"],
    "sbors_offers": ["id"],
    "sbors_users": ["trial", "who"],
    "sbors_lift": ["trial", "period"],
    "sbors_removed": ["item"],
    "sbors_contacts": ["who"],
    "sbors_suppressed": ["who", "offer"],
    "sbors_mail_outs": ["name"],
    "sbors_resubscribed": ["who"],
}
# The first statement raises Conflict if another process has migrated. The table's new name stops
# the workers of version 1, which take turns by another lock, and would count an offer twice.
_FROM_VERSION_1 = [
    "UPDATE sbors_state SET version = CASE WHEN version = 1 THEN 2 END",
    "ALTER TABLE sbors_news RENAME TO sbors_event_log",
    "ALTER TABLE sbors_event_log ADD COLUMN paused_until DOUBLE PRECISION",
    _REMOVED,
]
# With other tokens, the workers of version 2 read the store anew, and find that it is too new.
_FROM_VERSION_2 = [
    "UPDATE sbors_state SET version = CASE WHEN version = 2 THEN 3 END",
    "UPDATE sbors_event_log SET token = token || '3'",
    "ALTER TABLE sbors_offers ADD COLUMN revenues TEXT",
    "ALTER TABLE sbors_users ADD COLUMN sent DOUBLE PRECISION",
    "ALTER TABLE sbors_users ADD COLUMN held_out INTEGER",
    "ALTER TABLE sbors_users ADD COLUMN joined DOUBLE PRECISION",
    "ALTER TABLE sbors_users ADD COLUMN abandoned DOUBLE PRECISION",
    *_OF_LIMITS.split(";"),
    "UPDATE sbors_offers SET turn = 0 WHERE due IS NOT NULL AND turn IS NULL AND held_out = 1",
    "INSERT INTO sbors_suppressed SELECT who, id FROM sbors_offers "
    "WHERE who IS NOT NULL AND REPLACE(REPLACE(outcomes, '0', ''), '1', '') <> ''",
    "INSERT INTO sbors_suppressed SELECT DISTINCT who, '' FROM sbors_users WHERE abandons > 0 "
    "AND NOT EXISTS (SELECT 1 FROM sbors_suppressed WHERE sbors_suppressed.who = sbors_users.who)",
]
_FROM_VERSION_3 = [
    "UPDATE sbors_state SET version = CASE WHEN version = 3 THEN 4 END",
    "UPDATE sbors_event_log SET token = token || '4'",
    _RESUBSCRIBED,
]
_MIGRATIONS = [_FROM_VERSION_1, _FROM_VERSION_2, _FROM_VERSION_3]


def is_answered(outcomes: str | None) -> bool:
    return bool(outcomes and outcomes.strip("04"))  # Only selects and abandonments are left.


def is_abandoned(outcomes: str) -> bool:
    return bool(outcomes.strip("0145"))  # Only the digits with ABANDONED are left.


def has_bounced(outcomes: str) -> bool:
    """A user who has answered has got the offer, whatever else was reported."""
    return outcomes.rstrip("0") == str(BOUNCED)


def version_of(database: Database) -> int:
    """Return the version of the database's store, or 0 if it has none. A later one is refused."""
    if not database.has_table("sbors_state"):
        return 0
    ((version,),) = database.run("SELECT version FROM sbors_state")
    if version > VERSION:
        raise InputError(
            f"{database.name}: was made by a newer sbors (schema version {version}; this one reads "
            f"up to {VERSION}); upgrade sbors"
        )
    return version


def migrate(database: Database) -> None:
    """Bring a store up to this version, in one commit."""
    for _ in _MIGRATIONS:  # Another process may be quicker, and only go one version up.
        if (version := version_of(database)) == VERSION:
            return
        with contextlib.suppress(Conflict):
            database.commit(
                [Statement(sql) for steps in _MIGRATIONS[version - 1 :] for sql in steps]
            )


def opened(store: object) -> Database:
    """Return the database of a store that must be there, in whatever version it has."""
    if not version_of(database := database_at(store)):
        database.close()
        raise InputError(f"{database.name}: holds no store of a Service")
    return database


@contextlib.contextmanager
def creating(database: Database) -> Iterator[None]:
    """Make the tables, together with the rows of the block. Raise Conflict if they exist."""
    database.prepare()
    with database.transaction():
        for sql in _TABLES.split(";"):
            database.run(sql)
        yield


def copy_store(source: Database, target: Database) -> None:
    """Copy a store as it is at one moment. The target gets all of it or nothing."""
    there = InputError(f"{target.name}: holds a store already, and is left as it is")
    if version_of(target):
        raise there
    try:
        with source.transaction(reading=True), creating(target):
            for table, key in _KEYS.items():
                for rows in _rows_of(source, table, key):
                    marks = ", ".join("?" * len(rows[0]))
                    target.run_each(Statement(f"INSERT INTO {table} VALUES ({marks})", rows))
    except Conflict:
        raise there from None


def _rows_of(database: Database, table: str, key: list[str]) -> Iterator[list[Any]]:
    names, marks = ", ".join(key), ", ".join("?" * len(key))
    select = f"SELECT * FROM {table} {{}} ORDER BY {names} LIMIT {_ROWS_AT_ONCE}"
    rows = database.run(select.format(""))
    while rows:
        yield rows
        rows = database.run(select.format(f"WHERE ({names}) > ({marks})"), *rows[-1][: len(key)])
