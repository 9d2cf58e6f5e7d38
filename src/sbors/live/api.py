"""`Service`: offers with ids, events that join them, and a learner that all processes share."""

import contextlib
import gc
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
from sbors.live.learner.starting import PastData
from sbors.live.learner.state import LiveState
from sbors.live.learner.totals import estimates_of
from sbors.live.mail.bulk_send import bulk_send
from sbors.live.rules import SECONDS, Rules
from sbors.live.service.choosing import checked_request, offer_one
from sbors.live.service.counting import count_page
from sbors.live.service.forgetting import forget
from sbors.live.service.offers import Offer, hash_of_user
from sbors.live.service.opening import ServiceArguments, open_store
from sbors.live.service.replica import Replica
from sbors.live.service.reports import checked_event, report_one
from sbors.live.trials.lift import Lift, lift_of
from sbors.policies import find_live_policy
from sbors.store import due, orders, suppressions
from sbors.store.address import database_at
from sbors.store.backup import copy_store
from sbors.store.database import TIMEOUT
from sbors.store.event_log import ItemChange
from sbors.store.offers import prune_some
from sbors.tables.columns import Columns
from sbors.tables.formats.source import FilePath
from sbors.util import limits
from sbors.util.errors import InputError, shown

if TYPE_CHECKING:
    import pandas as pd

_REFRESH_EVERY = 1.0  # seconds between two reads of the event log
_CATCHING_UP = 0.1  # the most seconds that one user's request spends on applying the event log
_TIMEOUT = limits.Range(0.1, 3600)


