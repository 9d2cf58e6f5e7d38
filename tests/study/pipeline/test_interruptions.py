"""Kills, Ctrl-C, a full disk and bad input, on the real DAG."""

import os
import random
import signal
import time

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
    for path in project.results.glob("tables/[!.t]*"):  # not timings.csv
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


def test_ten_kills_lose_at_most_one_seed_each_and_end_with_the_same_tables(tmp_path):
    """Each seed is a job of its own, as long ones are by default."""
    config = small_config() | {"horizon": 40_000, "seeds": 12, "seeds_per_job": 1}
    config["policies"] = "noting.py"
    config["experiments"]["e"]["algorithms"] = ["noting"]
    clean, killed = Project(tmp_path / "clean", config), Project(tmp_path / "killed", config)
    for project in clean, killed:
        (project.folder / "noting.py").write_text(NOTING)
    assert len(clean.run("tables", "--cores", 1)) == 12

    def starts():
        path = killed.folder / "starts"
        return len(path.read_text()) if path.exists() else 0

    rng = random.Random(0)
    for _ in range(10):
        before = starts()
        with killed.started("tables", "--cores", 1) as process:
            while starts() == before and process.poll() is None:
                time.sleep(0.01)
            time.sleep(0.6 * rng.random())  # Leaving the block kills it.
    killed.run("tables", "--cores", 1)
    assert 12 < starts() <= 12 + 10
    assert killed.tables() == clean.tables()


NOTING = """
from sbors.policies import agent

@agent
class noting:
    def __init__(self, revenue, c, max_length, rng):
        self.rng, self.users = rng, 0

    def recommend(self):
        self.users += 1
        if self.users == 100:  # The trial before the jobs has fewer.
            with open("starts", "a") as file:
                file.write(".")
        return [int(5 * self.rng.random())]

    def update(self, *outcome):
        pass
"""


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
    message = "sbors: config.yaml: experiments.e: brings the study to 3,000,000 runs or more"
    assert project.output.splitlines()[-1].startswith(message)
    assert not project.results.exists()
