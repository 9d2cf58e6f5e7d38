"""The counts of Algorithm 1, and their update in its step (c)."""

from typing import Any, NamedTuple, Protocol

import numpy as np

from sbors.compiled.jit import part
from sbors.compiled.maths import PADDING
from sbors.compiled.padding import copy, padded
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Visitor
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util.arrays import Floats

Q_COLUMN = -1  # the column of q, which follows those of the items


class Seen(NamedTuple):
    """What a policy gets to see for one user."""

    counts: Any
    row: int  # of the policy's memories; a segment that learns apart has its own


@part
class Counts(NamedTuple):
    """A column for each item, and one for q.

    q is learnt just as a preference is, from the skips after which users stayed (n_e) and those
    after which they left (n_a). So these stand in its column as its "selects" and "skips".
    """

    selects: Floats  # c_1, ..., c_N, n_e
    skips: Floats  # f_1, ..., f_N, n_a

    def seen_for(self, user: Visitor) -> Seen:
        return Seen(self, 0)

    def add(self, user: Visitor, visit: Visit) -> None:
        """Step (c). After each view but the last, the user skipped and stayed."""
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
    """Return the counts of a platform that has seen nothing: all are 1."""
    return Counts(padded(np.ones(items + 1), PADDING), padded(np.ones(items + 1), PADDING))


class Counting(Protocol):
    """What the loop asks of a way of counting."""

    def seen_for(self, user: Visitor) -> Seen:
        """The counts from which the policy guesses for this user."""

    def add(self, user: Visitor, visit: Visit) -> None:
        """Take note of a visit."""
