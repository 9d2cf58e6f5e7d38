"""The best sequence of at most K items, by the recurrence of Kempe and Mahdian (2008).

Any chosen set is best offered in score order. So with the items in that order,

    V(i, k) = max(V(i + 1, k), gain_i + carry_i V(i + 1, k − 1)).
"""

import numpy as np
from numpy.typing import NDArray

from sbors.compiled.arrays import Floats, Positions
from sbors.compiled.jit import inline
from sbors.model.payoff import view_carry, view_gain
from sbors.model.theorem1 import clip


@inline
def shorten(
    revenue: Floats,
    u: Floats,
    p: float,
    c: float,
    order: Positions,
    length: int,
    value: Floats,
    taken: NDArray[np.bool_],
) -> int:
    """Keep the best K of order[:length], in place, and return how many that is.

    `taken` is scratch space of N × K, and `value` of more than K.
    """
    cap = taken.shape[1]
    for k in range(cap + 1):
        value[k] = 0.0
    for place in range(length - 1, -1, -1):
        item = order[place]
        guess = clip(u[item])
        gain, carry = view_gain(revenue[item], guess, p, c), view_carry(guess, p)
        one_fewer = 0.0
        for k in range(cap):
            without, with_item = value[k + 1], gain + carry * one_fewer
            taken[place, k] = with_item >= without
            value[k + 1], one_fewer = max(with_item, without), without
    kept = 0
    for place in range(length):
        if taken[place, cap - kept - 1]:
            order[kept] = order[place]
            kept += 1
            if kept == cap:
                break
    return kept
