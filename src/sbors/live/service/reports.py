"""Joining events to their offers. An event that is reported again changes nothing."""

import contextlib
import functools
import json
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from sbors.core.model.labels import Id, check_id
from sbors.events.outcomes import ABANDONED, BOUNCED, SELECTED
from sbors.events.vocabulary import Event, reported_event
from sbors.live.mail.suppression import RELEASE, SUPPRESS
from sbors.store.database import Conflict, Database, Statement, among
from sbors.store.schema import OFFER_ID, is_abandoned
from sbors.util import limits
from sbors.util.errors import InputError, shown, some

Prices = Callable[[Id], float]

_SELECT = (
    "SELECT id, who, items, outcomes, earned, revenues, due IS NOT NULL FROM sbors_offers WHERE id"
)
# Both give a NULL that is refused, if the offer has changed since it was read.
_UPDATE_WAITING = (  # This is quicker, since it leaves the index of `due` alone.
    "UPDATE sbors_offers SET outcomes = CASE WHEN outcomes = ? AND earned = ? AND due IS NOT NULL "
    "THEN ? END, earned = ?, revenues = NULLIF(?, '') WHERE id IN"
)
_UPDATE_COUNTED = (
    "UPDATE sbors_offers SET outcomes = CASE WHEN outcomes = ? AND earned = ? "
    "THEN ? END, earned = ?, revenues = NULLIF(?, ''), due = COALESCE(due, 0) WHERE id IN"
)
# Beside the square of a barcode, the groups' sums would lose all other orders' squares for good.
_SURELY_AN_AMOUNT, _MOST_PRICES = 1e9, 1e6
_DIGITS: dict[int, int] = {
    Event.CLICKED: SELECTED,
    Event.UNSUBSCRIBED: ABANDONED,
    Event.BOUNCED: BOUNCED,
}


class Report(NamedTuple):
    """An event, or its retraction. Without an item, the event is of the offer's last."""

    item: str | None
    event: int
    revenue: float | None = None
    is_retracted: bool = False


class Answers(NamedTuple):
    """An offer's items with what was reported of them. `schema.py` explains the columns."""

    items: str
    outcomes: str
    earned: float
    revenues: str | None
    is_waiting: bool  # to be counted

    def after(self, report: Report, price: Prices) -> "Answers":
        """A bounce is of the whole offer, and a delivery undoes it."""
        items, digit = names_in(self.items), _DIGITS.get(report.event, 0)
        place, clears = _place(items, report.item), report.is_retracted
        if report.event in (Event.BOUNCED, Event.DELIVERED):
            place, digit, clears = 0, BOUNCED, clears or report.event == Event.DELIVERED
        old = int(self.outcomes[place])
        new = old & ~digit if clears else old | digit
        outcomes = f"{self.outcomes[:place]}{new}{self.outcomes[place + 1 :]}"
        if digit != SELECTED or (new == old and report.revenue is None):
            return self._replace(outcomes=outcomes)
        if (report.revenue or 0) > max(_SURELY_AN_AMOUNT, _MOST_PRICES * price(items[place])):
            raise InputError(f"the revenue {report.revenue:g} is over a million times the price")
        amounts = self._amounts(items, price)
        amounts[str(place)] = price(items[place]) if report.revenue is None else report.revenue
        if clears:
            del amounts[str(place)]
        revenues = json.dumps(amounts) if len(amounts) > 1 else None
        return Answers(self.items, outcomes, sum(amounts.values()), revenues, self.is_waiting)

    def _amounts(self, items: list[str], price: Prices) -> dict[str, float]:
        """Return what each select has earned. Where only the sum is stored, it goes by price."""
        if self.revenues or not self.outcomes.strip("0"):
            return json.loads(self.revenues) if self.revenues else {}
        places = [place for place, digit in enumerate(self.outcomes) if int(digit) & SELECTED]
        weights = {str(place): price(items[place]) or 1e-9 for place in places}
        return {k: self.earned * (x / sum(weights.values())) for k, x in weights.items()}


@functools.lru_cache(1000)
def names_in(items: str) -> list[str]:
    """Return a stored offer's items as text."""
    return list(map(str, json.loads(items)))


def _place(names: list[str], name: str | None) -> int:
    if not names or not (name is None or name in names):
        others = some(names) or "no item"
        raise InputError(f"{shown(name)} was not in the offer, which has {others}")
    return len(names) - 1 if name is None else names.index(name)


def checked_report(item: object, word: object, revenue: object, is_retracted: bool) -> Report:
    event = reported_event(str(word))
    if revenue is not None and event != Event.CLICKED:
        raise InputError(f"only a select has a revenue, and {shown(word)} is none")
    amount = None if revenue is None else limits.MONEY.check("revenue", revenue)
    is_of_the_offer = item is None and event != Event.CLICKED
    return Report(None if is_of_the_offer else str(check_id(item)), event, amount, is_retracted)


def report_one(database: Database, offer: object, report: Report, price: Prices) -> None:
    """Note an event in its offer's row. If another came between, start anew."""
    for _ in database.attempts():
        is_id = isinstance(offer, str) and OFFER_ID.fullmatch(offer)
        if not (rows := database.run(f"{_SELECT} = ?", offer) if is_id else []):
            raise InputError(f"unknown offer {shown(offer)}; it was never made, or has been pruned")
        who, old = rows[0][1], Answers(*rows[0][2:])
        if (new := old.after(report, price)) == old:
            return
        (update,) = updates(old, new, [str(offer)])
        with contextlib.suppress(Conflict):
            if who and (has_left := is_abandoned(new.outcomes)) != is_abandoned(old.outcomes):
                noted = Statement(SUPPRESS if has_left else RELEASE, [(who, offer)])
                database.commit([update, noted], in_turn=False)
            else:
                database.run(update.sql, *next(iter(update.rows)))
            return


def stored_offers(database: Database, offers: list[str]) -> list[Any]:
    """Return a row for each offer that is known: its id, its user's hash, and its `Answers`."""
    ids = list(filter(OFFER_ID.fullmatch, offers))
    return list(database.rows_among(f"{_SELECT} IN", ids))


def updates(old: Answers, new: Answers, offers: list[str]) -> Iterator[Statement]:
    """Yield what stores the same change of several offers."""
    sql = _UPDATE_WAITING if old.is_waiting else _UPDATE_COUNTED
    values = old.outcomes, old.earned, new.outcomes, new.earned, new.revenues or ""
    return among(sql, offers, *values)
