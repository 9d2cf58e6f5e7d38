"""The targets `freeze` and `verify`, on the real workflow."""

import csv
import json
import shutil

import pandas as pd
import pytest
import yaml
from paths import OLD_PROCESSOR, ROOT, STORED
from project import SNAKEMAKE, Project, small_config


def study_config():
    config = small_config() | {"seeds": 6}
    skewed = {"distribution": "lognormal", "median": 0.1, "sigma": 1}
    config["scenarios"]["=b"] = config["scenarios"]["a"] | {"preference": skewed, "fixed": True}
    config["experiments"]["e"]["scenarios"].append("=b")
    return config


@pytest.fixture(scope="module")
def frozen(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("frozen"), study_config())
    project.run("verify", "freeze")
    assert project.output.splitlines()[-2] == "Froze 6 cells in expected/."
    return project


@pytest.fixture
def project(frozen, tmp_path):
    """A frozen study, with its results."""
    return Project(shutil.copytree(frozen.folder, tmp_path / "study"), study_config())


def edit(path, column, change, row=0):
    rows = list(csv.DictReader(path.read_text().splitlines()))
    rows[row][column] = change(rows[row][column])
    with path.open("w") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)


def times(factor):
    return lambda text: repr(float(text) * factor)


def test_it_passes_from_nothing_with_other_jobs_and_another_style(project):
    shutil.rmtree(project.results)
    project.config |= {"seeds_per_job": 4, "figures": {"style": "ggplot", "names": {"ts": "T"}}}
    project.program = SNAKEMAKE
    assert len(project.run("verify", "--cores", 2)) == 12
    assert project.output.splitlines()[-1].startswith("Verified: expected/ matches, with 6 cells")


def test_it_passes_on_an_old_processor(project):
    shutil.rmtree(project.results)
    project.fresh, project.environment = True, project.environment | OLD_PROCESSOR
    assert len(project.run("verify")) == 6


def test_what_an_earlier_release_froze_still_verifies(tmp_path):
    folder = shutil.copytree(STORED / "v6/study", tmp_path / "study")
    Project(folder, yaml.safe_load((folder / "config.yaml").read_text())).run("verify")


def test_another_root_seed_fails_and_names_the_cells_and_the_key(project):
    project.run("verify", "--config", "seed=1", fails=True)
    assert "NOT VERIFIED: Compared with the 6 cells in expected/, the runs differ in 6" in (
        project.output
    )
    assert "e / a / sbors / R = 1 differs within the intervals: mean regret" in project.output
    assert "config: seed is 1, was 0\n  code: none\n  packages: none" in project.output


def test_a_changed_formula_fails_and_names_its_file(project):
    file = project.own_source() / "policies/sbors.py"
    file.write_text(file.read_text().replace("sqrt(alpha", "sqrt(50 * alpha"))
    project.run("verify", "--cores", 2, fails=True)
    assert "the runs differ in 4 cells" in project.output
    assert "e / a / ts" not in project.output
    assert "config: none\n  code: policies/sbors.py\n" in project.output


@pytest.mark.parametrize(
    ("c", "size"), [(0.5 + 1e-13, "3 by rounding"), (50, "3 beyond the intervals")]
)
def test_the_size_of_a_difference_is_told(project, c, size):
    project.config["scenarios"]["=b"]["c"] = c
    project.run("verify", fails=True)
    assert f"the runs differ in 3 cells ({size})" in project.output


def test_other_package_versions_are_named(project):
    path = project.folder / "expected/manifest.json"
    manifest = json.loads(path.read_text())
    manifest["origin"]["packages"]["numpy"] = "1.0"
    path.write_text(json.dumps(manifest))
    project.run("verify")
    project.run("verify", "--config", "seeds=5", fails=True)
    assert "seeds 5, expected 6" in project.output
    assert ", was 1.0\n" in project.output.partition("packages: numpy is ")[2]


@pytest.mark.parametrize(
    ("table", "column", "change", "said"),
    [
        ("summary", "mean", times(1 + 1e-11), "summary.csv, row 2 (e / =b / sbors) differs by rou"),
        ("summary", "mean", times(1.01), "differs within the intervals: mean "),
        ("ranking", "ratio", times(30), "differs beyond the intervals: ratio "),
        ("fits", "error", times(1.001), "differs with no interval to judge by: error "),
        ("items", "revenue", times(2), "items.csv, row 2"),
        ("runs", "high", times(2), "runs.csv, row 2"),
        ("runs", "digest", lambda text: text[::-1], "the runs differ in 1 cell"),
    ],
)
def test_one_changed_number_fails(project, table, column, change, said):
    edit(project.folder / f"expected/{table}.csv", column, change)
    project.run("verify", fails=True)
    assert said in project.output


def test_a_statistic_may_differ_after_its_twelfth_digit(project):
    edit(project.folder / "expected/summary.csv", "mean", times(1 + 5e-13))
    project.run("verify")


@pytest.mark.parametrize("table", ["runs", "summary"])
def test_a_deleted_row_fails(project, table):
    path = project.folder / f"expected/{table}.csv"
    path.write_text("".join(path.read_text().splitlines(keepends=True)[:-1]))
    project.run("verify", fails=True)
    assert f"{table}.csv: the number of rows is 5, but 6 were frozen" in project.output


