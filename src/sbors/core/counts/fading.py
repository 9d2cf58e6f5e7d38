"""`half_life`: exponential decay of the counts, so that a view counts half after that many users.

Only observations decay, not the prior. So a count returns to its initial 1, and an item that nobody
has seen for a long time is explored again.
"""

import math

from sbors.compiled.jit import jitable
from sbors.compiled.maths import LN2, exp
from sbors.util.arrays import Floats

_FORGOTTEN = 1e-30  # Decay sets counts below this to 0, because subnormal floats are slow.


@jitable
def kept(users: float, half_life: float) -> float:
    """Return a view's weight after `users` more users. It is 1 if the half-life is infinite."""
    return exp(-LN2 * users / half_life)


@jitable
def mean_kept(users: float, half_life: float) -> float:
    """Return the mean decay weight of views that are spread evenly over the last `users` users."""
    lost = 1 - kept(1.0, half_life)
    return (1 - kept(users, half_life)) / (lost * users) if lost > 0 and users > 0 else 1.0


@jitable
def fade(sums: Floats, users: int, half_life: float) -> None:
    """Apply to `sums`, in place, the exponential decay that `users` further users cause."""
    if users > 0 and half_life < math.inf:
        weight, numbers = kept(users, half_life), sums.reshape(-1)
        for k in range(len(numbers)):
            numbers[k] = numbers[k] * weight if abs(numbers[k]) > _FORGOTTEN else 0.0
