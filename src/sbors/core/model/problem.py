"""The parameters of the paper's model (Section 3), in the form that compiled code takes."""

from collections.abc import Callable
from typing import Any, NamedTuple

from sbors.compiled.jit import jitable
from sbors.util.arrays import Floats


class Problem(NamedTuple):
    """The solver's input. Its u and p are either the true values or a policy's guesses.

    In the paper, all items have the same p, there is no `fatigue`, and `leave` and `resume` are 0.
    """

    r: Floats  # each item's revenue per selection
    u: Floats  # each item's probability of being selected when viewed
    p: Floats  # each item's probability of abandonment after a skip; q = 1 − p
    c: float  # the cost of an abandonment
    max_length: int  # the most items that a sequence may hold
    fatigue: Floats  # a factor on p for each position; empty if p does not depend on the position
    leave: float = 0.0  # the probability of an unobserved exit after a skip without abandonment
    resume: float = 0.0  # the probability of going on after a selection


@jitable
def depends_on_place(problem: Problem) -> bool:
    """Return whether p depends on the position, that is, whether the problem has `fatigue`."""
    return len(problem.fatigue) > 0


@jitable
def apply(function: Callable[..., Any], problem: Problem, others: tuple[Any, ...]) -> Any:
    """Return function(problem, *others), with a fast path for problems without exits or fatigue.

    The fast path passes constants, so that the compiler removes the terms for exits and fatigue.
    """
    r, u, p, c, max_length, fatigue, leave, resume = problem
    if leave == resume == 0 and not depends_on_place(problem):
        return function(Problem(r, u, p, c, max_length, fatigue[:0], 0.0, 0.0), *others)
    return function(problem, *others)


@jitable
def p_at(p: Floats, fatigue: Floats, item: int, place: int) -> float:
    """Return the probability of abandoning after a skip of `item` at position `place`."""
    if len(fatigue) == 0:
        return p[item]
    return min(1.0, p[item] * fatigue[min(place, len(fatigue) - 1)])
