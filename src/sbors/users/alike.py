"""The paper's users: all have the same u and p."""

from typing import NamedTuple

from sbors.compiled.arrays import Positions
from sbors.compiled.jit import part
from sbors.compiled.rng import Rng
from sbors.model.instance import Instance, problem_of
from sbors.model.optimum import solve
from sbors.model.payoff import payoff
from sbors.model.problem import Problem
from sbors.model.visit import Visit, visit


@part
class CascadeUser(NamedTuple):
    """A user of Section 3, who reads from the top and selects, skips on or abandons."""

    truth: Problem
    best: Positions
    best_payoff: float

    def payoff(self, sequence: Positions) -> float:
        return payoff(self.truth, sequence)

    def visit(self, sequence: Positions, rng: Rng) -> Visit:
        return visit(self.truth, sequence, rng.random())


def cascade_user(instance: Instance) -> CascadeUser:
    """Return the user whom an instance describes."""
    truth = problem_of(instance)
    best = solve(truth)
    return CascadeUser(truth, best, float(payoff(truth, best)))


@part
class Alike(NamedTuple):
    """The same user in every round."""

    user: CascadeUser

    def next(self, t: int, rng: Rng) -> CascadeUser:
        return self.user
