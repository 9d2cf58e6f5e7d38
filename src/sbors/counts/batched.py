"""Counts that the policy sees change only after every `size` users, as in a mail-out."""

from typing import NamedTuple

import numpy as np

from sbors.compiled.arrays import Positions
from sbors.compiled.jit import part
from sbors.counts.table import Counts, new_counts
from sbors.model.visit import Visit
from sbors.users.interface import User


@part
class Batched(NamedTuple):
    """The counts as they were at the end of the last batch, and as they are now."""

    published: Counts
    latest: Counts
    size: int
    waiting: Positions  # one number: the users of this batch so far

    def seen_for(self, user: User) -> Counts:
        return self.published

    def add(self, user: User, visit: Visit) -> None:
        self.latest.add(user, visit)
        self.waiting[0] += 1
        if self.waiting[0] == self.size:
            self.waiting[0] = 0
            for column in range(len(self.latest.selects)):
                self.published.selects[column] = self.latest.selects[column]
                self.published.skips[column] = self.latest.skips[column]


def batched_counts(items: int, size: int) -> Batched:
    """Start counting in batches."""
    return Batched(new_counts(items), new_counts(items), size, np.zeros(1, np.int64))
