"""Opening a path or a DataFrame as tables, and detecting the file format."""

import itertools
import os
import re
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path, PurePath
from typing import Any

from sbors.events.record import Event
from sbors.events.vocabulary import events_in_name
from sbors.store.address import is_store
from sbors.tables.chooser import Form
from sbors.tables.columns import Columns
from sbors.tables.formats.arrow_table import FrameTable, ParquetTable
from sbors.tables.formats.csv_table import CsvTable
from sbors.tables.formats.header import NoHeader
from sbors.tables.formats.json_table import JsonTable, is_json
from sbors.tables.formats.partitions import with_partitions
from sbors.tables.formats.source import ZIP, Source, files_in, gunzipped, members_of, source_of
from sbors.tables.formats.store_log import log_in
from sbors.tables.formats.text import NotText, text_of
from sbors.tables.formats.workbook import SheetTable, sheets_of
from sbors.tables.table import Table, is_frame
from sbors.util.errors import InputError, shown, some


def tables_in(given: Any, form: Form, columns: Columns, encoding: str | None) -> list[Table]:
    """Return the tables in a file, folder, store or DataFrame.

    If there are several sheets or files, keep those with a column for each role that `form`
    requires. If none has all those columns, keep those with the most recognised columns.
    """
    if is_frame(given):
        return [FrameTable(given, columns)]
    if not isinstance(given, str | os.PathLike):
        raise InputError(f"a table must be a file's path or a DataFrame, not {shown(given)}")
    if is_store(given):
        (store := ParquetTable(log_in(given))).is_store = True
        return [store]
    if Path(given).is_dir():
        name, parts = str(given), dict(_members(files_in(Path(given)), form, columns, encoding))
    else:
        source = source_of(given)
        name = source.name
        parts = dict(_openers(source, form, columns, encoding))
    if len(parts) == 1:
        return [make() for make in parts.values()]

    tables, fitting = [], []
    for make in parts.values():
        try:
            tables.append(table := make())
        except (NoHeader, NotText):
            continue
        roles = {*columns.match(table.header, form.roles)}
        if events_in_name(table.own_name) == [Event.UNSUBSCRIBED] and "user" in roles:
            roles |= {"item"}
        fitting += [table] * (not form.missing(roles))
    if not tables:
        raise InputError(f"{name}: holds no table with {', '.join(form.missing([]))}")
    known = [len(columns.match(table.header, form.roles)) for table in tables]
    chosen = fitting or [table for table, n in zip(tables, known, strict=True) if n == max(known)]
    if others := sorted(parts.keys() - {table.name for table in chosen}):
        warnings.warn(f"left out for lack of the required columns: {some(others)}", stacklevel=2)
    return _without_duplicates(chosen)


def _without_duplicates(tables: list[Table]) -> list[Table]:
    """Drop tables that duplicate an earlier table, such as a copied sheet.

    Keep equal tables whose names denote different events, such as `opens` and `clicks`.
    """
    kept, alike = [], dict[Any, list[Table]]()
    for table in tables:
        first = [tuple(table.sample(column)) for column in range(min(len(table.header), 100))]
        earlier = alike.setdefault(
            hash((*table.header, *first, *events_in_name(table.own_name))), []
        )
        if any(_are_equal(table, other) for other in earlier):
            table.note("is the same as an earlier table, and counts once")
        else:
            earlier.append(table)
            kept.append(table)
    return kept


def _are_equal(table: Table, other: Table) -> bool:
    saved = table.places, other.places
    table.places = other.places = {str(column): column for column in range(len(table.header))}
    are_equal = all(a == b for a, b in itertools.zip_longest(table.rows(), other.rows()))
    table.places, other.places = saved
    return are_equal


def table_in(given: Any, form: Form, columns: Columns, encoding: str | None = None) -> Table:
    """Return the only table in a file or DataFrame. Raise an InputError if there are several."""
    table, *others = tables_in(given, form, columns, encoding)
    if others:
        names = some(match.name for match in [table, *others])
        raise InputError(f"{given}: holds several matching tables ({names}); save one separately")
    return table


def _openers(
    source: Source, form: Form, columns: Columns, encoding: str | None, *, inside: bool = False
) -> Iterator[tuple[str, Callable[[], Table]]]:
    def from_text() -> Table:
        text = text_of(source, encoding)
        return JsonTable(text, form, columns) if is_json(text) else CsvTable(text, form, columns)

    head = source.head()
    members = members_of(source) if head.startswith(ZIP) else {}
    if "xl/workbook.xml" in members:
        sheets = sheets_of(source)
        for sheet in sheets:
            name = f"{sheet} in {source.name}" if len(sheets) > 1 else source.name
            yield name, partial(SheetTable, name, source, sheet, form, columns)
    elif members and not inside and not {"mimetype", "[Content_Types].xml"} & set(members):
        yield from _members(members, form, columns, encoding)
    else:
        yield source.name, partial(ParquetTable, source) if head.startswith(b"PAR1") else from_text


def _members(
    members: dict[str, Source], form: Form, columns: Columns, encoding: str | None
) -> Iterator[tuple[str, Callable[[], Table]]]:
    """Yield (name, function that opens the table) for each table in an archive or a folder.

    Marker and metadata files, such as Spark's `_SUCCESS`, are skipped.
    """
    for path, member in members.items():
        if not re.match("_[A-Z]+$|_.*metadata$", PurePath(path).name):
            for name, make in _openers(gunzipped(member), form, columns, encoding, inside=True):
                yield name, lambda make=make, path=path: with_partitions(make(), path)  # type: ignore[misc]
