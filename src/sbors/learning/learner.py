"""A policy at work: step (a) of every algorithm, which turns the counts into a guess."""

from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.jit import jitable, part
from sbors.compiled.maths import Real, maximum, minimum
from sbors.compiled.pointers import call_step, reference_to
from sbors.counts.table import Counts, Q
from sbors.learning.state import Platform
from sbors.model.problem import Problem


@jitable
def clip(guess: Real) -> Real:
    """Make a guess a probability."""
    return minimum(maximum(guess, 0.0), 1.0)


@part
class Learner(NamedTuple):
    """A policy's compiled step, and what it works with."""

    step: Any  # the address of a function that writes a round's `platform.guesses`
    platform: Platform

    def guess(self, counts: Counts, t: int) -> Problem:
        """Return the problem as the policy sees it in round t: with u' and q' for u and q."""
        platform = self.platform
        call_step(self.step, reference_to(platform), counts, t)
        u = np.empty(len(platform.revenue))
        for item in range(len(u)):
            u[item] = clip(platform.guesses[item])
        p = 1.0 - clip(platform.guesses[Q])
        return Problem(platform.revenue, u, p, platform.c, platform.max_length, None)
