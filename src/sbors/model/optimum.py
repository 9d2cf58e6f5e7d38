"""The optimal sequence: Theorem 1, then the cap on its length if there is one."""

import numpy as np

from sbors.compiled.arrays import Positions
from sbors.compiled.jit import compiled_for, jitable
from sbors.model.cap import shorten
from sbors.model.problem import Problem
from sbors.model.theorem1 import best_order

_WORTH_COMPILING = 100_000  # steps of the cap's recurrence; Python takes a tenth of a second


@jitable
def best_sequence(problem: Problem) -> Positions:
    """Solve the optimisation problem (1): step (b) of every algorithm."""
    order = best_order(problem)
    return shorten(problem, order) if len(order) > problem.max_length else order


def solve(problem: Problem) -> Positions:
    """Call `best_sequence` from Python. Only a large catalogue with a cap waits for a compiler."""
    items, cap = len(problem.r), problem.max_length
    if cap < items and cap * items > _WORTH_COMPILING:
        return compiled_for(best_sequence, problem)(problem)
    with np.errstate(invalid="ignore"):  # The score is 0 / 0 at u = p = 0, and not above 0.
        return best_sequence(problem)
