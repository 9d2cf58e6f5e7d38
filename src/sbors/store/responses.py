"""Reading and updating what users have done with their offers."""

import itertools
import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from sbors.events.outcomes import Outcomes
from sbors.events.transitions import Delivery
from sbors.store.database import Database, Statement
from sbors.store.encoding import decode_item_names, decode_outcomes, encode_outcomes
from sbors.store.offers import OFFER_ID

_SELECT = (
    "SELECT id, who, items, outcomes, earned, revenues, bounced, delivered, due IS NOT NULL "
    "FROM sbors_offers WHERE id"
)
# If an offer has changed since it was read, this SQL violates NOT NULL, which raises Conflict.
_UPDATE = (
    "UPDATE sbors_offers SET outcomes = CASE WHEN outcomes = ? AND earned = ? AND bounced = ? AND "
    "delivered = ? {condition} THEN ? END, earned = ?, bounced = ?, delivered = ?, "
    "revenues = NULLIF(?, '') {more} WHERE id = ?"
)
_UPDATE_AND_MAKE_DUE = _UPDATE.format(condition="", more=", due = COALESCE(due, 0)")
# The next two statements do not set the indexed column `due`, which makes them faster.
_UPDATE_WHILE_DUE = _UPDATE.format(condition="AND due IS NOT NULL", more="")
_UPDATE_TIMES_ONLY = _UPDATE.format(condition="", more="")


class Response(NamedTuple):
    """An offer's items, with all that has been reported about them except the orders."""

    items: tuple[str, ...]
    outcomes: Outcomes
    earned: float  # the total revenue of the selections: their prices, or the amounts reported
    # This has (position, revenue) for each selected item, and is empty with under two selections.
    revenues: tuple[tuple[int, float], ...]
    delivery: Delivery
    is_waiting: bool  # whether the offer has outcomes or revenue that are yet to be counted

    def counts_like(self, other: "Response") -> bool:
        return (self.outcomes, self.earned) == (other.outcomes, other.earned)


class OfferResponse(NamedTuple):
    offer: str
    user_hash: str | None
    response: Response


class ResponseChange(NamedTuple):
    old: Response
    new: Response
    offers: list[str]  # the ids of the offers that change in this way


def find_one(database: Database, offer: str) -> OfferResponse | None:
    rows = database.run(f"{_SELECT} = ?", offer) if OFFER_ID.fullmatch(offer) else []
    return next((OfferResponse(offer, user, _decoded(*rest)) for _, user, *rest in rows), None)


def find(database: Database, offers: Sequence[str]) -> list[OfferResponse]:
    """Return the responses to the offers with these ids. Unknown ids are left out."""
    rows = database.rows_among(f"{_SELECT} IN", list(filter(OFFER_ID.fullmatch, offers)))
    return [OfferResponse(offer, user, _decoded(*rest)) for offer, user, *rest in rows]


@lru_cache(1000)
def _decoded(
    items: str, digits: str, earned: float, revenues: str | None, *delivery_and_due: float
) -> Response:
    bounced, delivered, is_due = delivery_and_due
    names, outcomes = decode_item_names(items), decode_outcomes(digits)
    amounts = tuple((int(k), x) for k, x in json.loads(revenues).items()) if revenues else ()
    return Response(names, outcomes, earned, amounts, Delivery(bounced, delivered), bool(is_due))


def updates(changes: Iterable[ResponseChange]) -> list[Statement]:
    """Return the statements that store changed responses, and have their offers counted again."""
    rows = defaultdict[str, list[tuple[object, ...]]](list)
    for old, new, offers in changes:
        sql = _UPDATE_WHILE_DUE if old.is_waiting else _UPDATE_AND_MAKE_DUE
        revenues = json.dumps(dict(new.revenues)) if new.revenues else ""
        values = *_compared_values(old), *_compared_values(new), revenues
        rows[_UPDATE_TIMES_ONLY if new.counts_like(old) else sql] += [(*values, x) for x in offers]
    return list(itertools.starmap(Statement, rows.items()))


def _compared_values(response: Response) -> tuple[object, ...]:
    return encode_outcomes(response.outcomes), response.earned, *response.delivery
