"""CascadeUCB1 and CascadeKL-UCB, of Kveton, Szepesvári, Wen and Ashkan (ICML 2015).

Both offer the K items with the highest index, in falling order. Guessing q = 1 makes the solver do
just that. The paper starts from one free view of each item; here an unseen item goes first instead.
"""

from math import log, sqrt

from numba import njit

from sbors.policies import policy


@policy
def cascade_ucb1(state, rng, u):
    for i in range(len(u)):
        clicks, views = state.selects[i] - 1, state.selects[i] + state.skips[i] - 2
        if views == 0:
            u[i] = 1
        else:
            index = clicks / views + sqrt(1.5 * log(max(state.t - 1, 1)) / views)
            u[i] = index / (1 + index)  # A guess is cut off at 1, and this keeps the order.
    return 1


@njit
def kl_bound(mean, limit):
    """The largest x with kl(mean, x) ≤ limit, by Newton's method from above."""
    x = min(mean + limit + sqrt(limit * (limit + 2 * mean)), 1 - 1e-9)
    while True:
        kl = (1 - mean) * log((1 - mean) / (1 - x)) + (mean * log(mean / x) if mean > 0 else 0)
        if kl < limit * (1 + 1e-6):
            return x
        x -= (kl - limit) * x * (1 - x) / (x - mean)


@policy
def cascade_klucb(state, rng, u):
    t = max(state.t, 3)
    allowed = log(t) + 3 * log(log(t))
    for i in range(len(u)):
        clicks, views = state.selects[i] - 1, state.selects[i] + state.skips[i] - 2
        u[i] = 1 if clicks == views else kl_bound(clicks / views, allowed / views)
    return 1
