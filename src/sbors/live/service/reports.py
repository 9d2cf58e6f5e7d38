"""Applying a reported event to its offer. Reporting the same event again changes nothing."""

import contextlib
import time
from collections.abc import Callable

from sbors.core.model.labels import Id, check_id
from sbors.events.identity import order_key
from sbors.events.outcomes import BOUNCED, PERMANENT, SELECTED, has_unsubscribed
from sbors.events.record import EVENT_MASK, Event, EventRecord
from sbors.events.transitions import transitions_of
from sbors.events.vocabulary import reported_event
from sbors.live.service.orders import Payment, apply_payments, drop_orders_of, key_of
from sbors.live.service.replica import Replica
from sbors.store import responses, suppressions
from sbors.store.database import Conflict, Database
from sbors.store.responses import OfferResponse, Response, ResponseChange
from sbors.store.suppressions import Suppression
from sbors.util import limits
from sbors.util.errors import InputError, shown, some

Prices = Callable[[Id], float]

SELECTIONS = int(Event.CLICKED | Event.BOUGHT)
_BOUNCED, _DELIVERED = int(Event.BOUNCED), int(Event.DELIVERED)  # An int is faster than an IntFlag.
_MONEY_ONLY = int(Event.ORDERED | Event.REFUNDED)

# A revenue above this amount, and above this multiple of the price, is probably a barcode.
# Squaring a huge revenue would leave a lasting rounding error in a trial's sums of squares.
_PLAUSIBLE_AMOUNT, _PLAUSIBLE_MULTIPLE = 1e9, 1e6


def checked_event(item: object, word: object, revenue: object, order: object) -> EventRecord:
    """Validate the arguments of `Service.report`."""
    event = reported_event(str(word))
    if revenue is not None and not event & (SELECTIONS | _MONEY_ONLY):
        raise InputError(f"only a selection has a revenue, and {shown(word)} is not one")
    if (order is not None and revenue is None) or (order is None and event & _MONEY_ONLY):
        raise InputError("an order or a refund needs both revenue and order")
    allowed = limits.MONEY if order is None else limits.SIGNED_MONEY
    amount = None if revenue is None else allowed.check("revenue", revenue)
    event = int(Event.REFUNDED) if (amount or 0) < 0 else event
    name = None if item is None and not event & SELECTIONS else str(check_id(item))
    order_id = "" if order is None else order_key(str(check_id(order, "order")))
    return EventRecord(event, name, amount, order=order_id)


def check_amount(amount: float, price: float) -> None:
    if abs(amount) > max(_PLAUSIBLE_AMOUNT, _PLAUSIBLE_MULTIPLE * price):
        raise InputError(f"the revenue {amount:g} is over a million times the price")


def after_event(
    response: Response,
    event: EventRecord,
    price: Prices,
    retracts: bool,
    revenue: float | None = None,
) -> Response:
    """Return an offer's response after an event, or after the event is retracted.

    A bounce applies to the whole offer. Any other event without an item applies to the offer's last
    item. A selection earns `revenue` if given, or else the item's price. `event.revenue` is unused.
    """
    position, outcomes = _position(response.items, event.item), list(response.outcomes)
    earned, revenues, delivery = response.earned, response.revenues, response.delivery
    for step in transitions_of(event.code & EVENT_MASK):
        if step.flag == BOUNCED:
            if not retracts:
                delivery = delivery.after(step, event.time)
            elif step.sets:
                delivery = delivery._replace(bounced=0.0)
            outcomes[0] = outcomes[0] & ~(BOUNCED | PERMANENT) | delivery.flags
            continue
        old = outcomes[position]
        outcomes[position] = old & ~step.flag if retracts else old | step.flag
        if step.flag == SELECTED and (outcomes[position] != old or revenue is not None):
            amounts = _revenues(response, price)
            amounts[position] = price(response.items[position]) if revenue is None else revenue
            if retracts:
                del amounts[position]
            earned = sum(amounts.values(), 0.0)
            revenues = tuple(amounts.items()) if len(amounts) > 1 else ()
    return Response(
        response.items, tuple(outcomes), earned, revenues, delivery, response.is_waiting
    )


def _position(items: tuple[str, ...], item: str | None) -> int:
    if not items or not (item is None or item in items):
        others = some(items) or "no item"
        raise InputError(f"{shown(item)} was not in the offer, which has {others}")
    return len(items) - 1 if item is None else items.index(item)


def _revenues(response: Response, price: Prices) -> dict[int, float]:
    """Return a mapping from each selected position in an offer to the revenue earned there.

    If only the offer's total revenue is stored, split it in proportion to the items' prices.
    """
    if response.revenues or not any(response.outcomes):
        return dict(response.revenues)
    selected = (k for k, outcome in enumerate(response.outcomes) if outcome & SELECTED)
    weights = {k: price(response.items[k]) or 1e-9 for k in selected}
    return {k: response.earned * (weight / sum(weights.values())) for k, weight in weights.items()}


def report_one(
    database: Database, replica: Replica, offer: object, event: EventRecord, retracts: bool = False
) -> None:
    """Store an event in its offer's row, and then any order that comes with the event."""
    for _ in database.attempts():
        found = responses.find_one(database, offer) if isinstance(offer, str) else None
        if found is None:
            raise InputError(f"unknown offer {shown(offer)}; it was never made, or has been pruned")
        old, revenue = found.response, None if event.order else event.revenue
        new = after_event(*_as_latest(old, event), replica.price, retracts, revenue)
        if event.revenue:
            check_amount(event.revenue, replica.price(event.item or old.items[-1]))
        with contextlib.suppress(Conflict):
            if new != old:
                _store(database, found, new)
            return _store_order(database, replica, found, event, retracts)


def _as_latest(response: Response, event: EventRecord) -> tuple[Response, EventRecord]:
    """Adjust a response and an event, so that a caller's latest report outweighs earlier ones.

    A reported bounce cancels any earlier delivery. The bounce is stored as a soft bounce, so that
    an abandonment that the caller also reports for the offer still counts.
    """
    if event.code & _BOUNCED:
        response = response._replace(delivery=response.delivery._replace(delivered=0.0))
        return response, event._replace(code=Event.BOUNCED | Event.SOFT)
    if event.code & _DELIVERED:
        return response, event._replace(time=response.delivery.next_time(time.time()))
    return response, event


def _store_order(
    database: Database, replica: Replica, found: OfferResponse, event: EventRecord, retracts: bool
) -> None:
    if event.revenue is not None:
        event = event._replace(offer=found.offer)
        payments = {key_of(replica.rules, event): [Payment(event, found.user_hash or "")]}
        apply_payments(database, payments, are_real_orders=bool(event.order))
    elif retracts and event.item and event.code & SELECTIONS:
        drop_orders_of(database, [(found.offer, event.item)])


def _store(database: Database, found: OfferResponse, new: Response) -> None:
    """Replace an offer's response, and update its user's suppression. This may raise Conflict."""
    (update,) = responses.updates([ResponseChange(found.response, new, [found.offer])])
    has_left = has_unsubscribed(new.outcomes)
    if found.user_hash and has_left != has_unsubscribed(found.response.outcomes):
        change = suppressions.add if has_left else suppressions.remove
        suppression = change([Suppression(found.user_hash, found.offer)])
        database.commit([update, suppression], serialised=False)
    else:
        database.write(update)
