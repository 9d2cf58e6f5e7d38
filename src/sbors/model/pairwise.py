"""A visit and a payoff without a sort, for a catalogue that fits in one vector.

Both need only each item's *reach*, the chance that a user gets to it: the product of the carries
of all items with a higher key. Comparing every pair costs N², but in one vector that is less than
a sort, and nothing branches. Up to rounding, the results are those of `user.py` and `payoff.py`.
"""

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from sbors.compiled.arrays import Floats, Positions
from sbors.compiled.jit import inline
from sbors.compiled.lanes import WIDTH, Lanes, count, flags, load, only_lane, store, total, where


@inline
def reaches(keys: Floats, carry: Floats, offered: int) -> Lanes:
    """Each item's reach, given Theorem 1's sort keys and a bit for each item that is offered."""
    own = load(keys, 0)
    reach = where(own > 0.0, 1.0, 0.0)
    while offered:
        item = np.uint64(trailing_zeros(offered))
        offered &= offered - 1
        reach = where(own < keys[item], reach * carry[item], reach)
    return reach


@inline
def pairwise_payoff(gain: Floats, carry: Floats, sequence: Positions, keys: Floats) -> float:
    """The payoff of a given sequence, rounded as it is when it comes from `reaches`."""
    for item in range(WIDTH):
        keys[item] = -1.0
    for place in range(len(sequence)):
        keys[sequence[place]] = WIDTH - place
    return total(reaches(keys, carry, flags(load(keys, 0) > 0.0)) * load(gain, 0))


@inline
def visit_all(draw: float, reach: Lanes, u: Floats, carry: Floats, yes: Floats, no: Floats) -> None:
    """`user.visit` for all items at once."""
    seen, skipped = draw < reach, draw < reach * (1.0 - load(u, 0))
    stays = count(draw < reach * load(carry, 0))
    q = only_lane(len(u))
    selects, skips = load(yes, 0), load(no, 0)
    store(yes, 0, where(q, selects + stays, where(seen ^ skipped, selects + 1.0, selects)))
    store(no, 0, where(q, skips + (count(skipped) - stays), where(skipped, skips + 1.0, skips)))
