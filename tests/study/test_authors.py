"""Comparisons with the authors' saved runs and an independent simulator, both in ../shared."""

import runpy

import numpy as np
import pandas as pd
import plain
import pytest

from sbors import Instance, simulate


def test_every_saved_run_is_matched(shared):
    misses = []
    rows = pd.read_csv(shared / "reference" / "final_regret.csv").to_dict("records")
    for row in rows:
        instance = Instance.from_csv(
            shared / "reference/instances" / f"{row['instance']}.csv", 0.1, 0.5
        )
        parameters = {k: row[k] for k in ("R", "alpha", "beta", "variance") if pd.notna(row[k])}
        ours = plain.final(simulate(instance, row["algorithm"], 100_000, 40, **parameters))
        distance = (
            abs(ours.mean() - row["mean"]) / ours.std(ddof=1) / np.sqrt(1 / 40 + 1 / row["runs"])
        )
        print(row["instance"], row["algorithm"], parameters, f"{ours.mean():.1f} {distance:.2f}")
        if not distance <= 3.5:
            misses.append((row, ours.mean()))
    assert rows
    assert not misses


@pytest.fixture(scope="module")
def baseline(shared):
    return runpy.run_path(str(shared / "baseline.py"))["run"]


@pytest.mark.parametrize("items", [10, 40])
@pytest.mark.parametrize("algorithm", ["ts", "sbors", "ucb", "ucbv"])
def test_regret_agrees_with_the_plain_compiled_loop(baseline, algorithm, items):
    instance, horizon, seeds = plain.random_instance(5, items, upper=0.2), 2000, 400
    ours = plain.final(simulate(instance, algorithm, horizon, seeds))
    arguments = algorithm, instance.revenue, instance.preference
    theirs = [baseline(*arguments, horizon=horizon, seed=seed)[-1] for seed in range(seeds)]
    assert plain.standard_errors_apart(ours, theirs) < 3.5
