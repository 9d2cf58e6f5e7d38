"""Estimating the exit probabilities `leave` and `resume` by conditional maximum likelihood.

Clicks fall down a well-sorted list even if nobody exits. So each item is compared only with itself:
the likelihood is that of the depths of its selections, given their number. An item's depth is the
number of items above it, counted from the user's last selection if there was one.
"""

import numpy as np

from sbors.compiled.jit import jitable, not_inlined
from sbors.compiled.maths import log
from sbors.core.adapt.layout import (
    ABANDONS,
    COLUMN_COUNT,
    DEPTH_GROUPS,
    FIRST_ITEM,
    GENERAL,
    MIDDLES,
    OFFERS,
    SELECTS,
    views_of,
)
from sbors.util.arrays import Floats

STEPS = 100  # `leave` and `resume` are estimated on a grid with the spacing 1 / STEPS.
_MIN_GAIN, _TINY, _MAX_ENDING = 1e-6, 1e-30, 0.9


@not_inlined
def fill_seen_probabilities(leave: float, resume: float, ending: Floats, seen: Floats) -> None:
    """Fill `seen` with the probability that a user reaches each depth of a sequence.

    The probability is conditional on no selection or abandonment at any smaller depth.
    `ending` holds, for each depth, the probability that a view ends in a selection or abandonment.
    """
    for first, looking in (OFFERS, 1.0), (OFFERS + DEPTH_GROUPS, resume):
        depth = 0
        for group in range(DEPTH_GROUPS):
            while depth < MIDDLES[group]:
                h = ending[first + group - 1]
                looking = (1 - leave) * (looking - looking * h) / (1 - looking * h)
                depth += 1
            seen[first + group] = looking if looking > _TINY else 0.0


@not_inlined
def ending_rates(lines: Floats, seen: Floats) -> Floats:
    """Return, for each depth, the share of views that end in a selection or an abandonment."""
    views, ending, abandons, all_views = np.ones(COLUMN_COUNT), np.zeros(COLUMN_COUNT), 0.0, 1.0
    for place in range(1, FIRST_ITEM):
        abandons += lines[place, ABANDONS]
        all_views += views_of(lines[place], seen)
        for column in range(OFFERS, COLUMN_COUNT):
            views[column] += lines[place, column] * seen[column]
    for column in range(OFFERS, COLUMN_COUNT):
        rate = lines[GENERAL, column] / views[column] + abandons / all_views
        ending[column] = min(rate, _MAX_ENDING)
    return ending


@not_inlined
def likelihood(rows: Floats, leave: float, resume: float, ending: Floats) -> float:
    """Return the log-likelihood of the selections' depths, given each item's total selections."""
    seen, total = np.zeros(COLUMN_COUNT), 0.0
    fill_seen_probabilities(leave, resume, ending, seen)
    for lines in rows:
        for column in range(OFFERS, COLUMN_COUNT):
            if lines[GENERAL, column] > 0:
                total += lines[GENERAL, column] * log(max(seen[column], _TINY))
        for line in lines[FIRST_ITEM:]:
            if line[SELECTS] > 0:
                total -= line[SELECTS] * log(max(views_of(line, seen), _TINY))
    return total


@not_inlined
def best_resume(rows: Floats, leave: int, resume: int, ending: Floats) -> tuple[int, float]:
    """Return the `resume` that fits best for a fixed `leave`, and its log-likelihood.

    The search is a hill climb from the given `resume`. Both probabilities are in percent.
    """
    best = likelihood(rows, leave / STEPS, resume / STEPS, ending)
    for step in 1, -1:
        while 0 <= resume + step <= STEPS:
            log_likelihood = likelihood(rows, leave / STEPS, (resume + step) / STEPS, ending)
            if log_likelihood <= best + _MIN_GAIN:
                break
            resume, best = resume + step, log_likelihood
    return resume, best


@jitable
def best_exits(rows: Floats, leave: int, resume: int, ending: Floats) -> tuple[int, int, float]:
    """Return the maximum-likelihood `leave` and `resume` in percent, and the log-likelihood."""
    resume, best = best_resume(rows, leave, resume, ending)
    for step in 1, -1:
        while 0 <= leave + step < STEPS:
            next_resume, log_likelihood = best_resume(rows, leave + step, resume, ending)
            if log_likelihood <= best + _MIN_GAIN:
                break
            leave, resume, best = leave + step, next_resume, log_likelihood
    return leave, resume, best
