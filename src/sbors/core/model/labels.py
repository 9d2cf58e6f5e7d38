"""Validating item ids, and aligning Series and dicts by their labels."""

import numbers
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from sbors.util.errors import InputError, shown, some

Id = str | int


def check_id(value: object, what: str = "an item's name") -> Id:
    """Validate an id. Return text as `str`, and any integer type as `int`."""
    if type(value) is int:
        return value
    if isinstance(value, str) and value:
        return str(value)
    if isinstance(value, numbers.Integral) and not isinstance(value, bool):
        return int(value)
    raise InputError(f"{what} must be text or an integer, not {shown(value)}")


def check_names(items: Iterable[Any] | None, count: int) -> tuple[Id, ...]:
    """Validate and return the items' names. The default names are the indices, as text."""
    given = map(str, range(count)) if items is None else items
    names = tuple(name if isinstance(name, str) else check_id(name) for name in given)
    if len(names) != count:
        raise InputError(f"items must be {count} names, not {len(names)}")
    if len(set(names)) < count:
        raise InputError(f"items holds {Counter(names).most_common(1)[0][0]!r} more than once")
    return names


def is_labelled(values: object) -> bool:
    """Return whether `values` is a mapping or a pandas Series."""
    return isinstance(values, Mapping) or (hasattr(values, "iloc") and hasattr(values, "name"))


def align(columns: dict[str, Any], items: Iterable[Any] | None) -> tuple[dict[str, Any], Any]:
    """Align per-item values by their labels. Return (aligned `columns`, item names or None).

    Labels are a mapping's keys or a Series' index. If `items` lists exactly the labels, it sets the
    order of the items. Otherwise, the first of the `columns` that has labels sets the order.
    """
    labels = {name: list(values.keys()) for name, values in columns.items() if is_labelled(values)}
    items = None if items is None else list(items)
    if not labels:
        return columns, items
    # A pandas index 0, 1, 2, ... is used for alignment only if another column has the same labels.
    # Labels are explicit if they are a mapping's keys, or a pandas index other than 0, 1, 2, ...
    explicit = {
        name: keys
        for name, keys in labels.items()
        if isinstance(columns[name], Mapping) or keys != list(range(len(keys)))
    }
    explicit_sets = list(map(set, explicit.values()))
    to_align = {name: keys for name, keys in labels.items() if set(keys) in explicit_sets}
    first, order = next(iter((to_align or labels).items()))
    if items is not None and len(items) == len(order) and set(items) == set(order):
        order = items

    aligned = columns | {name: [value for _, value in columns[name].items()] for name in labels}
    for name, keys in to_align.items():
        if keys != order:
            _check_same(first, order, name, keys)
            by_label = dict(zip(keys, aligned[name], strict=True))
            aligned[name] = [by_label[label] for label in order]
    if items is None and to_align and len(set(order)) == len(order):
        items = [label if isinstance(label, numbers.Integral) else str(label) for label in order]
    return aligned, items


def _check_same(first: str, order: list[Any], name: str, keys: list[Any]) -> None:
    for has, lacks, a, b in (first, name, order, keys), (name, first, keys, order):
        others = set(b)
        if missing := [label for label in a if label not in others]:
            raise InputError(f"{has} has the items {some(missing)}, but {lacks} does not")
        if len(set(a)) < len(a):
            twice = Counter(a).most_common(1)[0][0]
            raise InputError(f"{has} has the label {shown(twice)} more than once")
