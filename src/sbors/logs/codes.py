"""Turning a column of text into numbers. Each distinct cell is read only once."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from sbors.tables.numbers import decimal_mark, parse_count
from sbors.tables.table import Table
from sbors.util.arrays import Floats
from sbors.util.errors import InputError
from sbors.util.names import clean, is_missing, is_void, name_in

BLANK, ODD = -1, -2  # a cell without content, and one that cannot be read

_NO_NAMES = pa.array(["", "-", "--", "null", "NULL", "None", "nan", "NaN", "N/A", "\\N"])
_MOST_SPELLINGS = 200_000  # remembered at a time


class Coder:
    """Applies `parse` to a column. It returns a number that is not negative, or raises."""

    def __init__(
        self, parse: Callable[[str], float], is_blank: Callable[[str], bool] = is_void
    ) -> None:
        self.parse, self._is_blank = parse, is_blank
        self.spellings, self._values = pa.array([], pa.string()), np.zeros(0)

    def __call__(self, cells: Any) -> Floats:
        if len(self._values) > _MOST_SPELLINGS:
            self.spellings, self._values = self.spellings[:0], self._values[:0]
        places = pc.index_in(cells, self.spellings)
        if places.null_count:
            new = cells.filter(places.is_null()).unique()
            self._values = np.append(self._values, [self._read(cell) for cell in new.to_pylist()])
            self.spellings = pa.concat_arrays([self.spellings, new])
            places = pc.index_in(cells, self.spellings)
        return self._values[places.to_numpy()]

    def _read(self, cell: str) -> float:
        try:
            return BLANK if self._is_blank(cell) else self.parse(cell)
        except InputError:
            return ODD


class Names:
    """Numbers for the names in a column, in the order of their first appearance."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}
        self.ids: dict[str, Any] = {}  # for the names that a DataFrame has as integers

    def number(self, cell: str) -> int:
        return self.numbers.setdefault(name_in(cell), len(self.numbers))


def numbers_in(table: Table, columns: dict[str, Any]) -> dict[str, Floats]:
    """Read columns of counts together, since any cell may show which sign is the decimal mark."""
    numbers, worded = {}, {}
    for role, cells in columns.items():
        try:
            numbers[role] = pc.cast(cells, pa.uint32()).to_numpy().astype(float)
        except pa.ArrowInvalid:
            worded[role] = cells
    distinct = {clean(cell) for cells in worded.values() for cell in cells.unique().to_pylist()}
    mark = decimal_mark(cell for cell in distinct if not cell.isdecimal())
    is_padded = not numbers and all(x.endswith(".000") for x in distinct if x[:1].isdecimal())
    for role, cells in worded.items():
        # Where commas part the cells, three decimals throughout are a format, and so are those of
        # a number that need not be whole. Services share a conversion among ads.
        has_fractions = table.factors[role] > 1 or "conv" in table.titles[role].casefold()
        own = mark or ("." if table.delimiter == "," and (is_padded or has_fractions) else None)
        own = "." if table.is_typed(table.places[role]) else own
        whole = not (has_fractions or role == "selects")
        numbers[role] = Coder(partial(_count, mark=own, whole=whole), is_missing)(cells)
    for role, factor in ((r, table.factors[r]) for r in numbers if table.factors[r] != 1):
        numbers[role] = np.where(numbers[role] < 0, numbers[role], np.round(numbers[role] * factor))
    return numbers


def _count(cell: str, mark: str | None, whole: bool) -> float:
    return parse_count(clean(cell), mark, whole=whole)


def hashes(cells: Any) -> Any:
    """Hash sessions or users. Among ten million, two share a hash once in 300,000 logs.

    An address is the same in any case, 7.0 is 7, and a cell without a name gets 0.
    """
    encoded = pc.utf8_trim_whitespace(cells).dictionary_encode()
    names = encoded.dictionary
    if pc.any(is_address := pc.match_substring(names, "@")).as_py():
        names = pc.if_else(is_address, pc.utf8_lower(names), names)
    if pc.any(pc.ends_with(names, ".0")).as_py():
        names = pc.replace_substring_regex(names, r"^(\d+)\.0$", r"\1")
    is_blank = pc.is_in(names, _NO_NAMES).to_numpy(zero_copy_only=False)
    values = pd.util.hash_array(names.to_numpy(zero_copy_only=False), categorize=False)
    return np.where(is_blank, 0, values)[encoded.indices.to_numpy()]
