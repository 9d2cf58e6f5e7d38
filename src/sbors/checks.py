"""Checks of single values, with the limits of the product. They lie far above real use."""

import contextlib
import difflib
import math
import numbers
from collections.abc import Iterable
from dataclasses import dataclass

from sbors.errors import InputError

MAX_ITEMS = 100_000
MAX_CAP_TABLE = 10**9  # items × max_length: the bytes that the capped optimum takes
MAX_RUNS = 1_000_000
MAX_CONFIG_VALUES = 2_000_000  # keys and values, with every alias written out


@dataclass(frozen=True)
class Range:
    """The numbers that a value may take."""

    minimum: float
    maximum: float
    whole: bool = False
    open_below: bool = False

    def __str__(self) -> str:
        low, high = (f"{x:,.0f}" if x % 1 == 0 else f"{x:g}" for x in (self.minimum, self.maximum))
        kind = "a whole number" if self.whole else "a number"
        if self.open_below:
            return f"{kind} above {low} and at most {high}"
        return f"{kind} from {low} to {high}"

    def parse(self, value: object) -> float:
        """Return the value as an int or a float. Text such as `1e5` and `100_000` counts."""
        number = math.nan
        if isinstance(value, str | numbers.Number) and not isinstance(value, bool):
            with contextlib.suppress(ValueError, TypeError, OverflowError):
                number = float(value) + 0.0  # type: ignore[arg-type]  # The sum turns −0 into 0.
        too_low = number <= self.minimum if self.open_below else number < self.minimum
        if too_low or not number <= self.maximum or (self.whole and number % 1):
            raise InputError(f"must be {self}, not {shown(value)}")
        return int(number) if self.whole else number

    def check(self, name: str, value: object) -> float:
        """Parse an argument, naming it in the error."""
        try:
            return self.parse(value)
        except InputError as error:
            raise InputError(f"{name} {error}") from None


PROBABILITY = Range(0, 1)
MONEY = Range(0, 1e12)
ITEMS = Range(1, MAX_ITEMS, whole=True)
ROUNDS = Range(1, 1e10, whole=True)
SEED = Range(0, 2**53 - 1, whole=True)
RUNS = Range(1, MAX_RUNS, whole=True)


def shown(value: object) -> str:
    """Quote a value for a message, briefly."""
    text = "nothing" if value is None else repr(value) if isinstance(value, str) else str(value)
    return text if len(text) <= 60 else f"{text[:57]}..."


def unknown(what: str, name: object, allowed: Iterable[str]) -> str:
    """Say that a name is unknown, what was probably meant, and what is allowed."""
    names = list(allowed)
    by_case = {option.lower(): option for option in names}
    close = difflib.get_close_matches(str(name).lower(), by_case, n=1)
    hint = f" (did you mean {by_case[close[0]]!r}?)" if close else ""
    return f"unknown {what} {shown(name)}{hint}; allowed: {', '.join(names) or 'none'}"
