"""Kills, Ctrl-C, a full disk and bad input, on the real DAG."""

import os
import signal

import pyarrow.parquet as pq
import pytest
from project import Project, small_config


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    config = small_config() | {"horizon": 100_000, "seeds": 8, "seeds_per_job": 1}
    project = Project(tmp_path_factory.mktemp("undisturbed"), config)
    project.run("tables")
    return project


def assert_all_files_are_whole(project, undisturbed):
    for path in project.results.glob("runs/*/seeds-*"):
        assert pq.read_table(path) == pq.read_table(
            undisturbed.folder / path.relative_to(project.folder)
        )
    for path in project.results.glob("tables/[!.]*"):
        assert path.read_bytes() == undisturbed.tables()[path.name]


def test_the_same_command_resumes_after_sigkill(tmp_path, undisturbed):
    project = Project(tmp_path, undisturbed.config)
    moments = (lambda: len(project.runs()) >= 5, lambda: list(project.results.glob("tables/*")))
    for moment in moments:
        with project.started("tables", "--cores", 2) as process:
            while not moment():
                assert process.poll() is None, project.output
            os.killpg(process.pid, signal.SIGKILL)
            assert process.wait() == -signal.SIGKILL
        assert_all_files_are_whole(project, undisturbed)
    assert project.run("tables", "--cores", 2) == []
    assert project.tables() == undisturbed.tables()


@pytest.mark.parametrize("limit", [9_000, 100_000], ids=["in a run", "in the tables"])
def test_out_of_disk(tmp_path, undisturbed, limit):
    project = Project(tmp_path, undisturbed.config)
    project.largest_file = limit  # That fails a write halfway, as a full disk does.
    project.run("tables", "--quiet", "rules", "progress", fails=True)
    assert ".parquet: File too large" in project.output
    assert_all_files_are_whole(project, undisturbed)
    assert not list(project.results.rglob("*.partial"))

    project.largest_file = None
    project.run("tables")
    assert project.tables() == undisturbed.tables()


def test_ctrl_c_stops_a_run_of_hours_and_a_second_workflow_may_only_look(tmp_path):
    project = Project(tmp_path, small_config() | {"horizon": 10**10, "seeds": 10})
    with project.started("tables", "--cores", 1) as process:
        project.wait_for(lambda: "Running " in project.output, process)
        project.wait_for(lambda: (project.results / "logs/simulate").exists(), process)
        project.wait_for(lambda: len(list(project.results.glob("runs/*"))) >= 1, process)
        before = project.files()
        for look in "-n", "--summary", "--dag", "--lint":
            project.run("tables", look, "--config", "seeds=4")
        assert project.files() == before
        project.run("tables", fails=True)
        assert "another workflow is running" in project.output
        os.killpg(process.pid, signal.SIGINT)
        assert process.wait(timeout=60) != 0
    assert project.runs() == {}


def test_a_bad_config_is_one_message_before_any_job(tmp_path):
    project = Project(tmp_path, small_config() | {"seeds": 10**6})
    project.run(fails=True)
    message = "sbors: config.yaml: experiments.e: brings the study to 2,000,000 runs or more"
    assert project.output.splitlines()[-1].startswith(message)
    assert not project.results.exists()
