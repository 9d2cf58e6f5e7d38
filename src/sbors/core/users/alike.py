"""Identical users, as in the paper. Unlike in the paper, p may vary by item and by position."""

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
    """A user of the paper's cascade model, who selects, skips or abandons at each item in order."""

    truth: Problem
    best: Positions
    best_payoff: float
    segment: int
    features: Floats

    def payoff(self, sequence: Positions) -> float:
        return apply(payoff, self.truth, (sequence,))

    def visit(self, sequence: Positions, rng: Rng, scratch: Positions) -> Visit:
        return apply(visit, self.truth, (sequence, rng.random(), scratch))


def cascade_user(instance: Instance) -> CascadeUser:
    """Return a user with the instance's u and p, together with that user's optimal sequence."""
    truth = problem_of(instance)
    best = solve(truth)
    return CascadeUser(truth, best, float(payoff(truth, best)), NO_SEGMENT, np.zeros(0))


@jitable
def one_off_user(truth: Problem, solver: Solver, features: Floats) -> CascadeUser:
    """Return a user for a single round, with the u and p of `truth` and their optimal sequence."""
    best, _ = solver.best_sequence(truth)
    return CascadeUser(truth, best, payoff(truth, best), NO_SEGMENT, features)


@part
class IdenticalUsers(NamedTuple):
    """A user model with the same user in every round.

    Each item's gain and continuation probability are precomputed.
    """

    truth: Problem
    best: Positions
    best_payoff: float
    segment: int
    features: Floats
    gains: Floats
    continuations: Floats

    def next(self, t: int, rng: Rng) -> "IdenticalUsers":
        return self

    def payoff(self, sequence: Positions) -> float:
        """Return the expected payoff, from precomputed gains unless there is `fatigue`."""
        if depends_on_place(self.truth):
            return payoff(self.truth, sequence)
        total, reach = 0.0, 1.0
        for item in sequence:
            total += reach * self.gains[item]
            reach *= self.continuations[item]
            if reach < NEGLIGIBLE:
                break
        return total

    def visit(self, sequence: Positions, rng: Rng, scratch: Positions) -> Visit:
        return apply(visit, self.truth, (sequence, rng.random(), scratch))


def alike(instance: Instance) -> IdenticalUsers:
    """Return a user model in which every user has the instance's u and p."""
    user = cascade_user(instance)
    r, u, p, c, _, _, leave, resume = user.truth
    return IdenticalUsers(*user, gain(r, u, p, c), continuation(u, p, leave, resume))
