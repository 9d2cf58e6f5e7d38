"""An upper confidence bound whose confidence is drawn anew for each user. It is ours.

Most users get a narrow bound, so that the order is close to the best known. Now and then a user
gets a wide one, which gives a doubtful item another chance. With z = level + tail × E for one
standard exponential E, which all items share,

    u' = m + z √(m (1 − m) / n) + skew × z² / n,    m = (c − 1) / T + prior / n.

n is the item's number of views T. While no answers come in, as within a batch, each item adds a
random share of the waiting users to its n, so that the users of a batch try different items.

With `adapt`, an item's z² also grows by REVISIT × ln(t / n), so a neglected one is tried again.
That stops while the learner forgets, which does the same, and if `half_life` is given by hand.

The defaults come from the search of the target `tune`, on the suite without its small catalogues.
No regret bound is proved.
"""

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, log, maximum, minimum, sqrt
from sbors.compiled.rng import ItemRng, RoundRng
from sbors.core.learning.algorithm import EachRound, algorithm
from sbors.core.learning.state import State
from sbors.core.parameters import Number

LAST_SKIPS, WAITING = range(2)  # what it keeps in its memory
REVISIT = 0.15  # chosen by trial, on instances that the contest does not play


@jitable
def confidence(rng: RoundRng, level: float, tail: float) -> float:
    return level + tail * rng.exponential()


@jitable
def waiting_users(state: State, pending: float) -> float:
    """The users since the last skip was reported, but no more than `pending`."""
    skips = state.stays + state.leaves
    state.memory[WAITING] = state.memory[WAITING] + 1 if skips == state.memory[LAST_SKIPS] else 0
    state.memory[LAST_SKIPS] = skips
    return min(state.memory[WAITING], pending)


@jitable
def hopeful_q(selects: float, skips: float, z: float) -> float:
    """Users are taken to be patient until one abandons, so that the first batch is shown items."""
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
    # A lighter tail gains little in the mean, and gives rare runs that lose a good item for long.
    tail=Number(0.2, minimum=0, maximum=100, search=(0.18, 0.3)),
    skew=Number(1.1, minimum=0, maximum=100, search=(0.5, 2)),
    prior=Number(1, minimum=0, maximum=100, search=(0.4, 1.2)),
    pending=Number(160, minimum=0, maximum=1e9, search=(50, 200)),
    z=EachRound(confidence),
    waiting=EachRound(waiting_users),
    log_t=EachRound(log_of_round),
    for_q=hopeful_q,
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
