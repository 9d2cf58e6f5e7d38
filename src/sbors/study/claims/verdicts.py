"""Turning measurements into a verdict on a claim: holds, fails, inconclusive or only measured."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal

from sbors.study.analysis.intervals import interval
from sbors.study.claims.evidence import Evidence
from sbors.util.interval import Interval

_ORDER = ("measured", "holds", "inconclusive", "fails")


@dataclass(frozen=True)
class Check:
    """A measurement whose interval must lie below a threshold, lie above it, or contain it.

    `expected` says which of the three is required. If it is None, the measurement is only reported.
    A check that does not hold is inconclusive, rather than failed, if the threshold lies inside the
    interval `wider`, which defaults to `interval`.
    """

    measure: str
    interval: Interval
    expected: Literal["below", "above", "around"] | None = None
    threshold: float = math.nan
    wider: Interval | None = None

    @property
    def verdict(self) -> str:
        if self.expected is None:
            return "measured"
        if math.isnan(self.interval.low) or math.isnan(self.interval.high):
            return "inconclusive"
        if self._side(self.interval) == self.expected:
            return "holds"
        return "inconclusive" if self._side(self.wider or self.interval) == "around" else "fails"

    @property
    def weakness(self) -> tuple[int, float]:
        """A sort key that is higher for a check that is further from holding."""
        _, low, high = self.interval
        margin = high / self.threshold if self.expected == "below" else -low / self.threshold
        return _ORDER.index(self.verdict), margin

    def _side(self, of: Interval) -> str:
        if of.high < self.threshold:
            return "below"
        return "above" if of.low > self.threshold else "around"

    def __str__(self) -> str:
        value, low, high = self.interval
        return f"{self.measure}: {interval(value, math.nan if low == high else low, high)}"


def exact(value: float) -> Interval:
    """Return a zero-width interval, for a value that was computed exactly and not sampled."""
    return Interval(value, value, value)


@dataclass(frozen=True)
class Claim:
    """A statement of the paper, which holds if all its checks hold, and fails if any fails."""

    name: str
    gist: str  # a paraphrase that completes the phrase "the claim that ..."
    section: str
    quotation: str
    test: str
    checks: Callable[[Evidence], Iterable[Check]]

    def judge(self, evidence: Evidence) -> dict[str, Any]:
        """Return the claim's row of claims.csv, which reports the test furthest from holding."""
        evidence.seeds.clear()
        checks = list(self.checks(evidence))
        weakest = max(checks, key=lambda check: check.weakness)
        return {
            "claim": self.name,
            "verdict": weakest.verdict,
            "paper": self.quotation,
            "test": self.test,
            "measure": weakest.measure,
            **weakest.interval._asdict(),
            "expected": weakest.expected,
            "threshold": weakest.threshold,
            "seeds": min(evidence.seeds, default=None),
            "details": "; ".join(map(str, checks)),
            "section": self.section,
            "gist": self.gist,
        }
