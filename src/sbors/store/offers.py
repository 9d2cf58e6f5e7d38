"""Inserting, finding and deleting offers."""

import enum
import re
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from sbors.events.outcomes import Outcomes
from sbors.store.database import Database, Statement
from sbors.store.encoding import (
    Items,
    OfferContext,
    decode_context,
    decode_items,
    decode_outcomes,
    encode_context,
    encode_items,
)

OFFER_ID = re.compile("[0-9a-f]{32}")

_ROWS_AT_ONCE = 5000
_SELECT = "SELECT id, who, time, trial, held_out, items, context, outcomes FROM sbors_offers WHERE"


class OfferOrigin(enum.IntEnum):
    """What decided an offer's items. The learner learns only from the offers that it chose."""

    LEARNER = 1
    RULE = 0  # the hold-out's baseline, or an empty offer because the user got mail too recently
    SUPPRESSION = -1  # an empty offer to a user who has abandoned


class Decision(NamedTuple):
    """The items chosen for one user, and what is stored with the choice."""

    items: list[str | int]
    context: OfferContext
    trial: str | None  # the trial's name, or None while a baseline item is not on offer
    origin: OfferOrigin


class NewOffer(NamedTuple):
    id: str
    user_hash: str  # empty for an offer without a user
    group: int
    decision: Decision


class StoredOffer(NamedTuple):
    id: str
    user_hash: str  # empty for an offer without a user
    time: float
    trial: str | None
    group: int
    items: Items
    context: OfferContext
    outcomes: Outcomes


class OutcomeCount(NamedTuple):
    """The number of offers that were made in one time period and had the given outcomes."""

    period: int
    outcomes: Outcomes
    offers: int


def insert(offers: Iterable[NewOffer], now: float, wait: float) -> Statement:
    """Return the statement that stores offers as all skipped, and due after `wait` seconds."""
    sql = (
        "INSERT INTO sbors_offers (id, time, due, who, trial, held_out, context, items, outcomes, "
        "turn) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"
    )
    return Statement(sql, (_encoded(offer, now, now + wait) for offer in offers))


def _encoded(offer: NewOffer, now: float, due: float) -> tuple[object, ...]:
    items, context, trial, origin = offer.decision
    turn = None if origin is OfferOrigin.LEARNER else int(origin)
    content = encode_context(context), encode_items(tuple(items)), "0" * len(items)
    return offer.id, now, due, offer.user_hash or None, trial, offer.group, *content, turn


def find(database: Database, offer: str) -> StoredOffer | None:
    return next(map(_decoded, database.run(f"{_SELECT} id = ?", offer)), None)


def scan(
    database: Database, prefix: str = "", users: Container[str] | None = None
) -> Iterator[StoredOffer]:
    """Yield the offers whose ids start with `prefix`, or only those to these hashed users.

    No index leads from a user to their offers, so filtering by user still reads every row.
    """
    # Without a prefix, set no upper bound on the ids: some collations sort "aa" after "z".
    condition = ("AND id < ?", prefix + "g") if prefix else ("",)
    for row in _pages(database, prefix, *condition):
        _, user_hash, *_ = row
        if users is None or user_hash in users:
            yield _decoded(row)


def scan_answered(database: Database) -> Iterator[StoredOffer]:
    """Yield the offers that have any outcome but skips."""
    return map(_decoded, _pages(database, "", "AND REPLACE(outcomes, '0', '') <> ''"))


def scan_learnt(database: Database, now: float) -> Iterator[StoredOffer]:
    """Yield the offers that the learner chose, and whose wait is over."""
    condition = "AND (due IS NULL OR due <= ?) AND COALESCE(turn, 1) > 0"
    return map(_decoded, _pages(database, "", condition, now))


def _pages(database: Database, last: str, condition: str, *values: object) -> Iterator[Any]:
    """Yield the rows that meet an SQL condition and whose ids come after `last`, in chunks."""
    select = f"{_SELECT} id > ? {condition} ORDER BY id LIMIT ?"
    while rows := database.run(select, last, *values, _ROWS_AT_ONCE):
        yield from rows
        last, *_ = rows[-1]


def _decoded(row: Any) -> StoredOffer:
    offer, user, time, trial, group, items, context, digits = row
    content = decode_items(items), decode_context(context), decode_outcomes(digits)
    return StoredOffer(offer, user or "", time, trial, group, *content)


def first_time(database: Database) -> float:
    """Return the time of the oldest stored offer, or 0 if there is none."""
    ((time,),) = database.run("SELECT COALESCE(MIN(time), 0) FROM sbors_offers")
    return time


def has_segments(database: Database) -> bool:
    select = "SELECT 1 FROM sbors_offers WHERE context NOT LIKE ? LIMIT 1"
    return bool(database.run(select, "[null,%"))


def count_outcomes(database: Database, starts: Sequence[float]) -> list[OutcomeCount]:
    """Count the offers by outcomes and by period. `starts` has each period's start, ascending."""
    period = " + ".join(["CASE WHEN time >= ? THEN 1 ELSE 0 END"] * (len(starts) - 1))
    select = f"SELECT {period}, outcomes, COUNT(*) FROM sbors_offers WHERE time >= ? GROUP BY 1, 2"
    rows = database.run(select, *starts[1:], starts[0])
    return [OutcomeCount(period, decode_outcomes(digits), count) for period, digits, count in rows]


def count_empty(database: Database, prefix: str) -> dict[tuple[OfferOrigin, int], int]:
    """Count the empty offers whose ids start with `prefix`, by their origin and group."""
    select = (
        "SELECT CASE WHEN turn <= 0 THEN turn ELSE 1 END, held_out, COUNT(*) FROM sbors_offers "
        "WHERE id > ? AND id < ? AND items = '[]' GROUP BY 1, 2"
    )
    rows = database.run(select, prefix, prefix + "g")
    return {(OfferOrigin(origin), group): count for origin, group, count in rows}


def prune_some(database: Database, before: float) -> int:
    """Delete a chunk of the counted offers that are older than `before`. Return its size."""
    database.run("UPDATE sbors_mail_outs SET pruned = 1 WHERE pruned = 0 AND time < ?", before)
    return database.run(
        "DELETE FROM sbors_offers WHERE due IS NULL AND id IN "
        "(SELECT id FROM sbors_offers WHERE due IS NULL AND time < ? LIMIT ?)",
        *(before, _ROWS_AT_ONCE),
    )
