"""The fast solver: find the sequence of at most `cap` items with the highest expected payoff.

Without a cap, the optimum is every item with a positive gain, by descending score. The caller
supplies the scores, since it can compute 1 − continuation probability more precisely. Ties are
broken as in `insertion.py`. The solver allocates nothing, and is fastest if its input changed
little since the previous call.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import leading_zeros
from numpy.typing import NDArray

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import bits_of, count, from_bits, lane_numbers, load, store
from sbors.compiled.padding import padded
from sbors.compiled.solver.capped import best_subsequence, undominated
from sbors.compiled.solver.insertion import GAVE_UP, insertion_sort, is_descending, shell_sort
from sbors.compiled.solver.ranks import order_by_ranks, ranks_of
from sbors.compiled.solver.sort import sort
from sbors.compiled.vector import WIDTH
from sbors.util.arrays import Floats, Positions

# Indices into the solver's result: the best sequence's start and stop, and whether it changed.
START, STOP, CHANGED = range(3)

_MAX_BACKOFF = 100


class Workspace(NamedTuple):
    """The input, output and scratch arrays of the SIMD solver.

    Item indices are unsigned, so that Numba omits its check for negative indices.
    """

    scores: Floats  # each item's score, or 0 if its gain is not positive; padded with zeros
    ties: Floats  # tie-breakers: among equal scores, the larger value goes first
    # Gains and continuation probabilities are read only if `cap` is below the number of items.
    gain: Floats
    continuation: Floats
    cap: int
    # One buffer, of which the fields `order` and `chosen` are slices. It holds the best sequence.
    output: Positions
    # (start, stop, changed): output[start:stop] is the best sequence; changed = 1 if it may be new.
    answer: Positions
    keys: Floats
    small_keys: NDArray[np.int32]
    ranks: NDArray[np.int32]
    order: Positions
    offered: Positions  # one element: the number of items with a positive score
    # One element: how many more solver calls sort from scratch instead of reusing the last order.
    backoff: Positions
    # One element: how many calls will sort from scratch if insertion sort next proves too slow.
    next_backoff: Positions
    values: Floats
    taken: NDArray[np.bool_]
    chosen: Positions
    candidates: Positions


def new_workspace(items: int, cap: int) -> Workspace:
    """Allocate the solver's arrays for this number of items and this cap on the length."""
    slots, zeros = cap if cap < items else 0, np.zeros(items)
    rounded_up = -(-items // WIDTH) * WIDTH
    output = padded(np.zeros(rounded_up + WIDTH + slots), dtype=np.uint64)
    return Workspace(
        scores=padded(zeros),
        ties=padded(zeros),
        gain=padded(zeros),
        continuation=padded(zeros),
        cap=cap,
        output=output,
        answer=np.zeros(3, np.int64),
        keys=padded(np.zeros(rounded_up)),
        small_keys=padded(zeros, dtype=np.int32),
        ranks=padded(np.zeros(WIDTH), dtype=np.int32),
        order=output[:items],
        offered=np.full(1, -1),
        backoff=np.ones(1, np.int64),
        next_backoff=np.zeros(1, np.int64),
        values=np.zeros(slots + 1),
        taken=np.zeros((items, slots), np.bool_),
        chosen=output[len(output) - slots :],
        # Room for the items that may be in the best sequence. If more may, a full sort is faster.
        candidates=np.zeros(slots + items // 3, np.uint64),
    )


def solve(reference: Sequence[Workspace]) -> None:
    """Find the best sequence for the `Workspace` at `reference[0]`, and store the result in it.

    Helper functions take the pointer `reference` too, so that each loads only the fields it uses.
    """
    space, length = reference[0], 0
    for start in range(0, len(space.scores), WIDTH):
        length += count(load(space.scores, start) > 0.0)

    if length > space.cap:
        _choose(reference, length)
    else:
        changed = _arrange(reference, length) or length != space.offered[0]
        space.answer[START], space.answer[STOP], space.answer[CHANGED] = 0, length, changed
    space.offered[0] = length


@jitable
def _choose(reference: Sequence[Workspace], length: int) -> None:
    """Choose the best `cap` or fewer items, when more than `cap` items have a positive score."""
    space, start = reference[0], len(reference[0].output) - reference[0].cap
    order, size = space.order[:length], len(space.candidates) + 1
    # Drop items that `cap` others beat in gain and score. This needs a full previous sequence.
    if length > WIDTH and space.answer[STOP] == len(space.output):
        size = undominated(space.gain, space.scores, space.chosen, space.candidates)
    if size <= len(space.candidates):
        order = space.candidates[:size]
        shell_sort(space.scores, space.ties, order)
    else:
        _arrange(reference, length)
    kept = best_subsequence(
        space.gain, space.continuation, order, space.values, space.taken, space.chosen
    )
    space.answer[START], space.answer[STOP], space.answer[CHANGED] = start, start + kept, True


@jitable
def _arrange(reference: Sequence[Workspace], length: int) -> bool:
    """Sort the `length` items with positive scores to the front of the workspace's `order` array.

    Return False if that array is known to be unchanged since the previous call.
    """
    space = reference[0]
    if len(space.scores) <= WIDTH:
        settled = length == space.offered[0] and not space.backoff[0]
        if settled and is_descending(space.scores, space.order[:length]):
            return False
        ranks = ranks_of(space.scores, space.small_keys)
        space.backoff[0] = count(ranks == load(space.ranks, 0)) < WIDTH
        store(space.ranks, 0, ranks)
        if order_by_ranks(space.ranks, length, space.order):
            return True
    elif space.backoff[0]:
        space.backoff[0] -= 1
    else:
        work = insertion_sort(space.scores, space.ties, space.order)
        if work != GAVE_UP:
            space.next_backoff[0] = 0
            return work > 0
        space.backoff[0] = space.next_backoff[0]
        space.next_backoff[0] = min(2 * space.backoff[0] + 1, _MAX_BACKOFF)
    _sort(space.scores, space.ties, space.keys, space.order, length)
    return True


@jitable
def _sort(scores: Floats, ties: Floats, keys: Floats, order: Positions, length: int) -> None:
    """Sort the items by descending score into `order`, with a bitonic sort.

    Each sort key is a score whose low bits are replaced by the item's index. An insertion sort
    then fixes any items that were misordered by the loss of those bits.
    """
    tag = ~np.uint64(0) >> np.uint64(leading_zeros(len(keys) - 1))
    for start in range(0, len(keys), WIDTH):
        items = lane_numbers() + np.uint64(start)
        store(keys, start, from_bits((bits_of(load(scores, start)) | tag) ^ items))
    sort(keys)
    for start in range(0, len(keys), WIDTH):
        store(order, start, (bits_of(load(keys, start)) & tag) ^ tag)
    if not is_descending(scores, order[:length]) and insertion_sort(scores, ties, order) == GAVE_UP:
        shell_sort(scores, ties, order)
