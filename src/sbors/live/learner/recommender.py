"""`Recommender`: the simulator's policies and solver, for real users."""

import os
import threading
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Self

import numpy as np
from numpy.typing import ArrayLike

from sbors.core.adapt.findings import Findings
from sbors.core.learning.policy import Policy
from sbors.core.model.labels import Id
from sbors.live.learner import forks
from sbors.live.learner.inputs import checked_item, checked_visit, narrowed
from sbors.live.learner.live_learner import LiveLearner
from sbors.live.learner.snapshot import (
    Merged,
    Snapshot,
    as_text,
    parse_snapshot,
    read_snapshot,
    write_snapshot,
)
from sbors.live.learner.starting import Past, new_state, settled
from sbors.live.learner.storing import restored, snapshot_of
from sbors.live.learner.sync.history import LOG, MARKS_IN_A_FILE, History
from sbors.live.learner.sync.merging import locked, sync
from sbors.live.learner.totals import estimates_of
from sbors.policies import RECOMMENDED, find_live_policy
from sbors.tables.columns import Columns
from sbors.tables.formats.source import FilePath
from sbors.util.errors import at

if TYPE_CHECKING:
    import pandas as pd


class Recommender:
    """Learns which sequence of items to show, from the outcomes that you report.

    Threads may share one, since every method holds its lock. Processes learn together through
    `sync`. A call that raises `ValueError` for its arguments changes nothing.

    Args:
        revenue: Each item's id, as text or an integer, and what its selection earns. It may be a
            mapping, a Series, or a DataFrame with the columns item and revenue.
        c: The cost of an abandonment, in the unit of the revenue.
        algorithm: A name such as "ts", or a policy of your own.
        seed: The root of the random stream. Without one, each process draws differently.
        max_length: The most items that a sequence may hold.
        log: Earlier views to start from: any log that `estimate` reads, or a saved state.
        encoding: The log's encoding, if it is not Unicode or Windows-1252.
        columns: The titles of columns that have unusual ones, as in {"item": "Campaign"}.
        events: What the log's words mean, and `where` which of its rows count, as for `estimate`.
        **parameters: The algorithm's parameters, such as R=10, and the options `adapt`,
            `patience`, `half_life` and `sharing`.
    """

    def __init__(
        self,
        revenue: Any,
        c: float,
        algorithm: str | Policy = RECOMMENDED,
        seed: int | None = None,
        *,
        max_length: int | None = None,
        log: Any = None,
        encoding: str | None = None,
        columns: Mapping[str, str] | None = None,
        events: Mapping[str, str] | None = None,
        where: Mapping[str, Any] | None = None,
        **parameters: object,
    ) -> None:
        reading = {"columns": columns, "events": events, "where": where}
        setting, titles = settled(find_live_policy(algorithm), reading, parameters)
        state, logs = new_state(setting, revenue, c, max_length, titles), {}
        if log is not None:
            (past := Past(state, log, titles, encoding)).add_to(state)
            logs[LOG + past.name] = 0
        titles.check_used("the input")
        history = History.starting(state, Merged(writers=logs), from_file=False)
        self._begin(LiveLearner(state), history)
        self._learner.reseed(seed)
        self._learner.derive()

    def _begin(self, learner: LiveLearner, history: History) -> None:
        self._learner, self._history, self._lock = learner, history, threading.Lock()
        learner.build()
        forks.watch(self)

    @property
    def items(self) -> dict[Any, float]:
        """The items on offer, with their revenues."""
        with self._lock:
            return self._learner.state.items

    def recommend(
        self,
        available: Iterable[Any] | None = None,
        *,
        exclude: Iterable[Any] | None = None,
        max_length: int | None = None,
        segment: Id | None = None,
        features: ArrayLike | None = None,
    ) -> list[Any]:
        """Return the items to show the next user, in order. It may be best to show none.

        `available` narrows the choice for this user: it lists items, or is a mask. `exclude` lists
        items to leave out, and `max_length` lowers the cap. `segment` is for `adapt` and `sharing`,
        and `features` for the logistic algorithms.
        """
        with self._lock:
            allowed, cap = narrowed(self._learner.state, available, exclude, max_length)
            return self._learner.choose(self._learner.caller(segment, features), allowed, cap)

    def update(
        self,
        views: Any,
        *,
        rows: str = "seen",
        segment: Id | None = None,
        features: ArrayLike | None = None,
    ) -> None:
        """Report one user's visit: (item, outcome) for each item seen, in order, or a DataFrame.

        An outcome is "select", "skip", or "abandon" (skipped, then left), or another word that a
        log may use. Visits may come late and in any order, also for items removed meanwhile.

        With rows="offered", give the whole offer instead, with "skip" for each item without an
        event. It may have several selects, and the rest need not have been seen.
        """
        with self._lock:
            visit = checked_visit(self._learner.state, views, rows)
            self._learner.count(self._learner.caller(segment, features), visit)

    def add_log(
        self,
        log: Any,
        *,
        columns: Mapping[str, str] | None = None,
        encoding: str | None = None,
        events: Mapping[str, str] | None = None,
        where: Mapping[str, Any] | None = None,
    ) -> None:
        """Add the views of a log, in any form that `estimate` reads. Add each log only once."""
        titles = Columns(columns, events=events, where=where)
        past = Past(self._learner.state, log, titles, encoding)
        with self._lock:
            past.add_to(state := self._learner.state_to_change().copy())
            self._learner.state = state
            self._learner.derive()

    def estimates(self, segment: Id | None = None) -> "pd.DataFrame":
        """Return each item's views, selects and preference, with a 95% interval.

        They are those of everyone, or of one segment alone. The columns are `views`, `selects`,
        `preference`, `low`, `high`, `abandonment`, `revenue` and `offered`. Old views have faded if
        there is a half-life, and with `adapt` the views are those that were probably seen.
        """
        with self._lock:
            return estimates_of(self._learner.state, segment)

    def findings(self) -> Findings:
        """Return what `adapt` has found out about the users. Print it to get sentences."""
        with self._lock:
            return self._learner.findings()

    def add_item(self, item: Id, revenue: float) -> None:
        """Offer a new item, or a removed one again with the counts that it had."""
        with self._lock:
            slot = self._learner.state_to_change().offer(*checked_item(item, revenue))
            self._history.note(slot, priced=True, switched=True)

    def remove_item(self, item: Id) -> None:
        """Stop offering an item. Its counts are kept."""
        with self._lock:
            self._history.note(self._learner.state_to_change().remove(item), switched=True)

    def set_revenue(self, item: Id, revenue: float) -> None:
        """Change what an item earns. Its counts are kept."""
        with self._lock:
            slot, (_, amount) = self._learner.state.slot(item), checked_item(item, revenue)
            self._learner.state_to_change().revenue[slot] = amount
            self._history.note(slot, priced=True)

    def sync(self, path: FilePath) -> None:
        """Add the new visits and changes of items to a shared file, and take up the others'.

        The file is made if it is not there. It is locked meanwhile, and replaced in one step.
        """
        with locked(path), self._lock:
            sync(path, self._learner, self._history, self._go_on_with)

    def _go_on_with(self, learner: LiveLearner, history: History) -> None:
        self._learner, self._history = learner, history

    def save(self, path: FilePath) -> None:
        """Write the whole state as JSON, in place of what the file held. The write is atomic."""
        with self._lock:
            write_snapshot(path, self._snapshot(MARKS_IN_A_FILE))

    @classmethod
    def load(cls, path: FilePath, algorithm: Policy | None = None, seed: int | None = None) -> Self:
        """Go on where `save` or `sync` stopped. For a policy of your own, pass it as `algorithm`.

        Without `seed`, the draws go on as well, so two loads of one file draw alike.
        """
        saved, self = read_snapshot(path), cls.__new__(cls)
        with at(str(path)):
            self._resume(saved, algorithm)
        if seed is not None:
            self._learner.reseed(seed)
        return self

    def _resume(self, saved: Snapshot, algorithm: Policy | None) -> None:
        state = restored(saved, algorithm)
        history = History.restored(state, saved.merged, saved.marks)
        self._begin(LiveLearner(state, seeded=saved.seeded), history)

    def _snapshot(self, *most_marks: int) -> Snapshot:
        """Snapshot the state, and mark these visits so that `sync` counts them once."""
        state, history = self._learner.state_to_read(), self._history
        history.share(state)
        merged, marks = history.including(history.merged), history.saved_marks(state, *most_marks)
        return snapshot_of(state, self._learner.seeded, merged, marks)

    def __getstate__(self) -> dict[str, Any]:
        """A pickle holds the saved state's text, so that later releases can migrate it too."""
        with self._lock:
            text, state = as_text(self._snapshot()), self._learner.state
            slots, history = np.argsort(state.in_order()).tolist(), self._history
            changes = {"priced": history.priced, "switched": history.switched}
            unsaved = {name: {slots[k] for k in own} for name, own in changes.items()}
        own = None if state.setting.policy.built_in else state.setting.policy
        others = {**unsaved, "from_file": history.from_file, "path": history.path}
        return {"state": text, "history": others, "policy": own, "process": os.getpid()}

    def __setstate__(self, pickled: dict[str, Any]) -> None:
        self._resume(parse_snapshot(pickled["state"], "the pickle"), pickled["policy"])
        more = pickled["history"]
        self._history = (
            History.of_version_2(more) if "marks" in more else replace(self._history, **more)
        )
        if pickled["process"] != os.getpid():
            self._learner.draw_apart()

    def _before_fork(self) -> None:
        self._lock.acquire()
        self._history.share(self._learner.state)

    def _after_fork(self, *, in_child: bool) -> None:
        if in_child:
            self._learner.draw_apart()
            self._history.writer = ""
        self._lock.release()
