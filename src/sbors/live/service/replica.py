"""Keeping a process's state in step with the store: the stored state, and then the event log."""

import contextlib
import json
import math
import time
from collections.abc import Callable
from typing import Any

from sbors.core.learning.batch import cells_of
from sbors.core.learning.policy import Policy
from sbors.core.model.labels import Id
from sbors.core.users.interface import NO_SEGMENT
from sbors.live.learner.live_learner import LiveLearner
from sbors.live.learner.snapshot import as_text, parse_snapshot
from sbors.live.learner.state import LiveState
from sbors.live.learner.storing import restored, restored_counts, saved_name, snapshot_of
from sbors.live.rules import Rules
from sbors.live.service.event_log import Page, first_page, page_after, pause_counting
from sbors.live.service.segments import admit, offer_item
from sbors.live.service.visits import apply_visits, batch_of, visit_in
from sbors.store import schema
from sbors.store.database import Conflict, Database, Statement
from sbors.util.errors import InputError, at

_PAGES_AT_ONCE = 4
_LEAST_WORK = 300  # entries of the event log, before the state is stored anew; more for a large one


def text_of(state: LiveState) -> str:
    return as_text(snapshot_of(state))


def create_store(database: Database, state: LiveState, rules: Rules) -> bool:
    """Make the store, and return True, unless another process has been quicker."""
    row = schema.VERSION, rules.text, text_of(state), 1
    try:
        with schema.creating(database):
            database.run_each(first_page(state.answered))
            database.run("INSERT INTO sbors_state VALUES (?, ?, ?, ?)", *row)
    except Conflict:
        return False
    return True


