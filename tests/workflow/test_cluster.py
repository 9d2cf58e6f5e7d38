"""Both cluster profiles on a real Slurm: `make test-cluster`."""

import tempfile
from pathlib import Path

import pytest
from project import Project, small_config
from slurm import local_slurm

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
    project.run("tables", "claims")
    return project


@pytest.mark.parametrize("profile", ["slurm", "cluster-generic"])
def test_tables_equal_the_local_ones_though_a_job_is_cancelled(profile, slurm, local, tmp_path):
    project = Project(tmp_path / "a study", local.config)
    project.environment |= slurm.environment

    def submitted():
        return set(slurm.ask("squeue", "-h", "--states=all", "-o", "%i"))

    earlier = submitted()
    with project.started("--profile", profile, "--latency-wait", 5) as process:
        running = project.wait_for(
            lambda: slurm.ask("squeue", "-h", "-t", "R", "-o", "%i"), process
        )
        slurm.ask("scancel", running[0])
        assert process.wait(timeout=900) == 0, project.output[-8000:]

    assert slurm.ask("squeue", "-h", "--states=all", "-j", running[0], "-o", "%T") == ["CANCELLED"]
    assert project.tables() == local.tables()
    assert (project.results / "report.html").exists()
    # Eleven jobs and a retry, of which the nine short ones are packed.
    assert len(submitted() - earlier) < 11, project.output[-8000:]
