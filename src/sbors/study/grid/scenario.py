"""Scenarios, which produce the items and the users for each seed."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from sbors.core.model.instance import (
    Instance,
    check_max_length,
    departures_of,
    problem_of,
    read_instances,
)
from sbors.core.model.theorem1 import score
from sbors.core.parameters import resolve
from sbors.core.simulation.parts import traits_of
from sbors.core.users.drift import Drift
from sbors.core.users.interface import Traits, UserModel
from sbors.core.users.own import OwnModel
from sbors.core.users.segments import Segments
from sbors.study.config.distribution import Distribution, is_constant
from sbors.study.config.keys import ScenarioConfig
from sbors.study.config.paths import expanded
from sbors.study.config.section import check_section
from sbors.study.grid.drawing import (
    SeedRng,
    draw_features,
    draw_instances,
    uses_special_functions,
    with_level,
)
from sbors.tables.columns import Columns
from sbors.util import limits
from sbors.util.digest import digest
from sbors.util.errors import InputError, at, unknown

_DEPARTURES = (
    "abandonment",
    "fatigue",
    "leave",
    "resume",
    "drift",
    "level",
    "segments",
    "features",
)


class Surroundings(NamedTuple):
    """The resources that a scenario can refer to: the config's folder, and custom user models."""

    folder: Path
    models: Mapping[str, OwnModel] = {}
    sources: Mapping[str, str] = {}  # the digest of each user model's code, by name


