"""`optimum.best_sequence` for one problem after another, as the loop needs it.

Without `fatigue`, an item comes down to its gain and its continuation, and the fast solver of `compiled/`
takes it from there. It finds the very sequence that Theorem 1 and `optimum.shorten` give.
"""

import functools
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.bound import Bound, bind, call, step_signature
from sbors.compiled.fill import fill
from sbors.compiled.jit import COMPILING, compile_step, jitable, part
from sbors.compiled.maths import Real, maximum, minimum
from sbors.compiled.solver.best import CHANGED, START, STOP, Workspace, new_workspace, solve
from sbors.core.model.optimum import best_sequence
from sbors.core.model.payoff import continuation, gain
from sbors.core.model.problem import Problem, apply, depends_on_place
from sbors.core.model.theorem1 import score
from sbors.util.arrays import Floats, Positions

UNAVAILABLE = -1.0  # As its revenue, this keeps an item out of the sequence.

_HIGHEST = 1e300  # The fast solver takes only finite scores.


@jitable
def _worth(r: Real, u: Real, p: Real, c: float, leave: float, resume: float) -> Real:
    return minimum(maximum(score(r, u, p, c, leave, resume), 0.0), _HIGHEST)


@jitable
def _copy(u: Real) -> Real:
    return u


@jitable
def _describe(problem: Problem, solver: "Solver") -> None:
    """Write all that the fast solver needs to know of the items."""
    r, u, p, c, cap, _, leave, resume = problem
    fill(solver.scores, _worth, (r, u, p, c, leave, resume))
    fill(solver.ties, _copy, (u,))
    if cap < len(r):
        fill(solver.gains, gain, (r, u, p, c))
        fill(solver.continuations, continuation, (u, p, leave, resume))


@part
class Solver(NamedTuple):
    """For problems of one size and cap, whose arrays come from `padded`. r is padded with 0."""

    is_fast: bool
    step: Bound
    scores: Floats
    ties: Floats
    gains: Floats
    continuations: Floats
    found: Positions
    answer: Positions

    def best_sequence(self, problem: Problem) -> tuple[Positions, bool]:
        """Return the optimum, and whether it may differ from the last, which it overwrites."""
        if self.is_fast:
            apply(_describe, problem, (self,))
            call(self.step, ())
        else:
            call(self.step, (problem,))
        return self.found[self.answer[START] : self.answer[STOP]], self.answer[CHANGED] != 0


def solve_plainly(reference: Sequence[Workspace], problem: Problem) -> None:
    """With fatigue even a loss may be worth its place, so what is unavailable is taken out."""
    (r, u, p, c, cap, fatigue, leave, resume), space = problem, reference[0]
    items, numbers, count = np.empty(len(r), np.int64), np.empty((3, len(r))), 0
    for item in range(len(r)):
        items[count] = item
        numbers[0, count], numbers[1, count], numbers[2, count] = r[item], u[item], p[item]
        count += r[item] != UNAVAILABLE
    r, u, p = numbers[0, :count], numbers[1, :count], numbers[2, :count]
    sequence = best_sequence(Problem(r, u, p, c, min(cap, count), fatigue, leave, resume))
    for place, chosen in enumerate(sequence):
        space.found[place] = items[chosen]
    space.answer[STOP], space.answer[CHANGED] = len(sequence), True


def new_solver(problem: Problem, *, fast: bool = COMPILING) -> Solver:
    """Return a solver for problems like this one."""
    fast = fast and not depends_on_place(problem)
    space = new_workspace(len(problem.r), problem.max_length)
    step = bind(_step(fast), space)
    numbers = space.scores, space.ties, space.gain, space.continuation
    return Solver(fast, step, *numbers, space.found, space.answer)


@functools.cache
def _step(fast: bool) -> Any:
    space, one = new_workspace(1, 1), np.zeros(1)
    if fast:
        return compile_step(solve, step_signature(space), allocates=False)
    signature = step_signature(space, Problem(one, one, one, 0.0, 1, one))
    return compile_step(solve_plainly, signature, allocates=True)
