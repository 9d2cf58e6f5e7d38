"""Reading one log, or several, into sums."""

import contextlib
import itertools
import sys
import warnings
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
from tqdm import tqdm

from sbors import limits
from sbors.arrays import Floats
from sbors.core.model.outcomes import ABANDON, SELECT, SKIP
from sbors.data.exits.fit import Exits
from sbors.data.logs.events import Events
from sbors.data.logs.grouping import grouped, rows_of
from sbors.data.logs.parts import keys_of, open_log
from sbors.data.logs.sessions import Sessions, runs_down_lists, views_of, with_sessions
from sbors.data.logs.sums import Grid, Sums
from sbors.errors import InputError, shown
from sbors.files.columns import Columns, flag
from sbors.files.logs.codes import Names
from sbors.files.logs.form import Part, Rows
from sbors.files.logs.views import ViewReader, Views
from sbors.files.names import lookalikes
from sbors.files.outcomes import Event
from sbors.files.table import Table

PLACES = 100  # Later places count as this one.
_PERIODS, _DEEPEST = 64, 100
_FEW_VIEWS = 10
_NO_SESSIONS = (
    "has places but no sessions, so rows below a click cannot be left out; every row counts as seen"
)
_CELLS_FOR_CHECKS = 100_000


class Cells(NamedTuple):
    """Counts by several keys. A place, a segment or a period is numbered from 1; 0 is unknown."""

    keys: dict[str, Any]
    counts: Floats  # rows of selects, stays and abandons

    def table(self, **sizes: int) -> Floats:
        """Return the counts by some of the keys, with the outcome as the last axis."""
        table = np.zeros((*sizes.values(), 3))
        np.add.at(table, tuple(self.keys[name] for name in sizes), self.counts.T)
        return table


class Log(NamedTuple):
    """All that is kept of a log."""

    name: str
    titles: dict[str, str]  # of the columns that were taken, by role
    items: list[str]  # in the order of their first appearance
    ids: list[Any]  # the same, but integers where a DataFrame has those
    segments: list[str]
    by_item: Floats  # [segment, item, outcome]; a row counts with its chance of having been seen
    doubt: Floats  # for each item, the rows that may have been seen, less their chances
    exits: Exits
    spread: Floats  # by what share the intervals of the exits move each preference
    are_offers: bool
    by_place: Floats  # [segment, place, outcome]
    places: Cells  # by item, place and segment
    periods: Cells  # by item, period and segment
    offers: Cells | None  # if asked for: all rows, by item, place, segment, depth and after_select
    checked_items: int  # how many of the first items those two hold
    users: int  # the sessions, or else the fewest users who could have made the log
    records_abandons: bool
    says_skip: bool

    def note(self, text: str) -> None:
        warnings.warn(f"{self.name}: {text}", stacklevel=3)

    @property
    def counts(self) -> Floats:
        """The selects, stays and abandons of each item."""
        return self.by_item.sum(axis=0)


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
        reading = _Reading(groups, sessions, offers)
        for parts in groups:
            reading.read(parts, bar, all_seen=rows == "seen")
        log = reading.log()
    if rows == "offered" and not log.are_offers:
        raise InputError(f"{log.name}: has no sessions, so it cannot tell which rows were seen")
    ended = log.counts[:, [SELECT, ABANDON]].sum()
    in_our_words = {"select", "selects", "abandon"} & {*reading.words, *log.titles.values()}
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


