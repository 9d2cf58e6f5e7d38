"""Linear algebra for arrays so small that the overhead of a LAPACK call would dominate."""

import math

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import load, total
from sbors.compiled.vector import WIDTH
from sbors.util.arrays import Floats


@jitable
def dot(a: Floats, b: Floats, start: int, stop: int) -> float:
    """Return Σ a[k] b[k] for k in range(start, stop).

    The arrays must be contiguous, and the range must be at least one SIMD vector long.
    """
    rest = 0.0
    for k in range(start + WIDTH, stop):
        rest += a[k] * b[k]
    return total(load(a, start) * load(b, start)) + rest


@jitable
def factor(matrix: Floats, ridge: float, roots: Floats, index: int) -> None:
    """Write the Cholesky factor L of A + ridge I to roots[index], with 1 / L_ii on the diagonal.

    `matrix` is a flat array of the lower triangle of A, row by row. A is positive semi-definite, so
    only rounding errors could make a pivot smaller than `ridge`.
    """
    entry = 0
    for i in range(roots.shape[1]):
        for j in range(i + 1):
            rest = matrix[entry]
            for k in range(j):
                rest -= roots[index, i, k] * roots[index, j, k]
            if j < i:
                roots[index, i, j] = rest * roots[index, j, j]
            else:
                roots[index, i, i] = 1 / math.sqrt(max(rest, 0.0) + ridge)
            entry += 1


@jitable
def whiten(roots: Floats, index: int, x: Floats, out: Floats) -> None:
    """Write L⁻¹ x to `out`, where L is the Cholesky factor that `factor` wrote to roots[index]."""
    for i in range(len(out)):
        rest = x[i]
        for k in range(i):
            rest -= roots[index, i, k] * out[k]
        out[i] = rest * roots[index, i, i]
