"""The posterior of an instance's parameters, as means and Monte Carlo draws."""

from typing import Any, NamedTuple

import numpy as np

from sbors.advice.variation import Variation, variation_of
from sbors.core.model.instance import Instance, counts_of, problem_of, sends_of
from sbors.core.model.payoff import continuation, gain
from sbors.core.model.problem import Problem
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util.arrays import Floats, Positions
from sbors.util.interval import Interval

_DRAWS, _MAX_ARRAY_SIZE = 4000, 10**7


class Belief(NamedTuple):
    """Posterior draws of u, p, `leave` and `resume`, with one row per draw.

    A parameter that is known exactly has a single value instead of draws.
    """

    # The problem for the solver, with u and p at their posterior means, to give mean payoffs.
    problem: Problem
    u: Floats
    p: Floats
    leave: Any
    resume: Any
    estimated: tuple[str, ...]  # the names of the parameters that were estimated from data
    # How much click rates vary between sends. It is None if the catalogue has no counts.
    variation: Variation | None = None

    def payoffs(self, sequence: Positions, c: float) -> Floats:
        """Return a sequence's expected payoff under each posterior draw."""
        u, p, fatigue = self.u[:, sequence], self.p[:, sequence], self.problem.fatigue
        if len(fatigue):
            p = np.minimum(1, p * fatigue[np.minimum(np.arange(len(sequence)), len(fatigue) - 1)])
        reach = np.roll(continuation(u, p, self.leave, self.resume), 1, axis=1)
        reach[:, :1] = 1
        return np.sum(reach.cumprod(axis=1) * gain(self.problem.r[sequence], u, p, c), axis=1)


def belief_of(instance: Instance, variation: float | None = None, **exits: Interval) -> Belief:
    """Return posterior draws of an instance's parameters, sampled with a fixed seed.

    A parameter is treated as known exactly if it has neither counts nor an interval in `exits`.
    """
    problem, counts, rng = problem_of(instance), counts_of(instance), np.random.default_rng(0)
    drawn: dict[str, Any] = {"u": problem.u[None], "p": problem.p[None]}
    drawn |= {"leave": problem.leave, "resume": problem.resume}
    if counts is None:
        return Belief(problem, estimated=(), **drawn)
    from sbors.advice.shrinkage import draw_rates  # Lazy import: SciPy is slow to load.

    draws = min(_DRAWS, max(200, _MAX_ARRAY_SIZE // len(instance)))
    evidence = {"u": (counts[:, SELECT], counts[:, SKIP:].sum(axis=1))}
    if counts.shape[1] > ABANDON and instance.fatigue is None and _matches_p(counts, problem.p):
        evidence["p"] = counts[:, ABANDON], counts[:, SKIP]
    between_sends = variation_of(sends_of(instance), len(instance), variation)
    for name, (yes, no) in evidence.items():
        inflation = between_sends.inflation(yes, no)
        means, drawn[name] = draw_rates(yes / inflation, no / inflation, problem.r, draws, rng)
        problem = problem._replace(**{name: means})  # type: ignore[arg-type]
    exits = {name: rate for name, rate in exits.items() if rate.high > rate.low}
    for name, (value, low, high) in exits.items():
        z = rng.normal(size=(draws, 1)) / 1.96
        drawn[name] = np.clip(value + z * np.where(z > 0, high - value, value - low), 0, 1)
    return Belief(problem, estimated=(*evidence, *exits), variation=between_sends, **drawn)


def _matches_p(counts: Floats, p: Floats) -> bool:
    """Return whether p equals the abandonment rate in `counts`, either pooled or per item."""
    skips, leaves = counts[:, SKIP:].sum(axis=1), counts[:, ABANDON]
    if np.ptp(p) == 0:
        return bool(skips.any() and abs(p @ skips - leaves.sum()) <= 0.002 * leaves.sum())
    return bool(np.all(np.abs(p * skips - leaves) <= np.maximum(1, 0.002 * leaves)))
