"""Counts that the policy sees change only after every `size` users, as in a mail-out."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from sbors.arrays import Positions
from sbors.compiled.jit import part
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Visitor


@part
class Batched(NamedTuple):
    """The counts as they were at the end of the last batch, and as they are now."""

    published: Any  # any way of counting that has `copy_from`
    latest: Any
    size: int
    waiting: Positions  # one number: the users of this batch so far

    def seen_for(self, user: Visitor) -> Any:
        return self.published.seen_for(user)

    def add(self, user: Visitor, visit: Visit) -> None:
        self.latest.add(user, visit)
        self.waiting[0] += 1
        if self.waiting[0] == self.size:
            self.waiting[0] = 0
            self.published.copy_from(self.latest)


def in_batches(new: Callable[[bool], Any], size: int) -> Any:
    """Start counting in batches. `new(is_published)` starts a way of counting."""
    return new(True) if size == 1 else Batched(new(True), new(False), size, np.zeros(1, np.int64))
