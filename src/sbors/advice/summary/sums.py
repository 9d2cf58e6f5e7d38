"""Sums of selects, stays and abandons, by several keys."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from sbors.events.outcomes import SELECT
from sbors.logs.sends import Sends
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.limits import DAY

_WAITING = 50_000  # cells that may wait to be added up
_DAYS, _MOST_SENDS = 100_000, 100_000


class Grid:
    """A sum for every segment and every value of one other key. It grows as values appear."""

    def __init__(self) -> None:
        self.counts = np.zeros((3, 1, 1))  # [outcome, segment, key]

    def add(self, segment: Any, key: Any, counts: Floats) -> None:
        needed = np.array([3, segment.max() + 1, key.max() + 1])
        if (needed > self.counts.shape).any():
            more = np.maximum(needed - self.counts.shape, 0)
            self.counts = np.pad(self.counts, [(0, extra) for extra in more])
        cells = segment.astype(np.int64) * self.counts.shape[2] + key
        for table, row in zip(self.counts, counts, strict=True):
            np.add.at(table.reshape(-1), cells, row)

    def table(self, segments: int, keys: int) -> Floats:
        """Return the sums as [segment, key, outcome], at this size."""
        self.add(np.array([segments - 1]), np.array([keys - 1]), np.zeros((3, 1)))
        return np.moveaxis(self.counts, 0, -1)

    def drop_segments(self) -> None:
        self.counts = self.counts.sum(axis=1, keepdims=True)


class Sums:
    """A sum for each combination of keys that occurs. `sizes` gives each key's number of values.

    Past `most_cells`, only the items that appeared first are kept. That choice does not depend on
    their outcomes, so a test on them is still valid.
    """

    def __init__(self, sizes: Mapping[str, int], most_cells: int) -> None:
        self._sizes, self._most_cells = dict(sizes), most_cells
        self._keys: list[Any] = [np.zeros(0, np.int64)]
        self._counts: list[Floats] = [np.zeros((3, 0))]
        self.items_kept = sizes["item"]

    def add(self, keys: Mapping[str, Any], counts: Floats) -> None:
        """Add a column of counts for each row of the keys."""
        key = np.ravel_multi_index([keys[name] for name in self._sizes], list(self._sizes.values()))
        if self.items_kept < self._sizes["item"]:
            kept = keys["item"] < self.items_kept
            key, counts = key[kept], counts[:, kept]
        key, counts = _added_up(key, counts)
        self._keys.append(key)
        self._counts.append(counts)
        if sum(map(len, self._keys[1:])) > _WAITING:
            self._compact()

    def cells(self) -> tuple[dict[str, Any], Floats]:
        """Return the keys of each cell, and its column of counts."""
        self._compact()
        keys = np.unravel_index(self._keys[0], list(self._sizes.values()))
        return dict(zip(self._sizes, keys, strict=True)), self._counts[0]

    def change(self, name: str, new: Callable[[Any], Any]) -> None:
        """Give one key other values."""
        keys, counts = self.cells()
        self._keys, self._counts = [], []
        self.add(keys | {name: new(keys[name])}, counts)

    def _compact(self) -> None:
        key, counts = _added_up(np.concatenate(self._keys), np.concatenate(self._counts, axis=1))
        if len(key) > self._most_cells:
            items = np.unravel_index(key, list(self._sizes.values()))[0]
            self.items_kept = max(1, int(np.sort(items)[self._most_cells * 4 // 5]))
            key, counts = key[items < self.items_kept], counts[:, items < self.items_kept]
        self._keys, self._counts = [key], [counts]


def _added_up(key: Any, counts: Floats) -> tuple[Any, Floats]:
    cells, keys = pd.factorize(key)
    return keys, np.array([np.bincount(cells, row, len(keys)) for row in counts], float)


class SendSums:
    """A send is an item's rows of one day. Without times, a row of totals is one."""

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
        days = pd.Series(keys["day"]).groupby(keys["item"])
        is_once = days.transform("max") - days.transform("min") <= 1  # It may run past midnight.
        key, counts = _added_up(keys["item"] * _DAYS + np.where(is_once, 0, keys["day"]), counts)
        by_day = Sends.of(limits.MAX_ITEMS, key // _DAYS, counts[SELECT], counts.sum(axis=0))
        return Sends(*(self._of_rows + by_day[:5]))
