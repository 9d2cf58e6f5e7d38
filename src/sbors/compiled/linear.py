"""Linear algebra of small arrays. LAPACK would take longer to call than this takes to run."""

import math

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import load, total
from sbors.compiled.vector import WIDTH
from sbors.util.arrays import Floats


@jitable
def dot(a: Floats, b: Floats, start: int, stop: int) -> float:
    """Σ a[k] b[k] over that range, which is at least WIDTH long. Neither array may have gaps."""
    rest = 0.0
    for k in range(start + WIDTH, stop):
        rest += a[k] * b[k]
    return total(load(a, start) * load(b, start)) + rest


@jitable
def factor(matrix: Floats, ridge: float, roots: Floats, index: int) -> None:
    """Cholesky: write L with L Lᵀ = A + ridge I to roots[index], with 1 / L_ii on its diagonal.

    `matrix` holds the lower triangle of A, row by row. A is positive semi-definite, so only
    rounding could take a pivot below the ridge.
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
    """Write L⁻¹ x to `out`, for the L that `factor` has left in roots[index]."""
    for i in range(len(out)):
        rest = x[i]
        for k in range(i):
            rest -= roots[index, i, k] * out[k]
        out[i] = rest * roots[index, i, i]
