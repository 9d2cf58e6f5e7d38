"""Choosing the columns of an export that hold orders: their ids, amounts and statuses."""

import re

from sbors.events.vocabulary import event_of_status
from sbors.logs.columns.extras import free_places
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import flag
from sbors.tables.numbers import is_number
from sbors.tables.titles import plain_title
from sbors.util.names import is_missing

_AMOUNT = re.compile("value|revenue|amount|price|total", re.IGNORECASE)
# Column titles that may denote the total amount of a customer's order, with the best match first.
_TOTALS = (
    *("total", "order total", "order total amount", "total price", "grand total"),
    *("amount", "order value", "value"),
)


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
        chooser.ranked["revenue"] = dict.fromkeys(totals[:1] or amounts, 0)
        chooser.take("revenue")
    elif amounts:
        advice = flag("revenue", chooser.title(amounts[0]))
        chooser.note(f"a selection earns its item's price; for each order's own, add {advice}")
    if "revenue" in chooser.taken and chooser.take("order") is not None:
        chooser.keep("refunded", lambda column: column != chooser.taken["revenue"])
        chooser.take("refunded")
        chooser.take("currency", optional=True)
        _take_status(chooser)


def columns_of_amounts(chooser: ColumnChooser) -> list[int]:
    """Return the indices of the unassigned columns whose titles and cells suggest money."""

    def holds_amounts(column: int) -> bool:
        cells = [cell for cell in chooser.cells(column) if not is_missing(cell)]
        has_numbers = not cells or any(map(is_number, cells))
        return has_numbers and bool(_AMOUNT.search(chooser.title(column)))

    return list(filter(holds_amounts, free_places(chooser)))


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
