"""The users who have abandoned, and when users last resubscribed."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sbors.store.database import Database, Statement


class Suppression(NamedTuple):
    """A record of one abandonment. A user is suppressed while the store has such a record."""

    user_hash: str
    offer: str  # the id of the abandoned offer, or empty if that offer is unknown


def add(suppressions: Iterable[Suppression]) -> Statement:
    insert = "INSERT INTO sbors_suppressed VALUES (?, ?) ON CONFLICT DO NOTHING"
    return Statement(insert, sorted(suppressions))


def remove(suppressions: Iterable[Suppression]) -> Statement:
    return Statement("DELETE FROM sbors_suppressed WHERE who = ? AND offer = ?", list(suppressions))


def suppressed_among(database: Database, users: Sequence[str]) -> set[str]:
    rows = database.rows_among("SELECT who FROM sbors_suppressed WHERE who IN", users)
    return {user for (user,) in rows}


def abandoned_offers(database: Database) -> set[str]:
    """Return the ids of all offers for whose abandonment a user is suppressed."""
    return {offer for (offer,) in database.run("SELECT offer FROM sbors_suppressed")}


def resubscribe(database: Database, user: str, now: float) -> None:
    upsert = (
        "INSERT INTO sbors_resubscribed VALUES (?, ?) "
        "ON CONFLICT (who) DO UPDATE SET time = excluded.time"
    )
    release = Statement("DELETE FROM sbors_suppressed WHERE who = ?", [(user,)])
    database.commit([release, Statement(upsert, [(user, now)])], serialised=False)


def resubscription_times(database: Database, users: Sequence[str]) -> dict[str, float]:
    return dict(database.rows_among("SELECT who, time FROM sbors_resubscribed WHERE who IN", users))
