"""`patience`: whether the learner estimates one q, one per item, or one per position.

Each unknown probability has a *line* in the sums: its successes and failures. Line 0 is the paper's
common q, and always exists. The items' lines come last, so that a live catalogue can grow:

    common    q, u_1, u_2, ...
    item      q, u_1, q_1, u_2, q_2, ...
    place     q, q at position 1, q at position 2, ..., u_1, u_2, ...
"""

from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.jit import jitable, part
from sbors.core.counts.options import PATIENCES
from sbors.core.model.visit import Visit
from sbors.util.arrays import Positions

COMMON, ITEM, PLACE = range(len(PATIENCES))
COMMON_Q = 0  # Line 0 of the sums counts the stays and abandonments of all items together.
MAX_PLACES = 100  # With a q per position, the 100th and all later positions share one q.


@part
class Lines(NamedTuple):
    """The layout of the sums: maps each probability (a u or a q) to the index of its counts."""

    patience: int
    places: int  # the number of positions that have their own q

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
    """Call `counts.add_trial(user, line, failed)` for each Bernoulli trial in a visit.

    A success of u is a selection. A success of q is a skip after which the user stays.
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
    """Return the layout of the sums for a value of the option `patience`."""
    code = PATIENCES.index(patience)
    return Lines(code, min(max_length or MAX_PLACES, MAX_PLACES) if code == PLACE else 0)


def columns_for(lines: Lines, items: Positions) -> Positions:
    """Return the sums' lines for the items' u, any q per item or position, and the overall q."""
    of_u = lines.of_u(items)  # type: ignore[arg-type]
    of_q = of_u + 1 if lines.patience == ITEM else np.arange(1, 1 + min(lines.places, len(items)))
    return np.concatenate([np.asarray(of_u), np.asarray(of_q), [COMMON_Q]])
