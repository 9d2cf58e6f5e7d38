"""Choosing the columns of an export by the offers and items that a store already knows."""

import itertools
import re
from collections.abc import Callable, Collection
from typing import NamedTuple

from sbors.logs.columns.extras import free_places
from sbors.store.offers import OFFER_ID
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import flag
from sbors.util.names import name_in

_AMOUNT = re.compile("value|revenue|amount|price|total", re.IGNORECASE)


class KnownValues(NamedTuple):
    """What a store knows, against which the cells of an export can be checked."""

    items: Collection[str]
    has_offers: Callable[[list[str]], bool]  # whether any of some cells is a stored offer's id


def take_offer(chooser: ColumnChooser, known: KnownValues) -> None:
    """Take the column that holds stored offers' ids, or else a titled column of such ids."""
    titled = [k for k in chooser.best("offer") if any(map(OFFER_ID.fullmatch, chooser.cells(k)))]
    stored = (k for k in range(len(chooser.table.header)) if known.has_offers(chooser.cells(k)))
    if chooser.is_given("offer"):
        chooser.take("offer")
    elif (column := next(itertools.chain(stored, titled), None)) is not None:
        chooser.taken["offer"] = column


def take_known_item(chooser: ColumnChooser, known: KnownValues) -> None:
    """Prefer a column with the store's items. With offer ids, no other column is taken."""
    free = [k for k in chooser.ranked.get("item", {}) if k not in chooser.taken.values()]
    ours = [k for k in free if any(name_in(x) in known.items for x in set(chooser.cells(k)))]
    if chooser.is_given("item"):
        chooser.take("item")
    elif ours or (free and "offer" not in chooser.taken):
        chooser.taken["item"] = (ours or free)[0]


def take_amount(chooser: ColumnChooser) -> None:
    """Take the orders' amounts only if the user names the column, since it may hold any money."""
    if chooser.is_explicit("revenue"):
        chooser.take("revenue")
    elif title := next(filter(_AMOUNT.search, map(chooser.title, free_places(chooser))), None):
        advice = flag("revenue", title)
        chooser.note(f"a selection earns its item's price; for each order's own, add {advice}")
