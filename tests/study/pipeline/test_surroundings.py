"""Clocks, other users, environment variables, and numbers as people type them."""

import os
import subprocess
import time

import pytest
from project import SBORS_RUN, SNAKEMAKE, Project

from sbors.study.pipeline.stamps import Stamps


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def test_files_from_a_clock_that_was_ahead(project):
    (style := project.folder / "my.mplstyle").write_text("font.size: 8")
    project.config["figures"] = {"style": "my.mplstyle"}
    project.run("--shard", "1/1")
    for path in style, *project.results.glob("runs/*/*"):
        os.utime(path, (time.time() + 3600,) * 2)
    project.run("tables", "results/figures/e.png")
    assert len(project.table("summary.csv")) == 3


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can act as a second user")
def test_a_second_user_can_set_the_flags_in_a_folder_that_all_may_write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    stamps = Stamps(tmp_path.relative_to(tmp_path) / "stamps", str)
    stamps.set_flag("tables")
    with stamps.making("tables"):
        pass
    subprocess.run(["chmod", "-R", "a+rwX", "."], check=True)
    os.seteuid(65534)
    try:
        stamps.set_flag("tables")
    finally:
        os.seteuid(0)
    assert stamps.flag("tables").stat().st_mtime < time.time() - 1e6


def test_home_and_variables_in_paths(project):
    home = project.folder / "home"
    home.mkdir()
    (home / "items.csv").write_text("item,revenue,preference\nx,1,0.2\n")
    (project.folder / "$literal.csv").write_text("item,revenue,preference\nx,2,0.2\n")
    project.environment |= {"HOME": str(home), "DATA": str(home), "RUN": "first"}
    project.config["pathvars"] = {"results": "~/${RUN}"}
    for name, file in ("a", "$DATA/items.csv"), ("b", "$literal.csv"):
        project.config["scenarios"][name] = {"catalog": file, "p": 0.1, "c": 0.5}
    project.run("tables")
    assert (home / "first/tables/summary.csv").exists()

    del project.environment["RUN"]
    project.run("tables", fails=True)
    assert "pathvars.results: ~/${RUN}: the environment variable RUN is not set" in project.output


@pytest.mark.parametrize("program", [SBORS_RUN, SNAKEMAKE], ids=["sbors", "snakemake"])
def test_a_point_for_thousands_is_refused(project, program):
    project.program = program
    project.run("-n", "--config", "horizon=10.000", fails=True)
    assert "horizon: 10.000 may mean 10 or 10000" in project.output
    project.run("-n", "--config", "horizon=10000.0")


def test_a_comma_is_no_sweep(project):
    project.run("-n", "--config", "scenarios.a.c=5,10")
    assert "gives one value, not a list; to sweep it, add vary: {c: [5,10]}" in project.output
    project.config["experiments"]["e"]["vary"] = {"c": "2,4"}
    project.run("-n", fails=True)
    assert "experiments.e.vary: c: 2,4 is ambiguous; write [2,4]" in project.output


def test_the_figures_need_no_backend(project):
    project.fresh, project.program = True, SNAKEMAKE
    project.environment["MPLBACKEND"] = "widget"
    project.run("results/figures/fig1.png", "--cores", 1)
    assert (project.results / "figures/fig1.png").exists()
