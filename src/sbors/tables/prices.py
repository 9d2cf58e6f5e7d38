"""What one selection of each item earns, from a list of prices or from a report."""

import statistics
from collections.abc import Collection, Iterable
from typing import Any

from sbors.tables.amounts import mark_of, read_amounts
from sbors.tables.chooser import ColumnChooser, Form
from sbors.tables.columns import Columns, flag
from sbors.tables.formats.opening import table_in
from sbors.tables.numbers import parse_count
from sbors.tables.table import Table
from sbors.tables.titles import OWN, plain_title
from sbors.util import limits
from sbors.util.errors import at, shown, some
from sbors.util.names import is_void

Rows = dict[int, dict[str, str]]


def lacks_price(found: Collection[str]) -> list[str]:
    """Return what these roles lack to give a price."""
    needed = "selects" if "total_revenue" in found and "revenue" not in found else "revenue"
    return [role for role in ("item", needed) if role not in found]


_FORM = Form(("item", "revenue", "total_revenue", "selects", "preference"), lacks_price)


def open_prices(
    source: Any, columns: Columns, encoding: str | None = None, wanted: Iterable[str] = ()
) -> Table:
    """Choose the columns of a list of prices. `wanted` are some names that it should have."""
    chooser = ColumnChooser(table_in(source, _FORM, columns, encoding), _FORM, columns)
    chooser.take_items(wanted)
    take_price(chooser)
    chooser.ask_for(lacks_price(chooser.ranked))
    return chooser.settle()


def take_price(chooser: ColumnChooser) -> None:
    """Take the column of what one selection earns, or else a total with its selects."""
    ranked = chooser.ranked.get("revenue", {})
    chooser.keep("revenue", lambda place: "%" not in chooser.title(place), or_all=True)
    if chooser.is_given("total_revenue") or not ranked:
        if chooser.take("total_revenue") is not None:
            chooser.take("selects")
        return

    title = chooser.title(chooser.best("revenue")[0])
    is_vague = plain_title(title) in ("revenue", "value") and "selects" in chooser.ranked
    if chooser.is_given("revenue") or chooser.rank("preference") == OWN:  # It is a catalogue.
        is_vague = False
    if is_vague and 0 in ranked.values():  # such as `value per click`
        chooser.ranked["revenue"] = {place: 0 for place, rank in ranked.items() if rank == 0}
    elif is_vague:  # In a report of clicks, that is as a rule what they earned together.
        total = f"If it is the total of a row's selections, add {flag('total_revenue', title)}"
        each = f"If it is what one selection earns, add {flag('revenue', title)}"
        return chooser.ask(
            f"{title!r} may mean two things. {total}. {each}", "total_revenue", title
        )
    elif "%" in title and not chooser.is_given("revenue"):
        advice = f"name the column of what one selection earns with {flag('revenue')}"
        return chooser.ask(f"{title!r} is a percentage, not money; {advice}", "revenue")
    titles, place = list(map(plain_title, chooser.table.header)), chooser.take("revenue")
    if place is not None and titles[place] == "sale price":
        for usual in (title for title in ("price", "regular price") if title in titles):
            chooser.taken["revenue+"] = titles.index(usual)


def read_prices(table: Table, wanted: Collection[str] | None) -> tuple[dict[Any, float], list[str]]:
    """Return the revenue of the wanted items that the table has, and the names of its others.

    If all are wanted, they are returned as the table's ids.
    """
    rows, others, evidence = {}, dict[str, None](), set()
    for row, cells in table.item_rows():
        evidence.add(_amount(cells))
        if wanted is None and not cells["item"]:
            raise table.error("item is missing", row)
        if wanted is None or cells["item"] in wanted:
            rows[row] = cells
        elif cells["item"]:
            others[cells["item"]] = None
    revenues = prices_in(table, rows, mark_of(table, evidence))
    names = table.ids("item", list(revenues)) if wanted is None else revenues
    return dict(zip(names, revenues.values(), strict=True)), list(others)


def prices_in(table: Table, rows: Rows, mark: str | None) -> dict[str, float]:
    """Return the revenue of each item in these rows."""
    found = (_as_listed if "revenue" in table.titles else _for_each_select)(table, rows, mark)
    limits.check_table(f"{table.name}: the number of items", len(found), limits.MAX_ITEMS)
    return found


def _amount(cells: dict[str, str]) -> str:
    """An item that is not on sale has its regular price."""
    texts = (cells.get(role, "") for role in ("total_revenue", "revenue", "revenue+"))
    return next((text for text in texts if not is_void(text)), "")


def _as_listed(table: Table, rows: Rows, mark: str | None) -> dict[str, float]:
    """A shop lists an item once for each variant or picture, and not always with its price."""
    priced = {cells["item"] for cells in rows.values() if _amount(cells)}
    cells = {
        k: _amount(one) for k, one in rows.items() if _amount(one) or one["item"] not in priced
    }
    prices: dict[str, list[float]] = {}
    for row, amount in zip(cells, read_amounts(table, "revenue", cells, mark), strict=True):
        prices.setdefault(rows[row]["item"], []).append(amount)
    means = {item: statistics.fmean(x) for item, x in prices.items() if len(set(x)) > 1}
    if means:
        first = f"{shown(next(iter(means)))} gets {next(iter(means.values())):.6g}"
        table.note(f"the price varies between the rows of {some(means)}; took the mean, so {first}")
    return {item: means.get(item, amounts[0]) for item, amounts in prices.items()}


def _for_each_select(table: Table, rows: Rows, mark: str | None) -> dict[str, float]:
    """Divide each item's total by its selects. An item without any gets the mean of the others."""
    cells = {row: _amount(one) or "0" for row, one in rows.items()}
    of_selects = "." if table.is_typed(table.places["selects"]) else mark
    earned: dict[str, float] = {}
    selects: dict[str, float] = {}
    for row, amount in zip(cells, read_amounts(table, "total_revenue", cells, mark), strict=True):
        item, cell = rows[row]["item"], rows[row]["selects"]
        with at(f"{table.place_of(row)}: selects", " "):
            count = 0 if is_void(cell) else parse_count(cell, of_selects, whole=False)
        selects[item] = selects.get(item, 0) + count * table.factors["selects"]
        earned[item] = earned.get(item, 0) + amount
    mean = sum(earned.values()) / (sum(selects.values()) or 1)
    if unsold := sum(count == 0 for count in selects.values()):
        table.note(f"{unsold:,} items were never selected, and get the mean revenue, {mean:.4g}")
    return {item: earned[item] / count if count else mean for item, count in selects.items()}
