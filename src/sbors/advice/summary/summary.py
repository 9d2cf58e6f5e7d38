"""Aggregating a log's views by item, position, time period and segment, in bounded memory."""

import sys
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np

from sbors.advice.summary.log import Cells, Log
from sbors.advice.summary.sessions import Sessions
from sbors.advice.summary.sums import Grid, SendSums, Sums
from sbors.events.outcomes import ABANDON, SKIP
from sbors.logs.account import Account
from sbors.logs.codes import Names
from sbors.logs.rows import Views
from sbors.tables.table import Table
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.errors import InputError, shown
from sbors.util.names import lookalikes

LAST_PLACE = 100  # Later positions in a sequence are counted as this position.
_PERIODS, _DEEPEST = 64, 100
_CELLS_FOR_CHECKS = 100_000


class Summary:
    """The running sums of a log that is being read. `items` and `segments` map names to indices."""

    def __init__(self, tables: list[Table], sessions: Sessions, offers: bool) -> None:
        self.tables, self.sessions = tables, sessions
        self.items, self.segments, self.account = Names(), Names(), Account()
        item, segment = {"item": limits.MAX_ITEMS}, {"segment": limits.MAX_SEGMENTS + 1}
        place, period = {"place": LAST_PLACE + 2}, {"period": _PERIODS + 1}
        self._by_item, self._by_place, self._sends = Grid(), Grid(), SendSums()
        # Whether each item has a data row (a repeated header line can be mistaken for an item).
        self._present = np.zeros(limits.MAX_ITEMS, bool)
        self._places = Sums(item | place | segment, _CELLS_FOR_CHECKS)
        self._periods = Sums(item | period | segment, _CELLS_FOR_CHECKS)
        depth = {"depth": _DEEPEST + 1, "after_select": 2}
        self._offers = [Sums(item | place | segment | depth, sys.maxsize)] if offers else []
        # Times are put in equal bins around the log's first time. The bin width grows as needed.
        self._origin, self._width = np.nan, 2.0**-10
        # Maps True to the name of a table that can record abandonments, False to one that cannot.
        self._records_abandons: dict[bool, str] = {}
        self._has_abandons_column, self._too_many_segments = True, False
        self.words: set[str] = set()  # the distinct values seen in outcome columns

    def note_abandons(self, name: str, roles: set[str]) -> None:
        """Record whether the table `name` has a column that can hold abandonments.

        Raise an InputError if some of the log's tables have such a column and others do not.
        """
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
            "place": np.clip(views.place + 1, 0, LAST_PLACE + 1),
            "segment": np.maximum(views.segment + 1, 0) * (not self._too_many_segments),
        }

    def _add_offers(self, views: Views, depth: Any = 0, after_select: Any = 0) -> None:
        """Add log rows to the counts by depth, if those are kept. Without `depth`, it is 0."""
        for sums in self._offers:
            more = {"depth": np.minimum(depth, _DEEPEST), "after_select": 1 * after_select}
            sums.add(self._keys(views) | more, views.counts)

    def add(self, views: Views, *, is_weighted: bool = False, are_totals: bool = False) -> None:
        """Add a batch of log rows to the running counts.

        `is_weighted` says that the counts are weighted by the probability that each row was seen.
        """
        self._limit_segments()
        self._present[views.item] = True
        keys = self._keys(views) | {"period": self._period(views.time)}
        if not is_weighted:
            self._add_offers(views)
        self._by_item.add(keys["segment"], keys["item"], views.counts)
        self._by_place.add(keys["segment"], keys["place"], views.counts)
        self._places.add(keys, views.counts)
        # A report's row counts as a whole send only if it is not for one segment or one position.
        is_split = keys["segment"].any() or keys["place"].any()
        are_sends = are_totals and not is_split
        self._sends.add(views.item, views.counts, views.time, are_totals=are_sends)
        if keys["period"].any():
            self._periods.add(keys, views.counts)

    def _limit_segments(self) -> None:
        try:
            limits.check_segments(len(self.items.numbers), len(self.segments.numbers))
        except InputError as error:
            self.segments.numbers.clear()
            if not self._too_many_segments:
                note = f"{self.tables[-1].name}: the segments are not used, since {error}"
                warnings.warn(note, stacklevel=2)
                for grid in self._by_item, self._by_place:
                    grid.drop_segments()
                for sums in self._places, self._periods, *self._offers:
                    sums.change("segment", np.zeros_like)
            self._too_many_segments = True

    def _period(self, time: Floats) -> Any:
        """Assign each time to a bin, and return the bin numbers from 1, or 0 for a missing time.

        There are `_PERIODS` bins of equal width, centred on the first time in the log. If a time
        falls outside them, the width doubles and adjacent bins merge until all times fit.
        """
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
        """Add the sessions that were buffered during reading to the counts, and return a `Log`."""
        name, uncertain_views = name_of(self.tables), np.zeros(len(self.items.numbers))
        for views in self.sessions.seen(name, len(uncertain_views)):
            self.add(views, is_weighted=self.sessions.are_offers)
            uncertain_views += np.bincount(
                views.item, 1 - views.counts.sum(axis=0), len(uncertain_views)
            )
        for offered in self.sessions.offered() if self.sessions.are_offers and self._offers else []:
            self._present[offered[0].item] = True
            self._add_offers(*offered)
        present = np.flatnonzero(self._present)
        if not len(present):
            left_out = self.account.summary or any(table.conditions for table in self.tables)
            cause = "no row that counts as a view" if left_out else "no rows below its header"
            advice = "; check --where" * any(table.conditions for table in self.tables)
            raise InputError(f"{name}: has {cause}{advice}")
        segments = [] if self._too_many_segments else list(self.segments.numbers)
        by_place = self._by_place.table(1 + len(segments), LAST_PLACE + 2)
        # Make positions 1-based, whether the log numbers them from 0 or from 1.
        shift = 0 if by_place[:, 1].any() else 1
        place_of = np.clip(np.arange(LAST_PLACE + 2) - shift, 0, LAST_PLACE)
        merged = [by_place[:, place_of == k].sum(axis=1) for k in range(LAST_PLACE + 1)]
        by_place = np.stack(merged, 1)

        def cells(sums: Sums) -> Cells:
            keys, counts = sums.cells()
            counts = counts if sums in self._offers else _clip_stays(counts.T[None])[0].T
            keys["item"] = np.searchsorted(present, keys["item"])
            return Cells(keys | {k: place_of[keys[k]] for k in {"place"} & set(keys)}, counts)

        places, periods = cells(self._places), cells(self._periods)
        checked = np.searchsorted(present, min(self._places.items_kept, self._periods.items_kept))
        names = list(self.items.numbers)
        items = [names[number] for number in present]
        _note_lookalikes(name, "items", items)
        _note_lookalikes(name, "segments", segments)
        by_item = self._by_item.table(1 + len(segments), present[-1] + 1)[:, present]
        abandons, by_item = by_item[..., ABANDON].sum(axis=0), _clip_stays(by_item)
        counts = by_item.sum(axis=0)
        min_visits = max(counts.sum() - counts[:, SKIP].sum(), counts.sum(axis=1).max())
        # If sessions average more than one view, assume that all items went to the same population.
        share_users = counts.sum() > self.sessions.count > 0
        are_randomised = bool(share_users) or all(table.is_store for table in self.tables)
        return Log(
            name,
            {
                r: title
                for table in self.tables
                for r, title in table.titles.items()
                if "+" not in r
            },
            items,
            [self.items.ids.get(item, item) for item in items],
            segments,
            by_item,
            uncertain_views[present],
            self.sessions.exits,
            self.sessions.spread[present],
            self.sessions.are_offers,
            _clip_stays(by_place),
            places,
            periods,
            next(map(cells, self._offers), None),
            int(checked),
            int(max(self.sessions.count, 0 if self.sessions.are_offers else min_visits)),
            counts[:, ABANDON].any() or self._has_abandons_column,
            "skip" in self.words,
            self._sends.sends().of_items(present)._replace(are_randomised=are_randomised),
            abandons,
            self.account,
        )


