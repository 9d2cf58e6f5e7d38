"""The columns that a log may have, and which of them go together."""

import enum
import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from sbors.events.outcomes import yes_or_no
from sbors.events.vocabulary import MEANINGS, Event, events_in_name
from sbors.logs.columns.conditions import note_telling_columns, take_conditions
from sbors.logs.columns.extras import (
    free_places,
    take_bounces,
    take_complaints,
    take_times,
    take_user,
)
from sbors.logs.columns.lists import Unfolded, take_lists
from sbors.logs.columns.totals import has_totals, holds_counts, take_totals
from sbors.tables.chooser import ColumnChooser, Form
from sbors.tables.columns import flag
from sbors.tables.table import Table
from sbors.tables.titles import TIMED, plain_title, ranks_of
from sbors.util.errors import shown
from sbors.util.names import is_missing

TOTALS = ("views", "bounces", "selects", "abandons", "preference", "rate_of")
CONTEXT = ("place", "segment", "time")

_FEW_ROWS = 20  # for each item: too few to be single views


def _missing(found: Collection[str]) -> list[str]:
    has_rate = "views" in found and "preference" in found
    has_result = has_rate or bool({"outcome", "selects", "user"} & set(found))
    return ["item"] * ("item" not in found) + ["selects or outcome"] * (not has_result)


LOG = Form(
    ("item", "outcome", "count", *TOTALS, "user", "session", "message", "link", *CONTEXT), _missing
)


class Rows(enum.Enum):
    """What a row of a table stands for."""

    TOTALS, VIEWS, EVENTS, ONE_EVENT = range(4)  # ONE_EVENT: as in a file of nothing but clicks


class Part(NamedTuple):
    """A table of a log."""

    table: Table
    rows: Rows
    event: int = 0  # of every row, for ONE_EVENT


def choose_log(chooser: ColumnChooser, *, alone: bool) -> Part:
    """Choose a table's columns. One that is not `alone` may be a file of sends, say."""
    take_conditions(chooser)
    if chooser.table.is_store:
        chooser.taken = {title: place for place, title in enumerate(chooser.table.header)}
        return Part(chooser.settle(), Rows.VIEWS)
    if take_lists(chooser):
        _take(chooser, "selects", "abandons", optional=("segment", "time"))
        return Part(Unfolded(chooser.settle()), Rows.VIEWS)

    find_outcomes(chooser)
    _take_item(chooser)
    rows = _take_results(chooser)
    _take_context(chooser, rows)
    has_key, named = bool({"user", "session"} & set(chooser.taken)), event_in_name_of(chooser.table)
    if not alone and "item" not in chooser.taken and named == Event.UNSUBSCRIBED and has_key:
        return _leavers(chooser)
    chooser.ask_for(["item"] * ("item" not in chooser.taken))
    if rows is Rows.ONE_EVENT and (alone or not (has_key or named)):
        chooser.ask_for(["selects or outcome"])
    elif rows in (Rows.EVENTS, Rows.ONE_EVENT) and not has_key:
        chooser.ask_for(["user, by which its events could be joined"])
    elif rows is Rows.VIEWS and "selects" in chooser.taken and not has_key:
        _look_for_views(chooser)
    _note_unused(chooser, rows)
    note_telling_columns(chooser)
    return Part(chooser.settle(), rows)


def _take_item(chooser: ColumnChooser) -> None:
    """Among events, an `id` that is new in every row is the event's own."""
    titles = [plain_title(chooser.title(place)) for place in chooser.best("item")]
    if "id" in titles and "outcome" in chooser.ranked and _has_events(chooser):
        chooser.keep("item", lambda k: len(set(chooser.cells(k))) < len(chooser.cells(k)))
    chooser.take_items()


def _take_results(chooser: ColumnChooser) -> Rows:
    """Take the columns that say what users did, and return what a row then stands for."""
    has_selects = "selects" in chooser.ranked and chooser.rank("selects") < TIMED
    titles = map(chooser.title, chooser.best("outcome"))
    if any(map(is_status, titles)) and _has_events(chooser) and not has_totals(chooser):
        _take(chooser, "outcome", "count", optional=("selects", "abandons"))
        return Rows.EVENTS
    if "outcome" in chooser.ranked and not chooser.is_given("selects"):
        has_events = _has_events(chooser)
        if has_events or chooser.is_sure("outcome") or not (has_selects or has_totals(chooser)):
            _take(chooser, "outcome", "count", *["abandons"] * chooser.is_sure("abandons"))
            return Rows.EVENTS if has_events else Rows.VIEWS
    if has_totals(chooser):
        take_totals(chooser)
        return Rows.TOTALS
    chooser.keep("views", lambda place: not holds_counts(chooser, "views", place))
    _take(chooser, "selects", "abandons", "count", optional=("views",))
    take_bounces(chooser, optional=True)
    return Rows.VIEWS if "selects" in chooser.taken else Rows.ONE_EVENT


def _take_context(chooser: ColumnChooser, rows: Rows) -> None:
    _take(chooser, optional=("place", "segment"))
    if "count" not in chooser.taken:
        _take_keys(chooser, rows)
    if rows in (Rows.EVENTS, Rows.ONE_EVENT):
        take_times(chooser)
        _take(chooser, optional=("message", "link"))
    else:
        chooser.take("time", optional=True)
    if rows is Rows.VIEWS and {"user", "session"} & set(chooser.taken):
        take_complaints(chooser)
        chooser.take("link", optional=True)


