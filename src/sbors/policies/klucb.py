"""KL-UCB (Garivier and Cappé, 2011; for cascades, Kveton et al., 2015), for every u_i and for q.

The index is the largest x with T kl(û, x) ≤ ln t, where kl is the divergence of two Bernoulli
distributions. The analyses add 3 ln ln t to the right side; in practice it is left out, as here.
"""

from sbors.compiled.arrays import Floats
from sbors.compiled.elementary import exp_and_complement, log
from sbors.compiled.jit import inline
from sbors.compiled.lanes import Lanes, flags, maximum, minimum, sqrt
from sbors.policies.base import policy
from sbors.policies.rng import Rng
from sbors.policies.state import State, guess_all

_TOLERANCE = 1e-4  # of the last step, relative to the bonus; the error is about its square
_MOST_STEPS = 30


@inline
def _index(yes: Lanes, no: Lanes, log_t: float) -> Lanes:
    """Newton's method in y = ln((1 − û) / (1 − x)), where the divergence is convex and rising."""
    views = yes + no
    mean, rest, allowed = yes / views, no / views, log_t / views
    y = (sqrt(2.0 * allowed * mean * rest) + allowed * (2 / 3) * (1.0 - 0.5 * mean)) / rest
    for _ in range(_MOST_STEPS):
        bonus = rest * exp_and_complement(0.0 - minimum(y, 600.0))[1]
        excess = rest * y - mean * log(1.0 + bonus / mean) - allowed
        step = excess * (mean + bonus) / bonus
        y = y - step
        if not flags(maximum(step, 0.0 - step) > _TOLERANCE * y):
            break
    return mean + rest * exp_and_complement(0.0 - minimum(y, 600.0))[1]


@policy
def klucb(state: State, rng: Rng, u: Floats) -> float:
    return guess_all(_index, state, u, (log(max(state.t, 2.0)),))