class Replica(LiveLearner):
    """A learner that follows a store. `policy` is the caller's, since a store holds no code."""

    rules: Rules
    algorithm: str  # as it is stored. If that is a user's policy that is not given, greedy counts.

    def __init__(self, database: Database, policy: Policy | None) -> None:
        self._database, self._own_policy = database, policy
        self._number, self._work, self._stored_work = 0, 0, 0
        self.gone_from_baseline: tuple[Id, ...] = ()
        self._token: str | None = None  # None while the state is not that of the page `_number`
        super().__init__(self._stored_state())
        self.catch_up()

    def catch_up(self, seconds: float = math.inf) -> bool:
        """Apply the log's new pages for about so long. Return whether that reached the end.

        If the page that was applied last is gone, start from the stored state.
        """
        is_at_the_end = self._apply_pages(time.monotonic() + seconds)
        baseline = self.rules.baseline or () if self.rules.holdout else ()
        gone = (item for item in baseline if not self.state.is_offered(self.state.slot(item)))
        self.gone_from_baseline = tuple(gone)
        return is_at_the_end

    def _apply_pages(self, deadline: float) -> bool:
        while True:
            rows = self._token and self._database.run(
                "SELECT number, token, work, CASE WHEN number > ? THEN body END "
                "FROM sbors_event_log WHERE number >= ? ORDER BY number LIMIT ?",
                *(self._number, self._number, _PAGES_AT_ONCE),
            )
            if not rows or rows[0][:2] != (self._number, self._token):
                self.take_counts_of(self._stored_state())
                continue
            for number, token, work, body in rows[1:]:
                self._token = None
                self._apply(json.loads(body))
                self._number, self._token, self._work = number, token, work
                if time.monotonic() > deadline:
                    return False
            if len(rows) < _PAGES_AT_ONCE:
                return True

    def store_state_if_due(self) -> None:
        """A new process then has little to apply. The pages that running ones need are kept."""
        state, database = self.state_to_read(), self._database
        least = max(_LEAST_WORK, 3 * state.sums[..., 0].size)
        if self._work - self._stored_work < least:
            return
        select = "SELECT number, work FROM sbors_event_log JOIN sbors_state USING (number)"
        ((number, self._stored_work),) = database.run(select)
        if self._work - self._stored_work < least or not self._has_the_policy:
            return
        is_current = "EXISTS (SELECT 1 FROM sbors_event_log WHERE token = ?)"
        store = f"UPDATE sbors_state SET state = ?, number = ? WHERE number = ? AND {is_current}"
        tidy = f"DELETE FROM sbors_event_log WHERE number < ? AND {is_current}"
        statements = [
            Statement(store, [(text_of(state), self._number, number, self._token)]),
            Statement(tidy, [(number, self._token)]),
        ]
        with contextlib.suppress(Conflict):
            database.commit(statements, wait=False)

    def change_item(self, kind: str, item: Any, *revenue: float) -> None:
        """Add a change to the log, once it has been tried on a copy."""

        def statements(last: Page) -> list[Statement]:
            _change_item(self.state_to_read().copy(), kind, item, *revenue)
            removed = [[json.dumps(str(item))]] if kind == "remove" else []
            return [
                page_after(last, [json.dumps([kind, item, *revenue])]),
                Statement("INSERT INTO sbors_removed VALUES (?) ON CONFLICT DO NOTHING", removed),
            ]

        self._commit(statements)

    def commit_alone(self, statements: list[Statement]) -> None:
        """Store these with a page, so that any counting that began before them is refused."""
        self._commit(lambda last: [page_after(last, []), *statements])

    def restart_trial(self) -> None:
        """The groups were not treated as planned for a while, so their sums cannot go on."""

        def with_new_trial() -> tuple[LiveState, Rules]:
            self.check_policy()
            state, rules = self.state_to_read().copy(), self.rules
            return state, rules._replace(restarts=rules.restarts + 1).updated(state, {})

        self.replace(with_new_trial)

    def price(self, item: Id) -> float:
        if self.state.find(item) is None:  # The item may be a moment old.
            self.catch_up()
        return float(self.state.revenue[self.state.slot(item)])

    def replace(self, wanted: Callable[[], tuple[LiveState, Rules] | None]) -> None:
        """Store what `wanted` makes of the present state. Every process then starts from that."""

        def statements(last: Page) -> list[Statement]:
            if (new := wanted()) is None:
                return []
            (state, rules), number = new, last.number + 1
            LiveLearner(state).build()  # If a review is due, all processes get its result.
            update = "UPDATE sbors_state SET rules = ?, state = ?, number = ?"
            return [
                page_after(last._replace(users=state.answered), []),
                Statement(update, [(rules.text, text_of(state), number)]),
                Statement("DELETE FROM sbors_event_log WHERE number < ?", [(number,)]),
            ]

        self._commit(statements)

    def _commit(self, statements: Callable[[Page], list[Statement]]) -> None:
        """Work out a change from the latest state, and again if another page came between.

        On a busy store a slow change would never get its turn, so it then asks for a pause.
        """
        database = self._database
        for attempt in database.attempts():
            self.catch_up()
            started = time.monotonic()
            last = Page(self._number, str(self._token), self.state.answered, self._work, None)
            with contextlib.suppress(Conflict):
                if made := statements(last):
                    database.commit(made)
                break
            if attempt > 1:
                pause_counting(database, 1 + 3 * (time.monotonic() - started))
        self.catch_up()

    @property
    def _has_the_policy(self) -> bool:
        """Whether the state has the store's own algorithm, and not the stand-in."""
        return self.algorithm == saved_name(self.state.setting.policy)

    def check_policy(self) -> None:
        """Refuse to choose with the stand-in for a policy that the caller has not given."""
        if not self._has_the_policy:
            own = f"has a policy of your own ({self.algorithm}); pass it as algorithm="
            raise InputError(f"{self._database.name}: {own}")

    def compile(self) -> None:
        """Then no user waits for the compiler, also at the first late event."""
        self.count_all(batch_of(self.state, [], [], []))
        cells_of(self.state.setting.options, self.state.lines, visit_in(self.state, [], ""))

    def _number_of(self, segment: str) -> int:
        """A segment's users are taken for anyone, until the event log has given it a row."""
        return self.state.segments.get(segment, NO_SEGMENT)

    def _stored_state(self) -> LiveState:
        """Read the stored state, and note how far into the event log it reaches."""
        name, policy = self._database.name, self._own_policy
        self._token = None
        rows = schema.version_of(self._database) and self._database.run(
            "SELECT rules, state, number, token, work "
            "FROM sbors_state JOIN sbors_event_log USING (number)"
        )
        if not rows:
            raise InputError(f"{name}: is damaged: its state or its event log is gone")
        ((rules, text, number, token, work),) = rows
        saved = parse_snapshot(text, name)
        is_given = policy is not None and saved_name(policy) == saved.algorithm
        with at(name):
            state = restored(saved, policy) if is_given else restored_counts(saved)
        self.rules, self.algorithm = Rules.parse(rules), saved.algorithm
        self._number, self._token, self._work, self._stored_work = number, token, work, work
        return state

    def _apply(self, entries: list[Any]) -> None:
        """A page holds either visits, or one change of an item."""
        if entries and entries[0][0] != "visit":
            _change_item(self.state_to_change(), *entries[0])
            return
        if self.state.setting.options.sharing != "all":
            names = [entry[1][0] for entry in entries if entry[1][0] is not None]
            if new := [name for name in names if name not in self.state.segments]:
                self.add_segments(lambda state: admit(state, new))
        apply_visits(self, entries, self._database.name)


def _change_item(state: LiveState, kind: str, item: Any, revenue: float = 0.0) -> None:
    if kind == "add":
        offer_item(state, item, revenue)
    elif kind == "remove":
        state.remove(item)
    else:
        state.revenue[state.slot(item)] = revenue
