"""An anytime-valid 95% confidence sequence for the difference between two groups' means.

Offers to one user are correlated, so the standard error is clustered by user. Robbins' normal
mixture replaces the usual 1.96 by a factor of 3 or more. If the means are close to normal, the
intervals of all days then contain the true difference together, with a probability of 95%.

A mean is far from normal while its largest revenues are rare: a group that has had none yet shows
a low mean and a low variance. So, as in Wilson's interval for a rate, each end of the interval
uses the variance that the group would have if rare events made up the whole distance to that end.
"""

import math
from typing import NamedTuple

import numpy as np

from sbors.store.trial_sums import COMPONENTS, OFFERS, USERS
from sbors.util.arrays import Floats
from sbors.util.interval import Interval

ERROR_RATE = 0.05

# This is the tuning parameter of the anytime-valid confidence sequence, in offers per group.
# With 250, the interval's critical value has its minimum, 3.04, at about 2,000 offers per group.
_SCALE = 250
_FEWEST_USERS = 30  # A group with fewer users gives no reliable variance.
_MOST_USERS = 1e12  # the upper limit when searching for the sample size that a trial needs
_GROWTHS = 1.02 ** np.arange(math.log(_MOST_USERS, 1.02))


class Sample(NamedTuple):
    """One group's mean of a quantity such as the payoff, with what its interval needs."""

    mean: float
    squares: float  # the sum of the users' squared residuals
    size: float  # the denominator of the mean: the number of users, or of offers
    users: float
    offers: float
    rise: float  # the most that one event can add to the group's total, such as the highest price
    fall: float  # the most that one event can subtract from the group's total, such as c


def sample_of(moments: Floats, weights: Floats, per: int, rise: float, fall: float) -> Sample:
    """Return a group's ratio estimate Σ (weights · v) / Σ v[per], where Σ runs over its users.

    v is one user's vector of totals, such as offers and revenue, and `moments` is Σ v vᵀ.
    """
    totals = moments[USERS]
    mean = totals @ weights / totals[per] if totals[per] else math.nan
    residuals = weights - mean * np.eye(COMPONENTS)[per]
    squares = max(residuals @ moments @ residuals, 0)
    return Sample(*map(float, (mean, squares, *totals[[per, USERS, OFFERS]], rise, fall)))


def difference(first: Sample, second: Sample, error_rate: float = ERROR_RATE) -> Interval:
    """Return the first mean minus the second. With too little data the interval is infinite."""
    value = first.mean - second.mean
    below, above = _margins(first, second, error_rate, np.ones(1))[:, 0]
    if not below < math.inf:
        return Interval(value, -math.inf, math.inf)
    return Interval(value, value - below, value + above)


def more_users(first: Sample, second: Sample, error_rate: float = ERROR_RATE) -> float:
    """Return how many more users would make the observed difference significant, or NaN."""
    value, users = first.mean - second.mean, first.users + second.users
    is_significant = _margins(first, second, error_rate, _GROWTHS)[int(value < 0)] < abs(value)
    needed = users * _GROWTHS[is_significant.argmax()] if is_significant.any() else math.inf
    return float(f"{needed - users:.2g}") if needed < _MOST_USERS else math.nan


def _margins(first: Sample, second: Sample, error_rate: float, growths: Floats) -> Floats:
    """Return the margins of error below and above the difference of two groups' means.

    There is one pair of margins for each factor in `growths`, which scales both sample sizes.
    """
    fewest = min(first.users, second.users, first.offers, second.offers)
    if fewest < _FEWEST_USERS or not first.squares + second.squares > 0:
        return np.full((2, len(growths)), math.inf)
    x = growths * min(first.offers, second.offers) / _SCALE
    factor_squared = (1 + 1 / x) * np.log((1 + x) / error_rate**2)
    pooled = (first.squares + second.squares) / (first.size + second.size)

    def margin(sample: Sample, largest_step: float) -> Floats:
        """Return one group's margin of error, using the pooled variance if that is larger."""
        scale = factor_squared / (sample.size * growths)
        shift = scale * largest_step / 2
        return shift + np.sqrt(shift**2 + scale * max(sample.squares / sample.size, pooled))

    below = np.hypot(margin(first, first.fall), margin(second, second.rise))
    return np.array([below, np.hypot(margin(first, first.rise), margin(second, second.fall))])
