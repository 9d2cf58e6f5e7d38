"""The columns that a log may have, and which of them go together."""

import enum
import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from sbors.errors import shown
from sbors.files.choosing import Choice, Form
from sbors.files.columns import flag
from sbors.files.events import Event, events_in_name
from sbors.files.logs.agreement import check_totals, choose_by_rates, drop_opens, find_unnamed_total
from sbors.files.logs.conditions import note_telling_columns, take_conditions
from sbors.files.logs.extras import (
    free_places,
    take_bounces,
    take_complaints,
    take_times,
    take_user,
)
from sbors.files.logs.lists import Unfolded, take_lists
from sbors.files.numbers import is_number
from sbors.files.outcomes import is_epoch, is_missing, yes_or_no
from sbors.files.table import Table
from sbors.files.titles import NESTED, OWN, SENT, TIMED, plain_title, ranks_of

TOTALS = ("views", "bounces", "selects", "abandons", "preference", "rate_of")
CONTEXT = ("place", "segment", "time")

_FEW_ROWS = 20  # for each item: too few to be single views
_SUSPICIOUS = 0.25  # a rate of selection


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
    if choice.table.is_store:
        choice.taken = {title: place for place, title in enumerate(choice.table.header)}
        take_conditions(choice)
        return Part(choice.settle(), Rows.VIEWS)
    take_conditions(choice)
    if take_lists(choice):
        _take(choice, "selects", "abandons", optional=("segment", "time"))
        return Part(Unfolded(choice.settle()), Rows.VIEWS)

    find_outcomes(choice)
    has_selects = "selects" in choice.ranked and choice.rank("selects") < TIMED
    titles = map(choice.title, choice.best("outcome"))
    has_statuses = any(map(is_status, titles)) and _has_events(choice) and not has_totals(choice)
    if (
        "id" in map(plain_title, map(choice.title, choice.best("item")))
        and "outcome" in choice.ranked
        and _has_events(choice)
    ):
        choice.keep(
            "item", lambda k: len(set(choice.cells(k))) < len(choice.cells(k))
        )  # an event's id
    choice.take_items()
    rows = Rows.VIEWS
    if has_statuses:
        _take(choice, "outcome", "count", optional=("selects", "abandons"))
        rows = Rows.EVENTS
    elif (
        "outcome" in choice.ranked
        and not choice.is_given("selects")
        and (
            choice.is_sure("outcome")
            or not (has_selects or has_totals(choice))
            or _has_events(choice)
        )
    ):
        _take(choice, "outcome", "count", *["abandons"] * choice.is_sure("abandons"))
        rows = Rows.EVENTS if _has_events(choice) else rows
    elif has_totals(choice):
        rows = Rows.TOTALS
        take_totals(choice)
    else:
        choice.keep("views", lambda place: not _holds_counts(choice, "views", place))
        _take(choice, "selects", "abandons", "count", optional=("views",))
        take_bounces(choice, optional=True)
        rows = rows if "selects" in choice.taken else Rows.ONE_EVENT

    _take(choice, optional=("place", "segment"))
    if "count" not in choice.taken:
        _take_keys(choice, rows)
    has_key = bool({"user", "session"} & set(choice.taken))
    if rows in (Rows.EVENTS, Rows.ONE_EVENT):
        take_times(choice)
    else:
        choice.take("time", optional=True)
    if rows is Rows.VIEWS and has_key:
        take_complaints(choice)
    if not alone and "item" not in choice.taken and are_leavers(choice.table) and has_key:
        return _leavers(choice)
    choice.ask_for(["item"] * ("item" not in choice.taken))
    if rows in (Rows.EVENTS, Rows.ONE_EVENT):
        _take(choice, optional=("message", "link"))
    is_named = bool(events_in_name(choice.table.own_name))
    is_named |= bool(choice.table.vocabulary.said_of(choice.table.own_name))
    if rows is Rows.ONE_EVENT and (alone or not (has_key or is_named)):
        choice.ask_for(["selects or outcome"])
    elif rows in (Rows.EVENTS, Rows.ONE_EVENT) and not has_key:
        choice.ask_for(["user, by which its events could be joined"])
    elif rows is Rows.VIEWS and "selects" in choice.taken and not has_key:
        _look_for_views(choice)
    _note_unused(choice, rows)
    note_telling_columns(choice)
    return Part(choice.settle(), rows)


