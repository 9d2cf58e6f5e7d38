"""Recognising the paper's cells in a study, by their content and not by their names."""

from sbors.learning.registry import BUILT_IN
from sbors.study.entry import Entry
from sbors.study.grid import Study

HORIZON = 100_000
RANGES = (0.1, 0.2, 0.3, 0.5)  # upper ends of u in Figures 1 and 2a
ALL_RANGES = (*RANGES, 1.0)
SWEEPS = {"R": (1, 10, 100), "alpha": (0.1, 1, 10), "beta": (0.2, 2, 20)}

_SETTING = {"items": 30, "revenue": (0, 1), "p": 0.1, "c": 0.5, "max_length": None, "batch": 1}


def paper_range(entry: Entry) -> float | None:
    """Return the upper end of u, if this is a built-in algorithm in the setting of Section 7."""
    config = entry.cell.scenario.config
    if not entry.cell.policy.built_in or config.preference is None:
        return None
    low, high = config.preference
    same = all(getattr(config, key) == value for key, value in _SETTING.items())
    return high if same and low == 0 and high in ALL_RANGES else None


def paper_entries(study: Study) -> list[Entry]:
    """Return the study's cells in the paper's setting, each once, with its most seeds."""
    entries = sorted(filter(paper_range, study.entries), key=lambda entry: entry.seeds)
    return list({entry.cell.name: entry for entry in entries}.values())


class PaperCells:
    """The cells for the paper's figures: at its horizon if the study has that, else the study's."""

    def __init__(self, study: Study) -> None:
        entries = paper_entries(study)
        horizons = {entry.cell.horizon for entry in entries}
        preferred = [HORIZON, study.config.horizon, *sorted(horizons)]
        horizon = next((horizon for horizon in preferred if horizon in horizons), None)
        entries.sort(key=lambda entry: not entry.cell.scenario.config.fixed)
        self._entries = {
            (paper_range(entry), entry.algorithm, *entry.cell.parameters.values()): entry
            for entry in entries
            if entry.cell.horizon == horizon
        }

    def find(self, upper: float, algorithm: str, **parameters: object) -> Entry | None:
        """Return the entry with these parameters and the defaults of the others."""
        values = BUILT_IN[algorithm].resolve(parameters).values()
        return self._entries.get((upper, algorithm, *values))
