"""The time and memory that a job requests from a cluster on its first attempt."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sbors.study.analysis.pairs import MOST_SETTINGS
from sbors.study.grid.cell import Cell
from sbors.study.grid.cost import SHORT_SECONDS, cap_cells, simulation_seconds
from sbors.study.grid.entry import Entry, group

_BASE_MB = 800  # memory of Python, Snakemake and Numba, before any work
_MB_PER_RUN = 0.06  # memory of one run's checkpoints, including copies made while writing

# Memory estimates for the job that writes the summary tables; see `make bench ARGS=aggregate`.
_MB_PER_CELL = 0.02  # memory for one cell's rows in the summary tables
_MB_PER_FILE = 0.01  # memory for Snakemake's bookkeeping of one input file
_MB_PER_PAIR = 0.001  # memory for one pairwise comparison of settings
_MB_PER_CURVE = 0.005  # memory for one run's regret curve, while its growth in T is fitted
_MB_PER_FINAL = 0.0002  # memory for one run's final regret


class JobSize(NamedTuple):
    """A job's number of runs, and its cell. A tuning job has several, so `cell` is the slowest."""

    cell: Cell
    runs: int


def simulation_group(cell: Cell, seeds: int) -> str | None:
    """Return the Snakemake group of a simulation job: "short" if under a minute, else None.

    Snakemake submits several jobs of a group together, as one cluster job.
    """
    return "short" if simulation_seconds(cell, seeds) < SHORT_SECONDS else None


def simulation_minutes(cell: Cell, seeds: int) -> int:
    return 1 + math.ceil(simulation_seconds(cell, seeds) / 60)


def simulation_mb(cell: Cell, seeds: int) -> int:
    """Return the megabytes that a simulation job needs, which do not depend on the horizon."""
    traits = cell.scenario.traits
    per_item = traits.segments + traits.features**2
    tables = 2 * cap_cells(cell) + 100 * cell.scenario.items * per_item
    return math.ceil(_BASE_MB + seeds * _MB_PER_RUN + tables / 1e6)


def tables_minutes(entries: Sequence[Entry]) -> int:
    return 5 + (sum(entry.seeds for entry in entries) + 20 * len(entries)) // 10_000


def tables_mb(entries: Sequence[Entry], files: Sequence[range]) -> int:
    """Return the megabytes that the `aggregate` job needs, reading one run file at a time.

    `files` holds the range of seeds of each run file.
    """
    scenarios = group(entries, lambda entry: (entry.experiment, entry.scenario)).values()
    pairs = sum(len(settings) * min(len(settings), MOST_SETTINGS) for settings in scenarios)
    seeds = [entry.seeds for entry in entries]
    return math.ceil(
        _BASE_MB
        + max(map(len, files)) * _MB_PER_RUN
        + len(files) * _MB_PER_FILE
        + len(entries) * _MB_PER_CELL
        + pairs * _MB_PER_PAIR
        + max(seeds) * _MB_PER_CURVE
        + sum(seeds) * _MB_PER_FINAL
    )
