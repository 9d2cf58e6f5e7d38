"""`Recommender`: the simulator's policies and solver, for real users."""

import math
import secrets
import threading
from collections.abc import Iterable, Mapping
from typing import Self

from sbors import checks
from sbors.compiled.arrays import padded_rows
from sbors.compiled.stream import new_stream
from sbors.errors import InputError
from sbors.files.log import read_log
from sbors.files.table import canonical
from sbors.files.text import FilePath
from sbors.live.shelf import Shelf, new_item
from sbors.live.snapshot import Item, Snapshot, read_snapshot, storable, write_snapshot
from sbors.model.optimum import solver
from sbors.model.theorem1 import NOT_A_NUMBER
from sbors.policies.base import Policy
from sbors.policies.registry import BUILT_IN, RECOMMENDED, find_policy
from sbors.policies.state import GUESS, MEMORY, REVENUE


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
        self._memory = padded_rows(1, MEMORY)[0]
        items = [new_item(name, amount) for name, amount in revenue.items()]
        stays, leaves, self._answered = (0, 0, 0) if log is None else _replay(log, encoding, items)
        self._recommended = self._answered
        self._shelf = Shelf(items, stays, leaves, max_length)
        self._lock = threading.Lock()
        self._values = self._policy.encode(self._parameters)
        self._step, self._solve = self._policy.step(), solver()  # No user waits for the compiler.

    @property
    def items(self) -> dict[str, float]:
        """The items on offer, with their revenues."""
        shelf = self._shelf
        return dict(zip(shelf.names, shelf.board[REVENUE].tolist(), strict=False))

    def recommend(self, available: Iterable[str] | None = None) -> list[str]:
        """Return the items to show the next user, in order. It may be best to show none.

        `available` narrows the choice for this user.
        """
        with self._lock:
            shelf, board = self._shelf, self._shelf.board
            revenue = board[REVENUE] if available is None else shelf.revenue_of(available)
            if not shelf.names:
                return []
            t = max(self._recommended, self._answered) + 1
            cap = shelf.space.taken.shape[1]
            known = board, len(shelf.names), float(t), self._c, cap, self._memory
            try:
                q = self._step(*known, self._stream, self._values)
            except Exception as error:
                raise self._policy.blame(f"raised {type(error).__name__}: {error}") from None
            p = 1.0 - min(max(q, 0.0), 1.0)
            length = self._solve(revenue, board[GUESS], p, self._c, *shelf.space)
            if length == NOT_A_NUMBER or math.isnan(q):
                raise self._policy.blame(f"guessed NaN in round {t}")
            self._recommended = t
            return [shelf.names[place] for place in shelf.space.order[:length].tolist()]

    def update(self, views: Iterable[tuple[str, str]]) -> None:
        """Report one user's visit: (item, outcome) for each item seen, in order.

        An outcome is "select", "skip", or "abandon" (skipped, then left). Visits may be reported
        late and in any order, also for items that were removed meanwhile.
        """
        with self._lock:
            self._shelf.count(views)
            self._answered += 1

    def add_item(self, item: str, revenue: float) -> None:
        """Offer a new item, or a removed one again with the counts that it had."""
        fresh = new_item(item, revenue)
        with self._lock:
            if item in self._shelf.places:
                raise InputError(f"the item {item!r} is already on offer")
            items, stays, leaves = self._shelf.contents()
            if old := self._shelf.removed.get(item):
                fresh.selects, fresh.skips = old.selects, old.skips
            items = [other for other in items if other.name != item] + [fresh]
            self._shelf = Shelf(items, stays, leaves, self._shelf.max_length)

    def remove_item(self, item: str) -> None:
        """Stop offering an item. Its counts are kept."""
        with self._lock:
            if not self._shelf.is_offered(item):
                raise InputError(f"the item {item!r} is already removed")
            items, stays, leaves = self._shelf.contents()
            items[self._shelf.places[item]].removed = True
            self._shelf = Shelf(items, stays, leaves, self._shelf.max_length)

    def save(self, path: FilePath) -> None:
        """Write the whole state, the random stream included, as JSON. The write is atomic."""
        with self._lock:
            items, stays, leaves = self._shelf.contents()
            snapshot = Snapshot(
                algorithm=self._policy.name if self._policy.built_in else _own(self._policy),
                parameters=dict(self._parameters),
                c=self._c,
                max_length=self._shelf.max_length,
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
            self._shelf = Shelf(saved.items, saved.stays, saved.leaves, saved.max_length)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        self._values = self._policy.encode(self._parameters)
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
