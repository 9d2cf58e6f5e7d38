"""What a formula may use besides Python's operators. Each works on all items at once."""

from typing import Any

import numpy as np
from numba import types
from numba.extending import overload

from sbors.compiled.elementary import exp_and_complement, log
from sbors.compiled.jit import jitable
from sbors.compiled.lanes import flags, maximum, minimum, sqrt, where

__all__ = [
    "Real",
    "any_of",
    "exp",
    "expm1",
    "log",
    "maximum",
    "minimum",
    "of_item",
    "sigmoid",
    "sqrt",
    "where",
]

Real = Any  # In annotations: a number, or one for each item.


@jitable
def expm1(x: Real) -> Real:
    """e^x − 1 for x ≤ 0."""
    return 0.0 - exp_and_complement(maximum(x, -600.0))[1]


@jitable
def exp(x: Real) -> Real:
    """e^x for x ≤ 0, with the same digits on every processor. It never reaches 0."""
    return exp_and_complement(maximum(x, -600.0))[0]


@jitable
def sigmoid(x: Real) -> Real:
    """σ(x) = 1 / (1 + e^−x)."""
    small = exp(minimum(x, 0.0 - x))
    return where(x >= 0.0, 1.0, small) / (1.0 + small)


@jitable
def any_of(condition: Real) -> bool:
    """Whether the condition holds for any item."""
    return flags(condition) != 0


def of_item(values: Real, item: int) -> float:
    """An item's value, where one number may stand for those of all items."""
    return values[item] if isinstance(values, np.ndarray) else values


@overload(of_item, jit_options={"forceinline": True})
def _compiled_of_item(values: Any, item: Any) -> Any:
    def one_of_many(values: Any, item: Any) -> Any:
        return values[item]

    def the_only_one(values: Any, item: Any) -> Any:
        return values

    return one_of_many if isinstance(values, types.Array) else the_only_one
