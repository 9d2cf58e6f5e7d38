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
    """A checked config and its entries, in the order of the tables' rows.

    They are sorted by name, except that an experiment with labels keeps the order of its settings.
    """

    source: str  # where the config came from, for messages
    folder: Path  # from which the config's paths start
    written: Mapping[str, Any]  # the merged files and overrides, before they were checked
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
        return _study(source, data, paths[0].parent if paths else Path())


def _study(source: str, written: Mapping[str, Any], folder: Path) -> Study:
    config = check_config(written)
    with at("policies"):
        kinds: list[Any] = [CustomPolicy, Agent]
        own, sources = load_all(files_in(config.policies, folder), *kinds)
    # A user's policy hides a built-in of its name, so that no later release can break a config.
    policies = BUILT_IN | own
    with at("user_models"):
        around = Surroundings(folder, *load_all(files_in(config.user_models, folder), OwnModel))
    scenarios = {}
    for name, settings in config.scenarios.items():
        with at(f"scenarios.{name}"):
            scenarios[name] = Scenario(settings, around)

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
        for key, given in experiment.algorithms.items():
            listings.append(listing := read_listing(place, key, given, policies))
            if listing.policy.is_agent and experiment.measure == "optimism":
                cause = "an agent shows no guess, so it has no measure optimism"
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
        settings_of_all = [(k, one, setting) for k, one in numbered for setting in one.settings()]

        with at(f"experiments.{name}.vary"):
            chosen = _varied({base: scenarios[base] for base in names}, swept, around)
        _note_changes_that_never_come(name, chosen, horizon)
        own_entries, order = [], list(config.experiments).index(name)
        for variant, (k, listing, setting) in itertools.product(chosen, settings_of_all):
            policy, (parameters, options) = listing.policy, setting
            code = sources.get(policy.name) or source_of(policy.name)
            cell = Cell(chosen[variant], policy, parameters, horizon, config.seed, code, options)
            with at(f"{place}.{listing.label or policy.name}, on the scenario {variant.name}"):
                cell.check()
            position = Position(order, k, experiment.scenarios.index(variant.base))
            own_entries.append(Entry(name, variant, cell, seeds, listing.label, position))
        entries += with_reference(f"experiments.{name}", own_entries, experiment.reference)
    return Study(source, folder, written, config, entries, scenarios, policies, sources)


def _varied(
    bases: Mapping[str, Scenario], swept: Mapping[str, list[Any]], around: Surroundings
) -> dict[Variant, Scenario]:
    chosen = {}
    for name, base in bases.items():
        with at(f"for the scenario {name}"):
            for variant, settings in variants(name, base.config, swept):
                chosen[variant] = Scenario(settings, around) if swept else base
    return chosen


def _note_changes_that_never_come(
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
    """Return the files that a config names."""
    return [expanded(name, folder) for name in names]
