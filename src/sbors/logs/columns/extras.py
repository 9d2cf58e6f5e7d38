"""Choosing several columns for one role. An extra column's role has a `+` suffix, as in `user+`.

Vendors may split a role over columns, such as hard and soft bounces, or a time for each event.
"""

import re

from sbors.events.outcomes import yes_or_no
from sbors.events.record import Event
from sbors.events.vocabulary import event_in, events_in_name
from sbors.tables.cells import is_epoch, is_time
from sbors.tables.chooser import ColumnChooser
from sbors.tables.numbers import is_number
from sbors.util.names import is_missing

_SEARCHED_COLUMNS = 100
# Matches text that is shaped like a date, but not an email address or a long sentence.
_DATE = re.compile(r"[\w,. /-]{6,}(\d:[\w:. +-]*)?$")


def free_places(chooser: ColumnChooser) -> list[int]:
    """Return the indices of the columns without a role, among the first `_SEARCHED_COLUMNS`."""
    columns = range(min(len(chooser.table.header), _SEARCHED_COLUMNS))
    return [column for column in columns if column not in chooser.taken.values()]


def take_user(chooser: ColumnChooser, *, fills_gaps: bool) -> None:
    """Choose the user column with the fewest empty cells, since any user identifier will do.

    With `fills_gaps`, also choose a second user column, under the role `user+`, if it has values
    only in rows where the first user column is empty.
    """
    users = sorted(chooser.best("user"), key=lambda column: -len(chooser.cells(column)))
    if not users:
        return
    chooser.taken["user"] = users[0]
    addresses = [column for column in users if "@" in "".join(chooser.cells(column))]
    others = addresses[1:] if users[0] in addresses else []
    for column in (chooser.further_given("user") or others)[:1] if fills_gaps else []:
        if _are_disjoint(chooser, users[0], column):
            chooser.taken["user+"] = column


def holds_times(chooser: ColumnChooser, column: int) -> bool:
    cells = [cell for cell in chooser.cells(column)[:50] if not is_missing(cell)]
    return bool(cells) and all(
        is_epoch(x) or (is_time(x) and _DATE.match(x) and re.search(r"\d{4}", x)) for x in cells
    )


def take_times(chooser: ColumnChooser) -> None:
    """Choose the time columns of a log of events, by their contents if no title is recognised.

    The times matter because they decide which sent mail a click or other event is attributed to.
    """
    if "time" in chooser.columns.given:
        chooser.take("time")
        return

    def likelihood(column: int) -> tuple[bool, int]:
        names_event = bool(events_in_name(chooser.title(column))) and not chooser.best("time")
        return names_event, len(set(chooser.cells(column)))

    dated = (column for column in free_places(chooser) if holds_times(chooser, column))
    candidates = sorted(chooser.best("time") or dated, key=likelihood, reverse=True)
    if candidates and "" in chooser.table.sample(candidates[0]):
        others = (k for k in free_places(chooser) if k not in candidates)
        candidates += [k for k in others if holds_times(chooser, k)]
    taken: list[int] = []
    for column in candidates:
        if all(_are_disjoint(chooser, column, other) for other in taken):
            chooser.taken["time" + "+" * len(taken)] = column
            taken.append(column)


def take_bounces(chooser: ColumnChooser, *, optional: bool = False) -> int | None:
    """Choose the column of bounces, and return its index.

    If that column holds hard bounces, give a column of soft bounces the extra role `bounces+`.
    """
    ranked = dict(chooser.ranked.get("bounces", {}))
    chooser.keep("bounces", lambda k: "soft" not in chooser.title(k).casefold(), or_all=True)
    column = chooser.take("bounces", optional=optional)
    if column is not None and "hard" in chooser.title(column).casefold():
        for soft in (k for k in ranked if "soft" in chooser.title(k).casefold()):
            chooser.taken.setdefault("bounces+", soft)
    return column


def take_complaints(chooser: ColumnChooser) -> None:
    """Choose further abandonment columns, such as spam complaints, in a log of one row per mail."""

    def names_abandonment(column: int) -> bool:
        title = chooser.title(column)
        if re.search("complain|spam.?rep", title, re.IGNORECASE):
            return True
        is_score = any(is_number(x) and yes_or_no(x) is None for x in chooser.cells(column))
        return (
            "abandons" in chooser.taken and event_in(title) == Event.UNSUBSCRIBED and not is_score
        )

    roles = [role for role in ("abandons", "abandons+", "abandons++") if role not in chooser.taken]
    for column in chooser.further_given("abandons") or filter(
        names_abandonment, free_places(chooser)
    ):
        cells = (cell for cell in set(chooser.cells(column)) if not is_missing(cell))
        if roles and all(yes_or_no(x) is not None or is_number(x) or is_time(x) for x in cells):
            chooser.taken[roles.pop(0)] = column


def _are_disjoint(chooser: ColumnChooser, first: int, second: int) -> bool:
    """Return whether no sampled row has a value in both columns."""
    return not any(map(all, zip(*map(chooser.table.sample, (first, second)), strict=True)))
