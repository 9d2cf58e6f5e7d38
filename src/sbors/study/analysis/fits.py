"""Fits of regret growth in the rounds T (a √T + b, a log T + b, a T^γ) and the items N (a N^δ)."""

import functools
import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np

from sbors.study.analysis.intervals import jackknife, too_few_seeds
from sbors.study.grid.entry import Entry, group
from sbors.util.arrays import Floats, Positions
from sbors.util.digest import digest
from sbors.util.interval import Interval

FORMULAS = {"sqrt": "a √T + b", "log": "a log T + b", "power": "a T^γ"}
_ESTIMATES = itertools.product(("coefficient", "intercept", "exponent"), ("", "_low", "_high"))
COLUMNS = "model", "t_from", "t_to", *map("".join, _ESTIMATES), "error", "few_seeds"

# Regret growth is fitted on the rounds from T / 10**_DECADES to the horizon T.
_DECADES = 2


def fit_growth(t: Positions, curves: Floats) -> list[dict[str, Any]]:
    """Fit a √T + b, a log T + b and a T^γ to the mean regret curve, and return a dict per fit.

    The fit is by least squares, weighted so that each decade of t counts equally. The power law is
    fitted on a log-log scale. `error` is the root mean square residual divided by the final regret.
    """
    window = t * 10**_DECADES >= t[-1]
    t, curves = t[window], curves[:, window]
    shared = {"t_from": t[0], "t_to": t[-1], "few_seeds": too_few_seeds(curves[:, -1])}
    rows = [{**dict.fromkeys(COLUMNS, np.nan), "model": model, **shared} for model in FORMULAS]
    if len(t) < 3:
        return rows
    weights = np.gradient(np.log(t))
    weights /= weights.sum()
    mean = curves.mean(axis=0)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        for row in rows:
            line = functools.partial(_line, row["model"], t, weights)
            slope, intercept = np.transpose(jackknife(curves, line))
            if row["model"] == "power":
                estimates = {"coefficient": np.exp(intercept), "exponent": np.maximum(slope, 0)}
            else:  # Cumulative regret never falls, so fitted slopes and exponents are clipped at 0.
                estimates = {"coefficient": np.maximum(slope, 0), "intercept": intercept}
            for name, values in estimates.items():
                row[name], row[f"{name}_low"], row[f"{name}_high"] = values
            row["error"] = np.sqrt(np.sum(weights * (mean - predict(row, t)) ** 2)) / mean[-1]
    return rows


def predict(fit: Any, t: Positions) -> Floats:
    """Return the regret at rounds `t` as predicted by `fit`, one of `fit_growth`'s results."""
    if fit["model"] == "power":
        return fit["coefficient"] * t ** fit["exponent"]
    return fit["coefficient"] * _basis(fit["model"], t) + fit["intercept"]


def theorem2_shape(t: Any, R: float) -> Any:
    """Return √(T log TR log T), the term of Theorem 2's bound that grows fastest in T."""
    return np.sqrt(t * np.log(t * R) * np.log(t))


def _basis(model: str, t: Positions) -> Floats:
    return np.sqrt(t) if model == "sqrt" else np.log(t)


def _line(model: str, t: Positions, weights: Floats, means: Floats) -> Floats:
    """Regress each mean regret curve on √t or log t (log-log for "power"): (slope, intercept)."""
    x, rows = (np.log(t), np.log(means)) if model == "power" else (_basis(model, t), means)
    centre = np.sum(weights * x)
    # Unlike BLAS, einsum sums in a fixed order, so the result does not depend on the thread count.
    slope = np.einsum("bt,t->b", rows, weights * (x - centre)) / np.sum(weights * (x - centre) ** 2)
    return np.column_stack([slope, np.einsum("bt,t->b", rows, weights) - slope * centre])


def item_sweeps(entries: Sequence[Entry]) -> list[list[Entry]]:
    """Return the groups of an experiment's entries whose scenarios differ only in `items`.

    A group is returned only if it has at least three catalogue sizes, or at least two if the
    experiment sweeps `items` with the config key `vary`.
    """
    is_swept = "items" in dict(entries[0].variant.changes)
    sweeps = group(
        (entry for entry in entries if not entry.cell.scenario.catalog),
        lambda entry: (
            digest({**entry.cell.scenario.identity, "items": 0}),
            entry.variant.without("items") if is_swept else None,
        ),
    )
    return [
        sorted(sweep, key=lambda entry: entry.cell.scenario.items)
        for sweep in sweeps.values()
        if len({entry.cell.scenario.items for entry in sweep}) >= (2 if is_swept else 3)
    ]


def exponent_in_items(entries: Sequence[Entry], finals: Sequence[Floats]) -> Interval:
    """Return the least-squares slope of log(mean final regret) on log(items); NaN if a mean is 0.

    The slope has a jackknife interval. A seed's instances are correlated across catalogue sizes,
    so each jackknife replicate leaves out the same seed at all sizes.
    """
    x = np.log([entry.cell.scenario.items for entry in entries])
    x -= x.mean()
    with np.errstate(divide="ignore", invalid="ignore"):
        fit = jackknife(np.transpose(finals), lambda means: (np.log(means) * x).sum(1) / (x @ x))
    return Interval(*(float(value) if np.isfinite(value) else np.nan for value in fit))