class Service:
    """Learns which sequence of items to show. Events may come late, twice, or to any process.

    Any number of threads and processes may use one store. A call that raises `ValueError` changes
    nothing. If the database is locked or unreachable, a call raises `ConnectionError`, and the next
    call reconnects. With an existing store, an omitted keyword keeps its stored value.

    Args:
        store: The path of an SQLite file, or a URL that starts with postgresql://.
        revenue: Each item's id and what its selection earns, as for `Recommender`.
        c: The cost of an abandonment.
        algorithm: A name such as "ts", or a policy of your own. The default is `RECOMMENDED`.
        seed: The seed of this process's random numbers.
        holdout: The share of users who get `baseline`, for `lift` to compare. The default is 0.
        baseline: The items that those users get, in order, unless each request gives its own.
        suppress: Whether a user who has abandoned gets nothing more, until `resubscribe`.
        rest: The minimum seconds between a user's offers. A list tries each value on a random share
            of the users, and a mapping gives the shares. The default is 0.
        repeat_after: The minimum seconds before a user gets the same item again. The default is 0.
        revenue_from: Whether the groups' revenue comes from real "orders" or from the "prices" of
            selections. With "auto", the default, it comes from orders once the store has any.
        wait: The seconds after which an offer is counted. The default is 3,600.
        timeout: The seconds for which a call waits for the database.
        log: Earlier views, or a recommender's saved state. It is used only to create the store.
        encoding: The log's encoding, if it is not Unicode or Windows-1252.
        columns: The title of the column for each role, where the log's titles are unusual.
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
        revenue_from: str | None = None,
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
        self._locks: dict[int, threading.Lock] = {}  # one lock per process id, to survive forks
        self._process, self._refreshed = os.getpid(), -math.inf
        weakref.finalize(self, self._database.close)
        rules = {"wait": wait, "holdout": holdout, "baseline": _listed(baseline)}
        newer = {"suppress": suppress, "rest": rest, "repeat_after": repeat_after}
        for name, value in (newer | {"revenue_from": revenue_from}).items():
            is_the_policys = self._policy is not None and name in self._policy.parameters
            if value is not None:
                (parameters if is_the_policys else rules)[name] = _listed(value)
        reading = {"columns": columns, "events": events, "where": where}
        given = ServiceArguments(
            revenue, c, self._policy, parameters, rules, log, encoding, reading
        )
        forks.watch(self)
        # Close the connection after opening the store, since a web server may fork next.
        with self._lock, contextlib.closing(self._database):
            self._replica = self._opened(given)
            self._replica.reseed(seed)

    def _opened(self, given: ServiceArguments) -> Replica:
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

        Requests with the same `key` get the same offer, which makes a retry safe.
        `baseline` is what your own system would send now, for the hold-out; it may be empty.
        """
        available, exclude, baseline = map(_listed, (available, exclude, baseline))
        asked = available, exclude, max_length, segment, features, baseline
        with self._synchronised():
            replica = self._replica
            try:
                request = checked_request(replica, *asked)
            except InputError:  # The request may name an item that another process just added.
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
        """Make a bulk send atomically. Return a table with `id`, `user`, `group` and `items`.

        `users` is a list of ids, or a DataFrame with the column user and any of segment, features,
        exclude and baseline. `untried` is the largest share of the users to whom the learner sends
        an item with under 100 views. While no item has that many, there is no limit. With a `key`
        that was used before, each user gets the same offer again. Only new users get new offers.
        """
        shared: dict[str, Any] = {"available": available, "exclude": exclude, "baseline": baseline}
        shared = {name: _listed(value) for name, value in shared.items()}
        shared |= {"max_length": max_length, "segment": segment}
        progress = self._shows_progress
        with in_bulk(), self._synchronised(fully=True):
            return bulk_send(self._database, self._replica, users, untried, shared, key, progress)

    def report(
        self,
        offer: str,
        item: Id,
        outcome: str,
        *,
        revenue: float | None = None,
        order: Id | None = None,
    ) -> None:
        """Report a "select", "abandon" or "bounce" of an item in the offer with this id.

        An event that is reported again counts once, and skips need no report. A selection earns
        the item's price, or else `revenue`, which replaces any earlier amount. A bounced offer is
        not counted as viewed, unless a delivery, a selection or an abandonment is reported.

        With `order`, an order's id, `revenue` is that order's amount, and different orders add up.
        Reporting an order again replaces its amount, and a negative amount is a refund.
        """
        event = checked_event(item, outcome, revenue, order)
        with self._synchronised():
            report_one(self._database, self._replica, offer, event)

    def retract(self, offer: str, item: Id, outcome: str = "select") -> None:
        """Undo a reported event, such as a bot's click. Undoing a selection deletes its orders."""
        event = checked_event(item, outcome, None, None)
        with self._synchronised():
            report_one(self._database, self._replica, offer, event, retracts=True)

    def resubscribe(self, user: Id) -> None:
        """Let a user who has abandoned get offers again. The abandonment still counts."""
        with self._synchronised():
            user_hash = hash_of_user(self._replica.rules, check_id(user, "a user"))
            suppressions.resubscribe(self._database, user_hash, time.time())

    def forget(self, user: Id) -> None:
        """Delete every row that can be tied to a user, who is then no longer suppressed either.

        What the user has added to the counts and the lift stays. This reads all stored offers.
        """
        with self._synchronised(fully=True):
            forget(self._database, self._replica, [check_id(user, "a user")])

    def refresh(self) -> None:
        """Count all due offers, and load other processes' counts. This also runs automatically.

        Other methods of the service do so when they are called, at most about once a second.
        """
        with in_bulk(), self._synchronised(fully=True):
            pass

    def lift(self) -> Lift:
        """Return the learner's lift over the baseline. Print the result to get a verdict."""
        with self._synchronised(fully=True):
            return lift_of(self._replica.trials.latest_comparison()[0])

    def groups(self) -> "pd.DataFrame":
        """Return the totals per user of each group: "holdout", and "learner" or each `rest`.

        `users` is the group's size. The other columns are per user: the non-empty `offers`, the
        `revenue`, the `abandonment`, the `payoff`, and its `gain` over the hold-out with a 95%
        interval from `low` to `high`. `c_in_days` is c divided by `revenue_a_day`.
        """
        with self._synchronised(fully=True):
            return self._replica.trials.groups()

    def estimates(self, segment: Id | None = None) -> "pd.DataFrame":
        """Return each item's views, selections and preference, as `Recommender.estimates` does."""
        with self._synchronised(fully=True):
            state = self._replica.state
            is_new = segment is not None and str(segment) not in state.segments
            may_get_row = is_new and state.setting.options.sharing != "all"
            if may_get_row and due.is_segment_waiting(self._database, str(segment)):
                (state := state.copy()).keep_segments([])
                state.make_room(segments=[str(segment)])
            return estimates_of(state, segment)

    def findings(self) -> Findings:
        """Return what `adapt` has found out about the users. Print the result for a summary."""
        with self._synchronised(fully=True):
            return self._replica.findings()

    @property
    def items(self) -> dict[Any, float]:
        """The items on offer, with their revenues."""
        with self._synchronised():
            return self._replica.state.items

    def add_item(self, item: Id, revenue: float) -> None:
        """Put an item on offer. An item that was removed earlier gets its old counts back."""
        with self._synchronised():
            replica, (name, price) = self._replica, checked_item(item, revenue)
            replica.catch_up()
            if list(map(str, replica.removed_from_baseline)) == [str(name)]:
                replica.restart_trial()
            replica.change_item(ItemChange("add", name, price))

    def remove_item(self, item: Id) -> None:
        """Stop offering an item. Its counts are kept, and its events still count."""
        with self._synchronised():
            self._replica.change_item(ItemChange("remove", check_id(item)))
            rules = self._replica.rules
        if rules.holdout and str(item) in map(str, rules.baseline or ()):
            advice = "to start a new one, add the item again or give another baseline"
            unfair = f"so the comparison ends; {advice}"
            warnings.warn(f"{shown(item)} was in the hold-out's baseline, {unfair}", stacklevel=2)

    def set_revenue(self, item: Id, revenue: float) -> None:
        """Change what an item earns. Its counts are kept."""
        with self._synchronised():
            self._replica.change_item(ItemChange("price", *checked_item(item, revenue)))

    def add_log(
        self,
        log: Any,
        *,
        columns: Mapping[str, str] | None = None,
        encoding: str | None = None,
        events: Mapping[str, str] | None = None,
        where: Mapping[str, Any] | None = None,
    ) -> None:
        """Add the views in a log of past traffic to the counts. Add each log only once."""
        titles = Columns(columns, events=events, where=where)
        past = PastData(self._replica.state, log, titles, encoding)

        def with_log() -> tuple[LiveState, Rules]:
            self._replica.check_policy()
            past.add_to(state := self._replica.state_to_read().copy())
            return state, self._replica.rules._replace(has_log=True)

        with self._synchronised():
            self._replica.replace(with_log)

    def prune(self, age: float) -> int:
        """Delete the counted offers older than `age` seconds, and return their number.

        The counts and the lift stay as they are. Old orders are deleted too. An event or a refund
        for a deleted offer is refused.
        """
        before, total = time.time() - SECONDS.check("age", age), 0
        self.refresh()
        while True:
            with self._synchronised():
                pruned = prune_some(self._database, before)
                if not pruned:
                    orders.prune(self._database, before - limits.DAY)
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
        """Close the database connection. Closing is optional, and a later call reconnects."""
        with self._lock:
            self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"Service({self._database.name!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the store's path or URL and no data, so that unpickling reopens the store."""
        own = None if self._policy is None or self._policy.built_in else self._policy
        return _reopened, (self._database.address, own, self._database.timeout)

    @property
    def _lock(self) -> threading.Lock:
        """This process's own lock, since a lock inherited through a fork might be held forever."""
        return self._locks.get(os.getpid()) or self._locks.setdefault(os.getpid(), threading.Lock())

    @contextlib.contextmanager
    def _synchronised(self, *, fully: bool = False) -> Iterator[None]:
        """Hold the thread lock for a block, after bringing the replica up to date.

        Without `fully`, the update is limited in size, and is skipped if the replica caught up
        less than a second ago.
        """
        now, process = time.time(), os.getpid()
        lock = self._locks.get(process) or self._lock
        while True:
            if not lock.acquire(timeout=self._database.timeout):
                busy = f"another thread has kept it busy for {self._database.timeout:g} s"
                raise ConnectionError(f"{self._database.name}: {busy}")
            try:
                if self._process != process:
                    self._process = process
                    self._replica.reseed_if_unseeded()
                is_due = fully or time.monotonic() - self._refreshed >= _REFRESH_EVERY
                has_more = is_due and self._step(now, for_request=not fully)
                if not (fully and has_more):
                    yield
                    return
            finally:
                lock.release()
            time.sleep(0.0001)  # Let other threads' requests take the lock.

    def _step(self, now: float, *, for_request: bool) -> bool:
        """Count some due offers, and update the replica. Return whether work remains."""
        has_more = count_page(self._database, self._replica.rules, now, for_request=for_request)
        has_more |= not self._replica.catch_up(_CATCHING_UP)
        if not has_more:
            self._replica.store_state_if_due()
        self._refreshed = -math.inf if has_more else time.monotonic()
        return has_more

    def _before_fork(self) -> None:
        """Close the connection, since a parent and a forked child must not share one."""
        self._lock.acquire()
        self._database.close()

    def _after_fork(self, *, in_child: bool) -> None:
        if in_child:
            self._locks.clear()
        else:
            self._lock.release()


@contextlib.contextmanager
def in_bulk() -> Iterator[None]:
    """Pause the garbage collector, which would repeatedly scan the millions of new rows."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _listed(values: Any) -> Any:
    """Turn an iterator into a list, since a retry reads the argument again."""
    return list(values) if isinstance(values, Iterator) else values


def _reopened(store: str, policy: Policy | None, timeout: float) -> Service:
    return Service(store, algorithm=policy, timeout=timeout)
