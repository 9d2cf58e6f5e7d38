"""A recommender's named items, with their counts and what the policy keeps for each."""

from collections.abc import Callable, Iterable

import numpy as np

from sbors import checks
from sbors.compiled.arrays import Floats, padded
from sbors.counts.table import Q, new_counts
from sbors.errors import InputError
from sbors.files.log import OUTCOMES
from sbors.learning.learner import Learner
from sbors.live.snapshot import Item, storable
from sbors.model.visit import ABANDON, SELECT, SKIP

_CODES = {"select": SELECT, "skip": SKIP, "abandon": ABANDON}


class LiveItems:
    """The items on offer, and the removed ones, whose feedback may still arrive.

    `start` sets the policy to work on a list of revenues.
    """

    def __init__(
        self, items: list[Item], stays: int, leaves: int, start: Callable[[list[float]], Learner]
    ) -> None:
        offered = [item for item in items if not item.removed]
        if len({item.name for item in items}) < len(items):
            raise InputError("an item is listed twice")
        if len(offered) > checks.MAX_ITEMS:
            raise InputError(f"a recommender holds at most {checks.MAX_ITEMS:,} items")
        self.removed = {item.name: item for item in items if item.removed}
        self.names = [item.name for item in offered]
        self.places = {name: place for place, name in enumerate(self.names)}

        self.counts = new_counts(len(offered))
        self.counts.selects[:] += [*(item.selects for item in offered), stays]
        self.counts.skips[:] += [*(item.skips for item in offered), leaves]
        self.learner = start([item.revenue for item in offered])
        platform = self.learner.platform
        platform.guesses[:Q] = [float(item.guess) for item in offered]
        for place, item in enumerate(offered):
            if item.memory:
                platform.item_memory[place] = [float(number) for number in item.memory]

    def contents(self) -> tuple[list[Item], int, int]:
        """Return the items, the stays and the leaves, from which all can be built again."""
        platform = self.learner.platform
        selects, skips = ((row - 1).astype(int).tolist() for row in self.counts)
        columns = platform.revenue, platform.guesses, platform.item_memory
        revenue, guesses, memory = (column.tolist() for column in columns)
        items = [
            Item(
                name=name,
                revenue=revenue[place],
                selects=selects[place],
                skips=skips[place],
                guess=storable(guesses[place]),
                removed=False,
                memory=[storable(number) for number in memory[place]],
            )
            for place, name in enumerate(self.names)
        ]
        removed = [item.model_copy() for item in self.removed.values()]
        return items + removed, selects[Q], skips[Q]

    def revenue_of(self, available: Iterable[str]) -> Floats:
        """Return the revenues with 0, which is never offered, for items that are not available."""
        if isinstance(available, str) or not isinstance(available, Iterable):
            raise InputError(f"available must be a list of items, not {checks.shown(available)}")
        places = [self.places[name] for name in available if self.is_offered(name)]
        revenue = padded(np.zeros(len(self.names)))
        revenue[places] = self.learner.platform.revenue[places]
        return revenue

    def is_offered(self, name: object) -> bool:
        """Tell an item on offer from a removed one, and refuse any other."""
        if not isinstance(name, str) or not (name in self.places or name in self.removed):
            raise InputError(f"unknown item {checks.shown(name)}")
        return name in self.places

    def count(self, views: Iterable[tuple[str, str]]) -> None:
        """Add one user's views to the counts, if all of them are possible."""
        for name, word in self._checked(views).items():
            outcome = _CODES[word]
            if name in self.places:
                self.counts.add_view(self.places[name], outcome)
            else:
                self.removed[name].selects += outcome == SELECT
                self.removed[name].skips += outcome != SELECT
                self.counts.add_patience(outcome)

    def _checked(self, views: Iterable[tuple[str, str]]) -> dict[str, str]:
        if isinstance(views, str) or not isinstance(views, Iterable):
            raise InputError(f"views must be a list of (item, outcome), not {checks.shown(views)}")
        outcomes: dict[str, str] = {}
        last = "skip"
        for view in views:
            if not isinstance(view, tuple | list) or len(view) != 2:
                raise InputError(f"a view must be (item, outcome), not {checks.shown(view)}")
            name, outcome = view
            self.is_offered(name)
            if outcome not in OUTCOMES:
                raise InputError(checks.unknown("outcome", outcome, OUTCOMES))
            if last != "skip":
                raise InputError(f"{name!r} is viewed after {last!r}, which ends a user's visit")
            if name in outcomes:
                raise InputError(f"{name!r} is viewed twice in one visit")
            outcomes[name] = last = outcome
        return outcomes


def new_item(name: object, revenue: object) -> Item:
    """Check a name and a revenue, and return an item that nobody has seen."""
    if not isinstance(name, str) or not name:
        raise InputError(f"an item's name must be text, not {checks.shown(name)}")
    amount = checks.MONEY.check(f"the revenue of {name!r}", revenue)
    return Item(name=str(name), revenue=amount, selects=0, skips=0, guess=1.0, removed=False)
