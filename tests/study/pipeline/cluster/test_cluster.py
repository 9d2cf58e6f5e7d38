"""Both cluster profiles on a real Slurm: `make test-cluster`."""

import os
import re
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from paths import ROOT
from project import Project, small_config
from slurm import NODES, local_slurm

pytestmark = pytest.mark.cluster


@pytest.fixture(scope="module")
def slurm():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)  # munged wants its socket within everybody's reach
        with local_slurm(Path(folder)) as cluster:
            yield cluster


@pytest.fixture(scope="module")
def local(tmp_path_factory):
    config = small_config() | {"seeds_per_job": 1}
    config["experiments"]["long"] = {"scenarios": "a", "algorithms": "ts"}
    config["experiments"]["long"] |= {"seeds": 1, "horizon": 6e7}
    project = Project(tmp_path_factory.mktemp("local"), config)
    project.run("tables", "claims", "instances")
    return project


# The profiles ask as seldom as suits a real site.
PROFILES = {
    "slurm": ["--slurm-init-seconds-before-status-checks", 1],
    "cluster-generic": [],
}


def on_slurm(slurm, folder, config, profile):
    project = Project(folder, config)
    project.environment |= slurm.environment
    project.fresh = True
    quick = "--latency-wait", 2, "--seconds-between-status-checks", 1
    return project, ["--profile", profile, *quick, *PROFILES[profile]]


def submitted(slurm, states="all"):
    return set(slurm.ask("squeue", "-h", f"--states={states}", "-o", "%i"))


@pytest.mark.parametrize("profile", PROFILES)
def test_tables_equal_the_local_ones_though_a_job_is_cancelled(profile, slurm, local, tmp_path):
    project, options = on_slurm(slurm, tmp_path / "a study", local.config, profile)
    earlier = submitted(slurm)
    with project.started(*options) as process:
        job = min(project.wait_for(lambda: submitted(slurm, "R"), process))
        slurm.ask("scancel", job)
        assert process.wait(timeout=900) == 0, project.output[-8000:]

    assert job in submitted(slurm, "CANCELLED")
    assert re.search(rf"sbors: cluster job {job} .* was cancelled", project.output)
    assert project.tables() == local.tables()
    assert (project.results / "report.html").exists()
    # Eleven jobs and a retry, of which the nine short ones are packed.
    assert len(submitted(slurm) - earlier) < 11, project.output[-8000:]
    assert not list(project.results.glob(".submitted/*"))


@pytest.mark.parametrize("profile", PROFILES)
def test_a_packed_submission_is_one_process_and_a_killed_run_leaves_none(profile, slurm, tmp_path):
    project, options = on_slurm(slurm, tmp_path, small_config(), profile)
    # Each job notes its process, and the third then waits to be cancelled.
    (tmp_path / "spy.py").write_text(SPY)
    project.config["policies"] = "spy.py"
    with project.started("tables", *options) as process:
        project.wait_for(lambda: (tmp_path / "waiting").exists(), process)
        (orphan,) = submitted(slurm, "R")
        project.wait_for(lambda: (project.results / ".submitted" / orphan).exists(), process)
        os.killpg(process.pid, signal.SIGKILL)
    (pid,) = set((tmp_path / "processes").read_text().split())
    assert submitted(slurm, "R") == {orphan}

    assert len(project.run("tables", *options)) == 1
    assert f"Cancelling the jobs of an earlier run: {orphan}" in project.output
    assert orphan in submitted(slurm, "CANCELLED")
    command = Path("/proc", pid, "cmdline")  # Empty, if the process has ended but is still listed.
    assert not command.exists() or not command.read_bytes()
    assert len(project.table("final.csv")) == 9


SPY = """
import os, pathlib, time
from sbors.policies import policy
from sbors.study.grid.store import RunStore

def compute(self, *arguments, real=RunStore.compute):
    with open("processes", "a") as file:
        print(os.getpid(), file=file)
    if len(open("processes").readlines()) == 3:
        pathlib.Path("waiting").touch()
        time.sleep(600)
    real(self, *arguments)

RunStore.compute = compute

@policy
def unused(state, rng, u):
    return 1.0
"""


@pytest.mark.parametrize("profile", PROFILES)
def test_a_timeout_is_named_keeps_finished_runs_and_doubles_only_the_time(profile, slurm, tmp_path):
    project, options = on_slurm(slurm, tmp_path, small_config(), profile)
    (tmp_path / "spy.py").write_text(SPY)
    project.config["policies"] = "spy.py"
    earlier = submitted(slurm)
    with project.started("tables", *options) as process:
        project.wait_for(lambda: (tmp_path / "waiting").exists(), process)
        (job,), finished = submitted(slurm, "R"), set(project.results.glob("runs/*/*.parquet"))
        inodes = {path: path.stat().st_ino for path in finished}
        minutes, memory = slurm.ask("squeue", "-h", "-j", job, "-o", "%l %m")
        slurm.ask("scontrol", "update", f"JobId={job}", "EndTime=now+1")
        assert process.wait(timeout=900) == 0, project.output[-8000:]

    log = re.search(rf"cluster job {job} .* ran out of time. Its log is (.*)", project.output)[1]
    assert "DUE TO TIME LIMIT" in (tmp_path / log).read_text()
    assert len(finished) == 2
    assert {path: path.stat().st_ino for path in finished} == inodes
    assert len((tmp_path / "processes").read_text().split()) == 4  # The retry ran one job.
    retry = sorted(submitted(slurm) - earlier, key=int)[1]
    again = slurm.ask("squeue", "-h", "--states=all", "-j", retry, "-o", "%l %m")
    assert again == [f"{2 * int(minutes.split(':')[0])}:00", memory]


def test_a_partition_whose_time_limit_is_too_short_is_named(slurm, tmp_path):
    project, options = on_slurm(slurm, tmp_path, small_config(), "slurm")
    with project.started("tables", *options, "--default-resources", "slurm_partition=brief") as run:
        project.wait_for(lambda: "PartitionTimeLimit" in project.output, run)
        assert re.search(r"sbors: cluster job \d+ \(6 min, \d+ MB\) is pending", project.output)
    slurm.ask("scancel", "--partition=brief")


def test_the_manuals_job_array_shares_one_folder(slurm, tmp_path):
    project, _ = on_slurm(slurm, tmp_path, small_config() | {"seeds_per_job": 1}, "slurm")
    project.run("-n")
    script = re.search(r"```sh\n(#!/bin/sh.*?)```", (ROOT / "docs/running.md").read_text(), re.S)[1]
    (tmp_path / "shard.sh").write_text(script)
    path = f"{Path(sys.executable).parent}:{project.environment['PATH']}"
    environment = project.environment | {"PATH": path}
    subprocess.run(["sbatch", "--wait", "shard.sh"], cwd=tmp_path, env=environment, check=True)
    assert len(project.runs()) == 9
    assert set(slurm.ask("squeue", "-h", "--states=all", "-n", "shard.sh", "-o", "%N")) == set(
        NODES
    )


def test_a_slurm_that_forgets_jobs_at_once_hangs_neither_profile(tmp_path, slurm):
    with slurm.reconfigured(MinJobAge=2):
        project, options = on_slurm(slurm, tmp_path, small_config(), "slurm")
        project.run("tables", *options, fails=True)
        assert "MinJobAge is 2 s" in project.output
        assert "use --profile cluster-generic" in project.output
        project.run("tables", "--profile", "cluster-generic")
    assert len(project.table("final.csv")) == 9
