"""The limits of the product, which lie far above real use, and checking values against them."""

import contextlib
import math
import numbers
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sbors.util.errors import InputError, shown

DAY = 86_400  # seconds

MAX_ITEMS = 100_000
MAX_CAP_TABLE = 10**9  # items × max_length: the bytes that the capped optimum takes
MAX_ADAPT_TABLE = 200_000
MAX_PLACE_TABLE = 10**6  # items × places, where the chance of abandoning depends on the place
MAX_SEGMENTS = 1000  # and instances of a drift
MAX_SEGMENT_TABLE = 10**6  # items × segments
MAX_FEATURES = 100
MAX_FEATURE_TABLE = 10**7  # items × features²
MAX_RUNS = 1_000_000
MAX_TRACE_ROWS = 2_000_000
MAX_TRACE_PLACES = 10**8  # rows × the longest sequence that is allowed
MAX_CONFIG_VALUES = 2_000_000  # keys and values, with every alias written out

# Of a table that a user supplies.
MAX_LINE = 16_000_000  # bytes
MAX_CELL = 1_000_000  # characters
MAX_TITLE = 1000  # characters of a key in JSON, with the keys around it
MAX_BLOCK_TEXT = 100_000_000  # bytes in 100,000 cells of a Parquet file's column
MAX_SHEET_ROWS = 1_048_576  # as in a spreadsheet program
MAX_COLUMNS = 20_000
MAX_GROWTH = 200  # how many times its size a packed file may unpack to, ...
FREE_GROWTH = 250_000_000  # ... unless it stays below these bytes
MAX_PARTS = 10_000  # files in an archive
MAX_KEY_ROWS = 1_000_000  # of one session or user
LONG_CELL = f"has a cell of over {MAX_CELL:,} characters"

_THOUSANDS = r"[1-9]\d{0,2}\.\d{3}"  # Much of Europe writes ten thousand as 10.000.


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
        if isinstance(value, str) and self.whole and re.fullmatch(_THOUSANDS, value.strip()):
            raise InputError(
                f"{value} may mean {number:g} or {1000 * number:.0f}; write one of those"
            )
        too_low = number <= self.minimum if self.open_below else number < self.minimum
        if too_low or not number <= self.maximum or (self.whole and number % 1):
            raise InputError(f"must be {self}, not {shown(value)}")
        return int(number) if self.whole else number

    def array(self, name: str, values: object, dimensions: int = 1) -> NDArray[np.float64]:
        """Check a list of numbers, or a table of them. Return a copy that cannot be changed."""
        form = "a flat list of numbers" if dimensions == 1 else "rows of numbers, of one length"
        try:
            array = np.array(values, dtype=np.float64, order="C") + 0.0
        except (TypeError, ValueError, OverflowError):
            raise InputError(f"{name} must be {form}, not {shown(values)}") from None
        if array.ndim != dimensions or not array.size:
            raise InputError(f"{name} must be {form}, not {shown(values)}")
        for place in np.argwhere(~((array >= self.minimum) & (array <= self.maximum)))[:1]:
            self.check(f"{name}[{', '.join(map(str, place))}]", array[tuple(place)])
        array.flags.writeable = False
        return array

    def check(self, name: str, value: object) -> float:
        """Parse an argument, naming it in the error."""
        try:
            return self.parse(value)
        except InputError as error:
            raise InputError(f"{name} {error}") from None


PROBABILITY = Range(0, 1)
MONEY = Range(0, 1e12)
VARIATION = Range(0, 3)
FATIGUE = Range(0, 1e6)
FEATURE = Range(-1e6, 1e6)
ITEMS = Range(1, MAX_ITEMS, whole=True)
ROUNDS = Range(1, 1e10, whole=True)
SEED = Range(0, 2**53 - 1, whole=True)
RUNS = Range(1, MAX_RUNS, whole=True)


def check_table(what: str, size: int, limit: int) -> None:
    """Refuse a size that is past its limit."""
    if size > limit:
        raise InputError(f"{what} must be at most {limit:,}, not {size:,}")


def check_places(items: int, max_length: int | None) -> None:
    """Refuse a catalogue that is too large for patience that depends on the place."""
    what = "where patience depends on the place, items × max_length (or items², without a cap)"
    check_table(what, items * min(max_length or items, items), MAX_PLACE_TABLE)


def check_segments(items: int, segments: int, what: str = "segments") -> None:
    """Refuse too many segments."""
    check_table(f"the number of {what}", segments, MAX_SEGMENTS)
    check_table(f"items × {what}", items * segments, MAX_SEGMENT_TABLE)


def check_adapt(items: int, segments: int) -> None:
    """Refuse counts that are too large for `adapt`."""
    check_table("with adapt, items × (segments + 1)", items * (segments + 1), MAX_ADAPT_TABLE)


def check_features(items: int, features: int) -> None:
    """Refuse too many features."""
    check_table("the number of features", features, MAX_FEATURES)
    check_table("items × features²", items * features**2, MAX_FEATURE_TABLE)
