"""Putting right an order that is nearly right, by insertion.

Comparisons are exact. Of items with the same score above 0, the one with the higher number in
`ties` goes first. Any tie that is left goes to the lower position.
"""

import numpy as np

from sbors.compiled.jit import jitable
from sbors.util.arrays import Floats, Positions

GAVE_UP = -1

_MISPREDICTION = 12  # what an item out of place costs, in moves


@jitable
def still_falling(scores: Floats, order: Positions) -> bool:
    """Whether the scores fall strictly along the order, and stay above 0."""
    above = np.inf
    for place in range(len(order)):
        score = scores[order[np.uint64(place)]]
        if not score < above:
            return False
        above = score
    return above > 0.0


@jitable
def mend(scores: Floats, ties: Floats, order: Positions) -> int:
    """Sort `order` by falling score, if that is quick. Return the work, 0 if none, or GAVE_UP."""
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
    """Sort `order` however wrong it is."""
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
