"""Entries, which are the cells as each experiment lists them, and their display labels."""

import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from sbors.study.config.sweep import Variant, format_value
from sbors.study.grid.cell import Cell

Key = TypeVar("Key", bound=Hashable)

LETTERS = {"alpha": "α", "beta": "β"}


class Position(NamedTuple):
    """An entry's order in the config: the indices of its experiment, algorithm and scenario."""

    experiment: int = 0
    algorithm: int = 0
    scenario: int = 0


@dataclass(frozen=True, eq=False)
class Entry:
    """A cell as an experiment lists it, with seeds 0 to `seeds` − 1. Entries may share a cell."""

    experiment: str
    variant: Variant
    cell: Cell
    seeds: int
    label: str | None = None  # the setting's label, if the config gives one
    position: Position = Position()  # noqa: RUF009
    is_reference: bool = False

    @property
    def scenario(self) -> str:
        return self.variant.name

    @property
    def title(self) -> str:
        """The scenario's display name, for figures and reports."""
        return title_of(self.variant, self.cell.scenario.config.preference)

    @property
    def algorithm(self) -> str:
        return self.cell.policy.name

    @property
    def identity(self) -> list[object]:
        """Everything about the entry that affects the result tables."""
        names = self.experiment, self.scenario, self.label
        return [*names, self.cell.name, self.seeds, self.is_reference]


def range_of_u(preference: tuple[float, float]) -> str:
    """Format a uniform range of preferences as `u ≤ 0.1` or `0.02 ≤ u ≤ 0.1`."""
    low, high = map(format_value, preference)
    return f"{low} ≤ u ≤ {high}" if preference[0] else f"u ≤ {high}"


def title_of(variant: Variant, preference: object) -> str:
    """Return a scenario's display name. A name like `u0.1` is replaced by the actual range of u."""
    if re.fullmatch(r"u[\d.]+", variant.base) and isinstance(preference, tuple):
        return variant.without("preference")._replace(base=range_of_u(preference)).name
    return variant.name


def group(entries: Iterable[Entry], key: Callable[[Entry], Key]) -> dict[Key, list[Entry]]:
    """Group entries by the value of `key(entry)`, keeping their order."""
    groups: dict[Key, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(key(entry), []).append(entry)
    return groups


def describe(parameters: Mapping[str, object]) -> str:
    """Format parameters for display, such as `R = 10, α = 1`."""
    return ", ".join(
        name if value is True else f"{LETTERS.get(name, name)} = {str(value).removesuffix('.0')}"
        for name, value in parameters.items()
    )


def in_config_order(entries: Iterable[Entry]) -> list[Entry]:
    return sorted(entries, key=lambda entry: entry.position)


def labels_of(entries: Iterable[Entry], names: Mapping[str, str] | None = None) -> dict[Entry, str]:
    """Return a label for each entry that distinguishes its setting from the other entries'.

    A label given in the config is used as it is. Any other label lists the algorithm, its options,
    and each parameter that is non-default in some entry. `names` maps algorithms to display names.
    """
    entries = list(entries)
    labels = {}
    for (label, algorithm), same in group(entries, lambda x: (x.label, x.algorithm)).items():
        defaults = same[0].cell.policy.resolve({})
        changed = [n for n in defaults if any(e.cell.parameters[n] != defaults[n] for e in same)]
        for entry in same:
            cell, name = entry.cell, (names or {}).get(algorithm, algorithm)
            setting = describe({n: cell.parameters[n] for n in changed} | cell.options.non_default)
            labels[entry] = label or (f"{name} ({setting})" if setting else name)
    # If experiments use the same label for different settings, append the experiment's name.
    for same in group(entries, labels.__getitem__).values():
        if len({(x.algorithm, describe(x.cell.setting)) for x in same}) > 1:
            labels |= {x: f"{labels[x]}, in {x.experiment}" for x in same}
    return {entry: labels[entry] for entry in entries}


def by_setting(
    entries: Iterable[Entry], names: Mapping[str, str] | None = None
) -> dict[str, list[Entry]]:
    """Group entries by the display label of their setting, keeping their order."""
    labels = labels_of(entries, names)
    return group(labels, labels.__getitem__)


def reference_of(entries: Iterable[Entry]) -> str:
    """Return the label of an experiment's reference, which is the denominator of its ratios.

    Unless the config names a reference, prefer `ts` with its defaults (Algorithm 1), then the first
    `ts` setting, then the first setting of any algorithm.
    """
    labels = labels_of(in_config_order(entries))

    def priority(entry: Entry) -> tuple[bool, bool, bool]:
        is_ts = entry.algorithm == "ts"
        is_plain = entry.cell.setting == entry.cell.policy.resolve({})
        return entry.is_reference, is_ts and is_plain, is_ts

    return labels[max(labels, key=priority)]
