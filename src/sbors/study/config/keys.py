"""The keys of a config and their limits. docs/config.md describes them."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator, model_validator

from sbors.study.config.distribution import Draws, as_written, parse_draws
from sbors.study.config.section import Section, check_section, listed, within
from sbors.tables.numbers import parse_given
from sbors.util import limits
from sbors.util.errors import InputError, shown

VERSION = 1

Format = Literal["pdf", "svg", "png"]
Measure = Literal["regret", "length", "abandonment", "payoff", "optimism"]

_CENTIMETRES = {"cm": 1, "mm": 0.1, "in": 2.54}
_NARROWEST_PANEL, _WIDEST_PANEL = 4.5, 40  # limits on a figure panel's width, in centimetres


def _drawn(allowed: limits.Range) -> PlainValidator:
    return PlainValidator(lambda value: None if value is None else parse_draws(value, allowed))


def _named(value: object) -> object:
    """Convert a list of names to `{name: {}}`. In a mapping, replace each null value by `{}`."""
    if not isinstance(value, dict):
        value = {str(name): {} for name in listed(value)}
    return {name: {} if keys is None else keys for name, keys in _non_empty(value).items()}


def _non_empty(value: Any) -> Any:
    if not value:
        raise InputError("must not be empty")
    return value


_Rounds = Annotated[int, within(limits.ROUNDS)]
_Seeds = Annotated[int, within(limits.RUNS)]
_Items = Annotated[int, within(limits.ITEMS)]


_Probabilities = Annotated[Draws | None, _drawn(limits.PROBABILITY), PlainSerializer(as_written)]
_Amounts = Annotated[Draws | None, _drawn(limits.MONEY), PlainSerializer(as_written)]
_Share = Annotated[float, BeforeValidator(lambda value: parse_given(value, limits.PROBABILITY))]
_Variation = Annotated[float, BeforeValidator(lambda value: parse_given(value, limits.VARIATION))]
_Factor = Annotated[float, within(limits.FATIGUE)]
_Named = Annotated[dict[str, dict[str, Any]], BeforeValidator(_named)]
_Files = Annotated[list[str], BeforeValidator(lambda value: listed(value) if value else [])]


def _one_p(value: object) -> float:
    if isinstance(value, list | dict):
        raise InputError(
            "must be one number; to draw a p for each item, use abandonment: [lowest, highest]"
        )
    return parse_given(value, limits.PROBABILITY)


class LevelConfig(Section):
    """A factor on all preferences, which changes after each block of `every` users."""

    every: _Rounds
    sd: _Variation | None = None
    factors: Annotated[tuple[_Factor, ...], BeforeValidator(listed)] | None = None
    with_p: bool = False

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.sd is None) == (self.factors is None):
            raise InputError("needs either sd, to draw the factors, or a list of factors")
        return self


class ScenarioConfig(Section):
    """A scenario: its items, drawn at random or read from a catalogue, and how users behave."""

    items: _Items | None = None
    preference: _Probabilities = None
    revenue: _Amounts = None
    fixed: bool | None = None
    catalog: str | None = None
    encoding: str | None = None
    columns: dict[str, str | None] | None = None
    p: Annotated[float, BeforeValidator(_one_p)] | None = None
    c: Annotated[float, BeforeValidator(lambda value: parse_given(value, limits.MONEY))]
    max_length: _Items | None = None
    batch: _Rounds = 1
    variation: _Variation | None = None

    # Departures from the paper's user model, described in docs/users.md.
    abandonment: _Probabilities = None
    fatigue: Annotated[tuple[_Factor, ...], BeforeValidator(listed)] | None = None
    leave: _Share | None = None
    resume: _Share | None = None
    drift: _Rounds | None = None
    level: LevelConfig | None = None
    segments: Annotated[int, within(limits.Range(1, limits.MAX_SEGMENTS, whole=True))] | None = None
    shares: dict[str, _Share] | None = None
    variety: _Share | None = None
    features: Annotated[int, within(limits.Range(1, limits.MAX_FEATURES - 1, True))] | None = None
    weight_sd: Annotated[float, within(limits.Range(0, 100))] | None = None
    users: _Named | None = None

    @model_validator(mode="after")
    def _one_source_of_items(self) -> Self:
        if self.catalog is not None:
            drawn = "items", "preference", "revenue", "fixed", "abandonment", "segments", "variety"
            self._refuse("has a catalog", *drawn)
            return self
        if self.preference is None:
            raise InputError("needs either catalog: FILE or preference: [lowest, highest]")
        self._refuse("has no catalog", "encoding", "columns", "variation")
        if self.p is not None:
            self._refuse("has p", "abandonment")
        elif self.abandonment is None:
            raise InputError("p is missing; give it, or abandonment: [lowest, highest]")
        self.items, self.revenue = self.items or 30, self.revenue or (0.0, 1.0)
        self.fixed = bool(self.fixed)
        return self

    @model_validator(mode="after")
    def _one_kind_of_users(self) -> Self:
        kinds = [key for key in ("drift", "segments", "features", "users") if getattr(self, key)]
        if kinds:
            self._refuse(f"has {kinds[0]}", *kinds[1:])
        if self.level:
            self._refuse("has a level", "segments", "features", "users")
        if (self.leave or self.resume) and (self.features or self.users):
            raise InputError(f"has {kinds[0]}, so it cannot have leave or resume")
        if self.features:
            self._refuse("has features, which set p", "abandonment", "fatigue")
        else:
            self._refuse("has no features", "weight_sd")
        if not (self.drift or self.segments):
            self._refuse("has neither drift nor segments", "variety")
        if self.users and len(self.users) > 1:
            raise InputError("users must name one user model")
        return self

    def _refuse(self, reason: str, *keys: str) -> None:
        for key in keys:
            if getattr(self, key) is not None:
                raise InputError(f"{reason}, so it cannot have {key}")


class ExperimentConfig(Section):
    """An experiment: the algorithms to compare, and the scenarios to run them on."""

    scenarios: Annotated[list[str], BeforeValidator(listed)]
    algorithms: _Named
    vary: Annotated[dict[str, Any], BeforeValidator(lambda value: value or {})] = Field({})
    horizon: _Rounds | None = None
    seeds: _Seeds | None = None
    reference: str | None = None
    question: str | None = None
    measure: Measure = "regret"


def inches(width: object) -> float:
    """Parse the width of a figure's panel, such as `5.7 cm`, and return it in inches."""
    match = re.fullmatch(r"\s*(\d+[.,]?\d*)\s*(cm|mm|in)\s*", str(width).lower())
    if not match:
        raise InputError(f"must be a length in cm, mm or in, such as 5.7 cm, not {shown(width)}")
    centimetres = float(match[1].replace(",", ".")) * _CENTIMETRES[match[2]]
    if not _NARROWEST_PANEL <= centimetres <= _WIDEST_PANEL:
        raise InputError(f"must be from {_NARROWEST_PANEL} to {_WIDEST_PANEL} cm, not {width}")
    return centimetres / _CENTIMETRES["in"]


