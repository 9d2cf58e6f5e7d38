"""The keys of a config and their limits. docs/config.md describes them."""

from collections.abc import Mapping
from typing import Annotated, Any, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ValidationError, model_validator

from sbors import checks
from sbors.errors import InputError

VERSION = 1

Section = TypeVar("Section", bound=BaseModel)


def _within(allowed: checks.Range) -> BeforeValidator:
    return BeforeValidator(allowed.parse)


def _interval(allowed: checks.Range) -> BeforeValidator:
    def parse(value: object) -> tuple[float, float]:
        if not isinstance(value, list | tuple) or len(value) != 2:
            raise InputError(f"must be [lowest, highest], not {checks.shown(value)}")
        low, high = map(allowed.parse, value)
        if low > high:
            raise InputError(f"must be [lowest, highest], but {low:g} is above {high:g}")
        return low, high

    return BeforeValidator(parse)


def listed(value: object) -> list[Any]:
    """One value stands for a list of one."""
    values = value if isinstance(value, list) else [value]
    if not values or value is None:
        raise InputError("must not be empty")
    return values


def _algorithms(value: object) -> object:
    """Accept a list of names, and a name with nothing after its colon."""
    if not isinstance(value, dict):
        value = {str(name): {} for name in listed(value)}
    return {name: {} if given is None else given for name, given in _filled(value).items()}


def _filled(value: Any) -> Any:
    if not value:
        raise InputError("must not be empty")
    return value


_Rounds = Annotated[int, _within(checks.ROUNDS)]
_Seeds = Annotated[int, _within(checks.RUNS)]
_Items = Annotated[int, _within(checks.ITEMS)]


class _Section(BaseModel):
    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: object) -> object:
        if not isinstance(data, Mapping):
            raise InputError(f"must hold keys ({', '.join(cls.model_fields)})")
        for key in data:
            if key not in cls.model_fields:
                raise InputError(checks.unknown("key", key, cls.model_fields))
        return data


class ScenarioConfig(_Section):
    """Items, drawn at random or read from a catalogue, and how users behave."""

    items: _Items | None = None
    preference: Annotated[tuple[float, float], _interval(checks.PROBABILITY)] | None = None
    revenue: Annotated[tuple[float, float], _interval(checks.MONEY)] | None = None
    fixed: bool | None = None
    catalog: str | None = None
    encoding: str | None = None
    p: Annotated[float, _within(checks.PROBABILITY)]
    c: Annotated[float, _within(checks.MONEY)]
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


class ExperimentConfig(_Section):
    """Algorithms to run on scenarios."""

    scenarios: Annotated[list[str], BeforeValidator(listed)]
    algorithms: Annotated[dict[str, dict[str, Any]], BeforeValidator(_algorithms)]
    vary: Annotated[dict[str, Any], BeforeValidator(lambda given: given or {})] = {}
    horizon: _Rounds | None = None
    seeds: _Seeds | None = None


class Config(_Section):
    """A whole study."""

    version: Annotated[int, _within(checks.Range(1, VERSION, whole=True))] = VERSION
    seed: Annotated[int, _within(checks.SEED)] = 0
    horizon: _Rounds = 100_000
    seeds: _Seeds = 10
    seeds_per_job: Annotated[int, _within(checks.Range(1, 10_000, whole=True))] = 10
    pathvars: dict[str, str] = {}  # Snakemake's; `results` names the folder of the results
    policies: Annotated[list[str], BeforeValidator(lambda v: listed(v) if v else [])] = []
    scenarios: Annotated[dict[str, ScenarioConfig], BeforeValidator(_filled)]
    experiments: Annotated[dict[str, ExperimentConfig], BeforeValidator(_filled)]


_CAUSES = {
    "missing": "is missing",
    "dict_type": "must hold keys and values",
    "string_type": "must be text",
    "bool_parsing": "must be true or false",
}


def check_config(data: Mapping[str, Any]) -> Config:
    """Validate a config, and report its first mistake as `key: cause`."""
    version = str(data.get("version"))
    if version.isdecimal() and int(version) > VERSION:
        raise InputError(f"version: {version} needs a newer sbors; this one reads up to {VERSION}")
    return check_section(Config, data)


def check_section(section: type[Section], data: Mapping[str, Any]) -> Section:
    """Validate a part of a config."""
    try:
        return section.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        cause = first.get("ctx", {}).get("error") or _CAUSES.get(first["type"], first["msg"])
        key = ".".join(map(str, first["loc"]))
        raise InputError(f"{key}: {cause}" if key else str(cause)) from None
