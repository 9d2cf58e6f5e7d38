"""What a catalogue's owner wants to know: what to send, what that gains, and how it rests on c."""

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

SURE = 0.975  # a chance

_FACTORS = (0.1, 0.5, 1, 2, 10)  # on c
_CONTENDERS, _QUANTILES = 30, 20
_WORTH_TESTING = 0.01  # of the payoff


class EvaluatedSequence(NamedTuple):
    """A sequence, and what it does for one user."""

    items: list[Any]
    selection: Floats  # the chance at each place
    abandonment: float
    payoff: Interval
    lead: Interval  # what the advised sequence earns more
    beaten: float  # the chance that it does earn more


class Answer(NamedTuple):
    """The advice for one instance. An exact number has an interval of no width."""

    instance: Instance
    best: EvaluatedSequence
    sequence: Positions
    exact: bool  # whether the sequence is sure to be the optimum
    others: dict[
        str, EvaluatedSequence
    ]  # simpler ways to fill the sequence; the last is the present one
    costs: dict[float, EvaluatedSequence]  # the best plan if c were another
    estimated: tuple[str, ...]
    preference: Interval  # of each item
    worth: Interval  # of one view of each item
    to_test: dict[Any, float]  # what knowing an item's preference would add to the payoff
    variation: Variation | None
    test_size: float  # the users of a randomised test against the present order, or NaN


def answer_for(
    instance: Instance,
    order: Sequence[int] | None = None,
    variation: float | None = None,
    **exits: Interval,
) -> Answer:
    """Solve an instance. Without an `order`, the present one is taken to be the catalogue's."""
    belief = belief_of(instance, variation, **exits)
    problem = belief.problem
    sequence, (r, u, p, c, cap) = solve(problem), problem[:5]

    def plan(order: Any, c: float = c) -> EvaluatedSequence:
        order, at_cost = np.asarray(order, np.int64), problem._replace(c=c)
        earned, draws = payoff(at_cost, order), belief.payoffs(order, c)
        leads = belief.payoffs(sequence, c) - draws
        return EvaluatedSequence(
            [instance.items[item] for item in order],
            *outcome_probabilities(problem, order),
            _with_interval(earned, draws),
            _with_interval(payoff(at_cost, sequence) - earned, leads),
            float(np.mean(leads > 0)),
        )

    extent = "everything" if cap == len(instance) else f"the top {cap}"
    others = {f"{extent}, by revenue": plan(np.argsort(-r, kind="stable")[:cap])}
    if order is None:
        others[f"{extent}, in the catalogue's order"] = plan(np.arange(cap))
    else:
        others["your order"] = plan(order)

    scale = c or float(r.mean())  # With c = 0, its factors would all give 0.
    costs = {
        other: plan(sequence if other == c else solve(problem._replace(c=other)), other)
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
    """Return the users that two random halves need in all, if only such a test can decide.

    That is so if the gain is unsure, and two thirds of the doubt come from the variation.
    The test would find the expected gain at the level of 5%, with a power of 80%.
    """
    counts, gain = counts_of(instance), present.lead.value
    if counts is None or belief.variation is None or present.beaten >= SURE or not gain > 0:
        return math.nan
    places = {item: place for place, item in enumerate(instance.items)}
    own = [[places[item] for item in plan.items] for plan in (best, present)]
    inflation = belief.variation.inflation(counts[:, 0], counts[:, 1:].sum(axis=1))
    if np.mean(1 / inflation[own[0] + own[1]]) > 1 / 3:
        return math.nan
    variances = (
        plan.selection @ instance.revenue[items] ** 2
        + plan.abandonment * instance.c**2
        - plan.payoff.value**2
        for plan, items in zip((best, present), own, strict=True)
    )
    return float(f"{2 * (1.96 + 0.84) ** 2 * sum(variances) / gain**2:.2g}")


def _with_interval(value: Any, draws: Floats) -> Interval:
    if len(draws) == 1:
        return Interval(value, value, value)
    return Interval(value, *np.quantile(draws, [0.025, 0.975], axis=0))


def _to_test(belief: Belief, sequence: Positions, at_best: Floats) -> dict[int, float]:
    """Return the items whose u is worth knowing, with what a choice made in knowledge of it adds.

    To keep this quick, only the front of the sequence and the items that may be worth the most
    compete, and all places are like the first.
    """
    whole, values = belief.problem, {}
    hopefuls = np.argsort(-at_best, kind="stable")[:_CONTENDERS]
    rivals = np.union1d(sequence[:_CONTENDERS], hopefuls)
    p = np.minimum(whole.p * whole.fatigue[0], 1) if len(whole.fatigue) else whole.p
    for item in hopefuls:
        few = np.append(item, rivals[rivals != item])
        numbers = whole.r[few], whole.u[few], p[few], whole.c, min(whole.max_length, len(few))
        problem = Problem(*numbers, np.zeros(0), whole.leave, whole.resume)
        blind, gains = solve(problem), []
        for quantile in np.array_split(np.sort(belief.u[:, item]), _QUANTILES):
            problem.u[0] = quantile.mean()
            gains.append(payoff(problem, solve(problem)) - payoff(problem, blind))
        values[int(item)] = float(np.mean(gains))
    least = _WORTH_TESTING * payoff(whole, sequence)
    return {k: values[k] for k in sorted(values, key=lambda k: -values[k]) if values[k] > least}


def places_of(instance: Instance, names: Sequence[Any], what: str) -> list[int]:
    """Check an order that a user gives, and return it as positions."""
    places = {str(item): place for place, item in enumerate(instance.items)}
    names = [canonical(str(name)) for name in names]
    for name in (name for name in names if name not in places):
        raise InputError(f"{what}: unknown item {shown(name)}; there are {some(places)}")
    if len(set(names)) < len(names):
        raise InputError(f"{what} holds an item more than once")
    if len(names) > (instance.max_length or len(names)):
        raise InputError(f"{what} is longer than max_length, {instance.max_length}")
    return [places[name] for name in names]
