"""Algorithm 1, Thompson sampling: u'_i ~ Beta(c_i, f_i) and q' ~ Beta(n_e, n_a), independently."""

from sbors.compiled.maths import Real
from sbors.compiled.rng import ItemRng
from sbors.learning.algorithm import algorithm


@algorithm()
def ts(selects: Real, skips: Real, rng: ItemRng) -> Real:
    return rng.beta(selects, skips)
