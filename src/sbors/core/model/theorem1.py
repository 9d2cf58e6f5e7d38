"""Theorem 1: offer every item whose view gains something, in falling order of the score

θ = (r u − c p (1 − u)) / (1 − q (1 − u)).

That is gain / (1 − continuation). The proof swaps two neighbours, so it stands as it is if each item has a
p of its own, and with `leave` and `resume` in the continuation.
"""

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, falling_order, where
from sbors.core.model.payoff import gain
from sbors.core.model.problem import Problem
from sbors.util.arrays import Positions


@jitable
def score(r: Real, u: Real, p: Real, c: float, leave: float, resume: float) -> Real:
    """θ. Its denominator is multiplied out, so that a tiny u is not rounded away.

    If no skip ends a visit, u cancels out. It is cancelled here too, so that items with equal
    revenues tie exactly. An item after which everybody goes on has an infinite score.
    """
    if leave == resume == 0:
        return where((p == 0.0) & (u > 0.0), r, gain(r, u, p, c) / (p + (1.0 - p) * u))
    stop = p + (1.0 - p) * leave  # the chance of stopping after a skip
    theta = gain(r, u, p, c) / (stop + (1.0 - resume - stop) * u)
    return where((stop == 0.0) & (u > 0.0), r / (1.0 - resume), theta)


@jitable
def best_order(problem: Problem) -> Positions:
    """The optimal sequence if its length is free.

    Tied items earn the same in any order, but the order decides what a learner gets to see. The
    higher preference goes first, so that the order of a catalogue's rows does not decide that.
    """
    r, u, p, c, _, _, leave, resume = problem
    theta = score(r, u, p, c, leave, resume)
    return falling_order(theta, u)[: np.sum(theta > 0)]
