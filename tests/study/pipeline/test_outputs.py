"""The real DAG, through to the figures, the notebook and the report."""

import csv
import json
import re
import shlex
import shutil

import numpy as np
import pandas as pd
import pytest
import yaml
from paths import ROOT
from project import SNAKEMAKE, Project, small_config
from scipy import special, stats

from sbors import Instance, simulate
from sbors.core.simulation.record import checkpoints
from sbors.study.claims import experiments, theory


def papers_config():
    return yaml.safe_load((ROOT / "config.yaml").read_text())


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    """The paper's whole study, with short runs."""
    config = papers_config() | {"horizon": 400, "seeds": 3}
    for name in "long", "gaps":
        config["experiments"][name]["horizon"] = 10_000
    project = Project(tmp_path_factory.mktemp("paper"), config)
    project.program = SNAKEMAKE
    project.run("--cores", 8)
    return project


def test_every_figure_is_there_and_a_second_call_has_nothing_to_do(paper):
    names = [
        f"fig{n}{part}"
        for n, parts in enumerate(["abcd", "abcd", "abc"], 1)
        for part in ["", *parts]
    ]
    for name in [*names, "algorithms", "heatmaps", *paper.config["experiments"]]:
        assert (paper.results / f"figures/{name}.pdf").read_bytes().startswith(b"%PDF")
        assert (paper.results / f"figures/{name}.png").read_bytes().startswith(b"\x89PNG")
    paper.run("--cores", 8)
    assert "Nothing to be done" in paper.output


def test_the_tables_agree_with_each_other(paper):
    regret = pd.read_parquet(paper.results / "tables/regret.parquet")
    keys = ["experiment", "scenario", "algorithm", "R", "alpha", "beta", "b", "variance"]
    assert list(regret)[:8] == keys
    assert not regret.duplicated([*keys, "seed", "t"]).any()
    assert (regret.R.notna() == regret.algorithm.str.startswith("sbors")).all()

    final, summary = paper.table("final.csv"), paper.table("summary.csv")
    at_horizon = regret.t == regret.groupby("experiment").t.transform("max")
    with (paper.results / "tables/final.csv").open(encoding="utf-8-sig") as file:
        written = [float(row["regret"]) for row in csv.DictReader(file)]
    assert written == regret[at_horizon].regret.tolist()
    values = final.groupby(keys, dropna=False, sort=False).regret
    factor = np.exp(stats.t.ppf(0.975, values.size() - 1) * values.sem() / values.mean()).fillna(1)
    expected = [values.mean(), values.mean() / factor, values.mean() * factor]
    np.testing.assert_allclose(summary[["mean", "low", "high"]].T, expected)
    assert len(paper.table("fits.csv")) == 3 * len(summary)

    ranking = paper.table("ranking.csv").query("experiment == 'beyond'")
    means = summary.query("experiment == 'beyond'").pivot(
        index="scenario", columns="algorithm", values="mean"
    )
    overall = ranking[ranking.scenario.isna()].set_index("algorithm").ratio
    assert overall.is_monotonic_increasing
    np.testing.assert_allclose(overall[means.columns], stats.gmean(means.div(means.ts, axis=0)))


def test_the_notebook_was_executed(paper):
    notebook = json.loads((paper.results / "notebooks/regret_vs_sqrt_t.ipynb").read_text())
    outputs = [out for cell in notebook["cells"] for out in cell.get("outputs", [])]
    assert sum("image/png" in out.get("data", {}) for out in outputs) == 3
    assert not any(out.get("name") == "stderr" for out in outputs)
    assert not re.search("(from|import) sbors", json.dumps(notebook))
    page = (paper.results / "notebooks/regret_vs_sqrt_t.html").read_text()
    assert page[: page.index("The longest runs")].count("with an error of") == 5
    assert "<pre>These fits agree with fits.csv." in page
    assert "are only in the section on all cells" in page
    fit = paper.table("fits.csv").query("experiment == 'gaps' and model == 'power'").iloc[0]
    assert f"{fit.exponent:#.3g} [{fit.exponent_low:#.3g}, {fit.exponent_high:#.3g}]" in page
    assert "<msqrt>" in page
    assert "\\sqrt" not in page


