"""Estimating `variation`, the relative standard deviation of an item's click rate between sends.

Each campaign goes to its own audience on its own day, so even a huge send measures an item's rate
only up to this variation. The advice therefore divides the counts by a variance inflation factor.
"""

from typing import NamedTuple

import numpy as np

from sbors.logs.sends import Sends
from sbors.util.arrays import Floats

ASSUMED = 0.25
_GRID = np.linspace(0, 3, 601)


class Variation(NamedTuple):
    """The relative standard deviation of click rates between sends, and where it came from."""

    value: float
    # One of "given", "estimated", "assumed" and "randomised". Randomised sends have variation 0.
    source: str
    shares: Floats  # for each item, 1 / its effective number of sends

    def inflation(self, yes: Floats, no: Floats) -> Floats:
        """Return each item's design effect: the variance of its rate / the binomial variance."""
        scale = np.maximum(no, np.maximum(yes, 1))
        return 1 + self.value**2 * self.shares * yes * (yes + no) / scale


def variation_of(sends: Sends | None, items: int, given: float | None) -> Variation:
    """Return the given, estimated or assumed variation. `sends=None` means one send per item."""
    shares = np.ones(items) if sends is None else 1 / sends.effective
    if given is not None:
        return Variation(given, "given", shares)
    if sends is not None and sends.are_randomised:
        return Variation(0.0, "randomised", shares)
    if sends is None or not (sends.selects[sends.count > 1] > 0).any():
        return Variation(ASSUMED, "assumed", shares)
    return Variation(_estimated(sends, shares), "estimated", shares)


def _estimated(sends: Sends, shares: Floats) -> float:
    """Estimate the variation as the root of its posterior mean square, computed on a grid.

    The prior is half-normal with scale ASSUMED. The likelihood treats an item's Pearson statistic
    across its sends as χ² times (1 + variation² × size), where size is roughly the clicks per send.
    """
    used = (sends.count > 1) & (sends.selects > 0) & (sends.selects < sends.views)
    count, views, _, selects, squared_selects = (column[used] for column in sends[:5])
    rate, freedom = selects / views, count - 1
    pearson = np.maximum(squared_selects - rate * selects, 0) / (rate * (1 - rate))
    size = selects * (1 - shares[used]) / (freedom * (1 - rate))
    log_density = -((_GRID / ASSUMED) ** 2) / 2
    for k, value in enumerate(_GRID):
        scale = 1 + value**2 * size
        log_density[k] -= np.sum(freedom * np.log(scale) + pearson / scale) / 2
    return float(np.sqrt(np.average(_GRID**2, weights=np.exp(log_density - log_density.max()))))
