"""Expanding a config into its grid of cells."""

import itertools
import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sbors.core.learning.agent import Agent
from sbors.core.learning.custom import CustomPolicy
from sbors.core.learning.policy import Policy
from sbors.core.users.own import OwnModel
from sbors.policies import BUILT_IN
from sbors.study.config.keys import Config, check_config
from sbors.study.config.layers import read_layers
from sbors.study.config.own_files import load_all
from sbors.study.config.paths import expanded
from sbors.study.config.sweep import Variant, sweep_axes, variants
from sbors.study.grid.cell import Cell
from sbors.study.grid.entry import Entry, Position
from sbors.study.grid.scenario import Scenario, Surroundings
from sbors.study.grid.settings import read_listing, with_reference
from sbors.study.grid.sources import source_of
from sbors.util import limits
from sbors.util.errors import InputError, at, unknown


@dataclass(frozen=True)
class Study:
    """A validated config and its entries, in the order of the result tables' rows.

    Entries are sorted by experiment, scenario and algorithm name. An experiment that labels any of
    its settings keeps its settings in the config's order.
    """

    source: str  # where the config came from, for messages
    folder: Path  # the base of the config's relative paths
    written: Mapping[str, Any]  # the merged files and overrides, before validation
    config: Config
    entries: list[Entry]
    scenarios: dict[str, Scenario]
    policies: dict[str, Policy]
    sources: dict[str, str]  # the digest of each user-defined policy's code, by name


def load_study(
    paths: Sequence[Path],
    overrides: Mapping[str, Any] | None = None,
    assignments: Sequence[str] = (),
) -> Study:
    """Build a study from config files and overrides.

    Relative paths in the config are resolved against the folder of the first config file.
    """
    data = read_layers(paths, overrides or {}, assignments)
    source = ", ".join(map(str, paths)) + (" with --config" if overrides or assignments else "")
    source = source if paths else "the module's config"
    with at(source):
        return _study(source, data, paths[0].parent if paths else Path())


def _study(source: str, written: Mapping[str, Any], folder: Path) -> Study:
    config = check_config(written)
    with at("policies"):
        kinds: list[Any] = [CustomPolicy, Agent]
        custom, sources = load_all(files_in(config.policies, folder), *kinds)
    # A custom policy replaces a built-in of the same name, so a new built-in cannot break a config.
    policies = BUILT_IN | custom
    with at("user_models"):
        context = Surroundings(folder, *load_all(files_in(config.user_models, folder), OwnModel))
    scenarios = {}
    for name, settings in config.scenarios.items():
        with at(f"scenarios.{name}"):
            scenarios[name] = Scenario(settings, context)

    entries, runs = [], 0
    for name, experiment in sorted(config.experiments.items()):
        horizon, seeds = experiment.horizon or config.horizon, experiment.seeds or config.seeds
        names = sorted(set(experiment.scenarios))
        for missing in (scenario for scenario in names if scenario not in scenarios):
            cause = unknown("scenario", missing, scenarios)
            raise InputError(f"experiments.{name}.scenarios: {cause}")

        with at(f"experiments.{name}.vary"):
            swept = sweep_axes(experiment.vary)
        runs_of_a_setting = len(names) * math.prod(map(len, swept.values())) * seeds

        place, listings = f"experiments.{name}.algorithms", []
        for key, keys in experiment.algorithms.items():
            listings.append(listing := read_listing(place, key, keys, policies))
            if listing.policy.is_agent and experiment.measure == "optimism":
                cause = "an agent exposes no guesses, so its optimism cannot be measured"
                raise InputError(f"{place}.{key}: {cause}")
            runs += runs_of_a_setting * listing.size
            if runs > limits.MAX_RUNS:
                raise InputError(
                    f"experiments.{name}: brings the study to {runs:,} runs or more; "
                    f"the limit is {limits.MAX_RUNS:,}"
                )
        numbered = list(enumerate(listings))
        if not any(listing.label for listing in listings):
            numbered.sort(key=lambda pair: pair[1].policy.name)
        all_settings = [(k, x, setting) for k, x in numbered for setting in x.settings()]

        with at(f"experiments.{name}.vary"):
            chosen = _varied({base: scenarios[base] for base in names}, swept, context)
        _warn_if_period_exceeds_horizon(name, chosen, horizon)
        new_entries, order = [], list(config.experiments).index(name)
        for variant, (k, listing, setting) in itertools.product(chosen, all_settings):
            policy, (parameters, options) = listing.policy, setting
            code = sources.get(policy.name) or source_of(policy.name)
            cell = Cell(chosen[variant], policy, parameters, horizon, config.seed, code, options)
            with at(f"{place}.{listing.label or policy.name}, on the scenario {variant.name}"):
                cell.check()
            position = Position(order, k, experiment.scenarios.index(variant.base))
            new_entries.append(Entry(name, variant, cell, seeds, listing.label, position))
        entries += with_reference(f"experiments.{name}", new_entries, experiment.reference)
    return Study(source, folder, written, config, entries, scenarios, policies, sources)


def _varied(
    bases: Mapping[str, Scenario], swept: Mapping[str, list[Any]], context: Surroundings
) -> dict[Variant, Scenario]:
    chosen = {}
    for name, base in bases.items():
        with at(f"for the scenario {name}"):
            for variant, settings in variants(name, base.config, swept):
                chosen[variant] = Scenario(settings, context) if swept else base
    return chosen


def _warn_if_period_exceeds_horizon(
    experiment: str, scenarios: Mapping[Variant, Scenario], horizon: int
) -> None:
    for variant, scenario in scenarios.items():
        config = scenario.config
        periods = {"drift": config.drift, "level.every": config.level and config.level.every}
        for key, period in periods.items():
            if period and period >= horizon:
                warnings.warn(
                    f"experiments.{experiment}: {variant.base} has {key}: {period:,}, but its runs "
                    f"end after {horizon:,} users, so its users never change",
                    stacklevel=1,
                )


def files_in(names: list[str], folder: Path) -> list[Path]:
    """Resolve the file names in a config, relative to the config's folder."""
    return [expanded(name, folder) for name in names]
