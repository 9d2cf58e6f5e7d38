"""The paper's users: all have the same u and p. Here p may depend on the item and the place."""

from typing import NamedTuple

import numpy as np

from sbors.compiled.jit import jitable, part
from sbors.compiled.rng import Rng
from sbors.core.model.instance import Instance, problem_of
from sbors.core.model.optimum import solve
from sbors.core.model.payoff import NEGLIGIBLE, continuation, gain, payoff
from sbors.core.model.problem import Problem, apply, depends_on_place
from sbors.core.model.solver import Solver
from sbors.core.model.visit import Visit, visit
from sbors.core.users.interface import NO_SEGMENT
from sbors.util.arrays import Floats, Positions


@part
class CascadeUser(NamedTuple):
    """A user of Section 3, who reads from the top and selects, skips on or abandons."""

    truth: Problem
    best: Positions
    best_payoff: float
    segment: int
    features: Floats

    def payoff(self, sequence: Positions) -> float:
        return apply(payoff, self.truth, (sequence,))

    def visit(self, sequence: Positions, rng: Rng, room: Positions) -> Visit:
        return apply(visit, self.truth, (sequence, rng.random(), room))


def cascade_user(instance: Instance) -> CascadeUser:
    """Return the user whom an instance describes."""
    truth = problem_of(instance)
    best = solve(truth)
    return CascadeUser(truth, best, float(payoff(truth, best)), NO_SEGMENT, np.zeros(0))


@jitable
def passing_user(truth: Problem, solver: Solver, features: Floats) -> CascadeUser:
    """The same within the loop, for a user who is like no other."""
    best, _ = solver.best_sequence(truth)
    return CascadeUser(truth, best, payoff(truth, best), NO_SEGMENT, features)


@part
class Alike(NamedTuple):
    """The same `CascadeUser` in every round, so each item's gain and continuation are worked out once."""

    truth: Problem
    best: Positions
    best_payoff: float
    segment: int
    features: Floats
    gains: Floats
    continuations: Floats

    def next(self, t: int, rng: Rng) -> "Alike":
        return self

    def payoff(self, sequence: Positions) -> float:
        """`payoff.payoff`, from those tables unless p depends on the place."""
        if depends_on_place(self.truth):
            return payoff(self.truth, sequence)
        total, reach = 0.0, 1.0
        for item in sequence:
            total += reach * self.gains[item]
            reach *= self.continuations[item]
            if reach < NEGLIGIBLE:
                break
        return total

    def visit(self, sequence: Positions, rng: Rng, room: Positions) -> Visit:
        return apply(visit, self.truth, (sequence, rng.random(), room))


def alike(instance: Instance) -> Alike:
    """Return the users whom an instance describes."""
    user = cascade_user(instance)
    r, u, p, c, _, _, leave, resume = user.truth
    return Alike(*user, gain(r, u, p, c), continuation(u, p, leave, resume))
