"""The advice in words, for the terminal and for the report."""

import math

from sbors.advice.plans import SURE, Answer, EvaluatedSequence
from sbors.advice.variation import Variation
from sbors.util.interval import Interval

_NAMED = 3
_VARIATIONS = {
    "assumed": "No item has two sends to compare, so a rate is assumed to differ by {:.0%} between "
    "audiences and days; if the items went to random users, add --variation 0 (in Python, "
    "variation=0).",
    "estimated": "An item's rate differs by about {:.0%} between its rows or days. The intervals "
    "take each of those for a send of its own, and allow for that variation.",
    "given": "The intervals allow for a variation of {:.0%} between sends.",
    "randomised": "All items met the same users, so the intervals allow for no variation.",
}


def amount(number: Interval, digits: int = 4) -> str:
    """An exact number gets `digits`. Any other gets those that its interval leaves a meaning."""
    value, low, high = (x + 0.0 for x in number)
    if not high > low:
        return f"{value:.{digits}g}"
    places = min(12, -math.floor(math.log10((high - low) / 10)))
    return "{} [{}, {}]".format(*(f"{round(x, places):z.{max(places, 0)}f}" for x in number))


def gain_over(other: EvaluatedSequence) -> str:
    """Word what the advised sequence earns more. A share is given only if it is exact."""
    gain, low, high = other.lead
    if high > low:
        return amount(other.lead)
    share = f" ({max(0.0, gain) / other.payoff.value:+.1%})" if other.payoff.value > 0 else ""
    return f"{max(0.0, gain):.3g}{share}"


def loss_to(better: EvaluatedSequence) -> str:
    """Word what the advised sequence earns less."""
    gain, low, high = better.lead
    return amount(Interval(max(0.0, -gain), -high, -low), 3)


def first_items(plan: EvaluatedSequence) -> str:
    """Name the front of a sequence."""
    names = ", ".join(map(str, plan.items[:_NAMED]))
    return names + ", ..." * (len(plan.items) > _NAMED) or "nothing"


def about_variation(variation: Variation) -> str:
    return _VARIATIONS[variation.source].format(variation.value)


def how_sure(answer: Answer) -> list[str]:
    """Return sentences on what the advice rests on, and on what to test."""
    if not answer.estimated:
        return ["The catalogue has no counts of views and selects, so it is taken as exact."]
    exits = (name for name in ("leave", "resume") if getattr(answer.instance, name))
    exact = [name for name in ("p", *exits) if name not in answer.estimated]
    lines = ["Rates from few views are drawn towards those of the other items."]
    lines[0] += f" Brackets hold 95% intervals. Taken as exact: {', '.join(['c', *exact])}."

    lines += [about_variation(answer.variation)] if answer.variation else []

    name, present = list(answer.others.items())[-1]
    if present.items != answer.best.items:
        chance = f"{min(max(present.beaten, 0.01), 0.99):.0%}"
        chance += " or more" * (present.beaten > 0.99)
        lines.append(f"The chance that this beats sending {name}{',' * (',' in name)} is {chance}.")
        lines[-1] += " So the gain is uncertain." * (present.beaten < SURE)
    if not math.isnan(answer.test_size):
        return [
            *lines,
            "Larger sends of the same kind would help little. Only a randomised test can decide: "
            f"if the gain is what it seems, give each sequence to half of "
            f"{answer.test_size:,.0f} users.",
        ]
    tests = [f"{item} ({value:.2g})" for item, value in answer.to_test.items()]
    if not tests:
        return [*lines, "More views of any one item would add under 1% to the payoff."]
    return [
        *lines,
        f"Worth more views before you decide: {', '.join(tests[:5])}. Each number is what knowing "
        "the item's preference would add to the payoff.",
    ]
