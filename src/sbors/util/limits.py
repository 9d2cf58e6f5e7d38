"""Upper limits on input sizes, set far above realistic use, and validation of numeric input."""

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
# The limit on items × max_length. With a `max_length`, the solver needs that product in bytes.
MAX_CAP_TABLE = 10**9
MAX_ADAPT_TABLE = 200_000  # the limit on items × (segments + 1) for a learner with `adapt`
MAX_PLACE_TABLE = 10**6  # the limit on items × positions, when p depends on the position
# The limit on segments, and on the successive instances in a run with `drift` or `level`.
MAX_SEGMENTS = 1000
MAX_SEGMENT_TABLE = 10**6  # the limit on items × segments
MAX_FEATURES = 100
MAX_FEATURE_TABLE = 10**7  # the limit on items × features²
MAX_RUNS = 1_000_000
MAX_TRACE_ROWS = 2_000_000
# The limit on seeds × horizon × (sequence length + features), if `simulate` records every round.
MAX_TRACE_PLACES = 10**8
# The limit on the number of keys and values in a config, after YAML aliases are expanded.
MAX_CONFIG_VALUES = 2_000_000

# Limits on the tables that users supply.
MAX_LINE = 16_000_000  # the most bytes in one line of a text file
MAX_CELL = 1_000_000  # the most characters in one cell of an input table
# The most characters in a nested JSON key, once it is joined to its parent keys as in `a.b.c`.
MAX_TITLE = 1000
MAX_BLOCK_TEXT = 100_000_000  # the most bytes of text in 100,000 cells of a Parquet column
MAX_SHEET_ROWS = 1_048_576  # the most rows in a worksheet, which is also Excel's limit
MAX_COLUMNS = 20_000
MAX_GROWTH = 200  # the highest allowed ratio of a file's decompressed size to its compressed size
# A file that decompresses to at most this many bytes may have any compression ratio.
FREE_GROWTH = 250_000_000
MAX_PARTS = 10_000  # the most files in one input archive or folder
MAX_KEY_ROWS = 1_000_000  # the most rows of a log that may have the same session or user
LONG_CELL = f"has a cell of over {MAX_CELL:,} characters"

_THOUSANDS = r"[1-9]\d{0,2}\.\d{3}"  # Much of Europe writes ten thousand as 10.000.


@dataclass(frozen=True)
class Range:
    """An interval of allowed numbers. With `whole`, only integers are allowed."""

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
        """Return the value as an int or a float, or raise an InputError if it is out of range.

        Strings such as `1e5` and `100_000` are accepted.
        """
        number = math.nan
        if isinstance(value, str | numbers.Number) and not isinstance(value, bool):
            with contextlib.suppress(ValueError, TypeError, OverflowError):
                number = float(value) + 0.0  # type: ignore[arg-type]  # Adding 0 turns −0 into 0.
        if isinstance(value, str) and self.whole and re.fullmatch(_THOUSANDS, value.strip()):
            raise InputError(
                f"{value} may mean {number:g} or {1000 * number:.0f}; write one of those"
            )
        too_low = number <= self.minimum if self.open_below else number < self.minimum
        if too_low or not number <= self.maximum or (self.whole and number % 1):
            raise InputError(f"must be {self}, not {shown(value)}")
        return int(number) if self.whole else number

    def array(self, name: str, values: object, dimensions: int = 1) -> NDArray[np.float64]:
        """Validate a 1-D or 2-D array of numbers against the range, and return a read-only copy."""
        form = "a flat list of numbers" if dimensions == 1 else "rows of numbers, of one length"
        try:
            array = np.array(values, dtype=np.float64, order="C") + 0.0
        except (TypeError, ValueError, OverflowError):
            raise InputError(f"{name} must be {form}, not {shown(values)}") from None
        if array.ndim != dimensions or not array.size:
            raise InputError(f"{name} must be {form}, not {shown(values)}")
        for index in np.argwhere(~((array >= self.minimum) & (array <= self.maximum)))[:1]:
            self.check(f"{name}[{', '.join(map(str, index))}]", array[tuple(index)])
        array.flags.writeable = False
        return array

    def check(self, name: str, value: object) -> float:
        """Parse and validate a value, and put the argument's `name` in any error message."""
        try:
            return self.parse(value)
        except InputError as error:
            raise InputError(f"{name} {error}") from None


PROBABILITY = Range(0, 1)
MONEY = Range(0, 1e12)
SIGNED_MONEY = Range(-1e12, 1e12)
VARIATION = Range(0, 3)
FATIGUE = Range(0, 1e6)
FEATURE = Range(-1e6, 1e6)
ITEMS = Range(1, MAX_ITEMS, whole=True)
ROUNDS = Range(1, 1e10, whole=True)
SEED = Range(0, 2**53 - 1, whole=True)
RUNS = Range(1, MAX_RUNS, whole=True)


def check_table(what: str, size: int, limit: int) -> None:
    """Raise an InputError if `size` exceeds `limit`. `what` names the size in the message."""
    if size > limit:
        raise InputError(f"{what} must be at most {limit:,}, not {size:,}")


def check_places(items: int, max_length: int | None) -> None:
    """Raise an InputError if there are too many items for a model with one p per position."""
    what = "when p depends on the position, items × max_length (or items², without a cap)"
    check_table(what, items * min(max_length or items, items), MAX_PLACE_TABLE)


def check_segments(items: int, segments: int, what: str = "segments") -> None:
    """Raise an InputError if the number of segments, or items × segments, exceeds its limit."""
    check_table(f"the number of {what}", segments, MAX_SEGMENTS)
    check_table(f"items × {what}", items * segments, MAX_SEGMENT_TABLE)


def check_adapt(items: int, segments: int) -> None:
    """Raise an InputError if there are too many items and segments for `adapt`."""
    check_table("with adapt, items × (segments + 1)", items * (segments + 1), MAX_ADAPT_TABLE)


def check_features(items: int, features: int) -> None:
    """Raise an InputError if the number of features, or items × features², exceeds its limit."""
    check_table("the number of features", features, MAX_FEATURES)
    check_table("items × features²", items * features**2, MAX_FEATURE_TABLE)
