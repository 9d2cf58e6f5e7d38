"""The current code reproduces the stored runs on any processor, so they need no recomputing."""

import json
import os
import subprocess
import sys

import pytest
from paths import OLD_PROCESSOR, ROOT, STORED

from sbors.study.grid.sources import source_of
from sbors.study.grid.study import load_study
from sbors.study.tuning.plan import TuningPlan
from sbors.study.tuning.store import TuningStore
from sbors.util.digest import digest


def cells_of(release):
    """Return pairs of a cell and its stored (name, digest)."""
    entries = load_study([STORED / release / "all-kinds.yaml"]).entries
    stored = json.loads((STORED / release / "all-kinds.json").read_text())
    return list(zip((entry.cell for entry in entries), stored.items(), strict=True))


@pytest.fixture(scope="module")
def cells():
    """Return the stored cells, without v2's cells with features, whose draws came from SciPy."""
    return [pair for pair in cells_of("v2") if not pair[0].policy.needs_features] + cells_of("v6")


def test_runs_keep_their_bits(cells):
    assert [digest(cell.run(0).tolist()) for cell, _ in cells] == [bits for _, (_, bits) in cells]


def test_runs_keep_their_names(cells):
    names = [name for _, (name, _) in cells]
    assert [cell.name for cell, _ in cells] == names, "if the bits are kept, run `make same-runs`"


def test_runs_that_scipy_drew_are_not_reused():
    renamed = [cell.policy.name for cell, (name, _) in cells_of("v2") if cell.name != name]
    assert renamed == ["logistic_ts", "logistic_ucb"]


# Processor-specific versions of a maths function differ on few inputs, so draw many numbers.
MANY_DRAWS = """
import sys
from pathlib import Path
import numpy as np
from sbors.util.digest import digest
from sbors.study.grid.study import load_study

study = load_study([Path(sys.argv[1])])
for name in "priced", "beta", "zipf":
    one = study.scenarios[name].changed({"items": 20_000}).instance(0, 0)
    print(name, digest(np.hstack([one.revenue, one.preference, one.p]).tolist()))
levels = study.scenarios["drawn level"].users(0, 0, 100_000).instances
print("level", digest([one.preference.tolist() for one in levels]))
users = study.scenarios["features"].changed({"items": 2000, "features": 10}).users(0, 0, 1)
print("features", digest([users.preference_weights.tolist(), users.users().pool.tolist()]))
for entry in study.entries:
    print(entry.cell.name, digest(entry.cell.run(0).tolist()))
"""


def test_an_old_processor_gives_the_same_bits():
    def bits(environment):
        command = [sys.executable, "-c", MANY_DRAWS, STORED / "v6/all-kinds.yaml"]
        return subprocess.check_output(command, env=os.environ | environment, text=True).split("\n")

    assert bits(OLD_PROCESSOR) == bits({})


def test_a_change_of_adapt_renames_only_the_runs_that_have_it(monkeypatch, tmp_path):
    def names():
        study = load_study([ROOT / "tune.yaml"])
        heats = TuningStore(tmp_path, TuningPlan(study)).heats.values()
        return {*heats, *(entry.cell.name for entry in study.entries)}

    before = names()
    for module in "grid.cell", "tuning.store":
        edited = f"sbors.study.{module}.source_of"
        monkeypatch.setattr(edited, lambda name: "new" if name == "adapt" else source_of(name))
    assert before - names() == {name for name in before if "adapt" in name} != set()
