"""The target `tune`, on a user's own catalogue and policy."""

import shutil

import numpy as np
import pandas as pd
import plain
import pytest
import yaml
from paths import ROOT
from project import Project, small_config

from sbors import Instance, simulate
from sbors.policies import Number
from sbors.study.grid.cell import Cell
from sbors.study.grid.study import load_study
from sbors.study.tuning.plan import TuningPlan
from sbors.study.tuning.search import candidates, search


def test_the_contest_on_ones_own_catalogue(tmp_path):
    (tmp_path / "items.csv").write_text("item,revenue,preference\nx,1,0.2\ny,2,0.1\nz,3,0.001\n")
    shutil.copy(ROOT / "examples/custom_policy/tempered.py", tmp_path)
    project = Project(tmp_path, small_config() | {"policies": "tempered.py"})
    project.config["scenarios"]["$x_"] = {"catalog": "items.csv", "p": 0.1, "c": 0.5}
    algorithms = {"greedy": {}, "tempered_ts": {}, "ucb": {"exploration": [0.1, 0.2]}}
    project.config["tuning"] = {"algorithms": algorithms, "budget": 200, "seeds": 20}
    project.run("tune")

    folder = project.results / "tune"
    contest = pd.read_csv(folder / "contest.csv")
    overall = contest[contest.scenario.isna()]
    assert overall.ratio.is_monotonic_increasing
    assert overall.groupby("algorithm").size().to_dict() == {
        "greedy": 1,
        "tempered_ts": 2,
        "ts": 2,
        "ucb": 2,
    }
    winner = yaml.safe_load((folder / "winners.yaml").read_text())["algorithms"]["ucb (tuned)"]
    assert winner.pop("algorithm") == "ucb"
    assert 0.1 <= winner["exploration"] <= 0.2
    instance = Instance.from_csv(tmp_path / "items.csv", 0.1, 0.5)
    ours, theirs = (
        simulate(instance, name, 300, 20, **setting).query("t == 300").regret
        for name, setting in [("ucb", winner), ("ts", {})]
    )
    row = contest.query("scenario == '$x_' and algorithm == 'ucb' and setting == 'tuned'").iloc[0]
    expected = ours.mean() / theirs.mean(), ours.max() / theirs.max()
    assert (row.ratio, row.tail_ratio) == pytest.approx(expected)
    assert row.lost_share == pytest.approx(ours.mean() / 300 / plain.brute_force(instance))
    assert (folder / "contest.png").stat().st_size > 10_000

    before = {path: path.stat().st_mtime_ns for path in folder.glob("runs/*")}
    project.config["tuning"]["algorithms"]["ucb"]["exploration"] = [0.3, 0.4]
    project.run("tune")
    after = {path: path.stat().st_mtime_ns for path in folder.glob("runs/*")}
    assert before.items() <= after.items()
    assert sorted(path.name[:10] for path in after.keys() - before) == [
        *["heat-ucb-t"] * 2,
        "search-ucb",
    ]
    project.run("clean")
    assert "No longer in the config: 3 files" in project.output


def test_a_file_beside_the_config_is_tuned_on_unless_the_config_says_what_to_tune(tmp_path):
    shutil.copy(ROOT / "tune.yaml", tmp_path)
    project = Project(tmp_path)
    project.run("tune", "-n", "--config", "tuning.algorithms=greedy")
    assert project.output.count("Playing the contest's") == 17 * 3
    project.config["tuning"] = {"algorithms": "greedy"}
    project.run("tune", "-n")
    assert project.output.count("Playing the contest's") == 3


def plan_of(tuning):
    return TuningPlan(load_study([], small_config() | {"tuning": tuning}))


def test_all_get_one_budget_on_instances_that_the_contest_never_meets(monkeypatch):
    plan, played = plan_of({"budget": 3000}), {}

    def run(cell, seed):
        """A bowl around 0.5, for the first parameter."""
        played.setdefault(cell.policy.name, []).append(cell.root_seed)
        return np.array([[1 + np.log(next(iter(cell.parameters.values())) / 0.5) ** 2]])

    monkeypatch.setattr(Cell, "run", run)
    tuned = [name for name, one in plan.contestants.items() if one.ranges]
    winners = {name: search(plan, name)[0].parameters for name in tuned}
    assert set(plain.COUNTING) - set(tuned) == {"greedy", "pooled_ucb"}
    assert all(2950 <= len(roots) <= 3000 and set(roots) == {2**53} for roots in played.values())
    assert winners["ts"]["exploration"] == pytest.approx(0.5, rel=0.03)


def test_the_recommended_defaults_are_among_the_searchs_candidates():
    one = plan_of({}).contestants["random_ucb"]
    assert len(one.ranges) <= 5
    assert one.policy.resolve({}) in candidates(one)


def test_a_parameter_is_searched_around_its_default_and_within_its_limits():
    assert Number(2).search == (0.2, 20)
    assert Number(-1, minimum=-3).search == (-3, -0.1)
    assert Number(2, above=1, maximum=5).search == (1.5, 5)
    whole = Number(3, minimum=1, whole=True)
    assert [whole.at(share, whole.search) for share in (0, 0.5, 1)] == [1, 5, 30]


@pytest.mark.parametrize(
    ("tuning", "message"),
    [
        ({"scenarios": "b"}, "tuning.scenarios: unknown scenario 'b'"),
        ({"algorithms": "tss"}, "tuning.algorithms: unknown algorithm 'tss'"),
        ({"algorithms": {"ts": {"R": [1, 2]}}}, "tuning.algorithms.ts: unknown ts parameter"),
        ({"algorithms": {"sbors": {"R": [0, 2]}}}, "sbors: R: an end of the range"),
        ({"algorithms": {"sbors": {"R": [1, 2, 3]}}}, r"must be \[lowest, highest\]"),
        ({"budget": 10**6}, "the limit is 1,000,000"),
    ],
)
def test_mistakes(tuning, message):
    with pytest.raises(ValueError, match=message):
        plan_of(tuning)
