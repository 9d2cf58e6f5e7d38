"""Reading the amounts and the order ids in an export's rows."""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from sbors.events.identity import order_key
from sbors.events.record import EVENT_MASK, Event, EventRecord
from sbors.logs.account import Account
from sbors.tables.amounts import mark_of, read_amounts
from sbors.tables.mapping import current_options
from sbors.tables.table import Block, Table
from sbors.util.errors import shown, some
from sbors.util.limits import SIGNED_MONEY
from sbors.util.names import clean, is_missing, name_in

_ORDERS = int(Event.ORDERED | Event.REFUNDED | Event.CANCELLED)
_WITH_MONEY = int(Event.CLICKED | Event.BOUGHT) | _ORDERS


def with_amounts(
    table: Table, block: Block, events: list[EventRecord], account: Account
) -> Iterator[EventRecord]:
    """Yield the events of a batch of rows, with each row's amount of money and order id added.

    An unusable row is dropped and noted in the `account`, unless the row is an unsubscribe.
    """
    orders = [order_key(name_in(cell)) for cell in _cells(block, "order")]
    is_used = [
        bool(event.code & _WITH_MONEY and (event.user or event.offer or order))
        for event, order in zip(events, orders, strict=True)
    ]
    amounts = _net_amounts(table, block, is_used)
    time_texts = _cells(block, "time")
    with_amount = {order for order, x in zip(orders, amounts, strict=True) if x is not None}
    previous, refunds = EventRecord(0), Counter[tuple[str, str, float]]()
    for k, event in enumerate(events):
        event = _signed(event._replace(order=orders[k], time_text=time_texts[k]), amounts[k], table)
        reason = None
        if event.code & _ORDERS and not is_used[k]:
            reason = "no user"
        elif (
            event.revenue is None
            and event.code & EVENT_MASK == Event.ORDERED
            and (not event.order or event.order in with_amount)
        ):
            reason = "a further row of an order" if event.order else "an order with no id or amount"
        elif cause := _fault_of(event, previous):
            table.reject(cause, block.rows[k])
            reason = "a bad amount"
        elif event.revenue is not None and math.isnan(event.revenue):
            reason = "a bad amount"
        previous = event
        if reason and not event.code & Event.UNSUBSCRIBED:
            account.leave_out(reason, np.array([event.code]))
        elif reason or event.revenue is None:
            yield event._replace(revenue=None, order="")
        else:
            if event.revenue < 0:
                refunds[event.order, event.time_text, event.revenue] += 1
            yield event
    if repeated := [order for (order, _, _), rows in refunds.items() if rows > 1]:
        table.note(f"refunds of {some(repeated)} with the same amount and time count only once")


def _cells(block: Block, role: str) -> list[str]:
    """Return the cells of a role's column, with "" for each missing value."""
    cells = block.cells[role].to_pylist() if role in block.cells else [""] * len(block.rows)
    return ["" if is_missing(cell) else clean(cell) for cell in cells]


def _net_amounts(table: Table, block: Block, is_used: list[bool]) -> list[float | None]:
    """Return each row's amount minus refunds: None if empty or not `is_used`, NaN if invalid."""
    rows = block.rows.tolist()

    def filled(role: str) -> dict[int, str]:
        cells = zip(rows, _cells(block, role), is_used, strict=True)
        return {row: cell for row, cell, used in cells if cell and used}

    def parsed(role: str) -> dict[int, float]:
        if not (cells := {row: _with_minus(cell) for row, cell in filled(role).items()}):
            return {}
        mark = mark_of(table, cells.values())
        return dict(zip(cells, read_amounts(table, role, cells, mark, SIGNED_MONEY), strict=True))

    amounts = parsed("revenue")
    for row, refunded in parsed("refunded").items():
        if refunded and amounts.get(row, 0) > 0:
            amounts[row] -= min(abs(refunded), amounts[row])
    currencies = {row: cell.upper() for row, cell in filled("currency").items()}
    for commonest, _ in Counter(currencies.values()).most_common(1):
        mapping = current_options().mapping
        usual = mapping.currency = mapping.currency.upper() or commonest
        for row in (row for row in amounts if currencies.get(row, usual) != usual):
            table.reject(
                f"is in {shown(currencies[row])}, but the other orders are in {usual}", row
            )
            amounts[row] = math.nan
    return list(map(amounts.get, rows))


def _with_minus(amount: str) -> str:
    """Turn an accountant's negative amount, such as `($10.00)`, into `-$10.00`."""
    return f"-{amount[1:-1]}" if amount.startswith("(") and amount.endswith(")") else amount


def _signed(event: EventRecord, amount: float | None, table: Table) -> EventRecord:
    """Add the amount to an event. A refund's amount is negative, and a cancelled order's is 0."""
    other_flags = event.code & ~_WITH_MONEY
    # If the table has a column of refunded totals, a refund row's amount is the order's net value.
    has_net_amount = event.code & Event.REFUNDED and "refunded" in table.titles
    if event.code & Event.CANCELLED or (has_net_amount and amount == 0):
        return event._replace(code=other_flags | int(Event.ORDERED), revenue=0.0)
    if amount is None or not (amount or event.order or event.code & Event.BOUGHT):
        return event  # Vendors write an amount of 0 for a mere click.
    if amount < 0 or event.code & Event.REFUNDED:
        return event._replace(code=other_flags | int(Event.REFUNDED), revenue=-abs(amount))
    return event._replace(revenue=amount)


def _fault_of(event: EventRecord, previous: EventRecord) -> str | None:
    """Return why an order or a refund is invalid, or None. `previous` is the row above."""
    if event.code & _ORDERS and event.revenue is None and event.order:
        return f"the order {shown(event.order)} has no amount"
    if event.code & _ORDERS and event.revenue and not (event.order or math.isnan(event.revenue)):
        return f"the amount {event.revenue:g} needs the id of its order"
    # Detect a file with a row per product: it repeats an order's id and time with other amounts.
    is_same = event.order and (event.order, event.time_text) == (previous.order, previous.time_text)
    if is_same and 0 < (previous.revenue or 0) != (event.revenue or 0) > 0:
        advice = "export one row for each order, with its total"
        return f"the order {shown(event.order)} has a second amount; {advice}"
    return None
