"""Choosing the columns of a log, and deciding what one of its rows represents."""

import enum
import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from sbors.events.outcomes import yes_or_no
from sbors.events.record import Event
from sbors.events.vocabulary import MEANINGS, event_of_status, events_in_name
from sbors.logs.columns.agreement import find_unnamed_total
from sbors.logs.columns.conditions import note_telling_columns, take_conditions
from sbors.logs.columns.extras import (
    free_places,
    take_bounces,
    take_complaints,
    take_times,
    take_user,
)
from sbors.logs.columns.known import (
    KnownValues,
    rank_times,
    rank_users,
    take_known_item,
    take_offer,
)
from sbors.logs.columns.lists import Unfolded, take_lists
from sbors.logs.columns.orders import columns_of_amounts, is_named_refunds, take_orders
from sbors.logs.columns.totals import has_totals, holds_counts, take_totals
from sbors.tables.chooser import ColumnChooser, Form
from sbors.tables.columns import flag
from sbors.tables.table import Table
from sbors.tables.titles import TIMED, plain_title, ranks_of
from sbors.util.errors import InputError, shown
from sbors.util.names import is_missing

TOTALS = ("views", "bounces", "selects", "abandons", "preference", "rate_of")
CONTEXT = ("place", "segment", "time")

_NEED_ITEM = Event.SENT | Event.DELIVERED | Event.OPENED | Event.CLICKED
# With fewer rows per item than this, a table's rows may be totals rather than single views.
_FEW_ROWS = 20


def _missing(found: Collection[str]) -> list[str]:
    has_rate = "views" in found and "preference" in found
    has_result = has_rate or bool({"outcome", "selects", "user"} & set(found))
    return ["item"] * ("item" not in found) + ["selects or outcome"] * (not has_result)


LOG = Form(
    ("item", "outcome", "count", *TOTALS, "user", "session", "message", "link", *CONTEXT),
    _missing,
    "log",
)
_EVENTS = "outcome", "selects", "abandons", "bounces"
_ORDERS = "order", "revenue", "refunded", "currency"
EXPORT = Form(
    ("offer", "user", "item", *_EVENTS, "link", "time", *_ORDERS),
    lambda found: [] if {"offer", "user"} & set(found) else ["user"],
    "export",
)


class Rows(enum.Enum):
    """What one row of a table represents: totals over many views, one view, or one event."""

    # In a table of kind ONE_EVENT, all rows record the same event, as in `clicks.csv`.
    TOTALS, VIEWS, EVENTS, ONE_EVENT = range(4)


class Part(NamedTuple):
    """One input table of a log, and whether its rows are totals, views or events."""

    table: Table
    rows: Rows
    event: int = 0  # the `Event` that every row records, or 0 if the rows differ


def choose_log(
    chooser: ColumnChooser, *, alone: bool = True, known: KnownValues | None = None
) -> Part:
    """Choose the columns of one table of a log, and determine what its rows represent.

    `alone` says that the log has no other table, so this one must have a column of outcomes.
    If `known` gives a store's contents, the table is read as an export of events for that store.
    """
    take_conditions(chooser)
    if chooser.saved:
        return _as_saved(chooser, chooser.saved.rows)
    if known:
        take_offer(chooser, known)
        rank_users(chooser, known)
        rank_times(chooser, known)
    elif chooser.table.is_store:
        chooser.taken = {title: column for column, title in enumerate(chooser.table.header)}
        return Part(chooser.settle(), Rows.VIEWS)
    elif take_lists(chooser):
        _take(chooser, "selects", "abandons", optional=("segment", "time"))
        return Part(Unfolded(chooser.settle("lists")), Rows.VIEWS)

    find_outcomes(chooser)
    take_known_item(chooser, known) if known else _take_item(chooser)
    rows = _take_results(chooser, are_events=bool(known))
    _take_context(chooser, rows)
    if known:
        take_orders(chooser)
        rows = Rows.EVENTS if "outcome" in chooser.taken else rows
        _check_export(chooser)
    elif not alone and _lists_unsubscribes(chooser):
        return _leavers(chooser)
    else:
        _check_log(chooser, rows, alone)
    note_telling_columns(chooser)
    return Part(chooser.settle(rows.name.lower()), rows)


def _as_saved(chooser: ColumnChooser, rows: str) -> Part:
    """Return the table with the column roles and the meaning of `rows` from a mapping file."""
    if rows == "lists":
        return Part(Unfolded(chooser.settle()), Rows.VIEWS)
    if rows not in ("totals", "views") and not (_has_key(chooser) or "order" in chooser.taken):
        raise InputError(f"{chooser.columns.options.path}: events need a column with the role user")
    if rows == "totals":
        find_unnamed_total(chooser)
    return Part(chooser.settle(), Rows[rows.upper()])


def _has_key(chooser: ColumnChooser) -> bool:
    return bool({"offer", "user", "session"} & set(chooser.taken))


def _lists_unsubscribes(chooser: ColumnChooser) -> bool:
    is_named_so = event_in_name_of(chooser.table) == Event.UNSUBSCRIBED
    return is_named_so and _has_key(chooser) and "item" not in chooser.taken


