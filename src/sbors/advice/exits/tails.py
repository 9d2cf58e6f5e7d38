"""Which of a session's rows were seen.

Every row down to the last select or abandonment was seen, and none after an abandonment. What
remains is the session's *tail*: its rows after the last select, or all if it has no event. The user
saw some first part of it, and skipped that. Bayes' rule weighs where that may have ended.
"""

from typing import Any, NamedTuple

import numpy as np

from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util import limits
from sbors.util.arrays import Floats

_TINY = 1e-200


class Offers(NamedTuple):
    """The rows of whole sessions, each in its order."""

    item: Any
    outcome: Any
    turn: Any  # within the session, from 0

    def last_event(self) -> Any:
        """Return for each row where its session's last event is, or the row before the session."""
        starts, rows = np.flatnonzero(self.turn == 0), np.arange(len(self.turn))
        last = np.maximum.reduceat(np.where(self.outcome != SKIP, rows, -1), starts)
        return np.repeat(np.maximum(last, starts - 1), np.diff(starts, append=len(rows)))

    def before_any_event(self) -> Any:
        """Return the rows that the paper's user sees: those with no event above them."""
        earlier = np.cumsum(self.outcome != SKIP) - (self.outcome != SKIP)
        return earlier == earlier[np.arange(len(earlier)) - self.turn]


class Tails:
    """Sessions, parted into what is known and the tails. `items` is the number of items."""

    def __init__(self, offers: Offers, items: int) -> None:
        rows, last = np.arange(len(offers.turn)), offers.last_event()
        no_event = last < rows - offers.turn
        self.is_sure = rows <= last
        self.in_tail = ~self.is_sure & (no_event | (offers.outcome[last] != ABANDON))
        cells = 3 * offers.item[self.is_sure] + offers.outcome[self.is_sure]
        self.sure = np.bincount(cells, minlength=3 * items).reshape(items, 3)  # [item, outcome]
        self.resumed = int(np.sum((rows < last) & (offers.outcome == SELECT)))

        self.item = offers.item[self.in_tail].astype(np.intp)
        self.starts = np.flatnonzero((rows == last + 1)[self.in_tail])
        self.lengths = np.diff(self.starts, append=len(self.item))
        self.follows_select = ~no_event[self.in_tail][self.starts]

    def weigh(self, skip: Floats, leave: float, resume: float) -> tuple[Floats, Floats]:
        """Return each tail row's chance of having been seen, and the log-likelihood's slopes.

        `skip` is each item's (1 − u) (1 − p). The slopes are those in `leave` and in `resume`.
        """
        leave, ends = max(leave, _TINY), self.starts + self.lengths - 1
        # The chance that a user who begins the tail skips down to a row, and stops after it.
        steps = np.log(np.maximum(skip, _TINY) * (1 - leave))[self.item]
        total = np.cumsum(steps)
        stop = np.exp(total - self._each((total - steps)[self.starts])) * (leave / (1 - leave))
        stop[ends] /= leave
        silent = np.add.reduceat(stop, self.starts) + _TINY  # the chance of no event in all

        begin = np.where(self.follows_select, resume, 1.0)
        likelihood = 1 - begin + begin * silent
        stop *= self._each(begin / likelihood)
        total = np.cumsum(stop)
        seen = self._each(total[ends]) - total + stop

        stop[ends] = 0  # There the list ends, and nobody leaves.
        went_on = self.sure[:, SKIP].sum() + seen.sum() - seen[self.starts].sum()
        by_resume = np.sum(((silent - 1) / likelihood)[self.follows_select])
        by_leave = stop.sum() / leave - went_on / (1 - leave)
        return seen, np.array([by_leave, by_resume + self.resumed / max(resume, _TINY)])

    def may_be_seen(self, resume: float) -> Any:
        """Return which tail rows have any chance."""
        return self._each(~self.follows_select | (resume > 0))

    def _each(self, of_tails: Floats) -> Floats:
        return np.repeat(of_tails, self.lengths)


class Trend:
    """Whether users leave at all: is one and the same item selected less often further down?

    A good order looks just like leaving, since its later items are the weaker ones. So items are
    compared only with themselves, by Mantel's test, on the rows that users would see if none left.
    """

    def __init__(self) -> None:
        self._sums = np.zeros((5, limits.MAX_ITEMS))

    def add(self, offers: Offers, rows: np.ndarray) -> None:
        """Add some of the rows."""
        item, x, y = offers.item[rows], 1.0 * offers.turn[rows], offers.outcome[rows] == SELECT
        for sums, values in zip(self._sums, (None, y, x, x * x, x * y), strict=True):
            more = np.bincount(item, values)
            sums[: len(more)] += more

    def test(self) -> tuple[float, float]:
        """Return by how many standard errors the rates fall, and the evidence: 1 / that error²."""
        n, y, x, xx, xy = self._sums[:, self._sums[0] > 1]
        variance = np.sum(y * (n - y) / (n * (n - 1)) * (xx - x * x / n))
        return -np.sum(xy - y * x / n) / np.sqrt(max(variance, 1)), variance
