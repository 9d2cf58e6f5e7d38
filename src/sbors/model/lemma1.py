"""Lemma 1: the estimates û_i = c_i / T_i and p̂ = n_a / N_q, here with 95% intervals."""

import math
from collections.abc import Mapping, Sequence
from statistics import NormalDist
from typing import NamedTuple

_Z = NormalDist().inv_cdf(0.975)


class Estimate(NamedTuple):
    """A rate, with Wilson's score interval. Without trials the value is NaN."""

    successes: int
    trials: int
    value: float
    low: float
    high: float


def estimate_rate(successes: int, trials: int) -> Estimate:
    """Estimate one probability."""
    if not trials:
        return Estimate(0, 0, math.nan, 0.0, 1.0)
    centre = (successes + _Z**2 / 2) / (trials + _Z**2)
    half = _Z * math.sqrt(successes * (1 - successes / trials) + _Z**2 / 4) / (trials + _Z**2)
    low = centre - half if successes else 0.0
    high = centre + half if successes < trials else 1.0
    return Estimate(successes, trials, successes / trials, low, high)


def estimate(counts: Mapping[str, Sequence[int]]) -> tuple[dict[str, Estimate], Estimate]:
    """Estimate each item's u, and p, from each item's selects, skips and abandons."""
    preferences = {item: estimate_rate(row[0], sum(row)) for item, row in counts.items()}
    stayed, left = (sum(row[column] for row in counts.values()) for column in (1, 2))
    return preferences, estimate_rate(left, stayed + left)
