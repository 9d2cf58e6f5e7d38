"""Reading a mailing service's export of events, for `sbors live record`."""

import itertools
import re
from collections.abc import Callable, Collection, Iterator
from functools import partial
from typing import Any

import numpy as np

from sbors.events.record import EVENT_MASK, Event, EventRecord
from sbors.logs.account import Account
from sbors.logs.columns.conditions import note_telling_columns, take_conditions
from sbors.logs.columns.extras import (
    free_places,
    take_bounces,
    take_complaints,
    take_times,
    take_user,
)
from sbors.logs.columns.roles import Part, Rows, event_in_name_of, find_outcomes, is_status
from sbors.logs.event_rows import event_blocks
from sbors.logs.parts import each_once, with_events
from sbors.logs.times import Clock
from sbors.store.offers import OFFER_ID
from sbors.tables.amounts import mark_of, read_amounts
from sbors.tables.chooser import ColumnChooser, Form
from sbors.tables.columns import Columns, flag, together
from sbors.tables.formats.opening import tables_in
from sbors.tables.table import Block, Table
from sbors.util.names import clean, is_missing, name_in

_AMOUNT = re.compile("value|revenue|amount|price|total", re.IGNORECASE)
_EARLIEST = 1e9  # A smaller number is no time since 1970.
_ROLES = "offer", "user", "item", "outcome", "selects", "abandons", "bounces", "link", "time"
_FORM = Form((*_ROLES, "revenue"), lambda found: [] if {"offer", "user"} & {*found} else ["user"])


def read_export(
    sources: list[str],
    columns: Columns,
    encoding: str | None,
    account: Account,
    items: Collection[str],
    has_offers: Callable[[list[str]], bool],
) -> Iterator[EventRecord]:
    """Yield all events but the sends. `has_offers` says whether some cells are the store's ids."""
    columns.shared = True
    files = (tables_in(source, _FORM, columns, encoding) for source in each_once(sources))
    choices = [ColumnChooser(table, _FORM, columns) for file in files for table in file]
    parts = together(*(partial(_part, chooser, items, has_offers) for chooser in choices))
    columns.check_used(", ".join(part.table.name for part in parts))
    for part in parts:
        yield from _rows(part if part.rows is Rows.EVENTS else with_events([part])[0], account)


def _rows(part: Part, account: Account) -> Iterator[EventRecord]:
    clock = Clock()
    for whole, all_codes in event_blocks(part, account):
        says_more = all_codes & EVENT_MASK != Event.SENT
        block, codes = whole.only(says_more), all_codes[says_more]
        times = np.full(len(codes), np.inf)
        if "time" in block.cells and len(codes):
            times = clock(block.cells["time"])
            times = np.where(times < _EARLIEST, np.nan, times)
        items, offers, users = (_names(block, role) for role in ("item", "offer", "user"))
        revenues = _revenues(part.table, block)
        yield from map(
            EventRecord,
            codes.tolist(),
            [item or None for item in items],
            revenues,
            offers,
            users,
            times.tolist(),
        )


def _part(
    chooser: ColumnChooser, items: Collection[str], has_offers: Callable[[list[str]], bool]
) -> Part:
    take_conditions(chooser)
    _take_offer(chooser, has_offers)
    take_user(chooser, fills_gaps=True)
    if not chooser.taken and chooser.take("offer") is None:
        chooser.ask_for(["user, or offer"])
    find_outcomes(chooser)
    _take_item(chooser, items)
    _take_events(chooser)
    chooser.take("link", optional=True)
    take_times(chooser)
    if chooser.is_sure("revenue"):
        chooser.take("revenue")
    elif title := next(filter(_AMOUNT.search, map(chooser.title, free_places(chooser))), None):
        advice = flag("revenue", title)
        chooser.note(f"a select earns its item's price; for each order's own, add {advice}")
    if not {"offer", "time"} & set(chooser.taken):
        chooser.note("has no offers' ids and no times, so each event goes to the latest offer")
    note_telling_columns(chooser)
    return Part(chooser.settle(), Rows.EVENTS if "outcome" in chooser.taken else Rows.ONE_EVENT)


def _take_offer(chooser: ColumnChooser, has_offers: Callable[[list[str]], bool]) -> None:
    """Our ids are known by their values. If those are all pruned, their title and form tell."""
    titled = [k for k in chooser.best("offer") if any(map(OFFER_ID.fullmatch, chooser.cells(k)))]
    known = (k for k in range(len(chooser.table.header)) if has_offers(chooser.cells(k)))
    if chooser.is_given("offer"):
        chooser.take("offer")
    elif (place := next(itertools.chain(known, titled), None)) is not None:
        chooser.taken["offer"] = place


def _take_item(chooser: ColumnChooser, items: Collection[str]) -> None:
    """Beside our ids, a column with only the vendor's own names for the mails is of no use."""
    free = [k for k in chooser.ranked.get("item", {}) if k not in chooser.taken.values()]
    ours = [k for k in free if any(name_in(cell) in items for cell in set(chooser.cells(k)))]
    if chooser.is_given("item"):
        chooser.take("item")
    elif ours or (free and "offer" not in chooser.taken):
        chooser.taken["item"] = (ours or free)[0]


def _take_events(chooser: ColumnChooser) -> None:
    """The events stand in a column of words, in a column for each, or in the file's name."""
    words = chooser.take("outcome")
    if words is None or is_status(chooser.title(words)):
        for role in "selects", "abandons":
            chooser.take(role)
        take_bounces(chooser, optional=True)
        take_complaints(chooser)
    has_columns = {"outcome", "selects", "abandons", "bounces"} & set(chooser.taken)
    if not (has_columns or event_in_name_of(chooser.table)):
        chooser.ask_for(["outcome, the column of events"])


def _names(block: Block, role: str) -> list[str]:
    if role not in block.cells:
        return [""] * len(block.rows)
    cells = block.cells[role].dictionary_encode()
    names = list(map(clean if role == "offer" else name_in, cells.dictionary.to_pylist()))
    return [names[k] for k in cells.indices.to_pylist()]


def _revenues(table: Table, block: Block) -> list[Any]:
    if "revenue" not in block.cells:
        return [None] * len(block.rows)
    rows, cells = block.rows.tolist(), map(clean, block.cells["revenue"].to_pylist())
    given = {row: cell for row, cell in zip(rows, cells, strict=True) if not is_missing(cell)}
    amounts = read_amounts(table, "revenue", given, mark_of(table, given.values()))
    return list(map(dict(zip(given, amounts, strict=True)).get, rows))
