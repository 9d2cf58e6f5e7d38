"""From measurements to a verdict."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import pandas as pd

from sbors.analysis.format import interval
from sbors.analysis.intervals import Interval
from sbors.compiled.arrays import Floats
from sbors.learning.registry import BUILT_IN
from sbors.study.paper import HORIZON

COLUMNS = (
    *("claim", "verdict", "paper", "test", "measure", "value", "low", "high"),
    *("expected", "threshold", "seeds", "details"),
)


class NotRun(LookupError):
    """The study lacks a cell that a claim needs."""


class Evidence:
    """Runs in the paper's setting, each seed on its own instance.

    The table's columns are upper (of u), algorithm, the parameters, horizon, seed, t, regret and
    optimism.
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
        if rows.empty:
            raise NotRun
        self.seeds.append(len(rows))
        return rows.sort_values("seed")[measure].to_numpy()

    def longest(self, algorithm: str) -> tuple[int, list[float]]:
        """Return the longest power of ten that the defaults were run to, and the ranges."""
        rows = self._rows(algorithm, {})
        rows = rows[(rows.horizon >= HORIZON) & (np.log10(rows.horizon) % 1 == 0)]
        if rows.empty:
            raise NotRun
        horizon = int(rows.horizon.max())
        return horizon, sorted(set(rows[rows.horizon == horizon].upper))

    def _rows(self, algorithm: str, parameters: dict[str, object]) -> pd.DataFrame:
        if algorithm not in self._by_algorithm:
            raise NotRun
        rows = self._by_algorithm[algorithm]
        for name, value in BUILT_IN[algorithm].resolve(parameters).items():
            rows = rows[rows[name] == value]
        return rows


@dataclass(frozen=True)
class Check:
    """A measurement whose interval must lie below or above a threshold, or around it."""

    measure: str
    interval: Interval
    expected: Literal["below", "above", "around"]
    threshold: float

    @property
    def verdict(self) -> str:
        _, low, high = self.interval
        if math.isnan(low) or math.isnan(high):
            return "inconclusive"
        side = "below" if high < self.threshold else "above" if low > self.threshold else "around"
        return "holds" if side == self.expected else "inconclusive" if side == "around" else "fails"

    @property
    def weakness(self) -> tuple[int, float]:
        """Higher for a check that is further from holding."""
        _, low, high = self.interval
        margin = high / self.threshold if self.expected == "below" else -low / self.threshold
        return ("holds", "inconclusive", "fails").index(self.verdict), margin

    def __str__(self) -> str:
        return f"{self.measure}: {interval(*self.interval)}"


@dataclass(frozen=True)
class Claim:
    """What the paper says, and its test. It holds if all checks hold, and fails if one fails."""

    name: str
    paper: str
    test: str
    checks: Callable[[Evidence], Sequence[Check]]

    def judge(self, evidence: Evidence) -> dict[str, Any]:
        """Return a row of COLUMNS, with the figures of the weakest check."""
        evidence.seeds.clear()
        checks = self.checks(evidence)
        weakest = max(checks, key=lambda check: check.weakness)
        values = (
            *(self.name, weakest.verdict, self.paper, self.test, weakest.measure),
            *(*weakest.interval, weakest.expected, weakest.threshold, min(evidence.seeds)),
            "; ".join(map(str, checks)),
        )
        return dict(zip(COLUMNS, values, strict=True))
