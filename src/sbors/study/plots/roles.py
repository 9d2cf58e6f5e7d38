"""Choosing which cells of a study appear in the paper's figures.

The paper's figures use built-in algorithms without options, on uniform preferences. Here, a
*family* is a set of cells whose horizons and scenarios are equal except for the range of u. Each
figure uses the family with the most cells to show. Ties go to the family closest to the paper.
"""

from collections.abc import Callable, Sequence
from typing import Any

from sbors.study.grid.entry import Entry, group
from sbors.study.grid.paper import HORIZON, SECTION_7, each_cell_once, is_plain
from sbors.study.grid.study import Study
from sbors.util.digest import digest

RANGE = "preference"
_SWEPT_RANGE = (0, 0.1)  # the range of u on which the paper varies R, α and β

Family = list[Entry]


def families(study: Study) -> list[Family]:
    """Return groups of cells whose scenarios differ only in the range of u.

    The groups are sorted by how close their scenario and horizon are to the paper's.
    """
    uniform = (entry for entry in study.entries if isinstance(range_of(entry), tuple))
    grouped = group(
        each_cell_once(filter(is_plain, uniform)),
        lambda entry: digest([entry.cell.scenario.identity | {RANGE: None}, entry.cell.horizon]),
    )

    def distance(family: Family) -> tuple[object, ...]:
        config, horizon = family[0].cell.scenario.config, family[0].cell.horizon
        changes = sum(getattr(config, key) != value for key, value in SECTION_7.items())
        gap = sum(_gap(getattr(config, key), SECTION_7[key]) for key in ("items", "p", "c"))
        of_horizon = horizon != HORIZON, horizon != study.config.horizon, horizon
        return changes, gap, *of_horizon, config.fixed

    return sorted(grouped.values(), key=distance)


def best_family(candidates: Sequence[Family], shown: Callable[[Family], int]) -> Family:
    """Return the group of cells from which a figure can draw the most, as counted by `shown`."""
    return max(candidates, key=shown, default=[])


def range_of(entry: Entry) -> Any:
    return entry.cell.scenario.config.preference


def value_of(entry: Entry, key: str) -> Any:
    """Return the entry's algorithm parameter `key`, or its range of u as (width, low, high)."""
    if key == RANGE:
        low, high = range_of(entry)
        return round(high - low, 12), low, high
    return entry.cell.parameters[key]


def line_along(family: Family, algorithm: str, key: str) -> list[Entry]:
    """Return the largest set of an algorithm's cells that differ only in `key`, sorted by `key`.

    `key` names a parameter of the algorithm, or the range of u. Among equally large sets, choose
    the set whose other parameters are closest to the paper's values.
    """
    entries = [entry for entry in family if entry.algorithm == algorithm]
    if not entries:
        return []
    others = [other for other in (RANGE, *entries[0].cell.parameters) if other != key]
    lines = group(entries, lambda entry: tuple(value_of(entry, other) for other in others))
    line = min(lines.values(), key=lambda line: (-len(line), _distance(line[0], others)))
    return sorted(line, key=lambda entry: value_of(entry, key))


def on_each_range(family: Family, algorithms: Sequence[str]) -> list[list[Entry]]:
    """Return for each range of u, the narrowest first, one cell of each algorithm that ran on it.

    Where an algorithm ran with several settings, prefer the setting that covers the most ranges.
    """
    preferred = {entry for name in algorithms for entry in line_along(family, name, RANGE)}
    rows = []
    for _, entries in sorted(group(family, lambda entry: value_of(entry, RANGE)).items()):
        entries.sort(key=lambda e: (e not in preferred, _distance(e, list(e.cell.parameters))))
        by_algorithm = group(entries, lambda entry: entry.algorithm)
        rows.append([by_algorithm[name][0] for name in algorithms if name in by_algorithm])
    return list(filter(None, rows))


def _distance(entry: Entry, keys: Sequence[str]) -> tuple[int, float]:
    """Return how many of an entry's values differ from the paper's, and the sum of the distances.

    `keys` names the values to compare: parameters of the algorithm, or the range of u.
    """
    defaults = entry.cell.policy.resolve({})
    gaps = [
        sum(map(_gap, range_of(entry), _SWEPT_RANGE))
        if key == RANGE
        else _gap(entry.cell.parameters[key], defaults[key])
        for key in keys
    ]
    return sum(gap > 0 for gap in gaps), sum(gaps)


def _gap(value: Any, paper_value: Any) -> float:
    """Return the relative distance between a value and the paper's value, from 0 to 1.

    Half the paper's value and double the paper's value are equally distant.
    """
    if value == paper_value or isinstance(value, str):
        return float(value != paper_value)
    return abs(value - paper_value) / (abs(value) + abs(paper_value))
