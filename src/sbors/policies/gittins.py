"""An approximate Gittins index, after Brezzi and Lai (2002).

Brezzi, M. and Lai, T. L., "Optimal learning and experimentation in bandit problems", Journal of
Economic Dynamics and Control 27, 87–108.

Exploration benefits only future users, so the bonus shrinks as the horizon approaches.
For an item with the posterior mean m after n views,

    u' = m + √(m (1 − m) / (n + 1)) × ψ(H / (n + 1)),    H = lookahead × (T − t).

T is `planned_users`. A simulation sets T to its horizon, which no other algorithm is told. In live
use you must give T. After T users, H uses t − T instead, so that exploration does not stop.

The index is meant for independent arms with discounted rewards, so here it is a heuristic without a
regret bound. Two additions come from `random_ucb`. The guess of q is optimistic by `level` standard
errors. Within a batch, each item's n grows by a random share of the users whose feedback is still
outstanding, up to `pending`. This also weakens the item's prior, so untried items alternate.

`pending` has the default of `random_ucb`. The other defaults come from a search on the contest's
training instances.
"""

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, log, maximum, sqrt, where
from sbors.compiled.rng import ItemRng
from sbors.core.learning.algorithm import EachRound, algorithm
from sbors.core.learning.state import State
from sbors.core.parameters import Number
from sbors.policies.random_ucb import q_upper_bound, waiting_users

_LOG_16_PI = 3.9173186080891815


@jitable
def effective_users(state: State, planned_users: float, lookahead: float) -> float:
    return lookahead * abs(planned_users - state.t)


@jitable
def psi(s: Real) -> Real:
    """Return Brezzi and Lai's piecewise approximation of the optimal stopping boundary ψ(s)."""
    inverse_root, log_s = 1 / sqrt(maximum(s, 0.2)), log(maximum(s, 15.0))
    value = sqrt(2 * log_s - log(log_s) - _LOG_16_PI)
    value = where(s <= 15.0, 0.77 - 0.58 * inverse_root, value)
    value = where(s <= 5.0, 0.63 - 0.26 * inverse_root, value)
    value = where(s <= 1.0, 0.49 - 0.11 * inverse_root, value)
    return where(s <= 0.2, sqrt(s / 2), value)


@jitable
def optimistic_q(selects: float, skips: float, level: float) -> float:
    return q_upper_bound(selects, skips, level)


@algorithm(
    lookahead=Number(0.43, minimum=0, maximum=1e3, search=(0.03, 3)),
    level=Number(0.34, minimum=0, maximum=100, search=(0.1, 1.5)),
    pending=Number(160, minimum=0, maximum=1e9, search=(20, 500)),
    # The horizon that the policy plans for; 0 means the simulation's own horizon.
    planned_users=Number(0, minimum=0, maximum=1e12),
    H=EachRound(effective_users),
    waiting=EachRound(waiting_users),
    for_q=optimistic_q,
)
def gittins(selects: Real, skips: Real, rng: ItemRng, H: float, waiting: float) -> Real:
    views = selects + skips
    n = views + waiting * rng.random()
    # m is the posterior mean of u, whose prior term 1 / n shrinks while feedback is outstanding.
    m = (selects - 1) / views + 1 / n
    return m + sqrt(m * (1 - m) / (n + 1)) * psi(H / (n + 1))