def find_outcomes(choice: Choice) -> None:
    """A column such as `type` or `name` holds the outcomes only if its values say so."""
    ranks, event = choice.ranked.get("outcome", {}), choice.table.vocabulary.event
    choice.keep(
        "outcome",
        lambda k: (
            ranks[k] == 0
            or plain_title(choice.title(k)).replace("_", " ") == "event name"
            or any(map(event, set(choice.cells(k))))
        ),
    )
    if {"outcome", "selects", "preference"} & set(
        choice.ranked
    ) or "outcome" in choice.columns.given:
        return
    for place in free_places(choice):
        words = {word for word in set(choice.cells(place)) if not word[-1].isdigit()}
        if sum(map(bool, map(event, words))) > max(len(words) / 2, 1) and any(
            map(choice.table.vocabulary.is_only_event, words)
        ):
            choice.ranked["outcome"] = {place: 0}
            choice.keep("item", lambda other, place=place: other != place)  # type: ignore[misc]
            return


def is_status(title: str) -> bool:
    """Whether a column of events may hold only the last one of each send."""
    return bool(re.search("status|last", title, re.IGNORECASE))


def are_leavers(table: Table) -> bool:
    """Whether a table's name says that it lists those who have unsubscribed."""
    said = table.vocabulary.said_of(table.own_name)
    return said == "abandon" if said else events_in_name(table.own_name) == [Event.UNSUBSCRIBED]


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


def _holds_counts(choice: Choice, role: str, place: int) -> bool:
    """A column such as `delivered` may instead say yes or no, or when."""
    cells = [cell for cell in choice.cells(place) if not is_missing(cell)]
    is_timed = choice.ranked[role][place] == TIMED
    if "user" in choice.ranked or choice.ranked[role][place] > OWN:
        is_timed |= any(map(is_epoch, cells)) and all(is_epoch(x) or x == "0" for x in cells)
    return not is_timed and (
        not cells or any(is_number(x) or (x[0].isdigit() and len(x) < 8) for x in cells)
    )


def has_totals(choice: Choice) -> bool:
    """Whether a row gives a number of views, and what came of them."""
    counted = any(_holds_counts(choice, "views", k) for k in choice.ranked.get("views", {}))
    return counted and bool({"selects", "preference"} & set(choice.ranked))


def take_totals(choice: Choice) -> None:
    """Take the views, the selects or else their rate, and the abandons."""
    for role in "views", "bounces", "selects", "abandons":
        if role == "views" or "user" not in choice.ranked:
            choice.keep(role, lambda place, role=role: _holds_counts(choice, role, place))  # type: ignore[misc]
    drop_opens(choice)
    choose_by_rates(choice)
    _take(choice, "views", "abandons")
    has_bounces = choice.rank("views") % NESTED == SENT or choice.is_given("bounces")
    if has_bounces and take_bounces(choice) is not None:
        choice.note("took the bounces off the views")
    find_unnamed_total(choice)
    if "selects" in choice.ranked and not choice.is_given("preference"):
        choice.take("selects")
    elif (rate := choice.take("preference")) is not None:
        _take_base(choice, rate)
    else:
        choice.ask_for(["selects, as a count beside the views"])
    check_totals(choice)


def _take_base(choice: Choice, rate: int) -> None:
    """Some services give clicks as a share of the opens, and others of the views."""
    title, views = shown(choice.title(rate)), choice.title(choice.taken["views"])
    if choice.is_sure("rate_of"):
        choice.take("rate_of")
    elif "rate_of" in choice.ranked and not choice.is_sure("preference"):
        opens = choice.title(choice.best("rate_of")[0])
        choice.ask(
            f"{title} may be a share of {shown(opens)} or of {shown(views)}; say which with "
            f"{flag('rate_of', opens)} or with {flag('rate_of', views)}",
            "rate_of",
            opens,
        )
    base = choice.title(choice.taken.get("rate_of", choice.taken["views"]))
    choice.note(f"the selects are {shown(base)} × {title}, rounded")
    note_bare_rates(choice, rate)


def note_bare_rates(choice: Choice, rate: int) -> None:
    """0.41 under `Click Rate` may lack its %, and without counts nothing can tell."""
    cells = choice.cells(rate)
    if not choice.is_sure("preference") and "%" not in "".join([choice.title(rate), *cells]):
        values = [
            float(x.replace(",", ".")) for x in cells if x[:2] in ("0.", "0,") and x[2:].isdecimal()
        ]
        if (most := max(values, default=0)) > _SUSPICIOUS:
            choice.note(f"read {most:g} as {most:.0%}; if it means {most:g}%, add % to the title")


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
