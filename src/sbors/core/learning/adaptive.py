"""Steps (a) and (b) for the kind of users that `adapt` has found."""

from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.bound import Bound
from sbors.compiled.fill import fill
from sbors.compiled.jit import part
from sbors.compiled.padding import padded
from sbors.core.adapt.state import OF_U, as_record_array
from sbors.core.adapt.table import PLACE_LINES
from sbors.core.counts.patience import PLACE
from sbors.core.counts.table import Seen
from sbors.core.learning.learner import Learner, clip
from sbors.core.model.problem import Problem, depends_on_place
from sbors.core.model.solver import Solver, new_solver
from sbors.util.arrays import Floats, Positions


@part
class AdaptiveLearner(NamedTuple):
    """A `Learner` whose patience, `leave` and `resume` are those that it believes in."""

    step: Bound
    guesses: Floats
    beliefs: Any  # an array of one record
    problem: Problem
    parameters: Floats  # the policy's; see `Platform`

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
    """For problems that may or may not depend on the place."""

    without_places: Solver
    with_places: Solver

    def best_sequence(self, problem: Problem) -> tuple[Positions, bool]:
        solver = self.with_places if depends_on_place(problem) else self.without_places
        return solver.best_sequence(problem)[0], True


def adapted(learner: Learner, beliefs: Floats, parameters: Floats) -> AdaptiveLearner:
    """Let a learner of the paper's users follow the beliefs of `adapt`."""
    problem = learner.problem
    by_place = problem._replace(
        fatigue=padded(np.ones(min(problem.max_length, len(problem.r), PLACE_LINES)))
    )
    return AdaptiveLearner(
        learner.step, learner.guesses, as_record_array(beliefs), by_place, parameters
    )


def either_solver(problem: Problem) -> EitherSolver:
    """Return the solver for an adaptive learner's problems."""
    return EitherSolver(new_solver(problem._replace(fatigue=np.zeros(0))), new_solver(problem))
