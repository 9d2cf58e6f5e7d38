"""`leave` and `resume` from the counts by depth.

A good order looks just like leaving, since its later items are the weaker ones. So an item is only
compared with itself: given how often it was selected, at which depths did that happen?
"""

import numpy as np

from sbors.compiled.jit import compiled_apart, jitable
from sbors.compiled.maths import log
from sbors.core.adapt.table import (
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

STEPS = 100  # Both chances are found in whole hundredths.
_LEVEL, _TINY, _MOST = 1e-6, 1e-30, 0.9


@compiled_apart
def chances_seen(leave: float, resume: float, ending: Floats, seen: Floats) -> None:
    """Write for each depth the chance that a user is still looking, given no event on the way.

    `ending` has the chance that a view there is a select or an abandonment. Bayes' rule takes out
    the users to whom that happens, and then some of those who skipped leave.
    """
    for first, looking in (OFFERS, 1.0), (OFFERS + DEPTH_GROUPS, resume):
        depth = 0
        for group in range(DEPTH_GROUPS):
            while depth < MIDDLES[group]:
                h = ending[first + group - 1]
                looking = (1 - leave) * (looking - looking * h) / (1 - looking * h)
                depth += 1
            seen[first + group] = looking if looking > _TINY else 0.0


@compiled_apart
def ending_chances(lines: Floats, seen: Floats) -> Floats:
    """The share of the views at each depth that were a select or an abandonment."""
    views, ending, abandons, all_views = np.ones(COLUMN_COUNT), np.zeros(COLUMN_COUNT), 0.0, 1.0
    for place in range(1, FIRST_ITEM):
        abandons += lines[place, ABANDONS]
        all_views += views_of(lines[place], seen)
        for column in range(OFFERS, COLUMN_COUNT):
            views[column] += lines[place, column] * seen[column]
    for column in range(OFFERS, COLUMN_COUNT):
        ending[column] = min(lines[GENERAL, column] / views[column] + abandons / all_views, _MOST)
    return ending


@compiled_apart
def likelihood(rows: Floats, leave: float, resume: float, ending: Floats) -> float:
    """The logarithm of the chance of the selects' depths, from rows[row, line, column]."""
    seen, total = np.zeros(COLUMN_COUNT), 0.0
    chances_seen(leave, resume, ending, seen)
    for lines in rows:
        for column in range(OFFERS, COLUMN_COUNT):
            if lines[GENERAL, column] > 0:
                total += lines[GENERAL, column] * log(max(seen[column], _TINY))
        for line in lines[FIRST_ITEM:]:
            if line[SELECTS] > 0:
                total -= line[SELECTS] * log(max(views_of(line, seen), _TINY))
    return total


@compiled_apart
def best_resume(rows: Floats, leave: int, resume: int, ending: Floats) -> tuple[int, float]:
    """Climb from `resume` to the best for this `leave`. Return it, and its likelihood."""
    best = likelihood(rows, leave / STEPS, resume / STEPS, ending)
    for step in 1, -1:
        while 0 <= resume + step <= STEPS:
            height = likelihood(rows, leave / STEPS, (resume + step) / STEPS, ending)
            if height <= best + _LEVEL:
                break
            resume, best = resume + step, height
    return resume, best


@jitable
def best_exits(rows: Floats, leave: int, resume: int, ending: Floats) -> tuple[int, int, float]:
    """Hill-climb `leave` and `resume` together. Return the two, and their likelihood."""
    resume, best = best_resume(rows, leave, resume, ending)
    for step in 1, -1:
        while 0 <= leave + step < STEPS:
            next_resume, height = best_resume(rows, leave + step, resume, ending)
            if height <= best + _LEVEL:
                break
            leave, resume, best = leave + step, next_resume, height
    return leave, resume, best
