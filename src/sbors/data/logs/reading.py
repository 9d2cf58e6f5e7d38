"""Reading one log, or several, into sums."""

import contextlib
import itertools
import warnings
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pyarrow as pa
from tqdm import tqdm

from sbors import limits
from sbors.core.model.outcomes import ABANDON, SELECT, SKIP
from sbors.data.logs.events import Events
from sbors.data.logs.grouping import grouped, rows_of
from sbors.data.logs.log import Log
from sbors.data.logs.parts import keys_of, open_log
from sbors.data.logs.sessions import Sessions, runs_down_lists, views_of, with_sessions
from sbors.data.logs.summary import Summary, name_of
from sbors.errors import InputError, shown
from sbors.files.columns import Columns, flag
from sbors.files.events import Event
from sbors.files.logs.form import Part, Rows
from sbors.files.logs.views import ViewReader, Views

_FEW_VIEWS = 10
_NO_SESSIONS = (
    "has places but no sessions, so rows below a click cannot be left out; every row counts as seen"
)


def read_log(
    sources: Any, columns: Columns | None = None, encoding: str | None = None, **how: Any
) -> Log:
    """Read a path or a DataFrame, or a list of them."""
    return read_parts(open_log(sources, columns or Columns(), encoding), **how)


def read_parts(
    groups: list[list[Part]],
    *,
    rows: str | None = None,
    progress: bool = False,
    partial: bool = False,
    offers: bool = False,
) -> Log:
    """Read a log that has been opened. A `partial` one may be a few visits that need no skip."""
    if rows not in (None, "seen", "offered"):
        raise InputError(f"rows must be 'seen' or 'offered', not {shown(rows)}")
    bar = tqdm(unit=" rows", unit_scale=True, delay=1, leave=False, disable=not progress or None)
    with _frugal(), bar, contextlib.closing(Sessions(rows)) as sessions:
        summary = Summary([part.table for parts in groups for part in parts], sessions, offers)
        for parts in groups:
            _read(parts, summary, bar, all_seen=rows == "seen")
        log = summary.log()
    if rows == "offered" and not log.are_offers:
        raise InputError(f"{log.name}: has no sessions, so it cannot tell which rows were seen")
    ended = log.counts[:, [SELECT, ABANDON]].sum()
    in_our_words = {"select", "selects", "abandon"} & {*summary.words, *log.titles.values()}
    is_meant = in_our_words and (partial or ended < _FEW_VIEWS)
    if ended and not log.counts[:, SKIP].any() and not is_meant:
        raise InputError(
            f"{log.name}: has not a single skip, so it does not say who saw an item and skipped "
            "it; it needs the sends or the views too"
        )
    return log


@contextlib.contextmanager
def _frugal() -> Iterator[None]:
    """PyArrow's own allocator would hold on to some 50 MB that it no longer needs."""
    usual = pa.default_memory_pool()
    pa.set_memory_pool(pa.system_memory_pool())
    try:
        yield
    finally:
        pa.set_memory_pool(usual)


def _read(parts: list[Part], summary: Summary, bar: tqdm, *, all_seen: bool) -> None:
    """Read a table, or several that are to be joined."""
    name = name_of(part.table for part in parts)
    titles = {role for part in parts for role in part.table.titles}
    joined, key = parts[0].rows in (Rows.EVENTS, Rows.ONE_EVENT) or len(parts) > 1, _key(parts)
    key = key if joined or key == "session" else None
    readers = [ViewReader(part, summary.items, summary.segments, key, joined) for part in parts]
    named = np.zeros(limits.MAX_ITEMS, bool)

    def blocks() -> Iterator[Views]:
        for views in itertools.chain(*readers):
            bar.update(len(views.item))
            named[views.item] = True
            yield views

    found: Iterable[Views] = blocks()
    if "place" in titles and parts[0].rows is Rows.VIEWS and not {"session", "count"} & titles:
        if not (all_seen or joined) and runs_down_lists(parts[0].table):
            found, key = with_sessions(found), "session"
        elif not all_seen:
            warnings.warn(f"{name}: {_NO_SESSIONS}", stacklevel=2)
    if key:
        events = Events(name, found)
        packed = (rows_of(views, views.counts[1] + 2 * views.counts[2]) for views in found)
        rows = events if joined else grouped(name, packed)
        in_sessions = summary.sessions.keep(rows, "place" in titles)
        found = in_sessions if key == "session" else map(views_of, rows)
    for views in found:
        summary.add(views, are_totals=parts[0].rows is Rows.TOTALS and not keys_of(parts[0]))
    if not named.any() and len(summary.tables) > len(parts):
        warnings.warn(f"{name}: has no rows below its header", stacklevel=2)
    summary.words = summary.words.union(*(reader.words for reader in readers))
    summary.note_abandons(
        name, titles | {"abandons" for p in parts if p.event == Event.UNSUBSCRIBED}
    )

    names = list(summary.items.numbers)
    own = [names[number] for number in np.flatnonzero(named)]
    ids = zip(own, parts[0].table.ids("item", own), strict=True)
    summary.items.ids |= {name: one for name, one in ids if one is not name}


def _key(parts: list[Part]) -> str | None:
    """Events are joined within a session if all have one, and else by their user."""
    common = set.intersection(*map(keys_of, parts))
    if len(parts) > 1 and not common:
        raise InputError(
            f"{name_of(part.table for part in parts)}: have no column of users in common; name it "
            f"with {flag('user')}"
        )
    events = (part.table for part in parts if part.rows is Rows.EVENTS and len(common) > 1)
    has_gaps = any("" in table.sample(table.places["session"]) for table in events)
    return "user" if has_gaps else min(common, default=None)
