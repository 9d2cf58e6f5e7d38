"""Named items and their counts, laid out as the board that policies read."""

from collections.abc import Iterable

import numpy as np

from sbors import checks
from sbors.errors import InputError
from sbors.files.log import OUTCOMES
from sbors.live.snapshot import Item, storable
from sbors.model.instance import check_max_length
from sbors.model.optimum import new_workspace
from sbors.policies.state import GUESS, NO, REVENUE, YES, new_board


class Shelf:
    """The items on offer, and the removed ones, whose feedback may still arrive."""

    def __init__(self, items: list[Item], stays: int, leaves: int, max_length: int | None) -> None:
        offered = [item for item in items if not item.removed]
        if len({item.name for item in items}) < len(items):
            raise InputError("an item is listed twice")
        if len(offered) > checks.MAX_ITEMS:
            raise InputError(f"a recommender holds at most {checks.MAX_ITEMS:,} items")
        self.max_length = check_max_length(max_length, len(offered))
        self.removed = {item.name: item for item in items if item.removed}
        self.names = [item.name for item in offered]
        self.places = {name: place for place, name in enumerate(self.names)}
        self.board = new_board([item.revenue for item in offered], len(offered))
        self.board[YES, : len(offered) + 1] += [*(item.selects for item in offered), stays]
        self.board[NO, : len(offered) + 1] += [*(item.skips for item in offered), leaves]
        self.board[GUESS, : len(offered)] = [float(item.guess) for item in offered]
        self.space = new_workspace(len(offered), self.max_length)

    def contents(self) -> tuple[list[Item], int, int]:
        """Return the items, the stays and the leaves, from which a shelf can be built again."""
        yes, no, guess, revenue = self.board[[YES, NO, GUESS, REVENUE]].tolist()
        items = [
            Item(
                name=name,
                revenue=revenue[place],
                selects=int(yes[place]) - 1,
                skips=int(no[place]) - 1,
                guess=storable(guess[place]),
                removed=False,
            )
            for place, name in enumerate(self.names)
        ]
        removed = [item.model_copy() for item in self.removed.values()]
        return items + removed, int(yes[len(items)]) - 1, int(no[len(items)]) - 1

    def revenue_of(self, available: Iterable[str]) -> np.ndarray:
        """Return the revenues with 0, which is never offered, for items that are not available."""
        if isinstance(available, str) or not isinstance(available, Iterable):
            raise InputError(f"available must be a list of items, not {checks.shown(available)}")
        places = [self.places[name] for name in available if self.is_offered(name)]
        revenue = np.zeros(self.board.shape[1])
        revenue[places] = self.board[REVENUE, places]
        return revenue

    def is_offered(self, name: object) -> bool:
        """Tell an item on offer from a removed one, and refuse any other."""
        if not isinstance(name, str) or not (name in self.places or name in self.removed):
            raise InputError(f"unknown item {checks.shown(name)}")
        return name in self.places

    def count(self, views: Iterable[tuple[str, str]]) -> None:
        """Add one user's views to the counts, if all of them are possible."""
        q = len(self.names)
        yes, no = self.board[YES], self.board[NO]
        for name, outcome in self._checked(views).items():
            if (place := self.places.get(name)) is not None:
                (yes if outcome == "select" else no)[place] += 1
            elif outcome == "select":
                self.removed[name].selects += 1
            else:
                self.removed[name].skips += 1
            if outcome != "select":
                (yes if outcome == "skip" else no)[q] += 1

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
