"""SBORS without the correlation: every item and q draw their own θ.

It is the control for the paper's claim that correlated sampling is more often optimistic.
"""

from sbors.compiled.maths import Real
from sbors.compiled.rng import ItemRng
from sbors.core.learning.algorithm import algorithm
from sbors.policies.sbors import PARAMETERS, sbors

gaussian_sample = sbors.function


@algorithm(**PARAMETERS)
def sbors_independent(
    selects: Real, skips: Real, rng: ItemRng, R: float, alpha: float, beta: float
) -> Real:
    return gaussian_sample(selects, skips, rng.largest_normal(R), alpha, beta)
