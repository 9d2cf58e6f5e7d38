"""`patience`: whether q is learnt once, for each item, or for each place.

Every unknown chance has a *line* of counts. Line 0 is the paper's q, and is always kept. The lines
of the places follow. Those of the items come last, so that a live catalogue can grow:

    common    q, u_1, u_2, ...
    item      q, u_1, q_1, u_2, q_2, ...
    place     q, q at place 1, q at place 2, ..., u_1, u_2, ...
"""

from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.jit import jitable, part
from sbors.core.counts.options import PATIENCES
from sbors.core.model.visit import Visit
from sbors.util.arrays import Positions

COMMON, ITEM, PLACE = range(len(PATIENCES))
COMMON_Q = 0  # a line
MOST_PLACES = 100  # Later places share the line of this one.


@part
class Lines(NamedTuple):
    """Which line counts what."""

    patience: int
    places: int  # that have a line

    def of_u(self, item: int) -> int:
        return 1 + self.places + item * (2 if self.patience == ITEM else 1)

    def of_q(self, item: int, place: int) -> int:
        if self.patience == ITEM:
            return self.of_u(item) + 1
        return 1 + min(place, self.places - 1) if self.patience == PLACE else COMMON_Q

    def is_of_u(self, line: Any) -> Any:
        return (line > self.places) & ((self.patience != ITEM) | (line % 2 == 1))


@jitable
def count_trials(counts: Any, user: Any, visit: Visit) -> None:
    """Step (c): tell `counts` of each thing observed, by its line and whether it is a failure.

    A success of u is a select, and one of q is a skip after which the user stays.
    """
    lines, selects = counts.lines, 0
    for place, item in enumerate(visit.offer[: visit.seen]):
        selected = selects < len(visit.selects) and visit.selects[selects] == place
        abandoned, selects = place == visit.abandoned_at, selects + selected
        counts.add_trial(user, lines.of_u(np.int64(item)), not selected)
        if abandoned or not selected:
            counts.add_trial(user, COMMON_Q, abandoned)
            if lines.patience != COMMON:
                counts.add_trial(user, lines.of_q(np.int64(item), place), abandoned)


def new_lines(patience: str, max_length: int | None) -> Lines:
    """Return the lines for a value of the option."""
    code = PATIENCES.index(patience)
    return Lines(code, min(max_length or MOST_PLACES, MOST_PLACES) if code == PLACE else 0)


def columns_for(lines: Lines, items: Positions) -> Positions:
    """Return the line behind each column of a policy's counts: the u's, any own q's, and q."""
    of_u = lines.of_u(items)  # type: ignore[arg-type]
    own = of_u + 1 if lines.patience == ITEM else np.arange(1, 1 + min(lines.places, len(items)))
    return np.concatenate([np.asarray(of_u), np.asarray(own), [COMMON_Q]])
