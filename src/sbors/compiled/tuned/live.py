"""Steps (a) and (b) for one live user, in one call of compiled code."""

from collections.abc import Callable

from sbors.compiled.arrays import Floats, Positions
from sbors.compiled.jit import COMPILING, compiled_for
from sbors.compiled.pointers import call_step, reference_to
from sbors.compiled.tuned.solver import Workspace, new_workspace, solve_guess
from sbors.counts.table import Counts
from sbors.learning.learner import Learner
from sbors.model.optimum import best_sequence


def chooser(policy: Learner, counts: Counts) -> Callable[[int, Floats], Positions]:
    """Return the function from a round and the revenues on offer to a sequence.

    It is compiled here, so that no user waits for the compiler.
    """
    if not COMPILING:
        return compiled_for(lambda t, r: best_sequence(policy.guess(counts, t)._replace(r=r)))
    space = new_workspace(policy.platform)
    out = space.order.copy()
    parts = policy, counts, space, out
    choose = compiled_for(_choose, *parts, 1, policy.platform.revenue, allocates=False)
    return lambda t, revenue: out[: choose(*parts, t, revenue)]


def _choose(
    policy: Learner, counts: Counts, space: Workspace, out: Positions, t: int, revenue: Floats
) -> int:
    call_step(policy.step, reference_to(policy.platform), counts, t)
    sequence = solve_guess(policy.platform, revenue, space).sequence
    for place in range(len(sequence)):
        out[place] = sequence[place]
    return len(sequence)
