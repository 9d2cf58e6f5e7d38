"""Comparing current results with frozen ones."""

import enum
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from sbors.study.analysis.intervals import interval
from sbors.study.expected.record import RUNS, FrozenResults, FrozenTable, Key, Row
from sbors.study.expected.results import Results
from sbors.util.digest import digest

# Relative tolerance for frozen statistics, since NumPy's exp and log round differently by CPU.
_TOLERANCE = 1e-12
# A statistic near 0 may be a difference of large numbers, and so inherit their rounding error.
# `verify` allows an absolute error of this factor × max(1, the largest magnitude in the CSV row).
_TOLERANCE_OF_ROW = 1e-14
# `verify` labels a mismatch as rounding error if its relative difference is below this value.
_ROUNDING = 1e-9


class Severity(enum.StrEnum):
    """The severity of a mismatch with a frozen result, from the most serious to the least."""

    BEYOND = "beyond the intervals"
    NO_INTERVAL = "with no interval to judge by"
    WITHIN = "within the intervals"
    ROUNDING = "by rounding"


class Difference(NamedTuple):
    where: str
    severity: Severity
    details: str


@dataclass
class Comparison:
    """The differences between one study's current results and its frozen results."""

    cells: int  # number of frozen cells
    missing: list[str]  # frozen cells that the study lacks
    new: list[str]  # cells of the study that are not frozen
    sample: int | None = None  # number of re-simulated runs, or None if all runs were compared
    runs: list[Difference] = field(default_factory=list)
    statistics: list[Difference] = field(default_factory=list)  # mismatched table values
    edited: list[str] = field(default_factory=list)  # names of frozen tables with a wrong checksum

    @property
    def passed(self) -> bool:
        return not (self.missing or self.runs or self.statistics or self.edited)


def compare(record: FrozenResults, results: Results, *, has_runs: bool) -> Comparison:
    """Compare a study's current results with its frozen results.

    If its runs are stored (`has_runs`), compare all runs and tables. Otherwise re-simulate a
    sample of the runs, and compare only that sample.
    """
    frozen, current = record.tables[RUNS].by_key(), results.config_columns()
    missing = [_name(key) for key in frozen if key not in current]
    new = [_name(key) for key in current if key not in frozen]
    comparison = Comparison(len(frozen), missing, new)
    current = {key: current[key] for key in frozen if key in current}
    measured = (
        {key: results.measure(key) for key in current} if has_runs else _sample(current, results)
    )
    current = {key: row | measured.get(key, {}) for key, row in current.items()}
    if has_runs:  # The runs themselves are compared, so ignore `inputs`, the config's digest.
        current = {key: row | {"inputs": frozen[key]["inputs"]} for key, row in current.items()}
    comparison.runs = [x for key in current if (x := _runs_differ(key, frozen[key], current[key]))]
    if not has_runs:
        comparison.sample, comparison.edited = len(measured), record.edited
    elif comparison.passed:  # Compare the summary tables only if the runs behind them match.
        cells = record.tables[RUNS]._replace(rows=[frozen[key] | current[key] for key in current])
        tables = {RUNS: cells} | (results.tables(current) if current else {})
        for name in (name for name in record.tables if name in tables):
            comparison.statistics += _tables_differ(name, record.tables[name], tables[name])
        comparison.edited = [name for name in record.edited if name not in tables]
    return comparison


def _sample(cells: Mapping[Key, Row], results: Results) -> dict[Key, Row]:
    """Re-simulate seed 0 of enough cells to cover every experiment and algorithm.

    Cells with shorter horizons are preferred.
    """
    sample: dict[Key, Row] = {}
    experiments, algorithms = set(), set()
    for key in sorted(cells, key=lambda key: (int(cells[key]["horizon"]), digest(key))):
        experiment, _, algorithm, *_ = key
        is_covered = experiment in experiments and algorithm in algorithms
        if not is_covered and (row := results.replay(key)):
            sample[key] = row
            experiments.add(experiment)
            algorithms.add(algorithm)
    return sample


