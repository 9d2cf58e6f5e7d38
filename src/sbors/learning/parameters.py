"""The parameters that a policy declares: their defaults and their limits."""

from sbors.checks import Range, shown, unknown
from sbors.errors import InputError

Value = float | str


class Number:
    """A numeric parameter, from `minimum` (or strictly `above` a bound) to `maximum`."""

    def __init__(
        self,
        default: float,
        *,
        minimum: float = -1e12,
        above: float | None = None,
        maximum: float = 1e12,
        whole: bool = False,
    ) -> None:
        self._range = Range(minimum if above is None else above, maximum, whole, above is not None)
        self.default: Value = self._range.check("the default", default)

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

    def parse(self, value: object) -> Value:
        """Return the word if it is one of the options."""
        if not isinstance(value, str) or value not in self._options:
            raise InputError(f"has the {unknown('value', value, self._options)}")
        return value

    def encode(self, value: Value) -> float:
        """Return what the policy's function receives."""
        return float(self._options.index(str(value)))
