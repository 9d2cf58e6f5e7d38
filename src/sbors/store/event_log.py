"""The pages of the event log. A page holds counted visits, or one change to an item, or nothing."""

import json
import secrets
from collections.abc import Iterator
from typing import Any, NamedTuple

from sbors.events.outcomes import Outcomes
from sbors.store.database import Database, Statement
from sbors.store.encoding import decode_outcomes
from sbors.util.errors import InputError


class PageHead(NamedTuple):
    """The metadata of one page of the event log."""

    number: int
    token: str  # a random id, since page numbers are reused after a backup is restored
    rounds: int  # the number of rounds that the learner has counted, up to and including this page
    work: int  # the number of entries in the event log, up to and including this page
    paused_until: float | None = None  # Until this time, requests do not count due offers.


class LoggedVisit(NamedTuple):
    """An event log entry that gives an offer's outcomes, or corrects them after a late event."""

    segment: str | None
    features: list[float] | None
    items: list[str | int]
    outcomes: Outcomes  # empty if the offer bounced
    counted: Outcomes | None  # the offer's previously logged outcomes, if this is a correction
    round: int


class ItemChange(NamedTuple):
    """An event log entry that changes the catalogue. `kind` is "add", "remove" or "price"."""

    kind: str
    item: str | int
    revenue: float = 0.0


class Page(NamedTuple):
    head: PageHead
    visits: list[LoggedVisit]
    item_change: ItemChange | None


def last_page(database: Database) -> PageHead:
    rows = database.run(
        "SELECT number, token, users, work, paused_until FROM sbors_event_log "
        "ORDER BY number DESC LIMIT 1"
    )
    if not rows:
        raise InputError(f"{database.name}: is damaged: its event log is gone")
    return PageHead(*rows[0])


def pages_after(database: Database, head: PageHead, limit: int) -> Iterator[Page] | None:
    """Return up to `limit` pages that follow `head`, or None if the page `head` was deleted."""
    rows = database.run(
        "SELECT number, token, users, work, CASE WHEN number > ? THEN body END "
        "FROM sbors_event_log WHERE number >= ? ORDER BY number LIMIT ?",
        *(head.number, head.number, limit + 1),
    )
    if not any((number, token) == (head.number, head.token) for number, token, *_ in rows):
        return None
    return (_decoded(PageHead(*columns), json.loads(body)) for *columns, body in rows[1:])


def _decoded(head: PageHead, entries: list[Any]) -> Page:
    if entries and entries[0][0] != "visit":
        return Page(head, [], ItemChange(*entries[0]))
    visits = []
    for _, (segment, features), items, digits, earlier, round_ in entries:
        outcomes = decode_outcomes(digits)
        counted = None if earlier is None else decode_outcomes(earlier)
        visits.append(LoggedVisit(segment, features, items, outcomes, counted, round_))
    return Page(head, visits, None)


def first_page(rounds: int) -> Statement:
    row = 1, secrets.token_hex(8), rounds, 0, "[]", None
    return Statement("INSERT INTO sbors_event_log VALUES (?, ?, ?, ?, ?, ?)", [row])


def append_empty(last: PageHead, paused_until: float | None = None) -> Statement:
    return append_entries(last, [], paused_until)


def append_item_change(last: PageHead, change: ItemChange) -> Statement:
    return append_entries(last, [json.dumps(change)])


def append_entries(
    last: PageHead, entries: list[str], paused_until: float | None = None
) -> Statement:
    """Return the statement that adds a page of JSON entries after the page `last`.

    If another process has added a page first, the statement violates NOT NULL, and raises Conflict.
    """
    token = (
        "SELECT CAST(? AS TEXT) FROM sbors_event_log "
        "WHERE token = ? AND number = (SELECT MAX(number) FROM sbors_event_log)"
    )
    number, work = last.number + 1, last.work + max(len(entries), 1)
    head = number, secrets.token_hex(8), last.token, last.rounds, work
    row = *head, f"[{','.join(entries)}]", paused_until
    return Statement(f"INSERT INTO sbors_event_log VALUES (?, ({token}), ?, ?, ?, ?)", [row])
