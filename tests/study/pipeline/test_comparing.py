"""From labelled settings to a paper, as docs/comparing.md describes it."""

import re
import subprocess

import pandas as pd
import pytest
import yaml
from paths import ROOT
from project import Project, small_config

from sbors import replay
from sbors.study.analysis.intervals import number

PAGE = (ROOT / "docs/comparing.md").read_text()
LABELS = ["ts", "TS (tuned)", "SBORS (paper)"]


def block(language):
    return re.search(f"```{language}\n(.*?)```", PAGE, re.DOTALL)[1]


def pdflatex(project, document):
    """Return the document's text, or None with LaTeX's log if it does not compile."""
    (project.folder / "page.tex").write_text(document)
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "page.tex"]
    options = {"cwd": project.folder, "capture_output": True, "text": True, "errors": "replace"}
    done = subprocess.run(command, **options)
    if done.returncode:
        return None, done.stdout
    return subprocess.run(["pdftotext", "-layout", "page.pdf", "-"], **options).stdout, done.stdout


def article(body):
    opening = r"\documentclass{article}\usepackage{booktabs}\input{results/latex/numbers.tex}"
    return rf"{opening}\begin{{document}}{body}\end{{document}}"


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    config = yaml.safe_load(block("yaml")) | {"horizon": 2000, "seeds": 20}
    config["figures"]["formats"] = ["pdf", "svg"]
    config["tuning"] = {"algorithms": ["greedy"], "budget": 60, "seeds": 10}
    config["scenarios"]["ϴ µ ą ı_5%"] = config["scenarios"]["u0.1"] | {"items": 3}
    twins = {"one": {"algorithm": "ts"}, "two": {"algorithm": "ts"}, "ucb": {}}
    config["experiments"]["numbers"] = {"scenarios": ["ϴ µ ą ı_5%"], "algorithms": twins}
    config["experiments"]["money"] = {"scenarios": "u0.1", "algorithms": twins, "measure": "payoff"}
    config["scenarios"]["flat"] = config["scenarios"]["u0.1"] | {"revenue": [1, 1], "p": 0}
    config["experiments"]["flat"] = {"scenarios": "flat", "algorithms": {"ts": {}, "gittins": {}}}
    project = Project(tmp_path_factory.mktemp("comparing"), config)
    project.run("all", "tune")
    return project


def of_race(project, name):
    return project.table(name).query("experiment == 'race'")


def test_labels_appear_everywhere_in_the_configs_order(project):
    for name in "summary.csv", "final.csv", "fits.csv", "timings.csv":
        assert list(of_race(project, name).label.unique()) == LABELS, name
    assert set(of_race(project, "ranking.csv").reference) == {"TS (tuned)"}
    assert set(LABELS) < set(pd.read_parquet(project.results / "tables/regret.parquet").label)
    for name in "figures/race.svg", "latex/race.tex":
        found = re.findall(r"[>{](ts|TS \(tuned\)|SBORS \(paper\))[<}]", read(project, name))
        assert found[:3] == LABELS, name
    assert "SBORS (paper) on u ≤ 0.5" in read(project, "notebooks/regret_vs_sqrt_t.html")
    replayed = replay(project.folder / "config.yaml", "u0.5", "TS (tuned)", seed=19)
    final = of_race(project, "final.csv").query("label == 'TS (tuned)'").regret.iloc[-1]
    assert replayed.regret.iloc[-1] == pytest.approx(final, rel=1e-14)


def read(project, name):
    return (project.results / name).read_text()


def test_pairs_agree_with_the_ranking(project):
    pairs, ranking = of_race(project, "pairs.csv"), of_race(project, "ranking.csv")
    assert len(pairs) == 3 * 3
    both = pairs[pairs.other == "TS (tuned)"].merge(ranking, on=["scenario", "label"])
    assert len(both) == 6
    pd.testing.assert_series_equal(both.ratio_low_x, both.ratio_low_y, check_names=False)
    assert pairs.p_adjusted.min() == pytest.approx(9 * pairs.p_value.min())


def test_only_a_significant_lead_is_called_the_best_and_ties_are_bold(project):
    report = read(project, "report.html")
    assert "one has the lowest mean regret, but is not shown to be better than two" in report
    assert "TS (tuned) is the best, with significantly less regret" in report
    (path,) = project.results.glob("latex/tabular/numbers-*.tex")
    bold = {row[13:16]: "textbf" in row for row in path.read_text().splitlines() if "&" in row}
    assert (bold["one"], bold["two"], bold["ucb"]) == (True, True, False)
    assert "caption" not in path.read_text()


