"""A run file that is not what its path says never reaches a table."""

import os
import random
import shutil
from pathlib import Path

import pyarrow.parquet as pq
import pytest
from project import Project, small_config

from sbors.study.analysis.tables import FILES, write_tables
from sbors.study.grid.run_file import read_runs, seeds_in
from sbors.study.grid.store import Runs, RunStore
from sbors.study.grid.study import load_study
from sbors.study.pipeline.failure import JobFailed, fail_job_plainly, stop_on_bad_input
from sbors.util.errors import InputError


@pytest.fixture
def stored(tmp_path):
    """A study's entries and its six run files. The runs of `adapt` have a column of text."""
    config = small_config() | {"seeds": 4, "seeds_per_job": 2}
    config["experiments"]["e"]["algorithms"] = {"ts": {"adapt": [False, True]}, "ucb": {}}
    study = load_study([], config)
    store = RunStore(tmp_path, [study])
    files = list(map(Path, store.files(study.entries)))
    for path in files:
        path.parent.mkdir(exist_ok=True)
        store.compute(path.parent.name, seeds_in(path), path)
    return study.entries, files


def damages(content, others, rng):
    """Yield damaged versions of a file's bytes."""
    size = len(content)
    anywhere = [rng.randrange(size) for _ in range(50)]
    in_the_footer = [size - 1 - rng.randrange(2500) for _ in range(30)]
    for place in anywhere + in_the_footer:
        flipped = content[place] ^ 1 << rng.randrange(8)
        yield content[:place] + bytes([flipped]) + content[place + 1 :]
    for place in rng.sample(range(size), 4):
        yield content[:place]
        yield (content[:place] + bytes(4096) + content[place + 4096 :])[:size]
        yield content[:place] + rng.randbytes(8) + content[place + 8 :]
        yield content[:place] + content[place + 1 :]
    yield b""
    yield from others


def test_every_damage_is_reported_by_name_or_changes_no_table(stored, tmp_path):
    entries, files = stored

    def tables():
        paths = {name: tmp_path / name for name in FILES}
        write_tables(paths, entries, Runs(files))
        return [path.read_bytes() for path in paths.values()]

    intact, rng, messages, harmless = tables(), random.Random(0), [], 0
    contents = {path: path.read_bytes() for path in files}
    for path, content in contents.items():
        others = [contents[other] for other in files if other != path]
        for damaged in damages(content, others, rng):
            path.write_bytes(damaged)
            try:
                assert tables() == intact
                harmless += 1  # such as a flipped bit in the writer's name
            except InputError as error:
                messages.append((path, str(error)))
        path.write_bytes(content)
    assert len(messages) + harmless == 612
    assert len(messages) > 400
    assert all(message.startswith(f"{path}: ") for path, message in messages)


def test_a_file_without_a_checksum_is_used_after_the_other_checks(stored):
    (entry, *_), (first, second, other_cell, *_) = stored
    for path in first, second, other_cell:
        runs = pq.read_table(path)
        metadata = dict(runs.schema.metadata)
        del metadata[b"sbors_checksum"]
        pq.write_table(runs.replace_schema_metadata(metadata), path)
    assert read_runs(first, entry.cell)["regret"][-1].as_py() == entry.cell.run(1)[-1, 0]
    for source, cause in (second, "does not hold the seeds"), (other_cell, "of another cell"):
        shutil.copy(source, first)
        with pytest.raises(InputError, match=cause):
            read_runs(first, entry.cell)


def test_damage_gets_one_line_and_the_earlier_tables_stay(tmp_path):
    project = Project(tmp_path)
    project.run("tables")
    tables, files = project.tables(), sorted(project.results.glob("runs/*/*.parquet"))
    os.truncate(files[0], 100)
    shutil.copy(files[2], files[1])
    project.run("tables", fails=True)
    (line,) = project.output.splitlines()
    assert line.startswith(f"sbors: {files[0].relative_to(tmp_path)}: is damaged")
    assert project.tables() == tables

    for name in (project.results / "logs/damaged.txt").read_text().splitlines():
        (tmp_path / name).unlink()
    assert len(project.run("tables", "latex")) == 2
    assert project.tables() == tables


def test_a_heat_of_the_contest_that_was_copied_over_another_is_refused(tmp_path):
    project = Project(tmp_path, small_config() | {"tuning": {"algorithms": "ts", "budget": 50}})
    project.run("tune")
    default, tuned = sorted(project.results.glob("tune/runs/heat-*"), key=lambda x: len(x.name))
    shutil.copy(default, tuned)
    project.run("tune", fails=True)
    assert f"{tuned.name}: is damaged" in project.output
    assert (project.results / "tune/contest.csv").exists()


def test_a_failed_job_does_not_list_all_its_inputs(tmp_path):
    (tmp_path / "broken.py").write_text("def draw(regret):\n    raise ValueError('no')\n")
    config = {"seeds": 10, "seeds_per_job": 1, "figures": {"scripts": ["broken.py"]}}
    project = Project(tmp_path, small_config() | config)
    project.run("results/figures/broken.png", "--snakemake-log", fails=True)
    assert "broken.py, line 2: ValueError: no" in project.output
    assert project.output.partition("Error in rule")[2].count(".parquet") <= 6


def test_a_config_that_is_first_read_within_a_job_fails_only_that_job(tmp_path, monkeypatch):
    monkeypatch.setattr(JobFailed, "was_explained", False)
    with pytest.raises(JobFailed), fail_job_plainly(tmp_path / "log"), stop_on_bad_input():
        raise InputError("tune.yaml: is wrong")
