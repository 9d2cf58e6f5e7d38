"""An estimate with its interval."""

from typing import Any, NamedTuple

Numbers = Any  # one number, or an array of numbers


class Interval(NamedTuple):
    """A point estimate and the ends of its interval. Each is NaN where the data cannot give it."""

    value: Numbers
    low: Numbers
    high: Numbers