def _width(value: object) -> object:
    """Validate a panel width, but keep its text so that the config can be written out again."""
    if value is not None:
        inches(value)
    return value


def _suffixes(value: object) -> list[str]:
    return [str(suffix).lower().lstrip(".") for suffix in listed(value)]


class FiguresConfig(Section):
    """The appearance of the figures. These keys do not affect any run."""

    formats: Annotated[list[Format], BeforeValidator(_suffixes)] = Field(["pdf"])
    panel_width: Annotated[str | None, BeforeValidator(_width)] = None
    style: str | None = None
    names: Annotated[dict[str, str], BeforeValidator(lambda value: value or {})] = Field({})
    titles: bool = True
    scripts: _Files = Field([])


class TuningConfig(Section):
    """The scenarios, algorithms and numbers of runs for the Snakemake target `tune`."""

    scenarios: Annotated[list[str], BeforeValidator(listed)] | None = None
    algorithms: _Named | None = None
    budget: _Seeds = 3000
    seeds: _Seeds = 200


class Config(Section):
    """The config of a study."""

    version: Annotated[int, within(limits.Range(1, VERSION, whole=True))] = VERSION
    seed: Annotated[int, within(limits.SEED)] = 0
    horizon: _Rounds = 100_000
    seeds: _Seeds = 10
    seeds_per_job: Annotated[int, within(limits.Range(1, 10_000, whole=True))] | None = None
    pathvars: dict[str, str] = Field({})  # Snakemake's path variables, such as `results`
    policies: _Files = Field([])
    user_models: _Files = Field([])
    scenarios: Annotated[dict[str, ScenarioConfig], BeforeValidator(_non_empty)]
    experiments: Annotated[dict[str, ExperimentConfig], BeforeValidator(_non_empty)]
    tuning: TuningConfig = TuningConfig.model_construct()
    figures: Annotated[FiguresConfig, BeforeValidator(lambda value: value or {})] = (
        FiguresConfig.model_construct()
    )


def check_config(data: Mapping[str, Any]) -> Config:
    """Validate a config. Raise an error for its first mistake, naming the key and the cause."""
    version = str(data.get("version"))
    if version.isdecimal() and int(version) > VERSION:
        raise InputError(f"version: {version} needs a newer sbors; this one reads up to {VERSION}")
    return check_section(Config, data)
