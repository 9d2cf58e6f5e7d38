"""The base of `Drift` and `Segments`: several kinds of user, each with its own instance."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.jit import part
from sbors.core.model.instance import Instance, departures_of, problem_of
from sbors.core.model.optimum import is_exact
from sbors.core.model.problem import Problem
from sbors.core.users.alike import CascadeUser, cascade_user
from sbors.util import limits
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError, shown


@part
class Kinds(NamedTuple):
    """The parameters and optimal sequences of several instances, with one array row for each.

    The rows of `fatigue` and `best` (the optimal sequences) are padded with zeros. Their true
    lengths are in `fatigue_lengths` and `best_lengths`.
    """

    r: Floats
    u: Floats
    p: Floats
    c: float
    max_length: int
    fatigue: Floats
    fatigue_lengths: Positions
    leave: Floats
    resume: Floats
    best: Positions
    best_lengths: Positions
    best_payoffs: Floats

    def user(self, kind: int, segment: int) -> CascadeUser:
        fatigue = self.fatigue[kind, : self.fatigue_lengths[kind]]
        rest = self.c, self.max_length, fatigue, self.leave[kind], self.resume[kind]
        truth = Problem(self.r, self.u[kind], self.p[kind], *rest)
        best = self.best[kind, : self.best_lengths[kind]]
        return CascadeUser(truth, best, self.best_payoffs[kind], segment, self.r[:0])


class OfKinds:
    """The base class of user models that consist of several instances.

    `named` maps a name for error messages to each instance. All instances must have the same
    items, revenues, `c` and `max_length`, but may list the items in different orders.
    """

    def __init__(self, named: Mapping[str, object], what: str) -> None:
        instances = {name: _instance(name, value) for name, value in named.items()}
        if not instances:
            raise InputError(f"there must be one or more {what}")
        first_name, first = next(iter(instances.items()))
        limits.check_segments(len(first), len(instances), what)
        self._kinds = tuple(_aligned(first, first_name, x, name) for name, x in instances.items())
        self.revenue, self.c, self.max_length = first.revenue, first.c, first.max_length
        self.items = first.items

    def __len__(self) -> int:
        return len(self.revenue)

    def _all_exact(self) -> bool:
        return all(is_exact(problem_of(instance)) for instance in self._kinds)

    def _solved(self) -> Kinds:
        users = [cascade_user(instance) for instance in self._kinds]
        r, u, p, c, cap, fatigue, leave, resume = zip(*(user.truth for user in users), strict=True)
        best, payoffs = [user.best for user in users], [user.best_payoff for user in users]
        numbers = r[0], np.array(u), np.array(p), c[0], cap[0]
        exits = np.array(leave), np.array(resume)
        return Kinds(*numbers, *_stack(fatigue), *exits, *_stack(best), np.array(payoffs))


def _stack(arrays: Any) -> tuple[Any, Positions]:
    """Stack arrays of different lengths into a zero-padded table. Return it and the lengths."""
    lengths = np.array([len(array) for array in arrays])
    table = np.zeros((len(arrays), lengths.max()), arrays[0].dtype)
    for row, array in zip(table, arrays, strict=True):
        row[: len(array)] = array
    return table, lengths


def _instance(name: str, value: object) -> Instance:
    if not isinstance(value, Instance):
        raise InputError(f"{name} must be an Instance, not {shown(value)}")
    return value


def _aligned(first: Instance, first_name: str, other: Instance, name: str) -> Instance:
    """Return the instance `other` with its items in the order of the instance `first`.

    Raise InputError if the two differ in their items, revenues, `c` or `max_length`.
    """
    if other.items != first.items:
        indices = {item: index for index, item in enumerate(other.items)}
        if unshared := sorted(set(indices).symmetric_difference(first.items), key=str):
            has, lacks = (name, first_name) if unshared[0] in indices else (first_name, name)
            item = shown(unshared[0])
            raise InputError(f"{has} has the item {item}, but {lacks} does not; all need the same")
        order = [indices[item] for item in first.items]
        numbers = other.revenue[order], other.preference[order], np.full(len(other), other.p)[order]
        other = Instance(*numbers, other.c, other.max_length, first.items, **departures_of(other))
    for index in np.flatnonzero(other.revenue != first.revenue):
        raise InputError(
            f"the revenue of {shown(other.items[index])} is {other.revenue[index]:.12g} in "
            f"{name}, but {first.revenue[index]:.12g} in {first_name}; it must be the same"
        )
    for key in "c", "max_length":
        if getattr(other, key) != getattr(first, key):
            raise InputError(
                f"{key} is {getattr(other, key)} in {name}, but {getattr(first, key)} in "
                f"{first_name}; it must be the same"
            )
    return other
