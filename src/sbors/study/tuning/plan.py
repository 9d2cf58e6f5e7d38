"""The plan of a contest: its algorithms, its scenarios and each parameter's search range."""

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

REFERENCE = "ts"  # With its default parameters, `ts` is the paper's Algorithm 1.

# A parameter search adds this offset to the config's seed, to draw its own training instances.
# No config allows a seed as large as 2**53, so no evaluation reuses training instances or users.
_TRAINING = 2**53


@dataclass(frozen=True)
class Contestant:
    """An algorithm, with the range to search for each of its parameters."""

    policy: Policy
    source: str
    ranges: dict[str, Any]


class TuningPlan:
    """The validated `tuning` section of a study's config."""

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

        featureless = [name for name, x in self.scenarios.items() if not x.traits.features]
        requested: dict[str, dict[str, Any]] = tuning.algorithms or {
            name: {}
            for name, policy in study.policies.items()
            if not (policy.needs_features and featureless)
        }
        self.contestants = {}
        for name in sorted({REFERENCE, *requested}):
            with at("tuning.algorithms"):
                policy = find_policy(name, study.policies)
                if policy.needs_features and featureless:
                    raise InputError(f"{name} needs users with features; {featureless[0]} has none")
            with at(f"tuning.algorithms.{name}"):
                source = study.sources.get(name) or source_of(name)
                self.contestants[name] = Contestant(
                    policy, source, _ranges(policy, requested.get(name, {}))
                )

        runs = len(self.contestants) * (self.budget + 2 * self.seeds * len(self.scenarios))
        if runs > limits.MAX_RUNS and tuning.model_fields_set:
            raise InputError(f"tuning: takes {runs:,} runs; the limit is {limits.MAX_RUNS:,}")

    def cell(
        self, name: str, scenario: Scenario, parameters: dict[str, Value], *, training: bool
    ) -> Cell:
        """Return the cell of algorithm `name`, on training instances or else on test instances."""
        entrant, root_seed = self.contestants[name], self._root_seed + training * _TRAINING
        return Cell(scenario, entrant.policy, parameters, self.horizon, root_seed, entrant.source)


def _ranges(policy: Policy, overrides: Mapping[str, Any]) -> dict[str, Any]:
    ranges: dict[str, Any] = {name: kind.search for name, kind in policy.parameters.items()}
    for name, ends in overrides.items():
        if name not in ranges:
            raise InputError(unknown(f"{policy.name} parameter", name, ranges))
        with at(name):
            ranges[name] = policy.parameters[name].parse_search(ends)
    return ranges
