"""95% intervals. The seed is the unit everywhere: points on one curve are not independent."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.special import stdtrit

from sbors.compiled.arrays import Floats


class Interval(NamedTuple):
    """An estimate and its ends: numbers, or arrays of one shape. The ends are NaN for one seed."""

    value: Any
    low: Any
    high: Any


def _half_width(values: Floats) -> Any:
    seeds = len(values)
    if seeds < 2:
        return np.full(values.shape[1:], np.nan)[()]
    return stdtrit(seeds - 1, 0.975) * values.std(axis=0, ddof=1) / np.sqrt(seeds)


def mean_interval(values: Floats) -> Interval:
    """Student's interval for the mean over the first axis."""
    mean, half = values.mean(axis=0), _half_width(values)
    return Interval(mean, mean - half, mean + half)


def paired_ratio(tops: Sequence[Floats], bottoms: Sequence[Floats]) -> Interval:
    """The geometric mean of mean(top) / mean(bottom) over pairs of samples that share their seeds.

    The interval is Student's, on each seed's influence on the logarithm (the delta method).
    """
    seeds = min(map(len, [*tops, *bottoms]))
    top, bottom = (np.array([sample[:seeds] for sample in side]) for side in (tops, bottoms))
    with np.errstate(divide="ignore", invalid="ignore"):
        top_mean, bottom_mean = top.mean(axis=1, keepdims=True), bottom.mean(axis=1, keepdims=True)
        centre = np.log(top_mean / bottom_mean).mean()
        half = _half_width((top / top_mean - bottom / bottom_mean).mean(axis=0))
        return Interval(*np.exp([centre, centre - half, centre + half]).tolist())


def spread_interval(values: Floats) -> Interval:
    """The geometric mean, and where one more value falls if the values are log-normal."""
    logs = np.log(np.maximum(values, np.finfo(float).tiny))
    centre, half = logs.mean(), _half_width(logs) * np.sqrt(len(values) + 1)
    with np.errstate(over="ignore"):
        return Interval(*np.exp([centre, centre - half, centre + half]).tolist())


def resampled_means(curves: Floats) -> Floats:
    """Return the mean curve, followed by those of bootstrap samples of the seeds."""
    seeds = len(curves)
    samples = 1000 if seeds <= 10_000 else 200
    weights = np.random.default_rng(0).multinomial(seeds, np.full(seeds, 1 / seeds), samples)
    # einsum, unlike BLAS, sums in one order whatever the number of threads.
    means = np.einsum("bs,st->bt", weights / seeds, curves)
    return np.vstack([curves.mean(axis=0), means if seeds > 1 else means * np.nan])


def percentile_interval(estimates: Floats) -> Interval:
    """Summarise a statistic of the rows of `resampled_means`."""
    with np.errstate(invalid="ignore"):
        return Interval(estimates[0], *np.percentile(estimates[1:], [2.5, 97.5], axis=0))
