"""Entries: the rows of a study's grid, and how they are called."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from sbors.study.grid.cell import Cell
from sbors.study.grid.sweep import Variant

Key = TypeVar("Key", bound=Hashable)

LETTERS = {"alpha": "α", "beta": "β"}


@dataclass(frozen=True, eq=False)
class Entry:
    """A cell as an experiment lists it, with seeds 0 to `seeds` − 1. Entries may share a cell."""

    experiment: str
    variant: Variant
    cell: Cell
    seeds: int

    @property
    def scenario(self) -> str:
        return self.variant.name

    @property
    def algorithm(self) -> str:
        return self.cell.policy.name

    @property
    def identity(self) -> tuple[str, str, str, int]:
        return self.experiment, self.scenario, self.cell.name, self.seeds


def group(entries: Iterable[Entry], key: Callable[[Entry], Key]) -> dict[Key, list[Entry]]:
    """Collect entries by a key, keeping their order."""
    groups: dict[Key, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(key(entry), []).append(entry)
    return groups


def describe(parameters: Mapping[str, object]) -> str:
    """Write parameters for a reader: `R = 10, α = 1`."""
    return ", ".join(
        name if value is True else f"{LETTERS.get(name, name)} = {str(value).removesuffix('.0')}"
        for name, value in parameters.items()
    )


def by_setting(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    """Group entries under a label: the algorithm, parameters that any moves, and its options."""
    settings: dict[str, list[Entry]] = {}
    for algorithm, same in group(entries, lambda entry: entry.algorithm).items():
        defaults = same[0].cell.policy.resolve({})
        moved = [n for n in defaults if any(e.cell.parameters[n] != defaults[n] for e in same)]
        for entry in same:
            cell = entry.cell
            setting = describe({name: cell.parameters[name] for name in moved} | cell.options.moved)
            label = f"{algorithm} ({setting})" if setting else algorithm
            settings.setdefault(label, []).append(entry)
    return settings
