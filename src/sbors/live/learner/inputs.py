"""Validating a recommender's arguments, which may be lists, mappings, Series or DataFrames."""

import numbers
import warnings
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from sbors.core.learning.batch import visit_with
from sbors.core.model.instance import check_max_length
from sbors.core.model.labels import Id, check_id, is_labelled
from sbors.core.model.visit import Visit
from sbors.events.outcomes import (
    ABANDON,
    ABANDONED,
    OUTCOMES,
    SELECT,
    SELECTED,
    SKIP,
    parse_outcome,
)
from sbors.live.learner.state import LiveState
from sbors.logs.columns.roles import LOG, choose_log
from sbors.tables.cells import parse_flag
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import Columns
from sbors.tables.formats.arrow_table import with_items
from sbors.tables.formats.opening import table_in
from sbors.tables.prices import open_prices, read_prices
from sbors.tables.table import is_frame
from sbors.util import limits
from sbors.util.errors import InputError, at, shown

_CODES = {word: code for code, word in enumerate(OUTCOMES)}
_EVENTS = {SELECT: SELECTED, SKIP: 0, ABANDON: ABANDONED}
_PLACE = limits.Range(0, 1e12)


def checked_item(item: object, revenue: object) -> tuple[Id, float]:
    name = check_id(item)
    return name, limits.MONEY.check(f"the revenue of {name!r}", revenue)


def checked_items(revenue: Any, columns: Columns) -> list[tuple[Id, float]]:
    """Return validated (id, revenue) pairs from a mapping, a Series or a DataFrame."""
    if is_frame(revenue):
        revenue, _ = read_prices(open_prices(with_items(revenue, columns), columns), None)
    if not hasattr(revenue, "items"):
        raise InputError(f"revenue must map items to amounts, not {shown(revenue)}")
    return [checked_item(item, amount) for item, amount in revenue.items()]


def checked_visit(state: LiveState, views: Any, rows: object) -> Visit:
    """Validate one user's views, and return them as a `Visit`.

    `rows` is "seen" if the user saw every listed item, or "offered" if some may be unseen.
    """
    if rows not in ("seen", "offered"):
        raise InputError(f"rows must be 'seen' or 'offered', not {shown(rows)}")
    if not isinstance(views, list):
        views = _pairs(views)
    seen, events, last = [], [], SKIP
    for view in views:
        item, word = view if type(view) is tuple and len(view) == 2 else _pair(view)
        seen.append(state.slot(item))
        outcome = _CODES.get(word) if type(word) is str else None
        if outcome is None:
            with at(f"the view of {shown(item)}"):
                outcome = parse_outcome(str(word))
        if last != SKIP and rows == "seen":
            raise InputError(
                f"{item!r} is viewed after {OUTCOMES[last]!r}, which ends a user's visit; for a "
                "whole offer, add rows='offered'"
            )
        events.append(_EVENTS[last := outcome])
    if len(set(seen)) < len(seen):
        twice = next(slot for k, slot in enumerate(seen) if slot in seen[:k])
        raise InputError(f"{state.ids[twice]!r} is viewed twice in one visit")
    slots = np.array(seen, np.int64)
    return visit_with(slots, events, np.zeros_like(slots), rows == "seen")


def _pair(view: Any) -> Any:
    if isinstance(view, Mapping) and {"item", "outcome"} <= view.keys():
        return view["item"], view["outcome"]
    if not isinstance(view, tuple | list | np.ndarray) or len(view) != 2:
        raise InputError(f"a view must be (item, outcome), not {shown(view)}")
    return view


def _pairs(views: Any) -> Iterable[Any]:
    if is_frame(views):
        return _rows(views)
    if is_labelled(views) and not any(isinstance(v, tuple | list) for _, v in views.items()):
        return views.items()
    if isinstance(views, str) or not isinstance(views, Iterable):
        raise InputError(f"views must be a list of (item, outcome), not {shown(views)}")
    return views


