"""Choosing at most K of the items."""

import numpy as np
from numpy.typing import NDArray

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import flags, load, lowest_flag
from sbors.compiled.vector import WIDTH
from sbors.util.arrays import Floats, Positions


@jitable
def contenders(gain: Floats, scores: Floats, last: Positions, out: Positions) -> int:
    """Write the items that may be chosen to `out`. Return their number, or more than fit.

    Put an item in front of a sequence that earns V. The two earn V + gain (1 − V / score), which
    rises with both the item's gain and its score. So an item that K others beat in both is never
    chosen: one of those could take its place. The K items of the last sequence serve as those.
    """
    least_score = least_gain = np.inf
    for item in last:
        least_score, least_gain = min(least_score, scores[item]), min(least_gain, gain[item])

    found = 0
    for start in range(0, len(gain), WIDTH):
        score, gains = load(scores, start), load(gain, start)
        unbeaten = flags((score > 0.0) & ((score >= least_score) | (gains >= least_gain)))
        while unbeaten:
            if found == len(out):
                return found + 1
            out[found] = start + lowest_flag(unbeaten)
            found, unbeaten = found + 1, unbeaten & (unbeaten - 1)
    return found


@jitable
def best_subsequence(
    gain: Floats,
    continuation: Floats,
    order: Positions,
    V: Floats,
    taken: NDArray[np.bool_],
    chosen: Positions,
) -> int:
    """Fill `chosen` from `order`, and return the length. V[k] is what k of the rest can earn."""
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
