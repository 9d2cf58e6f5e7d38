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
GENERAL = 0  # Line 0 of the sums holds the counts that belong to no single item or position.
PLACE_LINES = 20  # Positions 1 to 19 are counted separately, and 20 onwards all together.
FIRST_ITEM = 1 + PLACE_LINES  # In the sums, item i is counted in the line FIRST_ITEM + i.
# Indices of two undecayed copies of the raw counts: of all visits, and of those to the last review.
SO_FAR, REVIEWED = range(2)

# Offers are counted in bins by their depth. This list holds the smallest depth of each bin.
_STARTS = [*range(16), 16, 19, 24, 32, 48]
MIDDLES = np.array([*range(16), 17, 21, 27, 38, 60])  # a typical depth for each bin of depths
DEPTH_GROUPS = len(_STARTS)
# The number of counts per item: 3 outcomes, and offers by depth bin before and after a selection.
COLUMN_COUNT = OFFERS + 2 * DEPTH_GROUPS
_GROUP_OF = np.searchsorted(_STARTS, np.arange(_STARTS[-1] + 1), side="right") - 1


@jitable
def column_of(depth: Any, after_select: Any) -> Any:
    """Return the index, on the last axis of the sums, of the count of offers at this depth."""
    return OFFERS + DEPTH_GROUPS * after_select + _GROUP_OF[np.minimum(depth, len(_GROUP_OF) - 1)]


@jitable
def count_offer(counts: Any, row: int, visit: Visit) -> None:
    """Count each item offered in a visit by its depth. Items known to be seen get depth 0."""
    selects = depth = 0
    for place, item in enumerate(visit.offer):
        column = OFFERS if visit.all_seen else column_of(depth, selects > 0)
        selected = selects < len(visit.selects) and visit.selects[selects] == place
        lines = FIRST_ITEM + np.int64(item), 1 + min(place, PLACE_LINES - 1)
        counts.add_item(row, lines, column, selected, place == visit.abandoned_at)
        selects, depth = selects + selected, 0 if selected else depth + 1


@jitable
def additions(line: Any, column: Any, offers: Any, selects: Any, abandons: Any) -> Any:
    """Return the increments to the sums for one item's or position's offers and outcomes.

    Each increment is (line, column, amount): add `amount` at [line, column] in a row of the sums.
    The arguments may be arrays, so that a whole log can be added at once.
    """
    return (
        (line, column, offers),
        (line, np.int64(SELECTS), selects),
        (line, np.int64(ABANDONS), abandons),
        (np.int64(GENERAL), column, selects * (line >= FIRST_ITEM)),
    )


def add_offers(sums: Floats, row: Any, *counted: Any) -> None:
    """Add many offers to `sums[row]`.

    `counted` is five arrays. The first two index the sums by item or position, and by depth. The
    other three are the numbers of offers, selections and abandonments to add there.
    """
    for line, column, amount in additions(*counted):
        np.add.at(sums, tuple(np.broadcast_arrays(row, line, column, amount)[:3]), amount)


@jitable
def views_of(line: Floats, seen: Floats) -> float:
    """Return one item's or position's expected views: Σ over depths of offers × P(seen)."""
    return dot(line, seen, OFFERS, COLUMN_COUNT)
