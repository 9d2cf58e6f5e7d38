"""The columns that say which cell a row belongs to."""

from collections.abc import Sequence
from typing import Any

import pyarrow as pa

from sbors.learning.registry import BUILT_IN
from sbors.study.entry import Entry

_PAPER_ORDER = ("R", "alpha", "beta", "b", "variance")


class Keys:
    """Experiment, scenario, algorithm, and a column for each parameter of any algorithm."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        kinds: dict[str, set[type]] = {name: set() for name in _PAPER_ORDER}
        for policy in dict.fromkeys([*BUILT_IN.values(), *(e.cell.policy for e in entries)]):
            for name, parameter in policy.parameters.items():
                kinds.setdefault(name, set()).add(type(parameter.default))
        self._parameters = {
            name: str if str in kind else float if float in kind else int
            for name, kind in kinds.items()
        }
        arrow = {str: pa.string(), float: pa.float64(), int: pa.int64()}
        columns = {"experiment": str, "scenario": str, "algorithm": str, **self._parameters}
        self.names = list(columns)
        self.fields = [pa.field(name, arrow[kind]) for name, kind in columns.items()]

    def of(self, entry: Entry) -> list[Any]:
        """Return an entry's values; None for parameters that its algorithm does not have."""
        given = entry.cell.parameters
        values = [kind(given[n]) if n in given else None for n, kind in self._parameters.items()]
        return [entry.experiment, entry.scenario, entry.algorithm, *values]
