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

Q_COLUMN = -1  # the index of q in a policy's counts and guesses, which list the items first


class Seen(NamedTuple):
    """The counts that a policy sees for one user, and the row of the sums that they come from."""

    counts: Any
    row: int  # 0 if the counts are those of all users, or s + 1 if they are those of segment s


@part
class Counts(NamedTuple):
    """The parameters of the Beta posteriors, as arrays over the items with q appended.

    q is learnt just like a preference. For q, `selects` counts the skips after which the
    user stayed (the paper's n_e), and `skips` counts the abandonments (n_a).
    """

    selects: Floats  # 1 + each item's selections; the last element is 1 + the number of stays
    skips: Floats  # 1 + each item's skips; the last element is 1 + the number of abandonments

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
