"""Reading a mailing service's export of events, for `sbors live record`."""

import itertools
import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from sbors.events.identity import order_key
from sbors.events.record import EVENT_MASK, Event, EventRecord
from sbors.logs.account import Account
from sbors.logs.columns.known import KnownValues
from sbors.logs.columns.roles import EXPORT, Rows, choose_log
from sbors.logs.event_rows import event_blocks
from sbors.logs.parts import each_once, with_events
from sbors.logs.times import Clock
from sbors.tables.amounts import mark_of, read_amounts
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import Columns, together
from sbors.tables.formats.opening import tables_in
from sbors.tables.table import Block, Table
from sbors.util.arrays import Positions
from sbors.util.errors import shown
from sbors.util.limits import SIGNED_MONEY
from sbors.util.names import clean, is_missing, name_in

_EARLIEST = 1e9  # A smaller number cannot be a recent Unix time.
_ORDERS = int(Event.ORDERED | Event.REFUNDED)
_WITH_MONEY = int(Event.CLICKED | Event.BOUGHT) | _ORDERS


class Export:
    """An iterable over the events in export files, without the sends, which the store knows.

    An invalid row must not keep the unsubscribes in other rows from being recorded. So iteration
    skips an invalid row, and adds its error message to `bad_rows`.
    """

    def __init__(
        self, sources: list[str], columns: Columns, encoding: str | None, known: KnownValues
    ) -> None:
        self.account, self.bad_rows = Account(), dict[str, None]()
        self.ambiguous_date: str | None = None
        columns.shared, columns.bad_rows = True, self.bad_rows
        files = (tables_in(source, EXPORT, columns, encoding) for source in each_once(sources))
        choosers = [ColumnChooser(table, EXPORT, columns) for file in files for table in file]
        parts = together(*(partial(choose_log, chooser, known=known) for chooser in choosers))
        self.name = ", ".join(part.table.name for part in parts)
        columns.check_used(self.name)
        self._parts = [x if x.rows is Rows.EVENTS else with_events([x])[0] for x in parts]
        self.has_amounts = bool(self.titles_of("revenue"))

    def titles_of(self, role: str) -> list[str]:
        return [part.table.titles[role] for part in self._parts if role in part.table.titles]

    def __iter__(self) -> Iterator[EventRecord]:
        for part in self._parts:
            clock, kinds = Clock(is_calendar=True), 0
            for block, codes in event_blocks(part, self.account):
                kinds |= int(np.bitwise_or.reduce(codes)) & EVENT_MASK
                if (is_news := codes & EVENT_MASK != Event.SENT).any():
                    yield from self._events(part.table, block.only(is_news), codes[is_news], clock)
            self.ambiguous_date = self.ambiguous_date or clock.ambiguous_date
            is_order_list = "order" in part.table.titles and not kinds & ~_ORDERS
            if is_order_list and (question := self.account.question(part.table.name)):
                # Otherwise orders with an unknown status, such as `completed`, would be lost.
                raise question

    def _events(
        self, table: Table, block: Block, codes: Positions, clock: Clock
    ) -> Iterator[EventRecord]:
        times = ends = np.full(len(codes), np.inf)
        if "time" in block.cells:
            times = clock(block.cells["time"])
            ends = clock.ends(times := np.where(times < _EARLIEST, np.nan, times))
        items = [name or None for name in _names(block, "item")]
        events = map(
            EventRecord,
            *(codes.tolist(), items, itertools.repeat(None)),
            *(_names(block, "offer"), _names(block, "user"), times.tolist(), ends.tolist()),
        )
        if "revenue" not in block.cells:
            return events
        return filter(None, map(self._with_money, events, *_money(table, block, codes)))

    def _with_money(
        self, event: EventRecord, amount: float | None, order: str, time_text: str
    ) -> EventRecord | None:
        """Return the event with its amount and order id added. A negative amount makes a refund."""
        if amount is None or not (amount or order or event.code & Event.BOUGHT):
            return event  # Vendors write an amount of 0 for a mere click.
        if math.isnan(amount):
            if event.code & Event.UNSUBSCRIBED:
                return event
            self.account.leave_out("a bad amount", np.array([event.code]))
            return None
        if amount < 0:
            event = event._replace(code=event.code & ~_WITH_MONEY | int(Event.REFUNDED))
        return event._replace(revenue=amount, order=order, time_text=time_text)


def _names(block: Block, role: str) -> list[str]:
    if role not in block.cells:
        return [""] * len(block.rows)
    cells = block.cells[role].dictionary_encode()
    names = list(map(clean if role in ("offer", "time") else name_in, cells.dictionary.to_pylist()))
    return [names[k] for k in cells.indices.to_pylist()]


def _money(
    table: Table, block: Block, codes: Positions
) -> tuple[list[float | None], list[str], list[str]]:
    """Return lists of the rows' amounts, order ids and unparsed times. Invalid amounts are NaN."""
    rows, texts = block.rows.tolist(), map(clean, block.cells["revenue"].to_pylist())
    orders = ["" if is_missing(name) else order_key(name) for name in _names(block, "order")]
    cells = {
        row: text
        for row, text, code in zip(rows, texts, codes.tolist(), strict=True)
        if code & _WITH_MONEY and not is_missing(text)
    }
    mark = mark_of(table, cells.values())
    found = dict(zip(cells, read_amounts(table, "revenue", cells, mark, SIGNED_MONEY), strict=True))
    amounts, times = list(map(found.get, rows)), _names(block, "time")
    for k, amount in enumerate(amounts):
        if amount is not None and codes[k] & Event.REFUNDED:
            amounts[k] = amount = -abs(amount)
        if amount is not None and not orders[k] and (amount < 0 or codes[k] & Event.ORDERED):
            table.reject(f"the amount {amount:g} needs the id of its order", rows[k])
            amounts[k] = math.nan
    # Reject an order that has different amounts in adjacent rows, as with one row per product.
    for k in range(1, len(rows)):
        is_same_order = orders[k] and (orders[k], times[k]) == (orders[k - 1], times[k - 1])
        if is_same_order and 0 < (amounts[k - 1] or 0) != (amounts[k] or 0) > 0:
            cause = "has a second amount; export one row for each order, with its total"
            table.reject(f"the order {shown(orders[k])} {cause}", rows[k])
    return amounts, orders, times
