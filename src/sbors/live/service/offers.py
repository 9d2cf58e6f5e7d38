"""Storing offers, and joining events to them. No statement here does harm if it is repeated."""

import hashlib
import json
import os
import re
import time
from collections.abc import Callable
from typing import Any, NamedTuple

from sbors.core.model.labels import Id, check_id
from sbors.core.model.outcomes import ABANDON, SELECT
from sbors.errors import InputError, shown, some
from sbors.files.outcomes import parse_outcome
from sbors.files.store.database import Database
from sbors.files.store.schema import ABANDONED, SELECTED
from sbors.live.service.rules import Rules

GROUPS = "learner", "holdout"

_ID = re.compile("[0-9a-f]{32}")
_PRUNED_AT_ONCE = 5000
_INSERT = (
    "INSERT INTO sbors_offers (id, time, due, who, trial, held_out, context, items, outcomes) "
    "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING"
)


class Offer(NamedTuple):
    """What to show one user. Report its events under its `id`."""

    id: str
    items: list[Any]
    group: str  # "learner" or "holdout"


class Recipient(NamedTuple):
    """Who gets an offer, as the store knows them."""

    offer: str
    who: str | None
    is_held_out: bool


def recipient(rules: Rules, user: object, key: object = None) -> Recipient:
    """A user's hash decides the group. Without a user, the offer's id does."""
    if key is None:  # Ids rise with the time, so that a new one goes to the end of its index.
        offer = f"{time.time_ns() // 1000:014x}{os.urandom(9).hex()}"
    else:
        offer = _hashed(rules, b"key", check_id(key, "key"))
    who = None if user is None else _hashed(rules, b"user", check_id(user, "a user"))
    return Recipient(offer, who, int((who or offer)[-12:], 16) < rules.holdout * 16**12)


def _hashed(rules: Rules, purpose: bytes, name: Id) -> str:
    text = str(name).encode(errors="surrogatepass")
    return hashlib.blake2b(
        text, digest_size=16, key=rules.salt.encode(), person=purpose
    ).hexdigest()


def row_of(rules: Rules, to: Recipient, context: str, items: list[Id]) -> tuple[Any, ...]:
    """Return what is stored of a new offer."""
    now, trial = time.time(), rules.trial if rules.holdout else None
    about = to.who, trial, int(to.is_held_out), context, json.dumps(items), "0" * len(items)
    return to.offer, now, now + rules.wait, *about


def store_one(database: Database, row: tuple[Any, ...]) -> Offer | None:
    """Store an offer. If its id is taken, return the offer that has it."""
    if database.run(_INSERT, *row):
        return None
    ((items, held_out, who),) = database.run(
        "SELECT items, held_out, who FROM sbors_offers WHERE id = ?", row[0]
    )
    if who != row[3]:
        raise InputError("this key belongs to an offer for another user")
    return Offer(row[0], json.loads(items), GROUPS[held_out])


def store_many(database: Database, rows: list[tuple[Any, ...]]) -> None:
    with database.writing(alone=False):
        database.run_each(_INSERT, rows)


def add_event(
    database: Database, offer: object, item: object, word: object, price: Callable[[Id], float]
) -> None:
    """Note an event in its offer's row, unless that has it. If another came between, start anew."""
    event = {SELECT: SELECTED, ABANDON: ABANDONED}.get(parse_outcome(str(word)), 0)
    name, is_id = str(check_id(item)), isinstance(offer, str) and _ID.fullmatch(offer)
    while True:
        found = is_id and database.run(
            "SELECT items, outcomes FROM sbors_offers WHERE id = ?", offer
        )
        if not found:
            raise InputError(f"unknown offer {shown(offer)}; it was never made, or has been pruned")
        items, before = json.loads(found[0][0]), found[0][1]
        place = next((k for k, one in enumerate(items) if str(one) == name), None)
        if place is None:
            raise InputError(
                f"{shown(item)} was not in the offer, which has {some(items) or 'no item'}"
            )
        after = f"{before[:place]}{int(before[place]) | event}{before[place + 1 :]}"
        if after == before or database.run(
            "UPDATE sbors_offers SET outcomes = ?, earned = earned + ?, due = COALESCE(due, 0) "
            "WHERE id = ? AND outcomes = ?",
            *(after, price(items[place]) if event == SELECTED else 0.0, offer, before),
        ):
            return


def prune_some(database: Database, before: float) -> int:
    """Delete some offers that are older than this time, and counted. Return how many."""
    with database.writing():
        return database.run(
            "DELETE FROM sbors_offers WHERE due IS NULL AND id IN "
            "(SELECT id FROM sbors_offers WHERE due IS NULL AND time < ? LIMIT ?)",
            *(before, _PRUNED_AT_ONCE),
        )
