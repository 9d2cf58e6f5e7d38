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
from sbors.live.learner.inputs import checked_item, checked_restrictions, checked_visit
from sbors.live.learner.live_learner import LiveLearner
from sbors.live.learner.snapshot import (
    Merged,
    Snapshot,
    as_text,
    parse_snapshot,
    read_snapshot,
    write_snapshot,
)
from sbors.live.learner.starting import PastData, new_state, parse_keywords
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
    """A learner that chooses sequences of items, and learns from the outcomes that you report.

    A recommender is thread-safe. Several processes can learn together through `sync`. A call that
    raises `ValueError` for its arguments changes nothing.

    Args:
        revenue: Each item's id, as text or an integer, and what its selection earns. It may be a
            mapping, a Series, or a DataFrame with the columns item and revenue.
        c: The cost of an abandonment, in the unit of the revenue.
        algorithm: A name such as "ts", or a policy of your own.
        seed: The seed of the random draws. Without a seed, each process draws differently.
        max_length: The maximum number of items in a sequence.
        log: Earlier views to start from: any log that `estimate` reads, or a saved state.
        encoding: The log's encoding, if it is not Unicode or Windows-1252.
        columns: Column titles that are not recognised automatically, as in {"item": "Campaign"}.
        events: The meanings of the log's event names, as for `estimate`.
        where: A filter on the log's rows, as for `estimate`.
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
        setting, titles = parse_keywords(find_live_policy(algorithm), reading, parameters)
        state, logs = new_state(setting, revenue, c, max_length, titles), {}
        if log is not None:
            (past := PastData(state, log, titles, encoding)).add_to(state)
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
        """Return the items to show the next user, in order. The best sequence may be empty.

        `available` restricts the items for this user, as a list of items or a mask. `exclude` lists
        items to leave out, and `max_length` lowers the length limit. `segment` is used by `adapt`
        and `sharing`, and `features` by the logistic algorithms.
        """
        with self._lock:
            allowed, cap = checked_restrictions(self._learner.state, available, exclude, max_length)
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

        An outcome is "select", "skip", "abandon" (skipped, then quit), or a synonym that logs may
        use. Visits may be reported late and in any order, even for items that were since removed.

        With rows="offered", list every offered item instead, with "skip" for each item without an
        event. An offer may have several selections, and skipped items that were never seen.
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
        past = PastData(self._learner.state, log, titles, encoding)
        with self._lock:
            past.add_to(state := self._learner.state_to_change().copy())
            self._learner.state = state
            self._learner.derive()

    def estimates(self, segment: Id | None = None) -> "pd.DataFrame":
        """Return each item's views, selections and estimated preference, with a 95% interval.

        The table covers all users, or only `segment` if given. Its columns are `views`, `selects`,
        `preference`, `low`, `high`, `abandonment`, `revenue` and `offered`. With a half-life, old
        views are down-weighted. With `adapt`, `views` is an estimate, since exits are unobserved.
        """
        with self._lock:
            return estimates_of(self._learner.state, segment)

    def findings(self) -> Findings:
        """Return what `adapt` has estimated about the users. Print the result to get sentences."""
        with self._lock:
            return self._learner.findings()

    def add_item(self, item: Id, revenue: float) -> None:
        """Start offering an item. An item that was removed earlier gets its old counts back."""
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
        """Merge this recommender's new visits and item changes with those in a shared file.

        Afterwards both hold the merged state. The file is created if it is missing. It is locked
        during the merge, and replaced atomically.
        """
        with locked(path), self._lock:
            sync(path, self._learner, self._history, self._adopt)

    def _adopt(self, learner: LiveLearner, history: History) -> None:
        self._learner, self._history = learner, history

    def save(self, path: FilePath) -> None:
        """Write the state to a JSON file, replacing any existing file atomically."""
        with self._lock:
            write_snapshot(path, self._snapshot(MARKS_IN_A_FILE))

    @classmethod
    def load(cls, path: FilePath, algorithm: Policy | None = None, seed: int | None = None) -> Self:
        """Load a file that `save` or `sync` wrote. Pass a policy of your own as `algorithm`.

        Without `seed`, the saved random stream continues, so two loads of one file draw alike.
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

    def _snapshot(self, *max_marks: int) -> Snapshot:
        """Return a snapshot. Also record a mark, so that `sync` counts the saved visits once."""
        state, history = self._learner.state_to_read(), self._history
        history.share(state)
        merged, marks = history.including(history.merged), history.saved_marks(state, *max_marks)
        return snapshot_of(state, self._learner.seeded, merged, marks)

    def __getstate__(self) -> dict[str, Any]:
        """Pickle the state as snapshot JSON, so that later releases can migrate old pickles."""
        with self._lock:
            text, state = as_text(self._snapshot()), self._learner.state
            slots, history = np.argsort(state.in_order()).tolist(), self._history
            changes = {"priced": history.priced, "switched": history.switched}
            unsaved = {name: {slots[k] for k in changed} for name, changed in changes.items()}
        custom = None if state.setting.policy.built_in else state.setting.policy
        others = {**unsaved, "from_file": history.from_file, "path": history.path}
        return {"state": text, "history": others, "policy": custom, "process": os.getpid()}

    def __setstate__(self, pickled: dict[str, Any]) -> None:
        self._resume(parse_snapshot(pickled["state"], "the pickle"), pickled["policy"])
        fields = pickled["history"]
        self._history = (
            History.of_version_2(fields) if "marks" in fields else replace(self._history, **fields)
        )
        if pickled["process"] != os.getpid():
            self._learner.reseed_if_unseeded()

    def _before_fork(self) -> None:
        self._lock.acquire()
        self._history.share(self._learner.state)

    def _after_fork(self, *, in_child: bool) -> None:
        if in_child:
            self._learner.reseed_if_unseeded()
            self._history.writer = ""
        self._lock.release()
