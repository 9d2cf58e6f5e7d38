"""Two stratified χ² tests of whether a success rate differs between groups.

The input is a contingency table whose rows have a group, a stratum, successes (`yes`) and failures
(`no`). Groups are compared only within a stratum. Terms whose variance is too small for the χ²
approximation are dropped.
"""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse, special

from sbors.util.arrays import Floats

_MIN_VARIANCE = 5
# The Cochran-Mantel-Haenszel test compares at most this many groups: those with the most data.
_MAX_GROUPS = 200


class Contrast(NamedTuple):
    """The result of a test for differences between the success rates of groups."""

    p_value: float
    size: float  # the standard deviation of the groups' true rates, relative to the mean rate
    ratios: dict[int, float]  # by group, the observed successes divided by the expected successes
    detectable: float  # roughly the smallest relative effect size that is detected with 80% power


def common_shift(group: Any, stratum: Any, yes: Floats, no: Floats) -> Contrast | None:
    """Test for a group effect that is common to all strata (Cochran-Mantel-Haenszel)."""
    if not (yes + no).any():
        return None
    rows, groups, successes, trials = _cells(group, stratum, yes, no)
    y, n = np.bincount(rows, successes), np.bincount(rows, trials)
    shares, weights = trials / np.maximum(n, 1)[rows], (y * (n - y) / np.maximum(n - 1, 1))[rows]
    observed, expected = np.bincount(groups, successes), np.bincount(groups, shares * y[rows])
    variances = np.bincount(groups, weights * shares * (1 - shares))

    tested = np.argsort(-variances)[:_MAX_GROUPS]
    part = sparse.csc_array((np.sqrt(weights) * shares, (rows, groups)))[:, tested]
    covariance = np.diag(np.bincount(groups, weights * shares)[tested]) - (part.T @ part).toarray()
    values, directions = np.linalg.eigh(covariance)
    kept = values >= _MIN_VARIANCE
    chi2 = (((observed - expected)[tested] @ directions[:, kept]) ** 2 / values[kept]).sum()
    clear = tested[variances[tested] >= _MIN_VARIANCE]
    ratios = dict(zip(clear.tolist(), (observed[clear] / expected[clear]).tolist(), strict=True))
    return _contrast(chi2, kept.sum(), values[kept].sum(), ratios)


def any_difference(group: Any, stratum: Any, yes: Floats, no: Floats) -> Contrast | None:
    """Test for any group effect, even if its sign varies, by summing Pearson's χ² over strata."""
    if not (yes + no).any():
        return None
    rows, _, y, n = _cells(group, stratum, yes, no)

    def within(values: Floats) -> Floats:
        return np.bincount(rows, values)[rows]

    rate = within(y) / within(n)
    enough = n * rate * (1 - rate) >= _MIN_VARIANCE
    enough &= (within(enough * y) > 0) & (within(enough * (n - y)) > 0)
    rows, y, n = rows[enough], y[enough], n[enough]
    rate = within(y) / within(n)
    variance = n * rate * (1 - rate)
    chi2, freedom = ((y - n * rate) ** 2 / variance).sum(), len(rows) - len(np.unique(rows))
    return _contrast(chi2, freedom, (variance * (1 - n / within(n))).sum(), {})


def _cells(group: Any, stratum: Any, yes: Floats, no: Floats) -> tuple[Any, ...]:
    """Sum the counts by stratum and group. Return (stratum, group, successes, trials)."""
    seen, groups = yes + no > 0, group.max() + 1
    strata = np.unique(stratum[seen], return_inverse=True)[1]
    cells, index = np.unique(strata * groups + group[seen], return_inverse=True)
    successes, trials = (np.bincount(index, x[seen]) for x in (yes, yes + no))
    return cells // groups, cells % groups, successes, trials


def _contrast(chi2: float, freedom: int, variance: float, ratios: Any) -> Contrast | None:
    """Return a χ² test's result. The effect size comes from χ² minus its degrees of freedom."""
    if not freedom:
        return None
    size = np.sqrt(max(0, chi2 - freedom) / variance)
    # This approximates the effect size that a χ² test at the 1% level detects with 80% power.
    detectable = np.sqrt((6 + 5.5 * np.sqrt(freedom)) / variance)
    return Contrast(float(special.chdtrc(freedom, chi2)), float(size), ratios, detectable)
