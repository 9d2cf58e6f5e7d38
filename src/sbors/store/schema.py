"""The tables of a store. SQLite and PostgreSQL take the same statements.

Times are seconds since 1970. A column `who` holds the salted hash of a user's id.
"""

import contextlib
from collections.abc import Iterator

from sbors.store.address import database_at
from sbors.store.database import Database
from sbors.util.errors import InputError

VERSION = 4

TABLES = {
    "sbors_state": """                  -- a single row
        version INTEGER NOT NULL,       -- the version of this schema
        rules TEXT NOT NULL,            -- the service's settings, as JSON
        state TEXT NOT NULL,            -- the learner's snapshot, as `Recommender.save` writes it
        number BIGINT NOT NULL          -- the last page of the event log that the snapshot includes
    """,
    "sbors_event_log": """
        number BIGINT PRIMARY KEY,
        token TEXT NOT NULL,            -- random, so that a worker notices a restored backup
        users BIGINT NOT NULL,          -- the learner's rounds up to this page
        work BIGINT NOT NULL,           -- the number of entries up to this page
        body TEXT NOT NULL,             -- the entries, as JSON
        paused_until DOUBLE PRECISION   -- Until this time, users' requests add no further page.
    """,
    "sbors_offers": """
        id TEXT PRIMARY KEY,
        time DOUBLE PRECISION NOT NULL,
        due DOUBLE PRECISION,           -- when to count the offer, or NULL if it is up to date
        who TEXT,
        trial TEXT,
        held_out INTEGER NOT NULL,      -- the number of the user's group in the trial
        context TEXT NOT NULL,          -- the segment and the features, as JSON
        items TEXT NOT NULL,            -- JSON
        outcomes TEXT NOT NULL,         -- one digit for each position
        earned DOUBLE PRECISION NOT NULL DEFAULT 0,
        counted TEXT,                   -- `outcomes` when the offer was last counted
        counted_earned DOUBLE PRECISION NOT NULL DEFAULT 0,
        turn BIGINT,                    -- the learner's round, or an `OfferOrigin` if below 1
        revenues TEXT                   -- the revenue by position as JSON, if several were selected
    """,
    "sbors_users": """                  -- the sums of each user in each trial
        trial TEXT NOT NULL,
        who TEXT NOT NULL,
        offers DOUBLE PRECISION NOT NULL,
        earned DOUBLE PRECISION NOT NULL,
        abandons DOUBLE PRECISION NOT NULL,
        sent DOUBLE PRECISION,          -- This and the next three are NULL if from schema 1 or 2.
        held_out INTEGER,
        joined DOUBLE PRECISION,        -- the time of the first offer
        abandoned DOUBLE PRECISION,     -- the time of the first abandoned offer
        PRIMARY KEY (trial, who)
    """,
    "sbors_lift": """                   -- the sums of each trial's groups at several times
        trial TEXT NOT NULL,
        period INTEGER NOT NULL,
        time DOUBLE PRECISION NOT NULL, -- the time of the latest offer
        moments TEXT NOT NULL,          -- JSON
        PRIMARY KEY (trial, period)
    """,
    "sbors_removed": """
        item TEXT PRIMARY KEY           -- an item that was ever passed to `remove_item`, as JSON
    """,
    "sbors_contacts": """
        who TEXT PRIMARY KEY,
        version BIGINT NOT NULL,
        last_sent DOUBLE PRECISION NOT NULL,
        recent TEXT NOT NULL            -- when each recent item was last sent, as JSON
    """,
    "sbors_suppressed": """             -- each abandonment since the user last resubscribed
        who TEXT NOT NULL,
        offer TEXT NOT NULL,            -- empty if the offer is unknown
        PRIMARY KEY (who, offer)
    """,
    "sbors_mail_outs": """              -- the bulk sends that have a key
        name TEXT PRIMARY KEY,          -- the salted hash of the key
        prefix TEXT NOT NULL,           -- the start of its offers' ids
        size BIGINT NOT NULL,
        time DOUBLE PRECISION NOT NULL,
        pruned INTEGER NOT NULL         -- 1 if some of its offers may have been deleted
    """,
    "sbors_resubscribed": """
        who TEXT PRIMARY KEY,
        time DOUBLE PRECISION NOT NULL  -- the time of the last `resubscribe`
    """,
}
_INDEXES = ["CREATE INDEX sbors_due ON sbors_offers (due) WHERE due IS NOT NULL"]


def create_table(name: str) -> str:
    return f"CREATE TABLE {name} ({TABLES[name]})"


def version_of(database: Database) -> int:
    """Return the schema version, or 0 if there is no store. Refuse a newer version than ours."""
    if not database.has_table("sbors_state"):
        return 0
    ((version,),) = database.run("SELECT version FROM sbors_state")
    if version > VERSION:
        raise InputError(
            f"{database.name}: was made by a newer sbors (schema version {version}; this one reads "
            f"up to {VERSION}); upgrade sbors"
        )
    return version


def opened(store: object) -> Database:
    """Return the database of an existing store, without migrating it."""
    if not version_of(database := database_at(store)):
        database.close()
        raise InputError(f"{database.name}: holds no store of a Service")
    return database


@contextlib.contextmanager
def creating(database: Database) -> Iterator[None]:
    """Create the tables in one transaction with the caller's rows. Raise Conflict if they exist."""
    database.prepare()
    with database.transaction():
        for sql in *map(create_table, TABLES), *_INDEXES:
            database.run(sql)
        yield
