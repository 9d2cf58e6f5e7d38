"""The parameters that a policy or a user model declares: their defaults and their limits."""

import math
from collections.abc import Mapping

import numpy as np

from sbors.util.arrays import Floats
from sbors.util.errors import InputError, at, shown, unknown
from sbors.util.limits import Range

Value = float | str


class Number:
    """A numeric parameter with a default value and limits.

    A value must be at least `minimum`, or greater than `above` if given, and at most `maximum`.
    `search` is the range that tuning explores, on a logarithmic scale. If `search` is omitted, the
    range is from default / 10 to default × 10, clipped to the limits.
    """

    def __init__(
        self,
        default: float,
        *,
        minimum: float = -1e12,
        above: float | None = None,
        maximum: float = 1e12,
        whole: bool = False,
        search: tuple[float, float] | None = None,
    ) -> None:
        self._range = Range(minimum if above is None else above, maximum, whole, above is not None)
        self.default: Value = self._range.check("the default", default)
        low, high = sorted([float(self.default) / 10, float(self.default) * 10])
        least = self._range.minimum + (whole and self._range.open_below)
        if self._range.open_below and not whole and low <= least:
            low = (least + float(self.default)) / 2
        self.search = max(low, least), min(high, maximum)
        if search is not None:
            self.search = self.parse_search(search)

    def parse_search(self, ends: object) -> tuple[float, float]:
        """Validate a search range for tuning, and return it as (lowest, highest)."""
        if not isinstance(ends, list | tuple) or len(ends) != 2:
            raise InputError(f"a range to search must be [lowest, highest], not {shown(ends)}")
        low, high = sorted(self._range.check("an end of the range to search", end) for end in ends)
        return low, high

    def at(self, share: float, search: tuple[float, float]) -> Value:
        """Return the value a fraction `share` into the range `search`, to 2 significant digits."""
        low, high = search
        value = low * (high / low) ** share if low * high > 0 else low + (high - low) * share
        if self._range.whole:
            return min(max(round(value), math.ceil(low)), math.floor(high))
        return min(max(float(f"{value:.2g}"), low), high)

    def parse(self, value: object) -> Value:
        """Validate a value, and return it in canonical form, so that 10 and 10.0 are identical."""
        return self._range.parse(value)

    def encode(self, value: Value) -> float:
        """Return the value as the float that the policy's function receives."""
        return float(value)


class Choice:
    """A categorical parameter, whose allowed values are strings. The first is the default.

    A policy's or user model's function receives the index of the chosen string.
    """

    def __init__(self, *options: str) -> None:
        if not options or not all(isinstance(option, str) for option in options):
            raise InputError(f"a Choice takes one or more words, not {shown(options)}")
        self._options = options
        self.default: Value = options[0]
        self.search = options

    def parse_search(self, words: object) -> tuple[Value, ...]:
        """Validate the parameter values that tuning should try, and return them as a tuple."""
        return tuple(map(self.parse, words if isinstance(words, list) else [words]))

    def at(self, share: float, search: tuple[str, ...]) -> Value:
        """Return the element that lies a fraction `share` of the way through the tuple `search`."""
        return search[int(share * len(search))]

    def parse(self, value: object) -> Value:
        """Return `value` if this parameter allows it, and raise InputError otherwise."""
        if not isinstance(value, str) or value not in self._options:
            raise InputError(f"has the {unknown('value', value, self._options)}")
        return value

    def encode(self, value: Value) -> float:
        """Return the index of `value` among the allowed values, as a float for compiled code."""
        return float(self._options.index(str(value)))


Declared = Mapping[str, Number | Choice]


def resolve(owner: str, declared: Declared, given: Mapping[str, object]) -> dict[str, Value]:
    """Validate the supplied parameter values, and fill in the defaults of the others."""
    values = {name: parameter.default for name, parameter in declared.items()}
    for name, value in given.items():
        if name not in values:
            raise InputError(unknown(f"{owner} parameter", name, values))
        with at(name, " "):
            values[name] = declared[name].parse(value)
    return values


def encode(declared: Declared, values: Mapping[str, Value]) -> Floats:
    """Return the parameter values as an array of floats for compiled code, in declaration order."""
    return np.array([kind.encode(values[name]) for name, kind in declared.items()])
