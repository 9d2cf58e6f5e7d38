"""Algorithm 2, SBORS: Gaussian posteriors (Equations 2 and 3) that share one boosted draw.

u'_i = û_i + θ σ_i and q' = q̂ + θ σ_q, where θ is the largest of R standard normals and

    σ = √(α û (1 − û) / (T + 1)) + √(β / T).
"""

from sbors.compiled.arrays import Floats
from sbors.compiled.jit import inline
from sbors.compiled.lanes import WIDTH, Lanes, sqrt, store
from sbors.compiled.normal import largest_normals
from sbors.policies.base import policy
from sbors.policies.parameters import Number
from sbors.policies.rng import Rng
from sbors.policies.state import State, guess_all

PARAMETERS = {
    "R": Number(10, minimum=1, maximum=1e9, whole=True),
    "alpha": Number(1, minimum=0, maximum=1e6),
    "beta": Number(2, minimum=0, maximum=1e6),
}


@inline
def gaussian(yes: Lanes, no: Lanes, theta: Lanes, alpha: float, beta: float) -> Lanes:
    views = yes + no
    inverse = 1.0 / (views * (views + 1.0))  # One division gives both 1 / T and 1 / (T + 1).
    per_view = inverse * (views + 1.0)
    mean = yes * per_view
    sigma = sqrt(alpha * mean * (no * inverse)) + sqrt(beta * per_view)
    return mean + theta * sigma


@policy(**PARAMETERS)
def sbors(state: State, rng: Rng, u: Floats, R: float, alpha: float, beta: float) -> float:
    # θ does not depend on the counts, so a vector of them is drawn at once and used one by one.
    unused = int(state.memory[WIDTH])
    if not 0 < unused < WIDTH:
        store(state.memory, 0, largest_normals(rng.stream, R))
        unused = WIDTH
    state.memory[WIDTH] = unused - 1
    return guess_all(gaussian, state, u, (state.memory[unused - 1], alpha, beta))
