"""The rows of one log as numbers, a block at a time, with all that can be wrong in a row."""

import warnings
from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from sbors import limits
from sbors.arrays import Floats
from sbors.errors import InputError, shown, some
from sbors.files.columns import flag, listing
from sbors.files.events import Event, Vocabulary, event_in
from sbors.files.logs.codes import BLANK, ODD, Coder, Names, hashes, numbers_in
from sbors.files.logs.form import Part, Rows
from sbors.files.logs.times import Clock
from sbors.files.names import clean, is_total, is_void, name_in
from sbors.files.numbers import is_number, parse_count, parse_number
from sbors.files.outcomes import OUTCOMES, is_missing, parse_flag
from sbors.files.table import Block, total_in

_SELECT, _ABANDON = map(OUTCOMES.index, ("select", "abandon"))
_FLAGS = {"selects": Event.CLICKED, "abandons": Event.UNSUBSCRIBED, "bounces": Event.BOUNCED}
_COUNTS = "count", "views", "rate_of", "bounces+", *_FLAGS
_NOTES = {
    "selects": "has no number of selects, which was read as 0",
    "abandons": "has no number of abandons, which was read as 0",
    "both": "has both a select and an abandonment, and counts as a select",
    "bounced": "was not delivered, and is no view",
    "item": "is an event without an item, and is left out",
    "key": "is an event without a user, and is left out",
    "place": "has no whole number as its place, and is left out of the checks of places",
    "time": "has no time that can be read, and is left out of the check over time",
}


class Views(NamedTuple):
    """Rows of a log. What a row does not say is negative, or NaN for a time."""

    item: Any
    counts: (
        Any  # selects, skips after which the user stayed, and abandons; or else each row's Event
    )
    place: Any
    segment: Any
    time: Floats
    key: Any = None  # a hash of the session or the user, and 0 for none


