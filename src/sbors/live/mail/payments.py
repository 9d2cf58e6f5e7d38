"""The orders and refunds among an export's events."""

import math
from collections import defaultdict
from collections.abc import Iterator

from sbors.events.record import Event, EventRecord
from sbors.live.rules import Rules
from sbors.live.service.orders import OrderChange, Payment, apply_payments, key_of
from sbors.store.database import Database

_ORDERS_AT_ONCE = 5000


class Payments:
    """Collects the events that have an amount, and stores them order by order."""

    def __init__(self, rules: Rules) -> None:
        self._rules, self._by_key = rules, defaultdict[str, list[Payment]](list)

    def add(self, event: EventRecord, user_hash: str | None) -> None:
        self._by_key[key_of(self._rules, event)].append(Payment(event, user_hash or ""))

    def store(self, database: Database, retracts: bool) -> Iterator[OrderChange]:
        keys = sorted(self._by_key)
        for start in range(0, len(keys), _ORDERS_AT_ONCE):
            chunk = {x: _in_order(self._by_key[x]) for x in keys[start : start + _ORDERS_AT_ONCE]}
            yield from apply_payments(database, chunk, retracts=retracts)


def _in_order(payments: list[Payment]) -> list[Payment]:
    """Sort one order's payments by time, so that the latest amount overrides earlier ones.

    Purchases without an order id are instead summed into one payment. In that sum, purchases with
    the same time and amount count once.
    """
    payments = sorted(payments, key=lambda x: x.event.time if math.isfinite(x.event.time) else 0)
    events = [payment.event for payment in payments]
    purchases = {(str(x.time), x.revenue or 0) for x in events if x.code & Event.BOUGHT}
    if events[0].order or not purchases:
        return payments
    total = math.fsum(amount for _, amount in purchases)
    return [payments[-1]._replace(event=events[-1]._replace(revenue=total))]
