"""What a follow-up paper needs of the real DAG: agents, instances, exponents and LaTeX."""

import re
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest
import yaml
from paths import ROOT
from project import Project

from sbors import Instance, expected_payoff, optimal_sequence, replay
from sbors.study.analysis.fits import exponent_in_items
from sbors.study.grid.study import load_study
from sbors.study.report.latex.text import as_text

AGENT = """\
import os
from sbors.policies import Number, agent

@agent(first=Number(1, whole=True, minimum=0, search=(1, 3)))
class steady:
    def __init__(self, revenue, c, max_length, rng, first):
        self.sequence = [first, 4]
        with open("processes.txt", "a") as file:
            print(os.getpid(), file=file)
    def recommend(self):
        return self.sequence
    def update(self, sequence, selects, abandoned_at):
        pass
"""


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def test_the_examples_from_the_literature_run(tmp_path):
    folder = shutil.copytree(
        ROOT / "examples/literature", tmp_path / "l", ignore=shutil.ignore_patterns("results")
    )
    project = Project(folder, yaml.safe_load((folder / "config.yaml").read_text()))
    project.run("tables", "results/figures/literature.png", "--config", "horizon=300", "seeds=2")
    assert project.table("summary.csv")["mean"].gt(0).tolist() == [True] * 5


def test_an_agent_is_checked_first_and_is_swept_tuned_and_run_on_several_cores(project):
    (project.folder / "steady.py").write_text(AGENT)
    project.config |= {
        "policies": "steady.py",
        "tuning": {"algorithms": "steady", "budget": 9, "seeds": 2},
    }
    experiment = project.config["experiments"]["e"]
    experiment["algorithms"] = {"ts": {}, "steady": {"first": [0, 4, 3]}}
    assert project.run("tables", fails=True) == []
    assert "steady.py, line 10: the agent steady recommended [4, 4]" in project.output

    (project.folder / "processes.txt").unlink()
    experiment |= {"horizon": 40_000, "algorithms": {"steady": {"first": [0, 1]}}}
    project.run("tables", "tune", "--cores", 2)
    assert len(set((project.folder / "processes.txt").read_text().split())) == 3
    instance = load_study([project.folder / "config.yaml"]).scenarios["a"].instance(0, 2)
    lost = expected_payoff(instance, optimal_sequence(instance)) - expected_payoff(instance, [1, 4])
    assert project.table("final.csv").regret.iloc[-1] == pytest.approx(40_000 * lost)
    assert "steady, first:" in (project.results / "tune/winners.yaml").read_text()


def test_the_instances_are_those_that_the_runs_met(project):
    base = project.config["scenarios"]["a"]
    project.config["scenarios"] |= {
        "s": base | {"segments": 2},
        "d": base | {"drift": 100},
        "f": base | {"features": 2},
    }
    project.config["experiments"]["e"] = {"scenarios": list("asdf"), "algorithms": "ts"}
    project.config["seed"] = 5
    assert project.run("instances") == []
    items = pd.read_parquet(project.results / "tables/instances.parquet")
    assert list(items)[:5] == ["scenario", "seed", "item", "revenue", "preference"]
    assert items.groupby("scenario").size().to_dict() == {"a": 15, "d": 45, "f": 15, "s": 30}

    def truth(rows, one):
        if one_features := getattr(one, "features", None):
            chance = lambda weights: 1 / (1 + np.exp(-np.stack(weights) @ one_features))  # noqa: E731
            return Instance(
                rows.revenue.tolist(), chance(rows.weights), chance(rows.p_weights), 0.5
            )
        rows = rows[rows.turn.isna() | (rows.turn == (one.t - 1) // 100)]
        rows = rows[rows.segment == one.segment] if hasattr(one, "segment") else rows
        return Instance(rows.revenue.tolist(), rows.preference.tolist(), rows.p.tolist(), 0.5)

    for name, rows in items[items.seed == 2].groupby("scenario"):
        rounds = replay(project.folder / "config.yaml", name, "ts", seed=2)
        truths = ((truth(rows, one), one.sequence) for one in rounds.itertuples())
        lost = (expected_payoff(x, optimal_sequence(x)) - expected_payoff(x, s) for x, s in truths)
        assert sum(lost) == pytest.approx(rounds.regret.iloc[-1])


def test_the_exponent_in_n_is_the_slope_and_its_interval_covers(project):
    project.config["experiments"]["e"]["vary"] = {"items": [3, 6, 20], "p": [0.1, 0.2]}
    project.run("tables")
    exponents, summary = project.table("exponents.csv"), project.table("summary.csv")
    assert len(exponents) == 6
    means = summary.query("algorithm == 'ts' and scenario_p == 0.2")["mean"]
    row = exponents.query("algorithm == 'ts' and scenario_p == 0.2").iloc[0]
    assert row.exponent == pytest.approx(np.polyfit(np.log([3, 6, 20]), np.log(means), 1)[0])
    assert (row.items_from, row.items_to) == (3, 20)

    entries = load_study([project.folder / "config.yaml"]).entries
    entries = [e for e in entries if e.algorithm == "ts" and "0.2" in e.scenario]
    rng, sizes = np.random.default_rng(0), np.array([[3], [6], [20]])
    samples = (
        sizes**0.8 * rng.lognormal(0, 0.4, (1000, 3, 20)) * rng.lognormal(0, 0.3, (1000, 1, 20))
    )
    fits = np.array([exponent_in_items(entries, sample) for sample in samples])
    assert 0.92 < np.mean((fits[:, 1] < 0.8) & (fits[:, 2] > 0.8)) < 0.98


def test_latex_compiles_and_users_text_stays_text(project, required):
    required("pdflatex")
    names = [r"[a]_b 5% & α", r"\input{x}$^~#", "*Größe é 中 <|>", "u0.5"]
    project.config["scenarios"] = dict.fromkeys(names, project.config["scenarios"]["a"])
    experiment = project.config["experiments"].pop("e") | {"scenarios": names}
    project.config["experiments"]["50% & up"] = experiment
    project.config["figures"] = {"names": {"ts": "T_S & Ω"}}
    project.run("latex", "tables")
    (path,) = project.results.glob("latex/50*.tex")
    page = r"\documentclass{article}\usepackage{booktabs}\begin{document}\input{%s}\end{document}"
    (path.parent / "page.tex").write_text(page % path.name)
    compile_page = ["pdflatex", "-halt-on-error", "-no-shell-escape", "page.tex"]
    log = subprocess.check_output(compile_page, cwd=path.parent, text=True, errors="replace")
    assert "Overfull" not in log
    text = subprocess.check_output(
        ["pdftotext", "-layout", "page.pdf", "-"], cwd=path.parent, text=True
    )
    for words in "50% & up", "5% & α", "input{x}$", "[U+4E2D]", "u ≤ 0.5", "S & Ω", "(R = 10)":
        assert words.replace(" ", "") in text.replace(" ", "").replace("\u2126", "Ω")
    row = project.table("summary.csv").iloc[-1]
    assert re.search(rf"{row['mean']:#.3g}\s*\[{row.low:#.3g}, {row.high:#.3g}\]†", text)
    assert text.index("[U+4E2D]") < text.index("u ≤ 0.5")

    names.reverse()
    project.run("latex")
    assert path.read_text().index("[U+4E2D]") > path.read_text().index(r"$\leq$")
    assert as_text("a\n\nb") == "a b"
