"""`vary`: an experiment's scenarios, once for each combination of the swept values."""

import itertools
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from sbors.study.config.distribution import Distribution
from sbors.study.config.keys import ScenarioConfig
from sbors.study.config.section import check_section, listed
from sbors.util.errors import InputError, unknown

_RANGES = "preference", "revenue", "abandonment", "fatigue"  # One value of these is itself a list.


class Variant(NamedTuple):
    """A scenario of the config, with the values that a sweep gives some of its keys."""

    base: str
    changes: tuple[tuple[str, Any], ...] = ()

    @property
    def name(self) -> str:
        """Such as `shop, p = 0.02`."""
        return ", ".join([self.base, *(f"{key} = {worded(value)}" for key, value in self.changes)])

    def without(self, key: str) -> "Variant":
        return Variant(self.base, tuple(change for change in self.changes if change[0] != key))


def is_comma_list(value: object) -> bool:
    """Whether a text such as `5,10` may be meant as a list, although it reads as the number 5.1."""
    return isinstance(value, str) and bool(re.fullmatch(r"[\d.]+(, ?[\d.]+)+", value.strip()))


def sweep_axes(vary: Mapping[str, Any]) -> dict[str, list[Any]]:
    """Return the values of each swept key, not yet checked."""
    axes = {}
    for key, given in sorted(vary.items()):
        if key not in ScenarioConfig.model_fields:
            raise InputError(unknown("key", key, ScenarioConfig.model_fields))
        if given is None or given == []:
            raise InputError(f"{key}: must not be empty")
        if is_comma_list(given):
            raise InputError(
                f"{key}: {given} is ambiguous; write [{given}] for a list, or use a point"
            )
        values = listed(given)
        one_range = key in _RANGES and not any(isinstance(v, list | dict) for v in values)
        axes[key] = [given] if one_range else values
    return axes


def variants(
    name: str, base: ScenarioConfig, axes: Mapping[str, list[Any]]
) -> Iterator[tuple[Variant, ScenarioConfig]]:
    """Yield each distinct variant with its checked settings, in the order of the values."""
    found, given = {}, base.model_dump(exclude_none=True)
    for values in itertools.product(*axes.values()):
        config = check_section(ScenarioConfig, given | dict(zip(axes, values, strict=True)))
        found[Variant(name, tuple((key, swept_value(config, key)) for key in axes))] = config
    for variant in sorted(found, key=lambda one: [_rank(value) for _, value in one.changes]):
        yield variant, found[variant]


def swept_value(config: ScenarioConfig, key: str) -> Any:
    """Return a key's value as a variant holds it: text, if it is more than a number or a range."""
    value = getattr(config, key)
    return _spelled(value) if key in ("fatigue", "shares", "users", "columns") and value else value


def _spelled(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_spelled(member)}".strip() for key, member in value.items())
    return ", ".join(map(worded, value)) if isinstance(value, tuple) else worded(value)


def worded(value: object) -> str:
    """Write a swept value for a reader."""
    if isinstance(value, tuple):
        return " to ".join(map(worded, value))
    if value is None or isinstance(value, bool):
        return str(value).lower()
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _rank(value: object) -> tuple[bool, bool, Any]:
    return value is None, isinstance(value, Distribution), value  # No cap is the highest cap.
