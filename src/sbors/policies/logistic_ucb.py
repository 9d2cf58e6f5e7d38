"""Upper confidence bounds for users with features, after Cao and Sun (2019).

u'_i = σ(m + `exploration` × s), where m and s are the posterior mean and sd of x · w_i. q' is
computed likewise. The width does not grow with t, so Cao and Sun's regret bound does not apply.
"""

from sbors.compiled.maths import Real, sigmoid
from sbors.core.learning.algorithm import algorithm
from sbors.core.parameters import Number
from sbors.policies.logistic_ts import PRIOR_SD


@algorithm(exploration=Number(1, minimum=0, maximum=1e3, search=(0.3, 2)), prior_sd=PRIOR_SD)
def logistic_ucb(mean: Real, sd: Real, exploration: float) -> Real:
    return sigmoid(mean + exploration * sd)
