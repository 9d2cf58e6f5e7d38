"""The optimal sequence: Theorem 1, then the cap on its length if there is one."""

import numpy as np

from sbors.compiled.jit import compiled_for, jitable
from sbors.compiled.rng import new_rng
from sbors.core.model.payoff import continuation, gain
from sbors.core.model.place_search import quick_search, thorough_search
from sbors.core.model.places import EXACT_UP_TO, exact_sequence
from sbors.core.model.problem import Problem, depends_on_place
from sbors.core.model.theorem1 import best_order
from sbors.util.arrays import Positions

# Compile the solver if it needs more dynamic programming steps than this (0.1 s in Python).
_WORTH_COMPILING = 100_000

SEARCHED = (
    "the optimal sequence was found by a search, and may be slightly suboptimal: with fatigue, "
    f"the solver is exact only up to {EXACT_UP_TO} items, and never for a user model of your own"
)


@jitable
def best_sequence(problem: Problem) -> Positions:
    """Return the sequence with the highest payoff. With `fatigue`, use a quick local search."""
    if depends_on_place(problem):
        return quick_search(problem)
    order = best_order(problem)
    return shorten(problem, order) if len(order) > problem.max_length else order


def solve(problem: Problem) -> Positions:
    """Return the optimal sequence for the true u and p. Small problems skip Numba compilation."""
    items, cap = len(problem.r), problem.max_length
    if not is_exact(problem):
        rng = new_rng("search")
        return compiled_for(thorough_search, problem, rng)(problem, rng)
    solver, steps = best_sequence, cap * items if cap < items else 0
    if depends_on_place(problem):
        solver, steps = exact_sequence, items * 2**items
    if steps > _WORTH_COMPILING:
        return compiled_for(solver, problem)(problem)
    with np.errstate(invalid="ignore", divide="ignore"):  # A score may be 0 / 0, or infinite.
        return solver(problem)


def is_exact(problem: Problem) -> bool:
    """Return whether `solve` is guaranteed to find the optimum, and needs no local search."""
    return len(problem.r) <= EXACT_UP_TO or not depends_on_place(problem)


@jitable
def shorten(problem: Problem, order: Positions) -> Positions:
    """Return the best K or fewer items of `order`, where K is the cap on the length.

    This is the dynamic programme of Kempe and Mahdian (2008). Any chosen set is best offered in
    Theorem 1's order. Let V(i, k) be the best payoff of at most k items from order[i:]. Then

        V(i, k) = max(V(i + 1, k), gain_i + continuation_i V(i + 1, k − 1)).
    """
    r, u, p, c, K, _, leave, resume = problem
    V = np.zeros(K + 1)  # V[k] is the best payoff of at most k items from order[i:].
    # taken[i, k] is True if the best choice of at most k items from order[i:] includes order[i].
    taken = np.zeros((len(order), K + 1), np.bool_)
    for i in range(len(order) - 1, -1, -1):
        item = order[i]
        gain_i = gain(r[item], u[item], p[item], c)
        continuation_i = continuation(u[item], p[item], leave, resume)
        for k in range(K, 0, -1):
            with_item = gain_i + continuation_i * V[k - 1]
            taken[i, k] = with_item >= V[k]
            V[k] = max(with_item, V[k])

    chosen, length = np.empty(K, np.int64), 0
    for i in range(len(order)):
        if taken[i, K - length]:
            chosen[length] = order[i]
            length += 1
    return chosen[:length]
