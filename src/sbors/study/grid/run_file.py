"""Reading and writing a run file: `<cell>/seeds-<first>-<last>.parquet`.

Files are copied between machines and kept for years, so a path alone cannot be trusted. Each file
stores its cell's identity and a checksum of its values, and every read checks both.
"""

import hashlib
import json
import re
import time
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from sbors.core.simulation.record import MEASURES, checkpoints
from sbors.study.grid.cell import Cell
from sbors.study.simulate import run_columns
from sbors.util.atomic import atomic
from sbors.util.digest import digest
from sbors.util.errors import InputError

VERSION = 1  # the format version of the run files and the result tables
VERSION_KEY = "sbors_format"
_CELL_KEY, _CHECKSUM_KEY, _SECONDS_KEY = "sbors_cell", "sbors_checksum", "sbors_seconds_per_run"

RUN_FILE = re.compile(r"seeds-(\d+)-(\d+)\.parquet")
_COLUMNS = ("seed", "t", *MEASURES)  # A run file has at least these columns; `adapt` adds more.


class DamagedFile(InputError):
    """The error for a result file that is unreadable, or whose content does not match its name."""

    def __init__(self, path: Path, cause: str) -> None:
        super().__init__(f"{path}: is damaged ({cause}); delete it and run again")


def seeds_in(path: Path) -> range:
    """Return the range of seeds that a run file's name states; empty if it is not a run file."""
    match = RUN_FILE.fullmatch(path.name)
    return range(int(match[1]), int(match[2]) + 1) if match else range(0)


def simulate_runs(cell: Cell, seeds: range) -> pa.Table:
    """Simulate the seeds, and record the CPU time per run in the table's metadata."""
    cell.run(seeds[0], horizon=1)  # Warm up, so that JIT compilation is not timed.
    started = time.thread_time()
    columns = run_columns(seeds, checkpoints(cell.horizon), cell.run)
    seconds = (time.thread_time() - started) / len(seeds)
    return pa.table(columns, metadata={_SECONDS_KEY: f"{seconds:.6g}"})


def seconds_per_run(runs: pa.Table) -> float | None:
    seconds = (runs.schema.metadata or {}).get(_SECONDS_KEY.encode())
    return None if seconds is None else float(seconds)


def _checksum(runs: pa.Table) -> str:
    return digest([digest_values(runs, runs.column_names), seconds_per_run(runs)])


def write_runs(path: str | Path, cell: Cell, runs: pa.Table) -> None:
    metadata = runs.schema.metadata | {
        VERSION_KEY: str(VERSION),
        _CELL_KEY: json.dumps(cell.identity),
        _CHECKSUM_KEY: _checksum(runs),
    }
    with atomic(path) as partial, partial.open("wb") as file:
        pq.write_table(runs.replace_schema_metadata(metadata), file, use_dictionary=["seed", "t"])


def read_runs(path: Path, cell: Cell) -> pa.Table:
    """Read a run file, and check that it holds this cell's runs for the seeds in its name."""
    content = pa.BufferReader(path.read_bytes())
    try:
        runs = pq.ParquetFile(content).read(use_threads=False)
        runs.validate(full=True)
        stored = runs.schema.metadata or {}
        metadata = {key.decode(): value.decode() for key, value in stored.items()}
        is_newer = int(metadata.get(VERSION_KEY, 0)) > VERSION
        fault = None if is_newer else _fault(runs, metadata, cell, seeds_in(path))
    except (pa.ArrowException, OSError, ValueError, LookupError):
        raise DamagedFile(path, "it cannot be read") from None
    if is_newer:
        raise InputError(f"{path}: was written by a newer sbors; upgrade sbors")
    if fault:
        raise DamagedFile(path, fault)
    return runs


def _fault(runs: pa.Table, metadata: dict[str, str], cell: Cell, seeds: range) -> str | None:
    checksum = metadata.get(_CHECKSUM_KEY)  # Files from earlier releases have no checksum.
    if checksum is not None and checksum != _checksum(runs):
        return "its values do not match its checksum"
    if not cell.name.endswith(digest(json.loads(metadata[_CELL_KEY]))):
        return "it holds the runs of another cell"
    if not set(_COLUMNS) <= set(runs.column_names):
        return "it lacks a column"
    rounds = checkpoints(cell.horizon)
    if len(runs) != len(seeds) * len(rounds) or any(
        (runs[name].to_numpy().reshape(len(seeds), -1) != expected).any()
        for name, expected in [("seed", np.array(seeds)[:, None]), ("t", rounds)]
    ):
        return "it does not hold the seeds and rounds that its path names"
    return None


def digest_values(runs: pa.Table, columns: Sequence[str]) -> str:
    """Digest the values in the given columns, independently of their encoding in the file."""
    hashes = {}
    for name in columns:
        values = runs[name].to_numpy()
        if values.dtype == object:
            content = "".join(f"{text}\n" for text in values).encode()
        else:
            content = np.asarray(values, "<f8").tobytes()
        hashes[name] = hashlib.sha256(content).hexdigest()
    return digest(hashes)
