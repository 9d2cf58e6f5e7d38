"""What a job asks a cluster for. The figures allow for a machine several times slower than ours."""

import math
from collections.abc import Sequence

from sbors.study.cell import Cell
from sbors.study.entry import Entry

_SECONDS_PER_ITEM_ROUND = 40e-9
_SECONDS_PER_CAP_CELL = 4e-9
_OWN_POLICY_FACTOR = 10
_SHORT_SECONDS = 60
_BASE_MB = 800  # Python, Snakemake and the compiler
_MB_PER_RUN = 0.06  # a trace, and its copies on the way to a file


def simulation_seconds(cell: Cell, seeds: int) -> float:
    """A generous estimate of a job's computing time."""
    items = max(32, cell.scenario.items)
    per_round = items * _SECONDS_PER_ITEM_ROUND + _cap_cells(cell) * _SECONDS_PER_CAP_CELL
    return seeds * cell.horizon * per_round * (1 if cell.policy.built_in else _OWN_POLICY_FACTOR)


def simulation_group(cell: Cell, seeds: int) -> str | None:
    """Short jobs are packed into one submission; the profile says how many."""
    return "short" if simulation_seconds(cell, seeds) < _SHORT_SECONDS else None


def simulation_minutes(cell: Cell, seeds: int, attempt: int) -> int:
    """The time limit. It doubles with each retry."""
    return (1 + math.ceil(simulation_seconds(cell, seeds) / 60)) * 2 ** (attempt - 1)


def simulation_mb(cell: Cell, seeds: int, attempt: int) -> int:
    """The memory limit. The horizon does not matter."""
    return math.ceil(_BASE_MB + seeds * _MB_PER_RUN + 2 * _cap_cells(cell) / 1e6) * attempt


def tables_minutes(entries: Sequence[Entry], attempt: int) -> int:
    """The time limit of the aggregation."""
    return (5 + (sum(entry.seeds for entry in entries) + 20 * len(entries)) // 10_000) * attempt


def tables_mb(entries: Sequence[Entry], attempt: int) -> int:
    """The memory limit of the aggregation, which holds one cell's traces at a time."""
    largest = max(entry.seeds for entry in entries)
    return math.ceil(_BASE_MB + largest * 2 * _MB_PER_RUN + len(entries) * 0.05) * attempt


def _cap_cells(cell: Cell) -> int:
    cap, items = cell.scenario.config.max_length or 0, cell.scenario.items
    return items * cap if cap < items else 0