def _check_log(chooser: ColumnChooser, rows: Rows, alone: bool) -> None:
    """Queue a question to the user for each required column that a log lacks."""
    has_key = _has_key(chooser)
    chooser.ask_for(["item"] * ("item" not in chooser.taken))
    if rows is Rows.ONE_EVENT and (alone or not (has_key or event_in_name_of(chooser.table))):
        chooser.ask_for(["selects or outcome"])
    elif rows in (Rows.EVENTS, Rows.ONE_EVENT) and not has_key:
        chooser.ask_for(["user, by which its events could be joined"])
    elif rows is Rows.VIEWS and "selects" in chooser.taken and not has_key:
        _look_for_views(chooser)


def _check_export(chooser: ColumnChooser) -> None:
    """Queue a question to the user for each required column that an export lacks.

    An export needs no sent mails and no items, because the store already has them.
    """
    if not _has_key(chooser) and chooser.take("offer") is None:
        if not is_named_refunds(chooser.table):
            chooser.ask_for(["user, or offer"])
        elif "order" not in chooser.taken:  # A refund needs no user, but the id of its order.
            chooser.ask_for(["order id"])
    if "order" in chooser.taken or event_in_name_of(chooser.table):
        return
    has_amounts = "revenue" in chooser.taken or columns_of_amounts(chooser)
    words = chooser.cells(chooser.taken["outcome"]) if "outcome" in chooser.taken else []
    has_statuses = has_amounts and Event.ORDERED in map(event_of_status, words)
    has_statuses = has_statuses and all(map(event_of_status, words))
    if has_statuses or not set(_EVENTS) & set(chooser.taken):
        chooser.ask_for(["order id" if has_amounts else "outcome, the column of events"])


def _take_item(chooser: ColumnChooser) -> None:
    """Choose the item column. In a log of events, an `id` column with no repeats is ruled out."""
    if "outcome" in chooser.ranked:
        chooser.keep("item", lambda column: _is_filled_for_all_events(chooser, column), or_all=True)
    titles = [plain_title(chooser.title(column)) for column in chooser.best("item")]
    if "id" in titles and "outcome" in chooser.ranked and _has_events(chooser):
        chooser.keep("item", lambda k: len(set(chooser.cells(k))) < len(chooser.cells(k)))
    chooser.take_items()


def _is_filled_for_all_events(chooser: ColumnChooser, column: int) -> bool:
    """Return whether a candidate item column is filled for each event type that needs an item.

    One non-empty cell per event type among the sampled rows is enough.
    """
    table = chooser.table
    words, cells = table.sample(chooser.best("outcome")[0]), table.sample(column)
    filled = {word for word, cell in zip(words, cells, strict=True) if not is_missing(cell)}
    return not any(table.vocabulary.event(word) & _NEED_ITEM for word in set(words) - filled)


def _take_results(chooser: ColumnChooser, are_events: bool) -> Rows:
    """Choose the columns of outcomes. Return whether the rows are totals, views or events."""
    has_selects = "selects" in chooser.ranked and chooser.rank("selects") < TIMED
    has_events = "outcome" in chooser.ranked and (are_events or _has_events(chooser))
    titles = map(chooser.title, chooser.best("outcome"))
    if has_events and any(map(is_status, titles)) and not has_totals(chooser):
        _take(chooser, "outcome", "count", optional=("selects", "abandons"))
        take_bounces(chooser, optional=True)
        take_complaints(chooser)
        return Rows.EVENTS
    if "outcome" in chooser.ranked and not chooser.is_given("selects"):
        has_other_results = has_selects or has_totals(chooser)
        if has_events or chooser.is_explicit("outcome") or not has_other_results:
            _take(chooser, "outcome", "count", *["abandons"] * chooser.is_explicit("abandons"))
            return Rows.EVENTS if has_events else Rows.VIEWS
    if has_totals(chooser):
        take_totals(chooser)
        return Rows.TOTALS
    chooser.keep("views", lambda column: not holds_counts(chooser, "views", column))
    _take(chooser, "selects", "abandons", "count", optional=("views",))
    take_bounces(chooser, optional=True)
    return Rows.VIEWS if "selects" in chooser.taken and not are_events else Rows.ONE_EVENT


def _take_context(chooser: ColumnChooser, rows: Rows) -> None:
    _take(chooser, optional=("place", "segment"))
    if "count" not in chooser.taken:
        _take_keys(chooser, rows)
    if rows in (Rows.VIEWS, Rows.ONE_EVENT) and _has_key(chooser):
        take_complaints(chooser)
        chooser.take("link", optional=True)
    if rows in (Rows.EVENTS, Rows.ONE_EVENT):
        take_times(chooser)
        _take(chooser, optional=("message", "link"))
    else:
        chooser.take("time", optional=True)


