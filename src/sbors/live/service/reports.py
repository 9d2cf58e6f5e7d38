"""Applying a reported event to its offer. Reporting the same event again changes nothing."""

import contextlib
from collections.abc import Callable

from sbors.core.model.labels import Id, check_id
from sbors.events.outcomes import BOUNCED, SELECTED, is_abandoned
from sbors.events.record import EVENT_MASK, Event, EventRecord
from sbors.events.transitions import transitions_of
from sbors.events.vocabulary import reported_event
from sbors.store import responses, suppressions
from sbors.store.database import Conflict, Database
from sbors.store.responses import Response
from sbors.store.suppressions import Suppression
from sbors.util import limits
from sbors.util.errors import InputError, shown, some

Prices = Callable[[Id], float]

SELECTIONS = int(Event.CLICKED | Event.BOUGHT)

# A revenue above both limits is more likely a barcode. Its square would swamp the groups' sums of
# squares, and the rounding error would remain even after a correction.
_PLAUSIBLE_AMOUNT, _PLAUSIBLE_MULTIPLE = 1e9, 1e6


def checked_event(item: object, word: object, revenue: object) -> EventRecord:
    """Validate the arguments of `Service.report`."""
    event = reported_event(str(word))
    if revenue is not None and not event & SELECTIONS:
        raise InputError(f"only a selection has a revenue, and {shown(word)} is not one")
    amount = None if revenue is None else limits.MONEY.check("revenue", revenue)
    is_about_offer = item is None and not event & SELECTIONS
    return EventRecord(event, None if is_about_offer else str(check_id(item)), amount)


def after_event(response: Response, event: EventRecord, price: Prices, retracts: bool) -> Response:
    """Return an offer's response after an event, or after the event is retracted.

    An event without an item applies to the offer's last item, and a bounce to the whole offer.
    """
    position = _position(response.items, event.item)
    for step in transitions_of(event.code & EVENT_MASK):
        if retracts and not step.sets:
            continue
        outcomes, k = list(response.outcomes), 0 if step.flag == BOUNCED else position
        outcomes[k] = outcomes[k] & ~step.flag if retracts else step.applied(outcomes[k])
        has_changed = outcomes[k] != response.outcomes[k]
        if step.flag == SELECTED and (has_changed or event.revenue is not None):
            response = _with_revenue(response, position, event.revenue, price, retracts)
        response = response._replace(outcomes=tuple(outcomes))
    return response


def _position(items: tuple[str, ...], item: str | None) -> int:
    if not items or not (item is None or item in items):
        others = some(items) or "no item"
        raise InputError(f"{shown(item)} was not in the offer, which has {others}")
    return len(items) - 1 if item is None else items.index(item)


def _with_revenue(
    response: Response, position: int, revenue: float | None, price: Prices, retracts: bool
) -> Response:
    """Set the revenue of one selection, by default to its item's price, or remove the revenue."""
    usual = price(response.items[position])
    if (revenue or 0) > max(_PLAUSIBLE_AMOUNT, _PLAUSIBLE_MULTIPLE * usual):
        raise InputError(f"the revenue {revenue:g} is over a million times the price")
    amounts = _revenues(response, price) | {position: usual if revenue is None else revenue}
    if retracts:
        del amounts[position]
    listed = tuple(amounts.items()) if len(amounts) > 1 else ()
    return response._replace(earned=sum(amounts.values()), revenues=listed)


def _revenues(response: Response, price: Prices) -> dict[int, float]:
    """Return the revenue at each selected position. A bare total is split by the items' prices."""
    if response.revenues or not any(response.outcomes):
        return dict(response.revenues)
    selected = (k for k, outcome in enumerate(response.outcomes) if outcome & SELECTED)
    weights = {k: price(response.items[k]) or 1e-9 for k in selected}
    return {k: response.earned * (weight / sum(weights.values())) for k, weight in weights.items()}


def report_one(
    database: Database, offer: object, event: EventRecord, price: Prices, retracts: bool = False
) -> None:
    """Store an event in its offer's row. Retry if another process changes the row meanwhile."""
    for _ in database.attempts():
        if not (found := isinstance(offer, str) and responses.find_one(database, offer)):
            raise InputError(f"unknown offer {shown(offer)}; it was never made, or has been pruned")
        old = found.response
        if (new := after_event(old, event, price, retracts)) == old:
            return
        (update,) = responses.updates(old, new, [found.offer])
        with contextlib.suppress(Conflict):
            if found.user_hash and is_abandoned(new.outcomes) != is_abandoned(old.outcomes):
                change = suppressions.remove if retracts else suppressions.add
                suppression = change([Suppression(found.user_hash, found.offer)])
                database.commit([update, suppression], serialised=False)
            else:
                database.write(update)
            return
