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
        p: The chance that a user abandons the platform after skipping an item: one number, or
            one for each item.
        c: The cost of an abandonment, in the unit of the revenue.
        max_length: The most items that a sequence may hold, or None for no cap.
        items: The items' names; by default their positions, as text.
        fatigue: A factor on p for each place in the sequence. The last one repeats.
    """

    revenue: Floats
    preference: Floats
    p: float | Floats
    c: float
    max_length: int | None
    items: tuple[str, ...]
    fatigue: Floats | None

    def __init__(
        self,
        revenue: ArrayLike,
        preference: ArrayLike,
        p: ArrayLike,
        c: float,
        max_length: int | None = None,
        items: Iterable[str] | None = None,
        *,
        fatigue: ArrayLike | None = None,
    ) -> None:
        revenues = revenue_column(revenue)
        count = len(revenues)
        vars(self).update(
            revenue=revenues,
            preference=_chances("preference", preference, count),
            p=checks.PROBABILITY.check("p", p) if _is_one(p) else _chances("p", p, count),
            c=checks.MONEY.check("c", c),
            max_length=check_max_length(max_length, count),
            items=check_names(items, count),
            fatigue=None if fatigue is None else checks.FATIGUE.array("fatigue", fatigue),
        )
        if fatigue is not None:
            checks.check_places(count, self.max_length)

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


def is_papers(instance: Instance) -> bool:
    """Whether the users are those of the paper: with one p, whatever the item and the place."""
    return isinstance(instance.p, float) and instance.fatigue is None


def problem_of(instance: Instance) -> Problem:
    """Return the instance's numbers as the formulas take them."""
    if not is_papers(instance):
        return general_problem_of(instance)
    r, u = instance.revenue.copy(), instance.preference.copy()
    return Problem(r, u, instance.p, instance.c, cap_of(instance.max_length, len(r)), None)


def general_problem_of(instance: Instance) -> Problem:
    """The same with arrays for p and `fatigue`, so that one compiled loop serves any instance."""
    r, u = instance.revenue.copy(), instance.preference.copy()
    p, cap = np.full(len(r), instance.p), cap_of(instance.max_length, len(r))
    fatigue = np.ones(1) if instance.fatigue is None else instance.fatigue[:cap].copy()
    if np.ptp(fatigue) == 0:  # All places are alike, so Theorem 1 holds.
        p, fatigue = np.minimum(p * fatigue[0], 1), np.zeros(0)
    return Problem(r, u, p, instance.c, cap, fatigue)


def cap_of(max_length: int | None, items: int) -> int:
    """Return the length of the longest sequence."""
    return min(max_length or items, items)


def check_max_length(max_length: object, items: int) -> int | None:
    """Return the cap as an int, or None for no cap."""
    if max_length is None:
        return None
    cap = int(checks.ITEMS.check("max_length", max_length))
    if cap < items and cap * items > checks.MAX_CAP_TABLE:
        raise InputError(f"items × max_length must be at most {checks.MAX_CAP_TABLE:,}")
    return cap


def revenue_column(revenue: ArrayLike) -> Floats:
    """Check the revenues of a catalogue."""
    column = checks.MONEY.array("revenue", revenue)
    checks.check_table("the number of items", len(column), checks.MAX_ITEMS)
    return column


def _is_one(value: object) -> bool:
    return isinstance(value, str) or not np.iterable(value)


def _chances(name: str, values: ArrayLike, count: int) -> Floats:
    column = checks.PROBABILITY.array(name, values)
    if len(column) != count:
        raise InputError(f"revenue has {count} values but {name} has {len(column)}")
    return column


def check_names(items: Iterable[str] | None, count: int) -> tuple[str, ...]:
    """Return the names of the items; by default their positions, as text."""
    names = tuple(map(str, range(count)) if items is None else items)
    if len(names) != count or not all(isinstance(name, str) for name in names):
        raise InputError(f"items must be {count} names, as text")
    if len(set(names)) < count:
        raise InputError(f"items holds {Counter(names).most_common(1)[0][0]!r} more than once")
    return names