def _clip_stays(table: Floats) -> Floats:
    """Return a copy of the counts in which no number of stays is negative.

    The axes are [segment, item or position, outcome]. Stays can be negative if a selection is
    reported in another row than its view, or if a view has both a selection and an abandonment. To
    preserve the total views, a negative count is moved to the segment with the most stays. If that
    segment's stays then turn negative, its abandonments are reduced instead.
    """
    if (table[..., SKIP] >= 0).all():
        return table
    table, keys = table.copy(), np.arange(table.shape[1])
    lacking = np.minimum(table[..., SKIP], 0)
    table[..., SKIP] -= lacking
    table[table[..., SKIP].argmax(axis=0), keys, SKIP] += lacking.sum(axis=0)
    table[..., ABANDON] += np.minimum(table[..., SKIP], 0)
    return np.maximum(table, 0)


def _note_lookalikes(log: str, kind: str, names: list[str]) -> None:
    if pairs := lookalikes(names):
        first, more = " and ".join(map(shown, pairs[0])), len(pairs) - 1
        others = f" (the same for {more:,} more)" * bool(more)
        note = f"{log}: {first} count as two {kind}{others}; spell them alike if they are one"
        warnings.warn(note, stacklevel=2)


def name_of(tables: Iterable[Table]) -> str:
    return ", ".join(dict.fromkeys(table.name for table in tables))
