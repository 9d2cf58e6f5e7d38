"""Finding the paper's cells in a study by their parameters, whatever the config calls them."""

from collections.abc import Iterable

from sbors.study.grid.entry import Entry
from sbors.study.grid.study import Study

HORIZON = 100_000
RANGES = (0.1, 0.2, 0.3, 0.5)  # upper bounds of u in the paper's Figures 1 and 2a
ALL_RANGES = (*RANGES, 1.0)
SWEEPS = {"R": (1, 10, 100), "alpha": (0.1, 1, 10), "beta": (0.2, 2, 20)}

# A setting of SBORS with low regret on the paper's ranges of u, tuned on held-out instances.
GOOD_SETTING = {"R": 10, "alpha": 0.3, "beta": 0}

# In a scenario with these values, the optimal sequence contains every item.
_ALL_OFFERED = {"revenue": (0.5, 1), "preference": (0.02, 0.1), "p": 0.01, "c": 0.5}
LENGTHS = (2, 8, 32)

SECTION_7 = {"items": 30, "revenue": (0, 1), "p": 0.1, "c": 0.5, "max_length": None, "batch": 1}


def is_plain(entry: Entry) -> bool:
    """Return whether the entry is a built-in algorithm without options, on the paper's users."""
    cell = entry.cell
    return cell.policy.built_in and not cell.options.non_default and cell.scenario.is_papers


def each_cell_once(entries: Iterable[Entry]) -> list[Entry]:
    """Return one entry for each distinct cell: the entry with the most seeds."""
    fewest_first = sorted(entries, key=lambda entry: (entry.seeds, bool(entry.label)))
    return list({entry.cell.name: entry for entry in fewest_first}.values())


def paper_range(entry: Entry) -> float | None:
    """Return the upper bound of u if the entry follows Section 7 of the paper, else None."""
    config = entry.cell.scenario.config
    if not is_plain(entry) or not isinstance(config.preference, tuple):
        return None
    low, high = config.preference
    same = all(getattr(config, key) == value for key, value in SECTION_7.items())
    return high if same and low == 0 and high in ALL_RANGES else None


def optimum_length(entry: Entry) -> int | None:
    """Return the item count if the scenario is built so that the optimum offers every item.

    Return None for any other scenario.
    """
    config, wanted = entry.cell.scenario.config, _ALL_OFFERED | {"max_length": None, "batch": 1}
    same = all(getattr(config, key) == value for key, value in wanted.items())
    return config.items if same and is_plain(entry) and config.items in LENGTHS else None


def evidence_entries(study: Study) -> list[Entry]:
    """Return the entries that the tests of the paper's claims can use, one for each cell."""
    return each_cell_once(filter(_is_evidence, study.entries))


def _is_evidence(entry: Entry) -> bool:
    cell = entry.cell
    if cell.scenario.config.fixed or not (paper_range(entry) or optimum_length(entry)):
        return False
    if entry.algorithm not in ("ts", "sbors", "sbors_independent", "ucb", "ucbv"):
        return False
    changed = cell.parameters.items() - cell.policy.resolve({}).items()
    if cell.horizon != HORIZON and not optimum_length(entry):
        return entry.algorithm == "sbors" and not changed
    return len(changed) <= 1 or cell.parameters == GOOD_SETTING
