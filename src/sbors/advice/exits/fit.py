"""Fitting `leave` and `resume` by maximum likelihood.

For given values of the two, the EM algorithm finds the u's and p: it counts each row with its
chance of having been seen, takes Lemma 1's rates of those counts, and repeats. Newton's method then
moves the two to where the likelihood is level, and its curvature gives their intervals.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sbors.advice.exits.tails import Offers, Tails, Trend
from sbors.events.outcomes import ABANDON, SELECT
from sbors.util.arrays import Floats
from sbors.util.interval import Interval

UNKNOWN = Interval(math.nan, math.nan, math.nan)

GRANTED = 5  # views at the common rate for each item. Without them, a thin log overfits.
_CHI2, _CRITICAL = 3.841, 2.326  # for 95% intervals, and for one-sided tests at 1%
_VAGUE = 0.1  # a `leave` that a log must be able to tell from 0
_SETTLED, _MOST_ROUNDS = 1e-4, 100


class Exits(NamedTuple):
    """What a log says of the two chances."""

    leave: Interval = UNKNOWN
    resume: Interval = UNKNOWN


def fit_exits(blocks: Sequence[Tails], trend: Trend) -> "Fit":
    """`leave` is 0 until the evidence is against that.

    The trend decides, or the likelihood's slope at 0, which also learns from users who go on. No
    views are granted for that test, since they would make weak items low in the list look unseen.
    """
    fall, evidence = trend.test()
    can_tell = evidence * _VAGUE**2 >= 1
    if can_tell and fall <= _CRITICAL:
        slope, bend = Fit(blocks, users_leave=False, granted=0.01).parabolas[0]
        fall = slope / math.sqrt(max(bend, evidence))
    fit = Fit(blocks, users_leave=can_tell and fall > _CRITICAL)
    leave, resume = fit.exits
    if not can_tell or (not leave.value and leave.high > _VAGUE):
        fit.exits = Exits(UNKNOWN, UNKNOWN if fit.resume else resume)  # One rests on the other.
    return fit


class Fit:
    """The best fit to some sessions. `spread` is how far its intervals move each u, as a share."""

    def __init__(
        self, blocks: Sequence[Tails], users_leave: bool, granted: float = GRANTED
    ) -> None:
        self._blocks, self._sure = blocks, np.sum([block.sure for block in blocks], axis=0)
        self.u: Floats = np.zeros(len(self._sure))
        self.p, self._granted = 0.0, granted
        free = np.array([users_leave, any(block.resumed for block in blocks)])
        x = free * np.array([0.1, 0.5])
        for _ in range(_MOST_ROUNDS):
            slopes, curvature, shifts = self._shape(x)
            step = _newton_step(x, slopes, curvature, free)
            if np.abs(step).max() < _SETTLED:
                break
            x = x + step
        x = np.where((x > 1 - 2 * _SETTLED) & [False, True], 1.0, x)
        self.leave, self.resume = map(float, x)

        bends = curvature.diagonal().copy()
        for k in np.flatnonzero(free & (x < 1)):  # Where one can give way, the other is less sure.
            bends[1 - k] -= curvature[0, 1] * curvature[1, 0] / curvature[k, k]
        self.parabolas = list(zip(slopes, bends, strict=True))
        leave, resume = map(_interval, x, slopes, bends)
        self.exits = Exits(leave, resume if self._sure[:, SELECT].any() else UNKNOWN)
        widths = free * np.array([one.high - one.low for one in (leave, resume)]) / 2
        self.spread = np.hypot(*(shifts * widths[:, None]))

    def chances_seen(self, offers: Offers) -> Floats:
        """Return for each row the chance that it was seen. The sessions need not be the fit's."""
        tails = Tails(offers, len(self.u))
        seen = 1.0 * tails.is_sure
        chances = tails.weigh(self._skip, self.leave, self.resume)[0].round(8)
        seen[tails.in_tail] = np.maximum(chances, 1e-9 * tails.may_be_seen(self.resume))
        return seen

    @property
    def _skip(self) -> Floats:
        return (1 - self.u) * (1 - self.p)

    def _shape(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the log-likelihood's slopes, minus their derivatives, and those of log u."""
        steps = np.maximum(0.02 * np.minimum(x, 1 - x), 1e-5) * np.where(x < 0.5, 1, -1)
        tolerance = 0.003 * np.abs(steps).min()
        points = [(self._slopes(y, tolerance), self.u) for y in (*(x + np.diag(steps)), x)]
        slopes, u = map(np.array, zip(*points, strict=True))
        return slopes[2], (slopes[2] - slopes[:2]).T / steps, np.log(u[:2] / u[2]) / steps[:, None]

    def _slopes(self, x: Floats, tolerance: float) -> Floats:
        """Fit the u's and p for these two chances, from where the last fit ended."""
        selects, abandons = self._sure[:, SELECT], self._sure[:, ABANDON].sum()
        for _ in range(_MOST_ROUNDS):
            views, slopes = self._sure.sum(axis=1), np.zeros(2)
            for block in self._blocks:
                seen, more = block.weigh(self._skip, *x)
                views = views + np.bincount(block.item, seen, len(views))
                slopes += more
            common, last = (selects.sum() + 0.5) / (views.sum() + 1), self.u
            self.u = (selects + self._granted * common) / (views + self._granted)
            self.p = abandons / (views.sum() - selects.sum() + 1)
            if views @ np.abs(self.u - last) <= tolerance * (views @ self.u):
                break
        return slopes


def _newton_step(x: Floats, slopes: Floats, curvature: Floats, free: Floats) -> Floats:
    """A step goes uphill, and at most nine tenths of the way to 0 or 1."""
    step: Floats = np.zeros(2)
    own = np.abs(curvature.diagonal()) + 1e-9
    if free.all() and curvature[0, 0] > 0 and np.linalg.det(curvature) > 0:
        step[:] = np.linalg.solve(curvature, slopes)
    step = np.clip(step, -0.9 * x, 0.9 * (1 - x))
    for k in np.flatnonzero(free):  # If one was cut short, the other makes the best of that.
        best = (slopes[k] - curvature[k, 1 - k] * step[1 - k]) / own[k]
        step[k] = np.clip(best, -0.9 * x[k], 0.9 * (1 - x[k]))
    return step


def _interval(x: float, slope: float, bend: float) -> Interval:
    """Return the values at which a parabola through the log-likelihood has not fallen by χ² / 2."""
    root = math.sqrt(slope**2 + _CHI2 * max(bend, 0))
    below, above = (_CHI2 / max(root + side * slope, 1e-9) for side in (1, -1))
    return Interval(float(x), float(max(0, x - below)), float(min(1, x + above)))
