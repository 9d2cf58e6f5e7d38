"""No exploration: offer the optimal sequence for the estimates û and q̂ of Lemma 1."""

from sbors.compiled.arrays import Floats
from sbors.compiled.jit import inline
from sbors.compiled.lanes import Lanes
from sbors.policies.base import policy
from sbors.policies.rng import Rng
from sbors.policies.state import State, guess_all


@inline
def _estimate(yes: Lanes, no: Lanes) -> Lanes:
    return yes / (yes + no)


@policy
def greedy(state: State, rng: Rng, u: Floats) -> float:
    return guess_all(_estimate, state, u, ())
