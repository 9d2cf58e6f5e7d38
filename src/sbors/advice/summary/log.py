"""The aggregated counts of a log, from which the estimates are computed."""

import warnings
from typing import Any, NamedTuple

import numpy as np

from sbors.advice.exits.fit import Exits
from sbors.logs.account import Account
from sbors.logs.sends import Sends
from sbors.util.arrays import Floats


class Cells(NamedTuple):
    """Sparse outcome counts by several keys, such as item and segment.

    Positions, segments and time periods are numbered from 1, and 0 means unknown.
    """

    keys: dict[str, Any]
    counts: Floats  # [outcome, entry]; the outcomes are selections, stays and abandonments

    def table(self, **sizes: int) -> Floats:
        """Return dense counts over the keys in `sizes`, with the outcome as the last axis."""
        table = np.zeros((*sizes.values(), 3))
        np.add.at(table, tuple(self.keys[name] for name in sizes), self.counts.T)
        return table


class Log(NamedTuple):
    """The aggregated counts and the metadata of a log that has been read."""

    name: str
    titles: dict[str, str]  # role -> title of the chosen column
    items: list[str]  # item names, in order of first appearance
    ids: list[Any]  # each item's id: its name, or an integer if a DataFrame had integer ids
    segments: list[str]
    by_item: Floats  # [segment, item, outcome]; rows are weighted by P(the row was seen)
    uncertain_views: (
        Floats  # per item: the sum of 1 − P(seen) over the rows that may have been seen
    )
    exits: Exits
    spread: Floats  # per item: the relative uncertainty of u due to the intervals of the exits
    are_offers: bool
    by_place: Floats  # counts as [segment, position, outcome]
    places: Cells  # counts by item, position and segment
    periods: Cells  # counts by item, time period and segment
    # Unweighted counts by item, position, segment, skips since the last selection (`depth`) and
    # `after_select`. None unless the caller passed `offers=True`.
    offers: Cells | None
    checked_items: int  # `places` and `periods` cover only the first `checked_items` items
    users: int  # a lower bound on the number of visits, from the sessions or from the counts
    records_abandons: bool
    says_skip: bool
    sends: Sends
    abandons: Floats  # abandonments per item, uncapped; `by_item` caps them at the item's skips
    account: Account  # how each row was interpreted; empty except for a log of events

    def note(self, text: str) -> None:
        warnings.warn(f"{self.name}: {text}", stacklevel=3)

    @property
    def counts(self) -> Floats:
        """The selections, stays and abandonments over all segments, as [item, outcome]."""
        return self.by_item.sum(axis=0)
