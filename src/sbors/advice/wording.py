"""The advice in words, for the terminal and for the report."""

import math

from sbors.advice.plans import SIGNIFICANT, Answer, EvaluatedSequence
from sbors.advice.variation import Variation
from sbors.util.interval import Interval

_NAMED = 3
_VARIATIONS = {
    "assumed": "No item was sent twice, so click rates are assumed to differ by {:.0%} between "
    "sends. If the items went to random users, add --variation 0 (in Python, variation=0).",
    "estimated": "An item's click rate differs by about {:.0%} between its rows or days. The "
    "intervals treat each row or day as a separate send, and allow for that variation.",
    "given": "The intervals allow for a variation of {:.0%} between sends.",
    "randomised": "The same users got all items, so no variation between sends is assumed.",
}


def amount(number: Interval, digits: int = 4) -> str:
    """Format an estimate to the precision of its interval, or an exact value to `digits` digits."""
    value, low, high = (x + 0.0 for x in number)
    if not high > low:
        return f"{value:.{digits}g}"
    places = min(12, -math.floor(math.log10((high - low) / 10)))
    return "{} [{}, {}]".format(*(f"{round(x, places):z.{max(places, 0)}f}" for x in number))


def gain_over(other: EvaluatedSequence) -> str:
    """Format the recommended sequence's gain over `other`. A gain known exactly also gets a %."""
    gain, low, high = other.gap
    if high > low:
        return amount(other.gap)
    share = f" ({max(0.0, gain) / other.payoff.value:+.1%})" if other.payoff.value > 0 else ""
    return f"{max(0.0, gain):.3g}{share}"


def loss_to(better: EvaluatedSequence) -> str:
    """Format how much less the recommended sequence earns than `better`."""
    gain, low, high = better.gap
    return amount(Interval(max(0.0, -gain), -high, -low), 3)


def first_items(plan: EvaluatedSequence) -> str:
    """List the first few items of a sequence."""
    names = ", ".join(map(str, plan.items[:_NAMED]))
    return names + ", ..." * (len(plan.items) > _NAMED) or "nothing"


def about_variation(variation: Variation) -> str:
    return _VARIATIONS[variation.source].format(variation.value)


def about_uncertainty(answer: Answer) -> list[str]:
    """Return sentences on the advice's assumptions and uncertainty, and on what to test."""
    if not answer.estimated:
        return ["The catalogue has no counts of views and selections, so it is taken as exact."]
    exits = (name for name in ("leave", "resume") if getattr(answer.instance, name))
    exact = [name for name in ("p", *exits) if name not in answer.estimated]
    lines = ["Rates based on few views are shrunk towards the other items' rates."]
    lines[0] += f" Brackets hold 95% intervals. Taken as exact: {', '.join(['c', *exact])}."

    lines += [about_variation(answer.variation)] if answer.variation else []

    name, current = list(answer.others.items())[-1]
    if current.items != answer.best.items:
        percent = f"{min(max(current.prob_beaten, 0.01), 0.99):.0%}"
        percent += " or more" * (current.prob_beaten > 0.99)
        lines.append(f"This beats sending {name}{',' * (',' in name)} with probability {percent}.")
        lines[-1] += " So the gain is uncertain." * (current.prob_beaten < SIGNIFICANT)
    if not math.isnan(answer.test_size):
        return [
            *lines,
            "Larger sends of the same kind would help little. Only a randomised test can decide: "
            f"to detect the estimated gain, split {answer.test_size:,.0f} users evenly between the "
            "two sequences.",
        ]
    tests = [f"{item} ({value:.2g})" for item, value in answer.to_test.items()]
    if not tests:
        return [*lines, "More views of any one item would add under 1% to the payoff."]
    return [
        *lines,
        f"Collect more views before you decide on: {', '.join(tests[:5])}. Each number is what "
        "knowing the item's preference would add to the payoff.",
    ]
