"""The workflow explains itself, in its rule files, in `--list` and in a dry run."""

import re

import pytest
from paths import ROOT
from project import SBORS_RUN, SNAKEMAKE, Project

RULE_FILES = [ROOT / "Snakefile", *sorted(ROOT.glob("workflow/rules/*.smk"))]


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def test_every_rule_file_opens_with_a_docstring():
    """The editors' mode line must come first: snakefmt 2.1 fails on a docstring in line 1."""
    opening = '# -*- mode: snakemake -*-\n"""'
    assert [path.name for path in RULE_FILES if not path.read_text().startswith(opening)] == []


def test_list_explains_every_rule_in_one_line(project):
    source = "\n".join(path.read_text() for path in RULE_FILES)
    rules = re.findall(r"^rule (\w+):", source, re.MULTILINE)
    project.run("--list")
    explained = re.findall(r"^(\w+) \(\w.+\.\)$", project.output, re.MULTILINE)
    assert "simulate" in explained
    assert explained == sorted(rules)


@pytest.mark.parametrize("program", [SBORS_RUN, SNAKEMAKE], ids=["sbors", "snakemake"])
def test_a_dry_run_describes_each_simulation_job(project, program):
    project.program = program
    project.config["seeds_per_job"] = 2
    project.config["scenarios"] = {"{a} 5%": project.config["scenarios"]["a"]}
    algorithms = {"greedy": {}, "{rule} <results> {": {"algorithm": "sbors", "R": 3, "alpha": 0.5}}
    project.config["experiments"]["e"] = {"scenarios": ["{a} 5%"], "algorithms": algorithms}
    assert project.run("tables", "-n") == []

    jobs = re.findall(r"Simulating (.*)\n +output: results/runs/.*\.parquet", project.output)
    settings = "greedy", 'sbors(R=3, alpha=0.5, beta=2), labelled "{rule} <results> {",'
    assert sorted(jobs) == [
        f'seeds {seeds} of {setting} on the scenario "{{a}} 5%", horizon 300'
        for seeds in ("0 to 1", "2 to 2")
        for setting in settings
    ]


def test_a_new_description_recomputes_no_run_under_snakemakes_default_triggers(project):
    project.program = SNAKEMAKE
    arguments = "tables", "--cores", 1, "--workflow-profile", "none", "--force-use-threads"
    assert len(project.run(*arguments)) == 3
    project.config["scenarios"] = {"renamed": project.config["scenarios"]["a"]}
    project.config["experiments"]["e"]["scenarios"] = ["renamed"]
    assert project.run(*arguments) == []
    assert set(project.table("summary.csv").scenario) == {"renamed"}
