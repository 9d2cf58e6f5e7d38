"""Accumulators for counts of selections, stays and abandonments, grouped by several keys."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from sbors.events.outcomes import SELECT
from sbors.logs.sends import Sends, send_numbers
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.limits import DAY

# A sparse contingency table merges its duplicate cells once it has buffered over this many cells.
_MAX_BUFFERED = 50_000
_DAYS, _MOST_SENDS = 100_000, 100_000


class Grid:
    """A dense, growing array of outcome counts by segment and by either item or position."""

    def __init__(self) -> None:
        self.counts = np.zeros((3, 1, 1))  # axes: select/stay/abandon, segment, item or position

    def add(self, segment: Any, key: Any, counts: Floats) -> None:
        needed = np.array([3, segment.max() + 1, key.max() + 1])
        if (needed > self.counts.shape).any():
            more = np.maximum(needed - self.counts.shape, 0)
            self.counts = np.pad(self.counts, [(0, extra) for extra in more])
        cells = segment.astype(np.int64) * self.counts.shape[2] + key
        for table, row in zip(self.counts, counts, strict=True):
            np.add.at(table.reshape(-1), cells, row)

    def table(self, segments: int, keys: int) -> Floats:
        """Return the counts as [segment, item or position, outcome], padded with zeros.

        `segments` and `keys` are the lengths of the first two axes.
        """
        self.add(np.array([segments - 1]), np.array([keys - 1]), np.zeros((3, 1)))
        return np.moveaxis(self.counts, 0, -1)

    def drop_segments(self) -> None:
        self.counts = self.counts.sum(axis=1, keepdims=True)


class Sums:
    """Accumulates a sparse contingency table of outcomes by variables such as item and position.

    `sizes` gives each variable's number of possible values. If more than `most_cells` combinations
    of values occur, only the items that appeared first in the log are kept. Which items are dropped
    does not depend on the outcomes, so statistical tests on the kept items stay unbiased.
    """

    def __init__(self, sizes: Mapping[str, int], most_cells: int) -> None:
        self._sizes, self._most_cells = dict(sizes), most_cells
        self._keys: list[Any] = [np.zeros(0, np.int64)]
        self._counts: list[Floats] = [np.zeros((3, 0))]
        self.items_kept = sizes["item"]

    def add(self, keys: Mapping[str, Any], counts: Floats) -> None:
        """Add log rows, whose `counts` are indexed by [select/stay/abandon, log row].

        `keys` maps each grouping variable, such as "item", to its value in each log row.
        """
        key = np.ravel_multi_index([keys[name] for name in self._sizes], list(self._sizes.values()))
        if self.items_kept < self._sizes["item"]:
            kept = keys["item"] < self.items_kept
            key, counts = key[kept], counts[:, kept]
        key, counts = _sum_by_key(key, counts)
        self._keys.append(key)
        self._counts.append(counts)
        if sum(map(len, self._keys[1:])) > _MAX_BUFFERED:
            self._compact()

    def cells(self) -> tuple[dict[str, Any], Floats]:
        """Return the non-empty cells of the contingency table, as ({variable: values}, counts).

        A variable, such as "item", has one value per cell. `counts` has a column for each cell, and
        three rows: the selections, the stays and the abandonments.
        """
        self._compact()
        keys = np.unravel_index(self._keys[0], list(self._sizes.values()))
        return dict(zip(self._sizes, keys, strict=True)), self._counts[0]

    def change(self, name: str, new: Callable[[Any], Any]) -> None:
        """Replace each value x of the grouping variable `name`, such as "item", by `new(x)`.

        Counts that then agree in all grouping variables are added together.
        """
        keys, counts = self.cells()
        self._keys, self._counts = [], []
        self.add(keys | {name: new(keys[name])}, counts)

    def _compact(self) -> None:
        key, counts = _sum_by_key(np.concatenate(self._keys), np.concatenate(self._counts, axis=1))
        if len(key) > self._most_cells:
            items = np.unravel_index(key, list(self._sizes.values()))[0]
            self.items_kept = max(1, int(np.sort(items)[self._most_cells * 4 // 5]))
            key, counts = key[items < self.items_kept], counts[:, items < self.items_kept]
        self._keys, self._counts = [key], [counts]


def _sum_by_key(key: Any, counts: Floats) -> tuple[Any, Floats]:
    cells, keys = pd.factorize(key)
    return keys, np.array([np.bincount(cells, row, len(keys)) for row in counts], float)


class SendSums:
    """Accumulates each item's counts by day, so that the days can later be grouped into sends."""

    def __init__(self) -> None:
        self._of_rows = np.zeros((5, limits.MAX_ITEMS))
        self._days = Sums({"item": limits.MAX_ITEMS, "day": _DAYS}, _MOST_SENDS)

    def add(self, item: Any, counts: Floats, time: Floats, *, are_totals: bool) -> None:
        if are_totals and np.isnan(time).all():
            size = item.max() + 1
            self._of_rows[:, :size] += Sends.of(size, item, counts[SELECT], counts.sum(axis=0))[:5]
        elif not np.isnan(time).all():
            day = (np.nan_to_num(time) // DAY % _DAYS).astype(int)
            self._days.add({"item": item, "day": day}, counts)

    def sends(self) -> Sends:
        keys, counts = self._days.cells()
        send = send_numbers(keys["item"], keys["day"].astype(float))
        _, first_rows = np.unique(send, return_index=True)
        _, sums = _sum_by_key(send, counts)
        by_day = Sends.of(limits.MAX_ITEMS, keys["item"][first_rows], sums[SELECT], sums.sum(0))
        return Sends(*(self._of_rows + by_day[:5]))