class _Reading:
    def __init__(self, groups: list[list[Part]], sessions: Sessions, offers: bool) -> None:
        self._tables = [part.table for parts in groups for part in parts]
        self._items, self._segments = Names(), Names()
        item, segment = {"item": limits.MAX_ITEMS}, {"segment": limits.MAX_SEGMENTS + 1}
        place, period = {"place": PLACES + 2}, {"period": _PERIODS + 1}
        self._by_item, self._by_place = Grid(), Grid()
        self._present = np.zeros(limits.MAX_ITEMS, bool)  # not so for a repeated header's title
        self._places = Sums(item | place | segment, _CELLS_FOR_CHECKS)
        self._periods = Sums(item | period | segment, _CELLS_FOR_CHECKS)
        depth = {"depth": _DEEPEST + 1, "after_select": 2}
        self._offers = [Sums(item | place | segment | depth, sys.maxsize)] if offers else []
        self._origin, self._width = np.nan, 2.0**-10  # of the periods
        self._sessions = sessions
        self._records_abandons: dict[bool, str] = {}  # the name of a table that can, or cannot
        self._has_abandons_column, self._too_many_segments = True, False
        self.words: set[str] = set()  # for outcomes

    def read(self, parts: list[Part], bar: tqdm, *, all_seen: bool) -> None:
        """Read a table, or several that are to be joined."""
        name, titles = (
            _name(part.table for part in parts),
            {r for p in parts for r in p.table.titles},
        )
        joined, key = parts[0].rows in (Rows.EVENTS, Rows.ONE_EVENT) or len(parts) > 1, _key(parts)
        key = key if joined or key == "session" else None
        readers = [ViewReader(part, self._items, self._segments, key, joined) for part in parts]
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
            in_sessions = self._sessions.keep(rows, "place" in titles)
            found = in_sessions if key == "session" else map(views_of, rows)
        for views in found:
            self._add(views)
        if not named.any() and len(self._tables) > len(parts):
            warnings.warn(f"{name}: has no rows below its header", stacklevel=2)
        self.words = self.words.union(*(reader.words for reader in readers))
        self._note_abandons(
            name, titles | {"abandons" for p in parts if p.event == Event.UNSUBSCRIBED}
        )

        names = list(self._items.numbers)
        own = [names[number] for number in np.flatnonzero(named)]
        ids = zip(own, parts[0].table.ids("item", own), strict=True)
        self._items.ids |= {name: one for name, one in ids if one is not name}

    def _note_abandons(self, name: str, roles: set[str]) -> None:
        self._has_abandons_column &= "abandons" in roles
        self._records_abandons[bool({"outcome", "abandons"} & roles)] = name
        if len(self._records_abandons) > 1:
            raise InputError(
                f"{self._records_abandons[True]} can record abandonment, but "
                f"{self._records_abandons[False]} cannot, so together they would give too low a p; "
                "read them one at a time"
            )

    def _keys(self, views: Views) -> dict[str, Any]:
        return {
            "item": views.item,
            "place": np.clip(views.place + 1, 0, PLACES + 1),
            "segment": np.maximum(views.segment + 1, 0) * (not self._too_many_segments),
        }

    def _add_offers(self, views: Views, depth: Any = 0, after_select: Any = 0) -> None:
        """A row that is known to have been seen is at depth 0."""
        for sums in self._offers:
            more = {"depth": np.minimum(depth, _DEEPEST), "after_select": 1 * after_select}
            sums.add(self._keys(views) | more, views.counts)

    def _add(self, views: Views, *, is_weighed: bool = False) -> None:
        self._limit_segments()
        self._present[views.item] = True
        keys = self._keys(views) | {"period": self._period(views.time)}
        if not is_weighed:
            self._add_offers(views)
        self._by_item.add(keys["segment"], keys["item"], views.counts)
        self._by_place.add(keys["segment"], keys["place"], views.counts)
        self._places.add(keys, views.counts)
        if keys["period"].any():
            self._periods.add(keys, views.counts)

    def _limit_segments(self) -> None:
        try:
            limits.check_segments(len(self._items.numbers), len(self._segments.numbers))
        except InputError as error:
            self._segments.numbers.clear()
            if not self._too_many_segments:
                note = f"{self._tables[-1].name}: the segments are not used, since {error}"
                warnings.warn(note, stacklevel=2)
                for grid in self._by_item, self._by_place:
                    grid.drop_segments()
                for sums in self._places, self._periods, *self._offers:
                    sums.change("segment", np.zeros_like)
            self._too_many_segments = True

    def _period(self, time: Floats) -> Any:
        """Periods lie on both sides of the first time. They double until all times fit."""
        known, half = ~np.isnan(time), _PERIODS // 2
        if not known.any():
            return np.zeros(len(time), int)
        self._origin = time[known][0] if np.isnan(self._origin) else self._origin
        offset = np.where(known, time - self._origin, 0)
        doublings = max(0, int(np.frexp(np.abs(offset).max() / (half * self._width))[1]))
        if doublings:
            self._width *= 2.0**doublings
            self._periods.change(
                "period", lambda k: (k > 0) * ((k - half - 1) // 2 ** min(doublings, 8) + half + 1)
            )
        return known * (np.floor(offset / self._width).astype(int) + half + 1)

    def log(self) -> Log:
        """Count the sessions, and return the sums."""
        name, doubt = _name(self._tables), np.zeros(len(self._items.numbers))
        for views in self._sessions.seen(name, len(doubt)):
            self._add(views, is_weighed=self._sessions.are_offers)
            doubt += np.bincount(views.item, 1 - views.counts.sum(axis=0), len(doubt))
        for offered in (
            self._sessions.offered() if self._sessions.are_offers and self._offers else []
        ):
            self._present[offered[0].item] = True
            self._add_offers(*offered)
        present = np.flatnonzero(self._present)
        if not len(present):
            raise InputError(f"{name}: has no rows below its header")
        segments = [] if self._too_many_segments else list(self._segments.numbers)
        by_place = self._by_place.table(1 + len(segments), PLACES + 2)
        shift = 0 if by_place[:, 1].any() else 1  # A log may count its places from 0 or from 1.
        place_of = np.clip(np.arange(PLACES + 2) - shift, 0, PLACES)
        by_place = np.stack([by_place[:, place_of == k].sum(axis=1) for k in range(PLACES + 1)], 1)

        def cells(sums: Sums) -> Cells:
            keys, counts = sums.cells()
            keys["item"] = np.searchsorted(present, keys["item"])
            return Cells(keys | {k: place_of[keys[k]] for k in {"place"} & set(keys)}, counts)

        places, periods = cells(self._places), cells(self._periods)
        checked = np.searchsorted(present, min(self._places.items_kept, self._periods.items_kept))
        names = list(self._items.numbers)
        items = [names[number] for number in present]
        _note_lookalikes(name, "items", items)
        _note_lookalikes(name, "segments", segments)
        by_item = self._by_item.table(1 + len(segments), present[-1] + 1)[:, present]
        counts = by_item.sum(axis=0)
        fewest = max(counts.sum() - counts[:, SKIP].sum(), counts.sum(axis=1).max())
        return Log(
            name,
            {r: title for one in self._tables for r, title in one.titles.items() if "+" not in r},
            items,
            [self._items.ids.get(item, item) for item in items],
            segments,
            by_item,
            doubt[present],
            self._sessions.exits,
            self._sessions.spread[present],
            self._sessions.are_offers,
            by_place,
            places,
            periods,
            next(map(cells, self._offers), None),
            int(checked),
            self._sessions.count
            if self._sessions.are_offers
            else int(max(fewest, self._sessions.count)),
            counts[:, ABANDON].any() or self._has_abandons_column,
            "skip" in self.words,
        )


def _note_lookalikes(log: str, kind: str, names: list[str]) -> None:
    if pairs := lookalikes(names):
        first, more = " and ".join(map(shown, pairs[0])), len(pairs) - 1
        others = f" (the same for {more:,} more)" * bool(more)
        note = f"{log}: {first} count as two {kind}{others}; spell them alike if they are one"
        warnings.warn(note, stacklevel=2)


def _name(tables: Iterable[Table]) -> str:
    return ", ".join(dict.fromkeys(table.name for table in tables))


def _key(parts: list[Part]) -> str | None:
    """Events are joined within a session if all have one, and else by their user."""
    common = set.intersection(*map(keys_of, parts))
    if len(parts) > 1 and not common:
        raise InputError(
            f"{_name(part.table for part in parts)}: have no column of users in common; name it "
            f"with {flag('user')}"
        )
    events = (part.table for part in parts if part.rows is Rows.EVENTS and len(common) > 1)
    has_gaps = any("" in table.sample(table.places["session"]) for table in events)
    return "user" if has_gaps else min(common, default=None)
