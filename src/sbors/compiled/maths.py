"""What a formula may use besides Python's operators. Each works on all items at once."""

from typing import Any

from sbors.compiled.elementary import exp_and_complement, log
from sbors.compiled.jit import jitable
from sbors.compiled.lanes import flags, maximum, minimum, sqrt, where

__all__ = ["Real", "any_of", "expm1", "log", "maximum", "minimum", "sqrt", "where"]

Real = Any  # In annotations: a number, or one for each item.


@jitable
def expm1(x: Real) -> Real:
    """e^x − 1 for x ≤ 0."""
    return 0.0 - exp_and_complement(maximum(x, -600.0))[1]


@jitable
def any_of(condition: Real) -> bool:
    """Whether the condition holds for any item."""
    return flags(condition) != 0
