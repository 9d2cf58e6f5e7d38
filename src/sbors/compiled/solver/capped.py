"""The fast solver's routines for a cap of K items on the sequence's length."""

import numpy as np
from numpy.typing import NDArray

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import flags, load, lowest_flag
from sbors.compiled.vector import WIDTH
from sbors.util.arrays import Floats, Positions


@jitable
def undominated(gain: Floats, scores: Floats, last: Positions, out: Positions) -> int:
    """Write the items that could be in the best sequence to `out`, and return their number.

    Return len(out) + 1 if the items do not fit. `last` is the previous best sequence, whose length
    is the cap K. An item is left out if all K items of `last` beat it in both gain and score.

    This is safe because an item followed by a sequence with payoff V earns
    V + gain (1 − V / score), which rises with both the item's gain and its score.
    """
    least_score = least_gain = np.inf
    for item in last:
        least_score, least_gain = min(least_score, scores[item]), min(least_gain, gain[item])

    size = 0
    for start in range(0, len(gain), WIDTH):
        score, gains = load(scores, start), load(gain, start)
        unbeaten = flags((score > 0.0) & ((score >= least_score) | (gains >= least_gain)))
        while unbeaten:
            if size == len(out):
                return size + 1
            out[size] = start + lowest_flag(unbeaten)
            size, unbeaten = size + 1, unbeaten & (unbeaten - 1)
    return size


@jitable
def best_subsequence(
    gain: Floats,
    continuation: Floats,
    order: Positions,
    V: Floats,
    taken: NDArray[np.bool_],
    chosen: Positions,
) -> int:
    """Write the best subsequence of `order` that fits into `chosen`, and return its length.

    In this dynamic programme, V[k] is the best payoff of at most k items from order[i:].
    """
    K, length = len(chosen), 0
    for k in range(K + 1):
        V[k] = 0.0
    for i in range(len(order) - 1, -1, -1):
        gain_i, continuation_i, one_fewer = gain[order[i]], continuation[order[i]], 0.0
        for k in range(1, K + 1):
            without, with_item = V[k], gain_i + continuation_i * one_fewer
            taken[i, k - 1] = with_item >= without
            V[k], one_fewer = max(with_item, without), without
    for i in range(len(order)):
        if taken[i, K - length - 1]:
            chosen[length] = order[i]
            length += 1
            if length == K:
                break
    return length
