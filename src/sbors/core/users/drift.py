"""Drifting preferences: the users cycle through several instances."""

from collections.abc import Iterable
from typing import NamedTuple

from sbors.compiled.jit import part
from sbors.compiled.rng import Rng
from sbors.core.model.instance import Instance
from sbors.core.users.alike import CascadeUser
from sbors.core.users.interface import NO_SEGMENT, Traits
from sbors.core.users.kinds import Kinds, OfKinds
from sbors.util import limits
from sbors.util.errors import InputError


@part
class DriftUsers(NamedTuple):
    """One run's users, who move on to the next set of preferences after `every` rounds."""

    kinds: Kinds
    every: int

    def next(self, t: int, rng: Rng) -> CascadeUser:
        return self.kinds.user((t - 1) // self.every % len(self.kinds.u), NO_SEGMENT)


class Drift(OfKinds):
    """Users whose u or p changes over time, by cycling through several instances.

    In each round, regret is measured against the optimum of the instance that is then in force.

    Args:
        instances: The instances to cycle through, kept as the attribute `instances`. All need the
            same items, revenues, `c` and `max_length`.
        every: The number of users after which the next instance takes over.
    """

    def __init__(self, instances: Iterable[Instance], every: int) -> None:
        if not isinstance(instances, Iterable):
            raise InputError(f"instances must be a list, not a {type(instances).__name__}")
        super().__init__({f"instances[{k}]": one for k, one in enumerate(instances)}, "instances")
        self.instances = self._kinds
        self.every = int(limits.ROUNDS.check("every", every))
        self.traits = Traits(exact=self._all_exact())

    def users(self) -> DriftUsers:
        return DriftUsers(self._solved(), self.every)
