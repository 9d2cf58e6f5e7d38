"""Theorem 1: offer every item whose view gains something, in falling order of the score

θ = (r u − c p (1 − u)) / (1 − q (1 − u)).
"""

import numpy as np
from numba.cpython.unsafe.numbers import leading_zeros

from sbors.compiled.arrays import Floats, Positions
from sbors.compiled.jit import inline
from sbors.compiled.lanes import (
    WIDTH,
    Lanes,
    bits_of,
    count,
    fma,
    from_bits,
    lane_numbers,
    load,
    maximum,
    minimum,
    store,
    where,
)
from sbors.compiled.sort import sort
from sbors.model.payoff import view_gain

NOT_A_NUMBER = -1  # in place of a length


@inline
def clip(guess: Lanes) -> Lanes:
    """Make a guess a probability."""
    return minimum(maximum(guess, 0.0), 1.0)


@inline
def _tag(size: int) -> Lanes:
    return ~np.uint64(0) >> np.uint64(leading_zeros(size - 1))


@inline
def score_vector(
    revenue: Floats, u: Floats, p: float, c: float, keys: Floats, start: int
) -> tuple[Lanes, Lanes]:
    """Give a vector of items their sort keys. Return the masks of those offered, and of NaN.

    A key is positive exactly if its item is offered; the padding, with revenue 0, never is. It is
    the score with its last log₂ N bits replaced by the position. So a tie goes to the lower
    position, and scores that agree to 14 digits (N = 30) or 10 (N = 100,000) may count as tied.
    """
    raw = load(u, start)
    guess = clip(raw)
    gain = view_gain(load(revenue, start), guess, p, c)
    theta = gain / fma(1.0 - p, guess, p)
    theta = where(gain > 0.0, theta, minimum(theta, -1e-300))  # also for 0 / 0
    key = (bits_of(theta) | _tag(len(revenue))) ^ (lane_numbers() + np.uint64(start))
    store(keys, start, from_bits(key))
    return gain > 0.0, raw != raw


@inline
def score(revenue: Floats, u: Floats, p: float, c: float, keys: Floats) -> int:
    """Give all items their sort keys, and return how many are offered, or NOT_A_NUMBER."""
    length = invalid = 0
    for start in range(0, len(revenue), WIDTH):
        offered, not_a_number = score_vector(revenue, u, p, c, keys, start)
        length += count(offered)
        invalid += count(not_a_number)
    return NOT_A_NUMBER if invalid else length


@inline
def arrange(keys: Floats, order: Positions) -> None:
    """Sort the keys, and write the items' positions to `order`, best first."""
    sort(keys)
    tag = _tag(len(keys))
    for start in range(0, len(keys), WIDTH):
        store(order, start, (bits_of(load(keys, start)) & tag) ^ tag)
