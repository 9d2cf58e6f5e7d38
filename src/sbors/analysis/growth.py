"""The notebook's view of the tables: the longest curves, their fits, and what they show."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from sbors.analysis.fits import FORMULAS, fit_growth, slopes_between
from sbors.analysis.format import interval
from sbors.compiled.arrays import Floats, Positions
from sbors.study.entry import describe

MOST_CURVES = 12


@dataclass(frozen=True)
class Growth:
    """One cell's regret: a row for each seed, a column for each t."""

    label: str
    algorithm: str
    R: float | None
    t: Positions
    regret: Floats

    @property
    def fits(self) -> pd.DataFrame:
        """The same rows as in fits.csv."""
        return pd.DataFrame(fit_growth(self.t, self.regret)).set_index("model", drop=False)

    @property
    def decades(self) -> pd.DataFrame:
        """The log-log slope over each whole decade from 10 rounds on."""
        ends = 10 ** np.arange(2, len(str(self.t[-1])))
        slope, low, high = slopes_between(self.t, self.regret, ends // 10, ends)
        return pd.DataFrame(
            {"from": ends // 10, "to": ends, "slope": slope, "slope_low": low, "slope_high": high}
        )


def longest_curves(tables: Path) -> list[Growth]:
    """Load the smallest of the experiments with the longest horizon; at most MOST_CURVES cells."""
    path = tables / "regret.parquet"
    first_rounds = pd.read_parquet(path, filters=[("t", "=", 1), ("seed", "=", 0)])
    keys = list(first_rounds.columns[: first_rounds.columns.get_loc("seed")])
    cells = first_rounds[keys].assign(horizon=pd.read_csv(tables / "summary.csv").horizon)
    longest = cells[cells.horizon == cells.horizon.max()]
    chosen = longest[longest.experiment == longest.groupby("experiment").size().idxmin()]

    curves = []
    for cell in chosen[keys].head(MOST_CURVES).to_dict("records"):
        given = {key: value for key, value in cell.items() if pd.notna(value)}
        filters = [(key, "=", value) for key, value in given.items()]
        rows = pd.read_parquet(path, columns=["seed", "t", "regret"], filters=filters)
        regret = rows.pivot(index="seed", columns="t", values="regret")
        parameters = describe({key: given[key] for key in keys[3:] if key in given})
        label = f"{cell['scenario']}: {cell['algorithm']}" + (
            f" ({parameters})" if parameters else ""
        )
        t, values = regret.columns.to_numpy(), regret.to_numpy()
        curves.append(Growth(label, cell["algorithm"], given.get("R"), t, values))
    return curves


def fit_table(curves: list[Growth]) -> pd.DataFrame:
    """Lay out the fits for reading."""
    return pd.DataFrame(
        {
            "cell": curve.label,
            "model": FORMULAS[fit["model"]],
            "a": _interval(fit, "coefficient"),
            "b": _interval(fit, "intercept"),
            "γ": _interval(fit, "exponent"),
            "error": "" if np.isnan(fit["error"]) else f"{fit['error']:.1%}",
        }
        for curve in curves
        for fit in curve.fits.to_dict("records")
    ).set_index(["cell", "model"])


def conclusions(curve: Growth) -> Iterator[str]:
    """Say which model fits best, and in which decades √T does and does not describe the growth."""
    fits = curve.fits
    if fits.error.isna().all():
        yield "There is nothing to fit: the run is too short, or has no regret."
        return
    best = fits.loc[fits.error.idxmin()]
    rival = "" if best.model == "sqrt" else f", against {fits.error['sqrt']:.1%} for a √T + b"
    yield (
        f"From T = {best.t_from:,} to {best.t_to:,}, {FORMULAS[best.model]} fits best, with an "
        f"error of {best.error:.1%}{rival}."
    )
    for decade in curve.decades.dropna(subset="slope").to_dict("records"):
        if np.isnan(decade["slope_low"]):
            verdict = "there is no interval to compare with 1/2"
        elif decade["slope_low"] > 0.5 or decade["slope_high"] < 0.5:
            pace = "faster" if decade["slope"] > 0.5 else "slower"
            verdict = f"√T does not fit, growth is {pace}"
        else:
            verdict = "compatible with √T"
        span = f"From {decade['from']:,} to {decade['to']:,}"
        yield f"{span} the log-log slope is {_interval(decade, 'slope')}: {verdict}."


def _interval(row: dict[str, float], name: str) -> str:
    return interval(row[name], row[f"{name}_low"], row[f"{name}_high"])
