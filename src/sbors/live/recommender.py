"""`Recommender`: the simulator's policies and solver, for real users."""

import secrets
import threading
from collections.abc import Iterable, Mapping
from typing import Self

from sbors import checks
from sbors.compiled.arrays import padded
from sbors.compiled.stream import new_stream
from sbors.compiled.tuned.live import chooser
from sbors.errors import InputError
from sbors.files.log import read_log
from sbors.files.table import canonical
from sbors.files.text import FilePath
from sbors.learning.learner import Learner
from sbors.learning.policy import Policy
from sbors.learning.registry import BUILT_IN, RECOMMENDED, find_policy
from sbors.learning.state import MEMORY
from sbors.live.items import LiveItems, new_item
from sbors.live.snapshot import Item, Snapshot, read_snapshot, storable, write_snapshot
from sbors.model.instance import check_max_length


class Recommender:
    """Learns which sequence of items to show, from the outcomes that you report.

    Threads may share one: every method holds its lock. Processes may not. A call that raises
    `ValueError` for its arguments changes nothing.

    Args:
        revenue: Each item's name and what its selection earns.
        c: The cost of an abandonment, in the unit of the revenue.
        algorithm: A name such as "ts", or a policy of your own.
        seed: The root of the random stream; None for a fresh one.
        max_length: The most items that a sequence may hold.
        log: A CSV file of earlier views to start from, with the columns item and outcome.
        encoding: The log's encoding, if it is not Unicode or Windows-1252.
        **parameters: The algorithm's parameters, such as R=10.
    """

    def __init__(
        self,
        revenue: Mapping[str, float],
        c: float,
        algorithm: str | Policy = RECOMMENDED,
        seed: int | None = None,
        *,
        max_length: int | None = None,
        log: FilePath | None = None,
        encoding: str | None = None,
        **parameters: object,
    ) -> None:
        if not hasattr(revenue, "items"):
            raise InputError(f"revenue must map items to amounts, not {checks.shown(revenue)}")
        self._policy = find_policy(algorithm)
        self._parameters = self._policy.resolve(parameters)
        self._c = checks.MONEY.check("c", c)
        root = secrets.randbits(64) if seed is None else int(checks.SEED.check("seed", seed))
        self._stream = new_stream(0, root, "policy", self._policy.name)
        self._memory = padded([0.0] * MEMORY)
        self._max_length = check_max_length(max_length, 0)
        items = [new_item(name, amount) for name, amount in revenue.items()]
        stays, leaves, self._answered = (0, 0, 0) if log is None else _replay(log, encoding, items)
        self._recommended = self._answered
        self._lock = threading.Lock()
        self._set_items(items, stays, leaves)

    def _set_items(self, items: list[Item], stays: int, leaves: int) -> None:
        live = LiveItems(items, stays, leaves, self._start)
        self._items, self._choose = live, chooser(live.learner, live.counts)

    def _start(self, revenue: list[float]) -> Learner:
        """The random stream and the policy's memory outlast a change of the items."""
        cap = check_max_length(self._max_length, len(revenue))
        step, platform = self._policy.start(revenue, self._c, cap, self._parameters, self._stream)
        return Learner(step, platform._replace(memory=self._memory))

    @property
    def items(self) -> dict[str, float]:
        """The items on offer, with their revenues."""
        items = self._items
        return dict(zip(items.names, items.learner.platform.revenue.tolist(), strict=True))

    def recommend(self, available: Iterable[str] | None = None) -> list[str]:
        """Return the items to show the next user, in order. It may be best to show none.

        `available` narrows the choice for this user.
        """
        with self._lock:
            items = self._items
            revenue = items.learner.platform.revenue
            if available is not None:
                revenue = items.revenue_of(available)
            if not items.names:
                return []
            t = max(self._recommended, self._answered) + 1
            try:
                sequence = self._choose(t, revenue)
            except Exception as error:
                raise self._policy.blame(error) from None
            self._recommended = t
            return [items.names[place] for place in sequence.tolist()]

    def update(self, views: Iterable[tuple[str, str]]) -> None:
        """Report one user's visit: (item, outcome) for each item seen, in order.

        An outcome is "select", "skip", or "abandon" (skipped, then left). Visits may be reported
        late and in any order, also for items that were removed meanwhile.
        """
        with self._lock:
            self._items.count(views)
            self._answered += 1

    def add_item(self, item: str, revenue: float) -> None:
        """Offer a new item, or a removed one again with the counts that it had."""
        fresh = new_item(item, revenue)
        with self._lock:
            if item in self._items.places:
                raise InputError(f"the item {item!r} is already on offer")
            items, stays, leaves = self._items.contents()
            if old := self._items.removed.get(item):
                fresh.selects, fresh.skips, fresh.memory = old.selects, old.skips, old.memory
            items = [other for other in items if other.name != item] + [fresh]
            self._set_items(items, stays, leaves)

    def remove_item(self, item: str) -> None:
        """Stop offering an item. Its counts are kept."""
        with self._lock:
            if not self._items.is_offered(item):
                raise InputError(f"the item {item!r} is already removed")
            items, stays, leaves = self._items.contents()
            items[self._items.places[item]].removed = True
            self._set_items(items, stays, leaves)

    def save(self, path: FilePath) -> None:
        """Write the whole state, the random stream included, as JSON. The write is atomic."""
        with self._lock:
            items, stays, leaves = self._items.contents()
            snapshot = Snapshot(
                algorithm=self._policy.name if self._policy.built_in else _own(self._policy),
                parameters=dict(self._parameters),
                c=self._c,
                max_length=self._max_length,
                recommended=self._recommended,
                answered=self._answered,
                stays=stays,
                leaves=leaves,
                stream=f"{int(self._stream[0]):016x}",
                memory=[storable(number) for number in self._memory.tolist()],
                items=items,
            )
            write_snapshot(path, snapshot)

    @classmethod
    def load(cls, path: FilePath, algorithm: Policy | None = None) -> Self:
        """Go on where `save` stopped. For a policy of your own, pass it as `algorithm`."""
        saved = read_snapshot(path)
        try:
            self = cls({}, saved.c, _saved_policy(saved.algorithm, algorithm))
            self._parameters = self._policy.resolve(saved.parameters)
            for item in saved.items:
                new_item(item.name, item.revenue)
                if len(item.memory) not in (0, self._policy.item_memory):
                    raise InputError(
                        f"holds {len(item.memory)} numbers for {item.name!r}, but the policy's "
                        f"item_memory is {self._policy.item_memory}"
                    )
            self._max_length = check_max_length(saved.max_length, 0)
            self._set_items(saved.items, saved.stays, saved.leaves)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        self._recommended, self._answered = saved.recommended, saved.answered
        self._stream[0] = int(saved.stream, 16)
        self._memory[:] = [float(number) for number in saved.memory]
        return self


