"""What is computed again, and what is not. All on the real DAG."""

import json
import shutil
import sys

import pytest
import snakemake
from paths import ROOT
from project import Project, small_config

from sbors.study.config.keys import check_config
from sbors.study.pipeline import provenance


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def algorithms(project):
    return project.config["experiments"]["e"]["algorithms"]


def reversed_keys(value):
    if isinstance(value, dict):
        return {key: reversed_keys(value[key]) for key in reversed(value)}
    return value


def test_tables_are_bit_identical_however_the_study_is_run(tmp_path):
    one, other = (
        Project(tmp_path / "one"),
        Project(tmp_path / "other", reversed_keys(small_config())),
    )
    other.config["seeds_per_job"] = 1
    algorithms(other)["sbors"]["R"] = [10.0, 1, 10]
    assert len(one.run("tables", "--cores", 1)) == 3
    assert len(other.run("tables", "--cores", 4)) == 9
    assert one.tables() == other.tables()

    other.config = small_config()
    assert other.run("tables") == []
    assert "Nothing to be done" in other.output


def test_only_what_is_new_is_computed_and_what_is_removed_leaves(project, tmp_path):
    project.run("tables")
    first = project.tables()
    algorithms(project)["sbors"]["R"].append(100)
    assert [name[:10] for name in project.run("tables")] == ["sbors-R100"]

    project.config["seeds"] = 5
    assert [name[-9:] for name in project.run("tables")] == ["seeds-3-4"] * 4
    at_once = Project(tmp_path / "at once", project.config)
    at_once.run("tables")
    assert project.tables() == at_once.tables()

    project.config = small_config()
    project.forget()
    assert project.run("tables") == []
    assert project.tables() == first


def test_a_changed_parameter_or_catalogue_is_noticed_without_snakemakes_records(project):
    catalog, figure = project.folder / "items.csv", project.results / "figures/e.png"
    catalog.write_text("item,revenue,preference\nx,1,0.2\ny,2,0.1\n")
    project.config["scenarios"]["shop"] = {"catalog": "items.csv", "p": 0.1, "c": 0.5}
    project.config["experiments"]["e"]["scenarios"].append("shop")
    project.run("tables", "results/figures/e.png")
    before, picture = project.table("summary.csv"), figure.read_bytes()

    catalog.write_text("item,revenue,preference\nx,1,0.3\ny,2,0.1\n")
    project.forget()
    assert ["-catalog-" in name for name in project.run("results/figures/e.png")] == [True] * 3
    assert figure.read_bytes() != picture

    project.config["scenarios"]["a"]["p"] = 0.2
    project.forget()
    assert ["-u0.5-" in name for name in project.run("tables")] == [True] * 3
    changed = project.table("summary.csv")["mean"] != before["mean"]
    assert set(before.scenario[changed]) == {"a", "shop"}


def test_edited_source_reruns_what_it_affects_and_never_from_an_old_cache(project):
    project.config["experiments"]["e"]["algorithms"] = ["greedy", "ucb"]
    targets = "tables", "results/figures/e.png", "--cores", 1
    project.run(*targets)
    source, figure = project.own_source(), project.results / "figures/e.png"

    def edit(file, old, new):
        text = (source / file).read_text()
        assert old in text
        (source / file).write_text(text.replace(old, new))
        project.forget()
        return project.run(*targets), project.table("summary.csv")["mean"]

    picture, means = figure.read_bytes(), project.table("summary.csv")["mean"]
    assert edit("study/plots/theme.py", "#CC79A7", "#FF0000")[0] == []
    assert figure.read_bytes() != picture

    table = project.results / "latex/e.tex"
    project.run("latex", "--cores", 1)
    assert "Edited" not in table.read_text()
    edit(
        "study/plots/spec.py",
        "def sentences(",
        "sentences = lambda *_: 'Edited'\ndef _(",
    )
    assert project.run("latex", "--cores", 1) == []
    assert "Edited" in table.read_text()

    picture = figure.stat().st_mtime_ns
    for path in [*source.rglob("*.py"), *source.parents[1].rglob("*.smk")]:
        path.write_text("# A remark.\n" + path.read_text().replace('."""', ', as before."""'))
    assert project.run(*targets) == []
    assert figure.stat().st_mtime_ns == picture

    rerun, after_policy = edit("policies/ucb.py", "sqrt(2 * ", "sqrt(0.001 * ")
    assert [name[:4] for name in rerun] == ["ucb-"]
    assert list(after_policy != means) == [False, True]

    # A function that the loop inlines from another file: Numba's own cache would miss this.
    rerun, after_model = edit("core/model/payoff.py", "r * u - c * p", "r * u - 3 * c * p")
    assert len(rerun) == 2
    assert (after_model != after_policy).all()


