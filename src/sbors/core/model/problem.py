"""The numbers of Section 3, as the formulas take them."""

from collections.abc import Callable
from typing import Any, NamedTuple

from sbors.compiled.jit import jitable
from sbors.util.arrays import Floats


class Problem(NamedTuple):
    """The input of the optimisation problem (1). Its u and p are the true ones, or a guess.

    In the paper, all items have the same p, there is no `fatigue`, and `leave` and `resume` are 0.
    """

    r: Floats  # what each item earns when it is selected
    u: Floats  # the chance that a user who sees each item selects it
    p: Floats  # the chance that a user abandons after a skip of each item; q = 1 − p
    c: float  # what an abandonment costs
    max_length: int  # the most items that a sequence may hold
    fatigue: Floats  # a factor on p for each place; empty if the place plays no part
    leave: float = 0.0  # the chance of quietly stopping after a skip without abandonment
    resume: float = 0.0  # the chance of going on after a select


@jitable
def depends_on_place(problem: Problem) -> bool:
    """Whether the problem has `fatigue`."""
    return len(problem.fatigue) > 0


@jitable
def apply(function: Callable[..., Any], problem: Problem, others: tuple[Any, ...]) -> Any:
    """function(problem, *others). The paper's case is compiled apart, without the extra terms."""
    r, u, p, c, max_length, fatigue, leave, resume = problem
    if leave == resume == 0 and not depends_on_place(problem):
        return function(Problem(r, u, p, c, max_length, fatigue[:0], 0.0, 0.0), *others)
    return function(problem, *others)


@jitable
def p_at(p: Floats, fatigue: Floats, item: int, place: int) -> float:
    """The chance of abandoning after a skip of item i at place k: min(1, p_i × fatigue_k)."""
    if len(fatigue) == 0:
        return p[item]
    return min(1.0, p[item] * fatigue[min(place, len(fatigue) - 1)])
