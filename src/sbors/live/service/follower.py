"""Keeping a process's state in step with the store: the stored state, and then the news."""

import contextlib
import json
import warnings
from collections.abc import Iterator
from typing import Any

from sbors.core.learning.policy import Policy
from sbors.core.model.visit import NOWHERE, Visit
from sbors.errors import InputError, at
from sbors.files.store import schema
from sbors.files.store.database import Database
from sbors.live.corrections import correct
from sbors.live.inputs import visit_of
from sbors.live.learning import Learning
from sbors.live.service.news import publish
from sbors.live.service.rules import Rules
from sbors.live.snapshot import Merged, as_text, parse_snapshot
from sbors.live.state import LiveState
from sbors.live.storing import restored, restored_counts, saved_name, snapshot_of

_LEAST_WORK = 300  # entries of news, before the state is stored anew; more for a large one


def text_of(state: LiveState) -> str:
    return as_text(snapshot_of(state, False, Merged()))


def create_store(database: Database, state: LiveState, rules: Rules) -> bool:
    """Make the store, and return True, unless another process has been quicker."""
    text = text_of(state)
    database.use_write_ahead_log()
    with database.writing():
        if schema.exists(database):
            return False
        schema.create(database)
        row = schema.VERSION, rules.text, text, publish(database, [], state.answered)
        database.run("INSERT INTO sbors_state VALUES (?, ?, ?, ?)", *row)
    return True


class Follower:
    """`policy` is the caller's algorithm, if there is one. A user's own cannot be stored."""

    learning: Learning
    rules: Rules
    algorithm: str  # as it is stored. Where that is a policy that we lack, another stands in.

    def __init__(self, database: Database, policy: Policy | None) -> None:
        self._database, self._policy = database, policy
        self._number, self._work, self._stored_work = 0, 0, 0
        self._token: str | None = None  # None while the state is not that of the news `_number`

    def catch_up(self) -> None:
        """Apply the news. If ours is no longer among them, start from the stored state."""
        while True:
            rows = self._token and self._database.run(
                "SELECT number, token, work, CASE WHEN number > ? THEN body END FROM sbors_news "
                "WHERE number >= ? ORDER BY number LIMIT 20",
                *(self._number, self._number),
            )
            if not rows or rows[0][:2] != (self._number, self._token):
                self._load()
                continue
            for number, token, work, body in rows[1:]:
                self._token = None
                self._apply(json.loads(body))
                self._number, self._token, self._work = number, token, work
            if len(rows) < 20:
                return

    def store_state_if_due(self) -> None:
        """A new process then has little to apply. Those that keep up still find their news."""
        state, database = self.learning.written_back(), self._database
        least = max(_LEAST_WORK, 3 * state.sums[..., 0].size)
        if self._work - self._stored_work < least:
            return
        select = "SELECT number, work FROM sbors_news JOIN sbors_state USING (number)"
        ((number, self._stored_work),) = database.run(select)
        if self._work - self._stored_work < least or self.algorithm != saved_name(
            state.setting.policy
        ):
            return
        text = text_of(state)
        with database.writing():
            if database.run(
                "UPDATE sbors_state SET state = ?, number = ? WHERE number = ? "
                "AND EXISTS (SELECT 1 FROM sbors_news WHERE token = ?)",
                *(text, self._number, number, self._token),
            ):
                database.run("DELETE FROM sbors_news WHERE number < ?", number)

    @contextlib.contextmanager
    def changing(self) -> Iterator[LiveState]:
        """Yield the state as it is now, and keep all others from adding news meanwhile."""
        self.catch_up()  # Most of it, before they have to wait.
        with self._database.writing():
            self.catch_up()
            yield self.learning.at_rest()
        self.catch_up()

    def change_item(self, *entry: Any) -> None:
        """Publish a change, once it has been tried on a copy."""
        with self.changing() as state:
            _change_item(state.copy(), *entry)
            publish(self._database, [json.dumps(entry)], state.answered)

    def replace(self, state: LiveState, rules: Rules) -> None:
        """Within `changing`, store another state. Every process then starts from that."""
        number = publish(self._database, [], state.answered)
        update = "UPDATE sbors_state SET rules = ?, state = ?, number = ?"
        self._database.run(update, rules.text, text_of(state), number)
        self._database.run("DELETE FROM sbors_news WHERE number < ?", number)

    def _load(self) -> None:
        name, self._token = self._database.name, None
        found = schema.exists(self._database) and self._database.run(
            "SELECT rules, state, number, token, work "
            "FROM sbors_state JOIN sbors_news USING (number)"
        )
        if not found:
            raise InputError(f"{name}: is damaged: its state or its news are gone")
        ((rules, text, number, token, work),) = found
        saved = parse_snapshot(text, name)
        is_ours = self._policy is not None and saved_name(self._policy) == saved.algorithm
        with at(name):
            state = restored(saved, self._policy) if is_ours else restored_counts(saved)
        if hasattr(self, "learning"):
            self.learning.go_on_with(state)
        else:
            self.learning = Learning(state)
        self.rules, self.algorithm = Rules.parse(rules), saved.algorithm
        self._number, self._token, self._work, self._stored_work = number, token, work, work

    def _apply(self, entries: list[Any]) -> None:
        learning, is_corrected = self.learning, False
        for kind, *entry in entries:
            if kind != "visit":
                _change_item(learning.at_rest(), kind, *entry)
                continue
            (segment, features), items, outcomes, counted, turn = entry
            try:
                user = learning.caller(segment, features)
            except InputError as error:  # Each process checked it only against what it knew.
                warnings.warn(
                    f"{self._database.name}: an offer is not learnt from: {error}", stacklevel=2
                )
                learning.state.clock[0] += counted is None
                continue
            slots = list(map(learning.state.slot, items))
            if counted is None:
                learning.count(user, _visit(slots, outcomes))
            else:
                correct(learning.state, user, _visit(slots, counted), _visit(slots, outcomes), turn)
                is_corrected = True
        if is_corrected:
            learning.engine().derive()


def _visit(slots: list[int], outcomes: str) -> Visit:
    """A user abandons once, so of several such events the first in the list counts."""
    events = [(place, int(digit)) for place, digit in enumerate(outcomes) if digit != "0"]
    selects = [place for place, event in events if event & schema.SELECTED]
    abandoned_at = next((place for place, event in events if event & schema.ABANDONED), NOWHERE)
    return visit_of(slots, selects, abandoned_at, is_sure=False)


def _change_item(state: LiveState, kind: str, item: Any, revenue: float = 0.0) -> None:
    if kind == "add":
        state.offer(item, revenue)
    elif kind == "remove":
        state.remove(item)
    else:
        state.revenue[state.slot(item)] = revenue
