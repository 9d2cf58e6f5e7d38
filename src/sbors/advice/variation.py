"""*Variation*: by what share an item's rate differs between sends, to other audiences or days.

Campaigns are not randomised. However many mails one send has, it shows the item's rate only up to
that share. So the counts are scaled down to those of a randomised test that tells as much.
"""

from typing import NamedTuple

import numpy as np

from sbors.logs.sends import Sends
from sbors.util.arrays import Floats

ASSUMED = 0.25
_GRID = np.linspace(0, 3, 601)


class Variation(NamedTuple):
    """`source` is "given", "estimated", "assumed", or "randomised" for a log that has none."""

    value: float
    source: str
    shares: Floats  # of each item's variation that is left in the mean of its sends, squared

    def inflation(self, yes: Floats, no: Floats) -> Floats:
        """Return how many times its variance from chance alone each item's rate has."""
        scale = np.maximum(no, np.maximum(yes, 1))
        return 1 + self.value**2 * self.shares * yes * (yes + no) / scale


def variation_of(sends: Sends | None, items: int, given: float | None) -> Variation:
    """Without `sends`, each item was sent once."""
    shares = np.ones(items) if sends is None else 1 / sends.effective
    if given is not None:
        return Variation(given, "given", shares)
    if sends is not None and sends.are_randomised:
        return Variation(0.0, "randomised", shares)
    if sends is None or not (sends.selects[sends.count > 1] > 0).any():
        return Variation(ASSUMED, "assumed", shares)
    return Variation(_estimated(sends, shares), "estimated", shares)


def _estimated(sends: Sends, shares: Floats) -> float:
    """Return the root of the posterior mean square. The prior is half-normal, and gives ASSUMED.

    An item's Pearson statistic among its sends is about (1 + variation² × size) times a χ².
    """
    used = (sends.count > 1) & (sends.selects > 0) & (sends.selects < sends.views)
    count, views, _, selects, squared_selects = (column[used] for column in sends[:5])
    rate, freedom = selects / views, count - 1
    pearson = np.maximum(squared_selects - rate * selects, 0) / (rate * (1 - rate))
    size = selects * (1 - shares[used]) / (freedom * (1 - rate))
    height = -((_GRID / ASSUMED) ** 2) / 2
    for k, value in enumerate(_GRID):
        scale = 1 + value**2 * size
        height[k] -= np.sum(freedom * np.log(scale) + pearson / scale) / 2
    return float(np.sqrt(np.average(_GRID**2, weights=np.exp(height - height.max()))))