def test_a_change_of_style_or_names_reaches_the_figure_and_the_latex_table(project):
    figure, table = project.results / "figures/e.png", project.results / "latex/e.tex"
    project.run("latex", "results/figures/e.png")
    picture = figure.read_bytes()

    project.config["figures"] = {"panel_width": "12 cm"}
    assert project.run("results/figures/e.png") == []
    assert figure.read_bytes() != picture

    project.config["figures"]["names"] = {"ts": "Thompson"}
    assert project.run("latex") == []
    assert "Thompson" in table.read_text()


def test_purge_removes_the_latex_table_of_a_removed_experiment_and_no_other(project):
    project.config["experiments"]["other"] = {"scenarios": ["a"], "algorithms": ["ts"]}
    project.run("latex")
    del project.config["experiments"]["other"]
    project.run("purge")
    assert sorted(x.name for x in project.results.rglob("*.tex")) == [
        "e.tex",
        "e.tex",
        "numbers.tex",
    ]


def test_editing_ones_own_policy_reruns_only_its_runs(project):
    file = project.folder / "tempered.py"
    shutil.copy(ROOT / "examples/custom_policy/tempered.py", file)
    project.config["policies"] = ["tempered.py"]
    algorithms(project)["tempered_ts"] = {"sharpness": [1, 3]}
    project.run("tables")
    assert project.table("summary.csv").sharpness.dropna().tolist() == [1, 3]

    file.write_text(file.read_text().replace("Fill u", "It fills u") + "# A remark.\n")
    assert project.run("tables") == []

    file.write_text(file.read_text().replace("sharpness * state.stays", "9 * state.stays"))
    assert [name[:11] for name in project.run("tables")] == ["tempered_ts"] * 2

    file.write_text(file.read_text().replace("state.stays", "state.stayed"))
    project.config["seeds"] = 4
    assert project.run("tables", fails=True) == []
    assert "tempered.py: the policy tempered_ts does not compile: line 11" in project.output


def test_a_policy_that_fails_late_gets_one_message_too(project):
    source = (ROOT / "examples/custom_policy/tempered.py").read_text()
    (project.folder / "late.py").write_text(source.replace("len(u)", "len(u) + (state.t > 99)"))
    project.config["policies"] = ["late.py"]
    algorithms(project)["tempered_ts"] = {}
    project.run("tables", fails=True)
    assert "sbors: late.py: the policy tempered_ts raised IndexError" in project.output


def test_provenance_has_the_version_that_ran_where_two_are_installed(tmp_path, monkeypatch):
    for folder, name, version in [
        ("first", "twice", "2"),
        ("second", "twice", "1"),
        ("first", "snakemake", "0.1"),  # left behind, without its code
        ("second", "snakemake", "0.2"),
    ]:
        about = tmp_path / folder / f"{name}-{version}.dist-info"
        about.mkdir(parents=True)
        (about / "METADATA").write_text(f"Name: {name}\nVersion: {version}\n")
    monkeypatch.setattr(sys, "path", [str(tmp_path / "first"), *sys.path, str(tmp_path / "second")])
    provenance.record(tmp_path, {})
    packages = json.loads(next(tmp_path.glob("provenance/*")).read_text())["packages"]
    assert (packages["twice"], packages["snakemake"]) == ("2", snakemake.__version__)


def test_each_run_records_its_provenance(project):
    project.run("tables", "--config", "horizon=1e2")
    (path,) = project.results.glob("provenance/*.json")
    record = json.loads(path.read_text())
    config = record["config"]["main"]
    assert check_config(config).horizon == 100
    assert config["experiments"]["e"]["algorithms"]["sbors"] == {
        "R": [1, 10],
        "alpha": [1],
        "beta": [2],
        "patience": ["common"],
        "half_life": [None],
        "sharing": ["all"],
        "adapt": [False],
    }
    assert {"numba", "snakemake", "sbors"} <= set(record["packages"])
    if (ROOT / ".git").exists():
        assert len(record["git"]["sbors"]["commit"]) == 40
