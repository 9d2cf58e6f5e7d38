"""The UCB algorithm of Cao and Sun: û_i + √(2 ln t / T_i) and q̂ + √(2 ln t / N_q), capped at 1.

Here t counts the finished rounds. In the first round all indices are 1. `exploration` is our
addition. It scales the bonus, and the value 1 gives the original algorithm.
"""

import math

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, log, minimum, sqrt
from sbors.core.learning.algorithm import EachRound, algorithm
from sbors.core.learning.state import State
from sbors.core.parameters import Number


@jitable
def log_of_finished_rounds(state: State) -> float:
    """Return ln(t − 1), or infinity in the first round, so that every UCB index starts at 1."""
    return log(state.t - 1) if state.t > 1 else math.inf


@algorithm(
    exploration=Number(1, minimum=0, maximum=1e3, search=(0.03, 1)),
    log_t=EachRound(log_of_finished_rounds),
)
def ucb(selects: Real, skips: Real, log_t: float, exploration: float) -> Real:
    views = selects + skips
    return minimum(selects / views + sqrt(2 * exploration**2 * log_t / views), 1)
