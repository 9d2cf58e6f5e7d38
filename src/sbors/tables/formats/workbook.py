"""Reading xlsx sheets. Numbers keep their percent or zero-padded format, but are never rounded."""

import contextlib
import itertools
import re
import warnings
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from sbors.tables.chooser import Form
from sbors.tables.columns import Columns
from sbors.tables.formats.header import WITHIN, find_header
from sbors.tables.formats.source import Source
from sbors.tables.table import Record, Table
from sbors.util import limits
from sbors.util.errors import InputError


@contextlib.contextmanager
def _opened(source: Source, *, formulas: bool = False) -> Iterator[Any]:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")  # openpyxl warns about unknown styles.
    with source.open() as file:
        try:
            yield openpyxl.load_workbook(file, read_only=True, data_only=not formulas)
        except InputError:
            raise
        except Exception as error:  # openpyxl has no specific exception for a corrupt file.
            raise InputError(f"{source.name}: is a damaged workbook ({error!r:.80})") from None


def sheets_of(source: Source) -> list[str]:
    """Return the names of the sheets that are not hidden."""
    with _opened(source) as book:
        return [sheet.title for sheet in book.worksheets if sheet.sheet_state == "visible"]


class SheetTable(Table):
    def __init__(self, name: str, source: Source, sheet: str, form: Form, columns: Columns) -> None:
        self.name, self._source, self._sheet = name, source, sheet
        self._width: int | None = None
        self._typed: set[int] = set()  # indices of the columns in which a float has been seen
        self.top, header = find_header(
            name, itertools.islice(self._all_rows(), WITHIN), form, columns
        )
        self._width = max(column for column, title in enumerate(header) if title) + 1
        super().__init__(name, header[: self._width])
        self._check_formulas()

    def records(self) -> Iterator[Record]:
        width = len(self.header)
        for row, cells in itertools.islice(self._all_rows(), self.top, None):
            if any(cells):
                yield row, cells[:width] + [""] * (width - len(cells))

    def is_typed(self, column: int) -> bool:
        return column in self._typed

    def _all_rows(self, *, formulas: bool = False) -> Iterator[Record]:
        with _opened(self._source, formulas=formulas) as book:
            sheet = book[self._sheet]
            sheet.reset_dimensions()  # Many programs store a wrong sheet size in the file.
            for row, cells in enumerate(sheet.iter_rows(max_col=self._width), start=1):
                if row > limits.MAX_SHEET_ROWS:
                    raise InputError(
                        f"{self.name}: a sheet has at most {limits.MAX_SHEET_ROWS:,} rows"
                    )
                end = max(
                    (k + 1 for k, cell in enumerate(cells) if cell.value is not None), default=0
                )
                self._typed.update(k for k in range(end) if isinstance(cells[k].value, float))
                yield row, list(map(_text, cells[:end]))

    def _check_formulas(self) -> None:
        """Warn if a formula in the first rows has no cached result, since it reads as empty."""
        both = zip(self._all_rows(), self._all_rows(formulas=True), strict=True)
        for (row, values), (_, formulas) in itertools.islice(both, self.top, self.top + WITHIN):
            padded = values + [""] * len(formulas)
            for value, formula, title in zip(padded, formulas, self.header, strict=False):
                if formula.startswith("=") and '""' not in formula and not value:
                    cause = f"the formula under {title!r} has no stored result, and reads as empty"
                    self.note(f"row {row}: {cause}; save the workbook in a spreadsheet program")
                    return


def _text(cell: Any) -> str:
    value = cell.value
    if not isinstance(value, int | float) or isinstance(value, bool):
        return "" if value is None else str(value)
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
        return f"{Decimal(repr(value)).scaleb(2):f}%"
    if value % 1 == 0:  # Keep leading zeros: the number format 000 displays 7 as 007.
        return str(int(value)).zfill(len(cell.number_format) * (set(cell.number_format) == {"0"}))
    return repr(value)
