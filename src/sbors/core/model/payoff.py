"""What a sequence earns: E[U(S; u, q)] = Σ p_i(S) r_i − c p_a(S) of Section 3.

Collecting the terms of each place gives a sum over the sequence, which is the form used here:

    E[U] = Σ (chance that the user gets to the item) × (expected payoff of that one view).
"""

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, where
from sbors.core.model.problem import Problem, p_at
from sbors.util.arrays import Floats, Positions

# A chance of getting this far that no sum of doubles can register.
NEGLIGIBLE = 2.0**-120


@jitable
def gain(r: Real, u: Real, p: Real, c: float) -> Real:
    """The expected payoff of one view of an item."""
    return r * u - c * p * (1.0 - u)


@jitable
def continuation(u: Real, p: Real, leave: float, resume: float) -> Real:
    """The chance that a user who sees an item goes on to the next. In the paper it is q (1 − u)."""
    after_skip = (1.0 - p) * (1.0 - u) * (1.0 - leave)
    return where(resume > 0, after_skip + u * resume, after_skip)


@jitable
def payoff(problem: Problem, sequence: Positions) -> float:
    """The expected payoff of offering the sequence to one user."""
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
    """Return p_i(S), the chance of selection at each place, and p_a(S), that of abandonment."""
    u = problem.u[sequence]
    p = np.array([p_at(problem.p, problem.fatigue, item, k) for k, item in enumerate(sequence)])
    reach = np.cumprod(np.append(1.0, continuation(u, p, problem.leave, problem.resume)))[:-1]
    return reach * u, float(np.sum(reach * (1 - u) * p))
