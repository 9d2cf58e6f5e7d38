"""What is kept of a log, once it has been read."""

import warnings
from typing import Any, NamedTuple

import numpy as np

from sbors.advice.exits.fit import Exits
from sbors.logs.account import Account
from sbors.logs.sends import Sends
from sbors.util.arrays import Floats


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
    checked_items: int  # how many of the first items `places` and `periods` hold
    users: int  # the sessions, or else the fewest users who could have made the log
    records_abandons: bool
    says_skip: bool
    sends: Sends
    abandons: Floats  # of each item. `by_item` has at most one for each skip.
    account: Account  # empty unless it is a log of events

    def note(self, text: str) -> None:
        warnings.warn(f"{self.name}: {text}", stacklevel=3)

    @property
    def counts(self) -> Floats:
        """The selects, stays and abandons of each item."""
        return self.by_item.sum(axis=0)
