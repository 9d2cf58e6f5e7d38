"""Reading a catalogue or a report, with one row per item or per item and segment."""

from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np

from sbors.events.outcomes import SELECT
from sbors.logs.columns import roles, totals
from sbors.logs.columns.agreement import net_views, rate_factor
from sbors.logs.sends import send_numbers
from sbors.tables.amounts import mark_of, read_probabilities
from sbors.tables.chooser import ColumnChooser, Form
from sbors.tables.columns import Columns
from sbors.tables.formats.opening import table_in
from sbors.tables.numbers import is_number, parse_count
from sbors.tables.prices import Rows, lacks_price, prices_in, take_price
from sbors.tables.table import Table
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.errors import InputError, at, shown, some
from sbors.util.limits import DAY
from sbors.util.names import is_void, name_in

_RATE = "preference+"  # the role name for a column of click rates that are used as each item's u

Key = tuple[str | None, str]  # a segment and an item


def _missing(found: Collection[str]) -> list[str]:
    has_rate = "preference" in found or {"views", "selects"} <= set(found)
    return lacks_price(found) + ["preference"] * (not has_rate)


_PRICES, _CONTEXT = ("revenue", "total_revenue"), ("segment", "time", "effective_sends")
_FORM = Form(("item", *_PRICES, "abandonment", *_CONTEXT, *roles.TOTALS), _missing, "catalogue")


class Catalog(NamedTuple):
    """The items of one segment, in the file's order."""

    items: list[Any]
    revenue: list[float]
    preference: list[float]
    abandonment: list[float] | None
    counts: list[Any] | None  # per item: (selections, skips) or (selections, stays, abandonments)
    # One tuple per report row: (item index, selections, views, number of sends that the row sums).
    sends: list[tuple[int, float, float, float]]


def read_catalog(
    source: Any, encoding: str | None = None, columns: Columns | None = None, *, has_p: bool = True
) -> dict[str | None, Catalog]:
    """Return {segment: catalogue}. A table without segments gives the single key None.

    With `has_p`, the user has given one p for all items, and the column `abandonment` is not read.
    """
    table, has_user_rate = _open(source, encoding, columns or Columns())
    rows: Rows = {}
    for row, cells in table.item_rows():
        if not cells["item"]:
            raise table.error("item is missing", row)
        if len(rows) == limits.MAX_SEGMENT_TABLE:
            raise table.error(f"a catalogue holds at most {len(rows):,} rows", row)
        rows[row] = cells
    if not rows:
        raise InputError(f"{table.name}: has no items below its header")
    keys = dict(zip(rows, _keys(table, rows), strict=True))

    amounts = {cells.get(r, "") for cells in rows.values() for r in _PRICES}
    others = (cells.get(_RATE, "") for cells in rows.values())
    prices = prices_in(table, rows, mark_of(table, amounts, others))
    sends = _sends(table, set(keys.values()))
    counts = {key: np.sum(item_sends, axis=0) for key, item_sends in sends.items()}
    seen = {row: key for row, key in keys.items() if not counts or key in counts}
    has_rates = all(is_number(rows[row].get(_RATE, "")) for row in seen)
    has_views = counts and all(row.any() for row in counts.values())
    if has_views and not has_user_rate and (not has_rates or len(set(keys.values())) < len(keys)):
        u = {key: row[SELECT] / row.sum() for key, row in counts.items()}
    else:
        u = _probabilities(table, _RATE, rows, seen)
    p = _abandonment(table, rows, keys, counts, has_p)

    if has_user_rate and (unlike := [key[1] for key in counts if not _agree(u[key], counts[key])]):
        table.note(
            f"its counts are not used, since they do not give the preference of {some(unlike)}"
        )
        counts = {}
    if "abandons" not in table.titles or (has_p and not any(row[2] for row in counts.values())):
        counts = {key: (row[0], row[1:].sum()) for key, row in counts.items()}

    catalogs, pooled = {}, {key: _pooled(table, row, rows[row]) for row, key in keys.items()}
    for segment in dict.fromkeys(segment for segment, _ in u):
        members = [key for key in dict.fromkeys(keys.values()) if key[0] == segment and key in u]
        names = [item for _, item in members]
        numbers = [prices[item] for item in names], [u[key] for key in members]
        rest = (
            p and [p[key] for key in members],
            [counts[key] for key in members] if counts else None,
        )
        segment_sends = [
            (k, x[0], x.sum(), pooled.get(key, 1))
            for k, key in enumerate(members)
            for x in sends.get(key, [])
        ]
        catalogs[segment] = Catalog(table.ids("item", names), *numbers, *rest, segment_sends)
    return catalogs