class Scenario:
    """A validated scenario config, with its catalogue loaded if it has one."""

    def __init__(self, config: ScenarioConfig, surroundings: Surroundings) -> None:
        self.config, self._surroundings = config, surroundings
        self.catalog: dict[str | None, Instance] = {}  # keyed by segment, or by None if unsegmented
        if config.catalog is not None:
            path = expanded(config.catalog, surroundings.folder)
            numbers = config.p, config.c, config.max_length, departures_of(config)
            self.catalog = read_instances(path, *numbers, config.encoding, Columns(config.columns))
            if len(self.catalog) > 1:
                with at(str(path)):  # Report inconsistent segments as an error in this file.
                    Segments(self.catalog)
        self.items = len(self._first) if self.catalog else config.items or 0
        self.segments = [str(k + 1) for k in range(config.segments or 0)]
        self.segments += [name for name in self.catalog if name is not None]

        self.own_model: OwnModel | None = None
        self._own_identity = None
        for name, parameters in (config.users or {}).items():
            with at("users"):
                if name not in surroundings.models:
                    raise InputError(unknown("user model", name, surroundings.models))
                self.own_model = surroundings.models[name]
                self._own_parameters = resolve(name, self.own_model.parameters, parameters)
            self._own_identity = [name, self._own_parameters, surroundings.sources[name]]

        self._check()
        self.traits = Traits(features=1 + config.features if config.features else 0)
        if not (self.is_papers or config.features):  # Building the user model also validates it.
            self.traits = traits_of(self.users(0, 0, horizon=1))

    def changed(self, keys: Mapping[str, Any]) -> "Scenario":
        """Return a copy of the scenario with some of its config keys replaced."""
        settings = self.config.model_dump(exclude_none=True) | dict(keys)
        return Scenario(check_section(ScenarioConfig, settings), self._surroundings)

    def _check(self) -> None:
        config = self.config
        check_max_length(config.max_length, self.items)
        limits.check_segments(self.items, len(self.segments))
        limits.check_features(self.items, 1 + (config.features or 0))
        if config.shares is not None and (config.drift or not self.segments):
            raise InputError("has shares, which need segments and cannot be used with drift")
        if self.catalog and config.drift and not self.segments:
            raise InputError("has drift, so its catalog needs a column segment to name the periods")
        if self.segments and (config.features or config.users):
            raise InputError("has a catalog with segments, so it cannot have features or users")
        if self.segments and config.level and not config.drift:
            raise InputError("has a catalog with segments, so it cannot have a level")
        if config.features and config.p is None:
            raise InputError("has features, so it needs one p for all items")

    @property
    def _first(self) -> Instance:
        return next(iter(self.catalog.values()))

    @property
    def departures(self) -> str:
        """The departures from the paper's user model, as text such as `fatigue + segments`."""
        has = {key: bool(getattr(self.config, key)) for key in _DEPARTURES}
        has["abandonment"] = self.config.p is None
        has["segments"] = bool(self.segments) and not self.config.drift
        return " + ".join([*filter(has.get, has), *(self.config.users or {})])

    @property
    def is_papers(self) -> bool:
        return not self.departures

    @cached_property
    def identity(self) -> dict[str, Any]:
        """The scenario's values that affect results, without scenario, file or item names."""
        unset = {key for key in ("leave", "resume", "level") if not getattr(self.config, key)}
        file_keys = "catalog", "encoding", "columns", "variation"
        identity = self.config.model_dump(exclude={*file_keys, *unset})
        identity["users"] = self._own_identity
        if uses_special_functions(self.config):
            # Change the digest, so as not to reuse old runs drawn with NumPy's or SciPy's maths.
            identity["special_functions"] = "portable"
        if self.catalog:
            numbers = [
                [name, x.revenue.tolist(), x.preference.tolist(), np.asarray(x.p).tolist()]
                for name, x in self.catalog.items()
            ]
            identity["catalog"] = digest(numbers)
        return identity

    @cached_property
    def has_ties(self) -> bool:
        """Whether two items have the same revenue, or the same score in Theorem 1."""
        if not self.catalog:
            return is_constant(self.config.revenue)
        for instance in self.catalog.values():
            r, u, p, c, _, _, leave, resume = problem_of(instance)
            with np.errstate(invalid="ignore", divide="ignore"):
                theta = score(r, u, p, c, leave, resume)
            if any(len(np.unique(values)) < len(values) for values in (r, theta[theta > 0])):
                return True
        return False

    @property
    def u_max(self) -> float | None:
        """The catalogue's highest preference, or the upper bound of a uniform range, else None."""
        if self.catalog:
            return max(float(x.preference.max()) for x in self.catalog.values())
        return self.config.preference[1] if isinstance(self.config.preference, tuple) else None

    @property
    def label(self) -> str:
        """A short description for the run folder's name. It contains no user-supplied text."""
        if isinstance(self.config.preference, Distribution):
            return self.config.preference.family
        return "catalog" if self.catalog else f"u{self.u_max:g}"

    def instance(self, root_seed: int, seed: int) -> Instance:
        """Return a seed's instance. With segments or drift, use the first segment or period."""
        return self._instances(self._rng(root_seed, seed), 1)[0]

    def users(self, root_seed: int, seed: int, horizon: int) -> Instance | UserModel:
        """Return the instance or the user model on which a seed's run is simulated."""
        config, rng = self.config, self._rng(root_seed, seed)
        if config.drift or config.level:
            limit = min(limits.MAX_SEGMENTS, limits.MAX_SEGMENT_TABLE // self.items)
            every = config.drift or horizon
            periods = min(-(-horizon // every), limit)
            drift, level = Drift(self._instances(rng, periods), every), config.level
            return with_level(drift, level, rng, horizon, limit) if level else drift
        if self.segments:
            instances = self._instances(rng, len(self.segments))
            return Segments(dict(zip(self.segments, instances, strict=True)), config.shares)
        (instance,) = self._instances(rng, 1)
        if self.own_model:
            return self.own_model(instance, **self._own_parameters)
        return draw_features(config, instance, rng) if config.features else instance

    def _rng(self, root_seed: int, seed: int) -> SeedRng:
        return SeedRng(root_seed, 0 if self.config.fixed else seed)

    def _instances(self, rng: SeedRng, count: int) -> list[Instance]:
        return list(self.catalog.values()) or draw_instances(self.config, rng, count)
