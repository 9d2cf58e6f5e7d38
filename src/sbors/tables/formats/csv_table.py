"""Reading a CSV file.

PyArrow parses the file in blocks of lines. Python's slower `csv` module is the fallback for an
irregular block, such as one with rows of different lengths or with a cell that spans lines.
"""

import contextlib
import csv
import io
import itertools
import re
from collections.abc import Iterable, Iterator
from typing import Any, TextIO

import numpy as np

from sbors.tables.chooser import Form
from sbors.tables.columns import Columns
from sbors.tables.formats.header import WITHIN, find_header
from sbors.tables.formats.text import Text
from sbors.tables.numbers import MIND
from sbors.tables.table import Block, Record, Table
from sbors.util import limits
from sbors.util.errors import InputError
from sbors.util.names import clean

BLOCK = 1 << 20  # characters parsed at a time
_DELIMITERS = ",;\t|"
_MAX_HEADER_LINES = 30  # the maximum number of lines that a header with quoted line breaks may span
_MIND = ["session", "user", "time", "history", "impressions"]
_END = "\n"  # a sentinel line after the end of the file, used to detect an unclosed quote


class CsvTable(Table):
    def __init__(self, text: Text, form: Form, columns: Columns) -> None:
        csv.field_size_limit(max(csv.field_size_limit(), limits.MAX_CELL))
        self._text, self.bad_rows, name = text, columns.bad_rows, text.source.name
        with text.open() as file:
            lines = list(itertools.islice(file, WITHIN))
        first = "".join(lines[:1]).rstrip().split("\t")
        # Files of Microsoft's news data set MIND have no header row, so supply the titles.
        if len(first) == len(_MIND) and MIND.fullmatch(first[-1]):
            (self.top, self.delimiter), header = (0, "\t"), _MIND
        else:
            (self.top, self.delimiter), header = find_header(
                name, _header_candidates(name, lines), form, columns
            )
        super().__init__(name, header)
        self._named = max(column for column, title in enumerate(header) if clean(title)) + 1

    def records(self) -> Iterator[Record]:
        with self._below_header() as file:
            yield from self._parse(file, self.top)

    def blocks(self) -> Iterator[Block]:
        offset = self.top
        with self._below_header() as file:
            while text := file.read(BLOCK):
                text += file.readline()
                lines = text.count("\n") + (not text.endswith(("\n", "\r")))
                if "\r" in text:
                    lines += text.count("\r") - text.count("\r\n")
                block = self._parse_with_arrow(text, offset, lines)
                yield (
                    block := block
                    or self._block_of(self._parse_with_csv(text, file, offset, lines))
                )
                offset = block.rows[-1]

    @contextlib.contextmanager
    def _below_header(self) -> Iterator[TextIO]:
        with self._text.open() as file:
            for _ in range(self.top):
                file.readline()
            yield file

    def _parse_with_arrow(self, text: str, offset: int, lines: int) -> Block | None:
        import pyarrow as pa
        import pyarrow.csv

        spaced = f'{self.delimiter} "', '\n "', '  "'
        if '"' in text and (text[0] == " " or any(pattern in text for pattern in spaced)):
            return None  # PyArrow does not recognise an opening quote that follows a space.
        if len(text) > BLOCK + limits.MAX_CELL // 2:
            # Leave very long text to the `csv` module, since PyArrow does not limit cell sizes.
            return None
        names = [str(column) for column in range(len(self.header))]
        wanted = {*(names[column] for column in self.places.values()), *names[self._named :]}
        last = "" if text.endswith(("\n", "\r")) else "\n"
        data = f"{text}{last}{self.delimiter * (len(names) - 1)}\n".encode()
        try:
            table = pyarrow.csv.read_csv(
                pa.BufferReader(data),
                pyarrow.csv.ReadOptions(
                    use_threads=False, block_size=len(data) + 1, column_names=names
                ),
                pyarrow.csv.ParseOptions(delimiter=self.delimiter, ignore_empty_lines=False),
                pyarrow.csv.ConvertOptions(
                    check_utf8=False,
                    column_types=dict.fromkeys(wanted, pa.string()),
                    include_columns=list(wanted),
                ),
            )
        except pa.ArrowInvalid:
            return None
        surplus = (
            cell for name in names[self._named :] for cell in table[name].unique().to_pylist()
        )
        if len(table) != lines + 1 or any(map(clean, surplus)):
            return None
        cells = {
            r: table[names[column]].combine_chunks()[:lines] for r, column in self.places.items()
        }
        return Block(np.arange(lines) + offset + 1, cells)

    def _parse_with_csv(self, text: str, file: TextIO, offset: int, lines: int) -> Iterator[Record]:
        # Read on in the file if a quoted cell continues past the end of `text`.
        more = iter(file.readline, "")
        for row, cells in self._parse(itertools.chain(io.StringIO(text, newline=""), more), offset):
            yield row, cells
            if row >= offset + lines:
                return

    def _parse(self, lines: Iterable[str], offset: int) -> Iterator[Record]:
        row_lines: list[str | None] = []  # the lines of the current row; None marks the file's end

        def until_the_end() -> Iterator[str]:
            for line in lines:
                row_lines.append(line)
                yield line
            row_lines.append(None)
            yield _END

        spaces = self.delimiter != "\t"
        reader = csv.reader(until_the_end(), delimiter=self.delimiter, skipinitialspace=spaces)
        row = offset
        try:
            for cells in reader:
                if row_lines[-1] is None and not cells:
                    return
                if cause := self._stray_quote(row_lines):
                    self.reject(cause, row + 1)
                    yield row + 1, [""] * len(self.header)
                    yield from self._parse(filter(None, row_lines[1:]), row + 1)
                else:
                    fits = len(cells) == len(self.header) == self._named
                    row = offset + reader.line_num
                    yield row, cells if fits else self._pad(cells, row)
                row = offset + reader.line_num
                row_lines.clear()
        except csv.Error as error:
            cause = limits.LONG_CELL if "field limit" in str(error) else str(error)
            raise self.error(f"{cause}; is a quotation mark left open?", row + 1) from None

    def _stray_quote(self, lines: list[str | None]) -> str | None:
        """Return an error message if a stray quotation mark merged `lines` into a row, or None."""
        if lines[-1] is None:
            return "a quotation mark is never closed"
        if len(lines) > 1 and all(map(self._is_complete_row, lines)):
            cause = f"a quotation mark joins it to the next {len(lines) - 1} rows"
            return f"{cause}; remove the mark, or quote the whole cell"
        return None

    def _is_complete_row(self, line: Any) -> bool:
        """Return whether a line inside a quoted cell looks like a full row of the table.

        If every line of the cell does, a stray quotation mark has probably merged several rows.
        """
        cells = re.sub(r'"[^"]*"', "x", line).split(self.delimiter)
        filled = (cell for cell in cells if clean(cell).strip('"'))
        return len(cells) == len(self.header) and len(list(filled)) > 1

    def _pad(self, cells: list[str], row: int) -> list[str]:
        # Reject a row with more values than titles: an unquoted number like 0,5 may have split.
        if any(map(clean, cells[self._named :])):
            self.reject(
                f"has more cells than the header's {self._named}; give every column a title, and "
                f"put quotation marks around a value that holds {self.delimiter!r}",
                row,
            )
            cells = []
        return cells + [""] * (len(self.header) - len(cells))


def _header_candidates(name: str, lines: list[str]) -> Iterator[tuple[tuple[int, str], list[str]]]:
    """Parse each line with each delimiter. Yield ((last line number, delimiter), cells)."""
    for start, delimiter in itertools.product(range(len(lines)), _DELIMITERS):
        reader = csv.reader(
            lines[start : start + _MAX_HEADER_LINES], delimiter=delimiter, skipinitialspace=True
        )
        with contextlib.suppress(csv.Error):
            cells = next(reader)
            if len(cells) > limits.MAX_COLUMNS:
                raise InputError(f"{name}: a table has at most {limits.MAX_COLUMNS:,} columns")
            yield (start + reader.line_num, delimiter), cells
