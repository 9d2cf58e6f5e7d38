"""The functions that a formula may use besides operators. Each is elementwise over the items."""

from typing import Any

import numpy as np
from numba.extending import overload

from sbors.compiled.elementary import LN2, exp_and_complement, log
from sbors.compiled.jit import jitable
from sbors.compiled.lanes import flags, maximum, minimum, sqrt, where
from sbors.compiled.solver.insertion import shell_sort
from sbors.compiled.vector import PADDING
from sbors.util.arrays import Floats, Positions

__all__ = ["LN2", "PADDING", "log", "maximum", "minimum", "sqrt", "where"]

Real = Any  # type alias: a scalar, or an array or SIMD vector with one value per item


@jitable
def expm1(x: Real) -> Real:
    """Return e^x − 1 for x ≤ 0."""
    return 0.0 - exp_and_complement(maximum(x, -600.0))[1]


@jitable
def exp(x: Real) -> Real:
    """Return e^x for x ≤ 0, identically on every processor. The result never underflows to 0."""
    return exp_and_complement(maximum(x, -600.0))[0]


@jitable
def sigmoid(x: Real) -> Real:
    """Return the logistic function σ(x) = 1 / (1 + e^−x)."""
    small = exp(minimum(x, 0.0 - x))
    return where(x >= 0.0, 1.0, small) / (1.0 + small)


@jitable
def any_of(condition: Real) -> bool:
    """Return whether `condition`, which holds one boolean per item, is true for any item."""
    return flags(condition) != 0


def descending_order(scores: Floats, ties: Floats) -> Positions:
    """Return the indices that sort `scores` in descending order, with NaN last.

    Among equal positive scores, the larger value in `ties` goes first, and then the lower index.
    """
    return np.lexsort((np.where(scores > 0, -ties, 0), -scores))


@overload(descending_order)
def _descending_order(scores: Any, ties: Any) -> Any:
    def by_shell_sort(scores: Any, ties: Any) -> Any:  # Numba's argsort takes seconds to compile.
        order, numbers = np.empty(len(scores), np.int64), np.empty(len(scores))
        for k, score in enumerate(scores):
            order[k], numbers[k] = k, score if score == score else -np.inf
        shell_sort(numbers, ties, order)
        return order

    return by_shell_sort
