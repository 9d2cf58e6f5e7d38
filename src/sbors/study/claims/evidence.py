"""The runs on which the claims are judged."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from sbors.core.simulation.record import checkpoints
from sbors.policies import BUILT_IN
from sbors.study.grid.entry import Entry
from sbors.study.grid.paper import HORIZON, optimum_length, paper_range
from sbors.study.grid.store import Runs
from sbors.util.arrays import Floats

CONVERGED_BY = {0.3: 50_000, 0.5: 25_000}  # by the upper end of u, as Section 7.1 says


class NotRun(LookupError):
    """The study lacks a cell that a claim needs."""


class Evidence:
    """Runs in the paper's setting, each seed on its own instance.

    The table's columns are upper (of u), length (of the optimum, where a scenario fixes that),
    algorithm, the parameters, horizon, seed, t, regret and optimism.
    """

    def __init__(self, table: pd.DataFrame) -> None:
        self._by_algorithm = dict(list(table.groupby("algorithm")))
        self.seeds: list[int] = []  # of each sample that was handed out

    def sample(
        self,
        upper: float,
        algorithm: str,
        measure: str = "regret",
        *,
        horizon: int = HORIZON,
        t: int | None = None,
        **parameters: object,
    ) -> Floats:
        """Return each seed's value at round t, by default the horizon."""
        rows = self._rows(algorithm, parameters)
        rows = rows[(rows.upper == upper) & (rows.horizon == horizon) & (rows.t == (t or horizon))]
        return self._by_seed(rows, measure)

    def optimism(self, algorithm: str, length: int) -> Floats:
        """Return each seed's share of optimistic rounds, where the optimum has this length."""
        rows = self._rows(algorithm, {})
        rows = rows[rows.length == length]
        return self._by_seed(rows[rows.t == rows.horizon.max()], "optimism")

    def longest(self, algorithm: str) -> tuple[int, list[float]]:
        """Return the longest power of ten that the defaults were run to, and the ranges."""
        rows = self._rows(algorithm, {})
        rows = rows[
            rows.upper.notna() & (rows.horizon >= HORIZON) & (np.log10(rows.horizon) % 1 == 0)
        ]
        if rows.empty:
            raise NotRun
        horizon = int(rows.horizon.max())
        return horizon, sorted(set(rows[rows.horizon == horizon].upper))

    def _by_seed(self, rows: pd.DataFrame, measure: str) -> Floats:
        if rows.empty:
            raise NotRun
        self.seeds.append(len(rows))
        return rows.sort_values("seed")[measure].to_numpy()

    def _rows(self, algorithm: str, parameters: dict[str, object]) -> pd.DataFrame:
        if algorithm not in self._by_algorithm:
            raise NotRun
        rows = self._by_algorithm[algorithm]
        for name, value in BUILT_IN[algorithm].resolve(parameters).items():
            rows = rows[rows[name] == value]
        return rows


def evidence_table(entries: Sequence[Entry], store: Runs) -> pd.DataFrame:
    """Read the rounds that the claims look at."""
    return pd.concat([_rows_of(entry, store) for entry in entries])


def _rows_of(entry: Entry, store: Runs) -> pd.DataFrame:
    horizon = entry.cell.horizon
    wanted = np.isin(checkpoints(horizon), [*CONVERGED_BY.values(), horizon // 10, horizon])
    tables = [table.filter(np.resize(wanted, len(table))) for table in store.tables(entry)]
    names = ("seed", "t", "regret", "optimism")
    columns = {name: np.concatenate([table[name].to_numpy() for table in tables]) for name in names}
    setting = {"upper": paper_range(entry) or np.nan, "length": optimum_length(entry) or np.nan}
    cell = {**setting, "algorithm": entry.algorithm, "horizon": horizon}
    return pd.DataFrame({**cell, **entry.cell.parameters, **columns})
