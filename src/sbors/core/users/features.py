"""Users who differ by a vector of features x that the platform can see (Cao and Sun, 2019):

u_i = σ(x · preference_weights_i),    p = σ(x · p_weights).
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from sbors.compiled.fill import fill
from sbors.compiled.jit import jitable, part
from sbors.compiled.maths import sigmoid
from sbors.compiled.padding import padded
from sbors.compiled.rng import Rng, side_draw
from sbors.core.model.instance import cap_of, check_max_length, revenue_column
from sbors.core.model.labels import Id, align, check_names
from sbors.core.model.problem import Problem
from sbors.core.model.solver import Solver, new_solver
from sbors.core.users.alike import CascadeUser, one_off_user
from sbors.core.users.interface import Traits
from sbors.tables.table import is_frame
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.errors import InputError


@jitable
def logit(weights: Floats, x: Floats) -> float:
    total = 0.0
    for k in range(len(x)):
        total += weights[k] * x[k]
    return total


@part
class FeatureUsers(NamedTuple):
    """One run's users with features. Each user's features are a random row of the array `pool`."""

    preference_weights: Floats
    p_weights: Floats
    pool: Floats
    truth: Problem  # the current user's true u and p, overwritten in every round
    solver: Solver

    def next(self, t: int, rng: Rng) -> CascadeUser:
        x, u = self.pool[int(side_draw(rng) * len(self.pool))], self.truth.u
        for item in range(len(u)):
            u[item] = logit(self.preference_weights[item], x)
        fill(u, sigmoid, (u,))
        self.truth.p[:] = sigmoid(logit(self.p_weights, x))
        return one_off_user(self.truth, self.solver, x)


class Features:
    """Users with features. Regret is against each user's own optimum.

    Args:
        revenue: What each of the N items earns when it is selected.
        preference_weights: N rows of d logistic regression weights, one row for each item's u.
        p_weights: The d logistic regression weights for p.
        c: The cost of an abandonment.
        users: M rows of d features, from which users are drawn. An intercept is a column of ones.
        max_length: The most items that a sequence may hold.
        items: The items' names.
    """

    def __init__(
        self,
        revenue: ArrayLike,
        preference_weights: Any,
        p_weights: ArrayLike,
        c: float,
        users: ArrayLike,
        max_length: int | None = None,
        items: Iterable[Id] | None = None,
    ) -> None:
        # Match a DataFrame's rows of weights to the items' revenues by label.
        if is_frame(preference_weights):
            frame = preference_weights
            preference_weights = dict(zip(frame.index, frame.to_numpy(), strict=True))
        columns, items = align(
            {"revenue": revenue, "preference_weights": preference_weights}, items
        )
        revenue, preference_weights = columns.values()
        self.revenue = revenue_column(revenue)
        self.preference_weights = limits.FEATURE.array("preference_weights", preference_weights, 2)
        count, length = self.preference_weights.shape
        if count != len(self):
            raise InputError(
                f"revenue has {len(self)} values but preference_weights has {count} rows"
            )
        limits.check_features(count, length)
        self.p_weights = limits.FEATURE.array("p_weights", p_weights)
        self._pool = limits.FEATURE.array("users", users, 2)
        for name, row in ("p_weights", self.p_weights), ("a row of users", self._pool[0]):
            if len(row) != length:
                raise InputError(
                    f"{name} has {len(row)} numbers, but a row of preference_weights has {length}"
                )
        self.c = limits.MONEY.check("c", c)
        self.max_length = check_max_length(max_length, count)
        self.items = check_names(items, count)
        self.traits = Traits(features=length)

    def __len__(self) -> int:
        return len(self.revenue)

    def users(self) -> FeatureUsers:
        r, u, p = (padded(self.revenue) for _ in range(3))
        truth = Problem(r, u, p, self.c, cap_of(self.max_length, len(self)), np.zeros(0))
        return FeatureUsers(
            self.preference_weights, self.p_weights, self._pool, truth, new_solver(truth)
        )
