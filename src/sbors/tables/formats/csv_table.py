"""The rows of a CSV file.

PyArrow parses a long file, a block of lines at a time. Python's slower reader takes any block that
is not plain: one with rows of several lengths, or with a cell that spans lines.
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

BLOCK = 1 << 20  # characters
_DELIMITERS = ",;\t|"
_WRAPPED = 30  # lines that a header may span
_MIND = ["session", "user", "time", "history", "impressions"]
_END = "\n"  # a line after the last, which only an open quotation mark can swallow


class CsvTable(Table):
    def __init__(self, text: Text, form: Form, columns: Columns) -> None:
        csv.field_size_limit(max(csv.field_size_limit(), limits.MAX_CELL))
        self._text, name = text, text.source.name
        with text.open() as file:
            lines = list(itertools.islice(file, WITHIN))
        first = "".join(lines[:1]).rstrip().split("\t")
        if len(first) == len(_MIND) and MIND.fullmatch(first[-1]):  # That data set has no titles.
            (self.top, self.delimiter), header = (0, "\t"), _MIND
        else:
            (self.top, self.delimiter), header = find_header(
                name, _rows(name, lines), form, columns
            )
        super().__init__(name, header)
        self._named = max(place for place, title in enumerate(header) if clean(title)) + 1

    def records(self) -> Iterator[Record]:
        with self._below_header() as file:
            yield from self._parse(file, self.top)

    def blocks(self) -> Iterator[Block]:
        done = self.top
        with self._below_header() as file:
            while text := file.read(BLOCK):
                text += file.readline()
                lines = text.count("\n") + (not text.endswith(("\n", "\r")))
                if "\r" in text:
                    lines += text.count("\r") - text.count("\r\n")
                block = self._plain_block(text, done, lines)
                yield (block := block or self._block_of(self._any_block(text, file, done, lines)))
                done = block.rows[-1]

    @contextlib.contextmanager
    def _below_header(self) -> Iterator[TextIO]:
        with self._text.open() as file:
            for _ in range(self.top):
                file.readline()
            yield file

    def _plain_block(self, text: str, done: int, lines: int) -> Block | None:
        import pyarrow as pa
        import pyarrow.csv

        spaced = f'{self.delimiter} "', '\n "', '  "'
        if '"' in text and (text[0] == " " or any(one in text for one in spaced)):
            return None  # PyArrow would keep these quotation marks.
        if len(text) > BLOCK + limits.MAX_CELL // 2:
            return None  # It may hold too long a cell.
        names = [str(place) for place in range(len(self.header))]
        wanted = {*(names[place] for place in self.places.values()), *names[self._named :]}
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
            r: table[names[place]].combine_chunks()[:lines] for r, place in self.places.items()
        }
        return Block(np.arange(lines) + done + 1, cells)

    def _any_block(self, text: str, file: TextIO, done: int, lines: int) -> Iterator[Record]:
        more = iter(file.readline, "")  # for a cell that runs past the block's end
        for row, cells in self._parse(itertools.chain(io.StringIO(text, newline=""), more), done):
            yield row, cells
            if row >= done + lines:
                return

    def _parse(self, lines: Iterable[str], done: int) -> Iterator[Record]:
        taken: list[str | None] = []  # the lines of one row

        def until_the_end() -> Iterator[str]:
            for line in lines:
                taken.append(line)
                yield line
            taken.append(None)
            yield _END

        spaces = self.delimiter != "\t"
        reader = csv.reader(until_the_end(), delimiter=self.delimiter, skipinitialspace=spaces)
        row = done
        try:
            for cells in reader:
                if taken[-1] is None:
                    if cells:
                        raise self.error("a quotation mark is never closed", row + 1)
                    return
                if len(taken) > 1 and all(map(self._is_whole_row, taken)):
                    cause = f"a quotation mark joins it to the next {len(taken) - 1} rows"
                    raise self.error(f"{cause}; remove the mark, or quote the whole cell", row + 1)
                row = done + reader.line_num
                taken.clear()
                fits = len(cells) == len(self.header) == self._named
                yield row, cells if fits else self._fit(cells, row)
        except csv.Error as error:
            cause = limits.LONG_CELL if "field limit" in str(error) else str(error)
            raise self.error(f"{cause}; is a quotation mark left open?", row + 1) from None

    def _is_whole_row(self, line: Any) -> bool:
        """Whether a line within a quoted cell would be a row of its own, but for the quotes."""
        cells = re.sub(r'"[^"]*"', "x", line).split(self.delimiter)
        filled = (cell for cell in cells if clean(cell).strip('"'))
        return len(cells) == len(self.header) and len(list(filled)) > 1

    def _fit(self, cells: list[str], row: int) -> list[str]:
        # Even under an empty title, a surplus cell may be the second half of a number like 0,5.
        if any(map(clean, cells[self._named :])):
            raise self.error(
                f"has more cells than the header's {self._named}; give every column a title, and "
                f"put quotation marks around a value that holds {self.delimiter!r}",
                row,
            )
        return cells + [""] * (len(self.header) - len(cells))


def _rows(name: str, lines: list[str]) -> Iterator[tuple[tuple[int, str], list[str]]]:
    """Yield each way to read each line as a header, with the line on which that would end."""
    for start, delimiter in itertools.product(range(len(lines)), _DELIMITERS):
        reader = csv.reader(
            lines[start : start + _WRAPPED], delimiter=delimiter, skipinitialspace=True
        )
        with contextlib.suppress(csv.Error):
            cells = next(reader)
            if len(cells) > limits.MAX_COLUMNS:
                raise InputError(f"{name}: a table has at most {limits.MAX_COLUMNS:,} columns")
            yield (start + reader.line_num, delimiter), cells
