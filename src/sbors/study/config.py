"""The keys of a config and their limits. docs/config.md describes them."""

from collections.abc import Mapping
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator, model_validator

from sbors import checks
from sbors.errors import InputError
from sbors.study.distribution import Draws, as_written, parse_draws
from sbors.study.section import Section, check_section, listed, within

VERSION = 1


def _drawn(allowed: checks.Range) -> PlainValidator:
    return PlainValidator(lambda value: None if value is None else parse_draws(value, allowed))


def _algorithms(value: object) -> object:
    """Accept a list of names, and a name with nothing after its colon."""
    if not isinstance(value, dict):
        value = {str(name): {} for name in listed(value)}
    return {name: {} if given is None else given for name, given in _filled(value).items()}


def _filled(value: Any) -> Any:
    if not value:
        raise InputError("must not be empty")
    return value


_Rounds = Annotated[int, within(checks.ROUNDS)]
_Seeds = Annotated[int, within(checks.RUNS)]
_Items = Annotated[int, within(checks.ITEMS)]


class ScenarioConfig(Section):
    """Items, drawn at random or read from a catalogue, and how users behave."""

    items: _Items | None = None
    preference: Annotated[Draws | None, _drawn(checks.PROBABILITY), PlainSerializer(as_written)] = (
        None
    )
    revenue: Annotated[Draws | None, _drawn(checks.MONEY), PlainSerializer(as_written)] = None
    fixed: bool | None = None
    catalog: str | None = None
    encoding: str | None = None
    p: Annotated[float, within(checks.PROBABILITY)]
    c: Annotated[float, within(checks.MONEY)]
    max_length: _Items | None = None
    batch: _Rounds = 1

    @model_validator(mode="after")
    def _one_source_of_items(self) -> Self:
        if self.catalog is not None:
            for key in "items", "preference", "revenue", "fixed":
                if getattr(self, key) is not None:
                    raise InputError(f"has a catalog, so it cannot have {key}")
            return self
        if self.preference is None:
            raise InputError("needs either catalog: FILE or preference: [lowest, highest]")
        if self.encoding is not None:
            raise InputError("has no catalog, so it cannot have encoding")
        self.items, self.revenue = self.items or 30, self.revenue or (0.0, 1.0)
        self.fixed = bool(self.fixed)
        return self


class ExperimentConfig(Section):
    """Algorithms to run on scenarios."""

    scenarios: Annotated[list[str], BeforeValidator(listed)]
    algorithms: Annotated[dict[str, dict[str, Any]], BeforeValidator(_algorithms)]
    vary: Annotated[dict[str, Any], BeforeValidator(lambda given: given or {})] = Field({})
    horizon: _Rounds | None = None
    seeds: _Seeds | None = None


class TuningConfig(Section):
    """What the target `tune` does."""

    scenarios: Annotated[list[str], BeforeValidator(listed)] | None = None
    algorithms: Annotated[dict[str, dict[str, Any]], BeforeValidator(_algorithms)] | None = None
    budget: _Seeds = 3000
    seeds: _Seeds = 200


class Config(Section):
    """A whole study."""

    version: Annotated[int, within(checks.Range(1, VERSION, whole=True))] = VERSION
    seed: Annotated[int, within(checks.SEED)] = 0
    horizon: _Rounds = 100_000
    seeds: _Seeds = 10
    seeds_per_job: Annotated[int, within(checks.Range(1, 10_000, whole=True))] = 10
    pathvars: dict[str, str] = Field({})  # Snakemake's; `results` names the folder of the results
    policies: Annotated[list[str], BeforeValidator(lambda v: listed(v) if v else [])] = Field([])
    scenarios: Annotated[dict[str, ScenarioConfig], BeforeValidator(_filled)]
    experiments: Annotated[dict[str, ExperimentConfig], BeforeValidator(_filled)]
    tuning: TuningConfig = TuningConfig.model_construct()


def check_config(data: Mapping[str, Any]) -> Config:
    """Validate a config, and report its first mistake as `key: cause`."""
    version = str(data.get("version"))
    if version.isdecimal() and int(version) > VERSION:
        raise InputError(f"version: {version} needs a newer sbors; this one reads up to {VERSION}")
    return check_section(Config, data)
