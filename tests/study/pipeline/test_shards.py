"""The sizes of jobs, and shards."""

import re
import shutil
from pathlib import Path

import pytest
from project import SNAKEMAKE, Project, small_config

from sbors.study.grid.run_file import seeds_in
from sbors.study.grid.shard import Shard
from sbors.study.grid.store import RunStore
from sbors.study.grid.study import load_study


@pytest.mark.parametrize(
    ("keys", "sizes"),
    [
        ({"horizon": 1e6}, [10, 2]),
        ({"horizon": 1e7}, [4, 4, 4]),
        ({"horizon": 1e9}, [1] * 12),
        ({"horizon": 1e9, "seeds_per_job": 7}, [7, 5]),
    ],
)
def test_long_runs_get_smaller_jobs(tmp_path, keys, sizes):
    study = load_study([], small_config() | {"seeds": 12} | keys)
    files = RunStore(tmp_path, [study]).files(study.entries[:1])
    assert [len(seeds_in(Path(file))) for file in files] == sizes


def uneven_config():
    """Two experiments share a cell, with different numbers of seeds."""
    config = small_config() | {"seeds": 25}
    config["experiments"]["few"] = {"scenarios": "a", "algorithms": ["ts", "ucb"], "seeds": 4}
    return config


def runs_in(files):
    return sorted((x.parent.name, seed) for x in map(Path, files) for seed in seeds_in(x))


def test_stored_runs_change_no_seeds_shard(tmp_path):
    study = load_study([], uneven_config())

    def to_simulate(number):
        files = Shard(number, 3).files(study, RunStore(tmp_path, [study]))
        return runs_in(file for file in files if not Path(file).exists())

    shares = [to_simulate(number) for number in (1, 2, 3)]
    stored = [tmp_path / entry.cell.name / "seeds-2-12.parquet" for entry in study.entries]
    for path in stored:
        path.parent.mkdir(exist_ok=True)
        path.touch()
    for number, share in enumerate(shares, start=1):
        assert to_simulate(number) == [run for run in share if run not in runs_in(stored)]


def test_three_shards_in_three_folders_verify_against_a_single_run(tmp_path):
    whole = Project(tmp_path / "whole", uneven_config())
    everything = runs_in(f"{name}.parquet" for name in whole.run("freeze"))
    shutil.rmtree(whole.results)

    simulated = []
    for number in 1, 2, 3:
        shard = Project(tmp_path / str(number), uneven_config())
        if number == 3:
            shard.program = SNAKEMAKE
            files = shard.run("--cores", 1, "--config", "shard=3/3")
        else:
            files = shard.run("--shard", f"{number}/3")
        assert 3 <= len(files) <= 5
        assert not (shard.results / "tables").exists()
        simulated += (f"{name}.parquet" for name in files)
        shutil.copytree(shard.results / "runs", whole.results / "runs", dirs_exist_ok=True)
    assert runs_in(simulated) == everything
    assert whole.run("verify") == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--shard", "0/4"], "shard: must be K/N with K from 1 to N, such as 2/4, not '0/4'"),
        (["--shard", "5/4"], "shard: must be K/N"),
        (["--shard", "/4"], "shard: must be K/N"),
        (["tables", "--shard", "1/4"], "a shard only simulates, so it cannot make tables"),
        (["--shared-fs-usage", "persistence", "sources"], "run `sbors run --shard K/N` on each"),
        (["--edit-notebook", "results/notebooks/regret_vs_sqrt_t.ipynb"], "`make lab`"),
    ],
)
def test_what_cannot_be_honoured_is_refused_before_anything_runs(tmp_path, arguments, message):
    project = Project(tmp_path)
    project.run(*arguments, fails=True)
    (line,) = project.output.splitlines()
    assert message in line
    assert not project.results.exists()


def test_a_long_job_moves_the_bar_before_it_ends(tmp_path):
    project = Project(tmp_path, small_config() | {"horizon": 10**10, "seeds": 1})
    project.config["experiments"]["e"]["algorithms"] = ["ts"]
    (tmp_path / "hurry.py").write_text(HURRY)
    project.config["policies"] = "hurry.py"
    with project.started("tables") as process:
        estimate = r"0 of 2 jobs, \S+ so far, about \d"
        project.wait_for(lambda: re.search(estimate, project.output), process)
    assert project.runs() == {}


HURRY = """
from sbors.policies import policy
from sbors.study.pipeline import progress

progress._LONGEST_SILENCE = 0

@policy
def unused(state, rng, u):
    return 1.0
"""
