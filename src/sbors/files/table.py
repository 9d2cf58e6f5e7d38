"""Finding the named columns of a CSV file, as spreadsheets and people save them."""

import contextlib
import csv
import itertools
import re
import unicodedata
from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import TextIO

from sbors.errors import InputError
from sbors.files.spreadsheet import unguard
from sbors.files.text import FilePath, open_text

_DELIMITERS = ",;\t|"
_HEADER_WITHIN = 100  # lines
_UNIT = re.compile(r"\s*(\(.*\)|\[.*\]|[%$€£¥])$")
_BLANKS = " \t\r\n\xa0\u202f\u200b\ufeff\x1a\0"


class Table:
    """The wanted columns of an open file. Iterating streams their raw cells, row by row."""

    def __init__(self, path: FilePath, file: TextIO, columns: Sequence[str]) -> None:
        self.path, self._columns = path, columns
        self._above, self.delimiter, header = self._find_header(file)
        names = [_column_name(cell) for cell in header]
        for name in columns:
            if names.count(name) > 1:
                raise InputError(f"{path}, row {self._above}: two columns are called {name}")
        self._places = [names.index(name) for name in columns]
        self._named = max(place for place, cell in enumerate(header) if clean(cell)) + 1
        self.titles = {name: header[names.index(name)] for name in columns}
        lines = itertools.chain(file, ["\n"])  # Only an open quotation mark can swallow this one.
        self._reader = csv.reader(
            lines, delimiter=self.delimiter, skipinitialspace=self.delimiter != "\t"
        )

    def __iter__(self) -> Iterator[tuple[str, ...]]:
        pick, width = itemgetter(*self._places), self._named
        try:
            for cells in self._reader:
                yield pick(cells if len(cells) == width else self._fit(cells))
        except csv.Error as error:
            raise self.error(f"{error}; is a quotation mark left open above?") from None
        if cells:
            opened = self.row - max(1, cells[-1].count("\n") - 1)
            raise self.error("a quotation mark is never closed", opened)

    @property
    def row(self) -> int:
        """The number of the line that was read last."""
        return self._above + self._reader.line_num

    def error(self, cause: str, row: int | None = None) -> InputError:
        """Return the error for a row; by default, the current one."""
        return InputError(f"{self.path}, row {row or self.row}: {cause}")

    def holds_no_data(self, cells: Sequence[str]) -> bool:
        """Whether a row is empty, or repeats the header, as in files that were joined."""
        names = [_column_name(cell) for cell in cells]
        return not any(map(clean, cells)) or names == list(self._columns)

    def item(self, cell: str) -> str:
        """Return an item's name. It stays text, whatever it looks like."""
        name = unguard(canonical(cell))
        if not name:
            raise self.error("item is missing")
        return name

    def _fit(self, cells: list[str]) -> list[str]:
        # Even under an empty title, a surplus cell may be the second half of a number like 0,5.
        if any(map(clean, cells[self._named :])):
            raise self.error(
                f"has more cells than the header's {self._named}; give every column a title, and "
                f"put quotation marks around a value that holds {self.delimiter!r}"
            )
        return cells + [""] * (self._named - len(cells))

    def _find_header(self, file: TextIO) -> tuple[int, str, list[str]]:
        closest: tuple[int, int, list[str]] = (0, 0, [])
        empty = True
        for number, line in enumerate(itertools.islice(file, _HEADER_WITHIN), start=1):
            empty &= not clean(line)
            for delimiter in _DELIMITERS:
                with contextlib.suppress(csv.Error):
                    reader = csv.reader([line], delimiter=delimiter, skipinitialspace=True)
                    cells = next(reader, [])
                    names = set(map(_column_name, cells))
                    missing = [name for name in self._columns if name not in names]
                    if not missing:
                        return number, delimiter, cells
                    if len(self._columns) - len(missing) > closest[0]:
                        closest = len(self._columns) - len(missing), number, missing
        needed = f"it needs the columns {', '.join(self._columns)}"
        if closest[0]:
            raise self.error(f"the header has no {' or '.join(closest[2])}; {needed}", closest[1])
        raise InputError(f"{self.path}: {'is empty' if empty else 'has no header'}; {needed}")


@contextlib.contextmanager
def open_table(
    path: FilePath, columns: Sequence[str], encoding: str | None, *, progress: bool = False
) -> Iterator[Table]:
    """Open a file and find its header, below any title."""
    with open_text(path, encoding, progress=progress) as file:
        yield Table(path, file, columns)


def clean(cell: str) -> str:
    """Drop the blanks around a cell, the invisible ones too."""
    return cell.strip(_BLANKS)


def canonical(name: str) -> str:
    """Spell names that look the same in the same way, so that two files agree on them."""
    return unicodedata.normalize("NFC", clean(name)).replace("\xa0", " ")


def _column_name(cell: str) -> str:
    return _UNIT.sub("", clean(cell).lstrip("# ")).casefold()
