"""The *event log*: numbered pages of visits and changes, which every process applies in order.

Whichever process comes first enters the offers that are due, for all. An offer and its entry
change in one commit, so each event is counted once, whoever is killed when. That commit starts with
the new page, which is refused unless it follows the page that was the last when the work began.
"""

import contextlib
import functools
import json
import secrets
import time
from typing import Any, NamedTuple

import numpy as np

from sbors.live.rules import Rules
from sbors.live.trials.sums import additions_to_groups
from sbors.store.database import Conflict, Database, Statement
from sbors.store.schema import UNTAUGHT, has_bounced
from sbors.util.errors import InputError

_OFFERS_A_REQUEST, _OFFERS_A_PAGE = 500, 2500  # the most that each counts
_PLACES_A_PAGE = 20_000  # So no process needs long to apply a page.
_PLACES_A_CORRECTION = 40  # A late event takes at least as long as an offer of so many places.
_LONGEST_PAUSE = 30.0  # seconds

# The offers that are due are read into a table of these columns. A number that is NULL becomes NaN.
_TEXTS = "id", "who", "trial", "context", "items", "outcomes", "counted"
_NUMBERS = "time", "held_out", "earned", "counted_earned", "turn"
_DUE = np.dtype([(name, object) for name in _TEXTS] + [(name, float) for name in _NUMBERS])
_SELECT_DUE = (
    f"SELECT {', '.join(_TEXTS + _NUMBERS)} FROM sbors_offers WHERE due <= ? ORDER BY due LIMIT ?"
)
_MARK_AS_COUNTED = (  # An event that has come meanwhile leaves its offer due.
    "UPDATE sbors_offers SET counted = ?, counted_earned = ?, turn = ?, "
    "due = CASE WHEN outcomes = ? AND earned = ? THEN NULL ELSE due END WHERE id = ?"
)


class Page(NamedTuple):
    """The head of a page. `schema.py` explains the columns."""

    number: int
    token: str
    users: int
    work: int
    paused_until: float | None


def settle_some(database: Database, rules: Rules, now: float, *, for_request: bool = False) -> bool:
    """Count one page of the offers that are due by now. Return whether to try again at once.

    A user's request gives way to another process that is counting, or has asked for a pause.
    """
    last, most = last_page(database), _OFFERS_A_REQUEST if for_request else _OFFERS_A_PAGE
    if for_request and now < (last.paused_until or 0):
        return False
    if not (rows := database.run(_SELECT_DUE, now, most)):
        return False
    due = np.array(rows, _DUE).view(np.recarray)
    least = _PLACES_A_CORRECTION * due.counted.astype(bool)
    places = np.maximum(list(map(len, due.outcomes)), least)
    offers = due[: max(1, np.count_nonzero(places.cumsum() <= _PLACES_A_PAGE))]
    try:
        database.commit(_counting(database, rules, last, offers), wait=not for_request)
    except Conflict:
        return not for_request
    return len(offers) < len(due) or len(due) == most


def _counting(database: Database, rules: Rules, last: Page, offers: Any) -> list[Statement]:
    """Return what adds the page of these offers, marks them as counted, and updates the groups."""
    is_new = np.isnan(offers.turn)
    turns = np.where(is_new, last.users + is_new.cumsum(), offers.turn).astype(int)
    teaches = (turns > UNTAUGHT) & (offers.outcomes != offers.counted)
    columns = offers.context, offers.items, offers.outcomes, offers.counted, turns.astype(object)
    visits = zip(*(column[teaches] for column in columns), strict=True)
    entries = [
        f'["visit",{context},{items},{_viewed(outcomes, counted)},{turn}]'
        for context, items, outcomes, counted, turn in visits
    ]
    answers = offers.outcomes, offers.earned.tolist()
    updates = zip(*answers, turns.tolist(), *answers, offers.id, strict=True)
    return [
        page_after(last._replace(users=last.users + int(is_new.sum())), entries),
        Statement(_MARK_AS_COUNTED, updates),
        *additions_to_groups(database, rules, offers),
    ]


@functools.lru_cache(1000)
def _viewed(*outcomes: str | None) -> str:
    """Return JSON for the outcomes of the places that the user got."""
    return ",".join(json.dumps("" if one and has_bounced(one) else one) for one in outcomes)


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
    number, work = last.number + 1, last.work + max(len(entries), 1)
    head = number, secrets.token_hex(8), last.token, last.users, work
    row = *head, f"[{','.join(entries)}]", paused_until
    return Statement(f"INSERT INTO sbors_event_log VALUES (?, ({token}), ?, ?, ?, ?)", [row])
