"""Algorithm 1, Thompson sampling: u'_i ~ Beta(c_i, f_i) and q' ~ Beta(n_e, n_a), independently."""

from sbors.compiled.arrays import Floats
from sbors.compiled.beta import fill_beta
from sbors.policies.base import policy
from sbors.policies.rng import Rng
from sbors.policies.state import State


@policy
def ts(state: State, rng: Rng, u: Floats) -> float:
    fill_beta(rng.stream, state.selects, state.skips, u, len(u) + 1)  # q's column follows the items
    return u[len(u)]
