"""From a path or a DataFrame to its tables, whatever the format."""

import os
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from sbors.errors import InputError, shown, some
from sbors.files.choosing import Form
from sbors.files.columns import Columns
from sbors.files.formats.arrow_table import FrameTable, ParquetTable
from sbors.files.formats.csv_table import CsvTable
from sbors.files.formats.header import NoHeader
from sbors.files.formats.json_table import JsonTable, is_json
from sbors.files.formats.source import ZIP, Source, gunzipped, members_of, source_of
from sbors.files.formats.store_log import log_in
from sbors.files.formats.text import NotText, text_of
from sbors.files.formats.workbook import Sheet, sheets_of
from sbors.files.store.address import is_store
from sbors.files.table import Table, is_frame


def tables_in(given: Any, form: Form, columns: Columns, encoding: str | None) -> list[Table]:
    """Return a file's table. Of several sheets or packed files, return those that fit the form."""
    if is_frame(given):
        return [FrameTable(given, columns)]
    if not isinstance(given, str | os.PathLike):
        raise InputError(f"a table must be a file's path or a DataFrame, not {shown(given)}")
    if is_store(given):
        (store := ParquetTable(log_in(given))).is_store = True
        return [store]
    source = source_of(given)
    parts = dict(_parts(source, form, columns, encoding))
    if len(parts) == 1:
        return [make() for make in parts.values()]

    tables, fitting = [], []
    for make in parts.values():
        try:
            tables.append(table := make())
        except (NoHeader, NotText):
            continue
        fitting += [table] * (not form.missing(columns.match(table.header, form.roles)))
    if not tables:
        raise InputError(f"{source.name}: holds no table with {', '.join(form.missing([]))}")
    known = [len(columns.match(table.header, form.roles)) for table in tables]
    chosen = fitting or [table for table, n in zip(tables, known, strict=True) if n == max(known)]
    if others := [name for name in parts if name not in (table.name for table in chosen)]:
        warnings.warn(f"left out what lacks the columns: {some(others)}", stacklevel=2)
    return chosen


def table_in(given: Any, form: Form, columns: Columns, encoding: str | None = None) -> Table:
    """The same where only one table can be meant."""
    table, *others = tables_in(given, form, columns, encoding)
    if others:
        names = some(one.name for one in [table, *others])
        raise InputError(f"{given}: holds several such tables ({names}); save one of them alone")
    return table


def _parts(
    source: Source, form: Form, columns: Columns, encoding: str | None, *, inside: bool = False
) -> Iterator[tuple[str, Callable[[], Table]]]:
    def from_text() -> Table:
        text = text_of(source, encoding)
        return JsonTable(text) if is_json(text) else CsvTable(text, form, columns)

    head = source.head()
    members = members_of(source) if head.startswith(ZIP) else {}
    if "xl/workbook.xml" in members:
        sheets = sheets_of(source)
        for sheet in sheets:
            name = f"{sheet} in {source.name}" if len(sheets) > 1 else source.name
            yield name, partial(Sheet, name, source, sheet, form, columns)
    elif members and not inside and not {"mimetype", "[Content_Types].xml"} & set(members):
        for member in members.values():
            yield from _parts(gunzipped(member), form, columns, encoding, inside=True)
    else:
        yield source.name, partial(ParquetTable, source) if head.startswith(b"PAR1") else from_text
