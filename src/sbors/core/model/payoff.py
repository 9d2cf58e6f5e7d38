"""The expected payoff of a sequence: E[U(S; u, q)] = Σ p_i(S) r_i − c p_a(S), from Section 3.

Collecting the terms by position gives the form used here:

    E[U] = Σ (probability that the user reaches the item) × (the item's gain).
"""

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, where
from sbors.core.model.problem import Problem, p_at
from sbors.util.arrays import Floats, Positions

# Positions reached with a lower probability than this add nothing to a payoff in float64.
NEGLIGIBLE = 2.0**-120


@jitable
def gain(r: Real, u: Real, p: Real, c: float) -> Real:
    """Return the expected payoff of one view of an item."""
    return r * u - c * p * (1.0 - u)


@jitable
def continuation(u: Real, p: Real, leave: float, resume: float) -> Real:
    """Return the probability that a user goes on after viewing an item: q (1 − u) in the paper."""
    after_skip = (1.0 - p) * (1.0 - u) * (1.0 - leave)
    return where(resume > 0, after_skip + u * resume, after_skip)


@jitable
def payoff(problem: Problem, sequence: Positions) -> float:
    """Return the expected payoff of offering the sequence to one user."""
    r, u, p, c, _, fatigue, leave, resume = problem
    total, reach = 0.0, 1.0
    for place, item in enumerate(sequence):
        p_here = p_at(p, fatigue, item, place)
        total += reach * gain(r[item], u[item], p_here, c)
        reach *= continuation(u[item], p_here, leave, resume)
        if reach < NEGLIGIBLE:
            break
    return total


def outcome_probabilities(problem: Problem, sequence: Positions) -> tuple[Floats, float]:
    """Return the probability of a selection at each position, and that of an abandonment."""
    u = problem.u[sequence]
    p = np.array([p_at(problem.p, problem.fatigue, item, k) for k, item in enumerate(sequence)])
    reach = np.cumprod(np.append(1.0, continuation(u, p, problem.leave, problem.resume)))[:-1]
    return reach * u, float(np.sum(reach * (1 - u) * p))