def test_a_deleted_column_fails_and_a_spreadsheets_spelling_does_not(project):
    path = project.folder / "expected/summary.csv"
    table = pd.read_csv(path).replace({False: "FALSE", True: "TRUE"})
    table.to_csv(path, index=False, float_format="%.15g", encoding="utf-8-sig")
    project.run("verify")
    table.drop(columns="mean").to_csv(path, index=False)
    project.run("verify", fails=True)
    assert "summary.csv: lacks the column mean" in project.output


def test_a_table_that_was_edited_among_the_results_is_not_frozen(project):
    project.run("verify")
    edit(project.results / "tables/summary.csv", "mean", times(2))
    project.run("freeze", fails=True)
    (line,) = project.output.splitlines()
    assert "results/tables/summary.csv: was changed after sbors wrote it" in line


def test_a_new_cell_is_mentioned_though_it_changes_the_ranks(project):
    algorithms = project.config["experiments"]["e"]["algorithms"]
    algorithms["greedy"] = {}
    project.run("verify")
    assert "not checked: 2 new cells (e / =b / greedy; e / a / greedy)" in project.output

    edit(project.folder / "expected/ranking.csv", "rank", lambda _: "2")
    project.run("verify", fails=True)


def test_a_missing_cell_fails(project):
    del project.config["experiments"]["e"]["algorithms"]["ts"]
    project.run("verify", fails=True)
    assert "in expected/, the study lacks 2 cells.\n" in project.output
    assert "e / a / ts is missing" in project.output


def test_stored_runs_are_read_again_even_if_the_tables_are_current(project):
    project.run("verify")
    first, second, *_ = sorted(project.results.glob("runs/*/*.parquet"))
    shutil.copy2(first, second)
    project.run("verify", fails=True)
    assert f"{second.relative_to(project.folder)}: is damaged" in project.output


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("manifest.json", None, "manifest.json: does not exist; the target freeze"),
        ("manifest.json", "{", "manifest.json: is damaged"),
        ("manifest.json", '{"version": 99}', "manifest.json: was written by a newer sbors"),
        ("fits.csv", None, "fits.csv: "),
        ("fits.csv", "", "fits.csv: "),
        ("runs.csv", "experiment;scenario\n", "its separator must be a comma"),
    ],
)
def test_a_damaged_record_gets_one_line_before_any_job(project, name, content, said):
    shutil.rmtree(project.results)
    path = project.folder / "expected" / name
    path.unlink() if content is None else path.write_text(content)
    assert project.run("verify", fails=True) == []
    (line,) = project.output.splitlines()
    assert said in line


def test_freeze_overwrites_no_file_of_the_users(tmp_path):
    (tmp_path / "expected").mkdir()
    (tmp_path / "expected/summary.csv").write_text("mine")
    project = Project(tmp_path)
    project.run("freeze", fails=True)
    assert "its summary.csv may be a file of your own" in project.output
    assert [path.read_text() for path in tmp_path.glob("expected/*")] == ["mine"]


def test_freeze_says_what_it_replaces(project):
    project.run("freeze")
    assert "in expected/, replacing 6 cells frozen with the same config." in project.output
    project.run("freeze", "--config", "seed=1")
    assert "replacing 6 cells frozen with another config (seed is 1, was 0)." in project.output
    (project.folder / "expected/manifest.json").write_text("{")
    project.run("freeze")
    assert "Froze 6 cells in expected/, replacing an unreadable record." in project.output


def test_the_missing_config_of_a_frozen_slow_study_is_named(project):
    config = project.folder / "extended.yaml"
    config.write_text(yaml.safe_dump(small_config()))
    project.run("results/extended/tables/summary.csv", "freeze")
    config.unlink()
    project.run("verify", fails=True)
    assert "extended.yaml is missing, so the extended.yaml that sbors ships" in project.output


def test_of_a_slow_study_a_sample_is_recomputed_unless_its_runs_are_there(project):
    slow = small_config() | {"horizon": 200, "tuning": {"algorithms": "ts", "budget": 50}}
    for name in "extended", "tune":
        (project.folder / f"{name}.yaml").write_text(yaml.safe_dump(slow))
    project.run("results/extended/tables/summary.csv", "tune", "freeze")
    project.run("verify")
    assert "expected/extended/ matches, with 3 cells: the runs exactly" in project.output
    assert "expected/tune/ matches, with 2 cells: the runs exactly" in project.output

    shutil.rmtree(project.results)
    assert len(project.run("verify")) == 6
    assert "expected/extended/ matches in a sample of 2 runs from its 3 cells" in project.output
    assert "expected/tune/ matches in a sample of 1 run from its 2 cells" in project.output
    project.run("freeze")
    assert "expected/tune/ stays" in project.output

    edit(project.folder / "expected/extended/summary.csv", "sd", times(2))
    for row in range(3):
        edit(project.folder / "expected/extended/runs.csv", "first_digest", str.upper, row)
    slow["tuning"]["budget"] = 60
    (project.folder / "tune.yaml").write_text(yaml.safe_dump(slow))
    project.run("verify", fails=True)
    assert project.output.count("its first run differs") == 2
    assert "summary.csv changed after the freeze" in project.output
    assert "ts / tuned differs with no interval to judge by: its scenario, root" in project.output


def test_the_shipped_record_is_small():
    files = [path for path in (ROOT / "expected").iterdir() if path.is_file()]
    assert 0 < sum(path.stat().st_size for path in files) < 1e6
