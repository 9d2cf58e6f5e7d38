"""The runs on disk: `runs/<cell>/seeds-<first>-<last>.parquet`.

A path says all that determined its file, and files appear whole or not at all. So a file that
exists is right, whatever became of Snakemake's own records.
"""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from sbors.arrays import Floats
from sbors.core.simulation.record import checkpoints
from sbors.core.simulation.run import stop_if_interrupted
from sbors.errors import InputError
from sbors.files.atomic import atomic
from sbors.study.grid.cell import Cell
from sbors.study.grid.entry import Entry
from sbors.study.grid.study import Study
from sbors.study.simulate import run_columns

VERSION = 1  # of the run files and the tables
VERSION_KEY = "sbors_format"

RUN_FILE = re.compile(r"seeds-(\d+)-(\d+)\.parquet")


class RunStore:
    """Which file holds which seeds, be it there already or still to be computed."""

    def __init__(self, folder: Path, studies: Iterable[Study]) -> None:
        self.folder = folder
        self.cells: dict[str, Cell] = {}
        self._parts: dict[str, list[range]] = {}
        for study in studies:
            self.add(study)

    def add(self, study: Study) -> None:
        """Plan the files that a study needs."""
        for entry in sorted(study.entries, key=lambda entry: entry.seeds):
            self._cover(entry, study.config.seeds_per_job)

    def files(self, entries: Iterable[Entry]) -> list[str]:
        """Return the files that these entries need."""
        paths = (
            self._path(entry.cell, part)
            for entry in entries
            for part in _needed(self._parts[entry.cell.name], entry)
        )
        return list(dict.fromkeys(map(str, paths)))

    def compute(self, name: str, seeds: range, path: str | Path) -> None:
        """Simulate some seeds of a cell and write their file."""
        cell = self.cells[name]
        columns = run_columns(seeds, checkpoints(cell.horizon), cell.run)
        metadata = {VERSION_KEY: str(VERSION), "sbors_cell": json.dumps(cell.identity)}
        with atomic(path) as partial, partial.open("wb") as file:
            pq.write_table(pa.table(columns, metadata=metadata), file, use_dictionary=["seed", "t"])

    def _path(self, cell: Cell, seeds: range) -> Path:
        return self.folder / cell.name / f"seeds-{seeds[0]}-{seeds[-1]}.parquet"

    def _cover(self, entry: Entry, per_job: int) -> None:
        """Extend the cell's parts to the entry's seeds, using every file that is already there."""
        self.cells.setdefault(entry.cell.name, entry.cell)
        parts = self._parts.setdefault(entry.cell.name, [])
        found = list(filter(None, map(_seeds_in, (self.folder / entry.cell.name).glob("*"))))
        found.sort(key=lambda part: (part.start, part.stop), reverse=True)
        done = parts[-1].stop if parts else 0
        while done < entry.seeds:
            best = range(0)
            while found and found[-1].start <= done:
                best = max(best, found.pop(), key=lambda part: part.stop)
            if best.stop <= done:
                next_found = found[-1].start if found else entry.seeds
                best = range(done, min((done // per_job + 1) * per_job, next_found, entry.seeds))
            parts.append(best)
            done = best.stop


class Runs:
    """The runs in the files that a job was given."""

    def __init__(self, files: Iterable[str]) -> None:
        self._files: dict[str, dict[range, Path]] = {}
        for path in map(Path, files):
            self._files.setdefault(path.parent.name, {})[_seeds_in(path)] = path

    def tables(self, entry: Entry) -> Iterator[pa.Table]:
        """Yield the entry's rows, a file at a time, ordered by seed and t."""
        rows, done = len(checkpoints(entry.cell.horizon)), 0
        files = self._files[entry.cell.name]
        for part in _needed(sorted(files, key=lambda part: part.stop), entry):
            stop_if_interrupted()
            stop = min(part.stop, entry.seeds)
            table = _read(files[part], len(part) * rows)
            yield table.slice((done - part.start) * rows, (stop - done) * rows)
            done = stop

    def curves(self, entry: Entry, measure: str = "regret") -> Floats:
        """Return a measure with a row for each seed and a column for each checkpoint."""
        parts = [table[measure].to_numpy() for table in self.tables(entry)]
        return np.concatenate(parts).reshape(entry.seeds, -1)


def _seeds_in(path: Path) -> range:
    """Return the seeds that a file's name stands for; none if the file holds no runs."""
    match = RUN_FILE.fullmatch(path.name)
    return range(int(match[1]), int(match[2]) + 1) if match else range(0)


def _needed(parts: Iterable[range], entry: Entry) -> Iterator[range]:
    """Yield a cell's parts until they hold all the seeds of the entry."""
    for part in parts:
        yield part
        if part.stop >= entry.seeds:
            return


def _read(path: Path, rows: int) -> pa.Table:
    damaged = InputError(f"{path}: is damaged; delete it and run again")
    try:
        with path.open("rb") as file:
            table = pq.ParquetFile(file).read(use_threads=False)
    except pa.ArrowException:
        raise damaged from None
    if int((table.schema.metadata or {}).get(VERSION_KEY.encode(), 0)) > VERSION:
        raise InputError(f"{path}: was written by a newer sbors; upgrade sbors")
    if len(table) != rows:
        raise damaged
    return table
