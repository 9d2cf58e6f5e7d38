"""Algorithm 2, SBORS: Gaussian posteriors (Equations 2 and 3) that share one optimistic draw.

u'_i = û_i + θ σ_i and q' = q̂ + θ σ_q, where θ is the largest of R standard normals and

    σ = √(α û (1 − û) / (T + 1)) + √(β / T).
"""

from typing import Any

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, sqrt
from sbors.compiled.rng import RoundRng
from sbors.core.learning.algorithm import EachRound, algorithm
from sbors.core.parameters import Number

PARAMETERS: dict[str, Any] = {
    "R": Number(10, minimum=1, maximum=1e9, whole=True, search=(1, 30)),
    "alpha": Number(1, minimum=0, maximum=1e6, search=(0.05, 1.5)),
    "beta": Number(2, minimum=0, maximum=1e6, search=(1e-6, 0.02)),
}


@jitable
def shared_draw(rng: RoundRng, R: float) -> float:
    """Draw the maximum of R standard normals, which all items share as their posterior z-score."""
    return rng.largest_normal(R)


@algorithm(**PARAMETERS, theta=EachRound(shared_draw))
def sbors(selects: Real, skips: Real, theta: Real, alpha: float, beta: float) -> Real:
    views = selects + skips
    mean = selects / views
    sigma = sqrt(alpha * mean * (1 - mean) / (views + 1)) + sqrt(beta / views)
    return mean + theta * sigma
