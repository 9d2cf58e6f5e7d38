"""Choosing the columns of an export by evidence: the offers, users and items that a store knows."""

import itertools
from collections.abc import Collection
from typing import Protocol

import numpy as np
import pyarrow as pa

from sbors.logs.columns.extras import free_places, holds_times
from sbors.store.offers import OFFER_ID
from sbors.tables.chooser import ColumnChooser
from sbors.tables.numbers import is_number
from sbors.tables.titles import plain_title, ranks_of
from sbors.util.limits import DAY
from sbors.util.names import name_in

_VAGUE_TITLES = "name", "title", "category", "id", "tag", "tags"
# To find an export's user column, this many values per column are looked up as the store's users.
_LOOKED_UP = 200


class KnownValues(Protocol):
    """A store's items, offers and users, which help to identify the columns of an export."""

    items: Collection[str]

    def has_offers(self, cells: list[str]) -> bool:
        """Return whether any of the cells is the id of a stored offer."""

    def users_among(self, names: Collection[str]) -> set[str]:
        """Return the names that belong to users who have had an offer."""

    def first_time(self) -> float:
        """Return the time of the oldest stored offer."""


def take_offer(chooser: ColumnChooser, known: KnownValues) -> None:
    """Choose an export's column of offer ids, preferably one with ids that are in the store.

    Otherwise choose a column whose title and values look like those of offer ids.
    """
    titled = [k for k in chooser.best("offer") if any(map(OFFER_ID.fullmatch, chooser.cells(k)))]
    stored = (k for k in range(len(chooser.table.header)) if known.has_offers(chooser.cells(k)))
    if chooser.is_given("offer"):
        chooser.take("offer")
    elif (column := next(itertools.chain(stored, titled), None)) is not None:
        chooser.taken["offer"] = column


def rank_users(chooser: ColumnChooser, known: KnownValues) -> None:
    """If some columns hold user ids from the store, make them the only candidates for `user`.

    A column with an unrecognised title qualifies too, if most of its values are such user ids.
    """
    if "user" in chooser.columns.given:
        return
    titled = chooser.ranked.get("user", {})
    names = {
        k: list(dict.fromkeys(map(name_in, chooser.cells(k))))[:_LOOKED_UP]
        for k in free_places(chooser)
        if k in titled or ranks_of(chooser.title(k)).keys() <= {"item"}
    }
    users = known.users_among({name for own in names.values() for name in own})
    matches = {k: len(users.intersection(own)) for k, own in names.items()}
    columns = [k for k in titled if matches.get(k)]
    if columns := columns or [k for k in names if 2 * matches[k] > len(names[k])]:
        chooser.ranked["user"] = dict.fromkeys(sorted(columns, key=lambda k: -matches[k]), 0)


def take_known_item(chooser: ColumnChooser, known: KnownValues) -> None:
    """Choose as the item column one that holds names of the store's items, whatever its title.

    If there is no such column and no column of offer ids, choose by a title such as `campaign`. The
    rows then match no stored offer, which is safer than crediting stored offers with the clicks on
    unrelated mails.
    """
    if "item" in chooser.columns.given:
        chooser.take("item")
        return

    def our_items(column: int) -> list[str]:
        return [x for x in set(map(name_in, chooser.cells(column))) if x in known.items]

    free = [k for k in free_places(chooser) if k not in chooser.best("user")]
    titled = [k for k in chooser.ranked.get("item", {}) if k in free]
    untitled = (k for k in free if not ranks_of(chooser.title(k)))
    candidates = itertools.chain(
        filter(our_items, titled),
        (k for k in untitled if not all(map(is_number, our_items(k)))),
        (
            k
            for k in titled
            if "offer" not in chooser.taken and plain_title(chooser.title(k)) not in _VAGUE_TITLES
        ),
    )
    if (column := next(candidates, None)) is not None:
        chooser.taken["item"] = column


def rank_times(chooser: ColumnChooser, known: KnownValues) -> None:
    """If there are several time columns, rule out those that mostly predate the first offer.

    Such a column holds something like sign-up dates, and not the times of the events.
    """
    from sbors.logs.times import Clock  # Imported here because it loads pandas, which is slow.

    ranked = chooser.ranked.get("time", {})
    columns = [k for k in free_places(chooser) if k in ranked or holds_times(chooser, k)]
    if "time" in chooser.columns.given or len(columns) < 2:
        return
    clocks = {k: Clock(is_calendar=True)(pa.array(chooser.cells(k), pa.string())) for k in columns}
    start = known.first_time() - DAY
    old = {k for k in columns if np.sum(clocks[k] < start) > len(clocks[k]) / 2}
    if old and (recent := [k for k in columns if k not in old]):
        last = max(ranked.values(), default=0) + 1
        chooser.ranked["time"] = {k: ranked.get(k, last) for k in recent}
