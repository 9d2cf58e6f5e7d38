"""JSON objects as rows, on lines or in an array. `{"a": {"b": 1}}` has the column `a.b`."""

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
_BLOCK = 1 << 20  # characters


class _Number(str):
    """The text of a number that has a fraction, and stood without quotation marks."""


_DECODER = json.JSONDecoder(parse_int=str, parse_float=_Number, parse_constant=str)


def is_json(text: Text) -> bool:
    with text.open() as file:
        return bool(_START.match(file.read(4096)))


class _Cells:
    """One object's cell for each column. Most keys may be missing, so they are looked up late."""

    def __init__(self, cells: dict[str, str], spellings: list[list[str]]) -> None:
        self.cells, self._spellings = cells, spellings

    def __getitem__(self, place: int) -> str:
        for key in self._spellings[place]:
            if key in self.cells:
                return self.cells[key]
        return ""


class JsonTable(Table):
    """A key may first appear in any row, so the file is read once for its keys.

    Keys such as `offer id` and `offer_id` are one column, if no row has both. An object that lacks
    the form's columns, and holds one list of objects, is taken for a page of those.
    """

    def __init__(self, text: Text, form: Form, columns: Columns) -> None:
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
        place_of: dict[str, int] = {}
        for _, cells in self._objects():
            self._typed.update(key for key, cell in cells.items() if type(cell) is _Number)
            for key in (
                [] if cells.keys() <= place_of.keys() else [k for k in cells if k not in place_of]
            ):
                place = known.setdefault(re.sub("[ _-]", "", key), len(self._spellings))
                if place == len(self._spellings) or not cells.keys().isdisjoint(
                    self._spellings[place]
                ):
                    place = len(self._spellings)
                    self._spellings.append([])
                self._spellings[place].append(key)
                place_of[key] = place
            if len(place_of) > limits.MAX_COLUMNS:
                raise InputError(f"{self.name}: a table has at most {limits.MAX_COLUMNS:,} columns")
        super().__init__(self.name, [keys[0] for keys in self._spellings])

    def records(self) -> Iterator[Record]:
        for row, cells in self._objects():
            yield row, _Cells(cells, self._spellings)  # type: ignore[misc]

    def sample(self, place: int) -> list[str]:
        if len(keys := self._spellings[place]) > 1:
            return super().sample(place)
        rows: Any = self._first_records
        return [clean(x.cells[keys[0]]) if keys[0] in x.cells else "" for _, x in rows]

    def is_typed(self, place: int) -> bool:
        return not self._typed.isdisjoint(self._spellings[place])

    def _objects(self) -> Iterator[tuple[int, dict[str, str]]]:
        for line, value in self._values():
            page = value.get(self._wrapper) if self._wrapper is not None else None
            for one in page if isinstance(page, list) else [value]:
                yield line, self._flat(one, line)

    def _flat(self, value: Any, line: int) -> dict[str, str]:
        if not isinstance(value, dict):
            raise self.error("is no JSON object such as {...}", line)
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
                    raise self.error(f"is not valid JSON ({cause})", line) from None
                if not isinstance(value, dict):
                    raise self.error("is no JSON object such as {...}", line)
                yield line, value
                line, done = line + text.count("\n", start, end), end


def _flat(value: dict[str, Any], prefix: str, cells: dict[str, str]) -> dict[str, str]:
    for key, member in value.items():
        if len(title := prefix + (key if key.isascii() else _whole(key))) > limits.MAX_TITLE:
            raise InputError(f"has a key of over {limits.MAX_TITLE:,} characters")
        if isinstance(member, dict):
            _flat(member, f"{title}.", cells)
            continue
        if isinstance(member, list) and len(member) == 1 and isinstance(member[0], str):
            member = member[0] if "|" not in member[0] else member  # such as a mail's only tag
        if not isinstance(member, str):
            member = "" if member is None else json.dumps(member)
        if len(member) > limits.MAX_CELL:
            raise InputError(limits.LONG_CELL)
        cells[title] = member if member.isascii() else _whole(member)
    return cells


def _whole(text: str) -> str:
    """JSON can hold half of a character, which no other format can."""
    return text.encode(errors="replace").decode()
