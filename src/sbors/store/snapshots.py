"""The stored snapshot of the learner, the service's settings, and the removed items."""

import json
from typing import Any, NamedTuple

from sbors.store import schema
from sbors.store.database import Conflict, Database, Statement
from sbors.store.event_log import PageHead, append_empty, first_page
from sbors.util.errors import InputError


class StoredSnapshot(NamedTuple):
    rules: dict[str, Any]
    snapshot: str
    page: PageHead  # the last page of the event log that the snapshot includes


def create_store(database: Database, rules: dict[str, Any], snapshot: str, rounds: int) -> bool:
    """Create a store. Return False if another process has created it first."""
    row = schema.VERSION, json.dumps(rules), snapshot, 1
    try:
        with schema.creating(database):
            database.run_each(first_page(rounds))
            database.run("INSERT INTO sbors_state VALUES (?, ?, ?, ?, 0)", *row)
    except Conflict:
        return False
    return True


def read(database: Database) -> StoredSnapshot:
    rows = schema.version_of(database) and database.run(
        "SELECT rules, state, number, token, users, work "
        "FROM sbors_state JOIN sbors_event_log USING (number)"
    )
    if not rows:
        raise InputError(f"{database.name}: is damaged: its state or its event log is gone")
    ((rules, snapshot, *page),) = rows
    return StoredSnapshot(json.loads(rules), snapshot, PageHead(*page))


def page_of_snapshot(database: Database) -> PageHead:
    """Return the last page of the event log that the stored snapshot includes."""
    (row,) = database.run(
        "SELECT number, token, users, work FROM sbors_event_log JOIN sbors_state USING (number)"
    )
    return PageHead(*row)


def advance(snapshot: str, old: PageHead, new: PageHead) -> list[Statement]:
    """Return SQL that replaces the stored snapshot, taken at page `old`, by one at page `new`.

    The event log's pages before `old` are deleted. Later pages stay, since replicas may need them.
    Nothing changes if the page `new` is no longer in the event log.
    """
    is_current = "EXISTS (SELECT 1 FROM sbors_event_log WHERE token = ?)"
    update = f"UPDATE sbors_state SET state = ?, number = ? WHERE number = ? AND {is_current}"
    delete = f"DELETE FROM sbors_event_log WHERE number < ? AND {is_current}"
    return [
        Statement(update, [(snapshot, new.number, old.number, new.token)]),
        Statement(delete, [(old.number, new.token)]),
    ]


def replace(rules: dict[str, Any], snapshot: str, last: PageHead) -> list[Statement]:
    """Return the statements that store a new snapshot, and make every replica load it."""
    number, update = last.number + 1, "UPDATE sbors_state SET rules = ?, state = ?, number = ?"
    return [
        append_empty(last),
        Statement(update, [(json.dumps(rules), snapshot, number)]),
        Statement("DELETE FROM sbors_event_log WHERE number < ?", [(number,)]),
    ]


def mark_as_removed(item: str) -> Statement:
    insert = "INSERT INTO sbors_removed VALUES (?) ON CONFLICT DO NOTHING"
    return Statement(insert, [(json.dumps(item),)])


def removed_items(database: Database) -> set[str]:
    return {json.loads(item) for (item,) in database.run("SELECT item FROM sbors_removed")}
