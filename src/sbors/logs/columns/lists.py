"""Logs with a whole sequence in one cell: `a|b|c`, a JSON array, or the MIND data set's format."""

import json
import re
from collections.abc import Iterator
from typing import Any

from sbors.tables.cells import parse_flag
from sbors.tables.chooser import ColumnChooser
from sbors.tables.numbers import MIND
from sbors.tables.table import FIRST, Record, Table
from sbors.tables.titles import plain_title
from sbors.util.errors import InputError, at, shown
from sbors.util.names import clean, is_missing, name_in

_FLAG = re.compile(r"[01](\.0)?|true|false", re.IGNORECASE)
_TITLES = "shown", "impressions", "items", "item_ids", "results", "slate", "list"
_KEPT = "user", "segment", "time"


def members(cell: str) -> list[str]:
    """Split a cell into names. Accept `a|b|c`, a JSON array or a Python list literal."""
    cell = clean(cell)
    if not (cell.startswith("[") and cell.endswith("]")):
        return [] if is_missing(cell) and cell != "NA" else list(map(name_in, cell.split("|")))
    try:
        values = json.loads(cell, parse_int=str, parse_float=str)
    except (ValueError, RecursionError):
        values = [
            word.strip("'\"") for word in re.findall(r"'[^']*'|\"[^\"]*\"|[^,\s]+", cell[1:-1])
        ]
    return [name_in(str(value)) for value in values]


def take_lists(chooser: ColumnChooser) -> bool:
    """Choose as the item column one whose cells are lists such as `a|b`. Return True if found.

    A single item's name may also contain `|`. So a column qualifies only if the selections in most
    rows are consistent with the row's list.
    """
    header = chooser.table.header
    candidates = chooser.best("item") if chooser.is_given("item") else range(len(header))
    for column in sorted(candidates, key=lambda k: plain_title(header[k]) not in _TITLES):
        if column not in chooser.best("selects") and _holds_lists(chooser, column):
            chooser.taken["item"] = column
            return True
    return False


def _holds_lists(chooser: ColumnChooser, column: int) -> bool:
    table, selects = chooser.table, chooser.best("selects")
    is_titled, cells = plain_title(table.header[column]) in _TITLES, table.sample(column)
    if not any(re.search(r"\||^\[.*\]$|-[01]$", cell) for cell in cells[:100]):
        return False
    if not selects:
        may_be_mind = is_titled or "outcome" not in chooser.ranked
        return may_be_mind and all(map(MIND.fullmatch, chooser.cells(column)))
    pairs = zip(map(members, cells), map(members, table.sample(selects[0])), strict=True)
    lists = [(listed, marks) for listed, marks in pairs if len(listed) > 1]
    fits = [_are_flags(*pair) or set(pair[1]) <= set(pair[0]) for pair in lists if pair[1]]
    return 2 * sum(fits) > len(fits) if fits else is_titled and bool(lists)


def _are_flags(listed: list[str], marks: list[str]) -> bool:
    return len(marks) == len(listed) and all(map(_FLAG.fullmatch, marks))


class Unfolded(Table):
    """A table of item lists, expanded to one row per item. Each list becomes one session."""

    def __init__(self, table: Table) -> None:
        self._table, self._marked = table, [r for r in ("selects", "abandons") if r in table.titles]
        roles = ["item", "session", "place", *(self._marked or ["selects"])]
        roles += [role for role in _KEPT if role in table.titles]
        super().__init__(table.name, [*roles, *table.conditions])
        self.conditions = table.conditions
        self.places = {role: column for column, role in enumerate(self.header)} | {FIRST: 0}
        self.titles = {role: table.titles.get(role, table.titles["item"]) for role in roles}
        self.place_of = table.place_of  # type: ignore[method-assign]
        self._as_flags: dict[str, bool] = {role: self._holds_flags(role) for role in self._marked}

    def _holds_flags(self, role: str) -> bool:
        """Return whether a column lists one 0/1 flag per item, rather than item names.

        A single cell such as `0|1` could be either, so the majority of the sampled rows decides.
        """
        columns = (self._table.sample(self._table.places[name]) for name in ("item", role))
        pairs = [(members(a), members(b)) for a, b in zip(*columns, strict=True) if members(b)]
        pairs = [pair for pair in pairs if pair[1] != [self._table.titles[role]]]
        return bool(pairs) and 2 * sum(_are_flags(*pair) for pair in pairs) > len(pairs)

    def records(self) -> Iterator[Record]:
        for session, (row, cells) in enumerate(self._table.item_rows(), start=1):
            with at(self.place_of(row)):
                listed, *marks = self._columns(cells)
            context = [cells[role] for role in (*_KEPT, *self.conditions) if role in cells]
            for position, (item, *flags) in enumerate(zip(listed, *marks, strict=True), start=1):
                yield row, [item, str(session), str(position), *flags, *context]

    def _columns(self, cells: dict[str, str]) -> list[Any]:
        if self._marked:
            listed = members(cells["item"])
            return [listed, *(self._flags(listed, role, cells[role]) for role in self._marked)]
        if not MIND.fullmatch(cells["item"]):
            raise InputError(f"{shown(cells['item'])} is not a list such as N1-0 N2-1")
        return list(zip(*(word.rsplit("-", 1) for word in cells["item"].split()), strict=True))

    def _flags(self, listed: list[str], role: str, cell: str) -> list[str]:
        marks = members(cell)
        if self._as_flags[role] and marks:
            if len(marks) != len(listed):
                raise InputError(f"{role} has {len(marks)} flags for {len(listed)} items")
            return marks
        if strays := [mark for mark in marks if mark not in listed]:
            # A single yes/no value says whether the user abandoned at the last item.
            if role == "abandons" and len(marks) == 1:
                return [*["0"] * (len(listed) - 1), str(parse_flag(marks[0], role))][: len(listed)]
            raise InputError(f"{role} has {shown(strays[0])}, which the row's list lacks")
        return ["1" if item in marks else "0" for item in listed]
