"""Expanding an experiment's `vary` into one scenario for each combination of the swept values."""

import itertools
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from sbors.study.config.distribution import Distribution
from sbors.study.config.keys import ScenarioConfig
from sbors.study.config.section import check_section, listed
from sbors.util.errors import InputError, unknown

# These scenario keys take a list as one value, so a sweep over them (`vary`) needs nested lists.
_LIST_VALUED = "preference", "revenue", "abandonment", "fatigue"


class Variant(NamedTuple):
    """A scenario's name, with the values that a sweep (`vary`) assigns to some of its keys."""

    base: str
    changes: tuple[tuple[str, Any], ...] = ()

    @property
    def name(self) -> str:
        """The scenario's name followed by the swept values, such as `shop, p = 0.02`."""
        return ", ".join(
            [self.base, *(f"{key} = {format_value(value)}" for key, value in self.changes)]
        )

    def without(self, key: str) -> "Variant":
        return Variant(self.base, tuple(change for change in self.changes if change[0] != key))


def is_comma_list(value: object) -> bool:
    """Return whether `value` is text like `5,10`, which may mean a list or a decimal number."""
    return isinstance(value, str) and bool(re.fullmatch(r"[\d.]+(, ?[\d.]+)+", value.strip()))


def sweep_axes(vary: Mapping[str, Any]) -> dict[str, list[Any]]:
    """Return the values to sweep for each scenario key in `vary`, without validating them yet."""
    axes = {}
    for key, value in sorted(vary.items()):
        if key not in ScenarioConfig.model_fields:
            raise InputError(unknown("key", key, ScenarioConfig.model_fields))
        if value is None or value == []:
            raise InputError(f"{key}: must not be empty")
        if is_comma_list(value):
            raise InputError(
                f"{key}: {value} is ambiguous; write [{value}] for a list, or use a decimal point"
            )
        values = listed(value)
        is_one_value = key in _LIST_VALUED and not any(isinstance(v, list | dict) for v in values)
        axes[key] = [value] if is_one_value else values
    return axes


def variants(
    name: str, base: ScenarioConfig, axes: Mapping[str, list[Any]]
) -> Iterator[tuple[Variant, ScenarioConfig]]:
    """Yield a scenario and its config for each distinct combination of swept values, sorted."""
    configs, base_keys = {}, base.model_dump(exclude_none=True)
    for values in itertools.product(*axes.values()):
        config = check_section(ScenarioConfig, base_keys | dict(zip(axes, values, strict=True)))
        configs[Variant(name, tuple((key, swept_value(config, key)) for key in axes))] = config
    for variant in sorted(configs, key=lambda x: [_sort_key(value) for _, value in x.changes]):
        yield variant, configs[variant]


def swept_value(config: ScenarioConfig, key: str) -> Any:
    """Return a scenario's value for `key`, converting a mapping or a `fatigue` list to text."""
    value = getattr(config, key)
    return _as_text(value) if key in ("fatigue", "shares", "users", "columns") and value else value


def _as_text(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_as_text(member)}".strip() for key, member in value.items())
    return ", ".join(map(format_value, value)) if isinstance(value, tuple) else format_value(value)


def format_value(value: object) -> str:
    """Format a swept value for display, such as `0 to 0.1` for a range."""
    if isinstance(value, tuple):
        return " to ".join(map(format_value, value))
    if value is None or isinstance(value, bool):
        return str(value).lower()
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _sort_key(value: object) -> tuple[bool, bool, Any]:
    """Sort None last, because it means "unlimited" for a key such as `max_length`."""
    return value is None, isinstance(value, Distribution), value
