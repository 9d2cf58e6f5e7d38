"""Converting columns of strings to numbers. Each distinct cell is parsed once and cached."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from sbors.events.identity import user_keys
from sbors.tables.numbers import decimal_mark, parse_count
from sbors.tables.table import Table
from sbors.util.arrays import Floats
from sbors.util.errors import InputError
from sbors.util.names import clean, is_missing, is_void, name_in

BLANK, ODD = -1, -2  # what parsing returns for an empty cell and for an invalid cell

_NO_NAMES = pa.array(["", "-", "--", "null", "NULL", "None", "nan", "NaN", "N/A", "\\N"])
_MOST_SPELLINGS = 200_000  # A cache of parsed cell texts is cleared above this many texts.


class Coder:
    """Parses Arrow columns with the function `parse`, and caches the result for each cell text.

    `parse` must return a non-negative number or raise an InputError. Empty cells become the
    negative constant `BLANK`, and invalid cells the negative constant `ODD`.
    """

    def __init__(
        self, parse: Callable[[str], float], is_blank: Callable[[str], bool] = is_void
    ) -> None:
        self.parse, self._is_blank = parse, is_blank
        self.spellings, self._values = pa.array([], pa.string()), np.zeros(0)

    def __call__(self, cells: Any) -> Floats:
        if len(self._values) > _MOST_SPELLINGS:
            self.spellings, self._values = self.spellings[:0], self._values[:0]
        indices = pc.index_in(cells, self.spellings)
        if indices.null_count:
            new = cells.filter(indices.is_null()).unique()
            self._values = np.append(self._values, [self._read(cell) for cell in new.to_pylist()])
            self.spellings = pa.concat_arrays([self.spellings, new])
            indices = pc.index_in(cells, self.spellings)
        return self._values[indices.to_numpy()]

    def _read(self, cell: str) -> float:
        try:
            return BLANK if self._is_blank(cell) else self.parse(cell)
        except InputError:
            return ODD


class Names:
    """Assigns consecutive indices to names, such as items, in order of first appearance."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}
        self.ids: dict[str, Any] = {}  # item name -> integer id, if a DataFrame had integer ids

    def number(self, cell: str) -> int:
        return self.numbers.setdefault(name_in(cell), len(self.numbers))


def numbers_in(table: Table, columns: dict[str, Any]) -> dict[str, Floats]:
    """Parse several columns of counts together, since any cell may reveal the decimal mark."""
    numbers, formatted = {}, {}
    for role, cells in columns.items():
        try:
            numbers[role] = pc.cast(cells, pa.uint32()).to_numpy().astype(float)
        except pa.ArrowInvalid:
            formatted[role] = cells
    distinct = {clean(cell) for cells in formatted.values() for cell in cells.unique().to_pylist()}
    mark = decimal_mark(cell for cell in distinct if not cell.isdecimal())
    is_padded = not numbers and all(x.endswith(".000") for x in distinct if x[:1].isdecimal())
    for role, cells in formatted.items():
        # A count can be fractional if its unit is thousands, or if ads share a conversion's credit.
        # In a comma-separated file, 8.000 is 8 if the column may be fractional or all end in .000.
        has_fractions = table.factors[role] > 1 or "conv" in table.titles[role].casefold()
        column_mark = mark or (
            "." if table.delimiter == "," and (is_padded or has_fractions) else None
        )
        column_mark = "." if table.is_typed(table.places[role]) else column_mark
        whole = not (has_fractions or role == "selects")
        numbers[role] = Coder(partial(_count, mark=column_mark, whole=whole), is_missing)(cells)
    for role, factor in ((r, table.factors[r]) for r in numbers if table.factors[r] != 1):
        numbers[role] = np.where(numbers[role] < 0, numbers[role], np.round(numbers[role] * factor))
    return numbers


def _count(cell: str, mark: str | None, whole: bool) -> float:
    return parse_count(clean(cell), mark, whole=whole)


def hashes(cells: Any) -> Any:
    """Return a 64-bit hash of each session or user id, or 0 for a missing id.

    With ten million distinct ids, the probability of any collision is below 1 in 300,000.
    """
    encoded = pc.utf8_trim_whitespace(cells).dictionary_encode()
    names = user_keys(encoded.dictionary)
    is_blank = pc.is_in(names, _NO_NAMES).to_numpy(zero_copy_only=False)
    values = pd.util.hash_array(names.to_numpy(zero_copy_only=False), categorize=False)
    return np.where(is_blank, 0, values)[encoded.indices.to_numpy()]
