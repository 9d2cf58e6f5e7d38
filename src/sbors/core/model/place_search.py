"""A search for a good sequence if the chance of abandoning depends on the place.

It starts from Theorem 1's order, takes the best subsequence, and swaps pairs of items while that
helps. It can end short of the optimum; docs/users.md says by how much.

An *order* here holds all the items. The sequence is its first `length`.
"""

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.maths import falling_order
from sbors.compiled.rng import Rng
from sbors.core.model.payoff import payoff
from sbors.core.model.places import place_tables
from sbors.core.model.problem import Problem, p_at
from sbors.core.model.theorem1 import score
from sbors.util.arrays import Floats, Positions

_RESTARTS = 300
_ROUNDING = 1e-12  # A swap must gain more than this share, so that ties cannot go round in circles.


@jitable
def quick_search(problem: Problem) -> Positions:
    """Climb once. A learner does this for each user."""
    gains, continuations = place_tables(problem)
    order = _first_order(problem)
    return order[: _climb(gains, continuations, order)]


@jitable
def thorough_search(problem: Problem, rng: Rng) -> Positions:
    """Climb again and again, each time from the best order with some items moved at random."""
    gains, continuations = place_tables(problem)
    best = _first_order(problem)
    length = _climb(gains, continuations, best)
    for _ in range(_RESTARTS):
        order = best.copy()
        for _ in range(1 + int(3 * rng.random())):
            target = int(rng.random() * min(length + 1, len(order)))
            _move(order, int(rng.random() * len(order)), target)
        found = _climb(gains, continuations, order)
        if payoff(problem, order[:found]) > payoff(problem, best[:length]) * (1 + _ROUNDING):
            best, length = order, found
    return best[:length]


@jitable
def _first_order(problem: Problem) -> Positions:
    """Theorem 1's order, as if every place were like the first."""
    r, u, p, c, _, fatigue, leave, resume = problem
    theta = np.empty(len(r))
    for item in range(len(r)):
        theta[item] = score(r[item], u[item], p_at(p, fatigue, item, 0), c, leave, resume)
    return falling_order(theta, u)


@jitable
def _move(order: Positions, source: int, target: int) -> None:
    step = 1 if source < target else -1
    for place in range(source, target, step):
        order[place], order[place + step] = order[place + step], order[place]


@jitable
def _climb(gains: Floats, continuations: Floats, order: Positions) -> int:
    """Improve the order until neither step helps. Return the length of its sequence."""
    while True:
        length = _best_subsequence(gains, continuations, order)
        if not _swap_pairs(gains, continuations, order, length):
            return length


@jitable
def _best_subsequence(gains: Floats, continuations: Floats, order: Positions) -> int:
    """Move the best subsequence to the front, and return its length.

    As in `shorten`, V[i, k] is the most that the items from order[i] on earn, here from place k.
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
    """Swap each item of the sequence with the later one that helps most. Return whether any did."""
    rest = np.zeros(length + 1)  # what the sequence earns from each place on
    swapped = False
    for a in range(length - 1, -1, -1):
        item = order[a]
        rest[a] = gains[a, item] + continuations[a, item] * rest[a + 1]
        best, partner = rest[a] + _ROUNDING * abs(rest[a]), a
        between, through = 0.0, 1.0  # what the places between a and b earn, and let through
        for b in range(a + 1, len(order)):
            other, after = order[b], rest[a + 1]
            if b < length:
                after = between + through * (gains[b, item] + continuations[b, item] * rest[b + 1])
                between += through * gains[b, other]
                through *= continuations[b, other]
            value = gains[a, other] + continuations[a, other] * after
            if value > best:
                best, partner = value, b
        if partner != a:
            order[a], order[partner], swapped = order[partner], item, True
            for k in range(min(partner, length - 1), a - 1, -1):
                rest[k] = gains[k, order[k]] + continuations[k, order[k]] * rest[k + 1]
    return swapped
