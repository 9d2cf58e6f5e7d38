"""Orders with their refunds, and each offer's sum of them."""

import enum
import json
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from sbors.store.database import Database, Statement, among

_SELECT = "SELECT name, kind, offer, who, item, time, amount, refunds, version FROM sbors_orders"
# If an order has changed since it was read, this SQL violates NOT NULL, which raises Conflict.
_UPSERT = (
    "INSERT INTO sbors_orders VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (name) DO UPDATE "
    "SET offer = excluded.offer, who = excluded.who, item = excluded.item, time = excluded.time, "
    "amount = excluded.amount, refunds = excluded.refunds, net = excluded.net, version = "
    "CASE WHEN excluded.version = sbors_orders.version + 1 THEN excluded.version END"
)
_SUM_UP = (
    "UPDATE sbors_offers SET due = COALESCE(due, 0), ordered = COALESCE((SELECT SUM(net) FROM "
    "sbors_orders WHERE offer = id GROUP BY kind ORDER BY kind DESC LIMIT 1), 0) WHERE id IN"
)


class OrderKind(enum.IntEnum):
    """How an order is identified, from the least to the most precise way.

    Orders of different kinds may describe the same payment. So an offer's revenue includes only
    its orders of the most precise kind.
    """

    MIGRATED = 0  # an offer's total revenue at the time when the store was upgraded to schema 5
    WITHOUT_ID = 1  # no order id: the latest amount that was reported for one item of one offer
    WITH_ID = 2


class Refund(NamedTuple):
    amount: float
    time: float | None  # None if the time is missing or cannot be read
    time_text: str  # the time as the export spells it, which no change of `--timezone` affects


class Order(NamedTuple):
    key: str  # a salted hash of the order's id or, if it has none, of its offer's id and its item
    kind: OrderKind
    offer: str = ""  # the id of the order's offer, or empty if only refunds have been recorded
    user_hash: str = ""
    item: str | None = None
    time: float = 0.0
    amount: float = 0.0
    refunds: tuple[Refund, ...] = ()
    version: int = 0  # the number of times that the order has been written

    @property
    def net(self) -> float:
        """The amount less the refunds, but never below 0."""
        return max(self.amount - math.fsum(refund.amount for refund in self.refunds), 0.0)


def find(database: Database, keys: Sequence[str]) -> list[Order]:
    return list(map(_decoded, database.rows_among(f"{_SELECT} WHERE name IN", keys)))


def of_offers(database: Database, offers: Sequence[str]) -> list[Order]:
    return list(map(_decoded, database.rows_among(f"{_SELECT} WHERE offer IN", offers)))


def counted(database: Database) -> list[Order]:
    """Return the orders that count as their offers' revenue, except those made by a migration."""
    highest = "SELECT MAX(kind) FROM sbors_orders AS other WHERE other.offer = sbors_orders.offer"
    select = f"{_SELECT} WHERE offer <> '' AND kind > ? AND kind = ({highest})"
    return list(map(_decoded, database.run(select, int(OrderKind.MIGRATED))))


def _decoded(row: Any) -> Order:
    key, kind, offer, user, item, time, amount, refunds, version = row
    parsed = tuple(Refund(*refund) for refund in json.loads(refunds))
    return Order(key, OrderKind(kind), offer, user, json.loads(item), time, amount, parsed, version)


def _encoded(order: Order) -> tuple[object, ...]:
    owner = order.key, int(order.kind), order.offer, order.user_hash, json.dumps(order.item)
    money = order.amount, json.dumps(order.refunds)
    return *owner, order.time, *money, order.version + 1, order.net


def changes(written: Sequence[Order], deleted: Sequence[Order]) -> Iterator[Statement]:
    """Yield the statements that write and delete orders, and update their offers' revenues."""
    yield Statement(_UPSERT, list(map(_encoded, written)))
    yield Statement("DELETE FROM sbors_orders WHERE name = ?", [(x.key,) for x in deleted])
    yield from among(_SUM_UP, sorted({order.offer for order in [*written, *deleted]} - {""}))


def mark_as_seen() -> Statement:
    """Return the statement that permanently records that the store has had a real order."""
    return Statement("UPDATE sbors_state SET has_orders = 1 WHERE has_orders = 0")


def were_seen(database: Database) -> bool:
    return bool(database.run("SELECT 1 FROM sbors_state WHERE has_orders = 1"))


def prune(database: Database, before: float) -> None:
    """Delete the orders that are older than `before`, unless their offer is still stored.

    A newer order is kept even without its offer. Otherwise a later export could credit the order
    to another offer, and count it twice.
    """
    has_offer = "EXISTS (SELECT 1 FROM sbors_offers WHERE id = offer)"
    database.run(f"DELETE FROM sbors_orders WHERE time < ? AND NOT {has_offer}", before)
