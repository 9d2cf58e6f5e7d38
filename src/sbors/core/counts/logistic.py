"""What the logistic algorithms see: a Gaussian posterior of the weights w of each u_i and of q.

A chance is σ(x · w), and w starts as N(0, prior_sd² I). Each view is replaced, once and for all, by
the Gaussian that matches its likelihood at the posterior's new mode (Laplace's method). With
a = x · w at that mode, s = σ(a), and y = 1 for a success, it adds

    s (1 − s) x xᵀ to the precision Λ,    (s (1 − s) a + y − s) x to h = Λ × the mean.

So a view costs the same in every round. Λ and h are sums over views, as counts are, and they fade
and are batched in the same way.
"""

import math
from typing import NamedTuple

import numpy as np

from sbors.compiled.jit import jitable, part
from sbors.compiled.linear import factor, whiten
from sbors.compiled.maths import sigmoid
from sbors.compiled.padding import copy, padded
from sbors.core.counts.fading import fade
from sbors.core.counts.options import Options
from sbors.core.counts.patience import Lines, count_trials
from sbors.core.counts.sharing import EVERYONE
from sbors.core.counts.table import Seen
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Visitor
from sbors.util.arrays import Floats, Positions

_H = 2  # A line holds its successes and failures, then h, then the lower triangle of Λ.
_FADES_IN_A_HALF_LIFE = 20  # Fading changes every line, so it is done in steps.
_TOLERANCE, _MOST_STEPS = 1e-6, 100


class Logits(NamedTuple):
    """The posterior of x · w for one user's x, with a column for each item and for q."""

    mean: Floats
    sd: Floats


@jitable
def mode(mean: float, variance: float, y: float) -> float:
    """Solve a = mean + variance (y − σ(a)) by Newton's method, kept in bounds by bisection."""
    a, low, high = mean, mean + variance * (y - 1), mean + variance * y
    for _ in range(_MOST_STEPS):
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
    """With Λ = L Lᵀ and z = L⁻¹ x, x · w has the mean z · L⁻¹ h and the variance z · z."""

    sums: Floats  # [EVERYONE, line]
    clock: Positions  # the users so far, and the time to which the sums have faded
    roots: Floats  # L of each line
    centres: Floats  # L⁻¹ h of each line
    lines: Lines
    half_life: float
    prior_precision: float
    columns: Positions  # the line behind each column of `logits`
    logits: Logits  # as the latest user's policy saw them
    z: Floats  # scratch space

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
        """Work out anew what follows from the sums."""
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
    """Return how many numbers a line holds. Without features they are the two counts."""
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
    """Go on learning in these sums. Unless they are all 0, `derive` must be called first."""
    count, zeros = sums.shape[1], np.zeros(len(columns))
    roots = np.tile(np.eye(features) * prior_sd, (count, 1, 1))
    centres = np.zeros((count, features))
    rules = options.half_life or math.inf, 1 / (prior_sd * prior_sd)
    logits, z = Logits(padded(zeros), padded(zeros)), np.zeros(features)
    return Posteriors(sums, clock, roots, centres, lines, *rules, columns, logits, z)
