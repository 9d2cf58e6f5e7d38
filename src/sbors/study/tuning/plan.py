"""Who takes part in a contest, on which scenarios, and where each may search."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sbors.core.learning.policy import Policy
from sbors.core.parameters import Value
from sbors.policies import find_policy
from sbors.study.grid.cell import Cell
from sbors.study.grid.scenario import Scenario
from sbors.study.grid.sources import source_of
from sbors.study.grid.study import Study
from sbors.util import limits
from sbors.util.errors import InputError, at, unknown

REFERENCE = "ts"  # with its defaults: Algorithm 1

# Added to the root seed for the search. No config can have so high a seed, so no study or contest
# ever meets an instance or a user that a search has seen.
_TRAINING = 2**53


@dataclass(frozen=True)
class Contestant:
    """An algorithm, with the range to search for each of its parameters."""

    policy: Policy
    source: str
    ranges: dict[str, Any]


class TuningPlan:
    """A study's `tuning`, checked."""

    def __init__(self, study: Study) -> None:
        config, tuning = study.config, study.config.tuning
        self.budget, self.seeds = tuning.budget, tuning.seeds
        self.horizon, self._root_seed = config.horizon, config.seed
        for name in tuning.scenarios or []:
            if name not in study.scenarios:
                cause = unknown("scenario", name, study.scenarios)
                raise InputError(f"tuning.scenarios: {cause}")
        self.scenarios = {
            name: study.scenarios[name] for name in tuning.scenarios or study.scenarios
        }

        featureless = [name for name, one in self.scenarios.items() if not one.traits.features]
        given: dict[str, dict[str, Any]] = tuning.algorithms or {
            name: {}
            for name, policy in study.policies.items()
            if not (policy.needs_features and featureless)
        }
        self.contestants = {}
        for name in sorted({REFERENCE, *given}):
            with at("tuning.algorithms"):
                policy = find_policy(name, study.policies)
                if policy.needs_features and featureless:
                    raise InputError(f"{name} needs users with features; {featureless[0]} has none")
            with at(f"tuning.algorithms.{name}"):
                source = study.sources.get(name) or source_of(name)
                self.contestants[name] = Contestant(
                    policy, source, _ranges(policy, given.get(name, {}))
                )

        runs = len(self.contestants) * (self.budget + 2 * self.seeds * len(self.scenarios))
        if runs > limits.MAX_RUNS and tuning.model_fields_set:
            raise InputError(f"tuning: takes {runs:,} runs; the limit is {limits.MAX_RUNS:,}")

    def cell(
        self, name: str, scenario: Scenario, parameters: dict[str, Value], *, training: bool
    ) -> Cell:
        """Return an algorithm's cell, on the instances of the search or on those of the contest."""
        one, root_seed = self.contestants[name], self._root_seed + training * _TRAINING
        return Cell(scenario, one.policy, parameters, self.horizon, root_seed, one.source)


def _ranges(policy: Policy, given: Mapping[str, Any]) -> dict[str, Any]:
    ranges: dict[str, Any] = {name: kind.search for name, kind in policy.parameters.items()}
    for name, ends in given.items():
        if name not in ranges:
            raise InputError(unknown(f"{policy.name} parameter", name, ranges))
        with at(name):
            ranges[name] = policy.parameters[name].parse_search(ends)
    return ranges