def _pooled(table: Table, row: int, cells: dict[str, str]) -> float:
    with at(f"{table.place_of(row)}: effective_sends", " "):
        return max(parse_count(cells.get("effective_sends") or "1", ".", whole=False), 1)


def _agree(preference: float, counts: Any) -> bool:
    return bool(abs(preference * counts.sum() - counts[0]) <= max(1, 0.05 * counts[0]))


def _open(source: Any, encoding: str | None, columns: Columns) -> tuple[Table, bool]:
    """Open a catalogue and choose its columns.

    Return the table, and whether the user chose its preference column explicitly. Such a column
    overrides the preferences that the counts of views and clicks would give.
    """
    chooser = ColumnChooser(table_in(source, _FORM, columns, encoding), _FORM, columns)
    chooser.take_items()
    take_price(chooser)
    audiences = chooser.best("segment")
    # Use a segment column only if the user chose it, since a title like `audience` may be a label.
    chooser.keep("segment", lambda _: False)
    for role in "segment", "abandonment":
        chooser.take(role, optional=True)
    _take_preference(chooser)
    names = chooser.cells(chooser.taken["item"]) if "item" in chooser.taken else []
    if "views" in chooser.taken:
        for role in "effective_sends", *["time"] * (len(set(names)) < len(names)):
            chooser.take(role, optional=True)
        if "time" not in chooser.taken and "segment" not in chooser.taken and audiences:
            chooser.table.has_split_sends = len(set(names)) < len(names)
    chooser.ask_for(_missing(chooser.ranked))
    table = chooser.settle()
    if not columns.shared:
        columns.check_used(table.name)
    return table, _RATE in table.titles and chooser.is_explicit("preference")


def _take_preference(chooser: ColumnChooser) -> None:
    """Choose the columns that give the preferences: a click rate, views and clicks, or both.

    If a report has both, its rate column is used only if the user chose that column or if it equals
    clicks / views.
    """
    if chooser.is_explicit("preference") or not totals.has_totals(chooser):
        if (rate := chooser.take("preference")) is not None:
            chooser.taken[_RATE] = chooser.taken.pop("preference")
            pairs = ((a, b) for a in chooser.best("selects") for b in chooser.best("views"))
            factors = {rate_factor(chooser, rate, *map(chooser.counts, pair)) for pair in pairs}
            _scale(chooser, 0.01 if factors - {None} == {0.01} else 1)
            if not factors:
                totals.note_bare_rates(chooser, rate)
        is_clear = len(chooser.best("views")) == len(chooser.best("selects")) == 1
        if chooser.is_explicit("rate_of") and totals.has_totals(chooser):
            del chooser.taken[_RATE]
            totals.take_totals(chooser)
        elif totals.has_totals(chooser) and is_clear:
            for role in "views", "selects", "abandons":
                chooser.take(role, optional=True)
        return

    totals.take_totals(chooser)
    views = chooser.taken.get("views")
    if "selects" in chooser.taken:
        for rate in chooser.best("preference")[:1]:
            selects = chooser.counts(chooser.taken["selects"])
            if factor := rate_factor(chooser, rate, selects, net_views(chooser)):
                chooser.taken[_RATE] = rate
                _scale(chooser, factor)
    elif "preference" in chooser.taken and chooser.taken.get("rate_of", views) == views:
        chooser.taken[_RATE] = chooser.taken["preference"]


def _scale(chooser: ColumnChooser, factor: float) -> None:
    if factor != 1:
        chooser.table.factors[_RATE] = factor
        title = shown(chooser.title(chooser.taken[_RATE]))
        chooser.note(f"{title} is in percent, as the counts beside it show")


