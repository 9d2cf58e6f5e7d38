"""Reading one or more log files into the aggregated counts of a `Log`."""

import contextlib
import itertools
import warnings
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pyarrow as pa

from sbors.advice.summary.log import Log
from sbors.advice.summary.sessions import Sessions, runs_down_lists, views_of, with_sessions
from sbors.advice.summary.summary import Summary, name_of
from sbors.events.outcomes import ABANDON, ABANDONED, SELECT, SELECTED, SKIP
from sbors.events.record import Event
from sbors.logs.columns.roles import Part, Rows, is_status
from sbors.logs.event_rows import read_events
from sbors.logs.grouping import grouped, rows_of
from sbors.logs.join import Events
from sbors.logs.parts import keys_of, open_log
from sbors.logs.rows import Views
from sbors.logs.views import ViewReader
from sbors.tables.columns import Columns, flag
from sbors.util.errors import InputError, shown, some
from sbors.util.progress import ProgressBar

_FEW_VIEWS = 10
_NO_SESSIONS = (
    "has places but no sessions, so rows below a click cannot be left out; every row counts as seen"
)


def read_log(
    sources: Any, columns: Columns | None = None, encoding: str | None = None, **options: Any
) -> Log:
    """Read a log from a path, a DataFrame or a list of them.

    Further keyword arguments are passed to `read_parts`.
    """
    return read_parts(open_log(sources, columns or Columns(), encoding), **options)


def read_parts(
    groups: list[list[Part]],
    *,
    rows: str | None = None,
    progress: bool = False,
    partial: bool = False,
    offers: bool = False,
    account: bool = False,
) -> Log:
    """Read a log's opened tables, and aggregate their rows into a `Log`.

    The tables within each of the `groups` are joined by user or session. A log without any skip is
    normally an error, but `partial` allows it for a small batch of visits. With `account`, the
    caller prints the log's account, so no warning about left-out rows is issued.
    """
    if rows not in (None, "seen", "offered"):
        raise InputError(f"rows must be 'seen' or 'offered', not {shown(rows)}")
    bar = ProgressBar(unit=" rows", unit_scale=True, shown=progress)
    with _system_allocator(), bar, contextlib.closing(Sessions(rows)) as sessions:
        summary = Summary([part.table for parts in groups for part in parts], sessions, offers)
        for parts in groups:
            _read(parts, summary, bar, all_seen=rows == "seen")
        log = summary.log()
    if unused := summary.tables[0].vocabulary.unused:
        log.note(f"has no event {some(unused)}, so the meaning that was given is not used")
    if not account and (left_out := log.account.summary):
        log.note(left_out)
    if rows == "offered" and not log.are_offers:
        raise InputError(f"{log.name}: has no sessions, so it cannot tell which rows were seen")
    ended = log.counts[:, [SELECT, ABANDON]].sum()
    uses_sbors_terms = {"select", "selects", "abandon"} & {*summary.words, *log.titles.values()}
    allows_no_skips = uses_sbors_terms and (partial or ended < _FEW_VIEWS)
    allows_no_skips = allows_no_skips or summary.tables[0].is_store
    # A lack of skips is no error in a log with a column of event names, which lists all sent mails.
    allows_no_skips = allows_no_skips or (log.account.lines and "outcome" in log.titles)
    if ended and not log.counts[:, SKIP].any() and not allows_no_skips:
        raise InputError(
            f"{log.name}: has no skips, so it does not say who saw an item and skipped it; "
            "it needs the sends or the views too"
        )
    return log


@contextlib.contextmanager
def _system_allocator() -> Iterator[None]:
    """Temporarily make PyArrow use the system allocator. Its default one retains about 50 MB."""
    previous = pa.default_memory_pool()
    pa.set_memory_pool(pa.system_memory_pool())
    try:
        yield
    finally:
        pa.set_memory_pool(previous)


