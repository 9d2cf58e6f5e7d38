"""Studies of other users, and of a user's own export, on the real workflow."""

import re
import shlex
import shutil

import pandas as pd
import plain
import pytest
import yaml
from paths import ROOT
from project import Project

from sbors import Instance


def test_robustness_draws_its_six_answers_and_is_not_in_the_default_target(tmp_path):
    project, study = Project(tmp_path), yaml.safe_load((ROOT / "robustness.yaml").read_text())
    study |= {"horizon": 200, "seeds": 2}
    for experiment in study["experiments"].values():
        experiment |= {"horizon": 200, "seeds": 2}
    (tmp_path / "robustness.yaml").write_text(yaml.safe_dump(study))
    project.run("--dry-run")
    assert "results/robustness" not in project.output
    project.run("robustness")
    folder = project.results / "robustness"
    names = {path.stem for path in folder.glob("figures/*.png")}
    assert names == {"adapt", "level", "misfit", "price", "personalising", "half-life"}
    assert (folder / "report.html").read_text().count("<figure>") == 6
    assert "What adapt found" in (folder / "report.html").read_text()
    summary = pd.read_csv(folder / "tables/summary.csv")
    assert set(summary.scenario_users.str.split(" + ", regex=False).explode()) == {
        "leave",
        "resume",
        "paper",
        "abandonment",
        "fatigue",
        "drift",
        "level",
        "segments",
        "features",
    }


def test_editing_ones_own_user_model_reruns_only_its_runs(tmp_path):
    project, file = Project(tmp_path), tmp_path / "wear.py"
    shutil.copy(ROOT / "examples/custom_users/wear.py", file)
    config = project.config
    config["user_models"] = ["wear.py"]
    config["scenarios"]["worn"] = config["scenarios"]["a"] | {"users": "wearing_out"}
    config["experiments"]["e"] = {"scenarios": ["a", "worn"], "algorithms": ["ts"]}
    assert len(project.run("tables")) == 2
    before = project.table("summary.csv")["mean"]

    file.write_text(file.read_text().replace("/ wear", "/ wear * 1000"))
    assert len(project.run("tables")) == 1
    assert (project.table("summary.csv")["mean"] != before).tolist() == [False, True]

    file.write_text(file.read_text().replace("state.views", "state.viewed"))
    assert project.run("tables", fails=True) == []
    assert "wear.py: the user model wearing_out does not compile: line 9" in project.output


def test_a_searched_optimum_is_flagged_in_the_tables_and_the_report(tmp_path):
    project = Project(tmp_path)
    project.config["scenarios"]["a"] |= {"fatigue": [1, 2]}
    experiment = project.config["experiments"]["e"]
    experiment |= {"vary": {"items": [5, 21]}, "algorithms": {"ts": {"half_life": [None, 50]}}}
    project.run("tables", "report")
    assert project.table("summary.csv").scenario_exact.tolist() == [True, True, False, False]
    assert "that a heuristic search found" in (project.results / "report.html").read_text()


def test_the_readmes_three_commands_turn_an_export_into_a_report(tmp_path, command):
    page = (ROOT / "README.md").read_text()
    (tmp_path / "export.csv").write_text(re.findall(r"```csv\n(.*?)```", page, re.DOTALL)[0])
    commands = re.findall(r"```sh\n(.*?)```", page, re.DOTALL)[1].splitlines()
    init, solve, run = (shlex.split(line, True)[1:] for line in commands)
    assert command(*init)[0] == 0
    assert command(*solve)[0] == 0
    status, out, _ = command(*solve, "--variation", "0")
    assert status == 0

    project = Project(tmp_path, yaml.safe_load((tmp_path / "config.yaml").read_text()))
    project.run("report", "tables", *run[1:], "--config", "horizon=2000", "seeds=3")
    keys = project.config["scenarios"]["catalog"]
    best = plain.brute_force(Instance.from_csv("catalog.csv", keys.get("p"), keys["c"]))
    low, high = map(float, re.search(r"for each user: \S+ \[(\S+), (\S+)\]", out).groups())
    assert low < best < high < 1.5 * low
    report = (project.results / "report.html").read_text()
    share = re.search(r"costs it ([\d.]+)% of the best possible payoff", report)[1]
    expected = 100 * project.table("summary.csv")["mean"].min() / 2000 / best
    assert float(share) == pytest.approx(expected, rel=0.05)
    assert all(
        words in report
        for words in (
            "What to send",
            "everything, by revenue",
            "With other costs",
            "The worth of one",
        )
    )
