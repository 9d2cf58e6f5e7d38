"""Theorem 1: offer every item with a positive gain, in descending order of the score

θ = (r u − c p (1 − u)) / (1 − q (1 − u)) = gain / (1 − continuation probability).

The proof swaps two adjacent items. So it also holds if each item has its own p, and if the
continuation probability includes `leave` and `resume`.
"""

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, descending_order, where
from sbors.core.model.payoff import gain
from sbors.core.model.problem import Problem
from sbors.util.arrays import Positions


@jitable
def score(r: Real, u: Real, p: Real, c: float, leave: float, resume: float) -> Real:
    """Return an item's score: its gain divided by one minus its continuation probability.

    The denominator is multiplied out, so that a tiny u is not lost to rounding. If a skip never
    ends a visit, u is cancelled from the fraction, so that items with equal revenues tie exactly.
    A positive gain with a continuation probability of 1 gives an infinite score.
    """
    if leave == resume == 0:
        return where((p == 0.0) & (u > 0.0), r, gain(r, u, p, c) / (p + (1.0 - p) * u))
    stop = p + (1.0 - p) * leave  # the probability of abandoning or exiting after a skip
    theta = gain(r, u, p, c) / (stop + (1.0 - resume - stop) * u)
    return where((stop == 0.0) & (u > 0.0), r / (1.0 - resume), theta)


@jitable
def best_order(problem: Problem) -> Positions:
    """Return the optimal sequence without a cap on its length.

    Tied items earn the same in any order, but their order affects what a learner observes. Ties go
    to the higher preference, so that learning does not depend on the catalogue's row order.
    """
    r, u, p, c, _, _, leave, resume = problem
    theta = score(r, u, p, c, leave, resume)
    return descending_order(theta, u)[: np.sum(theta > 0)]
