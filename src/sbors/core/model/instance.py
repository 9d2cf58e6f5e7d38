"""A problem instance: the items and the users' true behaviour."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from sbors.core.model.labels import Id, align, check_names
from sbors.core.model.problem import Problem
from sbors.logs.catalog import read_catalog
from sbors.logs.sends import Sends
from sbors.tables.columns import Columns
from sbors.tables.formats.arrow_table import with_items
from sbors.tables.table import is_frame
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.errors import InputError


@dataclass(frozen=True, eq=False, init=False)
class Instance:
    """Items with their revenues and preferences, and the users' patience. Immutable.

    Series and dicts are aligned by their labels, which also name the items. A DataFrame with a
    catalogue's columns may stand for `revenue` and `preference` together.

    Args:
        revenue: What the platform earns when each item is selected (r).
        preference: The chance that a user who sees each item selects it (u).
        p: The chance that a user abandons the platform after skipping an item: one number, or
            one for each item.
        c: The cost of an abandonment, in the unit of the revenue.
        max_length: The most items that a sequence may hold, or None for no cap.
        items: The items' names, as text or integers; by default their positions, as text.
        fatigue: A factor on p for each place in the sequence. The last one repeats.
        leave: The chance that a user who skips and does not abandon stops looking. It costs
            nothing, and the platform does not see it.
        resume: The chance that a user goes on after a select.
    """

    revenue: Floats
    preference: Floats
    p: float | Floats
    c: float
    max_length: int | None
    items: tuple[Id, ...]
    fatigue: Floats | None
    leave: float = 0.0
    resume: float = 0.0

    def __init__(
        self,
        revenue: Any,
        preference: Any = None,
        p: Any = None,
        c: float | None = None,
        max_length: int | None = None,
        items: Iterable[Id] | None = None,
        *,
        fatigue: ArrayLike | None = None,
        leave: float = 0,
        resume: float = 0,
    ) -> None:
        if is_frame(revenue) and preference is None:
            one = _only_one(with_items(revenue, Columns()), p, c, max_length, {})
            revenue, preference, p = one.revenue, one.preference, one.p
            items = one.items if items is None else items
        columns, items = align({"revenue": revenue, "preference": preference, "p": p}, items)
        revenue, preference, p = columns.values()
        revenues = revenue_column(revenue)
        count = len(revenues)
        vars(self).update(
            revenue=revenues,
            preference=_chances("preference", preference, count),
            p=limits.PROBABILITY.check("p", p) if _is_one(p) else _chances("p", p, count),
            c=limits.MONEY.check("c", c),
            max_length=check_max_length(max_length, count),
            items=check_names(items, count),
            fatigue=None if fatigue is None else limits.FATIGUE.array("fatigue", fatigue),
            leave=limits.PROBABILITY.check("leave", leave),
            resume=limits.PROBABILITY.check("resume", resume),
        )
        if fatigue is not None:
            limits.check_places(count, self.max_length)

    @classmethod
    def from_csv(
        cls,
        path: str | os.PathLike[str],
        p: float | None = None,
        c: float | None = None,
        max_length: int | None = None,
        *,
        encoding: str | None = None,
        fatigue: ArrayLike | None = None,
        columns: Mapping[str, str] | None = None,
        leave: float = 0,
        resume: float = 0,
    ) -> Self:
        """Read a catalogue with the columns item, revenue and preference.

        Without `p`, its column abandonment gives a p for each item. `columns` names columns that
        have other titles, as in {"item": "SKU"}.
        """
        habits: Any = {"fatigue": fatigue, "leave": leave, "resume": resume}
        one = _only_one(path, p, c, max_length, habits, encoding, Columns(columns))
        return cls(one.revenue, one.preference, one.p, c, max_length, one.items, **habits)

    def __len__(self) -> int:
        return len(self.revenue)


def read_instances(
    source: Any,
    p: Any,
    c: Any,
    max_length: int | None,
    habits: Mapping[str, Any],
    encoding: str | None = None,
    columns: Columns | None = None,
) -> dict[str | None, Instance]:
    """Return a catalogue's instance for each segment; under None, if it has no segments."""
    catalogs = read_catalog(source, encoding, columns, has_p=p is not None)
    instances = {}
    for segment, (items, r, u, own_p, counts, rows) in catalogs.items():
        instance = Instance(r, u, own_p or p, c, max_length, items, **habits)
        sends = Sends.of(len(items), *np.transpose(rows)) if rows else None
        instances[segment] = with_counts(instance, counts, sends)
    return instances


def _only_one(source: Any, *arguments: Any) -> Instance:
    found = read_instances(source, *arguments)
    if None not in found:
        name = "the DataFrame" if is_frame(source) else source
        raise InputError(f"{name}: has segments of users; read it with Segments.from_csv")
    return found[None]


def with_counts(instance: Instance, counts: Any, sends: Sends | None = None) -> Instance:
    """Note each item's selects and skips; or its selects, stays and abandons, if they gave p."""
    vars(instance)["_counts"] = None if counts is None else np.array(counts, float)
    vars(instance)["_sends"] = sends
    return instance


def counts_of(instance: Instance) -> Floats | None:
    """Return those counts. Only advice looks at them."""
    return vars(instance).get("_counts")


def sends_of(instance: Instance) -> Sends | None:
    return vars(instance).get("_sends")


def habits_of(users: Any) -> dict[str, Any]:
    """Return the keywords of `Instance` that an instance, a config or the flags set."""
    names = "fatigue", "leave", "resume"
    return {name: getattr(users, name) for name in names if getattr(users, name, None) is not None}


def problem_of(instance: Instance) -> Problem:
    """Return the instance's numbers as the formulas take them."""
    r, u = instance.revenue.copy(), instance.preference.copy()
    p, cap = np.full(len(r), instance.p), cap_of(instance.max_length, len(r))
    fatigue = np.ones(1) if instance.fatigue is None else instance.fatigue[:cap].copy()
    if np.ptp(fatigue) == 0:  # All places are alike, so Theorem 1 holds.
        p, fatigue = np.minimum(p * fatigue[0], 1), np.zeros(0)
    return Problem(r, u, p, instance.c, cap, fatigue, instance.leave, instance.resume)


def cap_of(max_length: int | None, items: int) -> int:
    """Return the length of the longest sequence."""
    return min(max_length or items, items)


def check_max_length(max_length: object, items: int) -> int | None:
    """Return the cap as an int, or None for no cap."""
    if max_length is None:
        return None
    cap = int(limits.ITEMS.check("max_length", max_length))
    if cap < items and cap * items > limits.MAX_CAP_TABLE:
        raise InputError(f"items × max_length must be at most {limits.MAX_CAP_TABLE:,}")
    return cap


def revenue_column(revenue: ArrayLike) -> Floats:
    """Check the revenues of a catalogue."""
    column = limits.MONEY.array("revenue", revenue)
    limits.check_table("the number of items", len(column), limits.MAX_ITEMS)
    return column


def _is_one(value: object) -> bool:
    return isinstance(value, str) or not np.iterable(value)


def _chances(name: str, values: object, count: int) -> Floats:
    column = limits.PROBABILITY.array(name, values)
    if len(column) != count:
        raise InputError(f"revenue has {count} values but {name} has {len(column)}")
    return column
