"""Grouping the rows of a report or a log into sends, and per-item statistics of the sends."""

from typing import Any, NamedTuple, Self

import numpy as np

from sbors.util.arrays import Floats, Positions


def send_numbers(item: Positions, day: Floats) -> Positions:
    """Group a report's rows into sends, and return each row's send number.

    A send is all of an item's rows on one day, and sends are numbered as they first appear. If an
    item has rows on just two adjacent days, those rows are one send that ran past midnight. A row
    whose day is NaN is a send of its own.
    """
    first, last = np.full((2, item.max(initial=0) + 1), np.nan)
    np.fmin.at(first, item, day)
    np.fmax.at(last, item, day)
    day = np.where((last - first <= 1)[item] & ~np.isnan(day), first[item], day)
    numbers: dict[tuple[int, float], int] = {}
    # NaN never equals NaN, so each row without a day gets a send number of its own.
    sends = zip(item.tolist(), day.tolist(), strict=True)
    return np.array([numbers.setdefault(send, len(numbers)) for send in sends], int)


class Sends(NamedTuple):
    """Per-item sums over sends, from which `variation` is estimated. Each array is by item."""

    count: Floats  # type: ignore[assignment]
    views: Floats
    squared_views: Floats
    selects: Floats
    squared_selects: Floats  # the sum over sends of selections² / views
    are_randomised: bool = False  # whether all items were shown to the same population of users

    @classmethod
    def of(cls, items: int, item: Any, selects: Floats, views: Floats, pooled: Any = 1) -> Self:
        """Sum the sends' counts by item. `item`, `selects` and `views` have one value per send.

        In a catalogue that sbors wrote, one value may total several sends. `pooled` says how many.
        """
        terms = views > 0, views, views**2 / pooled, selects, selects**2 / np.maximum(views, 1e-9)
        sums: Any = (np.bincount(item.astype(int), term, items) for term in terms)
        return cls(*sums)

    @property
    def effective(self) -> Floats:
        """Each item's effective number of equal-sized sends: (Σ views)² / Σ views², at least 1."""
        return np.maximum(self.views**2 / np.maximum(self.squared_views, 1e-9), 1)

    def of_items(self, numbers: Any) -> Self:
        return self._replace(**{name: getattr(self, name)[numbers] for name in self._fields[:5]})
