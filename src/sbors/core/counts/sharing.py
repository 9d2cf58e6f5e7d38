"""`sharing`: how much a segment learns from the views of the others.

A segment's counts are its own, plus those of the others times a weight. That is 1 for `all`, and 0
for `none`. For `partial`, let the segments' chances scatter around a common m with the variance
ρ m (1 − m). Then n views by others tell as much of this segment as n / (1 + n ρ) of its own would.
So few views are taken nearly whole, and no number of them counts for more than 1 / ρ.

ρ is estimated from the counts, once for all the u and once for q.
"""

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, maximum, where
from sbors.core.counts.options import SHARINGS
from sbors.core.counts.patience import Lines
from sbors.util.arrays import Floats

ALL, NONE, PARTIAL = range(len(SHARINGS))
EVERYONE = 0  # the row of all users; segment s has row s + 1


@jitable
def alone(own: Real) -> tuple[Real, Real]:
    """The counts of some (successes, failures). They start at 1."""
    return 1.0 + own[0], 1.0 + own[1]


@jitable
def with_others(
    own: Real, everyone: Real, is_of_u: Real, of_u: Real, of_q: Real
) -> tuple[Real, Real]:
    """The same with `partial`, where `of_u` and `of_q` are the two ρ."""
    return alone(borrowed(own, everyone, where(is_of_u > 0.0, of_u, of_q)))


@jitable
def borrowed(own: Real, everyone: Real, scatter: Real) -> tuple[Real, Real]:
    """Some (successes, failures), with those of the others at the weight that ρ gives them."""
    yes, no = maximum(everyone[0] - own[0], 0.0), maximum(everyone[1] - own[1], 0.0)
    weight = 1.0 / (1.0 + (yes + no) * scatter)
    return own[0] + weight * yes, own[1] + weight * no


@jitable
def estimate_scatter(sums: Floats, lines: Lines, of_u: bool) -> float:
    """ρ by the method of moments, from sums[row, line] = (successes, failures)."""
    excess = slope = 0.0
    for line in range(sums.shape[1]):
        if lines.is_of_u(line) == of_u:
            more = moments(sums[1:, line])
            excess, slope = excess + more[0], slope + more[1]
    return max(0.0, excess / slope) if slope > 0 else 0.0


@jitable
def moments(segments: Floats) -> tuple[float, float]:
    """How far Pearson's χ² of one chance exceeds its mean at ρ = 0, and how fast that grows with ρ.

    For S segments with n_s of n views, χ² has the mean S − 1 + ρ (n − Σ n_s² / n − S + 1). The
    others' mean scatters too, which adds ρ / (S − 1).
    """
    yes = no = chi2 = squares = S = 0.0
    for own in segments:
        yes, no = yes + own[0], no + own[1]
    n = yes + no
    for own in segments:
        n_s = own[0] + own[1]
        if n_s >= 1 and min(yes, no) >= 1:
            m = yes / n
            chi2 += (own[0] - n_s * m) ** 2 / (n_s * m * (1 - m))
            squares += n_s**2
            S += 1
    return (chi2 - (S - 1), (n - squares / n - (S - 1)) * (S - 1) / S) if S > 1 else (0.0, 0.0)
