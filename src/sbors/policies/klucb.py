"""KL-UCB (Garivier and Cappé, 2011; for cascades, Kveton et al., 2015), for every u_i and for q.

The index is the largest x with T kl(û, x) ≤ ln t, where T is the number of views and kl is the
Bernoulli KL divergence. The analyses add 3 ln ln t to the right side, which we omit, as is usual.
ln t is multiplied by `exploration` squared, so the bonus is roughly proportional to `exploration`.
"""

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, any_of, expm1, log, maximum, sqrt
from sbors.core.learning.algorithm import EachRound, algorithm
from sbors.core.learning.state import State
from sbors.core.parameters import Number

# Newton's method stops at this relative step size, which leaves an error of about its square.
_TOLERANCE = 1e-4
_MAX_STEPS = 30


@jitable
def log_of_round(state: State) -> float:
    return log(max(state.t, 2.0))


@algorithm(
    exploration=Number(1, minimum=1e-3, maximum=10, search=(0.15, 1)), log_t=EachRound(log_of_round)
)
def klucb(selects: Real, skips: Real, log_t: float, exploration: float) -> Real:
    views = selects + skips
    mean = selects / views
    return mean + kl_bonus(mean, skips / views, exploration**2 * log_t / views)


@jitable
def kl_bonus(mean: Real, rest: Real, allowed: Real) -> Real:
    """Return the bonus with KL(mean, mean + bonus) = allowed, for the Bernoulli KL divergence.

    `rest` is 1 − mean. Newton's method runs on y = ln(rest / (rest − bonus)), in which the
    divergence is convex and increasing. It starts from a series approximation of the solution.
    """
    y = (sqrt(2 * allowed * mean * rest) + allowed * (2 / 3) * (1 - 0.5 * mean)) / rest
    for _ in range(_MAX_STEPS):
        bonus = -rest * expm1(-y)
        divergence = rest * y - mean * log(1 + bonus / mean)
        step = (divergence - allowed) * (mean + bonus) / bonus
        y = y - step
        if not any_of(maximum(step, -step) > _TOLERANCE * y):
            break
    return -rest * expm1(-y)