def _read(parts: list[Part], summary: Summary, bar: ProgressBar, *, all_seen: bool) -> None:
    """Read one table, or join several tables of events, and add the counts to `summary`."""
    name = name_of(part.table for part in parts)
    titles = {role for part in parts for role in part.table.titles}
    joined, key = parts[0].rows in (Rows.EVENTS, Rows.ONE_EVENT) or len(parts) > 1, _join_key(parts)
    key = key if joined or key == "session" else None
    readers = [
        ViewReader(part, summary.items, summary.segments, key) for part in parts if not joined
    ]
    of_events = (
        read_events(x, summary.items, summary.segments, key or "", summary.account) for x in parts
    )
    seen_items: set[int] = set()

    def blocks() -> Iterator[Views]:
        for views in itertools.chain.from_iterable(of_events if joined else readers):
            bar.update(len(views.item))
            seen_items.update(np.flatnonzero(np.bincount(views.item + 1)[1:]).tolist())
            yield views

    batches: Iterable[Views] = blocks()
    if "place" in titles and parts[0].rows is Rows.VIEWS and not {"session", "count"} & titles:
        if not (all_seen or joined) and runs_down_lists(parts[0].table):
            batches, key = with_sessions(batches), "session"
        elif not all_seen:
            warnings.warn(f"{name}: {_NO_SESSIONS}", stacklevel=2)
    if key:
        statuses = len(parts) == 1 and is_status(parts[0].table.titles.get("outcome", ""))
        options = {"by_session": key == "session", "may_be_statuses": bool(statuses)}
        events = Events(name, batches, summary.items, summary.account, **options)
        packed = map(_packed_views, batches)
        groups = events if joined else grouped(name, packed)
        rows = (_add_extra_abandonments(group, summary) for group in groups)
        in_sessions = summary.sessions.keep(rows, "place" in titles)
        batches = in_sessions if key == "session" else map(views_of, rows)
    for views in batches:
        summary.add(views, are_totals=parts[0].rows is Rows.TOTALS and not keys_of(parts[0]))
    if not seen_items and len(summary.tables) > len(parts):
        warnings.warn(f"{name}: has no rows below its header", stacklevel=2)
    summary.words = summary.words.union(*(reader.words for reader in readers))
    has_leavers = any(part.event == Event.UNSUBSCRIBED for part in parts)
    summary.note_abandons(name, titles | {"abandons"} if has_leavers else titles)

    names = list(summary.items.numbers)
    item_names = [names[number] for number in sorted(seen_items)]
    table = next(part.table for part in parts if "item" in part.table.titles)
    ids = zip(item_names, table.ids("item", item_names), strict=True)
    summary.items.ids |= {name: item_id for name, item_id in ids if item_id is not name}


def _packed_views(views: Views) -> np.ndarray:
    """Convert log rows of one view each to a structured array, without the bounced mails."""
    outcomes = SELECTED * (views.counts[SELECT] > 0) | ABANDONED * (views.counts[ABANDON] > 0)
    return rows_of(views, outcomes)[views.counts.any(axis=0)]


def _add_extra_abandonments(rows: np.ndarray, summary: Summary) -> np.ndarray:
    """Add to `summary` the abandonments of views that also have a selection. Return `rows`.

    The caller counts each such view as a selection. So this function adds one abandonment and
    subtracts one stay, which leaves the number of views unchanged.
    """
    if (has_both := rows["code"] == SELECTED | ABANDONED).any():
        counts = np.outer([0, -1, 1], np.ones(has_both.sum()))
        summary.add(views_of(rows[has_both])._replace(counts=counts))
    return rows


def _join_key(parts: list[Part]) -> str | None:
    """Return the role by which to group a log's rows: "session", "user", or None for neither.

    Prefer "session" if every table has a session column, but "user" if some events lack a session.
    """
    common = set.intersection(*map(keys_of, parts))
    if all("item" not in part.table.titles for part in parts):
        raise InputError(
            f"{parts[0].table.name}: has no item, and there is no log of events to join it to"
        )
    if len(parts) > 1 and not common:
        raise InputError(
            f"{name_of(part.table for part in parts)}: have no column of users in common; name it "
            f"with {flag('user')}"
        )
    events = (part.table for part in parts if part.rows is Rows.EVENTS and len(common) > 1)
    has_gaps = any("" in table.sample(table.places["session"]) for table in events)
    return "user" if has_gaps else min(common, default=None)
