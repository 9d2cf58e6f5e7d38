"""The best sequence for a catalogue, its gain over simpler ones, and its sensitivity to c."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from sbors.advice.belief import Belief, belief_of
from sbors.advice.variation import Variation
from sbors.core.model.instance import Instance, counts_of
from sbors.core.model.optimum import is_exact, solve
from sbors.core.model.payoff import gain, outcome_probabilities, payoff
from sbors.core.model.problem import Problem
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError, shown, some
from sbors.util.interval import Interval
from sbors.util.limits import MONEY
from sbors.util.names import canonical

# A gain is significant if its posterior probability of being positive is at least this.
SIGNIFICANT = 0.975

# The advice also gives the best sequence for each of these multiples of the abandonment cost c.
_FACTORS = (0.1, 0.5, 1, 2, 10)
_CONTENDERS, _QUANTILES = 30, 20
# An item is worth testing if knowing its u is expected to add over this fraction to the payoff.
_WORTH_TESTING = 0.01


class EvaluatedSequence(NamedTuple):
    """A sequence with its outcome probabilities and its expected payoff per user."""

    items: list[Any]
    selection: Floats  # the probability of a selection at each position
    abandonment: float
    payoff: Interval
    gap: Interval  # the recommended sequence's payoff minus this sequence's payoff
    prob_beaten: float  # the posterior probability that the recommended sequence earns more


class Answer(NamedTuple):
    """The advice for one instance. An exactly known number has an interval of zero width."""

    instance: Instance
    best: EvaluatedSequence
    sequence: Positions
    exact: bool  # whether the sequence is provably optimal, rather than found by a heuristic search
    # Sequences to compare with the best one, by label. The last is the order in use today.
    others: dict[str, EvaluatedSequence]
    costs: dict[float, EvaluatedSequence]  # the best sequence for each of several values of c
    estimated: tuple[str, ...]  # the names of the parameters that were estimated from data
    preference: Interval  # the posterior mean and 95% interval of each item's u
    worth: Interval  # the expected payoff of one view of each item
    to_test: dict[Any, float]  # by item id, the expected payoff gain from knowing the item's u
    variation: Variation | None
    # The number of users for an A/B test of `best` against today's order; NaN if none is advised.
    test_size: float


def answer_for(
    instance: Instance,
    order: Sequence[int] | None = None,
    variation: float | None = None,
    **exits: Interval,
) -> Answer:
    """Return the advice for an instance, including a comparison with today's order of items.

    `order` lists the item indices in today's order, and defaults to the catalogue's order.
    """
    belief = belief_of(instance, variation, **exits)
    problem = belief.problem
    sequence, (r, u, p, c, cap) = solve(problem), problem[:5]

    def evaluate(order: Any, c: float = c) -> EvaluatedSequence:
        order, at_cost = np.asarray(order, np.int64), problem._replace(c=c)
        earned, draws = payoff(at_cost, order), belief.payoffs(order, c)
        gaps = belief.payoffs(sequence, c) - draws
        return EvaluatedSequence(
            [instance.items[item] for item in order],
            *outcome_probabilities(problem, order),
            _with_interval(earned, draws),
            _with_interval(payoff(at_cost, sequence) - earned, gaps),
            float(np.mean(gaps > 0)),
        )

    extent = "everything" if cap == len(instance) else f"the top {cap}"
    others = {f"{extent}, by revenue": evaluate(np.argsort(-r, kind="stable")[:cap])}
    if order is None:
        others[f"{extent}, in the catalogue's order"] = evaluate(np.arange(cap))
    else:
        others["your order"] = evaluate(order)

    # Several costs are tried: multiples of c, or multiples of the mean revenue if c is 0.
    scale = c or float(r.mean())
    costs = {
        other: evaluate(sequence if other == c else solve(problem._replace(c=other)), other)
        for other in sorted({c, *(min(factor * scale, MONEY.maximum) for factor in _FACTORS)})
    }
    worth = _with_interval(gain(r, u, p, c), gain(r, belief.u, belief.p, c))
    tests = _to_test(belief, sequence, worth.high) if belief.estimated else {}
    return Answer(
        instance,
        costs[c],
        sequence,
        is_exact(problem),
        others,
        costs,
        belief.estimated,
        _with_interval(u, belief.u),
        worth,
        {instance.items[item]: value for item, value in tests.items()},
        belief.variation,
        _test_size(instance, belief, costs[c], list(others.values())[-1]),
    )


def _test_size(
    instance: Instance, belief: Belief, best: EvaluatedSequence, present: EvaluatedSequence
) -> float:
    """Return the total sample size of an A/B test of `best` against `present`, or NaN.

    A test is advised only if the gain of `best` is positive but not significant, and if variation
    between sends causes at least two thirds of the variance of the estimated click rates. The
    sample size gives 80% power to detect the expected gain at the 5% level.
    """
    counts, gain = counts_of(instance), present.gap.value
    is_open = present.prob_beaten < SIGNIFICANT and gain > 0
    if counts is None or belief.variation is None or not is_open:
        return math.nan
    index_of = {item: index for index, item in enumerate(instance.items)}
    indices = [[index_of[item] for item in plan.items] for plan in (best, present)]
    inflation = belief.variation.inflation(counts[:, 0], counts[:, 1:].sum(axis=1))
    if np.mean(1 / inflation[indices[0] + indices[1]]) > 1 / 3:
        return math.nan
    variances = (
        plan.selection @ instance.revenue[items] ** 2
        + plan.abandonment * instance.c**2
        - plan.payoff.value**2
        for plan, items in zip((best, present), indices, strict=True)
    )
    return float(f"{2 * (1.96 + 0.84) ** 2 * sum(variances) / gain**2:.2g}")


def _with_interval(value: Any, draws: Floats) -> Interval:
    if len(draws) == 1:
        return Interval(value, value, value)
    return Interval(value, *np.quantile(draws, [0.025, 0.975], axis=0))


def _to_test(belief: Belief, sequence: Positions, upper_gain: Floats) -> dict[int, float]:
    """Return the expected value of perfect information on u, for each item worth testing.

    For speed, only the first items of `sequence` and the items with the highest `upper_gain` (the
    upper bound on a view's payoff) are considered. Also for speed, all positions get the fatigue
    factor of the first position.
    """
    full, values = belief.problem, {}
    candidates = np.argsort(-upper_gain, kind="stable")[:_CONTENDERS]
    rivals = np.union1d(sequence[:_CONTENDERS], candidates)
    p = np.minimum(full.p * full.fatigue[0], 1) if len(full.fatigue) else full.p
    for item in candidates:
        subset = np.append(item, rivals[rivals != item])
        numbers = (
            full.r[subset],
            full.u[subset],
            p[subset],
            full.c,
            min(full.max_length, len(subset)),
        )
        problem = Problem(*numbers, np.zeros(0), full.leave, full.resume)
        uninformed, gains = solve(problem), []
        for quantile in np.array_split(np.sort(belief.u[:, item]), _QUANTILES):
            problem.u[0] = quantile.mean()
            gains.append(payoff(problem, solve(problem)) - payoff(problem, uninformed))
        values[int(item)] = float(np.mean(gains))
    minimum = _WORTH_TESTING * payoff(full, sequence)
    return {k: values[k] for k in sorted(values, key=lambda k: -values[k]) if values[k] > minimum}


def indices_of(instance: Instance, names: Sequence[Any], what: str) -> list[int]:
    """Validate a user's list of item names, and return their indices in the catalogue."""
    index_of = {str(item): index for index, item in enumerate(instance.items)}
    names = [canonical(str(name)) for name in names]
    for name in (name for name in names if name not in index_of):
        raise InputError(f"{what}: unknown item {shown(name)}; there are {some(index_of)}")
    if len(set(names)) < len(names):
        raise InputError(f"{what} holds an item more than once")
    if len(names) > (instance.max_length or len(names)):
        raise InputError(f"{what} is longer than max_length, {instance.max_length}")
    return [index_of[name] for name in names]
