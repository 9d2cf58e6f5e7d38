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

# Maps an upper bound of u to the round by which the paper (Section 7.1) says that `ts` converges.
CONVERGED_BY = {0.3: 50_000, 0.5: 25_000}


class NotRun(LookupError):
    """The error raised when the study lacks a cell that a claim needs."""


class Evidence:
    """The runs on which the paper's claims are tested. Each seed has its own instance.

    `table` has the columns algorithm, its parameters, horizon, seed, t, regret, optimism, `upper`
    (the upper bound of u) and `length` (the optimal sequence's length, if the scenario fixes it).
    """

    def __init__(self, table: pd.DataFrame) -> None:
        self._by_algorithm = dict(list(table.groupby("algorithm")))
        self.seeds: list[int] = []  # the number of seeds in each sample returned so far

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
        """Return each seed's `measure` at round t (by default the last), where u ≤ `upper`."""
        rows = self._rows(algorithm, parameters)
        rows = rows[(rows.upper == upper) & (rows.horizon == horizon) & (rows.t == (t or horizon))]
        return self._by_seed(rows, measure)

    def optimism(self, algorithm: str, length: int) -> Floats:
        """Return each seed's share of optimistic rounds when the optimum has `length` items."""
        rows = self._rows(algorithm, {})
        rows = rows[rows.length == length]
        return self._by_seed(rows[rows.t == rows.horizon.max()], "optimism")

    def longest(self, algorithm: str) -> tuple[int, list[float]]:
        """Return the untuned algorithm's longest horizon, and its scenarios' upper bounds of u.

        Only horizons that are powers of ten, and at least the paper's 100,000, are considered.
        """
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
    """Return a table of the entries' runs, at only the checkpoints that the claims need."""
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
