"""Reading each item's revenue per selection from a price list or a report."""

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
    """Return the roles that are still needed to compute revenues, given the roles in `found`."""
    needed = "selects" if "total_revenue" in found and "revenue" not in found else "revenue"
    return [role for role in ("item", needed) if role not in found]


_FORM = Form(("item", "revenue", "total_revenue", "selects", "preference"), lacks_price, "prices")


def open_prices(
    source: Any, columns: Columns, encoding: str | None = None, wanted: Iterable[str] = ()
) -> Table:
    """Open a price list and choose its columns. Prefer an item column with the `wanted` names."""
    chooser = ColumnChooser(table_in(source, _FORM, columns, encoding), _FORM, columns)
    chooser.take_items(wanted)
    take_price(chooser)
    chooser.ask_for(lacks_price(chooser.ranked))
    return chooser.settle()


def take_price(chooser: ColumnChooser) -> None:
    """Choose the column of revenue per selection, or else those of total revenue and selections."""
    ranked = chooser.ranked.get("revenue", {})
    chooser.keep("revenue", lambda column: "%" not in chooser.title(column), or_all=True)
    if chooser.is_given("total_revenue") or not ranked:
        if chooser.take("total_revenue") is not None:
            chooser.take("selects")
        return

    title = chooser.title(chooser.best("revenue")[0])
    is_vague = plain_title(title) in ("revenue", "value") and "selects" in chooser.ranked
    # A table with a `preference` column is a catalogue, where `revenue` means per selection.
    if chooser.is_given("revenue") or chooser.rank("preference") == OWN:
        is_vague = False
    # If another column has an unambiguous title (rank 0), such as `value per click`, use it.
    if is_vague and 0 in ranked.values():
        chooser.ranked["revenue"] = {column: 0 for column, rank in ranked.items() if rank == 0}
    # Ask the user, since in a report with clicks, `revenue` often means the total of all clicks.
    elif is_vague:
        total = f"If it is the total of a row's selections, add {flag('total_revenue', title)}"
        each = f"If it is what one selection earns, add {flag('revenue', title)}"
        return chooser.ask(
            f"{title!r} may mean two things. {total}. {each}", "total_revenue", title
        )
    elif "%" in title and not chooser.is_given("revenue"):
        advice = f"name the column of what one selection earns with {flag('revenue')}"
        return chooser.ask(f"{title!r} is a percentage, not money; {advice}", "revenue")
    titles, column = list(map(plain_title, chooser.table.header)), chooser.take("revenue")
    if column is not None and titles[column] == "sale price":
        for usual in (title for title in ("price", "regular price") if title in titles):
            chooser.taken["revenue+"] = titles.index(usual)


def read_prices(table: Table, wanted: Collection[str] | None) -> tuple[dict[Any, float], list[str]]:
    """Return ({item: revenue} for the `wanted` items, the names of the table's other items).

    If `wanted` is None, return all items, keyed by integers if a DataFrame has integer ids.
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
    """Return {item: revenue per selection} for the rows. `mark` is the decimal mark, if known."""
    read = _listed_prices if "revenue" in table.titles else _revenue_per_selection
    prices = read(table, rows, mark)
    limits.check_table(f"{table.name}: the number of items", len(prices), limits.MAX_ITEMS)
    return prices


def _amount(cells: dict[str, str]) -> str:
    """Return a row's price as text. A non-empty sale price overrides the regular price."""
    texts = (cells.get(role, "") for role in ("total_revenue", "revenue", "revenue+"))
    return next((text for text in texts if not is_void(text)), "")


def _listed_prices(table: Table, rows: Rows, mark: str | None) -> dict[str, float]:
    """Return each item's listed price, or the mean if the item's rows have different prices.

    Shop exports repeat an item for each variant or picture, and some of its rows have no price.
    """
    priced = {cells["item"] for cells in rows.values() if _amount(cells)}
    cells = {
        k: _amount(record)
        for k, record in rows.items()
        if _amount(record) or record["item"] not in priced
    }
    prices: dict[str, list[float]] = {}
    for row, amount in zip(cells, read_amounts(table, "revenue", cells, mark), strict=True):
        prices.setdefault(rows[row]["item"], []).append(amount)
    means = {item: statistics.fmean(x) for item, x in prices.items() if len(set(x)) > 1}
    if means:
        first = f"{shown(next(iter(means)))} gets {next(iter(means.values())):.6g}"
        table.note(f"the price varies between the rows of {some(means)}; took the mean, so {first}")
    return {item: means.get(item, amounts[0]) for item, amounts in prices.items()}


def _revenue_per_selection(table: Table, rows: Rows, mark: str | None) -> dict[str, float]:
    """Return each item's total revenue divided by its number of selections.

    An item that was never selected gets the mean revenue per selection over all items.
    """
    cells = {row: _amount(record) or "0" for row, record in rows.items()}
    count_mark = "." if table.is_typed(table.places["selects"]) else mark
    earned: dict[str, float] = {}
    selects: dict[str, float] = {}
    for row, amount in zip(cells, read_amounts(table, "total_revenue", cells, mark), strict=True):
        item, cell = rows[row]["item"], rows[row]["selects"]
        with at(f"{table.place_of(row)}: selects", " "):
            count = 0 if is_void(cell) else parse_count(cell, count_mark, whole=False)
        selects[item] = selects.get(item, 0) + count * table.factors["selects"]
        earned[item] = earned.get(item, 0) + amount
    mean = sum(earned.values()) / (sum(selects.values()) or 1)
    if unsold := sum(count == 0 for count in selects.values()):
        table.note(f"{unsold:,} items were never selected, and get the mean revenue, {mean:.4g}")
    return {item: earned[item] / count if count else mean for item, count in selects.items()}
