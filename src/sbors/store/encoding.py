"""How an offer's items, outcomes and context are stored as text.

Most offers share these values with many others, so each conversion is cached.
"""

import json
from functools import lru_cache
from typing import NamedTuple

from sbors.events.outcomes import Outcomes

Items = tuple[str | int, ...]


class OfferContext(NamedTuple):
    """The segment and the features of the user who got an offer."""

    segment: str | None = None
    features: tuple[float, ...] | None = None


encode_items = lru_cache(1000)(json.JSONEncoder(separators=(",", ":")).encode)
encode_context = lru_cache(1000)(json.JSONEncoder().encode)


@lru_cache(1000)
def decode_items(text: str) -> Items:
    return tuple(json.loads(text))


@lru_cache(1000)
def decode_item_names(text: str) -> tuple[str, ...]:
    """Return an offer's items with integer ids as text, since 101 and "101" are the same item."""
    return tuple(map(str, json.loads(text)))


@lru_cache(1000)
def decode_context(text: str) -> OfferContext:
    segment, features = json.loads(text)
    return OfferContext(segment, features and tuple(features))


@lru_cache(1000)
def encode_outcomes(outcomes: Outcomes) -> str:
    return "".join(f"{outcome:x}" for outcome in outcomes)


@lru_cache(1000)
def decode_outcomes(digits: str) -> Outcomes:
    return tuple(int(digit, 16) for digit in digits)
