"""An estimate with its interval."""

from typing import Any, NamedTuple

Numbers = Any  # one number, or an array of numbers


class Interval(NamedTuple):
    """A point estimate and the bounds of its interval. A field that cannot be estimated is NaN."""

    value: Numbers
    low: Numbers
    high: Numbers
