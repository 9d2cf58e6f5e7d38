"""The key columns of the result tables, which identify the cell that a row belongs to."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import pyarrow as pa

from sbors.policies import BUILT_IN
from sbors.study.grid.entry import Entry, group, labels_of
from sbors.study.grid.scenario import Scenario

_PAPER_ORDER = ("R", "alpha", "beta", "b", "variance")

_SCENARIO: dict[str, tuple[type, Callable[[Scenario], Any]]] = {
    "scenario_items": (int, lambda scenario: scenario.items),
    "scenario_u_max": (float, lambda scenario: scenario.u_max),
    "scenario_p": (float, lambda scenario: scenario.config.p),
    "scenario_c": (float, lambda scenario: scenario.config.c),
    "scenario_max_length": (int, lambda scenario: scenario.config.max_length),
    "scenario_batch": (int, lambda scenario: scenario.config.batch),
    "scenario_users": (str, lambda scenario: scenario.departures or "paper"),
    "scenario_drift": (int, lambda scenario: scenario.config.drift),
    "scenario_segments": (int, lambda scenario: scenario.traits.segments or None),
    "scenario_variety": (float, lambda scenario: scenario.config.variety),
    "scenario_features": (int, lambda scenario: scenario.config.features),
    "scenario_weight_sd": (float, lambda scenario: scenario.config.weight_sd),
    "scenario_exact": (bool, lambda scenario: scenario.traits.exact),
    "scenario_leave": (float, lambda scenario: scenario.config.leave or 0),
    "scenario_resume": (float, lambda scenario: scenario.config.resume or 0),
    "scenario_u_min": (float, lambda scenario: _lowest_u(scenario)),
}
_OPTIONS: dict[str, type] = {"patience": str, "half_life": float, "sharing": str, "adapt": bool}


def _lowest_u(scenario: Scenario) -> float | None:
    preference = scenario.config.preference
    return preference[0] if isinstance(preference, tuple) else None


class Keys:
    """The columns of every result table that say which cell of the study a row is about.

    A table starts with the experiment, scenario, algorithm, all algorithms' parameters, and the
    options. It ends with the `scenario_*` columns and the setting's label. A `scenario_*` column is
    omitted if a parameter has the same name.
    """

    def __init__(self, entries: Sequence[Entry]) -> None:
        used = dict.fromkeys(entry.cell.policy for entry in entries)
        custom = {name for policy in used if not policy.built_in for name in policy.parameters}
        kinds: dict[str, set[type]] = {name: set() for name in _PAPER_ORDER}
        for policy in dict.fromkeys([*BUILT_IN.values(), *used]):
            for name, parameter in policy.parameters.items():
                if policy in used or name not in custom or name in _PAPER_ORDER:
                    kinds.setdefault(name, set()).add(type(parameter.default))
        self._parameters = {
            name: str if str in kind else float if float in kind else int
            for name, kind in kinds.items()
        }
        arrow = {str: pa.string(), float: pa.float64(), int: pa.int64(), bool: pa.bool_()}
        columns: dict[str, type] = dict.fromkeys(["experiment", "scenario", "algorithm"], str)
        columns |= self._parameters
        # An option's column name gets "_" appended if an algorithm has a parameter of that name.
        for name, kind in _OPTIONS.items():
            columns[f"{name}_" if name in columns else name] = kind
        self.names = list(columns)
        self.fields = [pa.field(name, arrow[kind]) for name, kind in columns.items()]
        self._of_scenario = [name for name in _SCENARIO if name not in columns]
        self.last_fields = [pa.field(x, arrow[_SCENARIO[x][0]]) for x in self._of_scenario]
        self.last_fields.append(pa.field(self.own_name("label"), pa.string()))
        experiments = group(entries, lambda entry: entry.experiment).values()
        self.labels = {x: label for same in experiments for x, label in labels_of(same).items()}

    def own_name(self, column: str) -> str:
        """Return the name `column`, with `_` appended if an algorithm's parameter has that name."""
        return f"{column}_" if column in self.names else column

    def of(self, entry: Entry) -> list[Any]:
        """Return the values of the columns that start an entry's row in a result table.

        The column of a parameter that the entry's algorithm lacks gets None.
        """
        params = entry.cell.parameters
        values = [kind(params[n]) if n in params else None for n, kind in self._parameters.items()]
        return [entry.experiment, entry.scenario, entry.algorithm, *values, *entry.cell.options]

    def last_of(self, entry: Entry) -> list[Any]:
        """Return the values that end an entry's row: the `scenario_*` columns, then the label."""
        numbers = (_SCENARIO[name][1](entry.cell.scenario) for name in self._of_scenario)
        return [*numbers, self.labels[entry]]

    def header(self, columns: Iterable[str]) -> list[str]:
        """Return a table's header, with `columns` between the columns that identify the cell."""
        return [*self.names, *map(self.own_name, columns), *(x.name for x in self.last_fields)]

    def row(self, entry: Entry, values: Iterable[Any]) -> list[Any]:
        """Return a table row, with `values` between the values that identify the entry's cell."""
        return [*self.of(entry), *values, *self.last_of(entry)]
