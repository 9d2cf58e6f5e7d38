"""A problem instance: the items and the users' true behaviour."""

import os
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from sbors import checks
from sbors.compiled.arrays import Floats
from sbors.errors import InputError
from sbors.files.catalog import read_catalog
from sbors.model.problem import Problem


@dataclass(frozen=True, eq=False, init=False)
class Instance:
    """Items with their revenues and preferences, and the users' patience. Immutable.

    Args:
        revenue: What the platform earns when each item is selected (r).
        preference: The chance that a user who sees each item selects it (u).
        p: The chance that a user abandons the platform after skipping an item.
        c: The cost of an abandonment, in the unit of the revenue.
        max_length: The most items that a sequence may hold, or None for no cap.
        items: The items' names; by default their positions, as text.
    """

    revenue: Floats
    preference: Floats
    p: float
    c: float
    max_length: int | None
    items: tuple[str, ...]

    def __init__(
        self,
        revenue: ArrayLike,
        preference: ArrayLike,
        p: float,
        c: float,
        max_length: int | None = None,
        items: Iterable[str] | None = None,
    ) -> None:
        revenues = _column("revenue", revenue, checks.MONEY)
        preferences = _column("preference", preference, checks.PROBABILITY)
        if len(revenues) != len(preferences):
            raise InputError(
                f"revenue has {len(revenues)} values but preference has {len(preferences)}"
            )
        vars(self).update(
            revenue=revenues,
            preference=preferences,
            p=checks.PROBABILITY.check("p", p),
            c=checks.MONEY.check("c", c),
            max_length=check_max_length(max_length, len(revenues)),
            items=_names(items, len(revenues)),
        )

    @classmethod
    def from_csv(
        cls,
        path: str | os.PathLike[str],
        p: float,
        c: float,
        max_length: int | None = None,
        *,
        encoding: str | None = None,
    ) -> Self:
        """Read a catalogue with the columns item, revenue and preference."""
        items, revenue, preference = read_catalog(path, encoding)
        return cls(revenue, preference, p, c, max_length, items)

    def __len__(self) -> int:
        return len(self.revenue)


def problem_of(instance: Instance) -> Problem:
    """Return the instance's numbers as the formulas take them."""
    cap = min(instance.max_length or len(instance), len(instance))
    return Problem(instance.revenue.copy(), instance.preference.copy(), instance.p, instance.c, cap)


def check_max_length(max_length: object, items: int) -> int | None:
    """Return the cap as an int, or None for no cap."""
    if max_length is None:
        return None
    cap = int(checks.ITEMS.check("max_length", max_length))
    if cap < items and cap * items > checks.MAX_CAP_TABLE:
        raise InputError(f"items × max_length must be at most {checks.MAX_CAP_TABLE:,}")
    return cap


def _column(name: str, values: ArrayLike, allowed: checks.Range) -> Floats:
    try:
        column = np.array(values, dtype=np.float64) + 0.0
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be a list of numbers, not {checks.shown(values)}") from None
    if column.ndim != 1 or not 1 <= len(column) <= checks.MAX_ITEMS:
        raise InputError(f"{name} must be a flat list of 1 to {checks.MAX_ITEMS:,} numbers")
    for position in np.flatnonzero(~((column >= allowed.minimum) & (column <= allowed.maximum))):
        allowed.check(f"{name}[{position}]", column[position])
    column.flags.writeable = False
    return column


def _names(items: Iterable[str] | None, count: int) -> tuple[str, ...]:
    names = tuple(map(str, range(count)) if items is None else items)
    if len(names) != count or not all(isinstance(name, str) for name in names):
        raise InputError(f"items must be {count} names, as text")
    if len(set(names)) < count:
        raise InputError(f"items holds {Counter(names).most_common(1)[0][0]!r} more than once")
    return names
