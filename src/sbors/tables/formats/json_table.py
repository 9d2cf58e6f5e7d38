"""Reading JSON Lines or a JSON array of objects. `{"a": {"b": 1}}` gives the column `a.b`."""

import json
import re
from collections.abc import Iterator
from typing import Any

from sbors.tables.chooser import Form
from sbors.tables.columns import Columns
from sbors.tables.formats.text import Text
from sbors.tables.table import Record, Table
from sbors.util import limits
from sbors.util.errors import InputError
from sbors.util.names import clean

_START = re.compile(r'[\s\ufeff]*(\[\s*)?\{\s*["}]')
_BETWEEN = re.compile(r"[\s,\[\]\ufeff\x1a\0]*")
_BLOCK = 1 << 20  # characters read at a time


class _Number(str):
    """The text of an unquoted JSON float. The subclass distinguishes it from a JSON string."""


_DECODER = json.JSONDecoder(parse_int=str, parse_float=_Number, parse_constant=str)


def is_json(text: Text) -> bool:
    with text.open() as file:
        return bool(_START.match(file.read(4096)))


class _Cells:
    """A JSON object viewed as a row, indexed by column. Lookups are lazy, as rows can be sparse."""

    def __init__(self, cells: dict[str, str], spellings: list[list[str]]) -> None:
        self.cells, self._spellings = cells, spellings

    def __getitem__(self, column: int) -> str:
        for key in self._spellings[column]:
            if key in self.cells:
                return self.cells[key]
        return ""


class JsonTable(Table):
    """A table with one row per JSON object. A first pass collects the keys of all rows as columns.

    Keys such as `offer id` and `offer_id` share a column, unless a row has both. If the first
    object lacks the required roles and holds exactly one list of objects, as a page of an API
    response does, the rows are the objects in that list.
    """

    is_sparse = True

    def __init__(self, text: Text, form: Form, columns: Columns) -> None:
        self.bad_rows = columns.bad_rows
        self.name, self._text, self._wrapper = text.source.name, text, None
        for line, value in self._values():
            lists = [
                k for k, x in value.items() if isinstance(x, list) and x and isinstance(x[0], dict)
            ]
            titles = list(self._flat(value, line))
            if len(lists) == 1 and form.missing(columns.match(titles, form.roles)):
                self._wrapper = lists[0]
            break
        self._spellings, self._typed, known = list[list[str]](), set[str](), dict[str, int]()
        column_of: dict[str, int] = {}
        for _, cells in self._objects():
            self._typed.update(key for key, cell in cells.items() if type(cell) is _Number)
            for key in (
                [] if cells.keys() <= column_of.keys() else [k for k in cells if k not in column_of]
            ):
                column = known.setdefault(re.sub("[ _-]", "", key), len(self._spellings))
                if column == len(self._spellings) or not cells.keys().isdisjoint(
                    self._spellings[column]
                ):
                    column = len(self._spellings)
                    self._spellings.append([])
                self._spellings[column].append(key)
                column_of[key] = column
            if len(column_of) > limits.MAX_COLUMNS:
                raise InputError(f"{self.name}: a table has at most {limits.MAX_COLUMNS:,} columns")
        super().__init__(self.name, [keys[0] for keys in self._spellings])

    def records(self) -> Iterator[Record]:
        for row, cells in self._objects():
            yield row, _Cells(cells, self._spellings)  # type: ignore[misc]

    def sample(self, column: int) -> list[str]:
        if len(keys := self._spellings[column]) > 1:
            return super().sample(column)
        rows: Any = self._first_records
        return [clean(x.cells[keys[0]]) if keys[0] in x.cells else "" for _, x in rows]

    def is_typed(self, column: int) -> bool:
        return not self._typed.isdisjoint(self._spellings[column])

    def _objects(self) -> Iterator[tuple[int, dict[str, str]]]:
        for line, value in self._values():
            page = value.get(self._wrapper) if self._wrapper is not None else None
            for record in page if isinstance(page, list) else [value]:
                yield line, self._flat(record, line)

    def _flat(self, value: Any, line: int) -> dict[str, str]:
        if not isinstance(value, dict):
            raise self.error("is not a JSON object such as {...}", line)
        try:
            return _flat(value, "", {})
        except (InputError, RecursionError) as error:
            cause = str(error) if isinstance(error, InputError) else "is nested too deeply"
            raise self.error(cause, line) from None

    def _values(self) -> Iterator[tuple[int, dict[Any, Any]]]:
        text, done, line = "", 0, 1
        with self._text.open() as file:
            while True:
                start = _BETWEEN.match(text, done).end()  # type: ignore[union-attr]
                line += text.count("\n", done, start)
                try:
                    value, end = _DECODER.raw_decode(text, start)
                except (ValueError, RecursionError) as error:
                    more = file.read(_BLOCK) if len(text) - start < limits.MAX_LINE else ""
                    if more:
                        text, done = text[start:] + more, 0
                        continue
                    if start == len(text):
                        return
                    cause = getattr(error, "msg", "it is nested too deeply")
                    if len(text) - start >= limits.MAX_LINE:
                        cause = f"or has an object of over {limits.MAX_LINE:,} characters"
                    self.reject(f"is not valid JSON ({cause})", line)
                    done = text.find("\n", start) if "\n" in text[start:] else len(text)
                    continue
                if not isinstance(value, dict):
                    raise self.error("is not a JSON object such as {...}", line)
                yield line, value
                line, done = line + text.count("\n", start, end), end


def _flat(value: dict[str, Any], prefix: str, cells: dict[str, str]) -> dict[str, str]:
    for key, member in value.items():
        if (
            len(title := prefix + (key if key.isascii() else _without_surrogates(key)))
            > limits.MAX_TITLE
        ):
            raise InputError(f"has a key of over {limits.MAX_TITLE:,} characters")
        if isinstance(member, dict):
            _flat(member, f"{title}.", cells)
            continue
        if isinstance(member, list) and len(member) == 1 and isinstance(member[0], str):
            # Unwrap a list of one string, such as a mail's only tag.
            member = member[0] if "|" not in member[0] else member
        if not isinstance(member, str):
            member = "" if member is None else json.dumps(member)
        if len(member) > limits.MAX_CELL:
            raise InputError(limits.LONG_CELL)
        cells[title] = member if member.isascii() else _without_surrogates(member)
    return cells


def _without_surrogates(text: str) -> str:
    """Replace unpaired UTF-16 surrogates, which JSON allows but UTF-8 cannot encode."""
    return text.encode(errors="replace").decode()
