"""Algorithm 1, Thompson sampling: u'_i ~ Beta(c_i, f_i) and q' ~ Beta(n_e, n_a), independently.

`exploration` is our addition. It scales a sample's distance from the mean; the paper has 1.
"""

from sbors.compiled.maths import Real
from sbors.compiled.rng import ItemRng
from sbors.core.learning.algorithm import algorithm
from sbors.core.parameters import Number


@algorithm(exploration=Number(1, minimum=0, maximum=1e3, search=(0.3, 1.2)))
def ts(selects: Real, skips: Real, rng: ItemRng, exploration: float) -> Real:
    sample = rng.beta(selects, skips)
    if exploration == 1:
        return sample
    mean = selects / (selects + skips)
    return mean + exploration * (sample - mean)