class ViewReader:
    """Reads a table. Several readers may share the names of their items and segments.

    `key` is the role to hash. If the table is `joined` with others, its rows give events.
    """

    def __init__(
        self,
        part: Part,
        items: Names,
        segments: Names,
        key: str | None = None,
        joined: bool = False,
    ) -> None:
        self._part, self._table, self._items = part, part.table, items
        self._key, self._joined, titles = key, joined, part.table.titles
        self._has_user = has_user = bool({"user", "session"} & set(titles))
        self._numbers = [
            r for r in _COUNTS if r in titles and (part.rows is Rows.TOTALS or r == "count")
        ]
        if has_user:  # One user's clicks may be given as a time, or as yes or no.
            self._numbers = [role for role in self._numbers if not self._says_whether(role)]
        self._coders = {
            "item": Coder(self._item),
            "outcome": Coder((lambda x: event_in(x) & 127) if joined else Vocabulary().outcome),
            "preference": Coder(self._rate),
            "place": Coder(lambda cell: min(parse_count(clean(cell), "."), limits.MAX_ITEMS)),
            "segment": Coder(segments.number, lambda cell: not name_in(cell)),
            **{
                role: Coder(partial(parse_flag, role=role, counts=has_user), is_missing)
                for role in (*_FLAGS, "views")
            },
        }
        self._coded = [
            r for r in ("item", "outcome", "preference", "views", *_FLAGS) if r in titles
        ]
        self._required = {"item", "outcome", "count", *{"views", "rate_of"} & set(self._numbers)}
        self._clock, self._totals = Clock(), list[str]()
        self._noted, self._others = Counter[str](), Counter[str]()
        self._first_noted: dict[str, int] = {}

    def __iter__(self) -> Iterator[Views]:
        for block in self._table.blocks():
            numbers = numbers_in(self._table, {role: block.cells[role] for role in self._numbers})
            for role in (role for role in self._coded if role not in numbers):
                numbers[role] = self._coders[role](block.cells[role])
            key = hashes(block.cells[self._key]) if self._key else None
            kept = self._rows_of_views(block, numbers, key)
            if not kept.all():
                cells = {role: column.filter(kept) for role, column in block.cells.items()}
                block, key = Block(block.rows[kept], cells), key if key is None else key[kept]
                numbers = {role: values[kept] for role, values in numbers.items()}
            if len(block.rows):
                for k in np.flatnonzero(numbers["item"] >= limits.MAX_ITEMS)[:1]:
                    cause = f"a log holds at most {limits.MAX_ITEMS:,} different items"
                    raise self._table.error(cause, block.rows[k])
                counts = self._events(numbers) if self._joined else self._counts(block, numbers)
                yield Views(numbers["item"].astype(int), counts, *self._context(block), key)
        self._say_what_was_noted()

    @property
    def words(self) -> set[str]:
        """The words in the column of outcomes."""
        return {clean(word).casefold() for word in self._coders["outcome"].spellings.to_pylist()}

    def _says_whether(self, role: str) -> bool:
        cells = self._table.sample(self._table.places[role]) if role in _FLAGS else []
        return any(not is_number(cell) and not is_missing(cell) for cell in cells)

    def _item(self, cell: str) -> int:
        return ODD if is_total(name_in(cell)) else self._items.number(cell)

    def _rate(self, cell: str) -> float:
        percent, factor = "%" in self._table.titles["preference"], self._table.factors["preference"]
        value = parse_number(clean(cell), None, money=False, percent=percent)
        return limits.PROBABILITY.parse(value * factor)

    def _rows_of_views(self, block: Block, numbers: dict[str, Floats], key: Any) -> Any:
        """Return which rows count, and are not empty, headers or totals. Refuse any other."""
        kept = ~np.all([x == BLANK for x in numbers.values()], axis=0)
        if self._joined:
            kept = self._rows_of_events(block, numbers, key, kept)
        odd = [x < 0 if role in self._required else x == ODD for role, x in numbers.items()]
        for k in np.flatnonzero(kept & np.any(odd, axis=0)):
            cells = {role: column[k].as_py() for role, column in block.cells.items()}
            if total := total_in(cells):
                self._totals.append(total)
            if total or self._table.holds_no_data(cells):
                kept[k] = False
                continue
            for role, values in numbers.items():
                if values[k] < (0 if role in self._required else BLANK):
                    raise self._table.error(self._cause(role, clean(cells[role])), block.rows[k])
        return kept

    def _rows_of_events(self, block: Block, numbers: dict[str, Floats], key: Any, kept: Any) -> Any:
        """Services log much besides, also without an item. That is counted, and left out."""
        if "outcome" in numbers:
            other = kept & (numbers["outcome"] == 0)
            counted = block.cells["outcome"].filter(other).value_counts().to_pylist()
            self._others.update({clean(one["values"]): one["counts"] for one in counted})
            kept = kept & ~other
        for what, lacks in ("item", numbers["item"] == BLANK), ("key", key == 0):
            self._note(what, block, kept & lacks)
            kept = kept & ~lacks
        return kept

    def _cause(self, role: str, cell: str) -> str:
        if is_void(cell):
            return f"{role} is missing"
        if role in self._numbers:
            return f"{role} {shown(cell)} is not a whole number of 0 or more"
        try:
            self._coders[role].parse(cell)
        except InputError as error:
            cause = f"{role} {error}" if role == "preference" else str(error)
        if role in _FLAGS and is_number(cell) and "outcome" not in self._coded:
            advice = f"if the rows are totals, name their views with {flag('views')}"
            advice += f"; if each is one user's, name the user with {flag('user')}"
            return f"{cause}; {advice}. {listing(self._table.header)}"
        return cause

    def _events(self, numbers: dict[str, Floats]) -> Any:
        events = numbers.get("outcome", 0 * numbers["item"]).astype(int) | self._part.event
        for role, event in (_FLAGS | {"views": Event.DELIVERED}).items():
            events |= int(event) * (numbers.get(role, 0) > 0)
        return events

    def _counts(self, block: Block, numbers: dict[str, Floats]) -> Floats:
        none = np.zeros(len(block.rows))
        views = np.maximum(numbers.get("views", none + 1), 0)
        bounces = sum(np.maximum(numbers.get(role, none), 0) for role in ("bounces", "bounces+"))
        if "preference" in numbers:
            rates, base = numbers["preference"], numbers.get("rate_of", views - bounces)
            numbers["selects"] = np.where(rates == BLANK, BLANK, np.round(base * rates))
        for role in {"selects", "abandons"} & set(numbers) if not self._has_user else []:
            self._note(role, block, (numbers[role] == BLANK) & (views > 0))
        selects, abandons = (np.maximum(numbers.get(r, none), 0) for r in ("selects", "abandons"))
        if "outcome" in numbers:
            selects = 1.0 * (numbers["outcome"] == _SELECT)
            abandons = np.maximum(abandons, numbers["outcome"] == _ABANDON)

        if self._part.rows is not Rows.TOTALS:  # Who has clicked has got it, whatever else it says.
            views = np.maximum(views * (1 - bounces), np.maximum(selects, abandons))
            self._note("bounced", block, views == 0)
        else:
            views = views - bounces
        if self._has_user or self._part.rows is not Rows.TOTALS:  # Repeated clicks count once.
            selects = np.where(views > 0, np.minimum(selects, views), selects)
            self._note("both", block, (selects + abandons > views) & (views > 0))
            abandons = np.where(views > 0, np.minimum(abandons, views - selects), abandons)
        for k in np.flatnonzero(selects + abandons > views)[:1]:
            also = f" and {abandons[k]:,.0f} abandons" * bool(abandons[k])
            cause = f"has {selects[k]:,.10g} selects{also}, but only {views[k]:,.0f} views"
            raise self._table.error(cause, block.rows[k])
        counts = np.array([selects, views - selects - abandons, abandons])
        return counts * numbers["count"] if "count" in numbers else counts

    def _context(self, block: Block) -> tuple[Any, Any, Floats]:
        cells, unknown = block.cells, np.full(len(block.rows), BLANK)
        place, segment = (
            self._coders[role](cells[role]).astype(int) if role in cells else unknown
            for role in ("place", "segment")
        )
        time = self._clock(cells["time"]) if "time" in cells else unknown * np.nan
        self._note("place", block, (place < 0) & ("place" in cells and not self._joined))
        self._note("time", block, np.isnan(time) & ("time" in cells))
        return place, segment, time

    def _note(self, what: str, block: Block, rows: Any) -> None:
        if rows.any():
            self._noted[what] += int(rows.sum())
            self._first_noted.setdefault(what, block.rows[rows.argmax()])

    def _say_what_was_noted(self) -> None:
        table = self._table
        table.note_totals(self._totals)
        if others := [f"{count:,} × {word}" for word, count in self._others.most_common()]:
            table.note(
                f"left out {self._others.total():,} events of other kinds: {some(others, 8)}"
            )
        if self._joined and "statuschange" in self.words:
            table.note("took each STATUSCHANGE that names a mail as an unsubscribe")
        for what, count in self._noted.items():
            more = f" (the same for {count - 1:,} more rows)" * (count > 1)
            note = f"{table.place_of(self._first_noted[what])}: {_NOTES[what]}{more}"
            if what == "time" and self._clock.doubt:
                note += f"; {self._clock.doubt!r} has two readings, so write dates as 2025-03-04"
            warnings.warn(note, stacklevel=2)
