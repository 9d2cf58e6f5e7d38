"""Algorithm 3, UCB-V: û_i + √(2 V ln t / T_i) + b ln t / T_i, capped at 1; q as in `ucb`.

With `variance: item`, V is û_i (1 − û_i), as the paper's text implies. With `variance: index`, it
is the variance across items of the previous round's indices, as in the authors' code.
"""

from sbors.compiled.arrays import Floats
from sbors.compiled.jit import inline
from sbors.compiled.lanes import Lanes, minimum, sqrt
from sbors.policies.base import policy
from sbors.policies.parameters import Choice, Number
from sbors.policies.rng import Rng
from sbors.policies.state import State, guess_all
from sbors.policies.ucb import hoeffding, log_of_finished

_ITEM = 0


@inline
def _capped(index: Lanes) -> Lanes:
    return minimum(index, 1.0)  # Also 1 for the NaN of the first round, where ln t is infinite.


@inline
def _own_variance(yes: Lanes, no: Lanes, log_t: float, b: float) -> Lanes:
    per_view = 1.0 / (yes + no)
    return _capped((yes + b * log_t + sqrt(2.0 * log_t * yes * no * per_view)) * per_view)


@inline
def _shared_variance(yes: Lanes, no: Lanes, log_t: float, b: float, variance: float) -> Lanes:
    views = yes + no
    return _capped((yes + b * log_t + sqrt(2.0 * log_t * variance * views)) / views)


@inline
def _variance(values: Floats) -> float:
    total = squares = 0.0
    for value in values:
        total += value
        squares += value * value
    return max(0.0, squares / len(values) - (total / len(values)) ** 2)


@policy(b=Number(1, minimum=0, maximum=1e6), variance=Choice("item", "index"))
def ucbv(state: State, rng: Rng, u: Floats, b: float, variance: float) -> float:
    log_t = log_of_finished(state)
    if variance == _ITEM:
        guess_all(_own_variance, state, u, (log_t, b))
    else:
        guess_all(_shared_variance, state, u, (log_t, b, _variance(u)))
    return hoeffding(state.stays, state.leaves, log_t)
