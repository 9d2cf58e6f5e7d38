"""From the sums of `table.py` to the successes and failures that a policy sees."""

import numpy as np

from sbors.compiled.jit import compiled_apart, compiled_for, jitable
from sbors.compiled.maths import log
from sbors.core.adapt.state import OF_Q, OF_U, Beliefs
from sbors.core.adapt.table import (
    ABANDONS,
    COLUMN_COUNT,
    FIRST_ITEM,
    GENERAL,
    REVIEWED,
    SELECTS,
    SO_FAR,
    UNTOLD,
    views_of,
)
from sbors.core.counts.patience import COMMON, COMMON_Q, PLACE
from sbors.core.counts.sharing import EVERYONE, borrowed, moments
from sbors.util.arrays import Floats


@jitable
def is_personal(beliefs: Beliefs) -> bool:
    """Whether the segments have counts of their own."""
    return beliefs.segment_scatter[OF_U] > 0 or beliefs.segment_scatter[OF_Q] > 0


@jitable
def lines_of(table: Floats, kind: int, patience: int) -> tuple[int, int]:
    """The range of the lines in which a kind of chance is learnt."""
    if kind == OF_Q and patience == COMMON:
        return COMMON_Q, COMMON_Q + 1
    return (1, FIRST_ITEM) if kind == OF_Q and patience == PLACE else (FIRST_ITEM, table.shape[1])


@compiled_apart
def read(rows: Floats, seen: Floats, kind: int, table: Floats) -> None:
    """Write Lemma 1's counts of one kind, where an offer counts by its chance of being seen."""
    for row in range(len(rows)):
        stays, abandons = rows[row, GENERAL, UNTOLD], rows[row, GENERAL, ABANDONS]
        for k in range(FIRST_ITEM if kind == OF_U else 1, rows.shape[1]):
            line = rows[row, k]
            skips = views_of(line, seen) - line[SELECTS]
            stayed = skips - line[ABANDONS] - line[UNTOLD]
            table[row, k, kind, 0] = line[SELECTS] if kind == OF_U else stayed
            table[row, k, kind, 1] = skips if kind == OF_U else line[ABANDONS]
            if k >= FIRST_ITEM:
                stays, abandons = stays + stayed, abandons + line[ABANDONS]
        if kind == OF_Q:
            table[row, COMMON_Q, OF_Q, 0], table[row, COMMON_Q, OF_Q, 1] = stays, abandons


def current_counts(sums: Floats, beliefs: Beliefs) -> Floats:
    """`read` for both kinds, each from its memory and the latest visits, for use in Python."""
    sums, table = sums.reshape(*sums.shape[:2], -1, COLUMN_COUNT), np.zeros((*sums.shape[:2], 2, 2))
    for kind in OF_U, OF_Q:
        latest = sums[:, :, SO_FAR] - sums[:, :, REVIEWED]
        rows = sums[:, :, REVIEWED + int(beliefs.memory[kind])] + latest
        compiled_for(read, rows, beliefs.seen, kind, table)(rows, beliefs.seen, kind, table)
    return table


@jitable
def rows_for_exits(sums: Floats, beliefs: Beliefs) -> Floats:
    """Segments that differ stay apart, since an item is high in the lists of its fans."""
    rows = sums[:, :, REVIEWED + int(beliefs.memory[OF_U])]
    return rows[1:] if is_personal(beliefs) else rows[:1]


@compiled_apart
def borrow(table: Floats, beliefs: Beliefs) -> None:
    """Each segment borrows from the others. Then the q of each item or place does."""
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
def _add_others(own: Floats, everyone: Floats, scatter: float) -> None:
    own[0], own[1] = borrowed((own[0], own[1]), (everyone[0], everyone[1]), scatter)


@compiled_apart
def scatter_of(table: Floats) -> tuple[float, float]:
    """Return ρ among the members of table[member, group], and the evidence that it is not 0.

    With n views, a member's distance z from its group's mean has the variance 1 + n ρ in place of
    1. The evidence is the logarithm of the ratio of those two normal densities.
    """
    excess = slope = evidence = 0.0
    for group in range(table.shape[1]):
        more = moments(table[:, group])
        excess, slope = excess + more[0], slope + more[1]
    scatter = max(0.0, excess / slope) if slope > 0 else 0.0
    for group in range(table.shape[1] if scatter else 0):
        yes, no = table[:, group, 0].sum(), table[:, group, 1].sum()
        for own in table[:, group] if min(yes, no) >= 1 else table[:0, group]:
            n, m = own[0] + own[1], yes / (yes + no)
            if n >= 1:
                z2 = 2 * (_log_ratio(own[0], n * m) + _log_ratio(own[1], n * (1 - m)))
                variance = 1 + n * scatter
                evidence += (z2 - z2 / variance - log(variance)) / 2
    return scatter, evidence


@compiled_apart
def shrink(items: Floats) -> None:
    """Draw the rates of items[item, 0] towards their mean, as far as the items are alike."""
    scatter, _ = scatter_of(items)
    yes = views = 0.0
    for own in items[:, 0]:
        weight = 1 / (1 + max(own[0] + own[1], 0) * scatter)
        yes, views = yes + weight * own[0], views + weight * (own[0] + own[1])
    strength = views / (1 + views * scatter)
    for own in items[:, 0] if views > 0 else items[:0, 0]:
        own[0] += strength * yes / views
        own[1] += strength * (1 - yes / views)


@jitable
def _log_ratio(count: float, expected: float) -> float:
    """A term of the deviance, which stands for z²."""
    return count * log(count / expected) if count > 1e-9 else 0.0
