"""The columns that a log may have, and which of them go together."""

import enum
import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from sbors.files.choosing import Choice, Form
from sbors.files.columns import flag
from sbors.files.events import MEANINGS, Event, events_in_name
from sbors.files.logs.conditions import note_telling_columns, take_conditions
from sbors.files.logs.extras import (
    free_places,
    take_bounces,
    take_complaints,
    take_times,
    take_user,
)
from sbors.files.logs.lists import Unfolded, take_lists
from sbors.files.logs.totals import has_totals, holds_counts, take_totals
from sbors.files.outcomes import is_missing, yes_or_no
from sbors.files.table import Table
from sbors.files.titles import TIMED, plain_title, ranks_of
from sbors.util.errors import shown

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


def choose_log(choice: Choice, *, alone: bool) -> Part:
    """Choose a table's columns. One that is not `alone` may be a file of sends, say."""
    take_conditions(choice)
    if choice.table.is_store:
        choice.taken = {title: place for place, title in enumerate(choice.table.header)}
        return Part(choice.settle(), Rows.VIEWS)
    if take_lists(choice):
        _take(choice, "selects", "abandons", optional=("segment", "time"))
        return Part(Unfolded(choice.settle()), Rows.VIEWS)

    find_outcomes(choice)
    _take_item(choice)
    rows = _take_results(choice)
    _take_context(choice, rows)
    has_key, named = bool({"user", "session"} & set(choice.taken)), event_in_name_of(choice.table)
    if not alone and "item" not in choice.taken and named == Event.UNSUBSCRIBED and has_key:
        return _leavers(choice)
    choice.ask_for(["item"] * ("item" not in choice.taken))
    if rows is Rows.ONE_EVENT and (alone or not (has_key or named)):
        choice.ask_for(["selects or outcome"])
    elif rows in (Rows.EVENTS, Rows.ONE_EVENT) and not has_key:
        choice.ask_for(["user, by which its events could be joined"])
    elif rows is Rows.VIEWS and "selects" in choice.taken and not has_key:
        _look_for_views(choice)
    _note_unused(choice, rows)
    note_telling_columns(choice)
    return Part(choice.settle(), rows)


def _take_item(choice: Choice) -> None:
    """Among events, an `id` that is new in every row is the event's own."""
    titles = [plain_title(choice.title(place)) for place in choice.best("item")]
    if "id" in titles and "outcome" in choice.ranked and _has_events(choice):
        choice.keep("item", lambda k: len(set(choice.cells(k))) < len(choice.cells(k)))
    choice.take_items()


def _take_results(choice: Choice) -> Rows:
    """Take the columns that say what users did, and return what a row then stands for."""
    has_selects = "selects" in choice.ranked and choice.rank("selects") < TIMED
    titles = map(choice.title, choice.best("outcome"))
    if any(map(is_status, titles)) and _has_events(choice) and not has_totals(choice):
        _take(choice, "outcome", "count", optional=("selects", "abandons"))
        return Rows.EVENTS
    if "outcome" in choice.ranked and not choice.is_given("selects"):
        has_events = _has_events(choice)
        if has_events or choice.is_sure("outcome") or not (has_selects or has_totals(choice)):
            _take(choice, "outcome", "count", *["abandons"] * choice.is_sure("abandons"))
            return Rows.EVENTS if has_events else Rows.VIEWS
    if has_totals(choice):
        take_totals(choice)
        return Rows.TOTALS
    choice.keep("views", lambda place: not holds_counts(choice, "views", place))
    _take(choice, "selects", "abandons", "count", optional=("views",))
    take_bounces(choice, optional=True)
    return Rows.VIEWS if "selects" in choice.taken else Rows.ONE_EVENT


def _take_context(choice: Choice, rows: Rows) -> None:
    _take(choice, optional=("place", "segment"))
    if "count" not in choice.taken:
        _take_keys(choice, rows)
    if rows in (Rows.EVENTS, Rows.ONE_EVENT):
        take_times(choice)
        _take(choice, optional=("message", "link"))
    else:
        choice.take("time", optional=True)
    if rows is Rows.VIEWS and {"user", "session"} & set(choice.taken):
        take_complaints(choice)
        choice.take("link", optional=True)


