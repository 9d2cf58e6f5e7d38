"""What a job asks a cluster for. The figures allow for a machine several times slower than ours."""

import math
from collections.abc import Sequence

from sbors.study.grid.cell import Cell
from sbors.study.grid.entry import Entry

_SECONDS_PER_ITEM_ROUND = 40e-9
_SECONDS_PER_CAP_CELL = 4e-9
_SECONDS_PER_TABLE_CELL = 30e-9  # of items × places, or of items × features²
_OTHER_USERS_FACTOR = 3
_OWN_CODE_FACTOR = 10
_SECONDS_PER_AGENT_ROUND = 1e-3  # enough for a call to a library such as SciPy
_SHORT_SECONDS = 60
_BASE_MB = 800  # Python, Snakemake and the compiler
_MB_PER_RUN = 0.06  # a run's checkpoints, and its copies on the way to a file


def simulation_seconds(cell: Cell, seeds: int) -> float:
    """A generous estimate of a job's computing time."""
    items = max(32, cell.scenario.items)
    per_round = items * _SECONDS_PER_ITEM_ROUND + _cap_cells(cell) * _SECONDS_PER_CAP_CELL
    if cell.options.non_default or not cell.scenario.is_papers:
        places = min(cell.scenario.config.max_length or items, items)
        by_place = cell.options.patience == "place" or cell.scenario.config.fatigue
        per_item = places if by_place else 0
        per_item += cell.scenario.traits.features**2 * cell.policy.needs_features
        per_round = _OTHER_USERS_FACTOR * per_round + items * per_item * _SECONDS_PER_TABLE_CELL
    if cell.policy.is_agent:
        return seeds * cell.horizon * (per_round + _SECONDS_PER_AGENT_ROUND)
    own = not cell.policy.built_in or cell.scenario.own_model
    return seeds * cell.horizon * per_round * (_OWN_CODE_FACTOR if own else 1)


def simulation_group(cell: Cell, seeds: int) -> str | None:
    """Short jobs are packed into one submission; the profile says how many."""
    return "short" if simulation_seconds(cell, seeds) < _SHORT_SECONDS else None


def simulation_minutes(cell: Cell, seeds: int, attempt: int) -> int:
    """The time limit. It doubles with each retry."""
    return (1 + math.ceil(simulation_seconds(cell, seeds) / 60)) * 2 ** (attempt - 1)


def simulation_mb(cell: Cell, seeds: int, attempt: int) -> int:
    """The memory limit. The horizon does not matter."""
    traits = cell.scenario.traits
    per_item = traits.segments + traits.features**2
    tables = 2 * _cap_cells(cell) + 100 * cell.scenario.items * per_item
    return math.ceil(_BASE_MB + seeds * _MB_PER_RUN + tables / 1e6) * attempt


def tables_minutes(entries: Sequence[Entry], attempt: int) -> int:
    """The time limit of the aggregation."""
    return (5 + (sum(entry.seeds for entry in entries) + 20 * len(entries)) // 10_000) * attempt


def tables_mb(entries: Sequence[Entry], attempt: int) -> int:
    """The memory limit of the aggregation, which holds one cell's runs at a time."""
    largest = max(entry.seeds for entry in entries)
    return math.ceil(_BASE_MB + largest * 2 * _MB_PER_RUN + len(entries) * 0.05) * attempt


def _cap_cells(cell: Cell) -> int:
    cap, items = cell.scenario.config.max_length or 0, cell.scenario.items
    return items * cap if cap < items else 0
