"""How two groups differ, with an interval that one may look at every day.

Offers to one user are alike, so the standard error is that of the users. The usual 1.96 gives way
to a factor of 3 or more, that of Robbins' normal mixture. It makes the interval a *confidence
sequence*: with a chance of 95%, as far as the means are normal, it holds the truth at all looks.

A mean is far from normal while its largest revenues are rare. A group that has not had them yet
looks poor and steady. So each end of the interval is tested with the variance that the group would
have if such events made up the whole distance to that end, as in Wilson's interval for a rate.
"""

import math
from typing import NamedTuple

import numpy as np

from sbors.live.trials.sums import OFFERS, PARTS, USERS
from sbors.util.arrays import Floats
from sbors.util.interval import Interval

MISS = 0.05

_SCALE = 250  # offers. The factor is least, at 3.04, when the smaller group has 8 times as many.
_FEWEST_USERS = 30  # in each group. With fewer, a variance says too little.
_HOPELESS = 1e12  # users
_GROWTHS = 1.02 ** np.arange(math.log(_HOPELESS, 1.02))


class Sample(NamedTuple):
    """One group's mean of some measure, for each user or for each offer."""

    mean: float
    squares: float  # of the users' distances from what that mean gives them
    size: float  # the users, or the offers
    users: float
    offers: float
    rise: float  # the most by which one event can raise the measure
    fall: float


def sample_of(moments: Floats, weights: Floats, per: int, rise: float, fall: float) -> Sample:
    """The measure is weights · v over the part `per` of v, with the v of `groups.py`."""
    counts = moments[USERS]
    mean = counts @ weights / counts[per] if counts[per] else math.nan
    residuals = weights - mean * np.eye(PARTS)[per]
    squares = max(residuals @ moments @ residuals, 0)
    return Sample(*map(float, (mean, squares, *counts[[per, USERS, OFFERS]], rise, fall)))


def difference(first: Sample, second: Sample, miss: float = MISS) -> Interval:
    """Return the first mean less the second. Its interval is infinite if the data cannot tell."""
    value = first.mean - second.mean
    below, above = _reaches(first, second, miss, np.ones(1))[:, 0]
    if not below < math.inf:
        return Interval(value, -math.inf, math.inf)
    return Interval(value, value - below, value + above)


def more_users(first: Sample, second: Sample, miss: float = MISS) -> float:
    """How many more a verdict needs if the difference is what it seems; NaN if none can say."""
    value, users = first.mean - second.mean, first.users + second.users
    has_verdict = _reaches(first, second, miss, _GROWTHS)[int(value < 0)] < abs(value)
    needed = users * _GROWTHS[has_verdict.argmax()] if has_verdict.any() else math.inf
    return float(f"{needed - users:.2g}") if needed < _HOPELESS else math.nan


def _reaches(first: Sample, second: Sample, miss: float, growths: Floats) -> Floats:
    """Return how far the interval reaches down and up, if both groups grew so many times."""
    fewest = min(first.users, second.users, first.offers, second.offers)
    if fewest < _FEWEST_USERS or not first.squares + second.squares > 0:
        return np.full((2, len(growths)), math.inf)
    x = growths * min(first.offers, second.offers) / _SCALE
    factor_squared = (1 + 1 / x) * np.log((1 + x) / miss**2)
    pooled = (first.squares + second.squares) / (first.size + second.size)

    def reach(one: Sample, largest: float) -> Floats:
        """A small group may also lack heavy users, so it gets at least the pooled variance."""
        scale = factor_squared / (one.size * growths)
        shift = scale * largest / 2
        return shift + np.sqrt(shift**2 + scale * max(one.squares / one.size, pooled))

    below = np.hypot(reach(first, first.fall), reach(second, second.rise))
    return np.array([below, np.hypot(reach(first, first.rise), reach(second, second.fall))])
