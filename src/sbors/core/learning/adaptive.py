"""Guessing and solving under the user model that `adapt` has estimated."""

from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.bound import Bound
from sbors.compiled.fill import fill
from sbors.compiled.jit import part
from sbors.compiled.padding import padded
from sbors.core.adapt.layout import PLACE_LINES
from sbors.core.adapt.state import OF_U, as_record_array
from sbors.core.counts.basic import Seen
from sbors.core.counts.patience import PLACE
from sbors.core.learning.learner import Learner, clip
from sbors.core.model.problem import Problem, depends_on_place
from sbors.core.model.solver import Solver, new_solver
from sbors.util.arrays import Floats, Positions


@part
class AdaptiveLearner(NamedTuple):
    """A `Learner` that takes `patience`, `leave` and `resume` from the estimates of `adapt`."""

    step: Bound
    guesses: Floats
    beliefs: Any  # the estimates from the last review, as a record array of length 1
    problem: Problem
    parameters: Floats  # the policy's parameters, then a flag: 1 if u's counts do not decay, else 0

    def guess(self, seen: Seen, t: int) -> Problem:
        r, u, p, c, cap, fatigue, _, _ = self.problem
        beliefs = self.beliefs[0]
        patience = int(beliefs.patience)
        self.parameters[-1] = beliefs.memory[OF_U] == 0
        if patience == PLACE:
            fill(p, clip, (1.0,))
        places = fatigue[: len(fatigue) if patience == PLACE else 0]
        problem = Problem(r, u, p, c, cap, places, beliefs.leave, beliefs.resume)
        return Learner(self.step, self.guesses, patience, problem).guess(seen, t)


@part
class EitherSolver(NamedTuple):
    """A pair of solvers: one for problems whose p depends on the position, one for the rest."""

    without_places: Solver
    with_places: Solver

    def best_sequence(self, problem: Problem) -> tuple[Positions, bool]:
        solver = self.with_places if depends_on_place(problem) else self.without_places
        return solver.best_sequence(problem)[0], True


def adapted(learner: Learner, beliefs: Floats, parameters: Floats) -> AdaptiveLearner:
    """Wrap a `Learner` so that it uses the current estimates of `adapt`."""
    problem = learner.problem
    by_place = problem._replace(
        fatigue=padded(np.ones(min(problem.max_length, len(problem.r), PLACE_LINES)))
    )
    return AdaptiveLearner(
        learner.step, learner.guesses, as_record_array(beliefs), by_place, parameters
    )


def either_solver(problem: Problem) -> EitherSolver:
    """Return a solver for `adapt`, which may switch between rounds to or from a p per position."""
    return EitherSolver(new_solver(problem._replace(fatigue=np.zeros(0))), new_solver(problem))
