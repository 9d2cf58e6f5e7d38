"""The exact optimal sequence when the abandonment probability depends on the position.

No score determines the order in this case. Even an item with a negative gain may be worth showing,
to fill a position with high fatigue. But the remaining payoff depends only on the set S of items
shown so far, which gives a dynamic programme:

    V(S) = max(0, max over i outside S of gain(i, |S|) + continuation(i, |S|) V(S ∪ {i})).

It takes N 2^N steps, so larger catalogues use the local search in `place_search.py`.
"""

import numpy as np

from sbors.compiled.jit import jitable
from sbors.core.model.payoff import continuation, gain
from sbors.core.model.problem import Problem, p_at
from sbors.util.arrays import Floats, Positions

EXACT_UP_TO = 20  # With `fatigue`, the solver is exact for at most this many items.


@jitable
def place_tables(problem: Problem) -> tuple[Floats, Floats]:
    """Return the gains and the continuation probabilities, each as table[position, item]."""
    r, u, p, c, K, fatigue, leave, resume = problem
    gains, continuations = np.empty((K, len(r))), np.empty((K, len(r)))
    for place in range(K):
        for item in range(len(r)):
            p_here = p_at(p, fatigue, item, place)
            gains[place, item] = gain(r[item], u[item], p_here, c)
            continuations[place, item] = continuation(u[item], p_here, leave, resume)
    return gains, continuations


@jitable
def exact_sequence(problem: Problem) -> Positions:
    """Return the optimal sequence, by dynamic programming over the sets of items shown so far."""
    gains, continuations = place_tables(problem)
    K, N = gains.shape
    bits = 2 ** np.arange(N)
    sizes = np.zeros(2**N, np.int8)
    for S in range(1, 2**N):
        sizes[S] = sizes[S // 2] + S % 2

    V, best_next = np.zeros(2**N), np.full(2**N, -1, np.int8)
    for S in range(2**N - 1, -1, -1):
        place = sizes[S]
        for item in range(N if place < K else 0):
            if not S & bits[item]:
                value = gains[place, item] + continuations[place, item] * V[S + bits[item]]
                if value > V[S]:
                    V[S], best_next[S] = value, item

    sequence, length, S = np.empty(K, np.int64), 0, 0
    while best_next[S] >= 0:
        sequence[length] = best_next[S]
        length, S = length + 1, S + bits[best_next[S]]
    return sequence[:length]
