"""The aggregated counts of a log, from which the estimates are computed."""

import warnings
from typing import Any, NamedTuple

import numpy as np

from sbors.advice.exits.fit import Exits
from sbors.logs.account import Account
from sbors.logs.sends import Sends
from sbors.util.arrays import Floats


class Cells(NamedTuple):
    """A sparse contingency table of outcome counts by variables such as the item and position.

    `keys` maps each variable's name to its value in each cell of the contingency table.
    Positions, segments and time periods are numbered from 1, and 0 means unknown.
    """

    keys: dict[str, Any]
    # Axis 0 is selections, stays, abandonments. Axis 1 is the cells, such as (item, position).
    counts: Floats

    def table(self, **sizes: int) -> Floats:
        """Return a dense array of the counts, with an axis per argument, such as `item=30`.

        An argument's value is the axis length. A last axis has selections, stays and abandonments.
        """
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
    # Counts by [segment, item, select/stay/abandon], with log rows weighted by P(the user saw it).
    by_item: Floats
    uncertain_views: (
        Floats  # per item: the sum of P(the user did not see the row) over the log's retained rows
    )
    exits: Exits
    # Per item: the relative error of u that is due to uncertainty in `leave` and `resume`.
    spread: Floats
    are_offers: bool
    by_place: Floats  # counts by [segment, position, select/stay/abandon]; index 0 means unknown
    places: Cells  # counts by item, position and segment
    periods: Cells  # counts by item, time period and segment
    # Counts of offered items, seen or not, by item, position, segment, depth, and whether the user
    # had already selected an item. This field is None unless the log was read with `offers=True`.
    offers: Cells | None
    # To limit memory, only this many items, from index 0, are counted by position and by period.
    checked_items: int
    users: int  # a lower bound on the number of visits in the log
    records_abandons: bool
    says_skip: bool
    sends: Sends
    # Abandonments per item as logged, before they are capped at the item's number of skips.
    abandons: Floats
    account: Account  # what became of each row of the log; filled only for a log of events

    def note(self, text: str) -> None:
        warnings.warn(f"{self.name}: {text}", stacklevel=3)

    @property
    def counts(self) -> Floats:
        """The selections, stays and abandonments over all segments, as [item, outcome]."""
        return self.by_item.sum(axis=0)
