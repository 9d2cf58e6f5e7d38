"""The UCB algorithm of Cao and Sun: û_i + √(2 ln t / T_i) and q̂ + √(2 ln t / N_q), capped at 1.

Here t counts the finished rounds. All indices are 1 in the first.
"""

import math

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, log, minimum, sqrt
from sbors.learning.algorithm import EachRound, algorithm
from sbors.learning.state import State


@jitable
def log_of_finished_rounds(state: State) -> float:
    """ln t. It is infinite in the first round, which lifts every index to its cap."""
    return log(state.t - 1) if state.t > 1 else math.inf


@algorithm(log_t=EachRound(log_of_finished_rounds))
def ucb(selects: Real, skips: Real, log_t: float) -> Real:
    views = selects + skips
    return minimum(selects / views + sqrt(2 * log_t / views), 1)
