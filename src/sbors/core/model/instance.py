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
    """An immutable problem instance: the items' revenues and preferences, with p and c.

    Series and dicts are aligned by their labels, which also name the items. A DataFrame with a
    catalogue's columns may replace `revenue` and `preference` together.

    Args:
        revenue: What the platform earns when each item is selected (r).
        preference: For each item, the probability that a user who views it selects it (u).
        p: The probability that a user abandons the platform after skipping an item: one number, or
            one for each item.
        c: The cost of an abandonment, in the unit of the revenue.
        max_length: The most items that a sequence may hold, or None for no cap.
        items: The items' names, as text or integers; by default their indices, as text.
        fatigue: A factor on p for each position. The last factor applies to all later positions.
        leave: The probability of an unobserved exit after a skip without abandonment. An exit
            costs nothing.
        resume: The probability that a user goes on after a selection.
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
            read = _read_unsegmented(with_items(revenue, Columns()), p, c, max_length, {})
            revenue, preference, p = read.revenue, read.preference, read.p
            items = read.items if items is None else items
        columns, items = align({"revenue": revenue, "preference": preference, "p": p}, items)
        revenue, preference, p = columns.values()
        revenues = revenue_column(revenue)
        count = len(revenues)
        vars(self).update(
            revenue=revenues,
            preference=_probabilities("preference", preference, count),
            p=limits.PROBABILITY.check("p", p) if _is_scalar(p) else _probabilities("p", p, count),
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
        """Read an instance from a catalogue file with the columns item, revenue and preference.

        If `p` is None, the column `abandonment` gives each item's p. `columns` maps roles to the
        file's own titles, as in {"item": "SKU"}.
        """
        departures: Any = {"fatigue": fatigue, "leave": leave, "resume": resume}
        read = _read_unsegmented(path, p, c, max_length, departures, encoding, Columns(columns))
        return cls(read.revenue, read.preference, read.p, c, max_length, read.items, **departures)

    def __len__(self) -> int:
        return len(self.revenue)


def read_instances(
    source: Any,
    p: Any,
    c: Any,
    max_length: int | None,
    departures: Mapping[str, Any],
    encoding: str | None = None,
    columns: Columns | None = None,
) -> dict[str | None, Instance]:
    """Read a catalogue, and return {segment: instance}, or {None: instance} without segments."""
    catalogs = read_catalog(source, encoding, columns, has_p=p is not None)
    instances = {}
    for segment, (items, r, u, item_p, counts, rows) in catalogs.items():
        instance = Instance(r, u, item_p or p, c, max_length, items, **departures)
        sends = Sends.of(len(items), *np.transpose(rows)) if rows else None
        instances[segment] = with_counts(instance, counts, sends)
    return instances


def _read_unsegmented(source: Any, *arguments: Any) -> Instance:
    instances = read_instances(source, *arguments)
    if None not in instances:
        name = "the DataFrame" if is_frame(source) else source
        raise InputError(f"{name}: has segments of users; read it with Segments.from_csv")
    return instances[None]


def with_counts(instance: Instance, counts: Any, sends: Sends | None = None) -> Instance:
    """Store in `instance` the observed counts and sends that it was estimated from, and return it.

    `counts` has each item's selections and skips. If p was estimated from the counts too, it has
    each item's selections, stays and abandonments instead.
    """
    vars(instance)["_counts"] = None if counts is None else np.array(counts, float)
    vars(instance)["_sends"] = sends
    return instance


def counts_of(instance: Instance) -> Floats | None:
    """Return the observed counts that an instance was estimated from, or None. Advice uses them."""
    return vars(instance).get("_counts")


def sends_of(instance: Instance) -> Sends | None:
    return vars(instance).get("_sends")


def departures_of(users: Any) -> dict[str, Any]:
    """Return those of the attributes `fatigue`, `leave` and `resume` that are set on `users`."""
    names = "fatigue", "leave", "resume"
    return {name: getattr(users, name) for name in names if getattr(users, name, None) is not None}


def problem_of(instance: Instance) -> Problem:
    """Convert an instance to a `Problem`, the tuple of arrays that compiled code takes."""
    r, u = instance.revenue.copy(), instance.preference.copy()
    p, cap = np.full(len(r), instance.p), cap_of(instance.max_length, len(r))
    fatigue = np.ones(1) if instance.fatigue is None else instance.fatigue[:cap].copy()
    # If `fatigue` is the same at every position, fold it into p, so that Theorem 1 applies.
    if np.ptp(fatigue) == 0:
        p, fatigue = np.minimum(p * fatigue[0], 1), np.zeros(0)
    return Problem(r, u, p, instance.c, cap, fatigue, instance.leave, instance.resume)


def cap_of(max_length: int | None, items: int) -> int:
    """Return the longest possible sequence length, given `max_length` and the number of items."""
    return min(max_length or items, items)


def check_max_length(max_length: object, items: int) -> int | None:
    """Validate `max_length`, and return it as an int, or None for no cap."""
    if max_length is None:
        return None
    cap = int(limits.ITEMS.check("max_length", max_length))
    if cap < items and cap * items > limits.MAX_CAP_TABLE:
        raise InputError(f"items × max_length must be at most {limits.MAX_CAP_TABLE:,}")
    return cap


def revenue_column(revenue: ArrayLike) -> Floats:
    """Validate a catalogue's revenues, and return them as an array."""
    column = limits.MONEY.array("revenue", revenue)
    limits.check_table("the number of items", len(column), limits.MAX_ITEMS)
    return column


def _is_scalar(value: object) -> bool:
    return isinstance(value, str) or not np.iterable(value)


def _probabilities(name: str, values: object, count: int) -> Floats:
    column = limits.PROBABILITY.array(name, values)
    if len(column) != count:
        raise InputError(f"revenue has {count} values but {name} has {len(column)}")
    return column
