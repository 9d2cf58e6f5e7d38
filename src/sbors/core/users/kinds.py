"""Several kinds of user who meet one catalogue. `Drift` and `Segments` are made of them."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.jit import part
from sbors.core.model.instance import Instance, habits_of, problem_of
from sbors.core.model.optimum import is_exact
from sbors.core.model.problem import Problem
from sbors.core.users.alike import CascadeUser, cascade_user
from sbors.util import limits
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError, shown


@part
class Kinds(NamedTuple):
    """A row for each kind. Rows of `fatigue` and of `best` are filled as far as their lengths."""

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
    """The part of a user model that holds its instances. `named` has them by how errors call them.

    They must agree in all that the platform knows. Their items may come in different orders.
    """

    def __init__(self, named: Mapping[str, object], what: str) -> None:
        instances = {name: _instance(name, value) for name, value in named.items()}
        if not instances:
            raise InputError(f"there must be one or more {what}")
        first_name, first = next(iter(instances.items()))
        limits.check_segments(len(first), len(instances), what)
        self._kinds = tuple(_like(first, first_name, one, name) for name, one in instances.items())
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
        return Kinds(*numbers, *_rows(fatigue), *exits, *_rows(best), np.array(payoffs))


def _rows(arrays: Any) -> tuple[Any, Positions]:
    """Lay arrays of several lengths into one table. Return it, and the lengths."""
    lengths = np.array([len(array) for array in arrays])
    table = np.zeros((len(arrays), lengths.max()), arrays[0].dtype)
    for row, array in zip(table, arrays, strict=True):
        row[: len(array)] = array
    return table, lengths


def _instance(name: str, value: object) -> Instance:
    if not isinstance(value, Instance):
        raise InputError(f"{name} must be an Instance, not {shown(value)}")
    return value


def _like(first: Instance, first_name: str, one: Instance, name: str) -> Instance:
    """Check an instance against the first, and put its items in the same order."""
    if one.items != first.items:
        places = {item: place for place, item in enumerate(one.items)}
        if odd := sorted(set(places).symmetric_difference(first.items), key=str):
            has, lacks = (name, first_name) if odd[0] in places else (first_name, name)
            item = shown(odd[0])
            raise InputError(f"{has} has the item {item}, but {lacks} does not; all need the same")
        order = [places[item] for item in first.items]
        numbers = one.revenue[order], one.preference[order], np.full(len(one), one.p)[order]
        one = Instance(*numbers, one.c, one.max_length, first.items, **habits_of(one))
    for place in np.flatnonzero(one.revenue != first.revenue):
        raise InputError(
            f"the revenue of {shown(one.items[place])} is {one.revenue[place]:.12g} in "
            f"{name}, but {first.revenue[place]:.12g} in {first_name}; it must be the same"
        )
    for key in "c", "max_length":
        if getattr(one, key) != getattr(first, key):
            raise InputError(
                f"{key} is {getattr(one, key)} in {name}, but {getattr(first, key)} in "
                f"{first_name}; it must be the same"
            )
    return one
