"""The parameters that a policy or a user model declares: their defaults and their limits."""

import math
from collections.abc import Mapping

import numpy as np

from sbors.util.arrays import Floats
from sbors.util.errors import InputError, at, shown, unknown
from sbors.util.limits import Range

Value = float | str


class Number:
    """A numeric parameter, from `minimum` (or strictly `above` a bound) to `maximum`.

    `search` is the range in which the target `tune` looks, on a logarithmic scale. By default it
    runs from a tenth of the default to ten times it, as far as the limits allow.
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
        """Check a range to search."""
        if not isinstance(ends, list | tuple) or len(ends) != 2:
            raise InputError(f"a range to search must be [lowest, highest], not {shown(ends)}")
        low, high = sorted(self._range.check("an end of the range to search", end) for end in ends)
        return low, high

    def at(self, share: float, search: tuple[float, float]) -> Value:
        """Return the value, to two digits, that lies this share of the way through a range."""
        low, high = search
        value = low * (high / low) ** share if low * high > 0 else low + (high - low) * share
        if self._range.whole:
            return min(max(round(value), math.ceil(low)), math.floor(high))
        return min(max(float(f"{value:.2g}"), low), high)

    def parse(self, value: object) -> Value:
        """Return the value in its one canonical form, so that 10 and 10.0 are the same."""
        return self._range.parse(value)

    def encode(self, value: Value) -> float:
        """Return what the policy's function receives."""
        return float(value)


class Choice:
    """One of several words, the first by default. The function receives the word's position."""

    def __init__(self, *options: str) -> None:
        if not options or not all(isinstance(option, str) for option in options):
            raise InputError(f"a Choice takes one or more words, not {shown(options)}")
        self._options = options
        self.default: Value = options[0]
        self.search = options

    def parse_search(self, words: object) -> tuple[Value, ...]:
        """Check the words to search."""
        return tuple(map(self.parse, words if isinstance(words, list) else [words]))

    def at(self, share: float, search: tuple[str, ...]) -> Value:
        """Return the word that lies this share of the way through those to search."""
        return search[int(share * len(search))]

    def parse(self, value: object) -> Value:
        """Return the word if it is one of the options."""
        if not isinstance(value, str) or value not in self._options:
            raise InputError(f"has the {unknown('value', value, self._options)}")
        return value

    def encode(self, value: Value) -> float:
        """Return what the policy's function receives."""
        return float(self._options.index(str(value)))


Declared = Mapping[str, Number | Choice]


def resolve(owner: str, declared: Declared, given: Mapping[str, object]) -> dict[str, Value]:
    """Check the given parameters and fill in the defaults."""
    values = {name: parameter.default for name, parameter in declared.items()}
    for name, value in given.items():
        if name not in values:
            raise InputError(unknown(f"{owner} parameter", name, values))
        with at(name, " "):
            values[name] = declared[name].parse(value)
    return values


def encode(declared: Declared, values: Mapping[str, Value]) -> Floats:
    """Return resolved parameters as compiled code gets them."""
    return np.array([kind.encode(values[name]) for name, kind in declared.items()])
