"""Storing offers, and deleting them. No statement here does harm if it is repeated."""

import bisect
import functools
import hashlib
import itertools
import json
import os
import time
from collections.abc import Iterator
from typing import Any, NamedTuple

from sbors.core.model.labels import Id, check_id
from sbors.live.rules import Rules
from sbors.store.database import Database
from sbors.store.schema import HOLDOUT
from sbors.util.errors import InputError

INSERT = (
    "INSERT INTO sbors_offers (id, time, due, who, trial, held_out, context, items, outcomes, "
    "turn) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"
)

_ROWS_AT_ONCE = 5000
_DRAWS = 16**12  # The last twelve digits of a hash decide the group.
_json_of = functools.lru_cache(1000)(json.JSONEncoder(separators=(",", ":")).encode)


class Offer(NamedTuple):
    """Show the `items` in order, and report under the `id`. `group` is "learner" or "holdout"."""

    id: str
    items: list[Any]
    group: str


class Decision(NamedTuple):
    """What a user gets, and what is stored with it."""

    items: list[Id]
    context: str  # the segment and the features
    trial: str | None
    turn: int | None  # None if the learner chose the items, and else UNTAUGHT or SUPPRESSED

    @property
    def teaches(self) -> bool:
        return self.turn is None


def name_of_group(group: int) -> str:
    return "holdout" if group == HOLDOUT else "learner"


def hash_of_user(rules: Rules, user: object) -> str | None:
    if user is None:
        return None
    name = str(check_id(user, "a user"))
    name = name.lower() if rules.lowers_addresses and "@" in name else name
    return _hashed(f"{rules.salt} user {name}")


def hash_of_key(rules: Rules, key: object) -> str:
    return _hashed(f"{rules.salt} key {check_id(key, 'key')}")


def _hashed(text: str) -> str:
    return hashlib.blake2s(text.encode(errors="surrogatepass"), digest_size=16).hexdigest()


def new_id() -> str:
    """Ids rise with the time, so that a new one goes to the end of its index."""
    return f"{time.time_ns() // 1000:014x}{os.urandom(9).hex()}"


def group_of(rules: Rules, hashed: str) -> int:
    """Return the group of a user's hash, or of an offer's id if it has no user.

    The hold-out is always the same users. Each trial deals the others out to its paces anew.
    """
    draw = int(hashed[-12:], 16)
    if draw < rules.holdout * _DRAWS:
        return HOLDOUT
    if len(rules.rests) == 1:
        return 0
    chance = draw * (int(str(rules.trial), 16) | 1) % _DRAWS / _DRAWS
    pace = bisect.bisect(list(itertools.accumulate(rules.shares[:-1])), chance)
    return pace + (pace >= HOLDOUT)


def rest_of(rules: Rules, group: int) -> float:
    return rules.rests[group - (group > HOLDOUT)]


def row_of(
    rules: Rules, offer: str, who: str | None, group: int, decision: Decision, now: float
) -> tuple[Any, ...]:
    """Return the values for INSERT."""
    items, context, trial, turn = decision
    text, skips = _json_of(tuple(items)), "0" * len(items)
    return offer, now, now + rules.wait, who or None, trial, group, context, text, skips, turn


def stored_offer(database: Database, offer: str, who: str | None) -> Offer | None:
    """Return the offer that a key has led to before, if there is one."""
    select = "SELECT items, held_out, who FROM sbors_offers WHERE id = ?"
    for items, group, owner in database.run(select, offer):
        if owner != who:
            raise InputError("this key belongs to an offer for another user")
        return Offer(offer, json.loads(items), name_of_group(group))
    return None


def scan(database: Database, columns: str, after: str = "", before: str = "g") -> Iterator[Any]:
    """Yield the id and these columns of all offers between two ids, in that order."""
    select = f"SELECT id, {columns} FROM sbors_offers WHERE id > ? AND id < ? ORDER BY id LIMIT ?"
    while rows := database.run(select, after, before, _ROWS_AT_ONCE):
        yield from rows
        after = rows[-1][0]


def prune_some(database: Database, before: float) -> int:
    """Delete some offers that are older than this time, and counted. Return how many."""
    database.run("UPDATE sbors_mail_outs SET pruned = 1 WHERE pruned = 0 AND time < ?", before)
    return database.run(
        "DELETE FROM sbors_offers WHERE due IS NULL AND id IN "
        "(SELECT id FROM sbors_offers WHERE due IS NULL AND time < ? LIMIT ?)",
        *(before, _ROWS_AT_ONCE),
    )
