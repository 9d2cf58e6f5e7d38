"""`sharing`: how much a segment learns from the views of the other segments.

A segment's counts are its own plus a weight times the other segments'. The weight is 1 for `all`
and 0 for `none`. For `partial`, assume that the segments' probabilities vary around a mean m with
the variance ρ m (1 − m), where ρ is the intraclass correlation (`scatter` in the code). Then n
views in other segments are worth n / (1 + n ρ) of the segment's own, which is never more than 1 /
ρ.

One ρ for all preferences and one for q are estimated from the counts.
"""

from sbors.compiled.jit import jitable
from sbors.compiled.maths import Real, maximum, where
from sbors.core.counts.options import SHARINGS
from sbors.core.counts.patience import Lines
from sbors.util.arrays import Floats

ALL, NONE, PARTIAL = range(len(SHARINGS))
EVERYONE = 0  # the row of the sums that counts all users; segment s has row s + 1


@jitable
def alone(own: Real) -> tuple[Real, Real]:
    """Return the (successes, failures) in `own`, each plus a pseudo-count of 1, unpooled."""
    return 1.0 + own[0], 1.0 + own[1]


@jitable
def with_others(
    own: Real, everyone: Real, is_of_u: Real, of_u: Real, of_q: Real
) -> tuple[Real, Real]:
    """Return a segment's partially pooled (successes, failures), each plus a pseudo-count of 1.

    `of_u` and `of_q` are the intraclass correlations of u and of q across segments.
    """
    return alone(borrowed(own, everyone, where(is_of_u > 0.0, of_u, of_q)))


@jitable
def borrowed(own: Real, everyone: Real, scatter: Real) -> tuple[Real, Real]:
    """Return a segment's `own` (successes, failures) plus a share of the other segments' counts.

    The other segments' n trials get the weight 1 / (1 + n ρ), where ρ is `scatter`. `everyone` is
    the total of all segments, including `own`.
    """
    yes, no = maximum(everyone[0] - own[0], 0.0), maximum(everyone[1] - own[1], 0.0)
    weight = 1.0 / (1.0 + (yes + no) * scatter)
    return own[0] + weight * yes, own[1] + weight * no


@jitable
def estimate_scatter(sums: Floats, lines: Lines, of_u: bool) -> float:
    """Estimate the intraclass correlation of u or q across segments, by the method of moments."""
    excess = slope = 0.0
    for line in range(sums.shape[1]):
        if lines.is_of_u(line) == of_u:
            terms = moments(sums[1:, line])
            excess, slope = excess + terms[0], slope + terms[1]
    return max(0.0, excess / slope) if slope > 0 else 0.0


@jitable
def moments(segments: Floats) -> tuple[float, float]:
    """Return (χ² − E[χ²] at ρ = 0, dE[χ²] / dρ), for Pearson's χ² of one rate across segments.

    ρ is the intraclass correlation. For S segments, where segment s has n_s of the n views,
    E[χ²] = S − 1 + ρ (n − Σ n_s² / n − S + 1). A segment is pooled with the mean of the other
    segments, whose variance adds ρ / (S − 1). So the returned derivative is scaled by (S − 1) / S.
    """
    successes = failures = chi2 = squares = S = 0.0
    for pair in segments:
        successes, failures = successes + pair[0], failures + pair[1]
    n = successes + failures
    for pair in segments:
        n_s = pair[0] + pair[1]
        if n_s >= 1 and min(successes, failures) >= 1:
            m = successes / n
            chi2 += (pair[0] - n_s * m) ** 2 / (n_s * m * (1 - m))
            squares += n_s**2
            S += 1
    return (chi2 - (S - 1), (n - squares / n - (S - 1)) * (S - 1) / S) if S > 1 else (0.0, 0.0)
