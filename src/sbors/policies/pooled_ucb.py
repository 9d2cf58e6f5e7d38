"""Upper confidence bounds on a prior that the items share. Ours; it has no proven guarantee.

Three ideas, each of which saves regret that `ts` spends:

1. Items resemble each other. Their prior mean is the pooled rate of selection, not 1/2.
2. An item in the wrong place is still seen, and the mistake mends itself. So the order follows a
   narrow bound, whose level grows with ln(t / T_i): it fades for items that are seen often.
3. An item that is left out is not seen again. So a wide bound decides what is left out, and an
   item that only this bound admits goes last, where a view costs least. Its level grows with the
   number of users who got to the end, since only they could profit.

It cannot stay on the empty sequence: while no item is seen, each `floor` grows like ln t, and an
item with a revenue is offered once its guess nears 1. The floor also finds an item that is far
better than the pool suggests. The constants were tuned as docs/findings.md says.
"""

from sbors.compiled.arrays import Floats
from sbors.compiled.elementary import log
from sbors.compiled.jit import inline
from sbors.compiled.lanes import WIDTH, Lanes, load, maximum, minimum, sqrt, store
from sbors.compiled.log_table import log_of_round
from sbors.policies.base import policy
from sbors.policies.rng import Rng
from sbors.policies.state import State

# A bound's prior weight in selects, then its level z² = a + b ln⁺(users / T_i).
_NARROW = (2.0, 0.3, 0.2)
_CAPPED = (4.0, 1.0, 0.4)  # Under a cap there is no free last place, so the order must explore.
_WIDE = (10.0, 0.0, 0.75)
_SKEW = 0.35
_FLOOR = 0.25
_POOL_OPTIMISM = 4.0  # selects granted to the pool for each unit of ln t
_PRIOR_STAYS, _Q_LEVEL = 3.0, 0.15
_LAST = 0.01  # how much of its excess an item keeps when it goes last


@inline
def _bound(
    yes: Lanes, no: Lanes, rate: float, log_ratio: Lanes, settings: tuple[float, float, float]
) -> Lanes:
    """The posterior mean m over n views, plus z √(m (1 − m) / n), plus a term for its skew."""
    weight, base, growth = settings
    per_view = 1.0 / (yes + no + (weight / rate - 2.0))
    mean = (yes + (weight - 1.0)) * per_view
    spread = (base + growth * log_ratio) * per_view * (1.0 - mean)
    return mean + sqrt(spread * mean) + _SKEW * spread


@inline
def _guess_p(state: State, log_t: float) -> float:
    skips = state.stays + state.leaves + _PRIOR_STAYS
    p = state.leaves / skips
    return max(0.0, p - sqrt(_Q_LEVEL * max(0.0, log_t - log(skips)) * p * (1 - p) / skips))


@policy
def pooled_ucb(state: State, rng: Rng, u: Floats) -> float:
    selects = skips = 0.0
    for item in range(len(u)):
        selects += state.selects[item] - 1
        skips += state.skips[item] - 1
    log_t = log_of_round(state.t, state.memory)
    rate = min(0.5, (selects + 1 + _POOL_OPTIMISM * log_t) / (selects + skips + 2))
    log_finishers = log(max(1.0, state.t - selects - (state.leaves - 1)))
    p = _guess_p(state, log_t)
    risk = state.c * p
    ordering = _CAPPED if state.max_length < len(u) else _NARROW

    for start in range(0, len(u), WIDTH):
        yes, no = load(state.selects, start), load(state.skips, start)
        log_views = log(yes + no)
        neglect = maximum(log_t - log_views, 0.0)
        floor = (yes + _FLOOR * neglect) / (yes + no)
        narrow = maximum(_bound(yes, no, rate, neglect, ordering), floor)
        wide = _bound(yes, no, rate, maximum(log_finishers - log_views, 0.0), _WIDE)
        break_even = risk / (load(state.revenue, start) + risk)  # NaN for 0 / 0, and then unused
        last = minimum(break_even + _LAST * (wide - break_even), wide)
        store(u, start, maximum(narrow, last))
    return 1.0 - p
