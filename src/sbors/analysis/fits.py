"""How regret grows: fits of a √T + b, a log T + b and a T^γ, and the local log-log slope."""

from typing import Any

import numpy as np

from sbors.analysis.intervals import Interval, percentile_interval, resampled_means
from sbors.compiled.arrays import Floats, Positions

FORMULAS = {"sqrt": "a √T + b", "log": "a log T + b", "power": "a T^γ"}
COLUMNS = (
    "model",
    "t_from",
    "t_to",
    *(
        f"{name}{end}"
        for name in ("coefficient", "intercept", "exponent")
        for end in ("", "_low", "_high")
    ),
    "error",
)

_DECADES = 2  # A fit covers this many, up to the horizon.


def fit_growth(t: Positions, curves: Floats) -> list[dict[str, Any]]:
    """Fit each model to the mean of the seeds' curves, by least squares; a row of COLUMNS each.

    Points are weighted by their share of log t, so that each decade counts alike. The power law is
    fitted to logarithms. `error` is the root mean square residual over the final regret.
    """
    window = t * 10**_DECADES >= t[-1]
    t, means = t[window], resampled_means(curves[:, window])
    rows = [
        {**dict.fromkeys(COLUMNS, np.nan), "model": model, "t_from": t[0], "t_to": t[-1]}
        for model in FORMULAS
    ]
    if len(t) < 3:
        return rows
    weights = np.gradient(np.log(t))
    weights /= weights.sum()
    with np.errstate(divide="ignore", invalid="ignore"):
        for row in rows:
            if row["model"] == "power":
                slope, level = _line(np.log(t), np.log(means), weights)
                estimates = {"coefficient": np.exp(level), "exponent": slope}
            else:
                slope, level = _line(_basis(row["model"], t), means, weights)
                estimates = {"coefficient": slope, "intercept": level}
            for name, values in estimates.items():
                row[name], row[f"{name}_low"], row[f"{name}_high"] = percentile_interval(values)
            residual = means[0] - predict(row, t)
            row["error"] = np.sqrt(np.sum(weights * residual**2)) / means[0, -1]
    return rows


def predict(fit: Any, t: Positions) -> Floats:
    """Evaluate a row of `fit_growth`."""
    if fit["model"] == "power":
        return fit["coefficient"] * t ** fit["exponent"]
    return fit["coefficient"] * _basis(fit["model"], t) + fit["intercept"]


def slopes_between(t: Positions, curves: Floats, starts: Positions, ends: Positions) -> Interval:
    """The log-log slope of the mean curve from each start to each end; all are checkpoints."""
    means = resampled_means(curves)
    with np.errstate(divide="ignore", invalid="ignore"):
        rise = np.log(means[:, np.searchsorted(t, ends)] / means[:, np.searchsorted(t, starts)])
        return percentile_interval(rise / np.log(ends / starts))


def local_slope(t: Positions, curves: Floats) -> tuple[Positions, Interval]:
    """The log-log slope over the last doubling before each checkpoint from 10 on."""
    ends = t[t >= 10]
    return ends, slopes_between(t, curves, t[np.searchsorted(t, ends / 2)], ends)


def theorem2_shape(t: Any, R: float) -> Any:
    """√(T log TR log T), the term of Theorem 2's bound that grows fastest in T."""
    return np.sqrt(t * np.log(t * R) * np.log(t))


def _basis(model: str, t: Positions) -> Floats:
    return np.sqrt(t) if model == "sqrt" else np.log(t)


def _line(x: Floats, rows: Floats, weights: Floats) -> tuple[Floats, Floats]:
    centre = np.sum(weights * x)
    slope = np.einsum("bt,t->b", rows, weights * (x - centre)) / np.sum(weights * (x - centre) ** 2)
    return slope, np.einsum("bt,t->b", rows, weights) - slope * centre
