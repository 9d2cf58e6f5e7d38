"""Reading and updating what users have done with their offers."""

import json
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from sbors.events.outcomes import Outcomes
from sbors.store.database import Database, Statement, among
from sbors.store.encoding import decode_item_names, decode_outcomes, encode_outcomes
from sbors.store.offers import OFFER_ID

_SELECT = (
    "SELECT id, who, items, outcomes, earned, revenues, due IS NOT NULL FROM sbors_offers WHERE id"
)
# If the offer has changed since it was read, both updates violate NOT NULL, and raise Conflict.
_UPDATE_WAITING = (  # This update leaves the index on `due` alone, which makes it quicker.
    "UPDATE sbors_offers SET outcomes = CASE WHEN outcomes = ? AND earned = ? AND due IS NOT NULL "
    "THEN ? END, earned = ?, revenues = NULLIF(?, '') WHERE id IN"
)
_UPDATE_COUNTED = (
    "UPDATE sbors_offers SET outcomes = CASE WHEN outcomes = ? AND earned = ? "
    "THEN ? END, earned = ?, revenues = NULLIF(?, ''), due = COALESCE(due, 0) WHERE id IN"
)


class Response(NamedTuple):
    """An offer's items, with all that has been reported about them."""

    items: tuple[str, ...]
    outcomes: Outcomes
    earned: float
    revenues: tuple[tuple[int, float], ...]  # (position, revenue), if several items were selected
    is_waiting: bool  # whether the offer is yet to be counted in its present form


class OfferResponse(NamedTuple):
    offer: str
    user_hash: str | None
    response: Response


def find_one(database: Database, offer: str) -> OfferResponse | None:
    rows = database.run(f"{_SELECT} = ?", offer) if OFFER_ID.fullmatch(offer) else []
    return next((OfferResponse(offer, user, _decoded(*rest)) for _, user, *rest in rows), None)


def find(database: Database, offers: Sequence[str]) -> list[OfferResponse]:
    """Return the responses to the offers with these ids. Unknown ids are left out."""
    rows = database.rows_among(f"{_SELECT} IN", list(filter(OFFER_ID.fullmatch, offers)))
    return [OfferResponse(offer, user, _decoded(*rest)) for offer, user, *rest in rows]


@lru_cache(1000)
def _decoded(items: str, digits: str, earned: float, revenues: str | None, waits: int) -> Response:
    amounts = tuple((int(k), amount) for k, amount in json.loads(revenues or "{}").items())
    return Response(decode_item_names(items), decode_outcomes(digits), earned, amounts, bool(waits))


def updates(old: Response, new: Response, offers: Sequence[str]) -> Iterator[Statement]:
    """Yield the statements that change these offers from `old` to `new`, and make them due."""
    sql = _UPDATE_WAITING if old.is_waiting else _UPDATE_COUNTED
    before, after = encode_outcomes(old.outcomes), encode_outcomes(new.outcomes)
    revenues = json.dumps(dict(new.revenues)) if new.revenues else ""
    return among(sql, offers, before, old.earned, after, new.earned, revenues)
