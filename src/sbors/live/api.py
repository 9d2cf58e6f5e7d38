"""`Service`: offers with ids, events that join them, and a learner that all processes share."""

import contextlib
import gc
import json
import math
import os
import threading
import time
import warnings
import weakref
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Self

from numpy.typing import ArrayLike

from sbors.core.adapt.findings import Findings
from sbors.core.learning.policy import Policy
from sbors.core.model.labels import Id, check_id
from sbors.live.learner import forks
from sbors.live.learner.inputs import checked_item
from sbors.live.learner.starting import Past
from sbors.live.learner.state import LiveState
from sbors.live.learner.totals import estimates_of
from sbors.live.mail.bulk_send import mail_out
from sbors.live.mail.suppression import resubscribe
from sbors.live.rules import SECONDS, Rules
from sbors.live.service.choosing import checked_request, offer_one
from sbors.live.service.event_log import settle_some
from sbors.live.service.forgetting import forget
from sbors.live.service.offers import Offer, hash_of_user, prune_some
from sbors.live.service.opening import Given, open_store
from sbors.live.service.replica import Replica
from sbors.live.service.reports import checked_report, report_one
from sbors.live.trials.lift import Lift, lift_of
from sbors.live.trials.trial import compared_history, groups_of
from sbors.policies import find_live_policy
from sbors.store.address import database_at
from sbors.store.database import TIMEOUT
from sbors.store.schema import copy_store
from sbors.tables.columns import Columns
from sbors.tables.formats.source import FilePath
from sbors.util import limits
from sbors.util.errors import InputError, shown

if TYPE_CHECKING:
    import pandas as pd

_REFRESH_EVERY = 1.0  # seconds
_CATCHING_UP = 0.1  # the seconds after which a user's request leaves further pages to the next
_TIMEOUT = limits.Range(0.1, 3600)


