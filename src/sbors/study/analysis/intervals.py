"""95% intervals. The seed is the unit everywhere: points on one curve are not independent.

All are Student's intervals. Regrets are positive and skewed to the right, so those of means and
ratios are formed on a logarithmic scale, where they cover better and cannot reach below 0.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from sbors.util.arrays import Floats
from sbors.util.interval import Interval

_SEEDS_PER_SQUARED_SKEWNESS = 15
_FEWEST_SEEDS = 5
_BLOCK = 1000  # seeds that the jackknife takes at once, to save memory
_WANTED_PRECISION = 0.05


def _t_quantile(seeds: int, level: float = 0.95) -> float:
    """The factor on a standard error; NaN for one seed."""
    from scipy import special  # Late: a dry run or a cluster's job does without it.

    return special.stdtrit(seeds - 1, (1 + level) / 2)


def _half_width(values: Floats, level: float = 0.95) -> Any:
    seeds = len(values)
    if seeds < 2:
        return np.full(values.shape[1:], np.nan)[()]
    return _t_quantile(seeds, level) * values.std(axis=0, ddof=1) / np.sqrt(seeds)


def mean_interval(values: Floats) -> Interval:
    """The mean over the first axis of values that are not negative (by the delta method)."""
    mean = values.mean(axis=0)
    factor = np.exp(_half_width(values / np.where(mean > 0, mean, 1)))
    return Interval(mean, mean / factor, mean * factor)


def measure_interval(measure: str, values: Floats) -> Interval:
    """The mean of one of a run's measures. A payoff can be negative, and a share is at most 1."""
    if measure == "payoff":
        mean, half = values.mean(axis=0), _half_width(values)
        return Interval(mean, mean - half, mean + half)
    mean, low, high = mean_interval(values)
    is_share = measure in ("abandonment", "optimism")
    return Interval(mean, low, np.minimum(high, 1.0) if is_share else high)


def paired_ratio(tops: Sequence[Floats], bottoms: Sequence[Floats]) -> Interval:
    """The geometric mean of mean(top) / mean(bottom) over pairs of samples that share their seeds.

    A seed draws related instances in all scenarios. So its influence on the logarithm is summed
    over the pairs before the seeds are compared.
    """
    seeds = min(map(len, [*tops, *bottoms]))
    top, bottom = (np.array([sample[:seeds] for sample in side]) for side in (tops, bottoms))
    return Interval(*(float(x[0]) for x in paired_ratios(top[None], bottom)))


def paired_ratios(tops: Floats, bottom: Floats) -> Interval:
    """`paired_ratio` for several tops at once.

    `bottom` has a row for each scenario and a column for each seed. `tops` stacks such arrays.
    """
    top_means, bottom_means = (x.mean(axis=-1, keepdims=True) for x in (tops, bottom))
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        centre = np.log(top_means / bottom_means).mean(axis=(1, 2))
        half = _half_width((tops / top_means - bottom / bottom_means).mean(axis=1).T)
        return Interval(np.exp(centre), np.exp(centre - half), np.exp(centre + half))


def paired_p_values(tops: Floats, bottom: Floats) -> Floats:
    """Test whether each of `paired_ratios` is 1, by the two-sided paired t-test.

    Between equal algorithms, a seed's difference is symmetric about 0 however skewed the regret is,
    so this test keeps its level. A test that inverted the interval would reject far too often.

    Each scenario's differences are divided by the logarithmic mean of its two means. Their mean is
    then the logarithm of the ratio, so all scenarios count alike.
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
    """About how many seeds would bring `mean_interval` within ±5% of the mean."""
    if len(values) < 2:
        return None
    variation = values.std(ddof=1) / values.mean() if values.mean() > 0 else 0
    squared = (variation / math.log(1 + _WANTED_PRECISION)) ** 2
    seeds = max(_FEWEST_SEEDS, math.floor(1.96**2 * squared))  # Student's quantile is above 1.96.
    while seeds < _t_quantile(seeds) ** 2 * squared:
        seeds += 1
    return seeds


def spread_interval(values: Floats, level: float = 0.95) -> Interval:
    """The geometric mean, and where one more value falls if the values are log-normal."""
    logs = np.log(np.maximum(values, np.finfo(float).tiny))
    centre, half = logs.mean(), _half_width(logs, level) * np.sqrt(len(values) + 1)
    with np.errstate(over="ignore"):
        return Interval(*np.exp([centre, centre - half, centre + half]).tolist())


def jackknife(curves: Floats, statistic: Callable[[Floats], Floats]) -> Interval:
    """A statistic of the mean curve, with an interval from leaving out one seed at a time.

    `statistic` takes a row for each mean curve, and returns a row for each.
    """
    seeds, total = len(curves), curves.sum(axis=0)
    value = statistic(total[None] / seeds)[0]
    blocks = (curves[start : start + _BLOCK] for start in range(0, seeds, _BLOCK))
    without_one = np.concatenate([statistic((total - x) / max(1, seeds - 1)) for x in blocks])
    half = (seeds - 1) * _half_width(without_one)
    return Interval(value, value - half, value + half)


def too_few_seeds(*samples: Floats, signed: bool = False) -> bool:
    """Whether a sample is so skewed that an interval of its mean may well be too narrow.

    As in Cochran's rule, the seeds that are needed grow with the square of the skewness. A small
    sample often misses the rare bad runs, so that of a log-normal with its spread counts as well,
    unless the values are `signed`, as payoffs are.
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
    """Three significant digits, or all that stand before the point; empty for NaN."""
    if math.isnan(value):
        return ""
    return f"{value:,.0f}" if 100 <= abs(value) < 1e15 else f"{value:#.3g}" if value else "0"


def interval(value: float, low: float, high: float) -> str:
    """A value, with its interval if it has one."""
    return number(value) + ("" if math.isnan(low) else f" [{number(low)}, {number(high)}]")
