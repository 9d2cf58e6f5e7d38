"""Keeping a process's learner in step with the store: the stored snapshot, then the event log."""

import contextlib
import math
import time
from collections.abc import Callable

from sbors.core.learning.batch import cells_of
from sbors.core.learning.policy import Policy
from sbors.core.model.labels import Id
from sbors.core.users.interface import NO_SEGMENT
from sbors.live.learner.live_learner import LiveLearner
from sbors.live.learner.snapshot import as_text, parse_snapshot
from sbors.live.learner.state import LiveState
from sbors.live.learner.storing import restored, restored_counts, saved_name, snapshot_of
from sbors.live.rules import Rules
from sbors.live.service.counting import pause_counting
from sbors.live.service.segments import admit, offer_item
from sbors.live.service.visits import apply_visits, batch_of, visit_in
from sbors.live.trials.history import TrialHistory
from sbors.store import event_log, snapshots
from sbors.store.database import Conflict, Database, Statement
from sbors.store.event_log import ItemChange, Page, PageHead
from sbors.util.errors import InputError, at

_PAGES_AT_ONCE = 3
_LEAST_ENTRIES = 300  # the fewest entries of the event log between two stored snapshots


def text_of(state: LiveState) -> str:
    return as_text(snapshot_of(state))


class Replica(LiveLearner):
    """One process's copy of a store's learner. `policy` is needed if the algorithm is custom."""

    rules: Rules
    # This is the name of the store's algorithm, even if the replica lacks its code and runs greedy.
    algorithm: str
    _page: PageHead  # the last page of the event log that this replica has applied

    def __init__(self, database: Database, policy: Policy | None) -> None:
        self._database, self._own_policy = database, policy
        self._snapshot_work = 0  # the number of event log entries that the stored snapshot covers
        self._is_consistent = False  # False while a page of the event log is only partly applied
        self.removed_from_baseline: tuple[Id, ...] = ()
        super().__init__(self._stored_state())
        self.catch_up()

    @property
    def trials(self) -> TrialHistory:
        return TrialHistory(self._database, self.state, self.rules, self.removed_from_baseline)

    def catch_up(self, seconds: float = math.inf) -> bool:
        """Apply new pages of the event log for up to about `seconds`. Return whether none is left.

        If the last applied page has been deleted, restart from the stored snapshot.
        """
        is_at_the_end = self._apply_pages(time.monotonic() + seconds)
        baseline = self.rules.baseline or () if self.rules.holdout else ()
        removed = (item for item in baseline if not self.state.is_offered(self.state.slot(item)))
        self.removed_from_baseline = tuple(removed)
        return is_at_the_end

    def _apply_pages(self, deadline: float) -> bool:
        while True:
            start = self._page
            pages = event_log.pages_after(self._database, start, _PAGES_AT_ONCE)
            if pages is None or not self._is_consistent:
                self.take_counts_of(self._stored_state())
                continue
            for page in pages:
                self._is_consistent = False
                self._apply(page)
                self._page, self._is_consistent = page.head, True
                if time.monotonic() > deadline:
                    return False
            if self._page.number - start.number < _PAGES_AT_ONCE:
                return True

    def store_state_if_due(self) -> None:
        """Save a snapshot if the event log has grown long, so that new processes start quickly."""
        state, database = self.state_to_read(), self._database
        least = max(_LEAST_ENTRIES, 3 * state.sums[..., 0].size)
        if self._page.work - self._snapshot_work < least:
            return
        stored = snapshots.page_of_snapshot(database)
        self._snapshot_work = stored.work
        if self._page.work - stored.work >= least and self._has_the_policy:
            with contextlib.suppress(Conflict):
                database.commit(snapshots.advance(text_of(state), stored, self._page), wait=False)

    def change_item(self, change: ItemChange) -> None:
        """Add an item change to the event log, after validating it on a copy of the state."""

        def statements(last: PageHead) -> list[Statement]:
            _change_item(self.state_to_read().copy(), change)
            marks = [snapshots.mark_as_removed(str(change.item))] * (change.kind == "remove")
            return [event_log.append_item_change(last, change), *marks]

        self._commit(statements)

    def commit_with_page(self, statements: list[Statement]) -> None:
        """Commit the statements together with an empty page of the event log.

        The new page forces any process that is counting due offers to start again with fresh data.
        """
        self._commit(lambda last: [event_log.append_empty(last), *statements])

    def restart_trial(self) -> None:
        """Start a new trial with the same settings, for when a removed baseline item returns."""

        def with_new_trial() -> tuple[LiveState, Rules]:
            self.check_policy()
            state, rules = self.state_to_read().copy(), self.rules
            return state, rules._replace(restarts=rules.restarts + 1).updated(state, {})

        self.replace(with_new_trial)

    def price(self, item: Id) -> float:
        if self.state.find(item) is None:  # Another process may have just added the item.
            self.catch_up()
        return float(self.state.revenue[self.state.slot(item)])

    def replace(self, build: Callable[[], tuple[LiveState, Rules] | None]) -> None:
        """Store the state and rules that `build` returns, if any. Every replica then loads them."""

        def statements(last: PageHead) -> list[Statement]:
            if (new := build()) is None:
                return []
            state, rules = new
            # Run any review that is due before saving, so that all processes share its result.
            LiveLearner(state).build()
            last = last._replace(rounds=state.answered)
            return snapshots.replace(rules._asdict(), text_of(state), last)

        self._commit(statements)

    def _commit(self, build: Callable[[PageHead], list[Statement]]) -> None:
        """Commit the statements from `build`. Retry if another process extends the event log first.

        On a busy store a slow `build` would never succeed, so repeated conflicts make this method
        ask the other processes to pause their counting of due offers.
        """
        database = self._database
        for attempt in database.attempts():
            self.catch_up()
            started = time.monotonic()
            with contextlib.suppress(Conflict):
                if statements := build(self._page._replace(rounds=self.state.answered)):
                    database.commit(statements)
                break
            if attempt > 1:
                pause_counting(database, 1 + 3 * (time.monotonic() - started))
        self.catch_up()

    @property
    def _has_the_policy(self) -> bool:
        """Whether the store's policy is loaded. A missing custom policy is replaced by greedy."""
        return self.algorithm == saved_name(self.state.setting.policy)

    def check_policy(self) -> None:
        """Raise InputError if the store uses a custom policy that the caller has not passed."""
        if not self._has_the_policy:
            cause = f"has a policy of your own ({self.algorithm}); pass it as algorithm="
            raise InputError(f"{self._database.name}: {cause}")

    def compile(self) -> None:
        """Compile the code that counts visits and late events, so that no request waits for it."""
        self.count_all(batch_of(self.state, [], [], []))
        cells_of(self.state.setting.options, self.state.lines, visit_in(self.state, [], ()))

    def _number_of(self, segment: str) -> int:
        """Return a segment's index, or NO_SEGMENT until a visit of the segment has been counted."""
        return self.state.segments.get(segment, NO_SEGMENT)

    def _stored_state(self) -> LiveState:
        """Load the stored snapshot and rules, and note the last event log page that they cover."""
        name, policy = self._database.name, self._own_policy
        self._is_consistent = False
        stored = snapshots.read(self._database)
        saved = parse_snapshot(stored.snapshot, name)
        has_policy = policy is not None and saved_name(policy) == saved.algorithm
        with at(name):
            state = restored(saved, policy) if has_policy else restored_counts(saved)
        self.rules, self.algorithm = Rules.from_json(stored.rules), saved.algorithm
        self._page, self._snapshot_work, self._is_consistent = stored.page, stored.page.work, True
        return state

    def _apply(self, page: Page) -> None:
        if page.item_change:
            _change_item(self.state_to_change(), page.item_change)
            return
        if self.state.setting.options.sharing != "all":
            names = [visit.segment for visit in page.visits if visit.segment is not None]
            if new := [name for name in names if name not in self.state.segments]:
                self.add_segments(lambda state: admit(state, new))
        apply_visits(self, page.visits, self._database.name)


def _change_item(state: LiveState, change: ItemChange) -> None:
    if change.kind == "add":
        offer_item(state, change.item, change.revenue)
    elif change.kind == "remove":
        state.remove(change.item)
    else:
        state.revenue[state.slot(change.item)] = change.revenue
