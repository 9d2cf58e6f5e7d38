"""Inferring which of the items offered in a session the user saw.

Every row up to the last selection or abandonment was seen, and no row after an abandonment. The
remaining rows are the session's *tail*: the rows after the last selection, or all rows if there is
no selection. The user skipped some prefix of the tail and then exited unobserved, or skipped the
entire tail. Bayes' rule gives the posterior of that prefix's length.
"""

from typing import Any, NamedTuple

import numpy as np

from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util import limits
from sbors.util.arrays import Floats

_TINY = 1e-200


class Offers(NamedTuple):
    """The log rows of whole sessions, one per offered item and in order, as parallel arrays."""

    item: Any
    outcome: Any
    turn: Any  # the row's position within its session, from 0

    def last_event(self) -> Any:
        """For each row, return the index of its session's last selection or abandonment.

        A session with only skips gets the index just before its first row.
        """
        starts, rows = np.flatnonzero(self.turn == 0), np.arange(len(self.turn))
        last = np.maximum.reduceat(np.where(self.outcome != SKIP, rows, -1), starts)
        return np.repeat(np.maximum(last, starts - 1), np.diff(starts, append=len(rows)))

    def before_any_event(self) -> Any:
        """Return a mask of the rows with no earlier selection or abandonment in their session."""
        earlier = np.cumsum(self.outcome != SKIP) - (self.outcome != SKIP)
        return earlier == earlier[np.arange(len(earlier)) - self.turn]


class Tails:
    """Sessions, split into the rows known to be seen and the *tails*, which may be unseen.

    A tail is the rows after the last selection, or an entire session of skips.
    """

    def __init__(self, offers: Offers, item_count: int) -> None:
        rows, last = np.arange(len(offers.turn)), offers.last_event()
        no_event = last < rows - offers.turn
        self.is_known = rows <= last
        self.in_tail = ~self.is_known & (no_event | (offers.outcome[last] != ABANDON))
        cells = 3 * offers.item[self.is_known] + offers.outcome[self.is_known]
        # Each item's selections, stays and abandonments (axis 1) in the rows known to be seen.
        self.known = np.bincount(cells, minlength=3 * item_count).reshape(item_count, 3)
        self.resumed = int(np.sum((rows < last) & (offers.outcome == SELECT)))

        self.item = offers.item[self.in_tail].astype(np.intp)
        self.starts = np.flatnonzero((rows == last + 1)[self.in_tail])
        self.lengths = np.diff(self.starts, append=len(self.item))
        self.follows_select = ~no_event[self.in_tail][self.starts]

    def weigh(self, skip: Floats, leave: float, resume: float) -> tuple[Floats, Floats]:
        """Return P(seen) for each row in a session's final run of skips, and a gradient.

        The gradient is that of the log-likelihood with respect to (leave, resume).
        `skip` is each item's (1 − u) (1 − p).
        """
        leave, ends = max(leave, _TINY), self.starts + self.lengths - 1
        # In a session's final run of skips, `stop[k]` is P(row k is the last that the user saw).
        steps = np.log(np.maximum(skip, _TINY) * (1 - leave))[self.item]
        total = np.cumsum(steps)
        stop = np.exp(total - self._each((total - steps)[self.starts])) * (leave / (1 - leave))
        stop[ends] /= leave
        # For each session's final run of skips: P(no selection or abandonment | the run is begun).
        silent = np.add.reduceat(stop, self.starts) + _TINY

        begin = np.where(self.follows_select, resume, 1.0)
        likelihood = 1 - begin + begin * silent
        stop *= self._each(begin / likelihood)
        total = np.cumsum(stop)
        seen = self._each(total[ends]) - total + stop

        stop[ends] = 0  # Stopping at the end of the list is not an exit.
        went_on = self.known[:, SKIP].sum() + seen.sum() - seen[self.starts].sum()
        by_resume = np.sum(((silent - 1) / likelihood)[self.follows_select])
        by_leave = stop.sum() / leave - went_on / (1 - leave)
        return seen, np.array([by_leave, by_resume + self.resumed / max(resume, _TINY)])

    def may_be_seen(self, resume: float) -> Any:
        """Return a mask of the rows in sessions' final runs of skips that may have been seen."""
        return self._each(~self.follows_select | (resume > 0))

    def _each(self, of_tails: Floats) -> Floats:
        return np.repeat(of_tails, self.lengths)


class Trend:
    """Mantel's trend test for unobserved exits: is an item selected less at later positions?

    Clicks fall down a well-sorted list even if nobody exits, so the test is stratified by item.
    Callers should add only the rows that users would see if there were no unobserved exits.
    """

    def __init__(self) -> None:
        self._sums = np.zeros((5, limits.MAX_ITEMS))

    def add(self, offers: Offers, rows: np.ndarray) -> None:
        """Add the given `rows` of `offers` to the trend test's per-item sufficient statistics."""
        item, x, y = offers.item[rows], 1.0 * offers.turn[rows], offers.outcome[rows] == SELECT
        for sums, values in zip(self._sums, (None, y, x, x * x, x * y), strict=True):
            totals = np.bincount(item, values)
            sums[: len(totals)] += totals

    def test(self) -> tuple[float, float]:
        """Return a z-score for clicks falling with position, and the trend statistic's variance."""
        n, y, x, xx, xy = self._sums[:, self._sums[0] > 1]
        variance = np.sum(y * (n - y) / (n * (n - 1)) * (xx - x * x / n))
        return -np.sum(xy - y * x / n) / np.sqrt(max(variance, 1)), variance
