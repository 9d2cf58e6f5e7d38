"""The sums of `adapt`: raw counts of what was offered and what happened.

The sums do not depend on the learner's estimates. So when the estimates change, the learner can
reinterpret all past visits.

    sums[row, line, memory] = (selections, abandonments, unresolved skips, offers at each depth)

    row         all users, or one segment, as in `counts/sharing.py`
    line        GENERAL, then one line for each of the first positions, then one for each item
    memory      0 holds all visits so far; the others hold the visits up to the last review, each
                decayed with its own half-life
    unresolved  from a log that does not say whether the user stayed after the skip
    depth       the number of items above an item, counted from the user's last selection if there
                was one; it determines the probability that the user has not yet exited

The line GENERAL holds the selections at each depth. Its columns ABANDONS and UNRESOLVED hold the
abandonments and the stays whose item is unknown.
"""

from typing import Any

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.linear import dot
from sbors.core.model.visit import Visit
from sbors.util.arrays import Floats

SELECTS, ABANDONS, UNRESOLVED, OFFERS = range(4)
GENERAL = 0  # the index of the line in the sums for counts that belong to no item or position
PLACE_LINES = 20  # Positions after this one are counted together with this position.
FIRST_ITEM = 1 + PLACE_LINES  # the index of the first item's line in the sums
# The sums have two undecayed copies: one of all visits so far, and one up to the last review.
SO_FAR, REVIEWED = range(2)

# Offers are counted in bins by their depth. This list holds the smallest depth of each bin.
_STARTS = [*range(16), 16, 19, 24, 32, 48]
MIDDLES = np.array([*range(16), 17, 21, 27, 38, 60])  # a typical depth for each bin of depths
DEPTH_GROUPS = len(_STARTS)
# The counts have two columns per bin of depths: for offers before and after a first selection.
COLUMN_COUNT = OFFERS + 2 * DEPTH_GROUPS
_GROUP_OF = np.searchsorted(_STARTS, np.arange(_STARTS[-1] + 1), side="right") - 1


@jitable
def column_of(depth: Any, after_select: Any) -> Any:
    """Return the column of the sums that counts the items offered at this depth of a sequence."""
    return OFFERS + DEPTH_GROUPS * after_select + _GROUP_OF[np.minimum(depth, len(_GROUP_OF) - 1)]


@jitable
def count_offer(counts: Any, row: int, visit: Visit) -> None:
    """Add each item offered in a visit to `counts`, at depth 0 if all are known to be seen."""
    selects = depth = 0
    for place, item in enumerate(visit.offer):
        column = OFFERS if visit.all_seen else column_of(depth, selects > 0)
        selected = selects < len(visit.selects) and visit.selects[selects] == place
        lines = FIRST_ITEM + np.int64(item), 1 + min(place, PLACE_LINES - 1)
        counts.add_item(row, lines, column, selected, place == visit.abandoned_at)
        selects, depth = selects + selected, 0 if selected else depth + 1


@jitable
def additions(line: Any, column: Any, offers: Any, selects: Any, abandons: Any) -> Any:
    """Return what the offers of one item or position add to the sums, as (line, column, amount).

    The arguments may be arrays, so that all rows of a log can be added at once.
    """
    return (
        (line, column, offers),
        (line, np.int64(SELECTS), selects),
        (line, np.int64(ABANDONS), abandons),
        (np.int64(GENERAL), column, selects * (line >= FIRST_ITEM)),
    )


def add_offers(sums: Floats, row: Any, *counted: Any) -> None:
    """Add many offers to `sums[row]`.

    `counted` is five arrays: lines, columns, and counts of offers, selections and abandonments.
    """
    for line, column, amount in additions(*counted):
        np.add.at(sums, tuple(np.broadcast_arrays(row, line, column, amount)[:3]), amount)


@jitable
def views_of(line: Floats, seen: Floats) -> float:
    """Return the expected number of views: the offers at each depth × the probability of a view."""
    return dot(line, seen, OFFERS, COLUMN_COUNT)
