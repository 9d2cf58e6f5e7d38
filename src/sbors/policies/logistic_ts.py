"""Thompson sampling for users with features: u'_i = σ(x · w'_i), with w'_i from its posterior.

The posterior is Gaussian (`core/counts/logistic.py`), so x · w'_i is one normal draw. q is drawn
in the same way. `exploration` scales the draw's distance from the mean, as in `ts`.
"""

from sbors.compiled.maths import Real, sigmoid
from sbors.compiled.rng import ItemRng
from sbors.core.learning.algorithm import algorithm
from sbors.core.parameters import Number

# The prior standard deviation of each logistic regression weight.
PRIOR_SD = Number(1, minimum=1e-3, maximum=100, search=(0.5, 4))


@algorithm(exploration=Number(1, minimum=0, maximum=1e3, search=(0.3, 2)), prior_sd=PRIOR_SD)
def logistic_ts(mean: Real, sd: Real, rng: ItemRng, exploration: float) -> Real:
    return sigmoid(mean + exploration * sd * rng.normal())
