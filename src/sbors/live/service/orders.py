"""Applying orders and refunds to a store, so that each unit of money counts once.

An order stays with the offer that it first joined. Recording it again replaces its amount. A refund
that arrives before its order is kept until the order comes.
"""

import contextlib
import math
import time
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from sbors.events.record import Event, EventRecord
from sbors.live.rules import Rules
from sbors.live.service.offers import hash_of_order, hash_of_selection
from sbors.store import orders, responses
from sbors.store.database import Conflict, Database
from sbors.store.orders import Order, OrderKind, Refund


class Payment(NamedTuple):
    """A purchase or a refund with its amount. For a purchase, `event` has the offer's id."""

    event: EventRecord
    user_hash: str


class OrderChange(NamedTuple):
    old: Order
    new: Order
    is_stored: bool  # False if the change was dropped, because the order's offer has been pruned
    payments: list[Payment]


def key_of(rules: Rules, event: EventRecord) -> str:
    if event.order:
        return hash_of_order(rules, event.order)
    return hash_of_selection(rules, event.offer, event.item)


def apply_payments(
    database: Database,
    payments: Mapping[str, list[Payment]],
    *,
    retracts: bool = False,
    are_real_orders: bool = True,
) -> list[OrderChange]:
    """Store or retract payments, grouped by order, in one commit. Return the changed orders.

    With `are_real_orders`, storing an order switches `revenue_from="auto"` from prices to orders.
    """
    for _ in database.attempts():
        stored = {order.key: order for order in orders.find(database, list(payments))}
        offers = [order.offer for order in stored.values()]
        pruned = set(offers).difference([""], (x.offer for x in responses.find(database, offers)))
        changes = []
        for key, own in payments.items():
            kind = OrderKind.WITH_ID if own[0].event.order else OrderKind.WITHOUT_ID
            old = new = stored.get(key, Order(key, kind))
            for payment in own:
                new = _retracted(new, payment.event) if retracts else _paid(new, payment)
            if new != old:
                changes.append(OrderChange(old, new, old.offer not in pruned, own))
        kept = [change for change in changes if change.is_stored]
        written = [x.new for x in kept if x.new.offer or x.new.refunds]
        deleted = [x.old for x in kept if not (x.new.offer or x.new.refunds)]
        statements = list(orders.changes(written, deleted))
        if are_real_orders and any(order.offer and order.amount for order in written):
            statements.append(orders.mark_as_seen())
        with contextlib.suppress(Conflict):
            if kept:
                database.commit(statements)
            break
    return changes


def _paid(order: Order, payment: Payment) -> Order:
    event = payment.event
    is_refund = event.code & Event.REFUNDED
    # An order's user and time are those of its first purchase, or lacking one, its first refund.
    if not order.offer and not (is_refund and order.refunds):
        when = event.time if math.isfinite(event.time) else time.time()
        order = order._replace(user_hash=payment.user_hash, time=when)
    if not is_refund:
        item = order.item or event.item
        return order._replace(
            offer=order.offer or event.offer, item=item, amount=event.revenue or 0.0
        )
    refund = _refund_in(event)
    is_known = any(_is_same_refund(refund, other) for other in order.refunds)
    return order if is_known else order._replace(refunds=(*order.refunds, refund))


def _retracted(order: Order, event: EventRecord) -> Order:
    if not event.code & Event.REFUNDED:
        return Order(order.key, order.kind, version=order.version)
    refund = _refund_in(event)
    return order._replace(refunds=tuple(x for x in order.refunds if not _is_same_refund(refund, x)))


def _refund_in(event: EventRecord) -> Refund:
    when = event.time if math.isfinite(event.time) else None
    return Refund(abs(event.revenue or 0.0), when, event.time_text)


def _is_same_refund(first: Refund, second: Refund) -> bool:
    """Return whether two refunds are duplicates: the amounts are equal, and no times conflict."""
    texts_differ = first.time_text and second.time_text and first.time_text != second.time_text
    times_differ = texts_differ and (first.time is None or first.time != second.time)
    return first.amount == second.amount and not times_differ


def drop_orders_of(database: Database, selections: Iterable[tuple[str, str]]) -> None:
    """Delete the orders of retracted selections, which are given as (offer id, item).

    Revenue from before schema 5 is stored as one order per offer, without an item. Such an order is
    reduced to the revenue of the offer's remaining selections.
    """
    retracted = set(selections)
    offers = sorted({offer for offer, _ in retracted})
    for _ in database.attempts():
        stored = orders.of_offers(database, offers)
        deleted = [order for order in stored if (order.offer, order.item) in retracted]
        migrated = {order.offer: order for order in stored if order.kind is OrderKind.MIGRATED}
        lowered = [
            migrated[x.offer]._replace(amount=min(migrated[x.offer].amount, x.response.earned))
            for x in responses.find(database, list(migrated))
        ]
        with contextlib.suppress(Conflict):
            if deleted or lowered:
                database.commit(list(orders.changes(lowered, deleted)))
            return
