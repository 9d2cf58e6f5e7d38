"""A reusable solver for learners, which need the best sequence in every round.

Without `fatigue`, an item's gain and continuation probability are all that matter, and the fast
solver in `compiled/solver/` is used. It finds the same sequence as `optimum.best_sequence`.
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

UNAVAILABLE = -1.0  # a sentinel revenue that keeps an item out of the sequence

_MAX_SCORE = 1e300  # Scores are clipped to this value, since the SIMD solver needs finite scores.


@jitable
def _clipped_score(r: Real, u: Real, p: Real, c: float, leave: float, resume: float) -> Real:
    return minimum(maximum(score(r, u, p, c, leave, resume), 0.0), _MAX_SCORE)


@jitable
def _copy(u: Real) -> Real:
    return u


@jitable
def _fill_inputs(problem: Problem, solver: "Solver") -> None:
    """Write the items' scores, and the SIMD solver's other inputs, into the arrays of `solver`."""
    r, u, p, c, cap, _, leave, resume = problem
    fill(solver.scores, _clipped_score, (r, u, p, c, leave, resume))
    fill(solver.ties, _copy, (u,))
    if cap < len(r):
        fill(solver.gains, gain, (r, u, p, c))
        fill(solver.continuations, continuation, (u, p, leave, resume))


@part
class Solver(NamedTuple):
    """A reusable solver for problems with a fixed number of items and a fixed `max_length`.

    A problem's arrays must be allocated by `padded`, which adds spare elements for SIMD reads.
    The spare elements of the revenues must be 0.
    """

    is_fast: bool
    step: Bound
    scores: Floats
    ties: Floats
    gains: Floats
    continuations: Floats
    output: Positions
    answer: Positions

    def best_sequence(self, problem: Problem) -> tuple[Positions, bool]:
        """Return the best sequence, and whether it may differ from the previous call's.

        The next call overwrites the returned array.
        """
        if self.is_fast:
            apply(_fill_inputs, problem, (self,))
            call(self.step, ())
        else:
            call(self.step, (problem,))
        return self.output[self.answer[START] : self.answer[STOP]], self.answer[CHANGED] != 0


def solve_plainly(reference: Sequence[Workspace], problem: Problem) -> None:
    """Solve `problem` without SIMD, and write the sequence to the `Workspace` at `reference[0]`.

    Unavailable items, which are marked by a revenue of −1, are removed first. With `fatigue`, the
    solver might otherwise offer such an item just to fill a position.
    """
    (r, u, p, c, cap, fatigue, leave, resume), space = problem, reference[0]
    items, numbers, count = np.empty(len(r), np.int64), np.empty((3, len(r))), 0
    for item in range(len(r)):
        items[count] = item
        numbers[0, count], numbers[1, count], numbers[2, count] = r[item], u[item], p[item]
        count += r[item] != UNAVAILABLE
    r, u, p = numbers[0, :count], numbers[1, :count], numbers[2, :count]
    sequence = best_sequence(Problem(r, u, p, c, min(cap, count), fatigue, leave, resume))
    for place, chosen in enumerate(sequence):
        space.output[place] = items[chosen]
    space.answer[STOP], space.answer[CHANGED] = len(sequence), True


def new_solver(problem: Problem, *, fast: bool = COMPILING) -> Solver:
    """Return a solver for problems with the same size, cap and use of `fatigue` as `problem`."""
    fast = fast and not depends_on_place(problem)
    space = new_workspace(len(problem.r), problem.max_length)
    step = bind(_step(fast), space)
    numbers = space.scores, space.ties, space.gain, space.continuation
    return Solver(fast, step, *numbers, space.output, space.answer)


@functools.cache
def _step(fast: bool) -> Any:
    space, array = new_workspace(1, 1), np.zeros(1)
    if fast:
        return compile_step(solve, step_signature(space), allocates=False)
    signature = step_signature(space, Problem(array, array, array, 0.0, 1, array))
    return compile_step(solve_plainly, signature, allocates=True)