def _runs_differ(key: Key, frozen: Row, current: Row) -> Difference | None:
    exact = (
        name for name in ("horizon", "seeds", "inputs", "digest", "first_digest") if name in current
    )
    changed = [name for name in exact if frozen.get(name) != current[name]]
    if not changed:
        return None
    details = [_change(name, frozen, current) for name in changed if name in ("horizon", "seeds")]
    details += ["its scenario, root seed or search has changed"] * ("inputs" in changed)
    total = "total" if "total" in current else "first_total"
    if not details and _are_close(frozen.get(total, ""), current[total], _ROUNDING):
        severity = Severity.ROUNDING
    else:
        severity = _by_intervals("mean", frozen, current)
    if "mean" in current:
        details.append(f"mean regret {_estimate(current)}, expected {_estimate(frozen)}")
    return Difference(_name(key), severity, "; ".join(details) or "its first run differs")


def _tables_differ(name: str, frozen: FrozenTable, current: FrozenTable) -> Iterator[Difference]:
    """Yield the differences in a table, ignoring columns that were added after the freeze."""
    frozen_rows, rows = frozen.by_key(), current.by_key(frozen.keys)
    for number, (key, old) in enumerate(frozen_rows.items(), start=2):
        where = f"{name}, row {number} ({_name(key[:3])})"
        if key not in rows:
            yield Difference(where, Severity.NO_INTERVAL, "the current table lacks this row")
            continue
        new = rows[key]
        numbers = (_number(text) for text in new.values() if "." in text)
        noise = _TOLERANCE_OF_ROW * max([1, *map(abs, filter(math.isfinite, numbers))])
        for column, text in old.items():
            if not _are_close(text, new.get(column, ""), _TOLERANCE, noise):
                is_rounding = _are_close(text, new.get(column, ""), _ROUNDING)
                severity = Severity.ROUNDING if is_rounding else _by_intervals(column, old, new)
                yield Difference(where, severity, _change(column, old, new))
    for key in (key for key in rows if key not in frozen_rows):
        where = f"{name} ({_name(key[:3])})"
        yield Difference(where, Severity.NO_INTERVAL, "this row is not frozen")


def _by_intervals(column: str, frozen: Row, current: Row) -> Severity:
    """Return whether a column's frozen and current estimates differ significantly, as a Severity.

    The test uses the 95% interval of their difference, and treats the estimates as independent.
    """
    prefix = f"{column}_" if f"{column}_low" in current else ""
    if not prefix and column not in ("mean", "value"):
        return Severity.NO_INTERVAL
    widths = [_at(row, f"{prefix}high") - _at(row, f"{prefix}low") for row in (frozen, current)]
    change, limit = abs(_at(current, column) - _at(frozen, column)), math.hypot(*widths) / 2
    if math.isnan(change + limit):
        return Severity.NO_INTERVAL
    return Severity.WITHIN if change <= limit else Severity.BEYOND


def _are_close(frozen: str, current: str, relative: float, absolute: float = 0) -> bool:
    close = math.isclose(_number(frozen), _number(current), rel_tol=relative, abs_tol=absolute)
    # Accept FALSE for False, since a spreadsheet may have re-saved the frozen CSV file.
    return frozen == current or close or (frozen.isupper() and frozen.capitalize() == current)


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan


def _at(row: Row, column: str) -> float:
    return _number(row.get(column, ""))


def _estimate(row: Row) -> str:
    return interval(_at(row, "mean"), _at(row, "low"), _at(row, "high"))


def _change(column: str, frozen: Row, current: Row) -> str:
    return f"{column} {current.get(column) or 'empty'}, expected {frozen.get(column) or 'empty'}"


def _name(key: Key) -> str:
    return " / ".join(filter(None, key))
