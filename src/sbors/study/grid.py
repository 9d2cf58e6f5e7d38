"""Expanding a config into its grid of cells."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sbors import checks
from sbors.errors import InputError, at
from sbors.learning.loading import load_policies
from sbors.learning.parameters import Value
from sbors.learning.policy import Policy
from sbors.learning.registry import BUILT_IN, find_policy
from sbors.study.cell import Cell, built_in_source
from sbors.study.config import Config, check_config
from sbors.study.entry import Entry
from sbors.study.layers import read_layers
from sbors.study.scenario import Scenario
from sbors.study.section import listed
from sbors.study.sweep import Variant, sweep_axes, variants


@dataclass(frozen=True)
class Study:
    """A checked config and its entries, in an order that no order of keys can change."""

    source: str  # where the config came from, for messages
    config: Config
    entries: list[Entry]
    scenarios: dict[str, Scenario]
    policies: dict[str, Policy]
    sources: dict[str, str]  # a digest of the code of each policy of the user's own


def load_study(
    paths: Sequence[Path],
    overrides: Mapping[str, Any] | None = None,
    assignments: Sequence[str] = (),
) -> Study:
    """Read a config, as `read_layers` does. Its paths start from the first file's folder."""
    data = read_layers(paths, overrides or {}, assignments)
    source = ", ".join(map(str, paths)) + (" with --config" if overrides or assignments else "")
    source = source if paths else "the module's config"
    with at(source):
        return _study(source, check_config(data), paths[0].parent if paths else Path())


def _study(source: str, config: Config, folder: Path) -> Study:
    with at("policies"):
        policies, sources = _policies(config.policies, folder)
    scenarios = {}
    for name, settings in config.scenarios.items():
        with at(f"scenarios.{name}"):
            scenarios[name] = Scenario(settings, folder)

    entries, runs = [], 0
    for name, experiment in sorted(config.experiments.items()):
        horizon, seeds = experiment.horizon or config.horizon, experiment.seeds or config.seeds
        names = sorted(set(experiment.scenarios))
        for missing in (scenario for scenario in names if scenario not in scenarios):
            cause = checks.unknown("scenario", missing, scenarios)
            raise InputError(f"experiments.{name}.scenarios: {cause}")

        with at(f"experiments.{name}.vary"):
            swept = sweep_axes(experiment.vary)
        runs_of_a_setting = len(names) * math.prod(map(len, swept.values())) * seeds

        settings_of_all = []
        for algorithm, given in sorted(experiment.algorithms.items()):
            with at(f"experiments.{name}.algorithms"):
                policy = find_policy(algorithm, policies)
            with at(f"experiments.{name}.algorithms.{algorithm}"):
                axes = _axes(policy, given)
            runs += runs_of_a_setting * math.prod(map(len, axes.values()))
            if runs > checks.MAX_RUNS:
                raise InputError(
                    f"experiments.{name}: brings the study to {runs:,} runs or more; "
                    f"the limit is {checks.MAX_RUNS:,}"
                )
            code = sources.get(algorithm) or built_in_source(algorithm)
            for values in itertools.product(*axes.values()):
                settings_of_all.append((policy, dict(zip(axes, values, strict=True)), code))

        with at(f"experiments.{name}.vary"):
            chosen = _varied({base: scenarios[base] for base in names}, swept, folder)
        for variant, (policy, parameters, code) in itertools.product(chosen, settings_of_all):
            cell = Cell(chosen[variant], policy, parameters, horizon, config.seed, code)
            entries.append(Entry(name, variant, cell, seeds))
    return Study(source, config, entries, scenarios, policies, sources)


def _varied(
    bases: Mapping[str, Scenario], swept: Mapping[str, list[Any]], folder: Path
) -> dict[Variant, Scenario]:
    chosen = {}
    for name, base in bases.items():
        with at(f"for the scenario {name}"):
            for variant, settings in variants(name, base.config, swept):
                chosen[variant] = Scenario(settings, folder) if swept else base
    return chosen


def _axes(policy: Policy, given: Mapping[str, Any]) -> dict[str, list[Value]]:
    """Return the distinct values of each parameter, sorted."""
    axes = {name: [default] for name, default in policy.resolve({}).items()}
    for name, values in given.items():
        with at(name):
            values = listed(values)
        axes[name] = sorted({policy.resolve({name: value})[name] for value in values})
    return axes


def _policies(files: list[str], folder: Path) -> tuple[dict[str, Policy], dict[str, str]]:
    """A user's policy hides a built-in of its name, so no later release can break a config."""
    policies, sources = dict(BUILT_IN), dict[str, str]()
    for file in dict.fromkeys(files):
        found, source = load_policies(folder / Path(file).expanduser())
        for policy in found:
            if policy.name in sources:
                raise policy.mistake(f"is also defined in {policies[policy.name].file}")
            policies[policy.name], sources[policy.name] = policy, source
    return policies, sources
