"""What the readers of views and of events share: a row's item and context, and the notes."""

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
    "selects": "has no number of selects, which was read as 0",
    "abandons": "has no number of abandons, which was read as 0",
    "bounced": "was not delivered, and is no view",
    "link": "has a click on the link to unsubscribe, which is no select",
    "where": "is left out by --where",
    "ignored": "is left out by --event",
    "place": "has no whole number as its place, and is left out of the checks of places",
    "time": "has no time that can be read, and is left out of the check over time",
    "event's time": "has no time that can be read, so it cannot be told from a repeat, and goes to "
    "the last send",
}


class Views(NamedTuple):
    """Rows of a log. What a row does not say is negative, or NaN for a time."""

    item: Any
    counts: Any  # selects, skips after which the user stayed, and abandons; or an event's code
    place: Any
    segment: Any
    time: Floats
    key: Any = None  # a hash of the session or the user, and 0 for none
    message: Any = 0  # the same for the id of a send


class RowNotes:
    """Says once what was assumed of many rows."""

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
    """Reads the places, the segments and the times of a table's rows."""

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
        if doubt := self._clock.doubt:
            self.notes.advice[what] = f"; {doubt!r} has two readings, so write dates as 2025-03-04"
        return place, segment, time


def goes_to_unsubscribe(block: Block) -> Any:
    """Return for each row whether its link is the one to unsubscribe."""
    return np.asarray(pc.match_substring_regex(block.cells["link"], LEAVING_LINK))


def item_coder(table: Table, items: Names) -> Callable[[Block], Floats]:
    """Return what numbers a block's items. In a store, `Total` and `-` are items like any other."""
    coder = Coder(lambda cell: ODD if is_total(name_in(cell)) else items.number(cell))
    coder = Coder(items.number, lambda _: False) if table.is_store else coder

    def numbers_of(block: Block) -> Floats:
        numbers = coder(block.cells["item"])
        for k in np.flatnonzero(numbers >= limits.MAX_ITEMS)[:1]:
            cause = f"a log holds at most {limits.MAX_ITEMS:,} different items"
            raise table.error(cause, block.rows[k])
        return numbers

    return numbers_of