class Service:
    """Learns which sequence of items to show, from events that may come late, twice or anywhere.

    Any number of threads and processes may use one store. A call that raises `ValueError` changes
    nothing. If the database is locked or away, a call raises `ConnectionError`, and later ones try
    again. For a store that exists, a keyword that is left out stays as it is stored.

    Args:
        store: The path of an SQLite file, or a URL that starts with postgresql://.
        revenue: Each item's id and what its selection earns, as for `Recommender`.
        c: The cost of an abandonment.
        algorithm: A name such as "ts", or a policy of your own. The default is `RECOMMENDED`.
        seed: The root of this process's random stream.
        holdout: The share of users who get `baseline`, for `lift` to compare. The default is 0.
        baseline: The items that those users get, in order, unless each request gives its own.
        suppress: Whether a user who has abandoned gets nothing more, until `resubscribe`.
        rest: The least seconds between a user's offers. A list tries each on a random share of the
            users, and a mapping gives the shares. The default is 0.
        repeat_after: The least seconds before a user gets the same item again. The default is 0.
        wait: The seconds after which an offer is counted. The default is 3,600.
        timeout: The seconds for which a call waits for the database.
        log: Earlier views, or a recommender's saved state. It counts when the store is made.
        encoding: The log's encoding, if it is not Unicode or Windows-1252.
        columns: The titles of columns that have unusual ones.
        events: What the log's words mean, and `where` which of its rows count, as for `estimate`.
        **parameters: `max_length`, the algorithm's parameters, and the options. `adapt` is True by
            default.
    """

    _shows_progress = False

    def __init__(
        self,
        store: FilePath,
        revenue: Any = None,
        c: float | None = None,
        algorithm: str | Policy | None = None,
        seed: int | None = None,
        *,
        holdout: float | None = None,
        baseline: Iterable[Any] | None = None,
        suppress: bool | None = None,
        rest: float | Iterable[float] | Mapping[float, float] | None = None,
        repeat_after: float | None = None,
        wait: float | None = None,
        timeout: float = TIMEOUT,
        log: Any = None,
        encoding: str | None = None,
        columns: Mapping[str, str] | None = None,
        events: Mapping[str, str] | None = None,
        where: Mapping[str, Any] | None = None,
        **parameters: object,
    ) -> None:
        if seed is not None:
            limits.SEED.check("seed", seed)
        self._policy = None if algorithm is None else find_live_policy(algorithm)
        self._database = database_at(store, _TIMEOUT.check("timeout", timeout))
        self._locks: dict[int, threading.Lock] = {}  # by process
        self._process, self._refreshed = os.getpid(), -math.inf
        weakref.finalize(self, self._database.close)
        rules = {"wait": wait, "holdout": holdout, "baseline": _listed(baseline)}
        for name, value in ("suppress", suppress), ("rest", rest), ("repeat_after", repeat_after):
            is_the_policys = self._policy is not None and name in self._policy.parameters
            if value is not None:
                (parameters if is_the_policys else rules)[name] = _listed(value)
        reading = {"columns": columns, "events": events, "where": where}
        given = Given(revenue, c, self._policy, parameters, rules, log, encoding, reading)
        forks.watch(self)
        with self._lock, contextlib.closing(self._database):  # A server may fork next.
            self._replica = self._opened(given)
            self._replica.reseed(seed)

    def _opened(self, given: Given) -> Replica:
        (replica := open_store(self._database, given)).compile()
        return replica

    def offer(
        self,
        user: Id | None = None,
        *,
        exclude: Iterable[Any] | None = None,
        available: Iterable[Any] | None = None,
        max_length: int | None = None,
        segment: Id | None = None,
        features: ArrayLike | None = None,
        key: Id | None = None,
        baseline: Iterable[Any] | None = None,
    ) -> Offer:
        """Choose and store what to show a user. The keywords are those of `Recommender.recommend`.

        A request that may be repeated can give a `key` of its own. It then gets the same offer.
        `baseline` is what your own system would send now, for the hold-out; it may be empty.
        """
        available, exclude, baseline = map(_listed, (available, exclude, baseline))
        asked = available, exclude, max_length, segment, features, baseline
        with self._in_step():
            replica = self._replica
            try:
                request = checked_request(replica, *asked)
            except InputError:  # The caller may know of an item that is a moment old.
                replica.catch_up()
                request = checked_request(replica, *asked)
            return offer_one(self._database, replica, request, user, key)

    def offer_many(
        self,
        users: Any,
        *,
        untried: float = 1,
        exclude: Iterable[Any] | None = None,
        available: Iterable[Any] | None = None,
        max_length: int | None = None,
        segment: Id | None = None,
        key: Id | None = None,
        baseline: Iterable[Any] | None = None,
    ) -> "pd.DataFrame":
        """Make a mail-out, whole or not at all. Its table has `id`, `user`, `group` and `items`.

        `users` lists ids. Or it is a DataFrame with the column user, and any of segment, features,
        exclude and baseline. `untried` is the largest share of the users to whom the learner sends
        an item with under 100 views. While no item has that many, there is no limit. With a `key`
        that was used before, each user gets the same offer again, and only new users a new one.
        """
        shared: dict[str, Any] = {"available": available, "exclude": exclude, "baseline": baseline}
        shared = {name: _listed(value) for name, value in shared.items()}
        shared |= {"max_length": max_length, "segment": segment}
        progress = self._shows_progress
        with in_bulk(), self._in_step(wholly=True):
            return mail_out(self._database, self._replica, users, untried, shared, key, progress)

    def report(self, offer: str, item: Id, outcome: str, *, revenue: float | None = None) -> None:
        """Report a "select", "abandon" or "bounce" of an item in the offer with this id.

        An event that is reported again counts once, and skips need no report. A select earns the
        item's price, or this order's own `revenue`, which replaces any that was reported before.
        A bounce makes the whole offer no view, until "delivered" or an answer is reported.
        """
        report = checked_report(item, outcome, revenue, is_retracted=False)
        with self._in_step():
            report_one(self._database, offer, report, self._replica.price)

    def retract(self, offer: str, item: Id, outcome: str = "select") -> None:
        """Take back an event, such as a robot's click. The counts and the lift follow."""
        report = checked_report(item, outcome, None, is_retracted=True)
        with self._in_step():
            report_one(self._database, offer, report, self._replica.price)

    def resubscribe(self, user: Id) -> None:
        """Let a user who has abandoned get offers again. The abandonment still counts."""
        with self._in_step():
            resubscribe(self._database, hash_of_user(self._replica.rules, check_id(user, "a user")))

    def forget(self, user: Id) -> None:
        """Delete every row that can be tied to a user, who is then no longer suppressed either.

        What the user has added to the counts and the lift stays. This reads all stored offers.
        """
        with self._in_step(wholly=True):
            forget(self._database, self._replica, [check_id(user, "a user")])

    def refresh(self) -> None:
        """Count the offers that are due, and take up the others' counts, as each second does."""
        with in_bulk(), self._in_step(wholly=True):
            pass

    def lift(self) -> Lift:
        """Return what the learner gains over the baseline. It prints as a verdict."""
        with self._in_step(wholly=True):
            return lift_of(compared_history(self._database, self._replica)[0])

    def groups(self) -> "pd.DataFrame":
        """Return what a user has brought in all: in the "holdout", and the "learner" or each rest.

        Beside the `users`, the columns are for each user: the `offers` that were not empty, the
        `revenue`, the `abandonment`, the `payoff`, and its `gain` over the hold-out with a 95%
        interval from `low` to `high`. `c_in_days` is c over `revenue_a_day`.
        """
        with self._in_step(wholly=True):
            return groups_of(self._database, self._replica)

    def estimates(self, segment: Id | None = None) -> "pd.DataFrame":
        """Return each item's views, selects and preference, as `Recommender.estimates` does."""
        with self._in_step(wholly=True):
            state = self._replica.state
            is_new = segment is not None and str(segment) not in state.segments
            if is_new and state.setting.options.sharing != "all" and self._awaits(str(segment)):
                (state := state.copy()).keep_segments([])
                state.make_room(segments=[str(segment)])
            return estimates_of(state, segment)

    def findings(self) -> Findings:
        """Return what `adapt` has found out about the users. Print it to get sentences."""
        with self._in_step(wholly=True):
            return self._replica.findings()

    @property
    def items(self) -> dict[Any, float]:
        """The items on offer, with their revenues."""
        with self._in_step():
            return self._replica.state.items

    def add_item(self, item: Id, revenue: float) -> None:
        """Offer a new item, or a removed one again with the counts that it had."""
        with self._in_step():
            replica, (name, price) = self._replica, checked_item(item, revenue)
            replica.catch_up()
            if list(map(str, replica.gone_from_baseline)) == [str(name)]:
                replica.restart_trial()
            replica.change_item("add", name, price)

    def remove_item(self, item: Id) -> None:
        """Stop offering an item. Its counts are kept, and its events still count."""
        with self._in_step():
            self._replica.change_item("remove", check_id(item))
            rules = self._replica.rules
        if rules.holdout and str(item) in map(str, rules.baseline or ()):
            advice = "to start anew, add the item again or give another baseline"
            unfair = f"so the comparison ends; {advice}"
            warnings.warn(f"{shown(item)} was in the hold-out's baseline, {unfair}", stacklevel=2)

    def set_revenue(self, item: Id, revenue: float) -> None:
        """Change what an item earns. Its counts are kept."""
        with self._in_step():
            self._replica.change_item("price", *checked_item(item, revenue))

    def add_log(
        self,
        log: Any,
        *,
        columns: Mapping[str, str] | None = None,
        encoding: str | None = None,
        events: Mapping[str, str] | None = None,
        where: Mapping[str, Any] | None = None,
    ) -> None:
        """Add the views of a log from elsewhere. Add each log only once."""
        titles = Columns(columns, events=events, where=where)
        past = Past(self._replica.state, log, titles, encoding)

        def with_log() -> tuple[LiveState, Rules]:
            self._replica.check_policy()
            past.add_to(state := self._replica.state_to_read().copy())
            return state, self._replica.rules._replace(has_log=True)

        with self._in_step():
            self._replica.replace(with_log)

    def prune(self, age: float) -> int:
        """Delete the counted offers that are older than so many seconds, and return their number.

        The counts and the lift stay as they are. An event for such an offer is refused.
        """
        before, total = time.time() - SECONDS.check("age", age), 0
        self.refresh()
        while True:
            with self._in_step():
                pruned = prune_some(self._database, before)
            if not pruned:
                return total
            total += pruned

    def backup(self, target: FilePath) -> None:
        """Copy the whole store as it is now, while all processes go on using it.

        `target` is a new SQLite file, or the URL of a PostgreSQL database without a store. The copy
        is a store like any other, so this also restores a backup, and moves a store.
        """
        address, timeout = self._database.address, self._database.timeout
        with (
            contextlib.closing(database_at(address, timeout)) as source,
            contextlib.closing(database_at(target, timeout)) as copy,
        ):
            copy_store(source, copy)

    def close(self) -> None:
        """Let go of the database. Nothing depends on this, and a later call connects again."""
        with self._lock:
            self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"Service({self._database.name!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy opens the same store."""
        own = None if self._policy is None or self._policy.built_in else self._policy
        return _reopened, (self._database.address, own, self._database.timeout)

    @property
    def _lock(self) -> threading.Lock:
        """Each process has its own, since a fork without notice may inherit one that is held."""
        return self._locks.get(os.getpid()) or self._locks.setdefault(os.getpid(), threading.Lock())

    @contextlib.contextmanager
    def _in_step(self, *, wholly: bool = False) -> Iterator[None]:
        """Hold the lock, and be up to date. A user's request does one step of a backlog."""
        now, process = time.time(), os.getpid()
        lock = self._locks.get(process) or self._lock
        while True:
            if not lock.acquire(timeout=self._database.timeout):
                busy = f"another thread has kept it busy for {self._database.timeout:g} s"
                raise ConnectionError(f"{self._database.name}: {busy}")
            try:
                if self._process != process:
                    self._process = process
                    self._replica.draw_apart()
                is_due = wholly or time.monotonic() - self._refreshed >= _REFRESH_EVERY
                has_more = is_due and self._step(now, for_request=not wholly)
                if not (wholly and has_more):
                    yield
                    return
            finally:
                lock.release()
            time.sleep(0.0001)  # The requests of other threads go first.

    def _step(self, now: float, *, for_request: bool) -> bool:
        """Count a page of offers, and take up the log. Return whether more of either is left."""
        has_more = settle_some(self._database, self._replica.rules, now, for_request=for_request)
        has_more |= not self._replica.catch_up(_CATCHING_UP)
        if not has_more:
            self._replica.store_state_if_due()
        self._refreshed = -math.inf if has_more else time.monotonic()
        return has_more

    def _awaits(self, segment: str) -> bool:
        """Whether an offer to this segment is still to be counted."""
        select = "SELECT 1 FROM sbors_offers WHERE due IS NOT NULL AND context = ? LIMIT 1"
        return bool(self._database.run(select, json.dumps([segment, None])))

    def _before_fork(self) -> None:
        """A connection must not cross a fork, so both sides make a new one."""
        self._lock.acquire()
        self._database.close()

    def _after_fork(self, *, in_child: bool) -> None:
        if in_child:
            self._locks.clear()
        else:
            self._lock.release()


@contextlib.contextmanager
def in_bulk() -> Iterator[None]:
    """Pause the garbage collector, which would look through a million new rows again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _listed(values: Any) -> Any:
    """An iterator may be needed twice."""
    return list(values) if isinstance(values, Iterator) else values


def _reopened(store: str, policy: Policy | None, timeout: float) -> Service:
    return Service(store, algorithm=policy, timeout=timeout)