def test_the_notebooks_formulas():
    source = (ROOT / "workflow/notebooks/regret_vs_sqrt_t.py").read_text()
    names = {"np": np, "pd": pd, "special": special}
    for cell in source.split("# %%"):
        if re.search(r"^(MODELS =|def lower_bound)", cell, re.MULTILINE):
            exec("#" + cell, names)

    t = checkpoints(10**6)
    curves = {"sqrt": 3 * t**0.5 + 9, "log": 1 + np.log(t), "power": t**0.2}
    for model, curve in curves.items():
        ends = {x: names["curve"](pd.Series(curve, t), x, 10**5).iloc[-1] for x in curves}
        assert [x for x in ends if abs(ends[x] / curve[-1] - 1) < 1e-6] == [model]

    # One poor item: a view costs 0.05 × 0.99 − 0.45 × 0.01, and it would pay from u = 0.1 on.
    kl = 0.01 * np.log(0.01 / 0.1) + 0.99 * np.log(0.99 / 0.9)
    bound = names["lower_bound"](np.array([1, 0.45]), np.array([0.3, 0.01]), 0.1, 0.5)
    assert bound == pytest.approx(0.045 / kl)


def test_snakemakes_own_report(paper):
    paper.run("--report", "snakemake.html")
    assert "Thin lines are single runs" in (paper.folder / "snakemake.html").read_text()


def test_a_panel_needs_only_its_own_30_runs(tmp_path):
    project = Project(tmp_path, papers_config())
    project.program = SNAKEMAKE
    runs = project.run("--cores", 2, "results/figures/fig2b.pdf")
    assert [re.sub("-T.*/", " ", name) for name in runs] == [
        f"sbors-R{R}-alpha1-beta2-u0.1 seeds-0-9" for R in (1, 10, 100)
    ]


def test_the_extended_study_judges_the_claims_and_plots_against_n(tmp_path):
    config = papers_config() | {"seeds": 2}
    for name in "long", "gaps":
        del config["experiments"][name]
    config["experiments"]["beyond"]["algorithms"] = {"sbors": {"alpha": 0.3, "beta": 0}}
    config["scenarios"] |= {f"n{n}": config["scenarios"]["u0.1"] | {"items": n} for n in (3, 9)}
    config["experiments"] |= {
        "grid": config["experiments"]["grid"] | {"algorithms": ["ts", "sbors", "ucb", "ucbv"]},
        "size": {"scenarios": ["n3", "n9", "u0.1"], "algorithms": ["ts"]},
        **{
            name: {"scenarios": "u0.1", "algorithms": {"sbors": {name: values}}}
            for name, values in config["experiments"]["grid"]["algorithms"]["sbors"].items()
        },
    }
    (tmp_path / "extended.yaml").write_text(yaml.safe_dump(config))
    project = Project(tmp_path)
    project.run("extended", "-n")
    assert "results/extended/notebooks/regret_vs_sqrt_t.ipynb" in project.output
    project.run("results/extended/report.html")
    folder = project.results / "extended"
    claims = pd.read_csv(folder / "tables/claims.csv")
    assert claims.claim.tolist() == [claim.name for claim in experiments.CLAIMS + theory.CLAIMS]
    assert ((claims.low <= claims.value) & (claims.value <= claims.high)).all()
    page = (folder / "report.html").read_text()
    assert page.index("<img") < page.index("claims from Wang") < page.index('id="ranking"')
    assert "99th percentile" not in page
    assert page.count("few_seeds") == 1
    assert (
        page.index("claims about its experiments")
        < page.index("Figure 1:")
        < page.index("<details")
    )
    assert not re.search(r'(src|href)="(?!data:|#|notebooks/regret_vs_sqrt_t.html)', page)
    assert 'href="notebooks/regret_vs_sqrt_t.html"' in page
    assert "that a cap on the length can make the problem NP-hard fails" in page
    assert page.count("Do the correlated draws of SBORS lower its regret?") == 3
    assert (folder / "figures/size-by-N.png").exists()
    assert not (project.results / "tables").exists()


