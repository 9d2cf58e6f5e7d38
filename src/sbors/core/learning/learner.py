"""Running a policy: turning the counts into guesses of u and p for the solver."""

from typing import NamedTuple

import numpy as np

from sbors.compiled.bound import Bound, call
from sbors.compiled.fill import fill
from sbors.compiled.jit import jitable, part
from sbors.compiled.maths import Real, maximum, minimum
from sbors.compiled.padding import padded
from sbors.core.counts.basic import Q_COLUMN, Seen
from sbors.core.counts.patience import ITEM, PLACE
from sbors.core.learning.state import Platform
from sbors.core.model.problem import Problem
from sbors.util.arrays import Floats


@jitable
def clip(guess: Real) -> Real:
    return minimum(maximum(guess, 0.0), 1.0)


@jitable
def p_of(q: Real) -> Real:
    return 1.0 - clip(q)


@part
class Learner(NamedTuple):
    """A policy's compiled function for one round, with the arrays that receive its guesses."""

    step: Bound
    guesses: Floats  # the guesses of each u, then of any q per item or position, then the overall q
    patience: int
    problem: Problem

    def guess(self, seen: Seen, t: int) -> Problem:
        """Run the policy for round t. Return the solver's input, with the guessed u and p."""
        call(self.step, (seen, t))
        u, p, fatigue = self.problem.u, self.problem.p, self.problem.fatigue
        fill(u, clip, (self.guesses,))
        if self.patience == ITEM:
            fill(p, p_of, (self.guesses[len(u) :],))
        # The solver multiplies p by `fatigue`, so put each position's p there and leave p at 1.
        elif self.patience == PLACE:
            fill(fatigue, p_of, (self.guesses[len(u) :],))
        else:
            fill(p, p_of, (self.guesses[Q_COLUMN],))
        return self.problem


def new_learner(step: Bound, platform: Platform, patience: int) -> Learner:
    """Return a `Learner` that runs `step`, a compiled policy that is bound to `platform`."""
    r, guesses = platform.revenue, platform.guesses
    u, p = padded(np.ones(len(r))), padded(np.ones(len(r)))
    fatigue = padded(np.ones(len(guesses[len(r) : Q_COLUMN]) if patience == PLACE else 0))
    problem = Problem(r, u, p, platform.c, platform.max_length, fatigue)
    return Learner(step, guesses, patience, problem)
