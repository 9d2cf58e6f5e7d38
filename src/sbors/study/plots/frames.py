"""The tidy DataFrames that are passed to a figure script."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from sbors.core.simulation.record import MEASURES, checkpoints
from sbors.study.analysis.intervals import mean_interval
from sbors.study.analysis.keys import Keys
from sbors.study.grid.entry import Entry
from sbors.study.grid.store import Runs
from sbors.study.plots.spec import FigureSpec
from sbors.util.spreadsheet import unguard

_TEXT = ("experiment", "scenario", "algorithm", "item", "reference", "label", "other")


def regret_frame(spec: FigureSpec, runs: Runs) -> pd.DataFrame:
    """Return the rows of regret.parquet that belong to the figure's cells."""

    def columns(entry: Entry) -> dict[str, Any]:
        tables = list(runs.tables(entry))
        names = "seed", "t", *MEASURES
        return {name: np.concatenate([table[name] for table in tables]) for name in names}

    return _frame(spec, columns)


def means_frame(spec: FigureSpec, runs: Runs) -> pd.DataFrame:
    """Return the mean regret of each cell at each checkpoint, with its 95% interval."""

    def columns(entry: Entry) -> dict[str, Any]:
        mean, low, high = mean_interval(runs.curves(entry))
        return {"t": checkpoints(entry.cell.horizon), "mean": mean, "low": low, "high": high}

    return _frame(spec, columns)


def _frame(spec: FigureSpec, columns: Callable[[Entry], dict[str, Any]]) -> pd.DataFrame:
    """Stack the tables `columns(entry)` of all the figure's entries into one DataFrame.

    Each row also gets the columns that identify its cell, its panel's title and its legend label.
    """
    keys = Keys(spec.entries)
    rows = [keys.row(entry, [panel.title]) for panel in spec.panels for entry in panel.entries]
    cells = pd.DataFrame(rows, columns=keys.header(["panel"]))
    cells[keys.own_name("label")] = [label for panel in spec.panels for label in panel.labels]
    parts = [pd.DataFrame(columns(entry)) for entry in spec.entries]
    repeated = cells.loc[cells.index.repeat(list(map(len, parts)))].reset_index(drop=True)
    return pd.concat([repeated, pd.concat(parts, ignore_index=True)], axis=1)


def read_table(path: str) -> pd.DataFrame:
    """Read one of the study's CSV tables, keeping names such as `007` and `NA` as strings."""
    text = dict.fromkeys(_TEXT, str)
    table = pd.read_csv(path, dtype=text, keep_default_na=False, na_values=[""])
    for name in table.columns.intersection(_TEXT):
        table[name] = table[name].map(unguard, na_action="ignore")
    return table
