"""Looking numbers up in the frozen tables of expected/."""

import math
from pathlib import Path

import pandas as pd

from sbors.study.expected.record import MANIFEST, read_record
from sbors.util.digest import digest
from sbors.util.errors import InputError
from tools.findings.estimate import estimate

ROOT = Path(__file__).resolve().parents[2]
NO_OPTIONS = {"patience": "common", "half_life": None, "sharing": "all", "adapt": False}
_TEXT = "scenario", "setting", "label", "other", "parameters", "blocks"


def read_studies(expected):
    """Return each frozen study by its folder's name, such as `tune` or `one_item`, or as `main`."""
    folders = (manifest.parent for manifest in sorted(expected.rglob(MANIFEST)))
    return {"main" if x == expected else x.name.replace("-", "_"): FrozenStudy(x) for x in folders}


class FrozenStudy:
    """The frozen tables of one study. An empty `scenario` stands for all scenarios together."""

    def __init__(self, folder):
        record, self._folder = read_record(folder), folder
        if record.edited:
            raise InputError(f"{folder / record.edited[0]}: does not match its checksum")
        self._tables = {Path(name).stem: _frame(table) for name, table in record.tables.items()}
        self.checksum = digest([table.checksum for table in record.tables.values()])

    def rows(self, table, **values):
        """Return the rows of a table that have these values. None matches an empty field."""
        rows = self._tables[table]
        for column, value in values.items():
            rows = rows[rows[column].isna() if value is None else rows[column] == value]
        if rows.empty:
            raise InputError(f"{self._folder / table}.csv: has no row with {values}")
        return rows

    def row(self, table, **values):
        rows = self.rows(table, **values)
        if len(rows) > 1:
            raise InputError(f"{self._folder / table}.csv: has {len(rows)} rows with {values}")
        return rows.iloc[0]

    def cell(self, experiment, scenario, algorithm, table="summary", **setting):
        """Return a cell's row of a table. Options that `setting` does not name are off."""
        setting = setting if setting.get("adapt") else NO_OPTIONS | setting
        names = {"experiment": experiment, "scenario": scenario, "algorithm": algorithm}
        return self.row(table if scenario else "ranking", **names, **setting)

    def ratio(self, cell, other):
        """Return the paired ratio of the mean regrets of two cells in one experiment."""
        pairs = self.rows("pairs", experiment=cell.experiment, scenario=cell.scenario)
        pairs = pairs.set_index(["label", "other"])
        if (cell.label, other.label) in pairs.index:
            return estimate(pairs.loc[cell.label, other.label], "ratio")
        return estimate(pairs.loc[other.label, cell.label], "ratio").inverse


def _frame(table):
    """Convert a frozen table, whose values are all text, to a DataFrame with typed columns."""
    frame = pd.DataFrame(table.rows, columns=table.header)
    for column in frame.columns.difference(_TEXT):
        frame[column] = [_parsed(text) for text in frame[column]]
    return frame


def _parsed(text):
    for convert in int, float:
        try:
            return convert(text)
        except ValueError:
            pass
    return {"": math.nan, "True": True, "False": False}.get(text, text)
