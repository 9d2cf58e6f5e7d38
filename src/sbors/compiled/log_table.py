"""ln t for rising t: a vector of logarithms at a time, each the same as a scalar one would be."""

import numpy as np

from sbors.compiled.arrays import Floats
from sbors.compiled.elementary import log
from sbors.compiled.jit import inline
from sbors.compiled.lanes import WIDTH, bits_of, from_bits, lane_numbers, store


@inline
def log_of_round(t: float, memory: Floats) -> float:
    """Return ln t for a whole t ≥ 1. The table, and then its first t, are kept in `memory`."""
    first = memory[WIDTH]
    if not (first and first <= t < first + WIDTH):
        offsets = from_bits(lane_numbers() | bits_of(2.0**52)) - 2.0**52
        store(memory, 0, log(t + offsets))
        first = memory[WIDTH] = t
    return memory[np.uint64(t - first)]
