"""The sequence of at most `cap` items with the highest Σ gain × the product of earlier continuations.

Without a cap, that is every item with a gain, by its falling *score*, gain / (1 − continuation). The
caller works that out, since it knows 1 − continuation to more digits. `mend.py` says how ties are broken.
The solver allocates nothing, and is quickest if the numbers changed little since its last call.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import leading_zeros
from numpy.typing import NDArray

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import bits_of, count, from_bits, lane_numbers, load, store
from sbors.compiled.padding import padded
from sbors.compiled.solver.capped import best_subsequence, contenders
from sbors.compiled.solver.mend import GAVE_UP, mend, shell_sort, still_falling
from sbors.compiled.solver.ranks import order_by_ranks, ranks_of
from sbors.compiled.solver.sort import sort
from sbors.compiled.vector import WIDTH
from sbors.util.arrays import Floats, Positions

START, STOP, CHANGED = range(3)  # of an answer

_LONGEST_REST = 100


class Workspace(NamedTuple):
    """The input, the answer and the memory. Items are unsigned, to spare a test of each index."""

    scores: Floats  # 0 for an item without a gain, and in the padding
    ties: Floats  # decides between equal scores
    gain: Floats  # These two are read only if the cap is below the number of items.
    continuation: Floats
    cap: int
    found: Positions  # `order`, and behind it `chosen`
    answer: Positions  # where in `found` the sequence lies, and if it may differ from the last
    keys: Floats
    small_keys: NDArray[np.int32]
    ranks: NDArray[np.int32]
    order: Positions
    offered: Positions  # one number: how many items at the front of `order` are worth a view
    rest: Positions  # one number: the calls until the last order is tried again
    next_rest: Positions  # It doubles while mending gives up, as it does for random numbers.
    values: Floats
    taken: NDArray[np.bool_]
    chosen: Positions
    contenders: Positions


def new_workspace(items: int, cap: int) -> Workspace:
    """Allocate for so many items, and this cap."""
    room, zeros = cap if cap < items else 0, np.zeros(items)
    whole_vectors = -(-items // WIDTH) * WIDTH
    found = padded(np.zeros(whole_vectors + WIDTH + room), dtype=np.uint64)
    return Workspace(
        scores=padded(zeros),
        ties=padded(zeros),
        gain=padded(zeros),
        continuation=padded(zeros),
        cap=cap,
        found=found,
        answer=np.zeros(3, np.int64),
        keys=padded(np.zeros(whole_vectors)),
        small_keys=padded(zeros, dtype=np.int32),
        ranks=padded(np.zeros(WIDTH), dtype=np.int32),
        order=found[:items],
        offered=np.full(1, -1),
        rest=np.ones(1, np.int64),
        next_rest=np.zeros(1, np.int64),
        values=np.zeros(room + 1),
        taken=np.zeros((items, room), np.bool_),
        chosen=found[len(found) - room :],
        contenders=np.zeros(room + items // 3, np.uint64),  # More are quicker to sort as a whole.
    )


def solve(reference: Sequence[Workspace]) -> None:
    """A step. Each `reference[0]` loads only the fields that are used after it."""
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
    """Keep the best few of more items than the cap allows."""
    space, start = reference[0], len(reference[0].found) - reference[0].cap
    order, few = space.order[:length], len(space.contenders) + 1
    if length > WIDTH and space.answer[STOP] == len(space.found):  # The last one filled the cap.
        few = contenders(space.gain, space.scores, space.chosen, space.contenders)
    if few <= len(space.contenders):
        order = space.contenders[:few]
        shell_sort(space.scores, space.ties, order)
    else:
        _arrange(reference, length)
    kept = best_subsequence(
        space.gain, space.continuation, order, space.values, space.taken, space.chosen
    )
    space.answer[START], space.answer[STOP], space.answer[CHANGED] = start, start + kept, True


@jitable
def _arrange(reference: Sequence[Workspace], length: int) -> bool:
    """Put the offered items at the front of `order`. Return False if they already were."""
    space = reference[0]
    if len(space.scores) <= WIDTH:
        settled = length == space.offered[0] and not space.rest[0]
        if settled and still_falling(space.scores, space.order[:length]):
            return False
        ranks = ranks_of(space.scores, space.small_keys)
        space.rest[0] = count(ranks == load(space.ranks, 0)) < WIDTH
        store(space.ranks, 0, ranks)
        if order_by_ranks(space.ranks, length, space.order):
            return True
    elif space.rest[0]:
        space.rest[0] -= 1
    else:
        work = mend(space.scores, space.ties, space.order)
        if work != GAVE_UP:
            space.next_rest[0] = 0
            return work > 0
        space.rest[0] = space.next_rest[0]
        space.next_rest[0] = min(2 * space.rest[0] + 1, _LONGEST_REST)
    _sort(space.scores, space.ties, space.keys, space.order, length)
    return True


@jitable
def _sort(scores: Floats, ties: Floats, keys: Floats, order: Positions, length: int) -> None:
    """Sort keys whose last bits hold the item. Then mend where those bits of a score mattered."""
    tag = ~np.uint64(0) >> np.uint64(leading_zeros(len(keys) - 1))
    for start in range(0, len(keys), WIDTH):
        items = lane_numbers() + np.uint64(start)
        store(keys, start, from_bits((bits_of(load(scores, start)) | tag) ^ items))
    sort(keys)
    for start in range(0, len(keys), WIDTH):
        store(order, start, (bits_of(load(keys, start)) & tag) ^ tag)
    if not still_falling(scores, order[:length]) and mend(scores, ties, order) == GAVE_UP:
        shell_sort(scores, ties, order)
