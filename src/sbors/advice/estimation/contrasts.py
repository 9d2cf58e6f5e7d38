"""Two tests of whether a rate differs between groups, once other causes are held fixed.

Each cell of a table has a group, a *stratum* (the other causes), successes and failures. Both tests
compare groups only within a stratum. Both leave out what has too small a variance for the χ²
distribution to hold.
"""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse, special

from sbors.util.arrays import Floats

_LEAST_VARIANCE = 5
_MOST_GROUPS = 200  # Those with the most data are tested, against all the rest.


class Contrast(NamedTuple):
    """The result of a test."""

    p_value: float
    size: float  # the standard deviation of the groups' true rates, relative to the usual rate
    ratios: dict[int, float]  # each group's successes over those that its strata would give
    detectable: float  # about the smallest size that the test would mostly find


def common_shift(group: Any, stratum: Any, yes: Floats, no: Floats) -> Contrast | None:
    """Is a group's rate high or low in all its strata alike? (Cochran, Mantel and Haenszel)"""
    if not (yes + no).any():
        return None
    rows, groups, successes, trials = _cells(group, stratum, yes, no)
    y, n = np.bincount(rows, successes), np.bincount(rows, trials)
    shares, weights = trials / np.maximum(n, 1)[rows], (y * (n - y) / np.maximum(n - 1, 1))[rows]
    observed, expected = np.bincount(groups, successes), np.bincount(groups, shares * y[rows])
    variances = np.bincount(groups, weights * shares * (1 - shares))

    tested = np.argsort(-variances)[:_MOST_GROUPS]
    part = sparse.csc_array((np.sqrt(weights) * shares, (rows, groups)))[:, tested]
    covariance = np.diag(np.bincount(groups, weights * shares)[tested]) - (part.T @ part).toarray()
    values, directions = np.linalg.eigh(covariance)
    kept = values >= _LEAST_VARIANCE
    chi2 = (((observed - expected)[tested] @ directions[:, kept]) ** 2 / values[kept]).sum()
    clear = tested[variances[tested] >= _LEAST_VARIANCE]
    ratios = dict(zip(clear.tolist(), (observed[clear] / expected[clear]).tolist(), strict=True))
    return _contrast(chi2, kept.sum(), values[kept].sum(), ratios)


def any_difference(group: Any, stratum: Any, yes: Floats, no: Floats) -> Contrast | None:
    """Pearson's test in each stratum, added up. It also finds differences that cancel out."""
    if not (yes + no).any():
        return None
    rows, _, y, n = _cells(group, stratum, yes, no)

    def within(values: Floats) -> Floats:
        return np.bincount(rows, values)[rows]

    rate = within(y) / within(n)
    enough = n * rate * (1 - rate) >= _LEAST_VARIANCE
    enough &= (within(enough * y) > 0) & (within(enough * (n - y)) > 0)
    rows, y, n = rows[enough], y[enough], n[enough]
    rate = within(y) / within(n)
    variance = n * rate * (1 - rate)
    chi2, freedom = ((y - n * rate) ** 2 / variance).sum(), len(rows) - len(np.unique(rows))
    return _contrast(chi2, freedom, (variance * (1 - n / within(n))).sum(), {})


def _cells(group: Any, stratum: Any, yes: Floats, no: Floats) -> tuple[Any, ...]:
    """Add up by stratum and group. Return those two, the successes and the trials."""
    seen, groups = yes + no > 0, group.max() + 1
    strata = np.unique(stratum[seen], return_inverse=True)[1]
    cells, place = np.unique(strata * groups + group[seen], return_inverse=True)
    successes, trials = (np.bincount(place, x[seen]) for x in (yes, yes + no))
    return cells // groups, cells % groups, successes, trials


def _contrast(chi2: float, freedom: int, variance: float, ratios: Any) -> Contrast | None:
    """Chance alone gives χ² its degrees of freedom. What it has beyond those measures the size."""
    if not freedom:
        return None
    size = np.sqrt(max(0, chi2 - freedom) / variance)
    detectable = np.sqrt((6 + 5.5 * np.sqrt(freedom)) / variance)  # for a power of 80% at 1%
    return Contrast(float(special.chdtrc(freedom, chi2)), float(size), ratios, detectable)
