"""Code shared by the readers of views and of events: item, position, segment, time and notes."""

import warnings
from collections import Counter
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pyarrow.compute as pc

from sbors.events.vocabulary import LEAVING_LINK
from sbors.logs.codes import BLANK, ODD, Coder, Names
from sbors.logs.times import Clock
from sbors.tables.numbers import parse_count
from sbors.tables.table import Block, Table
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.names import clean, is_total, name_in

_NOTES = {
    "selects": "has no count of selections, so 0 was assumed",
    "abandons": "has no count of abandonments, so 0 was assumed",
    "bounced": "was not delivered, and does not count as a view",
    "link": "has a click on the unsubscribe link, which does not count as a selection",
    "where": "is left out by --where",
    "ignored": "is left out by --event",
    "place": "has no whole number as its place, and is left out of the checks by position",
    "time": "has no time that can be read, and is left out of the check over time",
    "event's time": "has no time that can be read, so it may count as a duplicate, and is "
    "attributed to the last send",
}


class Views(NamedTuple):
    """A batch of log rows as parallel arrays. Missing values are negative, or NaN for times."""

    item: Any
    # The selections, stays and abandonments (axis 0) of each row (axis 1).
    # For a log of events, this field holds one integer per row, which encodes the row's event.
    counts: Any
    place: Any
    segment: Any
    time: Floats
    key: Any = None  # a hash of the session or the user, or 0 if the row has none
    message: Any = 0  # a hash of the mail's message id, or 0 if the row has none


class RowNotes:
    """Collects problems in rows, and warns once per problem with its first row and row count."""

    def __init__(self, table: Table) -> None:
        self._table, self._rows, self._first = table, Counter[str](), dict[str, int]()
        self.advice: dict[str, str] = {}

    def add(self, what: str, block: Block, rows: Any) -> None:
        if rows.any():
            self._rows[what] += int(rows.sum())
            self._first.setdefault(what, block.rows[rows.argmax()])

    def say(self) -> None:
        for what, count in self._rows.items():
            more = f" (the same for {count - 1:,} more rows)" * (count > 1)
            place = self._table.place_of(self._first[what])
            warnings.warn(f"{place}: {_NOTES[what]}{more}{self.advice.get(what, '')}", stacklevel=2)


class Context:
    """A parser for the position, segment and time columns in batches of a table's rows."""

    def __init__(self, table: Table, segments: Names, *, of_events: bool = False) -> None:
        self.notes, self._clock, self._of_events = RowNotes(table), Clock(), of_events
        self._coders = {
            "place": Coder(lambda cell: min(parse_count(clean(cell), "."), limits.MAX_ITEMS)),
            "segment": Coder(segments.number, lambda cell: not name_in(cell)),
        }

    def __call__(self, block: Block) -> tuple[Any, Any, Floats]:
        cells, unknown = block.cells, np.full(len(block.rows), BLANK)
        place, segment = (
            coder(cells[role]).astype(int) if role in cells else unknown
            for role, coder in self._coders.items()
        )
        time = self._clock(cells["time"]) if "time" in cells else unknown * np.nan
        self.notes.add("place", block, (place < 0) & ("place" in cells and not self._of_events))
        what = "event's time" if self._of_events else "time"
        self.notes.add(what, block, np.isnan(time) & ("time" in cells))
        if date := self._clock.ambiguous_date:
            self.notes.advice[what] = (
                f"; {date!r} is ambiguous, so add --dates mdy or dmy, or write dates as 2025-03-04"
            )
        return place, segment, time


def goes_to_unsubscribe(block: Block) -> Any:
    """Return a mask of the rows whose `link` is an unsubscribe link."""
    return np.asarray(pc.match_substring_regex(block.cells["link"], LEAVING_LINK))


def item_coder(table: Table, items: Names) -> Callable[[Block], Floats]:
    """Return a function that maps a batch of rows to item indices.

    A totals row maps to the constant `ODD`, and an empty item cell to `BLANK`. A table that comes
    from a store has no such rows, so there every name is taken as an item.
    """
    coder = Coder(lambda cell: ODD if is_total(name_in(cell)) else items.number(cell))
    coder = Coder(items.number, lambda _: False) if table.is_store else coder

    def numbers_of(block: Block) -> Floats:
        numbers = coder(block.cells["item"])
        for k in np.flatnonzero(numbers >= limits.MAX_ITEMS)[:1]:
            cause = f"a log holds at most {limits.MAX_ITEMS:,} different items"
            raise table.error(cause, block.rows[k])
        return numbers

    return numbers_of
