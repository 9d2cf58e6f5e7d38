"""The base class for a user's table in any file format. Every cell is read as a string."""

import abc
import functools
import itertools
import warnings
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import Any, NamedTuple

import numpy as np

from sbors.events.vocabulary import Vocabulary
from sbors.tables.mapping import TableMapping
from sbors.tables.titles import plain_title
from sbors.util import limits
from sbors.util.errors import InputError, some
from sbors.util.names import clean, is_total, is_void, name_in

# A pseudo-role for a table's first column, which is always read since it may label a totals row.
FIRST = "first"
SAMPLE = 1000  # the number of leading rows that are inspected to choose the columns

_BLOCK = 20_000  # the number of rows that are read as one batch

Record = tuple[int, list[str]]  # a row's number, and its cells in the order of the header


class Block(NamedTuple):
    """A batch of rows: their row numbers, and an Arrow string array for each role."""

    rows: Any
    cells: dict[str, Any]

    def only(self, kept: Any) -> "Block":
        if kept.all():
            return self
        return Block(self.rows[kept], {role: x.filter(kept) for role, x in self.cells.items()})


class Table(abc.ABC):
    """A table with a header and rows of strings. The file is reopened for each pass over the rows.

    Once the columns have roles, `places` maps each role to a column index, and `titles` to a title.
    """

    delimiter = ","
    top = 0  # the header's row number in the file, or 0 if the format has no header row
    is_store = False
    has_unnamed_total = False  # whether a row with no item name is the report's totals row
    # Whether all of an item's rows in this report belong to one send, with one row per audience.
    has_split_sends = False
    is_sparse = False  # whether the file format omits a column that is empty in every row
    vocabulary = Vocabulary()
    # The roles of the columns and the meaning of the rows, once the columns are chosen.
    mapping: TableMapping | None = None
    bad_rows: dict[str, None] | None = None

    def __init__(self, name: str, header: list[str]) -> None:
        if len(header) > limits.MAX_COLUMNS:
            raise InputError(f"{name}: a table has at most {limits.MAX_COLUMNS:,} columns")
        self.name, self.header = name, header
        self.places: dict[str, int] = {FIRST: 0}  # role -> column index
        self.titles: dict[str, str] = {}
        # Maps a role to the multiplier for its column's unit, such as 0.01 for cents.
        self.factors: dict[str, float] = {}
        # For each column that `--where` filters on, the values that a row may have there.
        self.conditions: dict[str, list[str]] = {}

    @property
    def own_name(self) -> str:
        """The name of the file or sheet, without the enclosing folder, archive or workbook."""
        return PurePath(self.name.rpartition(" in ")[0] or self.name).name

    @abc.abstractmethod
    def records(self) -> Iterator[Record]:
        """Yield (row number, cells) for each row below the header, starting over at each call."""

    def sample(self, column: int) -> list[str]:
        """Return the stripped cells of a column in the first `SAMPLE` rows."""
        return [clean(cells[column]) for _, cells in self._first_records]

    def is_typed(self, column: int) -> bool:
        """Return whether the file stores a column as floats, whose decimal mark is a point."""
        return False

    @functools.cached_property
    def _first_records(self) -> list[Record]:
        return list(itertools.islice(self.records(), SAMPLE))

    def rows(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Yield (row number, {role: cell}) for each row."""
        for row, cells in self.records():
            yield row, {role: cells[column] for role, column in self.places.items()}

    def blocks(self) -> Iterator[Block]:
        """Yield the rows in batches, with one Arrow string array for each role."""
        records = self.records()
        while len((block := self._block_of(itertools.islice(records, _BLOCK))).rows):
            yield block

    def _block_of(self, records: Iterable[Record]) -> Block:
        import pyarrow as pa

        rows, columns = [], {column: list[str]() for column in self.places.values()}
        for row, cells in records:
            rows.append(row)
            for column, values in columns.items():
                values.append(cells[column])
        arrays = {role: pa.array(columns[k], pa.string()) for role, k in self.places.items()}
        return Block(np.array(rows), arrays)

    def item_rows(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Yield (row number, {role: stripped cell}), skipping totals, empty rows and headers."""
        totals = []
        for row, raw in self.rows():
            cells = {role: clean(cell) for role, cell in raw.items()}
            if total := self.total_in(cells):
                totals.append(total)
            elif not self.holds_no_data(cells):
                yield row, cells | {"item": "" if is_void(raw["item"]) else name_in(raw["item"])}
        self.note_totals(totals)

    def total_in(self, cells: dict[str, str]) -> str | None:
        """Return the label of a totals row, such as `Grand total`, or None for any other row."""
        name = name_in(cells[FIRST if is_void(cells["item"]) else "item"])
        if self.has_unnamed_total and is_void(cells["item"]) and not self.holds_no_data(cells):
            return name or "(without a name)"
        return name if is_total(name) else None

    def holds_no_data(self, cells: dict[str, str]) -> bool:
        """Return whether a row is empty or repeats the header, as in concatenated files."""
        pairs = [(cells[role], title) for role, title in self.titles.items() if role in cells]
        empty = all(is_void(cell) for cell, _ in pairs)
        return empty or all(plain_title(cell) == plain_title(title) for cell, title in pairs)

    def ids(self, role: str, names: list[str]) -> list[Any]:
        """Return `names` unchanged. The subclass for DataFrames restores any integer ids."""
        return names

    def place_of(self, row: int) -> str:
        return f"{self.name}, row {row}"

    def error(self, cause: str, row: int) -> InputError:
        """Return an InputError that names the table, the row and the cause."""
        return InputError(f"{self.place_of(row)}: {cause}")

    def reject(self, cause: str, row: int) -> None:
        """Raise an InputError for an invalid row, or add the message to `bad_rows` if not None."""
        if self.bad_rows is None:
            raise self.error(cause, row)
        self.bad_rows[f"{self.place_of(row)}: {cause}"] = None

    def note(self, text: str) -> None:
        """Issue a warning that starts with the table's name."""
        warnings.warn(f"{self.name}: {text}", stacklevel=2)

    def note_totals(self, totals: list[str]) -> None:
        """Warn that the rows with these labels were skipped as totals rows."""
        if totals:
            rows = "the row" if len(totals) == 1 else f"{len(totals):,} rows:"
            named = some(dict.fromkeys(totals))
            self.note(f"left out {rows} {named}, as totals; rename any that is an item")


def is_frame(value: object) -> bool:
    """Return whether a value is a DataFrame, without importing pandas."""
    return hasattr(value, "columns") and hasattr(value, "iloc")
