"""What `adapt` keeps: plain counts of what was offered and what happened.

Nothing in them depends on what the learner believes. So when its beliefs change, it can read its
whole past again.

    sums[row, line, memory] = (selects, abandonments, untold, offers at each *depth*)

A row is everyone or a segment, as in `counts/sharing.py`. Each of the first places has a line, and
then each item. Memory 0 holds all visits so far. The others hold those up to the last review, each
faded by its own half-life. *Untold* skips come from a log that does not say whether users stayed.

The first line is about no item or place. It has the selects at each depth, and in the columns of
abandonments and untold skips, the abandonments and stays whose item is not known.

An offered item's depth is the number of items above it, counted from the user's last select if
there was one. It decides how likely the user is to be still looking.
"""

from typing import Any

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.linear import dot
from sbors.core.model.visit import Visit
from sbors.util.arrays import Floats

SELECTS, ABANDONS, UNTOLD, OFFERS = range(4)
GENERAL = 0  # a line
PLACE_LINES = 20  # that have a line. Later places share the last.
FIRST_ITEM = 1 + PLACE_LINES  # a line
SO_FAR, REVIEWED = range(2)  # the memories that never fade

_STARTS = [*range(16), 16, 19, 24, 32, 48]  # Great depths are counted in groups, ...
MIDDLES = np.array([*range(16), 17, 21, 27, 38, 60])  # ... each of which is taken to lie here.
DEPTH_GROUPS = len(_STARTS)
COLUMN_COUNT = OFFERS + 2 * DEPTH_GROUPS  # The depths come twice: before any select, and after one.
_GROUP_OF = np.searchsorted(_STARTS, np.arange(_STARTS[-1] + 1), side="right") - 1


@jitable
def column_of(depth: Any, after_select: Any) -> Any:
    """The column in which an offered item is counted."""
    return OFFERS + DEPTH_GROUPS * after_select + _GROUP_OF[np.minimum(depth, len(_GROUP_OF) - 1)]


@jitable
def count_offer(counts: Any, row: int, visit: Visit) -> None:
    """Tell `counts` of each item of the offer. One that is known to be seen is at depth 0."""
    selects = depth = 0
    for place, item in enumerate(visit.offer):
        column = OFFERS if visit.is_sure else column_of(depth, selects > 0)
        selected = selects < len(visit.selects) and visit.selects[selects] == place
        lines = FIRST_ITEM + np.int64(item), 1 + min(place, PLACE_LINES - 1)
        counts.add_item(row, lines, column, selected, place == visit.abandoned_at)
        selects, depth = selects + selected, 0 if selected else depth + 1


@jitable
def additions(line: Any, column: Any, offers: Any, selects: Any, abandons: Any) -> Any:
    """Step (c) for an item's or a place's line: the (line, column, amount) that the sums gain.

    The arguments may be arrays, as those of a log are.
    """
    return (
        (line, column, offers),
        (line, np.int64(SELECTS), selects),
        (line, np.int64(ABANDONS), abandons),
        (np.int64(GENERAL), column, selects * (line >= FIRST_ITEM)),
    )


def add_offers(sums: Floats, row: Any, *counted: Any) -> None:
    """Add to sums[row, line] what `additions` gives for arrays of lines, columns and counts."""
    for line, column, amount in additions(*counted):
        np.add.at(sums, tuple(np.broadcast_arrays(row, line, column, amount)[:3]), amount)


@jitable
def views_of(line: Floats, seen: Floats) -> float:
    """The expected number of real views. `seen` has each column's chance of having been seen."""
    return dot(line, seen, OFFERS, COLUMN_COUNT)
