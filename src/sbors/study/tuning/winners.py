"""The learners that are compared on a catalogue, unless its owner chooses others."""

from collections.abc import Collection
from typing import Any

from sbors.policies import RECOMMENDED

# The rivals have the settings that the target `tune` found on the suite (docs/findings.md), where
# the defaults of RECOMMENDED are level with its winner. `ts` also plays as the paper has it.
_TUNED: dict[str, dict[str, list[Any]]] = {
    RECOMMENDED: {},
    "ts": {"exploration": [1, 0.64]},
    "sbors": {"R": [5], "alpha": [0.36], "beta": [7.5e-6]},
    "klucb": {"exploration": [0.31]},
    "greedy": {},
}
WINNERS = {name: {"adapt": [True, False]} | axes for name, axes in _TUNED.items()}

_HALF_LIFE_FACTOR = 12  # times the root of the users in a turn: near the best in `robustness`


def options_for(departures: Collection[str], drift: int | None = None) -> dict[str, list[Any]]:
    """Return the fixed options that may suit such users, each beside its default."""
    kinds = {"abandonment": "item", "fatigue": "place"}
    options: dict[str, list[Any]] = {
        "patience": ["common", *(kinds[key] for key in kinds if key in departures)],
        "half_life": [None, *([round(_HALF_LIFE_FACTOR * drift**0.5)] if drift else [])],
        "sharing": ["all", *["partial"] * ("segments" in departures)],
    }
    return {name: values for name, values in options.items() if len(values) > 1}
