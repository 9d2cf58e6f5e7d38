"""The level: a temporary factor on the rates of all items, such as a weekday effect.

Monday's readers may click a third less than Friday's, on every item alike. That is no reason to
forget which item is best. So a half-life's predictions are scored after scaling by a fitted level.

The level has a Gamma posterior, which each review updates. At any moment the level may be redrawn
from a prior around 1. The prior matters: when only the best few items are sent, drift also lowers
all observed rates, but further and for longer than a level does.
"""

import numpy as np

from sbors.compiled.jit import jitable, not_inlined
from sbors.compiled.maths import exp, log
from sbors.util.arrays import Floats

# The constants below were tuned informally, on instances that no study uses.
_PRIOR_SD = 0.35  # the prior standard deviation of the level, a factor on all rates at once
_MEAN_DURATION = 10_000.0  # the mean number of users between two random changes of the level
_LOWEST, _HIGHEST = 0.33, 3.0  # The level is clipped to this range; larger changes count as drift.
# A floor on the estimated share of events that are reported promptly, that is, by the next review.
_MIN_PROMPT = 0.01


@not_inlined
def explained(level: Floats, events: float, expected: float, users: float, prompt: float) -> float:
    """Return how much fitting the level, a factor on all rates, lowers the log loss of `events`.

    `level` holds the level's Gamma posterior as (shape, rate), or zeros at first, and is updated in
    place. `prompt` is the share of past events that were reported before the next review. Late
    reports lower the observed rates. So the prior is a mixture of three cases: the level is
    unchanged, is redrawn around 1, or is redrawn around `prompt`.
    """
    prompt, prior = max(prompt, _MIN_PROMPT), 1 / _PRIOR_SD**2
    unchanged = exp(-users / _MEAN_DURATION) if level[0] else 0.0
    cases = (
        (unchanged, level[0] or prior, level[1] or prior),
        ((1 - unchanged) / 2, prior, prior),
        ((1 - unchanged) / 2, prior, prior / prompt),
    )
    evidence = np.zeros(len(cases))
    for k, (prob, shape, rate) in enumerate(cases):
        evidence[k] = log(max(prob, 1e-300)) + _log_bayes_factor(shape, rate, events, expected)

    best, total, mean, square = evidence.max(), 0.0, 0.0, 0.0
    for k, (_, shape, rate) in enumerate(cases):
        weight, case_mean = exp(evidence[k] - best), (shape + events) / (rate + expected)
        total, mean = total + weight, mean + weight * case_mean
        square += weight * case_mean * (case_mean + 1 / (rate + expected))
    mean, square = mean / total, square / total
    # Approximate the level's posterior, a mixture, by a Gamma with the same mean and variance.
    level[0] = mean**2 / max(square - mean**2, 1e-9 * mean**2)
    level[1] = level[0] / min(max(mean, _LOWEST * prompt), _HIGHEST)
    return best + log(total)


@jitable
def poisson_scale(events: float, expected: float, views: float) -> float:
    """Return the factor on both counts that makes their Poisson deviance equal the binomial one.

    The counts are the observed `events` and the `expected` events, out of `views` trials. Their
    binomial deviance is the Poisson deviance of the events plus that of the non-events.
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
    """Return the log Bayes factor of a Gamma-distributed level against a fixed level of 1.

    `events` is a Poisson count. The gamma function is approximated by Stirling's formula.
    """
    after = shape + events
    fit = after * log(after / (rate + expected)) - shape * log(shape / rate)
    return fit - events + expected - log(after / shape) / 2
