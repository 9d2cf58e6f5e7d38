"""Starting from the last round's order, which index policies change in only a few rounds of 100.

Mending is tried while it pays, and rested while it does not, as under posterior sampling. It
gives the order that a full sort would, so the choice never changes a result.
"""

import numpy as np

from sbors.compiled.arrays import Floats, Positions
from sbors.compiled.jit import inline

GAVE_UP = -1

_MISPREDICTION = 12  # what an item out of place costs, in moves
_MOST_CREDIT, _PENALTY, _REST = 64, 4, 200


@inline
def mend(keys: Floats, order: Positions) -> int:
    """Insertion-sort `order` by falling key. Return the work done, 0 if none, or GAVE_UP."""
    work, above = 0, keys[np.uint64(order[0])]
    for place in range(1, len(order)):
        item = order[np.uint64(place)]
        key = keys[np.uint64(item)]
        if key < above:
            above = key
            continue
        hole = place
        while hole and keys[order[hole - 1]] < key:
            order[hole] = order[hole - 1]
            hole -= 1
        order[hole] = item
        work += _MISPREDICTION + place - hole
        if work > 4 * len(order):
            return GAVE_UP
    return work


@inline
def next_credit(credit: int, paid: bool) -> int:
    """Mend while the credit is positive. Below 0 it counts the rounds of rest; at 0, sort anew."""
    if credit <= 0:
        return credit + 1 if credit else 2 * _PENALTY
    if paid:
        return min(credit + 1, _MOST_CREDIT)
    return credit - _PENALTY if credit > _PENALTY else -_REST
