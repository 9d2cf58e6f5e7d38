"""Online Bayesian logistic regression: a Gaussian posterior of the weights w of each u_i and of q.

A probability is σ(x · w), with the prior w ~ N(0, prior_sd² I). Each view's likelihood is replaced,
once, by the Gaussian that matches it at the posterior's new mode (a Laplace approximation). With a
= x · w at that mode, s = σ(a), and y = 1 for a success, the view adds

    s (1 − s) x xᵀ to the precision Λ,    (s (1 − s) a + y − s) x to h = Λ × the mean.

So an update takes constant time. Like counts, Λ and h are sums over views, so `half_life` and
`batch` apply to them in the same way.
"""

import math
from typing import NamedTuple

import numpy as np

from sbors.compiled.jit import jitable, part
from sbors.compiled.linear import factor, whiten
from sbors.compiled.maths import sigmoid
from sbors.compiled.padding import copy, padded
from sbors.core.counts.basic import Seen
from sbors.core.counts.fading import fade
from sbors.core.counts.options import Options
from sbors.core.counts.patience import Lines, count_trials
from sbors.core.counts.sharing import EVERYONE
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Visitor
from sbors.util.arrays import Floats, Positions

# Each u and q has a flat array: successes, failures, posterior precision × mean, and the precision.
_H = 2  # where the vector precision × mean starts in the flat array that stores one posterior
# Decaying all posteriors is expensive, so it is done only this many times per half-life.
_FADES_IN_A_HALF_LIFE = 20
_TOLERANCE, _MAX_STEPS = 1e-6, 100


class Logits(NamedTuple):
    """The posterior means and sds of the logits of each u and each q, for one user."""

    mean: Floats
    sd: Floats


@jitable
def mode(mean: float, variance: float, y: float) -> float:
    """Return a logit's posterior mode, given a Gaussian prior and one Bernoulli outcome y.

    The mode a solves a = mean + variance (y − σ(a)). It is found by Newton's method with bisection.
    """
    a, low, high = mean, mean + variance * (y - 1), mean + variance * y
    for _ in range(_MAX_STEPS):
        s = sigmoid(a)
        excess = a - mean - variance * (y - s)
        low, high = (low, a) if excess > 0 else (a, high)
        step = excess / (1 + variance * s * (1 - s))
        if abs(step) < _TOLERANCE:
            break
        a = a - step if low < a - step < high else (low + high) / 2
    return a


@part
class Posteriors(NamedTuple):
    """The Gaussian posteriors of the logistic weights w, one for each item's u and for each q.

    Let L be the Cholesky factor of the precision, h = precision × mean, and z = L⁻¹ x for the
    user's features x. Then the logit x · w has the mean z · L⁻¹ h and the variance z · z.
    """

    sums: Floats  # sufficient statistics, as [0, which u or q, statistic]; all users share row 0
    clock: Positions  # [users counted so far, users counted when the sums were last decayed]
    roots: Floats  # the Cholesky factor L of each posterior's precision
    centres: Floats  # the whitened mean of each posterior: L⁻¹ × precision × mean
    lines: Lines
    half_life: float
    prior_precision: float
    columns: Positions  # for each u and q that the policy sees, the index of its posterior
    logits: Logits  # buffer for the logits that the policy sees for the current user
    z: Floats  # a buffer for L⁻¹ x: the user's features, whitened by a precision's Cholesky factor

    def seen_for(self, user: Visitor) -> Seen:
        for column, line in enumerate(self.columns):
            mean, variance = _logit(self.roots, self.centres, line, user.features, self.z)
            self.logits.mean[column], self.logits.sd[column] = mean, math.sqrt(variance)
        return Seen(self.logits, EVERYONE)

    def add(self, user: Visitor, visit: Visit) -> None:
        self.clock[0] += 1
        if self.clock[0] - self.clock[1] >= self.half_life / _FADES_IN_A_HALF_LIFE:
            fade(self.sums[EVERYONE], self.clock[0] - self.clock[1], self.half_life)
            self.clock[1] = self.clock[0]
            self.derive()
        count_trials(self, user.features, visit)

    def add_trial(self, x: Floats, line: int, failed: bool) -> None:
        mean, variance = _logit(self.roots, self.centres, line, x, self.z)
        sums, y = self.sums[EVERYONE, line], 1.0 - failed
        sums[int(failed)] += 1
        _add_gaussian(sums, x, mode(mean, variance, y), y)
        _solve(sums, self.prior_precision, self.roots, self.centres, line)

    def derive(self) -> None:
        """Recompute each posterior's Cholesky factor and whitened mean from the sums."""
        for line in range(len(self.roots)):
            _solve(self.sums[EVERYONE, line], self.prior_precision, self.roots, self.centres, line)

    def copy_from(self, other: "Posteriors") -> None:
        copy(other.roots, self.roots)
        copy(other.centres, self.centres)


@jitable
def _logit(roots: Floats, centres: Floats, line: int, x: Floats, z: Floats) -> tuple[float, float]:
    whiten(roots, line, x, z)
    mean = variance = 0.0
    for k in range(len(z)):
        mean += z[k] * centres[line, k]
        variance += z[k] * z[k]
    return mean, variance


@jitable
def _add_gaussian(sums: Floats, x: Floats, a: float, y: float) -> None:
    s, entry = sigmoid(a), _H + len(x)
    for i in range(len(x)):
        sums[_H + i] += (s * (1 - s) * a + y - s) * x[i]
        for j in range(i + 1):
            sums[entry] += s * (1 - s) * x[i] * x[j]
            entry += 1


@jitable
def _solve(sums: Floats, prior_precision: float, roots: Floats, centres: Floats, line: int) -> None:
    factor(sums[_H + centres.shape[1] :], prior_precision, roots, line)
    whiten(roots, line, sums[_H:], centres[line])


def line_width(features: int) -> int:
    """Return how many numbers store one u or q: successes, failures, and its weights' posterior."""
    return _H + features + features * (features + 1) // 2


def posteriors_of(
    sums: Floats,
    clock: Positions,
    options: Options,
    lines: Lines,
    columns: Positions,
    features: int,
    prior_sd: float,
) -> Posteriors:
    """Return `Posteriors` that update `sums` in place.

    If `sums` already holds data, call the result's `derive` method before using it.
    """
    count, zeros = sums.shape[1], np.zeros(len(columns))
    roots = np.tile(np.eye(features) * prior_sd, (count, 1, 1))
    centres = np.zeros((count, features))
    rules = options.half_life or math.inf, 1 / (prior_sd * prior_sd)
    logits, z = Logits(padded(zeros), padded(zeros)), np.zeros(features)
    return Posteriors(sums, clock, roots, centres, lines, *rules, columns, logits, z)
