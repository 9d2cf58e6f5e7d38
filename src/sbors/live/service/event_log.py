"""The *event log*: numbered pages of visits and changes, which every process applies in order.

Whichever process comes first enters the offers that are due, for all. An offer and its entry
change in one commit, so each event is counted once, whoever is killed when. That commit starts with
the new page, which is refused unless it follows the page that was the last when the work began.
"""

import bisect
import contextlib
import functools
import itertools
import json
import secrets
import time
from typing import NamedTuple

from sbors.errors import InputError
from sbors.files.store.database import Conflict, Database, Statement
from sbors.files.store.schema import UNTAUGHT, has_bounced
from sbors.live.service.groups import additions_to_groups
from sbors.live.service.rules import Rules

_OFFERS_AT_ONCE, _PLACES_AT_ONCE = 500, 20_000  # the most on one page
_LONGEST_PAUSE = 30.0  # seconds


class Page(NamedTuple):
    """The head of a page. `schema.py` explains the columns."""

    number: int
    token: str
    users: int
    work: int
    paused_until: float | None


class Due(NamedTuple):
    """An offer that the counts do not have as it is. `schema.py` explains the columns."""

    id: str
    time: float
    who: str | None
    trial: str | None
    held_out: int
    context: str
    items: str
    outcomes: str
    earned: float
    counted: str | None
    counted_earned: float
    turn: int | None


def settle_some(database: Database, rules: Rules, now: float, *, for_request: bool = False) -> bool:
    """Count one page of the offers that are due by now. Return whether to try again at once.

    A user's request gives way to another process that is counting, or has asked for a pause.
    """
    select = "SELECT {} FROM sbors_offers WHERE due <= ? ORDER BY due LIMIT ?"
    if not database.run(select.format(1), now, 1):
        return False
    last = last_page(database)
    if for_request and now < (last.paused_until or 0):
        return False
    rows = database.run(select.format(", ".join(Due._fields)), now, _OFFERS_AT_ONCE)
    due = [Due(*row) for row in rows]
    places = list(itertools.accumulate(len(offer.outcomes) for offer in due))
    offers = due[: max(1, bisect.bisect(places, _PLACES_AT_ONCE))]
    if not offers:
        return False
    try:
        database.commit(_counting(database, rules, last, offers), wait=not for_request)
    except Conflict:
        return not for_request
    return len(offers) < len(due) or len(due) == _OFFERS_AT_ONCE


def _counting(database: Database, rules: Rules, last: Page, offers: list[Due]) -> list[Statement]:
    users, entries, updates = last.users, [], []
    for one in offers:
        users += one.turn is None
        turn = users if one.turn is None else one.turn
        if turn > UNTAUGHT and one.outcomes != one.counted:
            both = f"{_viewed(one.outcomes)},{_viewed(one.counted)}"
            entries.append(f'["visit",{one.context},{one.items},{both},{turn}]')
        updates.append((one.outcomes, one.earned, turn, one.outcomes, one.earned, one.id))
    update = (  # An event that has come meanwhile leaves its offer due.
        "UPDATE sbors_offers SET counted = ?, counted_earned = ?, turn = ?, "
        "due = CASE WHEN outcomes = ? AND earned = ? THEN NULL ELSE due END WHERE id = ?"
    )
    page = page_after(last._replace(users=users), entries)
    return [page, Statement(update, updates), *additions_to_groups(database, rules, offers)]


@functools.lru_cache(1000)
def _viewed(outcomes: str | None) -> str:
    """Return JSON for the outcomes of the places that the user got."""
    return json.dumps("" if outcomes and has_bounced(outcomes) else outcomes)


def pause_counting(database: Database, seconds: float) -> None:
    """Ask users' requests to add no page for a while. The next page ends the pause."""
    last, now = last_page(database), time.time()
    if (last.paused_until or 0) < now:
        with contextlib.suppress(Conflict):
            database.commit([page_after(last, [], now + min(seconds, _LONGEST_PAUSE))])


def last_page(database: Database) -> Page:
    select = f"SELECT {', '.join(Page._fields)} FROM sbors_event_log ORDER BY number DESC LIMIT 1"
    rows = database.run(select)
    if not rows:
        raise InputError(f"{database.name}: is damaged: its event log is gone")
    return Page(*rows[0])


def first_page(users: int) -> Statement:
    row = 1, secrets.token_hex(8), users, 0, "[]", None
    return Statement("INSERT INTO sbors_event_log VALUES (?, ?, ?, ?, ?, ?)", [row])


def page_after(last: Page, entries: list[str], paused_until: float | None = None) -> Statement:
    """Add a page of JSON entries. Unless `last` is still the last, it gets a forbidden NULL."""
    token = (
        "SELECT CAST(? AS TEXT) FROM sbors_event_log "
        "WHERE token = ? AND number = (SELECT MAX(number) FROM sbors_event_log)"
    )
    head = (
        last.number + 1,
        secrets.token_hex(8),
        last.token,
        last.users,
        last.work + max(len(entries), 1),
    )
    row = *head, f"[{','.join(entries)}]", paused_until
    return Statement(f"INSERT INTO sbors_event_log VALUES (?, ({token}), ?, ?, ?, ?)", [row])
