"""Per-item statistics of sends, where a send is one row of a report or one day of a log."""

from typing import Any, NamedTuple, Self

import numpy as np

from sbors.util.arrays import Floats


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
        """Sum the sends by item. `item`, `selects` and `views` have one entry per send.

        In a catalogue that sbors wrote, one row merges several sends, and `pooled` is their number.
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
