"""Reading a mailing service's export of events, for `sbors live record`."""

import re
from collections.abc import Callable, Collection, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from sbors.data.logs.parts import each_once, with_events
from sbors.files.amounts import mark_of, read_amounts
from sbors.files.choosing import Choice, Form
from sbors.files.columns import Columns, flag, together
from sbors.files.events import EVENT_MASK, Event, events_in_name
from sbors.files.formats.opening import tables_in
from sbors.files.logs.account import Account
from sbors.files.logs.conditions import note_telling_columns, take_conditions
from sbors.files.logs.event_rows import event_blocks
from sbors.files.logs.extras import (
    free_places,
    take_bounces,
    take_complaints,
    take_times,
    take_user,
)
from sbors.files.logs.form import Part, Rows, find_outcomes, is_status
from sbors.files.logs.times import Clock
from sbors.files.names import clean, name_in
from sbors.files.outcomes import is_missing
from sbors.files.table import Block, Table

_AMOUNT = re.compile("value|revenue|amount|price|total", re.IGNORECASE)
_EARLIEST = 1e9  # A smaller number is no time since 1970.
_ROLES = "offer", "user", "item", "outcome", "selects", "abandons", "bounces", "link", "time"
_FORM = Form((*_ROLES, "revenue"), lambda found: [] if {"offer", "user"} & {*found} else ["user"])


class Row(NamedTuple):
    """An event. Its time is infinite if the file has none, and NaN if it cannot be read."""

    code: int  # see `Account`
    offer: str
    user: str
    item: str
    time: float
    revenue: float | None


def read_export(
    sources: list[str],
    columns: Columns,
    encoding: str | None,
    account: Account,
    items: Collection[str],
    has_offers: Callable[[list[str]], bool],
) -> Iterator[Row]:
    """Yield all events but the sends. `has_offers` says whether some cells are the store's ids."""
    columns.shared = True
    tables = [
        x for source in each_once(sources) for x in tables_in(source, _FORM, columns, encoding)
    ]
    parts = together(
        *(partial(_part, Choice(x, _FORM, columns), items, has_offers) for x in tables)
    )
    columns.check_used(", ".join(table.name for table in tables))
    for part in parts:
        (part,), clock = [part] if part.rows is Rows.EVENTS else with_events([part]), Clock()
        for whole, all_codes in event_blocks(part, account):
            says_more = all_codes & EVENT_MASK != Event.SENT
            block, codes = whole.only(says_more), all_codes[says_more]
            if len(codes):
                times = (
                    clock(block.cells["time"])
                    if "time" in block.cells
                    else np.full(len(codes), np.inf)
                )
                times = np.where(times < _EARLIEST, np.nan, times)
                names = (_names(block, role) for role in ("offer", "user", "item"))
                yield from map(
                    Row, codes.tolist(), *names, times.tolist(), _revenues(part.table, block)
                )


def _part(choice: Choice, items: Collection[str], has_offers: Callable[[list[str]], bool]) -> Part:
    """The columns of offers and of items are known by their values."""
    table = choice.table
    take_conditions(choice)
    places = choice.best("offer") if choice.is_given("offer") else range(len(table.header))
    ours = (k for k in places if choice.is_given("offer") or has_offers(choice.cells(k)))
    if (place := next(ours, None)) is not None:
        choice.taken["offer"] = place
    take_user(choice, fills_gaps=True)
    if not choice.taken and choice.take("offer") is None:
        choice.ask_for(["user, or offer"])

    find_outcomes(choice)
    if not choice.is_given("item"):
        named = [
            k
            for k in range(len(table.header))
            if any(name_in(x) in items for x in set(choice.cells(k)))
        ]
        titled = [k for k in choice.ranked.get("item", {}) if k not in choice.taken.values()]
        best = [k for k in titled if k in named] or titled * ("offer" not in choice.taken)
        choice.ranked["item"] = {k: choice.ranked["item"][k] for k in best[:1]}
    choice.take("item")
    has_words = choice.take("outcome") is not None
    if not has_words or is_status(choice.title(choice.taken["outcome"])):
        for role in "selects", "abandons":
            choice.take(role)
        take_bounces(choice, optional=True)
        take_complaints(choice)
    has_flags = bool({"selects", "abandons", "bounces"} & set(choice.taken))
    if not (
        has_words
        or has_flags
        or table.vocabulary.said_of(table.own_name)
        or len(events_in_name(table.own_name)) == 1
    ):
        choice.ask_for(["outcome, the column of events"])
    choice.take("link", optional=True)
    take_times(choice)
    if choice.is_sure("revenue"):
        choice.take("revenue")
    elif title := next(filter(_AMOUNT.search, map(choice.title, free_places(choice))), None):
        choice.note(
            f"a select earns its item's price; for each order's own, add {flag('revenue', title)}"
        )
    if not {"offer", "time"} & set(choice.taken):
        choice.note(
            "has no offers' ids and no times, so each event goes to the latest offer that fits"
        )
    note_telling_columns(choice)
    return Part(choice.settle(), Rows.EVENTS if has_words else Rows.ONE_EVENT)


def _names(block: Block, role: str) -> list[str]:
    if role not in block.cells:
        return [""] * len(block.rows)
    cells = block.cells[role].dictionary_encode()
    names = list(map(clean if role == "offer" else name_in, cells.dictionary.to_pylist()))
    return [names[k] for k in cells.indices.to_pylist()]


def _revenues(table: Table, block: Block) -> list[Any]:
    if "revenue" not in block.cells:
        return [None] * len(block.rows)
    cells = dict(
        zip(block.rows.tolist(), map(clean, block.cells["revenue"].to_pylist()), strict=True)
    )
    given = {row: cell for row, cell in cells.items() if not is_missing(cell)}
    amounts = dict(
        zip(
            given,
            read_amounts(table, "revenue", given, mark_of(table, given.values())),
            strict=True,
        )
    )
    return list(map(amounts.get, cells))