def test_each_file_says_which_measure_it_holds(project):
    assert "mean payoff" in read(project, "latex/tabular/money.tex")
    assert "ratio" not in read(project, "latex/money.tex")
    assert set(project.table("ranking.csv").measure) == {"regret"}


def test_rounding_error_is_no_regret(project):
    regrets = project.table("summary.csv").query("experiment == 'flat'")["mean"]
    assert ((regrets == 0) | (regrets > 1e-6)).all()
    assert (regrets == 0).any()


def test_every_run_is_timed(project):
    timings = project.table("timings.csv")
    assert (timings.runs == 20).all()
    assert (timings.seconds_per_round > 0).all()


def test_the_manuals_document_quotes_the_tables_numbers(project, required):
    required("pdflatex")
    text, log = pdflatex(project, block("latex"))
    assert "Overfull" not in log
    row = of_race(project, "summary.csv").iloc[1]
    ratio = of_race(project, "ranking.csv").query("label == 'ts'").ratio.iloc[0]
    text = " ".join(text.split())
    assert f"regret of {number(row['mean'])} [{number(row.low)}, {number(row.high)}]." in text
    assert f"has {number(ratio)} times" in text


def test_odd_names_print_and_are_keys_and_an_unknown_key_is_an_error(project, required):
    required("pdflatex")
    (path,) = project.results.glob("latex/numbers-*.tex")
    quoted = r"Quoted \sborsnumber{numbers}{ϴ µ ą ı\_5\%}{ucb}{mean}."
    text, log = pdflatex(project, article(rf"{quoted}\input{{{path}}}"))
    mean = project.table("summary.csv").query("experiment == 'numbers'")["mean"].iloc[-1]
    assert f"Quoted {number(mean)}." in text, log
    assert re.search("Θ *[µμ] *a.* *ı", text)
    assert "U+" not in text

    text, log = pdflatex(project, article(r"\sborsnumber{race}{u0.1}{TS}{mean}"))
    assert text is None
    assert "There is no number {race}{u0.1}{TS}{mean}" in log


def test_the_contests_table_and_its_winners_next_to_the_defaults(project, required, tmp_path):
    contest = pd.read_csv(project.results / "tune/contest.csv")
    tuned = contest[contest.scenario.isna() & (contest.setting == "tuned")].iloc[0]
    config = small_config()
    winners = yaml.safe_load(read(project, "tune/winners.yaml"))["algorithms"]
    config["experiments"]["e"]["algorithms"] = winners | {"ts": {}}
    pasted = Project(tmp_path, config)
    pasted.run("tables")
    assert pasted.table("summary.csv").label.tolist() == ["ts (tuned)", "ts"]
    assert set(pasted.table("ranking.csv").reference) == {"ts"}

    required("pdflatex")
    text, log = pdflatex(project, article(r"\input{results/tune/contest.tex}"))
    assert "Overfull" not in log
    assert re.search(rf"ts +1 +{number(tuned.ratio)}", text)


def test_a_script_gets_the_experiments_in_the_configs_order(tmp_path):
    script = "def draw(means, panels):\n    print(*means.label.unique())\n"
    (tmp_path / "order.py").write_text(script + "    panels()[''].plot([1])\n")
    config = small_config() | {"figures": {"scripts": "order.py"}}
    config["experiments"] = {
        "race": {"scenarios": "a", "algorithms": ["ucb", "ts"]},
        "ablation": {"scenarios": "a", "algorithms": ["greedy"]},
    }
    project = Project(tmp_path, config)
    project.run("results/figures/order.png")
    assert "ucb ts greedy\n" in project.output


def test_a_drift_that_never_comes_gets_a_note(tmp_path):
    project = Project(tmp_path)
    project.config["scenarios"]["a"]["drift"] = 25_000
    project.run("-n")
    assert "note: experiments.e: a has drift: 25,000, but its runs end after 300" in project.output


def test_tables_and_a_contest_that_no_longer_fit_the_config_get_a_note(tmp_path):
    project = Project(tmp_path, small_config() | {"tuning": {"algorithms": "ts", "budget": 50}})
    project.run("tables", "tune", "latex")
    assert "outdated" not in project.output
    project.config["horizon"] = 200
    project.run("latex")
    assert "note: the tables in results/tables/ are outdated" in project.output
    assert "are outdated: contest" in project.output
