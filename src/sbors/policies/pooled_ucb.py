"""A UCB algorithm with a prior pooled over the items. It is ours; no regret bound is proved.

Three ideas each avoid some of the regret of `ts`:

1. Items resemble each other, so their prior mean is the pooled selection rate, not 1/2.
2. A misplaced item is still seen, so its estimate corrects itself. The order therefore follows a
   narrow bound. Its z² grows with ln(t / T_i), and so is small for an item with many views T_i.
3. An omitted item is never seen again, so a wide bound decides which items to omit. An item that
   only the wide bound admits goes last, where a view costs least. The wide bound's z² grows with
   the number of users who reached the end of the list, since only they could benefit.

The policy cannot get stuck on the empty sequence. While an item is not seen, a floor on its guess
grows like ln t, and any item with a revenue is offered once its guess nears 1. The floor also finds
an item that is far better than the pooled rate suggests.

The constants were tuned informally on the paper's preference ranges, and no command reproduces
them. The policy does not explore within a batch, so prefer `random_ucb`.
"""

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, log, maximum, minimum, sqrt
from sbors.core.learning.algorithm import EachRound, algorithm
from sbors.core.learning.state import State

# A UCB is set by (k, a, b): k prior pseudo-selections, and z² = a + b max(0, ln(users / views)).
_NARROW = (2.0, 0.3, 0.2)
# A wider UCB that orders the items under `max_length`, where none can be appended to explore.
_CAPPED = (4.0, 1.0, 0.4)
_WIDE = (10.0, 0.0, 0.75)
_SKEW = 0.35
_FLOOR = 0.25
# For optimism in round t, add this number × ln t to the total selections of all items.
_POOL_OPTIMISM = 4.0
_PRIOR_STAYS, _Q_LEVEL = 3.0, 0.15
# An item that is shown only for exploration must sort last. Its guess of u is therefore just above
# the u at which its gain is zero: this fraction of the way from that u to the item's UCB.
_LAST = 0.01


@jitable
def log_of_round(state: State) -> float:
    return log(state.t)


@jitable
def all_views(state: State) -> tuple[float, float]:
    """Return the total selections and skips of all items, without the prior's pseudo-counts."""
    selects = skips = 0.0
    for item in range(len(state.selects)):
        selects += state.selects[item] - 1
        skips += state.skips[item] - 1
    return selects, skips


@jitable
def pooled_rate(pool: tuple[float, float], log_t: float) -> float:
    """Return an optimistic estimate of the selection rate, pooled over all items."""
    selects, skips = pool
    return min(0.5, (selects + 1 + _POOL_OPTIMISM * log_t) / (selects + skips + 2))


@jitable
def log_of_finishers(state: State, pool: tuple[float, float]) -> float:
    """Return the logarithm of the number of users who neither selected nor abandoned."""
    return log(max(1.0, state.t - pool[0] - (state.leaves - 1)))


@jitable
def optimistic_p(stays: float, leaves: float, log_t: float) -> float:
    skips = stays + leaves + _PRIOR_STAYS
    p = leaves / skips
    return max(0.0, p - sqrt(_Q_LEVEL * max(0.0, log_t - log(skips)) * p * (1 - p) / skips))


@jitable
def common_p(state: State, log_t: float) -> float:
    return optimistic_p(state.stays, state.leaves, log_t)


@jitable
def optimistic_q(selects: float, skips: float, log_t: float) -> float:
    return 1 - optimistic_p(selects, skips, log_t)


@jitable
def bound(
    selects: Real, views: Real, rate: float, log_ratio: Real, settings: tuple[float, float, float]
) -> Real:
    """Return a UCB on u: the posterior mean, plus some standard errors, plus a skewness term."""
    weight, base, growth = settings
    n = views + (weight / rate - 2)
    mean = (selects + (weight - 1)) / n
    spread = (base + growth * log_ratio) * (1 - mean) / n
    return mean + sqrt(spread * mean) + _SKEW * spread


@algorithm(
    log_t=EachRound(log_of_round),
    pool=EachRound(all_views),
    rate=EachRound(pooled_rate),
    log_finishers=EachRound(log_of_finishers),
    p=EachRound(common_p),
    for_q=optimistic_q,
)
def pooled_ucb(
    selects: Real,
    skips: Real,
    revenue: Real,
    state: State,
    log_t: float,
    rate: float,
    log_finishers: float,
    p: float,
) -> Real:
    views = selects + skips
    neglect = maximum(log_t - log(views), 0)
    ordering = _CAPPED if state.max_length < len(state.revenue) else _NARROW
    floor = (selects + _FLOOR * neglect) / views
    narrow = maximum(bound(selects, views, rate, neglect, ordering), floor)

    wide = bound(selects, views, rate, maximum(log_finishers - log(views), 0), _WIDE)
    # The u at which an item's gain is zero. If this is NaN (0 / 0), `minimum` below ignores it.
    break_even = state.c * p / (revenue + state.c * p)
    last = minimum(break_even + _LAST * (wide - break_even), wide)
    return maximum(narrow, last)
