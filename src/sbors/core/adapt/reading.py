"""Converting the raw sums of `adapt` into the successes and failures that a policy sees."""

import numpy as np

from sbors.compiled.jit import compiled_for, jitable, not_inlined
from sbors.compiled.maths import log
from sbors.core.adapt.layout import (
    ABANDONS,
    COLUMN_COUNT,
    FIRST_ITEM,
    GENERAL,
    REVIEWED,
    SELECTS,
    SO_FAR,
    UNRESOLVED,
    views_of,
)
from sbors.core.adapt.state import OF_Q, OF_U, Beliefs
from sbors.core.counts.patience import COMMON, COMMON_Q, PLACE
from sbors.core.counts.sharing import EVERYONE, borrowed, moments
from sbors.util.arrays import Floats


@jitable
def is_personal(beliefs: Beliefs) -> bool:
    """Return whether `adapt` found that segments differ, so that each uses its own counts."""
    return beliefs.segment_scatter[OF_U] > 0 or beliefs.segment_scatter[OF_Q] > 0


@jitable
def lines_of(table: Floats, kind: int, patience: int) -> tuple[int, int]:
    """Return the range of `table`'s second axis that holds the counts of all u's or all q's.

    `kind` is OF_U for u, or OF_Q for q. The range is returned as (start, stop).
    """
    if kind == OF_Q and patience == COMMON:
        return COMMON_Q, COMMON_Q + 1
    return (1, FIRST_ITEM) if kind == OF_Q and patience == PLACE else (FIRST_ITEM, table.shape[1])


@not_inlined
def read(rows: Floats, seen: Floats, kind: int, table: Floats) -> None:
    """Convert the raw counts `rows` to successes and failures, and write those to `table`.

    `kind` says whether to do this for u (OF_U) or for q (OF_Q). An offered item counts as a
    fraction of a view, and `seen` holds that fraction for each depth.
    """
    for row in range(len(rows)):
        stays, abandons = rows[row, GENERAL, UNRESOLVED], rows[row, GENERAL, ABANDONS]
        for k in range(FIRST_ITEM if kind == OF_U else 1, rows.shape[1]):
            line = rows[row, k]
            skips = views_of(line, seen) - line[SELECTS]
            stayed = skips - line[ABANDONS] - line[UNRESOLVED]
            table[row, k, kind, 0] = line[SELECTS] if kind == OF_U else stayed
            table[row, k, kind, 1] = skips if kind == OF_U else line[ABANDONS]
            if k >= FIRST_ITEM:
                stays, abandons = stays + stayed, abandons + line[ABANDONS]
        if kind == OF_Q:
            table[row, COMMON_Q, OF_Q, 0], table[row, COMMON_Q, OF_Q, 1] = stays, abandons


def current_counts(sums: Floats, beliefs: Beliefs) -> Floats:
    """Return the successes and failures of u and q, including the visits since the last review."""
    sums, table = sums.reshape(*sums.shape[:2], -1, COLUMN_COUNT), np.zeros((*sums.shape[:2], 2, 2))
    for kind in OF_U, OF_Q:
        latest = sums[:, :, SO_FAR] - sums[:, :, REVIEWED]
        rows = sums[:, :, REVIEWED + int(beliefs.memory[kind])] + latest
        compiled_for(read, rows, beliefs.seen, kind, table)(rows, beliefs.seen, kind, table)
    return table


@jitable
def rows_for_exits(sums: Floats, beliefs: Beliefs) -> Floats:
    """Return the sums from which `leave` and `resume` are estimated.

    Segments that differ are not pooled. An item is placed early for the segments that like it, so
    its pooled click rate would fall with depth even if nobody exited.
    """
    rows = sums[:, :, REVIEWED + int(beliefs.memory[OF_U])]
    return rows[1:] if is_personal(beliefs) else rows[:1]


@not_inlined
def borrow(table: Floats, beliefs: Beliefs) -> None:
    """Partially pool the counts: first across segments, then for q across items or positions."""
    for row in range(1, len(table) if is_personal(beliefs) else 0):
        for line in range(table.shape[1]):
            for kind in OF_U, OF_Q:
                scatter = beliefs.segment_scatter[kind]
                _add_others(table[row, line, kind], table[EVERYONE, line, kind], scatter)
    if beliefs.patience != COMMON:
        first, last = lines_of(table, OF_Q, int(beliefs.patience))
        for lines in table:
            for line in range(first, last):
                _add_others(lines[line, OF_Q], lines[COMMON_Q, OF_Q], beliefs.line_scatter)


@jitable
def _add_others(pair: Floats, everyone: Floats, scatter: float) -> None:
    pair[0], pair[1] = borrowed((pair[0], pair[1]), (everyone[0], everyone[1]), scatter)


@not_inlined
def scatter_of(table: Floats) -> tuple[float, float]:
    """Return the intraclass correlation ρ within groups, and the log Bayes factor against ρ = 0.

    A group is a set of similar rates, such as one item's u in all segments. `table[member, group]`
    is one rate's (successes, failures). With n views, a member's z-score against its
    group's mean has the variance 1 + n ρ instead of 1. The Bayes factor compares these two normals.
    """
    excess = slope = evidence = 0.0
    for group in range(table.shape[1]):
        terms = moments(table[:, group])
        excess, slope = excess + terms[0], slope + terms[1]
    scatter = max(0.0, excess / slope) if slope > 0 else 0.0
    for group in range(table.shape[1] if scatter else 0):
        successes, failures = table[:, group, 0].sum(), table[:, group, 1].sum()
        for member in table[:, group] if min(successes, failures) >= 1 else table[:0, group]:
            n, m = member[0] + member[1], successes / (successes + failures)
            if n >= 1:
                z2 = 2 * (_log_ratio(member[0], n * m) + _log_ratio(member[1], n * (1 - m)))
                variance = 1 + n * scatter
                evidence += (z2 - z2 / variance - log(variance)) / 2
    return scatter, evidence


@not_inlined
def shrink(items: Floats) -> None:
    """Shrink the items' rates towards their common mean in place, by empirical Bayes."""
    scatter, _ = scatter_of(items)
    successes = views = 0.0
    for pair in items[:, 0]:
        weight = 1 / (1 + max(pair[0] + pair[1], 0) * scatter)
        successes, views = successes + weight * pair[0], views + weight * (pair[0] + pair[1])
    strength = views / (1 + views * scatter)
    for pair in items[:, 0] if views > 0 else items[:0, 0]:
        pair[0] += strength * successes / views
        pair[1] += strength * (1 - successes / views)


@jitable
def _log_ratio(count: float, expected: float) -> float:
    """Return count × log(count / expected), which is one term of a binomial deviance."""
    return count * log(count / expected) if count > 1e-9 else 0.0
