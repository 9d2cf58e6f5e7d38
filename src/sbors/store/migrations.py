"""Upgrading the store of an earlier release.

Each step first raises the version, which violates NOT NULL if another process has already done so.
Each step also stops the running workers of the earlier release, which would corrupt the store.
"""

import contextlib

from sbors.events.transitions import FIRST
from sbors.store.database import Conflict, Database, Statement
from sbors.store.orders import OrderKind
from sbors.store.schema import ORDER_INDEXES, VERSION, create_table, version_of


def _raise_version(new: int) -> list[str]:
    """Return SQL that sets the schema version, and makes running processes notice the change.

    Changing the random ids of the event log's pages forces every replica to reload the store.
    """
    return [
        f"UPDATE sbors_state SET version = CASE WHEN version = {new - 1} THEN {new} END",
        f"UPDATE sbors_event_log SET token = token || '{new}'",
    ]


_FROM_VERSION_1 = [  # Renaming a table makes processes that still use schema 1 fail.
    "UPDATE sbors_state SET version = CASE WHEN version = 1 THEN 2 END",
    "ALTER TABLE sbors_news RENAME TO sbors_event_log",
    "ALTER TABLE sbors_event_log ADD COLUMN paused_until DOUBLE PRECISION",
    create_table("sbors_removed"),
]
_FROM_VERSION_2 = [
    *_raise_version(3),
    "ALTER TABLE sbors_offers ADD COLUMN revenues TEXT",
    "ALTER TABLE sbors_users ADD COLUMN sent DOUBLE PRECISION",
    "ALTER TABLE sbors_users ADD COLUMN held_out INTEGER",
    "ALTER TABLE sbors_users ADD COLUMN joined DOUBLE PRECISION",
    "ALTER TABLE sbors_users ADD COLUMN abandoned DOUBLE PRECISION",
    *map(create_table, ["sbors_contacts", "sbors_suppressed", "sbors_mail_outs"]),
    "UPDATE sbors_offers SET turn = 0 WHERE due IS NOT NULL AND turn IS NULL AND held_out = 1",
    "INSERT INTO sbors_suppressed SELECT who, id FROM sbors_offers "
    "WHERE who IS NOT NULL AND REPLACE(REPLACE(outcomes, '0', ''), '1', '') <> ''",
    "INSERT INTO sbors_suppressed SELECT DISTINCT who, '' FROM sbors_users WHERE abandons > 0 "
    "AND NOT EXISTS (SELECT 1 FROM sbors_suppressed WHERE sbors_suppressed.who = sbors_users.who)",
]
_FROM_VERSION_3 = [*_raise_version(4), create_table("sbors_resubscribed")]
# Schema 5 can measure revenue by orders, so each offer's past revenue is copied into an order.
_FROM_VERSION_4 = [
    *_raise_version(5),
    "ALTER TABLE sbors_state ADD COLUMN has_orders INTEGER NOT NULL DEFAULT 0",
    *(
        f"ALTER TABLE sbors_offers ADD COLUMN {name} DOUBLE PRECISION NOT NULL DEFAULT 0"
        for name in ("ordered", "counted_ordered", "bounced", "delivered")
    ),
    "ALTER TABLE sbors_users ADD COLUMN ordered DOUBLE PRECISION",
    create_table("sbors_orders"),
    *ORDER_INDEXES,
    "UPDATE sbors_offers SET ordered = earned, counted_ordered = counted_earned "
    "WHERE earned <> 0 OR counted_earned <> 0",
    f"UPDATE sbors_offers SET bounced = {FIRST} WHERE SUBSTR(outcomes, 1, 1) >= '4'",
    f"INSERT INTO sbors_orders SELECT id, {OrderKind.MIGRATED:d}, id, COALESCE(who, ''), 'null', "
    "time, earned, '[]', 1, earned FROM sbors_offers WHERE earned <> 0",
]
STEPS = [_FROM_VERSION_1, _FROM_VERSION_2, _FROM_VERSION_3, _FROM_VERSION_4]


def migrate(database: Database) -> None:
    """Upgrade a store to this release's schema, in one transaction."""
    # Retry, since an older release may concurrently upgrade the store to an intermediate schema.
    for _ in STEPS:
        if (version := version_of(database)) == VERSION:
            return
        with contextlib.suppress(Conflict):
            database.commit([Statement(sql) for step in STEPS[version - 1 :] for sql in step])
