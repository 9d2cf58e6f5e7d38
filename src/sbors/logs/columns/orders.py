"""Choosing the columns of an export that hold orders: their ids, amounts and statuses."""

import re

from sbors.events.vocabulary import event_of_status
from sbors.logs.columns.extras import free_places
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import flag
from sbors.tables.numbers import is_number
from sbors.tables.table import Table
from sbors.tables.titles import plain_title
from sbors.util.names import is_missing

_AMOUNT = re.compile("value|revenue|amount|price|total|sales", re.IGNORECASE)
_REFUNDS = re.compile("refund|return(?!ing)", re.IGNORECASE)
_BOTH = re.compile(
    "(orders|sales).*(refund|return)|(refund|return)s.*(orders|sales)", re.IGNORECASE
)
# Column titles that may denote the total amount of a customer's order, with the best match first.
_TOTALS = (
    *("total", "order total", "order total amount", "total price", "grand total"),
    *("amount", "order value", "value"),
)


def is_named_refunds(table: Table) -> bool:
    """Return whether a table is named like `returns.csv`, but not like `orders_and_refunds.csv`."""
    return bool(_REFUNDS.search(table.own_name)) and not _BOTH.search(table.own_name)


def holds_refunds(table: Table) -> bool:
    """Return whether the name of a table with order ids, or its title of amounts, says refunds."""
    return is_named_refunds(table) or bool(_REFUNDS.search(table.titles.get("revenue", "")))


def take_orders(chooser: ColumnChooser) -> None:
    """Choose an export's columns of order ids, amounts, refunded totals, currencies and statuses.

    Without order ids, a column of amounts is used only if the user chose it or its title is
    `revenue`.
    """
    owner = chooser.taken.get("user", chooser.taken.get("offer"))
    chooser.ranked["order"] = {
        k: rank
        for k, rank in chooser.ranked.get("order", {}).items()
        if chooser.is_given("order") or owner is None or _has_one_owner(chooser, k, owner)
    }
    amounts = columns_of_amounts(chooser)
    if chooser.is_explicit("revenue"):
        chooser.take("revenue")
    elif chooser.ranked["order"] and amounts and "revenue" not in chooser.columns.given:
        by_title = {plain_title(chooser.title(k)).replace("_", " "): k for k in reversed(amounts)}
        totals = [by_title[title] for title in _TOTALS if title in by_title]
        if is_named_refunds(chooser.table):  # Prefer the refund's amount to the order's total.
            totals = [k for k in amounts if _REFUNDS.search(chooser.title(k))] or totals
        chooser.ranked["revenue"] = dict.fromkeys(totals[:1] or amounts, 0)
        chooser.take("revenue")
    elif amounts:
        advice = flag("revenue", chooser.title(amounts[0]))
        chooser.note(f"a selection earns its item's price; for each order's own, add {advice}")
    if "revenue" in chooser.taken and chooser.take("order") is not None:
        # A column titled `refunded` may hold true and false instead of amounts.
        chooser.ranked["refunded"] = {
            k: rank
            for k, rank in chooser.ranked.get("refunded", {}).items()
            if k != chooser.taken["revenue"] and _holds_numbers(chooser, k)
        }
        chooser.take("refunded")
        chooser.take("currency", optional=True)
        _take_status(chooser)


def columns_of_amounts(chooser: ColumnChooser) -> list[int]:
    """Return the indices of the unassigned columns whose titles and cells suggest money."""
    titled = (k for k in free_places(chooser) if _AMOUNT.search(chooser.title(k)))
    return [k for k in titled if _holds_numbers(chooser, k)]


def _holds_numbers(chooser: ColumnChooser, column: int) -> bool:
    cells = [cell for cell in chooser.cells(column) if not is_missing(cell)]
    return not cells or any(map(is_number, cells))


def _take_status(chooser: ColumnChooser) -> None:
    """If no column names the events, choose a column with `status` in its title for that role.

    The column with the most recognised order statuses, such as `completed`, is chosen.
    """
    if "outcome" in chooser.taken or "outcome" in chooser.columns.given:
        return
    known_statuses = {
        k: sum(bool(event_of_status(cell)) for cell in chooser.cells(k))
        for k in free_places(chooser)
        if "status" in chooser.title(k).casefold()
    }
    if any(known_statuses.values()):
        chooser.taken["outcome"] = max(known_statuses, key=known_statuses.__getitem__)


def _has_one_owner(chooser: ColumnChooser, column: int, owner: int) -> bool:
    """Return whether nearly every value in a column belongs to a single user or offer.

    Order ids have that property. `owner` is the index of the column of users or offers.
    """
    rows = zip(chooser.table.sample(column), chooser.table.sample(owner), strict=True)
    pairs = {(cell, user.lower()) for cell, user in rows if user and not is_missing(cell)}
    return len(pairs) <= 1.1 * len({cell for cell, _ in pairs})
