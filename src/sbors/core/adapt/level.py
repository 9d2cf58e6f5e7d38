"""The *level*: a factor by which all items' chances are higher or lower for a while.

Monday's readers may click a third less than Friday's, on every item alike. That is no reason to
forget which item is best. So a half-life is judged by its predictions times the level that fits it.

The level has a Gamma distribution, which each review updates. At any moment it may be drawn anew
from a prior around 1. That prior matters: when only the best few items are sent, a change of taste
also lowers all that is seen, but further and for longer than a level does.
"""

import numpy as np

from sbors.compiled.jit import compiled_apart, jitable
from sbors.compiled.maths import exp, log
from sbors.util.arrays import Floats

# These were chosen by trial, on instances that no study plays.
_SPREAD = 0.35  # the standard deviation of a new level
_LASTS = 10_000.0  # users, on average
_LOWEST, _HIGHEST = 0.33, 3.0  # What goes beyond these is a change, and no level.
_LEAST_PROMPT = 0.01  # as a share of the events


@compiled_apart
def explained(level: Floats, events: float, expected: float, users: float, prompt: float) -> float:
    """Return by how much a level lowers the log loss of the latest events, and update `level`.

    `level` is (shape, rate), or zeros at first. Only the share `prompt` of the events has so far
    come in time for its review, so a level may also lie that much lower.
    """
    prompt, new = max(prompt, _LEAST_PROMPT), 1 / _SPREAD**2
    stays = exp(-users / _LASTS) if level[0] else 0.0
    cases = (
        (stays, level[0] or new, level[1] or new),
        ((1 - stays) / 2, new, new),
        ((1 - stays) / 2, new, new / prompt),
    )
    evidence = np.zeros(len(cases))
    for k, (chance, shape, rate) in enumerate(cases):
        evidence[k] = log(max(chance, 1e-300)) + _log_bayes_factor(shape, rate, events, expected)

    best, total, mean, square = evidence.max(), 0.0, 0.0, 0.0
    for k, (_, shape, rate) in enumerate(cases):
        weight, own = exp(evidence[k] - best), (shape + events) / (rate + expected)
        total, mean = total + weight, mean + weight * own
        square += weight * own * (own + 1 / (rate + expected))
    mean, square = mean / total, square / total
    level[0] = mean**2 / max(square - mean**2, 1e-9 * mean**2)  # One Gamma stands for the three.
    level[1] = level[0] / min(max(mean, _LOWEST * prompt), _HIGHEST)
    return best + log(total)


@jitable
def poisson_scale(events: float, expected: float, views: float) -> float:
    """By what to multiply events, so that a level explains as much of them as of a Poisson count.

    A binomial deviance is the Poisson deviance of the events plus that of the other views.
    """
    if not 0 < expected < views:
        return 0.0
    of_events = _deviance(events, expected)
    of_others = _deviance(max(views - events, 0.0), views - expected)
    return 1 + of_others / of_events if of_events > 1e-6 else views / (views - expected)


@jitable
def _deviance(count: float, expected: float) -> float:
    return count * log(max(count, 1e-300) / expected) - count + expected


@jitable
def _log_bayes_factor(shape: float, rate: float, events: float, expected: float) -> float:
    """A Poisson count under a Gamma level, against the level 1. Γ is by Stirling's formula."""
    after = shape + events
    fit = after * log(after / (rate + expected)) - shape * log(shape / rate)
    return fit - events + expected - log(after / shape) / 2
