"""The UCB algorithm of Cao and Sun: û_i + √(2 ln t / T_i) and q̂ + √(2 ln t / N_q), capped at 1.

Here t counts the finished rounds. All indices are 1 in the first.
"""

import math

from sbors.compiled.arrays import Floats
from sbors.compiled.jit import inline
from sbors.compiled.lanes import Lanes, minimum, sqrt
from sbors.compiled.log_table import log_of_round
from sbors.policies.base import policy
from sbors.policies.rng import Rng
from sbors.policies.state import State, guess_all


@inline
def hoeffding(yes: Lanes, no: Lanes, log_t: float) -> Lanes:
    views = yes + no
    return minimum((yes + sqrt(2.0 * log_t * views)) / views, 1.0)


@inline
def log_of_finished(state: State) -> float:
    """ln t; infinite in the first round, which lifts every index to its cap."""
    return log_of_round(state.t - 1, state.memory) if state.t > 1 else math.inf


@policy
def ucb(state: State, rng: Rng, u: Floats) -> float:
    return guess_all(hoeffding, state, u, (log_of_finished(state),))
