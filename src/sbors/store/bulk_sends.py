"""The keys of bulk sends, by which a repeated bulk send finds its offers."""

from typing import NamedTuple

from sbors.store.database import Database


class StoredBulkSend(NamedTuple):
    prefix: str  # the prefix that the ids of all offers in this bulk send share
    size: int  # the number of offers in this bulk send
    time: float
    is_pruned: bool = False  # whether some offers of this bulk send may have been deleted


def find(database: Database, key_hash: str) -> StoredBulkSend | None:
    select = "SELECT prefix, size, time, pruned = 1 FROM sbors_mail_outs WHERE name = ?"
    return next((StoredBulkSend(*row) for row in database.run(select, key_hash)), None)


def extend(database: Database, key_hash: str, old: StoredBulkSend, new_offers: int) -> None:
    """Add to a bulk send's stored size. Raise Conflict if the size is no longer `old.size`."""
    upsert = (
        "INSERT INTO sbors_mail_outs VALUES (?, ?, ?, ?, 0) ON CONFLICT (name) DO UPDATE SET "
        "size = CASE WHEN sbors_mail_outs.size = ? THEN excluded.size END"
    )
    database.run(upsert, key_hash, old.prefix, old.size + new_offers, old.time, old.size)
