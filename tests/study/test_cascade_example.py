"""examples/cascade is compared with the table that Kveton et al. (2015) published."""

import runpy

import numpy as np
import pandas as pd
import pytest
from paths import ROOT

from sbors.study.analysis.intervals import interval
from sbors.study.grid.study import load_study

FOLDER = ROOT / "examples/cascade"
PUBLISHED = runpy.run_path(FOLDER / "table1.py")["PUBLISHED"]


@pytest.mark.parametrize("column", [0, 1], ids=["CascadeUCB1", "CascadeKL-UCB"])
def test_the_first_row_agrees_with_the_published_one(column):
    scenario, cells = next(iter(PUBLISHED.items()))
    entries = load_study([FOLDER / "config.yaml"]).entries
    entry = [x for x in entries if (x.experiment, x.scenario) == ("published", scenario)][column]
    finals = np.array([entry.cell.run(seed)[-1, 0] for seed in range(10)])
    mean, error = cells[column]
    assert abs(finals.mean() - mean) < 3 * np.hypot(error, finals.std(ddof=1) / np.sqrt(10))


def test_the_readme_has_the_frozen_numbers():
    page = (FOLDER / "README.md").read_text()
    summary = pd.read_csv(FOLDER / "expected/summary.csv").query("experiment == 'published'")
    for scenario, cells in PUBLISHED.items():
        ours = summary[summary.scenario == scenario]
        pairs = zip(cells, ours["mean"], ours.sd / np.sqrt(20), strict=True)
        assert " | ".join(f"{a} ± {b} | {c:.1f} ± {d:.1f}" for (a, b), c, d in pairs) in page
    ranking = pd.read_csv(FOLDER / "expected/ranking.csv")
    for _, rows in ranking.query("experiment == 'race' and label != 'ts'").groupby("label"):
        for row in rows.iloc[0], rows.loc[rows.ratio.idxmax()]:
            assert interval(row.ratio, row.ratio_low, row.ratio_high) in page
