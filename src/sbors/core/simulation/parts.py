"""Building the components of the simulation loop: users, counts, learner and solver."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.jit import part
from sbors.compiled.stream import Stream
from sbors.core.counts.basic import Counting, new_counts
from sbors.core.learning.setting import Setting
from sbors.core.learning.state import MEMORY
from sbors.core.model.instance import Instance, cap_of, problem_of
from sbors.core.model.optimum import is_exact
from sbors.core.model.solver import Solver
from sbors.core.model.visit import Visit
from sbors.core.users.alike import alike
from sbors.core.users.interface import Traits, UserModel, Users, Visitor
from sbors.util.arrays import Positions


def traits_of(model: Instance | UserModel) -> Traits:
    """Return the numbers of segments and features in `model`, and whether its optimum is exact."""
    if isinstance(model, Instance):
        return Traits(exact=model.fatigue is None or is_exact(problem_of(model)))
    return getattr(model, "traits", Traits())


@part
class Batched(NamedTuple):
    """Counts whose updates reach the policy only after every `size` users, as in a bulk send."""

    published: Any  # the counts that the policy sees, as they were at the end of the last batch
    latest: Any
    size: int
    waiting: Positions  # one element: the number of users so far in the current batch

    def seen_for(self, user: Visitor) -> Any:
        return self.published.seen_for(user)

    def add(self, user: Visitor, visit: Visit) -> None:
        self.latest.add(user, visit)
        self.waiting[0] += 1
        if self.waiting[0] == self.size:
            self.waiting[0] = 0
            self.published.copy_from(self.latest)


def in_batches(new: Callable[[bool], Any], size: int) -> Any:
    """Return counts whose updates reach the policy only after every `size` users.

    `new(is_published)` creates empty counts. Its argument is True for the copy that policies read.
    """
    return new(True) if size == 1 else Batched(new(True), new(False), size, np.zeros(1, np.int64))


def users_of(model: Instance | UserModel) -> Users:
    """Return the object that generates the simulated users of a new run."""
    return alike(model) if isinstance(model, Instance) else model.users()


def new_parts(
    model: Instance | UserModel, setting: Setting, batch: int, stream: Stream
) -> tuple[Counting, Any, Solver]:
    """Return the counts, the learner and the solver for a new run."""
    items, traits = len(model.revenue), traits_of(model)
    cap = cap_of(model.max_length, items)
    lines, beliefs = setting.lines(cap), setting.first_beliefs()
    sums, clock = setting.zero_sums(traits, lines, items)

    def counting(is_published: bool) -> Any:
        if setting.is_plain:
            return new_counts(items)
        kept = sums.copy(), clock.copy(), beliefs if is_published else beliefs.copy()
        return setting.counting(kept, lines, np.arange(items), traits.features, cap)

    known, memories = (model.revenue, model.c, model.max_length), np.zeros((len(sums), MEMORY))
    learner, _ = setting.start(known, stream, lines, memories, beliefs)
    return in_batches(counting, batch), learner, setting.solver(learner.problem)