def find_outcomes(chooser: ColumnChooser) -> None:
    """Narrow down the candidates for the outcome column by their values.

    A column with a vague title such as `type` qualifies only if it contains known event names. If
    no candidate qualifies, look for event names in the columns that have no role yet. If the table
    has a column of clicks, look only in columns with a title such as `Delivery Status`.
    """
    ranks, event = chooser.ranked.get("outcome", {}), chooser.table.vocabulary.event
    explicit = {k for k in ranks if plain_title(chooser.title(k)).replace("_", " ") == "event name"}
    chooser.keep(
        "outcome", lambda k: ranks[k] == 0 or k in explicit or any(map(event, chooser.cells(k)))
    )
    if "outcome" in chooser.ranked or "outcome" in chooser.columns.given:
        return
    has_results = {"selects", "preference"} & set(chooser.ranked)
    for column in (
        k for k in free_places(chooser) if is_status(chooser.title(k)) or not has_results
    ):
        words = {word for word in set(chooser.cells(column)) if not word[-1].isdigit()}
        are_events = sum(map(bool, map(event, words))) > max(len(words) / 2, 1)
        if are_events and any(map(chooser.table.vocabulary.is_only_event, words)):
            chooser.ranked["outcome"] = {column: 0}
            chooser.keep("item", lambda other, column=column: other != column)  # type: ignore[misc]
            return


def is_status(title: str) -> bool:
    """Return whether a title, such as `status`, suggests a column of each mail's last event."""
    return bool(re.search("status|last", title, re.IGNORECASE))


def event_in_name_of(table: Table) -> int:
    """Return the event that a table's name denotes, through `--event` or a word like `clicks`.

    Return 0 if the name contains no event or several.
    """
    if said := table.vocabulary.said_of(table.own_name):
        return MEANINGS[said]
    events = events_in_name(table.own_name)
    return events[0] if len(events) == 1 else 0


def _leavers(chooser: ColumnChooser) -> Part:
    """Finish choosing the columns of a list of unsubscribed users that has no item column.

    A column such as `unsubscribe_date` becomes the time of the event.
    """
    flagged = chooser.taken.get("abandons")
    if flagged is not None and chooser.rank("abandons") == TIMED:
        chooser.taken["time"] = flagged
    return Part(chooser.settle("one_event"), Rows.ONE_EVENT)


def _take(chooser: ColumnChooser, *roles: str, optional: tuple[str, ...] = ()) -> None:
    for role in *roles, *optional:
        chooser.take(role, optional=role in optional)


def _take_keys(chooser: ColumnChooser, rows: Rows) -> None:
    take_user(chooser, fills_gaps=rows in (Rows.EVENTS, Rows.ONE_EVENT))
    if rows is not Rows.TOTALS:
        # A column titled `search` or `request` may hold query text instead of a session id.
        if chooser.rank("session") > 0:
            chooser.keep("session", lambda _: rows is Rows.EVENTS)
        chooser.keep("session", lambda k: any(yes_or_no(x) is None for x in set(chooser.cells(k))))
        chooser.take("session", optional=True)


def _has_events(chooser: ColumnChooser) -> bool:
    """Return whether the outcome column holds mail events like `sent`, or else outcomes of views.

    Return True for mail events. A click can be either, so if the table's first rows are all clicks,
    scan further rows.
    """
    table, column = chooser.table, chooser.best("outcome")[0]
    words, is_skip = set(table.sample(column)), table.vocabulary.is_skip
    is_only_event = table.vocabulary.is_only_event
    if not any(is_skip(word) or is_only_event(word) for word in words):
        saved, table.places = table.places, {"outcome": column}
        for block in table.blocks():
            words = set(block.cells["outcome"].unique().to_pylist())
            if any(is_skip(word) or is_only_event(word) for word in words):
                break
        table.places = saved
    return any(map(is_only_event, words))


def _look_for_views(chooser: ColumnChooser) -> None:
    """Ask the user, or add a note, if a column with an unknown title may be a count of views.

    A report whose clicks are all 0 or 1 would otherwise be mistaken for one row per view.
    """
    title, header = chooser.title(chooser.taken["selects"]), chooser.table.header
    if (
        chooser.is_explicit("selects")
        or not title.endswith("s")
        or "views" in chooser.columns.given
    ):
        return
    for column in (
        k for k, heading in enumerate(header) if heading.strip() and not ranks_of(heading)
    ):
        cells = chooser.table.sample(column)
        is_filled = [not is_missing(cell) for cell in cells]
        counts = np.array(chooser.counts(column))[is_filled]
        clicks = np.nan_to_num(chooser.counts(chooser.taken["selects"]))[is_filled]
        if column in chooser.taken.values() or not len(counts) or not (counts % 1 == 0).all():
            continue
        if not (counts >= clicks).all():  # No row can have fewer views than clicks.
            continue
        # A column of only 0 and 1, or of consecutive row numbers, is not a count of views.
        if counts.max() > 1 and (np.diff(counts) != 1).any() | (len(counts) == 1):
            views = chooser.title(column)
            text = f"a row may be one view, or totals; if {shown(views)} counts the views, add "
            text += flag("views", views)
            items = set(chooser.table.sample(chooser.taken.get("item", 0)))
            if len(cells) < min(999, _FEW_ROWS * len(items)):
                return chooser.ask(f"{text}, or else {flag('views', '')}", "views", views)
            return chooser.note(f"each row was taken as one view. But {text}")
