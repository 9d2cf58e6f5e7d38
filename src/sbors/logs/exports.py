"""Reading a mailing service's export of events, for `sbors live record`."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from sbors.events.record import EVENT_MASK, Event, EventRecord
from sbors.logs.account import Account
from sbors.logs.columns.known import KnownValues
from sbors.logs.columns.roles import EXPORT, Part, Rows, choose_log
from sbors.logs.event_rows import event_blocks
from sbors.logs.parts import each_once, with_events
from sbors.logs.times import Clock
from sbors.tables.amounts import mark_of, read_amounts
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import Columns, together
from sbors.tables.formats.opening import tables_in
from sbors.tables.table import Block, Table
from sbors.util.names import clean, is_missing, name_in

_EARLIEST = 1e9  # A smaller number cannot be a recent Unix time.


def read_export(
    sources: list[str], columns: Columns, encoding: str | None, account: Account, known: KnownValues
) -> Iterator[EventRecord]:
    """Yield the events in some files, except the sends, which the store already knows."""
    columns.shared = True
    files = (tables_in(source, EXPORT, columns, encoding) for source in each_once(sources))
    choosers = [ColumnChooser(table, EXPORT, columns) for file in files for table in file]
    parts = together(*(partial(choose_log, chooser, known=known) for chooser in choosers))
    columns.check_used(", ".join(part.table.name for part in parts))
    for part in parts:
        yield from _rows(part if part.rows is Rows.EVENTS else with_events([part])[0], account)


def _rows(part: Part, account: Account) -> Iterator[EventRecord]:
    clock = Clock()
    for whole, all_codes in event_blocks(part, account):
        is_news = all_codes & EVENT_MASK != Event.SENT
        block, codes = whole.only(is_news), all_codes[is_news]
        times = np.full(len(codes), np.inf)
        if "time" in block.cells and len(codes):
            times = clock(block.cells["time"])
            times = np.where(times < _EARLIEST, np.nan, times)
        items = [name or None for name in _names(block, "item")]
        offers, users = _names(block, "offer"), _names(block, "user")
        revenues = _revenues(part.table, block)
        yield from map(EventRecord, codes.tolist(), items, revenues, offers, users, times.tolist())


def _names(block: Block, role: str) -> list[str]:
    if role not in block.cells:
        return [""] * len(block.rows)
    cells = block.cells[role].dictionary_encode()
    names = list(map(clean if role == "offer" else name_in, cells.dictionary.to_pylist()))
    return [names[k] for k in cells.indices.to_pylist()]


def _revenues(table: Table, block: Block) -> list[float | None]:
    if "revenue" not in block.cells:
        return [None] * len(block.rows)
    rows, cells = block.rows.tolist(), map(clean, block.cells["revenue"].to_pylist())
    given = {row: cell for row, cell in zip(rows, cells, strict=True) if not is_missing(cell)}
    amounts = read_amounts(table, "revenue", given, mark_of(table, given.values()))
    return list(map(dict(zip(given, amounts, strict=True)).get, rows))