def _rows(frame: Any) -> list[tuple[str, str]]:
    """Return the (item, outcome) pairs in one visit's DataFrame, sorted by position if given."""
    columns = Columns()
    table = choose_log(ColumnChooser(table_in(frame, LOG, columns), LOG, columns), alone=True).table
    if {"count", "views"} & set(table.titles):
        raise InputError("the DataFrame holds totals, not one visit; give it to add_log")
    rows, pairs = list(table.rows()), []
    if "place" in table.titles:
        rows.sort(key=lambda row: _PLACE.check(f"{table.place_of(row[0])}: place", row[1]["place"]))
    for row, cells in rows:
        with at(table.place_of(row)):
            flags = {r: parse_flag(cells[r], r) for r in ("selects", "abandons") if r in cells}
            outcome = SELECT if flags.get("selects") else SKIP
            outcome = parse_outcome(cells["outcome"]) if "outcome" in cells else outcome
        left = flags.get("abandons") and outcome == SKIP
        pairs.append((cells["item"], OUTCOMES[ABANDON if left else outcome]))
    return pairs


def checked_restrictions(
    state: LiveState, available: Any, exclude: Any, max_length: object
) -> tuple[Any, int | None]:
    """Validate the limits on one offer. Return (mask of allowed items, max_length).

    Either value is None if there is no such limit.
    """
    if available is None and exclude is None and max_length is None:
        return None, None
    cap = check_max_length(max_length, len(state.offered))
    return _allowed_mask(state, available, exclude), cap


def _allowed_mask(state: LiveState, available: Any, exclude: Any) -> Any:
    mask = None if available is None else _available_mask(state, available)
    if exclude is None:
        return mask
    if isinstance(exclude, str | Mapping) or is_frame(exclude) or not isinstance(exclude, Iterable):
        raise InputError(f"exclude must be a list of items, not {shown(exclude)}")
    allowed = np.ones(len(state.ids), bool)
    for item in exclude:
        if isinstance(item, bool | np.bool_):
            raise InputError("exclude must be a list of items; give flags as available")
        allowed[state.slot(item)] = False
    return allowed[state.offered] if mask is None else allowed[state.offered] & mask


def _available_mask(state: LiveState, available: Any) -> Any:
    """Return a Boolean mask that says which of the items on offer are available.

    `available` is a list of items, a mapping from items to Booleans, or a list that has one Boolean
    for each item on offer.
    """
    if isinstance(available, str) or not hasattr(available, "__iter__"):
        raise InputError(f"available must be a list of items, not {shown(available)}")
    if is_frame(available):
        raise InputError("available must be one column: the items, or true or false for each")
    if isinstance(available, Mapping) or (is_labelled(available) and _is_mask(state, available)):
        flags = {state.slot(item): _is_true(item, flag) for item, flag in available.items()}
        slots = [slot for slot, flag in flags.items() if flag]
        if flags and not slots and not flags.keys() >= set(state.offered.tolist()):
            note = "available is true for no item, so none is offered"
            warnings.warn(f"{note}; to leave some out, use exclude=", stacklevel=5)
    else:
        values = list(available)
        if values and all(isinstance(value, bool | np.bool_) for value in values):
            if len(values) != len(state.offered):
                offered = f"{len(state.offered)} items are on offer"
                raise InputError(f"available has {len(values)} flags, but {offered}")
            return np.array(values)
        slots = [state.slot(item) for item in values]
    mask = np.zeros(len(state.ids), bool)
    mask[slots] = True
    return mask[state.offered]


def _is_mask(state: LiveState, series: Any) -> bool:
    """Return whether a Series is a Boolean mask of the available items, rather than item ids.

    A Series of 0s and 1s could be either. It is a mask if a value repeats or is no item's id.
    """
    values = series.dropna().tolist()
    if values and all(isinstance(value, bool | np.bool_) for value in values):
        return True
    binary = all(isinstance(value, numbers.Number) and value in (0, 1) for value in values)
    return binary and (len(set(values)) < len(values) or None in map(state.find, values))


def _is_true(item: object, flag: Any) -> bool:
    """Return whether the value `flag` says that `item` is available. False and 0 say it is not.

    None counts as available, so that a caller can pass `dict.fromkeys(items)`.
    """
    if str(flag) in ("nan", "<NA>"):
        raise InputError(f"available has no value for {shown(item)}")
    return not (isinstance(flag, numbers.Number | np.bool_) and flag == 0)