def test_a_users_config_replaces_the_papers_and_names_stay_text(tmp_path):
    names = "=1+1", "$x_", "<script>{a}*", "../../up"
    study = tmp_path / "my study"
    study.mkdir()
    (study / "items.csv").write_text("item;revenue;preference\n007;12,5;5%\n<b>;30;2%\nNA;4;20%\n")
    config = small_config() | {
        "seeds": 1,
        "scenarios": {
            name: {"catalog": "items.csv", "p": 0.01, "c": 5, "batch": 10} for name in names
        },
        "experiments": {name: {"scenarios": list(names), "algorithms": ["ts"]} for name in names},
    }
    (study / "c.yaml").write_text(yaml.safe_dump(config), encoding="utf-16")
    project = Project(tmp_path / "work", papers_config())
    assert len(project.run("--configfile", study / "c.yaml")) == 1

    final = project.table("final.csv")
    assert set(final.scenario) == {"'=1+1", *names[1:]}
    assert set(pd.read_parquet(project.results / "tables/regret.parquet").scenario) == set(names)
    library = simulate(Instance.from_csv(study / "items.csv", 0.01, 5), "ts", 300, batch=10)
    assert set(final.regret) == {library.regret.iloc[-1]}
    assert project.table("claims.csv").empty
    assert (
        len(list(tmp_path.rglob("*.png"))) == len(list(project.results.glob("figures/*.png"))) == 5
    )
    report = (project.results / "report.html").read_text()
    assert "<li>&lt;b&gt;</li><li>007</li><li>NA</li>" in report
    assert "claims from" not in report
    assert (
        "<script" not in report + (project.results / "notebooks/regret_vs_sqrt_t.html").read_text()
    )


def test_snakemakes_configfile_replaces_the_papers_too(tmp_path):
    (tmp_path / "mine.yaml").write_text(yaml.safe_dump(small_config() | {"horizon": 1}))
    project = Project(tmp_path, papers_config())
    project.program = SNAKEMAKE
    assert len(project.run("--cores", 2, "--configfile", "mine.yaml")) == 3


def test_the_newsletter_example_as_its_readme_says(tmp_path, command, monkeypatch):
    leftovers = shutil.ignore_patterns("results", ".snakemake", "catalog.csv", "config.yaml")
    folder = shutil.copytree(ROOT / "examples/newsletter", tmp_path / "n", ignore=leftovers)
    monkeypatch.chdir(folder)
    *others, run = map(
        shlex.split, (folder / "README.md").read_text().split("```")[1].splitlines()[1:]
    )
    statuses, outputs, _ = zip(*(command(*words[1:]) for words in others), strict=True)
    assert not any(statuses)
    project, output = (
        Project(folder, yaml.safe_load((folder / "config.yaml").read_text())),
        "".join(outputs),
    )
    assert run[:2] == ["sbors", "run"]
    project.run(*run[2:], "--config", "seeds=3", "horizon=2000")
    catalog = pd.read_csv(folder / "catalog.csv", index_col="item")
    assert catalog.loc["annual plan"].tolist() == pytest.approx(
        [60, 181 / 12_250, 139 / 12_069, 12_250, 181, 139]
    )
    assert re.search(r"same_p_for_items +rejected", output)
    assert "items shown: 4 of 8" in output
    assert (folder / "results/figures/comparison.png").stat().st_size > 10_000
