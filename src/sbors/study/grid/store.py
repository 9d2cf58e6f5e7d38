"""The run files on disk: `runs/<cell>/seeds-<first>-<last>.parquet`.

A path identifies all the inputs of its file, and files are written atomically. So an existing file
never needs to be recomputed, even if Snakemake's own metadata is lost.
"""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa

from sbors.core.simulation.record import checkpoints
from sbors.core.simulation.run import stop_if_interrupted
from sbors.study.grid.cell import Cell
from sbors.study.grid.cost import seeds_per_job
from sbors.study.grid.entry import Entry
from sbors.study.grid.run_file import read_runs, seeds_in, simulate_runs, write_runs
from sbors.study.grid.study import Study
from sbors.util.arrays import Floats

_ROUNDING = 1e-13  # A regret below this fraction of a run's total payoff is rounding error.


def job_size(cell: Cell, study: Study) -> int:
    """Return the maximum number of the cell's seeds that one job simulates."""
    return study.config.seeds_per_job or seeds_per_job(cell)


class RunStore:
    """The assignment of each cell's seeds to run files, whether existing or yet to be computed."""

    def __init__(self, folder: Path, studies: Iterable[Study]) -> None:
        self.folder = folder
        self.cells: dict[str, Cell] = {}
        self._parts: dict[str, list[range]] = {}
        for study in studies:
            self.add(study)

    def add(self, study: Study) -> None:
        """Plan the run files that a study needs."""
        for entry in sorted(study.entries, key=lambda entry: entry.seeds):
            self._cover(entry, job_size(entry.cell, study))

    def files(self, entries: Iterable[Entry]) -> list[str]:
        """Return the paths of the run files that these entries need."""
        paths = (
            self._path(entry.cell, part)
            for entry in entries
            for part in _needed(self._parts[entry.cell.name], entry)
        )
        return list(dict.fromkeys(map(str, paths)))

    def compute(self, name: str, seeds: range, path: str | Path) -> None:
        """Simulate some seeds of a cell and write their file."""
        cell = self.cells[name]
        write_runs(path, cell, simulate_runs(cell, seeds))

    def _path(self, cell: Cell, seeds: range) -> Path:
        return self.folder / cell.name / f"seeds-{seeds[0]}-{seeds[-1]}.parquet"

    def _cover(self, entry: Entry, per_job: int) -> None:
        """Add seed ranges until the entry's seeds are covered, reusing existing run files."""
        self.cells.setdefault(entry.cell.name, entry.cell)
        parts = self._parts.setdefault(entry.cell.name, [])
        stored = list(filter(None, map(seeds_in, (self.folder / entry.cell.name).glob("*"))))
        stored.sort(key=lambda part: (part.start, part.stop), reverse=True)
        done = parts[-1].stop if parts else 0
        while done < entry.seeds:
            best = range(0)
            while stored and stored[-1].start <= done:
                best = max(best, stored.pop(), key=lambda part: part.stop)
            if best.stop <= done:
                next_stored = stored[-1].start if stored else entry.seeds
                best = range(done, min((done // per_job + 1) * per_job, next_stored, entry.seeds))
            parts.append(best)
            done = best.stop


class Runs:
    """A reader of the run files that a Snakemake job received as inputs."""

    def __init__(self, files: Iterable[str]) -> None:
        self._files: dict[str, dict[range, Path]] = {}
        for path in map(Path, files):
            self._files.setdefault(path.parent.name, {})[seeds_in(path)] = path

    def tables(self, entry: Entry) -> Iterator[pa.Table]:
        """Yield the entry's runs as one table per run file, with a row per seed and checkpoint."""
        rows, done = len(checkpoints(entry.cell.horizon)), 0
        files = self._files[entry.cell.name]
        for part in _needed(sorted(files, key=lambda part: part.stop), entry):
            stop_if_interrupted()
            stop = min(part.stop, entry.seeds)
            table = read_runs(files[part], entry.cell)
            table = table.slice((done - part.start) * rows, (stop - done) * rows)
            yield _without_rounding_noise(table, rows)
            done = stop

    def curves(self, entry: Entry, measure: str = "regret") -> Floats:
        """Return a measure such as regret, with a row per seed and a column per checkpoint."""
        parts = [table[measure].to_numpy() for table in self.tables(entry)]
        return np.concatenate(parts).reshape(entry.seeds, -1)


def _without_rounding_noise(runs: pa.Table, rows: int) -> pa.Table:
    """Set a run's regret to 0 if it is only rounding error. A run has `rows` checkpoints.

    If all orders of the items are optimal, a run still adds up a regret such as 1e-13. The ratio of
    two such regrets would look like a significant difference.
    """
    regret, payoff, t = (runs[x].to_numpy().reshape(-1, rows) for x in ("regret", "payoff", "t"))
    is_noise = np.abs(regret[:, -1:]) <= _ROUNDING * np.abs(payoff[:, -1:]) * t[:, -1:]
    if not is_noise.any():
        return runs
    cleaned = pa.array(np.where(is_noise, 0.0, regret).ravel())
    return runs.set_column(runs.column_names.index("regret"), "regret", cleaned)


def _needed(parts: Iterable[range], entry: Entry) -> Iterator[range]:
    """Yield a cell's seed ranges, in order, until they cover all the entry's seeds."""
    for part in parts:
        yield part
        if part.stop >= entry.seeds:
            return
