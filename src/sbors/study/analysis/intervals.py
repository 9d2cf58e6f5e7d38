"""95% confidence intervals. The sampling unit is the seed, since a curve's points are correlated.

All are Student's t intervals. Regrets are positive and right-skewed, so intervals for means and
ratios are computed on a log scale, which improves their coverage and keeps them above 0.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from sbors.util.arrays import Floats
from sbors.util.interval import Interval

_SEEDS_PER_SQUARED_SKEWNESS = 15
_FEWEST_SEEDS = 5
_BLOCK = 1000  # the number of seeds that the jackknife processes at once, to limit memory
_WANTED_PRECISION = 0.05


def _t_quantile(seeds: int, level: float = 0.95) -> float:
    """Return Student's two-sided critical t for a sample of size `seeds`, or NaN if that is 1."""
    from scipy import special  # Imported lazily: dry runs and cluster jobs do not need SciPy.

    return special.stdtrit(seeds - 1, (1 + level) / 2)


def _half_width(values: Floats, level: float = 0.95) -> Any:
    seeds = len(values)
    if seeds < 2:
        return np.full(values.shape[1:], np.nan)[()]
    return _t_quantile(seeds, level) * values.std(axis=0, ddof=1) / np.sqrt(seeds)


def mean_interval(values: Floats) -> Interval:
    """Return the mean of non-negative values over axis 0, with a delta-method interval."""
    mean = values.mean(axis=0)
    factor = np.exp(_half_width(values / np.where(mean > 0, mean, 1)))
    return Interval(mean, mean / factor, mean * factor)


def measure_interval(measure: str, values: Floats) -> Interval:
    """Return a measure's mean and 95% interval, with bounds capped at 1 for a proportion.

    Unlike the bounds for other measures, the bounds for the payoff may be negative.
    """
    if measure == "payoff":
        mean, half = values.mean(axis=0), _half_width(values)
        return Interval(mean, mean - half, mean + half)
    mean, low, high = mean_interval(values)
    is_share = measure in ("abandonment", "optimism")
    return Interval(mean, low, np.minimum(high, 1.0) if is_share else high)


def paired_ratio(numerators: Sequence[Floats], denominators: Sequence[Floats]) -> Interval:
    """Return the geometric mean, over scenarios, of mean(numerator) / mean(denominator).

    Each argument has one sample per scenario, paired by seed. A seed's instances are correlated
    across scenarios, so the ratio's delta-method interval treats each seed as one observation.
    """
    seeds = min(map(len, [*numerators, *denominators]))
    top, bottom = (np.array([x[:seeds] for x in side]) for side in (numerators, denominators))
    return Interval(*(float(x[0]) for x in paired_ratios(top[None], bottom)))


def paired_ratios(tops: Floats, bottom: Floats) -> Interval:
    """Return each numerator's ratio of means to `bottom`, as a geometric mean over scenarios.

    `bottom` has the shape (scenarios, seeds), and `tops` has (numerators, scenarios, seeds). Each
    ratio has a 95% interval, for which the samples are paired by seed.
    """
    top_means, bottom_means = (x.mean(axis=-1, keepdims=True) for x in (tops, bottom))
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        centre = np.log(top_means / bottom_means).mean(axis=(1, 2))
        half = _half_width((tops / top_means - bottom / bottom_means).mean(axis=1).T)
        return Interval(np.exp(centre), np.exp(centre - half), np.exp(centre + half))