def find_outcomes(chooser: ColumnChooser) -> None:
    """A column such as `type` or `name` holds the outcomes only if its values say so."""
    ranks, event = chooser.ranked.get("outcome", {}), chooser.table.vocabulary.event
    sure = {k for k in ranks if plain_title(chooser.title(k)).replace("_", " ") == "event name"}
    chooser.keep(
        "outcome", lambda k: ranks[k] == 0 or k in sure or any(map(event, chooser.cells(k)))
    )
    has_results = {"outcome", "selects", "preference"} & set(chooser.ranked)
    if has_results or "outcome" in chooser.columns.given:
        return
    for place in free_places(chooser):
        words = {word for word in set(chooser.cells(place)) if not word[-1].isdigit()}
        are_events = sum(map(bool, map(event, words))) > max(len(words) / 2, 1)
        if are_events and any(map(chooser.table.vocabulary.is_only_event, words)):
            chooser.ranked["outcome"] = {place: 0}
            chooser.keep("item", lambda other, place=place: other != place)  # type: ignore[misc]
            return


def is_status(title: str) -> bool:
    """Whether a column of events may hold only the last one of each send."""
    return bool(re.search("status|last", title, re.IGNORECASE))


def event_in_name_of(table: Table) -> int:
    """Return the one event that the user has given a table's name, or that it speaks of; or 0."""
    if said := table.vocabulary.said_of(table.own_name):
        return MEANINGS[said]
    events = events_in_name(table.own_name)
    return events[0] if len(events) == 1 else 0


def _leavers(chooser: ColumnChooser) -> Part:
    """A title such as `unsubscribe_date` says when each user left the list."""
    flagged = chooser.taken.get("abandons")
    if flagged is not None and chooser.rank("abandons") == TIMED:
        chooser.taken["time"] = flagged
    return Part(chooser.settle(), Rows.ONE_EVENT)


def _take(chooser: ColumnChooser, *roles: str, optional: tuple[str, ...] = ()) -> None:
    for role in *roles, *optional:
        chooser.take(role, optional=role in optional)


def _take_keys(chooser: ColumnChooser, rows: Rows) -> None:
    take_user(chooser, fills_gaps=rows is Rows.EVENTS)
    if rows is not Rows.TOTALS:
        if chooser.rank("session") > 0:  # Such a column may as well hold what users searched for.
            chooser.keep("session", lambda _: rows is Rows.EVENTS)
        chooser.keep("session", lambda k: any(yes_or_no(x) is None for x in set(chooser.cells(k))))
        chooser.take("session", optional=True)


def _has_events(chooser: ColumnChooser) -> bool:
    """Whether the outcomes include `sent` or the like. The first rows may all be clicks."""
    table, place = chooser.table, chooser.best("outcome")[0]
    words, is_skip = set(table.sample(place)), table.vocabulary.is_skip
    is_only_event = table.vocabulary.is_only_event
    if not any(is_skip(word) or is_only_event(word) for word in words):
        usual, table.places = table.places, {"outcome": place}
        for block in table.blocks():
            words = set(block.cells["outcome"].unique().to_pylist())
            if any(is_skip(word) or is_only_event(word) for word in words):
                break
        table.places = usual
    return any(map(is_only_event, words))


def _look_for_views(chooser: ColumnChooser) -> None:
    """Totals whose clicks are all 0 or 1 look like single views, but for the column of views."""
    title, header = chooser.title(chooser.taken["selects"]), chooser.table.header
    if chooser.is_sure("selects") or not title.endswith("s") or "views" in chooser.columns.given:
        return
    for place in (k for k, one in enumerate(header) if one.strip() and not ranks_of(one)):
        cells = chooser.table.sample(place)
        counts = np.array(chooser.counts(place))[[not is_missing(cell) for cell in cells]]
        if place in chooser.taken.values() or not len(counts) or not (counts % 1 == 0).all():
            continue
        if counts.max() > 1 and (np.diff(counts) != 1).any() | (len(counts) == 1):  # no row numbers
            views = chooser.title(place)
            text = f"a row may be one view, or totals; if {shown(views)} counts the views, add "
            text += flag("views", views)
            items = set(chooser.table.sample(chooser.taken.get("item", 0)))
            if len(cells) < min(999, _FEW_ROWS * len(items)):
                return chooser.ask(f"{text}, or else {flag('views', '')}", "views", views)
            return chooser.note(f"each row was taken as one view. But {text}")


def _note_unused(chooser: ColumnChooser, rows: Rows) -> None:
    if rows is Rows.EVENTS and "selects" in chooser.ranked and "selects" not in chooser.taken:
        title = chooser.title(chooser.best("selects")[0])
        chooser.note(f"{title!r} is not used, since the events say who clicked")
    for role in ("count", "views", "abandons") if rows is not Rows.EVENTS else ():
        if role not in chooser.taken and chooser.rank(role) < TIMED:
            title, meant = (
                chooser.title(chooser.best(role)[0]),
                "count" if role == "views" else role,
            )
            chooser.note(f"{title!r} is not used; if it should be, add {flag(meant, title)}")