def find_outcomes(choice: Choice) -> None:
    """A column such as `type` or `name` holds the outcomes only if its values say so."""
    ranks, event = choice.ranked.get("outcome", {}), choice.table.vocabulary.event
    sure = {k for k in ranks if plain_title(choice.title(k)).replace("_", " ") == "event name"}
    choice.keep("outcome", lambda k: ranks[k] == 0 or k in sure or any(map(event, choice.cells(k))))
    has_results = {"outcome", "selects", "preference"} & set(choice.ranked)
    if has_results or "outcome" in choice.columns.given:
        return
    for place in free_places(choice):
        words = {word for word in set(choice.cells(place)) if not word[-1].isdigit()}
        are_events = sum(map(bool, map(event, words))) > max(len(words) / 2, 1)
        if are_events and any(map(choice.table.vocabulary.is_only_event, words)):
            choice.ranked["outcome"] = {place: 0}
            choice.keep("item", lambda other, place=place: other != place)  # type: ignore[misc]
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


def _leavers(choice: Choice) -> Part:
    """A title such as `unsubscribe_date` says when each user left the list."""
    flagged = choice.taken.get("abandons")
    if flagged is not None and choice.rank("abandons") == TIMED:
        choice.taken["time"] = flagged
    return Part(choice.settle(), Rows.ONE_EVENT)


def _take(choice: Choice, *roles: str, optional: tuple[str, ...] = ()) -> None:
    for role in *roles, *optional:
        choice.take(role, optional=role in optional)


def _take_keys(choice: Choice, rows: Rows) -> None:
    take_user(choice, fills_gaps=rows is Rows.EVENTS)
    if rows is not Rows.TOTALS:
        if choice.rank("session") > 0:  # Such a column may as well hold what users searched for.
            choice.keep("session", lambda _: rows is Rows.EVENTS)
        choice.keep("session", lambda k: any(yes_or_no(x) is None for x in set(choice.cells(k))))
        choice.take("session", optional=True)


def _has_events(choice: Choice) -> bool:
    """Whether the outcomes include `sent` or the like. The first rows may all be clicks."""
    table, place = choice.table, choice.best("outcome")[0]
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


def _look_for_views(choice: Choice) -> None:
    """Totals whose clicks are all 0 or 1 look like single views, but for the column of views."""
    title, header = choice.title(choice.taken["selects"]), choice.table.header
    if choice.is_sure("selects") or not title.endswith("s") or "views" in choice.columns.given:
        return
    for place in (k for k, one in enumerate(header) if one.strip() and not ranks_of(one)):
        cells = choice.table.sample(place)
        counts = np.array(choice.counts(place))[[not is_missing(cell) for cell in cells]]
        if place in choice.taken.values() or not len(counts) or not (counts % 1 == 0).all():
            continue
        if counts.max() > 1 and (np.diff(counts) != 1).any() | (len(counts) == 1):  # no row numbers
            views = choice.title(place)
            text = f"a row may be one view, or totals; if {shown(views)} counts the views, add "
            text += flag("views", views)
            items = set(choice.table.sample(choice.taken.get("item", 0)))
            if len(cells) < min(999, _FEW_ROWS * len(items)):
                return choice.ask(f"{text}, or else {flag('views', '')}", "views", views)
            return choice.note(f"each row was taken as one view. But {text}")


def _note_unused(choice: Choice, rows: Rows) -> None:
    if rows is Rows.EVENTS and "selects" in choice.ranked and "selects" not in choice.taken:
        title = choice.title(choice.best("selects")[0])
        choice.note(f"{title!r} is not used, since the events say who clicked")
    for role in ("count", "views", "abandons") if rows is not Rows.EVENTS else ():
        if role not in choice.taken and choice.rank(role) < TIMED:
            title, meant = choice.title(choice.best(role)[0]), "count" if role == "views" else role
            choice.note(f"{title!r} is not used; if it should be, add {flag(meant, title)}")
