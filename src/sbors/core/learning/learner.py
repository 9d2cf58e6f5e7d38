"""A policy at work: step (a) of every algorithm, which turns the counts into a guess."""

from typing import NamedTuple

import numpy as np

from sbors.compiled.bound import Bound, call
from sbors.compiled.fill import fill
from sbors.compiled.jit import jitable, part
from sbors.compiled.maths import Real, maximum, minimum
from sbors.compiled.padding import padded
from sbors.core.counts.patience import ITEM, PLACE
from sbors.core.counts.table import Q_COLUMN, Seen
from sbors.core.learning.state import Platform
from sbors.core.model.problem import Problem
from sbors.util.arrays import Floats


@jitable
def clip(guess: Real) -> Real:
    """Make a guess a probability."""
    return minimum(maximum(guess, 0.0), 1.0)


@jitable
def p_of(q: Real) -> Real:
    return 1.0 - clip(q)


@part
class Learner(NamedTuple):
    """A policy's compiled step, and what it writes to."""

    step: Bound
    guesses: Floats  # one for each column of the counts: the u's, any own q's, and q
    patience: int
    problem: Problem

    def guess(self, seen: Seen, t: int) -> Problem:
        """Return the problem as the policy sees it in round t: with u' and q' for u and q."""
        call(self.step, (seen, t))
        u, p, fatigue = self.problem.u, self.problem.p, self.problem.fatigue
        fill(u, clip, (self.guesses,))
        if self.patience == ITEM:
            fill(p, p_of, (self.guesses[len(u) :],))
        elif self.patience == PLACE:  # p stays 1, and `fatigue` holds each place's whole chance.
            fill(fatigue, p_of, (self.guesses[len(u) :],))
        else:
            fill(p, p_of, (self.guesses[Q_COLUMN],))
        return self.problem


def new_learner(step: Bound, platform: Platform, patience: int) -> Learner:
    """Return the learner of a step that is bound to this platform."""
    r, guesses = platform.revenue, platform.guesses
    u, p = padded(np.ones(len(r))), padded(np.ones(len(r)))
    fatigue = padded(np.ones(len(guesses[len(r) : Q_COLUMN]) if patience == PLACE else 0))
    problem = Problem(r, u, p, platform.c, platform.max_length, fatigue)
    return Learner(step, guesses, patience, problem)