def _keys(table: Table, rows: Rows) -> list[Key]:
    """Return each row's (segment, item). The segment is None if no item is in two segments."""
    keys = [(name_in(cells.get("segment", "")), cells["item"]) for cells in rows.values()]
    if len(set(keys)) == len({item for _, item in keys}):
        if len({segment for segment, _ in keys}) > 1:
            table.note(
                "no item is in two segments, so the column segment is not used; for users in "
                "segments, give every item a row in each"
            )
        return [(None, item) for _, item in keys]
    for row in (row for row, (segment, _) in zip(rows, keys, strict=True) if not segment):
        raise table.error("segment is missing", row)
    return list(keys)


def _sends(table: Table, keys: set[Key]) -> dict[Key, Any]:
    """Map each (segment, item) to its sends, each with its selections, stays and abandonments.

    The result is empty if the table has no usable counts.
    """
    if "views" not in table.titles:
        return {}
    from sbors.logs.codes import Names  # Imported here because pandas is slow to load.
    from sbors.logs.views import ViewReader

    items, segments = Names(), Names()
    try:
        blocks = list(ViewReader(roles.Part(table, roles.Rows.TOTALS), items, segments))
    except InputError as error:
        if _RATE not in table.titles:
            raise
        table.note(f"its counts are not used, since one is wrong ({error})")
        return {}
    names, groups = list(items.numbers), [*segments.numbers, None]
    row_keys, rows, days = list[Key](), list[Floats](), list[float]()
    for views in blocks:
        for item, segment in zip(views.item, views.segment, strict=True):
            key = groups[segment], names[item]
            row_keys.append(key if key in keys else (None, names[item]))
        rows += list(views.counts.T)
        days += list(np.zeros(len(views.time)) if table.has_split_sends else views.time // DAY)
    index_of = {key: k for k, key in enumerate(dict.fromkeys(row_keys))}
    numbers = send_numbers(np.array([index_of[key] for key in row_keys], int), np.array(days))
    by_send: dict[Key, dict[int, Floats]] = {key: {} for key in index_of}
    for key, send, row in zip(row_keys, numbers, rows, strict=True):
        by_send[key][send] = by_send[key].get(send, 0) + row
    counts = {key: list(sends.values()) for key, sends in by_send.items()}
    if unseen := [item for (_, item), row in counts.items() if not np.any(row)]:
        if len(unseen) == len(counts):
            raise InputError(f"{table.name}: has no views")
        if _RATE not in table.titles or any(map(is_void, table.sample(table.places[_RATE]))):
            table.note(f"left out {some(unseen)}, which nobody has seen")
            return {key: row for key, row in counts.items() if np.any(row)}
    return counts


def _abandonment(
    table: Table, rows: Rows, keys: dict[int, Key], counts: dict[Key, Any], has_p: bool
) -> Any:
    """Return {(segment, item): p}, or None if the user has given one p for all items."""
    if has_p:
        if "abandonment" in table.titles:
            table.note("p is given, so its column abandonment is not used")
        return None
    if "abandonment" in table.titles:
        return _probabilities(table, "abandonment", rows, keys)
    _, stays, leaves = np.sum([[0, 0, 0], *counts.values()], axis=0)
    if "abandons" not in table.titles or not stays + leaves:
        raise InputError(
            f"p is missing, and {table.name} has no column abandonment; `sbors estimate` finds p "
            "from a log"
        )
    table.note(f"took p = {leaves / (stays + leaves):.3g} from its abandons, for all items")
    return dict.fromkeys(counts, leaves / (stays + leaves))


def _probabilities(table: Table, role: str, rows: Rows, keys: dict[int, Key]) -> dict[Key, float]:
    """Return {(segment, item): probability} from a column. Duplicate rows must agree."""
    first_seen: dict[Key, tuple[int, float]] = {}
    values = read_probabilities(table, role, {row: rows[row][role] for row in keys})
    for (row, key), value in zip(keys.items(), values, strict=True):
        first, known = first_seen.setdefault(key, (row, value))
        if known != value:
            cause = f"the item {shown(key[1])} is already in row {first}, with other numbers"
            raise table.error(cause, row)
    return {key: value for key, (_, value) in first_seen.items()}
