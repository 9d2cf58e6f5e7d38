"""SBORS without the correlation: every item and q draw their own θ.

It is the control for the paper's claim that correlated sampling makes optimism more frequent.
"""

from sbors.compiled.arrays import Floats
from sbors.compiled.lanes import WIDTH, load, store
from sbors.compiled.normal import largest_normals
from sbors.policies.base import policy
from sbors.policies.rng import Rng
from sbors.policies.sbors import PARAMETERS, gaussian
from sbors.policies.state import State


@policy(**PARAMETERS)
def sbors_independent(
    state: State, rng: Rng, u: Floats, R: float, alpha: float, beta: float
) -> float:
    for start in range(0, len(u) + 1, WIDTH):  # q's column follows the items
        yes, no = load(state.selects, start), load(state.skips, start)
        store(u, start, gaussian(yes, no, largest_normals(rng.stream, R), alpha, beta))
    return u[len(u)]
