"""When each user was last sent anything, and each recent item.

A contact has a version number. A write succeeds only if it raises the stored version by one, so
two processes cannot both send to a user on the strength of the same contact.
"""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from sbors.store.database import Database, Statement

_UPSERT = (
    "INSERT INTO sbors_contacts VALUES (?, ?, ?, ?) ON CONFLICT (who) DO UPDATE SET "
    "last_sent = excluded.last_sent, recent = excluded.recent, version = "
)
_IS_NEXT = "excluded.version = sbors_contacts.version + 1"

RecentItems = tuple[tuple[str, float], ...]  # pairs of an item's name and when it was last sent


class Contact(NamedTuple):
    version: int = 0
    last_sent: float = -math.inf
    recent: RecentItems = ()


def find(database: Database, users: Sequence[str]) -> dict[str, Contact]:
    """Return the contacts by hashed user. Users without a contact are left out."""
    select = "SELECT who, version, last_sent, recent FROM sbors_contacts WHERE who IN"
    return {user: _decoded(*rest) for user, *rest in database.rows_among(select, users)}


def write_or_fail(contacts: Mapping[str, Contact]) -> Statement:
    """Return SQL that writes contacts, and raises Conflict if any changed since it was read."""
    return Statement(f"{_UPSERT} CASE WHEN {_IS_NEXT} THEN excluded.version END", _rows(contacts))


def write_or_skip(contacts: Mapping[str, Contact]) -> Statement:
    """Return SQL that writes contacts, but skips any that has changed since it was read."""
    return Statement(f"{_UPSERT} excluded.version WHERE {_IS_NEXT}", _rows(contacts))


def _rows(contacts: Mapping[str, Contact]) -> Iterator[tuple[str, int, float, str]]:
    for user, contact in contacts.items():
        yield user, contact.version, contact.last_sent, _encoded(contact.recent)


@lru_cache(10_000)  # In a bulk send, many users have the same recent items.
def _decoded(version: int, last_sent: float, recent: str) -> Contact:
    return Contact(version, last_sent, tuple(json.loads(recent).items()))


@lru_cache(10_000)
def _encoded(recent: RecentItems) -> str:
    return json.dumps(dict(recent))
