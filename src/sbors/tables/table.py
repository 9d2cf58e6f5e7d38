"""A table that a user supplies, in any format: its columns and its rows. Cells are text."""

import abc
import functools
import itertools
import warnings
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import Any, NamedTuple

import numpy as np

from sbors.events.vocabulary import Vocabulary
from sbors.tables.titles import plain_title
from sbors.util import limits
from sbors.util.errors import InputError, some
from sbors.util.names import clean, is_total, is_void, name_in

FIRST = "first"  # The first column is always read, since reports write `Total` there.
SAMPLE = 1000  # rows that help to choose the columns

_BLOCK = 20_000  # rows

Record = tuple[int, list[str]]  # a row's number, and a cell for each title


class Block(NamedTuple):
    """Some rows: their numbers, and an Arrow array of text for each role."""

    rows: Any
    cells: dict[str, Any]

    def only(self, kept: Any) -> "Block":
        if kept.all():
            return self
        return Block(self.rows[kept], {role: x.filter(kept) for role, x in self.cells.items()})


class Table(abc.ABC):
    """It holds no file open. `choosing.ColumnChooser` gives the columns their roles."""

    delimiter = ","
    top = 0  # the row of the header, where there are rows above it
    is_store = False
    has_unnamed_total = False  # whether a row without an item holds the sums of the others
    has_split_sends = False  # whether an item's rows are the audiences of one send
    vocabulary = Vocabulary()

    def __init__(self, name: str, header: list[str]) -> None:
        if len(header) > limits.MAX_COLUMNS:
            raise InputError(f"{name}: a table has at most {limits.MAX_COLUMNS:,} columns")
        self.name, self.header = name, header
        self.places: dict[str, int] = {FIRST: 0}
        self.titles: dict[str, str] = {}
        self.factors: dict[str, float] = {}  # from the roles' units
        self.conditions: dict[str, list[str]] = {}  # the values that some of `places` must have

    @property
    def own_name(self) -> str:
        """The name without its folder, archive or workbook."""
        return PurePath(self.name.rpartition(" in ")[0] or self.name).name

    @abc.abstractmethod
    def records(self) -> Iterator[Record]:
        """Yield the rows below the header, from the first."""

    def sample(self, place: int) -> list[str]:
        """Return the first cells of a column."""
        return [clean(cells[place]) for _, cells in self._first_records]

    def is_typed(self, place: int) -> bool:
        """Whether a column holds numbers as such, in whose text a point is the decimal mark."""
        return False

    @functools.cached_property
    def _first_records(self) -> list[Record]:
        return list(itertools.islice(self.records(), SAMPLE))

    def rows(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Yield the number of each row, and its cell for each role."""
        for row, cells in self.records():
            yield row, {role: cells[place] for role, place in self.places.items()}

    def blocks(self) -> Iterator[Block]:
        """Yield the same, many rows at a time."""
        records = self.records()
        while len((block := self._block_of(itertools.islice(records, _BLOCK))).rows):
            yield block

    def _block_of(self, records: Iterable[Record]) -> Block:
        import pyarrow as pa

        rows, columns = [], {place: list[str]() for place in self.places.values()}
        for row, cells in records:
            rows.append(row)
            for place, column in columns.items():
                column.append(cells[place])
        arrays = {role: pa.array(columns[k], pa.string()) for role, k in self.places.items()}
        return Block(np.array(rows), arrays)

    def item_rows(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Yield the rows that hold data, with clean cells, and without those of totals."""
        totals = []
        for row, raw in self.rows():
            cells = {role: clean(cell) for role, cell in raw.items()}
            if total := self.total_in(cells):
                totals.append(total)
            elif not self.holds_no_data(cells):
                yield row, cells | {"item": "" if is_void(raw["item"]) else name_in(raw["item"])}
        self.note_totals(totals)

    def total_in(self, cells: dict[str, str]) -> str | None:
        """Return the words that mark a row as one of totals, if there are any."""
        name = name_in(cells[FIRST if is_void(cells["item"]) else "item"])
        if self.has_unnamed_total and is_void(cells["item"]) and not self.holds_no_data(cells):
            return name or "(without a name)"
        return name if is_total(name) else None

    def holds_no_data(self, cells: dict[str, str]) -> bool:
        """Whether a row is empty, or repeats the header, as in files that were joined."""
        pairs = [(cells[role], title) for role, title in self.titles.items() if role in cells]
        empty = all(is_void(cell) for cell, _ in pairs)
        return empty or all(plain_title(cell) == plain_title(title) for cell, title in pairs)

    def ids(self, role: str, names: list[str]) -> list[Any]:
        """Return the names in a column as their owner has them."""
        return names

    def place_of(self, row: int) -> str:
        return f"{self.name}, row {row}"

    def error(self, cause: str, row: int) -> InputError:
        """Return the error for a row."""
        return InputError(f"{self.place_of(row)}: {cause}")

    def note(self, text: str) -> None:
        """Say what had to be assumed."""
        warnings.warn(f"{self.name}: {text}", stacklevel=2)

    def note_totals(self, totals: list[str]) -> None:
        """Say which rows were left out as totals."""
        if totals:
            rows = "the row" if len(totals) == 1 else f"{len(totals):,} rows:"
            named = some(dict.fromkeys(totals))
            self.note(f"left out {rows} {named}, as totals; rename any that is an item")


def is_frame(value: object) -> bool:
    """Recognise a DataFrame without loading pandas."""
    return hasattr(value, "columns") and hasattr(value, "iloc")
