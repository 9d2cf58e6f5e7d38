"""Formatting numbers and their 95% intervals for the text."""

import math
from typing import NamedTuple


def _decimals(value):
    """Return the decimals that give two significant digits below 1, and three from 1 up."""
    magnitude = math.floor(math.log10(abs(value))) if value else 0
    return max(0, (1 if magnitude < 0 else 2) - magnitude)


def number(value):
    return f"{value:,.{_decimals(value)}f}"


def percent(share):
    return f"{100 * share:.{_decimals(share) - 2 if abs(share) < 1 else 0}f}%"


class Estimate(NamedTuple):
    """An estimate with its 95% interval, which prints as `0.66 [0.62, 0.69]`."""

    value: float
    low: float
    high: float

    def __str__(self):
        return self._text(_decimals(self.value))

    @property
    def percent(self):
        hundredfold = Estimate(*(100 * x for x in self))
        return hundredfold._text(max(0, _decimals(self.value) - 2), "%")

    @property
    def inverse(self):
        return Estimate(1 / self.value, 1 / self.high, 1 / self.low)

    def includes(self, value):
        return self.low <= value <= self.high

    def _text(self, decimals, unit=""):
        # A narrow interval gets one more decimal, so that it does not look like a single point.
        decimals += 0 < self.high - self.low < 2 * 10**-decimals
        value, low, high = (f"{x:,.{decimals}f}{unit}".replace("-", "−") for x in self)
        return value if self.low == self.high else f"{value} [{low}, {high}]"


def estimate(row, column="mean"):
    """Return a table row's value in `column`, with the interval that the row gives for it."""
    prefix = f"{column}_" if f"{column}_low" in row else ""
    return Estimate(row[column], row[f"{prefix}low"], row[f"{prefix}high"])