def _own(policy: Policy) -> str:
    """A user's policy is saved under a prefix, so that no later built-in can take its place."""
    return f"custom:{policy.name}"


def _saved_policy(name: str, given: Policy | None) -> Policy:
    if given is None:
        if name.startswith("custom:"):
            raise InputError(f"was saved with your own policy ({name}); pass it as algorithm=")
        return find_policy(name, BUILT_IN)
    policy = find_policy(given)
    if name != (policy.name if policy.built_in else _own(policy)):
        raise InputError(f"was saved with the algorithm {name}, not {policy.name}")
    return policy


def _replay(log: FilePath, encoding: str | None, items: list[Item]) -> tuple[int, int, int]:
    """Add a log's counts to the items. Return the stays, the leaves and the number of users.

    A log does not mark where a user ran out of items, so that number is the least possible.
    Items that only the log knows are appended as removed: they still tell about p.
    """
    counts = read_log(log, encoding)
    by_name = {canonical(item.name): item for item in items}
    if by_name and by_name.keys().isdisjoint(counts):
        raise InputError(f"{log}: names none of the items; its first is {next(iter(counts))!r}")
    for name, (selects, skips, abandons) in counts.items():
        if name not in by_name:
            by_name[name] = new_item(name, 0).model_copy(update={"removed": True})
            items.append(by_name[name])
        by_name[name].selects, by_name[name].skips = selects, skips + abandons
    selects, stays, leaves = map(sum, zip(*counts.values(), strict=True))
    return stays, leaves, max(selects + leaves, *map(sum, counts.values()))
