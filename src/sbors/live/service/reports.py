"""Joining events to their offers. An event that is reported again changes nothing."""

import contextlib
import functools
import json
import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from sbors import limits
from sbors.core.model.labels import Id, check_id
from sbors.errors import InputError, shown, some
from sbors.files.events import Event, reported_event
from sbors.files.store.database import Conflict, Database, Statement
from sbors.files.store.schema import ABANDONED, BOUNCED, SELECTED, is_abandoned

Prices = Callable[[Id], float]

SUPPRESS = "INSERT INTO sbors_suppressed VALUES (?, ?) ON CONFLICT DO NOTHING"

OFFER_ID = re.compile("[0-9a-f]{32}")
_SELECT = "SELECT id, who, items, outcomes, earned, revenues FROM sbors_offers WHERE id"
# This is quicker, since it leaves the index of `due` alone. COALESCE keeps the planner off it too.
_UPDATE_WAITING = (
    "UPDATE sbors_offers SET outcomes = ?, earned = ?, revenues = ? "
    "WHERE id = ? AND outcomes = ? AND earned = ? AND COALESCE(due, -1) >= 0"
)
_UPDATE = (  # The NULL is refused, if another event has come between.
    "UPDATE sbors_offers SET outcomes = CASE WHEN outcomes = ? AND earned = ? THEN ? END, "
    "earned = ?, revenues = NULLIF(?, ''), due = COALESCE(due, 0) WHERE id = ?"
)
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
    """An offer with what was reported of it. `schema.py` explains the columns."""

    id: str
    who: str | None
    items: str
    outcomes: str
    earned: float
    revenues: str | None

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
            return Answers(self.id, self.who, self.items, outcomes, self.earned, self.revenues)
        amounts = self._amounts(items, price)
        amounts[str(place)] = price(items[place]) if report.revenue is None else report.revenue
        if clears:
            del amounts[str(place)]
        revenues = json.dumps(amounts) if len(amounts) > 1 else None
        return Answers(self.id, self.who, self.items, outcomes, sum(amounts.values()), revenues)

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
        raise InputError(
            f"{shown(name)} was not in the offer, which has {some(names) or 'no item'}"
        )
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
    while True:
        rows = (
            isinstance(offer, str)
            and OFFER_ID.fullmatch(offer)
            and database.run(f"{_SELECT} = ?", offer)
        )
        if not rows:
            raise InputError(f"unknown offer {shown(offer)}; it was never made, or has been pruned")
        old = Answers(*rows[0])
        new = old.after(report, price)
        is_plain = report.event != Event.UNSUBSCRIBED
        if new == old or (is_plain and database.run(_UPDATE_WAITING, *new[3:], old.id, *old[3:5])):
            return
        with contextlib.suppress(Conflict):
            database.commit(changes([(old, new)]), in_turn=False)
            return


def answers_of(database: Database, offers: list[str]) -> dict[str, Answers]:
    ids = list(filter(OFFER_ID.fullmatch, offers))
    return {row[0]: Answers(*row) for row in database.rows_among(f"{_SELECT} IN", ids)}


def changes(pairs: Iterable[tuple[Answers, Answers]]) -> list[Statement]:
    """Return what stores each offer's new answers. Who has abandoned is noted for `suppress`."""
    updates, left, back = list[Any](), list[Any](), list[Any]()
    for old, new in pairs:
        if new != old:
            updates.append((old.outcomes, old.earned, *new[3:5], new.revenues or "", new.id))
            if new.who and (has_left := is_abandoned(new.outcomes)) != is_abandoned(old.outcomes):
                (left if has_left else back).append((new.who, new.id))
    lift = "DELETE FROM sbors_suppressed WHERE who = ? AND offer = ?"
    statements = (_UPDATE, updates), (SUPPRESS, left), (lift, back)
    return [Statement(sql, rows) for sql, rows in statements if rows]
