"""Algorithm 3, UCB-V: û_i + √(2 V ln t / T_i) + b ln t / T_i, capped at 1; q as in `ucb`.

With `variance: item`, V is û_i (1 − û_i), as the paper's text implies. With `variance: index`, it
is the variance across items of the previous round's indices, as in the authors' code.
`exploration` is our addition. It scales the square roots, and 1 gives the paper's algorithm.
"""

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, minimum, sqrt, where
from sbors.core.learning.algorithm import EachRound, algorithm
from sbors.core.parameters import Choice, Number
from sbors.policies.ucb import log_of_finished_rounds, ucb
from sbors.util.arrays import Floats

ITEM, INDEX = range(2)


@jitable
def variance_of_indices(last_guesses: Floats, variance: float) -> float:
    if variance == ITEM:
        return 0.0  # With `variance: item`, UCB-V uses each item's variance and ignores this value.
    total = squares = 0.0
    for index in last_guesses:
        total += index
        squares += index * index
    return max(0.0, squares / len(last_guesses) - (total / len(last_guesses)) ** 2)


@algorithm(
    b=Number(1, minimum=0, maximum=1e6, search=(0.02, 1)),
    variance=Choice("item", "index"),
    exploration=Number(1, minimum=0, maximum=1e3, search=(0.1, 1)),
    log_t=EachRound(log_of_finished_rounds),
    spread=EachRound(variance_of_indices),
    for_q=ucb.function,
)
def ucbv(
    selects: Real,
    skips: Real,
    log_t: float,
    b: float,
    variance: float,
    spread: float,
    exploration: float,
) -> Real:
    views = selects + skips
    mean = selects / views
    V = where(variance == ITEM, mean * (1 - mean), spread)
    index = mean + sqrt(2 * exploration**2 * log_t * V / views) + b * log_t / views
    # In round 1 the UCB index is NaN (0 × ∞), which `minimum` also turns into 1.
    return minimum(index, 1)
