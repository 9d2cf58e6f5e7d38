"""What a job asks a cluster for at its first attempt."""

import math
from collections.abc import Sequence

from sbors.study.analysis.pairs import MOST_SETTINGS
from sbors.study.grid.cell import Cell
from sbors.study.grid.cost import SHORT_SECONDS, cap_cells, simulation_seconds
from sbors.study.grid.entry import Entry, group

_BASE_MB = 800  # Python, Snakemake and the compiler
_MB_PER_RUN = 0.06  # a run's checkpoints, and its copies on the way to a file

# For the aggregation. `make bench ARGS=aggregate` compares these with what it uses.
_MB_PER_CELL = 0.02  # its rows in the small tables
_MB_PER_FILE = 0.01  # Snakemake's record of an input
_MB_PER_PAIR = 0.001
_MB_PER_CURVE = 0.005  # the regret of one run, while its cell is fitted
_MB_PER_FINAL = 0.0002


def simulation_group(cell: Cell, seeds: int) -> str | None:
    """Short jobs are packed into one submission; the profile says how many."""
    return "short" if simulation_seconds(cell, seeds) < SHORT_SECONDS else None


def simulation_minutes(cell: Cell, seeds: int) -> int:
    return 1 + math.ceil(simulation_seconds(cell, seeds) / 60)


def simulation_mb(cell: Cell, seeds: int) -> int:
    """The horizon does not matter."""
    traits = cell.scenario.traits
    per_item = traits.segments + traits.features**2
    tables = 2 * cap_cells(cell) + 100 * cell.scenario.items * per_item
    return math.ceil(_BASE_MB + seeds * _MB_PER_RUN + tables / 1e6)


def tables_minutes(entries: Sequence[Entry]) -> int:
    return 5 + (sum(entry.seeds for entry in entries) + 20 * len(entries)) // 10_000


def tables_mb(entries: Sequence[Entry], files: Sequence[range]) -> int:
    """`files` has the seeds in each run file. One file is read at a time."""
    scenarios = group(entries, lambda entry: (entry.experiment, entry.scenario)).values()
    pairs = sum(len(same) * min(len(same), MOST_SETTINGS) for same in scenarios)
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
