"""The counts of the paper's Algorithm 1, and their update after a visit (its step (c))."""

from typing import Any, NamedTuple, Protocol

import numpy as np

from sbors.compiled.jit import part
from sbors.compiled.maths import PADDING
from sbors.compiled.padding import copy, padded
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Visitor
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util.arrays import Floats

Q_COLUMN = -1  # A policy's counts have one entry per item, and the entry for q comes last.


class Seen(NamedTuple):
    """The counts that a policy sees for one user, and the row of the sums that they come from."""

    counts: Any
    row: int  # the row of the sums; a policy also keeps a separate scratch array for each row


@part
class Counts(NamedTuple):
    """The Beta posteriors' parameters, with one entry for each item and a last one for q.

    q is learnt just like a preference. In its entry, `selects` counts the skips after which the
    user stayed (the paper's n_e), and `skips` counts the abandonments (n_a).
    """

    selects: Floats  # one entry per item with its selections, and a last entry with the stays
    skips: Floats  # one entry per item with its skips, and a last entry with the abandonments

    def seen_for(self, user: Visitor) -> Seen:
        return Seen(self, 0)

    def add(self, user: Visitor, visit: Visit) -> None:
        """Count a visit. Every view but the last was a skip after which the user stayed."""
        if visit.seen:
            for item in visit.offer[: visit.seen - 1]:
                self.skips[item] += 1
            self.selects[Q_COLUMN] += visit.seen - 1
            self.add_last_view(visit.offer[visit.seen - 1], visit.first_event())

    def add_last_view(self, item: int, outcome: int) -> None:
        if outcome == SELECT:
            self.selects[item] += 1
        else:
            self.skips[item] += 1
        if outcome == SKIP:
            self.selects[Q_COLUMN] += 1
        elif outcome == ABANDON:
            self.skips[Q_COLUMN] += 1

    def copy_from(self, other: "Counts") -> None:
        copy(other.selects, self.selects)
        copy(other.skips, self.skips)


def new_counts(items: int) -> Counts:
    """Return the counts before any visit: all are 1, which is a uniform prior."""
    return Counts(padded(np.ones(items + 1), PADDING), padded(np.ones(items + 1), PADDING))


class Counting(Protocol):
    """The interface through which the simulation loop reads and updates a learner's counts."""

    def seen_for(self, user: Visitor) -> Seen:
        """Return the counts from which the policy guesses for this user."""

    def add(self, user: Visitor, visit: Visit) -> None:
        """Add a visit to the counts."""
