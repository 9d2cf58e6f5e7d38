"""Opening the tables that make up a log, and grouping the tables of events for joining."""

import filecmp
import os
import re
import shlex
import warnings
from functools import partial
from pathlib import Path
from typing import Any

from sbors.events.outcomes import is_skip
from sbors.events.record import Event
from sbors.events.vocabulary import MEANINGS, events_in_name, is_negated, meaning_of
from sbors.logs.columns.orders import holds_refunds, is_named_refunds
from sbors.logs.columns.roles import LOG, Part, Rows, choose_log, event_in_name_of, is_status
from sbors.store.address import is_store
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import Columns, together
from sbors.tables.formats.opening import tables_in
from sbors.tables.table import is_frame
from sbors.util.errors import InputError, without_passwords
from sbors.util.names import is_missing

_DEFAULT_ORDER = {Event.SENT: "sends", Event.CLICKED: "clicks", Event.UNSUBSCRIBED: "unsubscribes"}


def open_log(sources: Any, columns: Columns, encoding: str | None = None) -> list[list[Part]]:
    """Open a path, a DataFrame or a list of them, and choose the columns of each table.

    Return groups of tables. The tables that must be joined by user or session form one group, and
    every other table is a group of its own.
    """
    distinct = each_once(list(sources) if isinstance(sources, list | tuple) else [sources])
    if not distinct:
        raise InputError("the list of logs is empty")
    files = [tables_in(source, LOG, columns, encoding) for source in distinct]
    tables = [table for file in files for table in file]
    if sum(map(is_frame, distinct)) > 1:
        for number, table in enumerate(tables, start=1):
            table.name = table.name.replace("the DataFrame", f"DataFrame {number}")
    is_shared, columns.shared = columns.shared, columns.shared or len(tables) > 1
    choose = partial(choose_log, alone=len(tables) == 1)
    parts = together(*(partial(choose, ColumnChooser(table, LOG, columns)) for table in tables))
    if not is_shared:
        columns.check_used(", ".join(table.name for table in tables))

    if any(part.rows in (Rows.EVENTS, Rows.ONE_EVENT) for part in parts):
        joined = [p for p in parts if p.rows is not Rows.TOTALS and keys_of(p)]
        return [with_events(joined), *([part] for part in parts if part not in joined)]
    for source, file in zip(distinct, files, strict=True):
        if len({frozenset(table.titles) - {"time"} for table in file}) > 1:
            names = " and ".join(table.name for table in file)
            raise InputError(
                f"{source}: {names} have different columns, and one may be a summary of the other; "
                "save those that you mean as files of their own"
            )
    return [[part] for part in parts]


def keys_of(part: Part) -> set[str]:
    """Return those of the roles `session` and `user` for which a table has a column."""
    return {"session", "user"} & set(part.table.titles)


def each_once(sources: list[Any]) -> list[Any]:
    def is_same(first: Any, other: Any) -> bool:
        are_files = all(
            isinstance(x, str | os.PathLike) and Path(x).is_file() and not is_store(x)
            for x in (first, other)
        )
        if are_files:
            return filecmp.cmp(first, other, shallow=False)
        return first is other or (is_store(first) and str(first) == str(other))

    kept: list[Any] = []
    for source in sources:
        if any(is_same(source, other) for other in kept):
            name = "a DataFrame" if is_frame(source) else without_passwords(str(source))
            warnings.warn(f"{name}: is the same as an earlier log, and counts once", stacklevel=2)
        else:
            kept.append(source)
    return kept


def with_events(parts: list[Part]) -> list[Part]:
    """Set each table's `event`: the event that all its rows record, or 0 if the rows differ.

    The event is inferred from the table's columns or name, or else from its position in `parts`.
    """
    events = list(map(_event_of, parts))
    for table in (x.table for x, event in zip(parts, events, strict=True) if event is None):
        if is_negated(table.own_name):
            answer = shlex.quote(f"{table.own_name}=select")
            raise InputError(
                f"{table.name}: its name says what users did not do, and such a list is not read; "
                f"give the list of those who did. If it is that, add --event {answer}"
            )
    unnamed = [k for k, event in enumerate(events) if event is None]
    if unnamed and (len(parts) > len(_DEFAULT_ORDER) or any(p.rows is Rows.EVENTS for p in parts)):
        raise InputError(
            f"{parts[unnamed[0]].table.name}: does not say what its rows are; put sends, clicks, "
            "bounces or unsubscribes in its name, or give it a column event"
        )
    for k in unnamed:
        events[k], word = list(_DEFAULT_ORDER.items())[k]
        parts[k].table.note(
            f"took its rows as {word}; files whose names contain no event are read as sends, "
            "clicks, unsubscribes, in that order"
        )
    for part, event in zip(parts, events, strict=True):
        if part.table.mapping and event:
            part.table.mapping.event = meaning_of(event)
    return [part._replace(event=event or 0) for part, event in zip(parts, events, strict=True)]


def _event_of(part: Part) -> int | None:
    table = part.table
    if table.mapping and table.vocabulary.is_closed:
        return MEANINGS.get(table.mapping.event, 0)
    roles = "outcome", "selects", "abandons", "bounces", "views"
    flags = [role for role in roles if role in table.titles]
    has_orders = "order" in table.titles and not table.vocabulary.said_of(table.own_name)
    if has_orders and part.rows is Rows.EVENTS:
        is_refunds = is_named_refunds(table) and is_status(table.titles["outcome"])
        return Event.REFUNDED if is_refunds else 0
    if has_orders and not flags:
        named = event_in_name_of(table) & ~Event.REFUNDED
        return Event.REFUNDED if holds_refunds(table) else named or Event.ORDERED
    if not flags:
        in_title = events_in_name(table.titles.get("time", ""))
        event = event_in_name_of(table) or (in_title[0] if len(in_title) == 1 else 0)
        if event == Event.SENT and re.search("view", table.own_name, re.IGNORECASE):
            table.note(
                "took its rows as sends; if its views are opens, the rates are those of opens"
            )
        return event or None
    rows = zip(*(table.sample(table.places[role]) for role in flags), strict=True)
    has_skips = any(all(is_missing(cell) or is_skip(cell) for cell in row) for row in rows)
    return Event.SENT if has_skips and part.rows is not Rows.EVENTS else 0
