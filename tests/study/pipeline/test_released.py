"""What commits 3cd3b74 and ed0d27e stored opens whole. It is in tests/stored/v1 and v2."""

import json
import shutil

import pandas as pd
import pytest
import yaml
from paths import STORED
from project import Project

from sbors import Recommender
from sbors.core.learning.custom import CustomPolicy
from sbors.study.config.own_files import load

V1 = STORED / "v1"


@pytest.mark.parametrize("path", sorted(V1.glob("states/*.json")), ids=lambda path: path.stem)
def test_a_state_keeps_all_it_held_and_goes_on_as_it_would_have(path, tmp_path):
    own = load(V1 / "study/tempered.py", CustomPolicy)[0][0] if path.stem == "tempered_ts" else None
    learner = Recommender.load(path, own)
    learner.save(tmp_path / "state.json")
    now = json.loads((tmp_path / "state.json").read_text())
    assert now["parameters"].pop("exploration", 1) == 1  # a later parameter, which changes nothing
    assert (json.loads(path.read_text()) | {"version": 4}).items() <= now.items()

    offers = []
    for _ in range(100):
        offers.append("".join(item[0] for item in learner.recommend()))
        learner.update([("sale", "skip"), ("dud", "select")])
    assert " ".join(offers) == json.loads((V1 / "next-offers.json").read_text())[path.stem]


def test_the_study_gives_its_tables_again_and_keeps_its_runs(tmp_path):
    folder = shutil.copytree(V1 / "study", tmp_path / "study")
    project = Project(folder, yaml.safe_load((folder / "config.yaml").read_text()))
    times = project.runs()
    project.run("tables", "claims", "report")

    assert len(times) == 6
    assert times.items() <= project.runs().items()
    for old in V1.glob("study/results/runs/*/*"):
        assert (folder / old.relative_to(V1 / "study")).read_bytes() == old.read_bytes()
    for old in V1.glob("study/results/tables/*"):
        read = pd.read_csv if old.suffix == ".csv" else pd.read_parquet
        before, now = read(old), read(project.results / "tables" / old.name)
        if old.stem in ("summary", "fits"):  # Their intervals were too narrow, and are corrected.
            assert set(before) <= set(now)
            before = before.filter(regex="(?<!low)(?<!high)$")
        pd.testing.assert_frame_equal(now[before.columns], before, rtol=1e-9, obj=old.name)


def test_no_run_of_the_second_release_is_redone(tmp_path):
    folder = shutil.copytree(STORED / "v2/study", tmp_path / "study")
    project = Project(folder, yaml.safe_load((folder / "config.yaml").read_text()))
    before = project.tables()
    assert project.run("tables") == []
    for name in (name for name in before if name.endswith(".csv")):
        then = pd.read_csv(STORED / "v2/study/results/tables" / name)
        pd.testing.assert_frame_equal(project.table(name)[then.columns], then, obj=name)