def paired_p_values(tops: Floats, bottom: Floats) -> Floats:
    """Return two-sided paired t-test p-values for the hypothesis that each regret ratio is 1.

    For equally good algorithms, a seed's difference is symmetric about 0 however skewed the regret
    is, so the test keeps its significance level. Inverting the confidence interval of
    `paired_ratios` would reject far too often.

    Each scenario's differences are divided by the logarithmic mean of its two mean regrets. The
    scaled differences then average to the log ratio, so all scenarios have equal weight.
    """
    from scipy import special

    seeds = bottom.shape[-1]
    a, b = (x.mean(axis=-1, keepdims=True) for x in (tops, bottom))
    with np.errstate(divide="ignore", invalid="ignore"):
        scale = np.where((a == b) | (a * b == 0), (a + b) / 2, (a - b) / np.log1p((a - b) / b))
        differences = ((tops - bottom) / np.where(scale > 0, scale, 1)).mean(axis=1).T
        mean = differences.mean(axis=0)
        t = np.where(mean == 0, 0, mean / _half_width(differences)) * _t_quantile(seeds)
    return 2 * special.stdtr(seeds - 1, -np.abs(t))


def seeds_needed(values: Floats) -> int | None:
    """Estimate how many seeds would narrow the mean's 95% confidence interval to ±5%."""
    if len(values) < 2:
        return None
    variation = values.std(ddof=1) / values.mean() if values.mean() > 0 else 0
    squared = (variation / math.log(1 + _WANTED_PRECISION)) ** 2
    # The sample size under a normal approximation is a lower bound, as t quantiles exceed 1.96.
    seeds = max(_FEWEST_SEEDS, math.floor(1.96**2 * squared))
    while seeds < _t_quantile(seeds) ** 2 * squared:
        seeds += 1
    return seeds


def spread_interval(values: Floats, level: float = 0.95) -> Interval:
    """Return the geometric mean, and a log-normal prediction interval for one new value."""
    logs = np.log(np.maximum(values, np.finfo(float).tiny))
    centre, half = logs.mean(), _half_width(logs, level) * np.sqrt(len(values) + 1)
    with np.errstate(over="ignore"):
        return Interval(*np.exp([centre, centre - half, centre + half]).tolist())


def jackknife(curves: Floats, statistic: Callable[[Floats], Floats]) -> Interval:
    """Return a statistic of the mean curve, with a leave-one-seed-out jackknife interval.

    `statistic` maps an array with one mean curve per row to an array with one result per row.
    """
    seeds, total = len(curves), curves.sum(axis=0)
    value = statistic(total[None] / seeds)[0]
    blocks = (curves[start : start + _BLOCK] for start in range(0, seeds, _BLOCK))
    without_one = np.concatenate([statistic((total - x) / max(1, seeds - 1)) for x in blocks])
    half = (seeds - 1) * _half_width(without_one)
    return Interval(value, value - half, value + half)


def too_few_seeds(*samples: Floats, signed: bool = False) -> bool:
    """Return whether any sample is so skewed that the interval of its mean may be too narrow.

    As in Cochran's rule, the required sample size grows with the squared skewness. A small sample
    often misses the rare bad runs, so the skewness of a fitted log-normal is used if it is larger.
    The log-normal is skipped for `signed` values, such as payoffs.
    """
    for values in samples:
        if len(values) < _FEWEST_SEEDS:
            return True
        if np.ptp(values) == 0:
            continue
        observed = np.mean(((values - values.mean()) / values.std()) ** 3)
        logs = np.zeros(2) if signed else np.log(np.maximum(values, 1e-6 * values.mean()))
        spread = min(logs.var(ddof=1), 100)
        implied = (np.exp(spread) + 2) * np.sqrt(np.expm1(spread))
        if len(values) < _SEEDS_PER_SQUARED_SKEWNESS * max(abs(observed), implied) ** 2:
            return True
    return False


def number(value: float) -> str:
    """Format a number with three significant digits (more from 1,000 up), and NaN as blank."""
    if math.isnan(value):
        return ""
    return f"{value:,.0f}" if 100 <= abs(value) < 1e15 else f"{value:#.3g}" if value else "0"


def interval(value: float, low: float, high: float) -> str:
    """Format a value as `value [low, high]`, omitting the interval if it is NaN."""
    return number(value) + ("" if math.isnan(low) else f" [{number(low)}, {number(high)}]")
