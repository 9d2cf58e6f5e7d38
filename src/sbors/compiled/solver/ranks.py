"""Ordering a catalogue that fits in one vector, without a sort.

An item's place is the number of items with a higher score. Comparing every pair costs N², but in
one vector of 32-bit keys that is less than a sort, and nothing branches. Rounding a score to 32
bits never turns two scores round. It can make them equal, which is noticed.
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
    """Round to single precision. The bits of positive floats order as the floats do."""
    singles = builder.fptrunc(values[0], ir.VectorType(ir.FloatType(), WIDTH))
    return builder.bitcast(singles, ir.VectorType(I32, WIDTH))


@primitive(lambda vector: types.int32)
def _total(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    kind, name = ir.FunctionType(I32, [values[0].type]), f"llvm.vector.reduce.add.v{WIDTH}i32"
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), values)


@jitable
def ranks_of(scores: Floats, keys: NDArray[np.int32]) -> Lanes:
    """For each item, how many have a higher score. `keys` is scratch space."""
    own = _keys(load(scores, 0))
    store(keys, 0, own)
    ranks = own - own
    for key in keys:
        ranks = where(own < key, ranks + 1, ranks)
    return ranks


@jitable
def order_by_ranks(ranks: NDArray[np.int32], length: int, order: Positions) -> bool:
    """Put the `length` offered items in their places. Return False if two share one."""
    for item in range(WIDTH):
        order[np.uint32(ranks[item])] = item
    # All other lanes have the score 0, and so the rank `length`. A tie lowers the sum.
    return _total(load(ranks, 0)) == length * (length - 1) // 2 + (WIDTH - length) * length
