"""The tables of a store. SQLite and PostgreSQL take the same statements.

Times are seconds since 1970. A column `who` holds the salted hash of a user's id.
"""

import contextlib
from collections.abc import Iterator

from sbors.store.address import database_at
from sbors.store.database import Database
from sbors.util.errors import InputError

VERSION = 5

TABLES = {
    "sbors_state": """                  -- a single row
        version INTEGER NOT NULL,       -- the version of this schema
        rules TEXT NOT NULL,            -- the service's settings, as JSON
        state TEXT NOT NULL,            -- the learner's snapshot, as `Recommender.save` writes it
        number BIGINT NOT NULL,         -- the last page of the event log that the snapshot includes
        has_orders INTEGER NOT NULL DEFAULT 0  -- 1 once an order has been recorded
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
        outcomes TEXT NOT NULL,         -- one hexadecimal digit for each position
        earned DOUBLE PRECISION NOT NULL DEFAULT 0,  -- the prices of its selections
        counted TEXT,                   -- `outcomes` when the offer was last counted
        counted_earned DOUBLE PRECISION NOT NULL DEFAULT 0,
        turn BIGINT,                    -- the learner's round, or an `OfferOrigin` if below 1
        revenues TEXT,                  -- `earned` by position as JSON, if several were selected
        ordered DOUBLE PRECISION NOT NULL DEFAULT 0,  -- the sum of its orders, less refunds
        counted_ordered DOUBLE PRECISION NOT NULL DEFAULT 0,
        bounced DOUBLE PRECISION NOT NULL DEFAULT 0,  -- This and the next form a `Delivery`.
        delivered DOUBLE PRECISION NOT NULL DEFAULT 0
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
        ordered DOUBLE PRECISION,       -- NULL if from before schema 5, and then `earned` stands in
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
    "sbors_orders": """                 -- `Order` explains the columns
        name TEXT PRIMARY KEY,
        kind INTEGER NOT NULL,
        offer TEXT NOT NULL,
        who TEXT NOT NULL,
        item TEXT NOT NULL,             -- JSON
        time DOUBLE PRECISION NOT NULL,
        amount DOUBLE PRECISION NOT NULL,
        refunds TEXT NOT NULL,          -- JSON
        version BIGINT NOT NULL,
        net DOUBLE PRECISION NOT NULL
    """,
}
_DUE_INDEX = "CREATE INDEX sbors_due ON sbors_offers (due) WHERE due IS NOT NULL"
ORDER_INDEXES = [f"CREATE INDEX sbors_orders_{x} ON sbors_orders ({x})" for x in ("offer", "who")]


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
    """Create the tables, and keep the transaction open for the caller to insert the first rows.

    Raise Conflict if the tables already exist.
    """
    database.prepare()
    with database.transaction():
        for sql in *map(create_table, TABLES), _DUE_INDEX, *ORDER_INDEXES:
            database.run(sql)
        yield
