"""Rank sort for a catalogue that fits in one SIMD vector.

An item's rank is the number of items with a higher score. This takes N² comparisons, but they are
branch-free, and faster than a sort on one vector of 32-bit keys. Rounding to 32 bits never reverses
two scores. It can make them equal, which `order_by_ranks` detects.
"""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numpy.typing import NDArray

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import Lanes, load, store, where
from sbors.compiled.vector import I32, INTEGERS, WIDTH, primitive
from sbors.util.arrays import Floats, Positions


@primitive(lambda scores: INTEGERS)
def _keys(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """Round scores to float32, and return their bits as int32. Positive scores keep their order."""
    singles = builder.fptrunc(values[0], ir.VectorType(ir.FloatType(), WIDTH))
    return builder.bitcast(singles, ir.VectorType(I32, WIDTH))


@primitive(lambda vector: types.int32)
def _total(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    kind, name = ir.FunctionType(I32, [values[0].type]), f"llvm.vector.reduce.add.v{WIDTH}i32"
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), values)


@jitable
def ranks_of(scores: Floats, keys: NDArray[np.int32]) -> Lanes:
    """Return, for each item, the number of items with a higher score. `keys` is scratch space."""
    item_keys = _keys(load(scores, 0))
    store(keys, 0, item_keys)
    ranks = item_keys - item_keys
    for key in keys:
        ranks = where(item_keys < key, ranks + 1, ranks)
    return ranks


@jitable
def order_by_ranks(ranks: NDArray[np.int32], length: int, order: Positions) -> bool:
    """Set order[rank] = item for the `length` items to offer. Return False if two ranks tie."""
    for item in range(WIDTH):
        order[np.uint32(ranks[item])] = item
    # Items not offered, and unused SIMD lanes, all have score 0 and so have rank `length`.
    # Without ties, the offered items have ranks 0 to length − 1. A tie lowers the sum of ranks.
    return _total(load(ranks, 0)) == length * (length - 1) // 2 + (WIDTH - length) * length
