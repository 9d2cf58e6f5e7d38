"""How the counts behind a catalogue are spread over *sends*: rows of a report, or days of a log."""

from typing import Any, NamedTuple, Self

import numpy as np

from sbors.util.arrays import Floats


class Sends(NamedTuple):
    """For each item, sums over its sends. They are all that `advice/variation.py` needs."""

    count: Floats  # type: ignore[assignment]
    views: Floats
    squared_views: Floats
    selects: Floats
    squared_selects: Floats  # each over its views
    are_randomised: bool = False  # whether all items met the same users

    @classmethod
    def of(cls, items: int, item: Any, selects: Floats, views: Floats, pooled: Any = 1) -> Self:
        """Add up sends, of which each has an item's number, its selects and its views.

        A row of a catalogue that sbors wrote has `pooled` so many sends.
        """
        terms = views > 0, views, views**2 / pooled, selects, selects**2 / np.maximum(views, 1e-9)
        sums: Any = (np.bincount(item.astype(int), term, items) for term in terms)
        return cls(*sums)

    @property
    def effective(self) -> Floats:
        """How many sends of one size would tell as much."""
        return np.maximum(self.views**2 / np.maximum(self.squared_views, 1e-9), 1)

    def of_items(self, numbers: Any) -> Self:
        return self._replace(**{name: getattr(self, name)[numbers] for name in self._fields[:5]})
