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

# Statistics go through NumPy's exp and log, whose last digits depend on the processor.
_TOLERANCE = 1e-12
# A number near 0, such as an intercept, may be the difference of two larger ones in its row.
_TOLERANCE_OF_ROW = 1e-14
_ROUNDING = 1e-9  # A smaller relative difference is reported as rounding.


class Size(enum.StrEnum):
    """How much a result differs, from the most serious to the least."""

    BEYOND = "beyond the intervals"
    NO_INTERVAL = "with no interval to judge by"
    WITHIN = "within the intervals"
    ROUNDING = "by rounding"


class Difference(NamedTuple):
    where: str
    size: Size
    details: str


@dataclass
class Comparison:
    """`sample` is the number of runs that were simulated again, if no stored runs were compared."""

    cells: int
    missing: list[str]
    new: list[str]
    sample: int | None = None
    runs: list[Difference] = field(default_factory=list)
    statistics: list[Difference] = field(default_factory=list)  # although the runs match
    edited: list[str] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return not (self.missing or self.runs or self.statistics or self.edited)


def compare(record: FrozenResults, results: Results, *, has_runs: bool) -> Comparison:
    """Compare all runs and tables, or else a sample of runs that is simulated for the purpose."""
    frozen, now = record.tables[RUNS].by_key(), results.plans()
    missing = [_name(key) for key in frozen if key not in now]
    found = Comparison(len(frozen), missing, [_name(key) for key in now if key not in frozen])
    now = {key: now[key] for key in frozen if key in now}
    measured = {key: results.measure(key) for key in now} if has_runs else _sample(now, results)
    now = {key: plan | measured.get(key, {}) for key, plan in now.items()}
    if has_runs:  # The runs speak for themselves.
        now = {key: row | {"inputs": frozen[key]["inputs"]} for key, row in now.items()}
    found.runs = [x for key in now if (x := _runs_differ(key, frozen[key], now[key]))]
    if not has_runs:
        found.sample, found.edited = len(measured), record.edited
    elif found.passed:  # Otherwise the tables differ as a consequence.
        cells = record.tables[RUNS]._replace(rows=[frozen[key] | now[key] for key in now])
        tables = {RUNS: cells} | (results.tables(now) if now else {})
        for name in (name for name in record.tables if name in tables):
            found.statistics += _tables_differ(name, record.tables[name], tables[name])
        found.edited = [name for name in record.edited if name not in tables]
    return found


def _sample(cells: Mapping[Key, Row], results: Results) -> dict[Key, Row]:
    """Replay one cell of each experiment and of each algorithm, at the shortest horizon."""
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


def _runs_differ(key: Key, frozen: Row, now: Row) -> Difference | None:
    exact = (
        name for name in ("horizon", "seeds", "inputs", "digest", "first_digest") if name in now
    )
    changed = [name for name in exact if frozen.get(name) != now[name]]
    if not changed:
        return None
    details = [_change(name, frozen, now) for name in changed if name in ("horizon", "seeds")]
    details += ["its scenario, root seed or search has changed"] * ("inputs" in changed)
    total = "total" if "total" in now else "first_total"
    if not details and _are_close(frozen.get(total, ""), now[total], _ROUNDING):
        size = Size.ROUNDING
    else:
        size = _by_intervals("mean", frozen, now)
    if "mean" in now:
        details.append(f"mean regret {_estimate(now)}, expected {_estimate(frozen)}")
    return Difference(_name(key), size, "; ".join(details) or "its first run is another")


def _tables_differ(name: str, frozen: FrozenTable, now: FrozenTable) -> Iterator[Difference]:
    """Compare the frozen columns. A later release may have added others."""
    frozen_rows, rows = frozen.by_key(), now.by_key(frozen.keys)
    for number, (key, old) in enumerate(frozen_rows.items(), start=2):
        where = f"{name}, row {number} ({_name(key[:3])})"
        if key not in rows:
            yield Difference(where, Size.NO_INTERVAL, "the current table lacks this row")
            continue
        new = rows[key]
        numbers = (_number(text) for text in new.values() if "." in text)
        noise = _TOLERANCE_OF_ROW * max([1, *map(abs, filter(math.isfinite, numbers))])
        for column, text in old.items():
            if not _are_close(text, new.get(column, ""), _TOLERANCE, noise):
                is_rounding = _are_close(text, new.get(column, ""), _ROUNDING)
                size = Size.ROUNDING if is_rounding else _by_intervals(column, old, new)
                yield Difference(where, size, _change(column, old, new))
    for key in (key for key in rows if key not in frozen_rows):
        yield Difference(f"{name} ({_name(key[:3])})", Size.NO_INTERVAL, "this row is not frozen")


def _by_intervals(column: str, frozen: Row, now: Row) -> Size:
    """Judge a change by the 95% interval of the difference of two independent estimates."""
    prefix = f"{column}_" if f"{column}_low" in now else ""
    if not prefix and column not in ("mean", "value"):
        return Size.NO_INTERVAL
    widths = [_at(row, f"{prefix}high") - _at(row, f"{prefix}low") for row in (frozen, now)]
    change, limit = abs(_at(now, column) - _at(frozen, column)), math.hypot(*widths) / 2
    if math.isnan(change + limit):
        return Size.NO_INTERVAL
    return Size.WITHIN if change <= limit else Size.BEYOND


def _are_close(frozen: str, now: str, relative: float, absolute: float = 0) -> bool:
    close = math.isclose(_number(frozen), _number(now), rel_tol=relative, abs_tol=absolute)
    return frozen == now or close or (frozen.isupper() and frozen.capitalize() == now)  # FALSE


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan


def _at(row: Row, column: str) -> float:
    return _number(row.get(column, ""))


def _estimate(row: Row) -> str:
    return interval(_at(row, "mean"), _at(row, "low"), _at(row, "high"))


def _change(column: str, frozen: Row, now: Row) -> str:
    return f"{column} {now.get(column) or 'empty'}, expected {frozen.get(column) or 'empty'}"


def _name(key: Key) -> str:
    return " / ".join(filter(None, key))
