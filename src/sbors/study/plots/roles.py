"""Which cells of a study play the roles in the paper's figures.

The paper's figures use built-in algorithms without options, on uniform preferences. A *family* is
those cells that share their horizon and all of their scenario but the range of u. Each figure takes
the family in which it can show the most, and among equals the one that is nearest to the paper.
"""

from collections.abc import Callable, Sequence
from typing import Any

from sbors.study.grid.entry import Entry, group
from sbors.study.grid.paper import HORIZON, SECTION_7, each_cell_once, is_plain
from sbors.study.grid.study import Study
from sbors.util.digest import digest

RANGE = "preference"
_SWEPT_RANGE = (0, 0.1)  # where the paper varies R, α and β

Family = list[Entry]


def families(study: Study) -> list[Family]:
    """Return the families, starting with the one that is nearest to the paper."""
    uniform = (entry for entry in study.entries if isinstance(range_of(entry), tuple))
    found = group(
        each_cell_once(filter(is_plain, uniform)),
        lambda entry: digest([entry.cell.scenario.identity | {RANGE: None}, entry.cell.horizon]),
    )

    def remoteness(family: Family) -> tuple[object, ...]:
        config, horizon = family[0].cell.scenario.config, family[0].cell.horizon
        changes = sum(getattr(config, key) != value for key, value in SECTION_7.items())
        gap = sum(_gap(getattr(config, key), SECTION_7[key]) for key in ("items", "p", "c"))
        of_horizon = horizon != HORIZON, horizon != study.config.horizon, horizon
        return changes, gap, *of_horizon, config.fixed

    return sorted(found.values(), key=remoteness)


def best_family(candidates: Sequence[Family], shown: Callable[[Family], int]) -> Family:
    """Return the first family with the most cells to show."""
    return max(candidates, key=shown, default=[])


def range_of(entry: Entry) -> Any:
    return entry.cell.scenario.config.preference


def value_of(entry: Entry, key: str) -> Any:
    """Return a parameter, or the range of u with its width in front, so that ranges sort."""
    if key == RANGE:
        low, high = range_of(entry)
        return round(high - low, 12), low, high
    return entry.cell.parameters[key]


def line_along(family: Family, algorithm: str, key: str) -> list[Entry]:
    """Return the most cells of an algorithm that differ only in a key, in the order of its values.

    Among equally long lines, the other keys are as near to the paper's values as they can be.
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

    An algorithm keeps one setting on as many ranges as it can.
    """
    preferred = {entry for name in algorithms for entry in line_along(family, name, RANGE)}
    rows = []
    for _, entries in sorted(group(family, lambda entry: value_of(entry, RANGE)).items()):
        entries.sort(key=lambda e: (e not in preferred, _distance(e, list(e.cell.parameters))))
        by_algorithm = group(entries, lambda entry: entry.algorithm)
        rows.append([by_algorithm[name][0] for name in algorithms if name in by_algorithm])
    return list(filter(None, rows))


def _distance(entry: Entry, keys: Sequence[str]) -> tuple[int, float]:
    """How many of these keys are not at the paper's values, and how far they are from them."""
    defaults = entry.cell.policy.resolve({})
    gaps = [
        sum(map(_gap, range_of(entry), _SWEPT_RANGE))
        if key == RANGE
        else _gap(entry.cell.parameters[key], defaults[key])
        for key in keys
    ]
    return sum(gap > 0 for gap in gaps), sum(gaps)


def _gap(value: Any, papers: Any) -> float:
    """From 0 for equal values to 1. Half the paper's value is as far as twice it."""
    if value == papers or isinstance(value, str):
        return float(value != papers)
    return abs(value - papers) / (abs(value) + abs(papers))
