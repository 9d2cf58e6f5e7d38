"""An upper confidence bound whose width is drawn at random for each user. It is our algorithm.

Most users get a narrow bound, so the order is close to the best known. Occasionally a user gets a
wide bound, which retries uncertain items. All items share one standard exponential draw E.
With z = level + tail × E,

    u' = m + z √(m (1 − m) / n) + skew × z² / n,    m = (c − 1) / T + prior / n.

c and T are the item's counts of selections and views, and normally n = T. While no feedback
arrives, as within a batch, each item's n grows by a random share of the users whose feedback is
outstanding. So the users of a batch try different items.

With `adapt`, an item's z² also grows by REVISIT × ln(t / n), so that neglected items are retried.
This term is off while the preferences decay, which has the same effect, or if you set `half_life`.

The defaults come from the target `tune`, run on the contest's families without the small
catalogues. No regret bound is proved.
"""

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, log, maximum, minimum, sqrt
from sbors.compiled.rng import ItemRng, RoundRng
from sbors.core.learning.algorithm import EachRound, algorithm
from sbors.core.learning.state import State
from sbors.core.parameters import Number

# Indices into the array of numbers that this policy keeps between rounds.
LAST_SKIPS, WAITING = range(2)
# With `adapt`, a neglected item gets a higher confidence bound, so that it is tried again.
# The squared multiplier of its standard error grows by REVISIT × ln(round / the item's views).
# REVISIT was tuned informally, outside the contest.
REVISIT = 0.15


@jitable
def confidence(rng: RoundRng, level: float, tail: float) -> float:
    return level + tail * rng.exponential()


@jitable
def waiting_users(state: State, pending: float) -> float:
    """Return how many users were served since the last skip was reported, capped at `pending`."""
    skips = state.stays + state.leaves
    state.memory[WAITING] = state.memory[WAITING] + 1 if skips == state.memory[LAST_SKIPS] else 0
    state.memory[LAST_SKIPS] = skips
    return min(state.memory[WAITING], pending)


@jitable
def q_upper_bound(selects: float, skips: float, z: float) -> float:
    """Return a UCB on q. It is 1 without data, so that early sequences are not empty."""
    trials = selects + skips
    q = (selects + 1) / trials
    return q + z * sqrt(q * (1 - q) / trials)


@jitable
def log_of_round(state: State, adapts: bool) -> float:
    return log(state.t) if adapts else 0.0


@jitable
def bound(m: Real, n: Real, z: Real, skew: float) -> Real:
    return m + z * sqrt(m * (1 - m) / n) + skew * (z * z) / n


@algorithm(
    level=Number(0.25, minimum=0, maximum=100, search=(0.2, 0.7)),
    # `tail` scales the random part of the confidence bound's width.
    # Less randomness than this barely lowers mean regret, and a few runs then neglect a good item.
    tail=Number(0.2, minimum=0, maximum=100, search=(0.18, 0.3)),
    skew=Number(1.1, minimum=0, maximum=100, search=(0.5, 2)),
    prior=Number(1, minimum=0, maximum=100, search=(0.4, 1.2)),
    pending=Number(160, minimum=0, maximum=1e9, search=(50, 200)),
    z=EachRound(confidence),
    waiting=EachRound(waiting_users),
    log_t=EachRound(log_of_round),
    for_q=q_upper_bound,
)
def random_ucb(
    selects: Real,
    skips: Real,
    rng: ItemRng,
    z: float,
    waiting: float,
    skew: float,
    prior: float,
    adapts: bool,
    log_t: float,
) -> Real:
    views = selects + skips
    n = views + waiting * rng.random()
    m = minimum((selects - 1) / views + prior / n, 1)
    if adapts:
        return bound(m, n, sqrt(z * z + REVISIT * maximum(log_t - log(n), 0)), skew)
    return bound(m, n, z, skew)
