"""The offer that a caller gets, its id, and the salted hashes of users and keys."""

import hashlib
import os
import time
from typing import Any, NamedTuple

from sbors.core.model.labels import check_id
from sbors.events.identity import fold_address
from sbors.live.rules import Rules


class Offer(NamedTuple):
    """The `items` to show a user, in order, with the `id` to pass to `Service.report`.

    `group` is the user's group in the trial: "learner" or "holdout".
    """

    id: str
    items: list[Any]
    group: str


def hash_of_user(rules: Rules, user: object) -> str:
    """Return the salted hash under which a user is stored, or "" for None."""
    if user is None:
        return ""
    name = str(check_id(user, "a user"))
    return _hashed(f"{rules.salt} user {fold_address(name) if rules.lowers_addresses else name}")


def hash_of_key(rules: Rules, key: object) -> str:
    return _hashed(f"{rules.salt} key {check_id(key, 'key')}")


def hash_of_order(rules: Rules, order: str) -> str:
    return _hashed(f"{rules.salt} order {order}")


def hash_of_selection(rules: Rules, offer: str, item: str | None) -> str:
    """Return a hash of an offer and an item, which identifies an order that has no id."""
    return _hashed(f"{rules.salt} selection {offer} {item}")


def _hashed(text: str) -> str:
    return hashlib.blake2s(text.encode(errors="surrogatepass"), digest_size=16).hexdigest()


def new_id() -> str:
    """Return a random offer id. Ids increase with time, so inserts go to the end of the index."""
    return f"{time.time_ns() // 1000:014x}{os.urandom(9).hex()}"
