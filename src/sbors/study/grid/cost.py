"""Estimates of a cell's run time, from the config alone so that all machines plan the same jobs.

The constants allow for a machine several times slower than the one that they were measured on.
"""

from sbors.study.grid.cell import Cell

SHORT_SECONDS = 60
_USUAL_SEEDS_PER_JOB = 10

_SECONDS_PER_ITEM_ROUND = 40e-9
_SECONDS_PER_CAP_CELL = 4e-9
# With fatigue, a round takes an extra (items × positions) times this many seconds.
# With a logistic policy, a round takes an extra (items × features²) times this many seconds.
_SECONDS_PER_TABLE_CELL = 30e-9
_OTHER_USERS_FACTOR = 3
_OWN_CODE_FACTOR = 10
_SECONDS_PER_AGENT_ROUND = 1e-3  # an agent's estimated time per round, enough to call SciPy
# Most agents run this many times faster than the function `simulation_seconds` estimates.
# A job that simulates an agent gets this many times more seeds, since starting a process is slow.
_AGENT_MARGIN = 10


def seeds_per_job(cell: Cell) -> int:
    """Return how many runs (1 to 10) fit in a minute, so that a killed job loses little work."""
    seconds = simulation_seconds(cell, 1) / (_AGENT_MARGIN if cell.policy.is_agent else 1)
    return max(1, min(_USUAL_SEEDS_PER_JOB, int(SHORT_SECONDS / seconds)))


def simulation_seconds(cell: Cell, seeds: int) -> float:
    """Return a generous estimate of the seconds needed to simulate `seeds` runs of the cell."""
    items = max(32, cell.scenario.items)
    per_round = items * _SECONDS_PER_ITEM_ROUND + cap_cells(cell) * _SECONDS_PER_CAP_CELL
    if cell.options.non_default or not cell.scenario.is_papers:
        places = min(cell.scenario.config.max_length or items, items)
        by_place = cell.options.patience == "place" or cell.scenario.config.fatigue
        per_item = places if by_place else 0
        per_item += cell.scenario.traits.features**2 * cell.policy.needs_features
        per_round = _OTHER_USERS_FACTOR * per_round + items * per_item * _SECONDS_PER_TABLE_CELL
    if cell.policy.is_agent:
        return seeds * cell.horizon * (per_round + _SECONDS_PER_AGENT_ROUND)
    is_custom = not cell.policy.built_in or cell.scenario.own_model
    return seeds * cell.horizon * per_round * (_OWN_CODE_FACTOR if is_custom else 1)


def cap_cells(cell: Cell) -> int:
    """Return the size of the solver's dynamic-programming table for `max_length`; 0 if unused."""
    cap, items = cell.scenario.config.max_length or 0, cell.scenario.items
    return items * cap if cap < items else 0
