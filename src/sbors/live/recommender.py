"""`Recommender`: the simulator's policies and solver, for real users."""

import os
import secrets
import threading
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from filelock import FileLock
from numpy.typing import ArrayLike

from sbors import limits
from sbors.compiled.rng import RoundRng
from sbors.compiled.stream import new_stream
from sbors.core.adapt.findings import Findings, findings_of
from sbors.core.learning.policy import Policy
from sbors.core.learning.setting import Setting
from sbors.core.model.instance import check_max_length
from sbors.core.model.labels import Id
from sbors.errors import InputError, at, unknown
from sbors.files.columns import Columns
from sbors.files.formats.source import FilePath
from sbors.live import forks
from sbors.live.add_log import add_log, name_of_log, read_log_for
from sbors.live.callers import checked_caller
from sbors.live.engine import Engine
from sbors.live.history import History
from sbors.live.inputs import available_mask, checked_item, checked_items, checked_visit
from sbors.live.merging import merge
from sbors.live.snapshot import Snapshot, as_text, parse_snapshot, read_snapshot, write_snapshot
from sbors.live.state import LiveState
from sbors.live.storing import restored, snapshot_of
from sbors.policies import RECOMMENDED, find_policy

if TYPE_CHECKING:
    import pandas as pd

_LONGEST_WAIT = 120  # seconds, for another process's `sync`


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
        log: Earlier views to start from, in any form that `estimate` reads.
        encoding: The log's encoding, if it is not Unicode or Windows-1252.
        columns: The titles of columns that have unusual ones, as in {"item": "Campaign"}.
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
        **parameters: object,
    ) -> None:
        policy = find_policy(algorithm)
        if columns is not None and "columns" in policy.parameters:  # The parameter keeps its name.
            parameters["columns"], columns = columns, None
        setting = Setting(policy, *policy.settle(parameters))
        known = limits.MONEY.check("c", c), check_max_length(max_length, 0)
        state, titles = LiveState(setting, *known, new_stream()), Columns(columns, shared=True)
        items = checked_items(revenue, titles)
        state.enter([item for item, _ in items], [r for _, r in items], [True] * len(items))
        history = History.starting(state)
        if log is not None:
            earlier = read_log_for(state, log, titles, encoding)
            add_log(state, earlier)
            history.share(state, name_of_log(earlier))
        titles.check_used("the input")
        self._begin(state, history, seeded=False)
        self._reseed(seed)
        self._working().derive()

    def _begin(self, state: LiveState, history: History, *, seeded: bool) -> None:
        self._state, self._history, self._seeded = state, history, seeded
        self._engine: Engine | None = Engine(state)
        self._lock = threading.Lock()
        forks.watch(self)

    @property
    def items(self) -> dict[Any, float]:
        """The items on offer, with their revenues."""
        with self._lock:
            state = self._state
            ids = map(state.ids.__getitem__, state.offered.tolist())
            return dict(zip(ids, state.revenue[state.offered].tolist(), strict=True))

    def recommend(
        self,
        available: Iterable[Any] | None = None,
        *,
        segment: Id | None = None,
        features: ArrayLike | None = None,
    ) -> list[Any]:
        """Return the items to show the next user, in order. It may be best to show none.

        `available` narrows the choice for this user: it lists items, or is a mask. `segment` is for
        the option `sharing`, and `features` for the logistic algorithms.
        """
        with self._lock:
            state = self._state
            mask = None if available is None else available_mask(state, available)
            user = checked_caller(state, segment, features, self._at_rest)
            if not len(state.offered):
                return []
            t, engine = max(state.recommended, state.answered) + 1, self._working()
            try:
                sequence = engine.choose(user, t, mask)
            except Exception as error:
                raise state.setting.policy.blame(error) from None
            state.recommended = t
            return list(map(state.ids.__getitem__, sequence.tolist()))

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
            visit = checked_visit(self._state, views, rows)
            user = checked_caller(self._state, segment, features, self._at_rest)
            self._working().count(user, visit)

    def add_log(
        self, log: Any, *, columns: Mapping[str, str] | None = None, encoding: str | None = None
    ) -> None:
        """Add the views of a log, in any form that `estimate` reads. Add each log only once."""
        found = read_log_for(self._state, log, Columns(columns), encoding)
        with self._lock:
            state = self._at_rest().copy()
            add_log(state, found)
            self._state = state
            self._working().derive()

    def estimates(self, segment: Id | None = None) -> "pd.DataFrame":
        """Return each item's views, selects and preference, with a 95% interval.

        They are those of everyone, or of one segment alone.
        """
        from sbors.live.estimates import estimates_of  # Late: pandas is slow to load.

        with self._lock:
            segments = self._state.segments
            if segment is not None and str(segment) not in segments:
                raise InputError(unknown("segment", segment, segments))
            return estimates_of(self._state, 0 if segment is None else 1 + segments[str(segment)])

    def findings(self) -> Findings:
        """Return what `adapt` has found out about the users. Print it to get sentences."""
        with self._lock:
            state, options = self._state, self._state.setting.options
            if not options.adapt:
                raise InputError("only a learner with adapt=True has findings")
            return findings_of(state.sums, state.found, options, state.answered)

    def add_item(self, item: Id, revenue: float) -> None:
        """Offer a new item, or a removed one again with the counts that it had."""
        with self._lock:
            slot = self._at_rest().offer(*checked_item(item, revenue))
            self._history.note(slot, priced=True, switched=True)

    def remove_item(self, item: Id) -> None:
        """Stop offering an item. Its counts are kept."""
        with self._lock:
            self._history.note(self._at_rest().remove(item), switched=True)

    def set_revenue(self, item: Id, revenue: float) -> None:
        """Change what an item earns. Its counts are kept."""
        with self._lock:
            slot, (_, amount) = self._state.slot(item), checked_item(item, revenue)
            self._at_rest().revenue[slot] = amount
            self._history.note(slot, priced=True)

    def sync(self, path: FilePath) -> None:
        """Add my new visits and changes of items to a shared file, and take up those of the others.

        The file is made if it is not there. It is locked meanwhile, and replaced in one step.
        """
        file = Path(os.path.realpath(path))
        with FileLock(f"{file}.lock", _LONGEST_WAIT, poll_interval=0.005), self._lock:
            state, names = self._at_rest(), self._history.names()
            before = file.stat() if file.exists() else None
            if before and before.st_size:
                saved = read_snapshot(path)
                with at(str(path)):
                    mine, state = state, restored(saved, state.setting.policy)
                    news = self._history.news(mine, str(file), saved.merged)
                    merge(mine, self._history, news, state)
                names = self._history.names(saved.merged)
            history = History.starting(state, names)
            try:
                write_snapshot(path, snapshot_of(state, self._seeded, names))
            finally:  # Also after Ctrl-C, my visits are new exactly if the file lacks them.
                if file.exists() and not (before and os.path.samestat(before, file.stat())):
                    self._state, self._history = state, history
            if not self._seeded:  # Workers that loaded one file should not go on drawing alike.
                self._reseed(None)
            self._working().derive()

    def save(self, path: FilePath) -> None:
        """Write the whole state as JSON, in place of what the file held. The write is atomic."""
        with self._lock:
            write_snapshot(path, self._snapshot())
            self._history.saved(self._state, os.path.realpath(path))

    @classmethod
    def load(cls, path: FilePath, algorithm: Policy | None = None, seed: int | None = None) -> Self:
        """Go on where `save` or `sync` stopped. For a policy of your own, pass it as `algorithm`.

        Without `seed`, the draws go on as well, so two loads of one file draw alike.
        """
        saved, self = read_snapshot(path), cls.__new__(cls)
        with at(str(path)):
            state = restored(saved, algorithm)
        self._begin(state, History.starting(state, saved.merged), seeded=saved.seeded)
        if seed is not None:
            self._reseed(seed)
        return self

    def __getstate__(self) -> dict[str, Any]:
        """A pickle holds the saved state's text, so that later releases can migrate it too."""
        with self._lock:
            self._history.share(self._state)
            text, history = as_text(self._snapshot()), self._history.as_data(self._state)
            policy = self._state.setting.policy
        own = None if policy.built_in else policy
        return {"state": text, "history": history, "policy": own, "process": os.getpid()}

    def __setstate__(self, pickled: dict[str, Any]) -> None:
        saved = parse_snapshot(pickled["state"], "the pickle")
        state = restored(saved, pickled["policy"])
        self._begin(state, History.from_data(pickled["history"]), seeded=saved.seeded)
        if pickled["process"] != os.getpid() and not saved.seeded:
            self._reseed(None)

    def _before_fork(self) -> None:
        self._lock.acquire()
        self._history.share(self._state)

    def _after_fork(self, *, in_child: bool) -> None:
        if in_child and not self._seeded:
            self._reseed(None)
        self._lock.release()

    def _reseed(self, seed: int | None) -> None:
        state, policy = self._state, self._state.setting.policy
        root = secrets.randbits(64) if seed is None else int(limits.SEED.check("seed", seed))
        state.stream[:] = new_stream(0, root, "policy", policy.name)
        self._seeded = seed is not None
        for memory in state.memories if policy.built_in else []:
            RoundRng(state.stream, memory).forget()

    def _working(self) -> Engine:
        """Return the engine. After changes of the items it is built again, but only once."""
        self._engine = self._engine or Engine(self._state)
        return self._engine

    def _at_rest(self) -> LiveState:
        """Return the state, ready to be changed."""
        if self._engine:
            self._engine.write_back()
        self._engine = None
        return self._state

    def _snapshot(self) -> Snapshot:
        if self._engine:
            self._engine.write_back()
        return snapshot_of(self._state, self._seeded, self._history.names())
