"""The default set of learners to compare on a user's catalogue."""

from collections.abc import Collection
from typing import Any

from sbors.policies import RECOMMENDED

# Each algorithm's best parameters in the contest of tune.yaml (see docs/findings.md).
# `random_ucb` (RECOMMENDED) keeps its default parameters, which were as good as its tuned ones.
# `ts` lists two values of `exploration`: the paper's, which is 1, and the tuned value.
_TUNED: dict[str, dict[str, list[Any]]] = {
    RECOMMENDED: {},
    "ts": {"exploration": [1, 0.64]},
    "sbors": {"R": [5], "alpha": [0.36], "beta": [7.5e-6]},
    "klucb": {"exploration": [0.31]},
    "greedy": {},
}
WINNERS = {name: {"adapt": [True, False]} | axes for name, axes in _TUNED.items()}

# A good `half_life` in the robustness study was this factor × √(users between preference changes).
_HALF_LIFE_FACTOR = 12


def options_for(departures: Collection[str], drift: int | None = None) -> dict[str, list[Any]]:
    """Return the values to try, default first, for each option that suits the given departures."""
    kinds = {"abandonment": "item", "fatigue": "place"}
    options: dict[str, list[Any]] = {
        "patience": ["common", *(kinds[key] for key in kinds if key in departures)],
        "half_life": [None, *([round(_HALF_LIFE_FACTOR * drift**0.5)] if drift else [])],
        "sharing": ["all", *["partial"] * ("segments" in departures)],
    }
    return {name: values for name, values in options.items() if len(values) > 1}
