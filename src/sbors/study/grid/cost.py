"""How long a cell's runs take, estimated from the config alone so that all machines agree.

The figures allow for a machine several times slower than ours.
"""

from sbors.study.grid.cell import Cell

SHORT_SECONDS = 60
_USUAL_SEEDS_PER_JOB = 10

_SECONDS_PER_ITEM_ROUND = 40e-9
_SECONDS_PER_CAP_CELL = 4e-9
_SECONDS_PER_TABLE_CELL = 30e-9  # of items × places, or of items × features²
_OTHER_USERS_FACTOR = 3
_OWN_CODE_FACTOR = 10
_SECONDS_PER_AGENT_ROUND = 1e-3  # enough for a call to a library such as SciPy
_AGENT_MARGIN = 10  # Most agents are that much quicker, and each of their jobs starts a process.


def seeds_per_job(cell: Cell) -> int:
    """A kill loses the running jobs, so a job gets fewer seeds if they would take over a minute."""
    seconds = simulation_seconds(cell, 1) / (_AGENT_MARGIN if cell.policy.is_agent else 1)
    return max(1, min(_USUAL_SEEDS_PER_JOB, int(SHORT_SECONDS / seconds)))


def simulation_seconds(cell: Cell, seeds: int) -> float:
    """A generous estimate of a job's computing time."""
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
    own = not cell.policy.built_in or cell.scenario.own_model
    return seeds * cell.horizon * per_round * (_OWN_CODE_FACTOR if own else 1)


def cap_cells(cell: Cell) -> int:
    """The size of the table with which the solver keeps to a cap."""
    cap, items = cell.scenario.config.max_length or 0, cell.scenario.items
    return items * cap if cap < items else 0
