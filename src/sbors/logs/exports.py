"""Reading a mailing service's export of events, for `sbors live record`."""

import itertools
from collections.abc import Iterator
from functools import partial

import numpy as np

from sbors.events.record import EVENT_MASK, Event, EventRecord
from sbors.logs.account import Account
from sbors.logs.columns.known import KnownValues
from sbors.logs.columns.roles import EXPORT, Rows, choose_log
from sbors.logs.event_rows import event_blocks
from sbors.logs.orders import with_amounts
from sbors.logs.parts import each_once, with_events
from sbors.logs.times import Clock
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import Columns, together
from sbors.tables.formats.opening import tables_in
from sbors.tables.table import Block, Table
from sbors.util.arrays import Positions
from sbors.util.names import clean, name_in

_EARLIEST = 1e9  # An event's Unix time below this (September 2001) is treated as unreadable.
_ORDERS = int(Event.ORDERED | Event.REFUNDED | Event.CANCELLED)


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
        self.has_order_list = False  # whether a file holds nothing but orders and refunds
        columns.shared, columns.bad_rows = True, self.bad_rows
        files = (tables_in(source, EXPORT, columns, encoding) for source in each_once(sources))
        choosers = [ColumnChooser(table, EXPORT, columns) for file in files for table in file]
        parts = together(*(partial(choose_log, chooser, known=known) for chooser in choosers))
        self.name = ", ".join(part.table.name for part in parts)
        columns.check_used(self.name)
        self._parts = [
            x if x.rows is Rows.EVENTS and "order" not in x.table.titles else with_events([x])[0]
            for x in parts
        ]
        for table in (part.table for part in parts):
            if not {"offer", "time"} & set(table.titles):
                table.note(
                    "has no offers' ids and no times, so each event goes to the latest offer"
                )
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
            self.has_order_list |= is_order_list
            if is_order_list and (question := self.account.question(part.table.name)):
                # Ask what an unknown status such as `on hold` means, or its orders would be lost.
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
        if "revenue" in block.cells or (codes & _ORDERS).any():
            return with_amounts(table, block, list(events), self.account)
        return events


def _names(block: Block, role: str) -> list[str]:
    if role not in block.cells:
        return [""] * len(block.rows)
    cells = block.cells[role].dictionary_encode()
    names = list(map(clean if role == "offer" else name_in, cells.dictionary.to_pylist()))
    return [names[k] for k in cells.indices.to_pylist()]
