"""`half_life`: a view that lies `half_life` users back counts half.

Only what was observed fades. So a count returns to the 1 at which it starts, and an item that
nobody has seen for long is tried again.
"""

import math

from sbors.compiled.jit import jitable
from sbors.compiled.maths import LN2, exp
from sbors.util.arrays import Floats

_FORGOTTEN = 1e-30  # Smaller numbers become 0, before they get so small as to be slow.


@jitable
def kept(users: float, half_life: float) -> float:
    """The weight of a view after this many more users. An infinite half-life keeps all."""
    return exp(-LN2 * users / half_life)


@jitable
def mean_kept(users: float, half_life: float) -> float:
    """The mean weight of the views of the last so many users."""
    lost = 1 - kept(1.0, half_life)
    return (1 - kept(users, half_life)) / (lost * users) if lost > 0 and users > 0 else 1.0


@jitable
def fade(sums: Floats, users: int, half_life: float) -> None:
    """Let a table of sums age by this many users."""
    if users > 0 and half_life < math.inf:
        weight, numbers = kept(users, half_life), sums.reshape(-1)
        for k in range(len(numbers)):
            numbers[k] = numbers[k] * weight if abs(numbers[k]) > _FORGOTTEN else 0.0
