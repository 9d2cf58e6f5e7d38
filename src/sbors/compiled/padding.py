"""Padded arrays, on which SIMD code may safely read and write past the last element."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sbors.compiled.jit import jitable
from sbors.compiled.vector import WIDTH

_CACHE_LINE = 64


def padded(values: ArrayLike, padding: float = 0, dtype: Any = np.float64) -> NDArray[Any]:
    """Return a cache-aligned copy of the values, with one SIMD vector of padding past its end."""
    values = np.asarray(values, dtype)
    memory = np.full(len(values) + WIDTH + _CACHE_LINE // values.itemsize, padding, dtype)
    start = -memory.ctypes.data % _CACHE_LINE // values.itemsize
    array = memory[start : start + len(values)]
    array[:] = values
    return array


@jitable
def copy(source: NDArray[Any], target: NDArray[Any]) -> None:
    """Do `target[:] = source` with a loop, since Numba takes seconds to compile that statement."""
    for k in range(source.size):
        target.flat[k] = source.flat[k]
