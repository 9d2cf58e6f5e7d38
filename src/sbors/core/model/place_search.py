"""A local search for a good sequence when the abandonment probability depends on the position.

The search starts from Theorem 1's order. It alternates between taking the best subsequence and
swapping pairs of items, until neither helps. docs/users.md measures its gap to the optimum.

Here `order` is a permutation of all the items, and the sequence is `order[:length]`.
"""

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.maths import descending_order
from sbors.compiled.rng import Rng
from sbors.core.model.payoff import payoff
from sbors.core.model.places import place_tables
from sbors.core.model.problem import Problem, p_at
from sbors.core.model.theorem1 import score
from sbors.util.arrays import Floats, Positions

_RESTARTS = 300
_TOLERANCE = 1e-12  # The local search ignores smaller relative improvements, so it cannot cycle.


@jitable
def quick_search(problem: Problem) -> Positions:
    """Return a good sequence from one hill climb, which is fast enough to run for every user."""
    gains, continuations = place_tables(problem)
    order = _first_order(problem)
    return order[: _climb(gains, continuations, order)]


@jitable
def thorough_search(problem: Problem, rng: Rng) -> Positions:
    """Return a good sequence by iterated local search: perturb the best order, and climb again."""
    gains, continuations = place_tables(problem)
    best = _first_order(problem)
    length = _climb(gains, continuations, best)
    for _ in range(_RESTARTS):
        order = best.copy()
        for _ in range(1 + int(3 * rng.random())):
            target = int(rng.random() * min(length + 1, len(order)))
            _move(order, int(rng.random() * len(order)), target)
        new_length = _climb(gains, continuations, order)
        if payoff(problem, order[:new_length]) > payoff(problem, best[:length]) * (1 + _TOLERANCE):
            best, length = order, new_length
    return best[:length]


@jitable
def _first_order(problem: Problem) -> Positions:
    """Sort all items by score, using the first position's abandonment probability throughout."""
    r, u, p, c, _, fatigue, leave, resume = problem
    theta = np.empty(len(r))
    for item in range(len(r)):
        theta[item] = score(r[item], u[item], p_at(p, fatigue, item, 0), c, leave, resume)
    return descending_order(theta, u)


@jitable
def _move(order: Positions, source: int, target: int) -> None:
    step = 1 if source < target else -1
    for place in range(source, target, step):
        order[place], order[place + step] = order[place + step], order[place]


@jitable
def _climb(gains: Floats, continuations: Floats, order: Positions) -> int:
    """Hill-climb `order` in place, and return n such that order[:n] is a locally best sequence."""
    while True:
        length = _best_subsequence(gains, continuations, order)
        if not _swap_pairs(gains, continuations, order, length):
            return length


@jitable
def _best_subsequence(gains: Floats, continuations: Floats, order: Positions) -> int:
    """Move the best subsequence of `order` to its front, and return the subsequence's length.

    V[i, k] is the best payoff from the items in order[i:], if the first one shown is at position k.
    """
    K, N = gains.shape
    V = np.zeros((N + 1, K + 1))
    for i in range(N - 1, -1, -1):
        item = order[i]
        for k in range(min(i + 1, K)):
            V[i, k] = max(V[i + 1, k], gains[k, item] + continuations[k, item] * V[i + 1, k + 1])

    length = 0
    for i in range(N):
        item, k = order[i], length
        if k == K or V[i, k] <= 0:
            break
        if gains[k, item] + continuations[k, item] * V[i + 1, k + 1] >= V[i + 1, k]:
            _move(order, i, k)
            length += 1
    return length


@jitable
def _swap_pairs(gains: Floats, continuations: Floats, order: Positions, length: int) -> bool:
    """Swap each item in order[:length] with the best later item, if that raises the payoff.

    Return whether any pair was swapped.
    """
    tail = np.zeros(length + 1)  # tail[k] is the sequence's payoff from position k onwards.
    swapped = False
    for a in range(length - 1, -1, -1):
        item = order[a]
        tail[a] = gains[a, item] + continuations[a, item] * tail[a + 1]
        best, partner = tail[a] + _TOLERANCE * abs(tail[a]), a
        # The payoff of the items between the two to swap, and the probability of passing them all.
        between, through = 0.0, 1.0
        for b in range(a + 1, len(order)):
            other, after = order[b], tail[a + 1]
            if b < length:
                after = between + through * (gains[b, item] + continuations[b, item] * tail[b + 1])
                between += through * gains[b, other]
                through *= continuations[b, other]
            value = gains[a, other] + continuations[a, other] * after
            if value > best:
                best, partner = value, b
        if partner != a:
            order[a], order[partner], swapped = order[partner], item, True
            for k in range(min(partner, length - 1), a - 1, -1):
                tail[k] = gains[k, order[k]] + continuations[k, order[k]] * tail[k + 1]
    return swapped
