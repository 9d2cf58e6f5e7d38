"""Arrays that vector code may read and write to the end of their last vector."""

import numpy as np
from numpy.typing import NDArray

from sbors.compiled.lanes import padded

Floats = NDArray[np.float64]
Positions = NDArray[np.int64]

_CACHE_LINE = 64


def padded_rows(rows: int, columns: int) -> Floats:
    """Return zeros whose rows are whole vectors and start on a cache line."""
    size = rows * padded(columns)
    memory = np.zeros(size + _CACHE_LINE // 8)
    start = -memory.ctypes.data % _CACHE_LINE // 8
    return memory[start : start + size].reshape(rows, -1)
