"""Fitting `leave` and `resume` by maximum likelihood.

For fixed `leave` and `resume`, EM fits u and p: it weights each row by the probability that the row
was seen, and takes the rates of the weighted counts. Newton's method maximises the resulting
profile likelihood over `leave` and `resume`, and its curvature gives their intervals.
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

# To avoid overfitting, each item's u has a prior of this many pseudo-views at the mean click rate.
PSEUDO_VIEWS = 5
_CHI2, _CRITICAL = 3.841, 2.326  # critical values: χ² for 95% intervals, z for one-sided 1% tests
# `leave` is reported as unknown if the log cannot distinguish a `leave` of this size from 0.
_DETECTABLE = 0.1
_TOLERANCE, _MAX_ROUNDS = 1e-4, 100


class Exits(NamedTuple):
    """The estimates of `leave` and `resume`, with 95% intervals; NaN if not identifiable."""

    leave: Interval = UNKNOWN
    resume: Interval = UNKNOWN


def fit_exits(blocks: Sequence[Tails], trend: Trend) -> "Fit":
    """Fit `leave` and `resume`, keeping `leave` at 0 unless a one-sided 1% test rejects 0.

    Two tests can reject `leave` = 0: Mantel's test for click rates that fall with position, and a
    likelihood score test, which also uses the views after a selection. The score test fits u with
    almost no pseudo-counts. Pseudo-counts would overestimate u for weak items at late positions,
    and the shortfall in clicks on those items would then look like exits.
    """
    z, information = trend.test()
    identifiable = information * _DETECTABLE**2 >= 1
    if identifiable and z <= _CRITICAL:
        slope, curvature = Fit(blocks, users_leave=False, pseudo_views=0.01).parabolas[0]
        z = slope / math.sqrt(max(curvature, information))
    fit = Fit(blocks, users_leave=identifiable and z > _CRITICAL)
    leave, resume = fit.exits
    if not identifiable or (not leave.value and leave.high > _DETECTABLE):
        # `leave` is unknown, and so is a positive `resume`, whose estimate depends on `leave`.
        fit.exits = Exits(UNKNOWN, UNKNOWN if fit.resume else resume)
    return fit


class Fit:
    """The maximum-likelihood fit of u, p, `leave` and `resume` to a log's sessions.

    A session lists the items that were offered, and the user may not have seen them all.
    The attribute `spread` is each u's relative error due to uncertainty in `leave` and `resume`.
    """

    def __init__(
        self, blocks: Sequence[Tails], users_leave: bool, pseudo_views: float = PSEUDO_VIEWS
    ) -> None:
        self._blocks, self._known = blocks, np.sum([block.known for block in blocks], axis=0)
        self.u: Floats = np.zeros(len(self._known))
        self.p, self._pseudo_views = 0.0, pseudo_views
        free = np.array([users_leave, any(block.resumed for block in blocks)])
        x = free * np.array([0.1, 0.5])
        for _ in range(_MAX_ROUNDS):
            slopes, curvature, shifts = self._derivatives(x)
            step = _newton_step(x, slopes, curvature, free)
            if np.abs(step).max() < _TOLERANCE:
                break
            x = x + step
        x = np.where((x > 1 - 2 * _TOLERANCE) & [False, True], 1.0, x)
        self.leave, self.resume = map(float, x)

        bends = curvature.diagonal().copy()
        # Get the curvature of the profile likelihood of `leave`, and likewise of `resume`.
        for k in np.flatnonzero(free & (x < 1)):
            bends[1 - k] -= curvature[0, 1] * curvature[1, 0] / curvature[k, k]
        self.parabolas = list(zip(slopes, bends, strict=True))
        leave, resume = map(_interval, x, slopes, bends)
        self.exits = Exits(leave, resume if self._known[:, SELECT].any() else UNKNOWN)
        widths = free * np.array([rate.high - rate.low for rate in (leave, resume)]) / 2
        self.spread = np.hypot(*(shifts * widths[:, None]))

    def seen_probabilities(self, offers: Offers) -> Floats:
        """Return P(the user saw the item) for each log row, even one not in the fitted data."""
        tails = Tails(offers, len(self.u))
        seen = 1.0 * tails.is_known
        posterior = tails.weigh(self._skip, self.leave, self.resume)[0].round(8)
        seen[tails.in_tail] = np.maximum(posterior, 1e-9 * tails.may_be_seen(self.resume))
        return seen

    @property
    def _skip(self) -> Floats:
        return (1 - self.u) * (1 - self.p)

    def _derivatives(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the gradient, the negative Hessian and ∂ log u / ∂x, at x = (leave, resume)."""
        steps = np.maximum(0.02 * np.minimum(x, 1 - x), 1e-5) * np.where(x < 0.5, 1, -1)
        tolerance = 0.003 * np.abs(steps).min()
        points = [(self._slopes(y, tolerance), self.u) for y in (*(x + np.diag(steps)), x)]
        slopes, u = map(np.array, zip(*points, strict=True))
        return slopes[2], (slopes[2] - slopes[:2]).T / steps, np.log(u[:2] / u[2]) / steps[:, None]

    def _slopes(self, x: Floats, tolerance: float) -> Floats:
        """Refit u and p by EM at x = (leave, resume). Return the log-likelihood's gradient in x."""
        selects, abandons = self._known[:, SELECT], self._known[:, ABANDON].sum()
        for _ in range(_MAX_ROUNDS):
            views, slopes = self._known.sum(axis=1), np.zeros(2)
            for block in self._blocks:
                seen, block_slopes = block.weigh(self._skip, *x)
                views = views + np.bincount(block.item, seen, len(views))
                slopes += block_slopes
            pooled, last = (selects.sum() + 0.5) / (views.sum() + 1), self.u
            self.u = (selects + self._pseudo_views * pooled) / (views + self._pseudo_views)
            self.p = abandons / (views.sum() - selects.sum() + 1)
            if views @ np.abs(self.u - last) <= tolerance * (views @ self.u):
                break
        return slopes


def _newton_step(x: Floats, slopes: Floats, curvature: Floats, free: Floats) -> Floats:
    """Return a Newton step for x = (leave, resume), clipped to 90% of the distance to 0 or 1."""
    step: Floats = np.zeros(2)
    diagonal = np.abs(curvature.diagonal()) + 1e-9
    if free.all() and curvature[0, 0] > 0 and np.linalg.det(curvature) > 0:
        step[:] = np.linalg.solve(curvature, slopes)
    step = np.clip(step, -0.9 * x, 0.9 * (1 - x))
    # Re-optimise the steps in `leave` and `resume` in turn, holding the other step fixed.
    for k in np.flatnonzero(free):
        best = (slopes[k] - curvature[k, 1 - k] * step[1 - k]) / diagonal[k]
        step[k] = np.clip(best, -0.9 * x[k], 0.9 * (1 - x[k]))
    return step


def _interval(x: float, slope: float, curvature: float) -> Interval:
    """Return the 95% likelihood-ratio interval, from a quadratic model of the log-likelihood."""
    root = math.sqrt(slope**2 + _CHI2 * max(curvature, 0))
    below, above = (_CHI2 / max(root + side * slope, 1e-9) for side in (1, -1))
    return Interval(float(x), float(max(0, x - below)), float(min(1, x + above)))
