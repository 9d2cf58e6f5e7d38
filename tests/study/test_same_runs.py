"""Today's code gives the runs of commit ed0d27e, and so need not compute stored ones again."""

import json

import pytest
from paths import ROOT, STORED

from sbors.digest import digest
from sbors.study.grid.sources import source_of
from sbors.study.grid.study import load_study
from sbors.study.tuning.plan import Plan
from sbors.study.tuning.store import TuningStore

THEN = json.loads((STORED / "v2/all-kinds.json").read_text())


@pytest.fixture(scope="module")
def cells():
    return [entry.cell for entry in load_study([STORED / "v2/all-kinds.yaml"]).entries]


def test_runs_keep_their_bits(cells):
    assert [digest(cell.run(0).tolist()) for cell in cells] == list(THEN.values())


def test_runs_keep_their_names(cells):
    assert [cell.name for cell in cells] == list(THEN), "if the bits are kept, run `make same-runs`"


def test_a_change_of_adapt_renames_only_the_runs_that_have_it(monkeypatch, tmp_path):
    def names():
        study = load_study([ROOT / "tune.yaml"])
        heats = TuningStore(tmp_path, Plan(study)).heats.values()
        return {*heats, *(entry.cell.name for entry in study.entries)}

    before = names()
    for module in "grid.cell", "tuning.store":
        edited = f"sbors.study.{module}.source_of"
        monkeypatch.setattr(edited, lambda name: "new" if name == "adapt" else source_of(name))
    assert before - names() == {name for name in before if "adapt" in name} != set()
