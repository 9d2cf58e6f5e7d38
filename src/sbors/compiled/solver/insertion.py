"""Insertion sort for an order of items that is nearly sorted, and Shell sort for any order.

Items are sorted by descending score, with exact comparisons. Among equal positive scores, the
larger value in `ties` goes first. In any remaining tie, the lower index goes first.
"""

import numpy as np

from sbors.compiled.jit import jitable
from sbors.util.arrays import Floats, Positions

GAVE_UP = -1

# An out-of-order item causes a branch misprediction, which costs as much as moving 12 elements.
_MISPREDICTION = 12


@jitable
def is_descending(scores: Floats, order: Positions) -> bool:
    """Return whether the scores are positive and strictly descending along `order`."""
    above = np.inf
    for place in range(len(order)):
        score = scores[order[np.uint64(place)]]
        if not score < above:
            return False
        above = score
    return above > 0.0


@jitable
def insertion_sort(scores: Floats, ties: Floats, order: Positions) -> int:
    """Sort a nearly sorted `order` by descending score, and return the cost in element moves.

    The cost is 0 if `order` was sorted. If the cost exceeds 4 moves per item, return GAVE_UP early.
    """
    work, above = 0, scores[order[0]]
    for place in range(1, len(order)):
        item = order[np.uint64(place)]
        if scores[item] < above or _precedes(scores, ties, order[np.uint64(place - 1)], item):
            above = scores[item]
            continue
        work += _MISPREDICTION + _insert(scores, ties, order, place, 1)
        if work > 4 * len(order):
            return GAVE_UP
    return work


@jitable
def shell_sort(scores: Floats, ties: Floats, order: Positions) -> None:
    """Sort the items in `order` by descending score, even if they are far from sorted."""
    gap = len(order)
    while gap > 1:
        gap = gap // 3 + 1
        for place in range(gap, len(order)):
            _insert(scores, ties, order, place, gap)


@jitable
def _insert(scores: Floats, ties: Floats, order: Positions, place: int, gap: int) -> int:
    item, hole = order[place], place
    while hole >= gap and not _precedes(scores, ties, order[hole - gap], item):
        order[hole] = order[hole - gap]
        hole -= gap
    order[hole] = item
    return place - hole


@jitable
def _precedes(scores: Floats, ties: Floats, one: int, other: int) -> bool:
    if scores[one] != scores[other]:
        return scores[one] > scores[other]
    if scores[one] > 0.0 and ties[one] != ties[other]:
        return ties[one] > ties[other]
    return one < other
