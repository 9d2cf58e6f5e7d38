"""The state of a live learner: its items, its segments, and their counts."""

import copy
import math
from collections import Counter
from collections.abc import Sequence
from typing import Any, Self

import numpy as np

from sbors.compiled.stream import Stream
from sbors.core.adapt.layout import COLUMN_COUNT
from sbors.core.counts.fading import kept
from sbors.core.learning.setting import Setting
from sbors.core.learning.state import MEMORY
from sbors.core.model.instance import check_max_length
from sbors.core.model.labels import Id
from sbors.core.users.interface import Traits
from sbors.util import limits
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError, shown


class LiveState:
    """A live learner's items, segments and counts. A method that raises changes nothing.

    An item keeps its slot even after it is removed, because late feedback may still arrive.
    """

    def __init__(self, setting: Setting, c: float, max_length: int | None, stream: Stream) -> None:
        self.setting, self.c, self.max_length, self.stream = setting, c, max_length, stream
        self.lines = setting.lines(max_length)
        self.ids: list[Id] = []
        self.slots: dict[Id, int] = {}
        # These are the slots of the items on offer, in the order in which the items were added.
        self.offered: Positions = np.zeros(0, np.int64)
        self.revenue, self.guesses = np.zeros(0), np.zeros(0)
        self.item_memory = np.zeros((0, setting.policy.item_memory))
        self.segments: dict[str, int] = {}  # maps a segment's name to its index, counted from 0
        self.features = 0  # the number of features; 0 until the first user with features
        self.sums, self.clock = setting.zero_sums(Traits(), self.lines, 0)
        self.beliefs, self.memories = setting.first_beliefs(), np.zeros((1, MEMORY))
        self.recommended = 0
        # With `adapt`, the raw counts never decay, since each review decays copies of them instead.
        options = setting.options
        self.half_life = math.inf if options.adapt else options.half_life or math.inf

    @property
    def answered(self) -> int:
        return int(self.clock[0])

    @property
    def items(self) -> dict[Id, float]:
        """The items on offer, with their revenues."""
        ids = map(self.ids.__getitem__, self.offered.tolist())
        return dict(zip(ids, self.revenue[self.offered].tolist(), strict=True))

    def copy(self) -> Self:
        other = copy.copy(self)
        for name, value in vars(self).items():
            if isinstance(value, np.ndarray | list | dict):
                setattr(other, name, value.copy())
        return other

    def find(self, item: Any) -> int | None:
        """Return an item's slot, or None. The id 101 and the text "101" are the same item."""
        try:
            slot = self.slots.get(item)
        except TypeError:
            return None
        if slot is None and isinstance(item, str):
            number = item.removeprefix("-").isdecimal() and len(item) < 100
            return self.slots.get(int(item)) if number and str(int(item)) == item else None
        return self.slots.get(str(item)) if slot is None else slot

    def slot(self, item: Any) -> int:
        """Return the slot of an offered or removed item. Raise InputError for an unknown item."""
        slot = self.find(item)
        if slot is None:
            raise InputError(f"unknown item {shown(item)}")
        return slot

    def is_offered(self, slot: int) -> bool:
        return bool((self.offered == slot).any())

    def make_room(
        self, items: Sequence[Id] = (), segments: Sequence[str] = (), features: int = 0
    ) -> None:
        """Grow the arrays for new items, segments or features. New items are not yet offered."""
        traits = Traits(len(self.segments) + len(segments), features or self.features)
        count = len(self.ids) + len(items)
        limits.check_features(count, traits.features)
        self._check_segments(len(self.offered) + len(items), traits.segments)

        sums, clock = self.setting.zero_sums(traits, self.lines, count)
        is_longer = sums.shape[1:] == self.sums.shape[1:]
        self.sums = _with_rows(self.sums, len(sums)) if is_longer else filled(sums, self.sums)
        self.clock = filled(clock + self.clock[0], self.clock)
        self.memories = filled(np.zeros((len(sums), MEMORY)), self.memories)
        self.revenue = filled(np.zeros(count), self.revenue)
        self.guesses = filled(np.ones(count), self.guesses)
        self.item_memory = filled(np.zeros((count, self.item_memory.shape[1])), self.item_memory)
        self.slots |= {item: slot for slot, item in enumerate(items, len(self.ids))}
        self.segments |= {name: k for k, name in enumerate(segments, len(self.segments))}
        self.ids += items
        self.features = traits.features

    def _check_segments(self, items: int, segments: int) -> None:
        """Raise InputError if there are too many segments for this number of items.

        Leave removed items out of `items`: they accumulate forever, and would exceed any limit.
        """
        limits.check_segments(items, segments)
        if self.setting.options.adapt and segments:
            limits.check_adapt(items, segments)

    def reassign_segment_row(self, old: str, new: str) -> None:
        """Delete segment `old`'s counts, and reuse its row of the sums for segment `new`.

        The totals over all users do not change.
        """
        row = 1 + self.segments[old]
        self.sums[row], self.memories[row] = 0, 0
        self.segments = {new if name == old else name: k for name, k in self.segments.items()}

    def keep_segments(self, names: Sequence[str]) -> None:
        """Drop the counts of every segment not in `names`. The totals over all users stay."""
        rows = np.array([0, *(1 + self.segments[name] for name in names)])
        self.sums, self.memories = self.sums[rows], self.memories[rows]
        self.clock = self.clock[[0, *(1 + rows)]]
        self.segments = {name: k for k, name in enumerate(names)}

    def check_offered(self, count: int) -> None:
        """Raise InputError if `count` items on offer would exceed a size limit."""
        if count > limits.MAX_ITEMS:
            raise InputError(f"a recommender holds at most {limits.MAX_ITEMS:,} items")
        check_max_length(self.max_length, count)
        self._check_segments(count, len(self.segments))
        if self.setting.options.adapt:
            limits.check_adapt(count, 0)
        if self.setting.options.patience == "place":
            limits.check_places(count, self.max_length)

    def enter(self, items: Sequence[Id], revenue: Sequence[float], offered: Sequence[bool]) -> None:
        """Add the initial items to an empty state."""
        if len(set(map(str, items))) < len(items):
            twice = Counter(map(str, items)).most_common(1)[0][0]
            raise InputError(f"the item {shown(twice)} is listed twice")
        self.check_offered(sum(offered))
        self.make_room(items)
        self.revenue[:], self.offered = revenue, np.flatnonzero(offered)

    def offer(self, item: Id, revenue: float) -> int:
        """Offer a new item, or a removed one again. Return its slot."""
        slot = self.find(item)
        if slot is not None and self.is_offered(slot):
            raise InputError(f"the item {item!r} is already on offer")
        self.check_offered(len(self.offered) + 1)
        if slot is None:
            slot = len(self.ids)
            self.make_room([item])
        self.rename(slot, item)
        self.revenue[slot], self.guesses[slot] = revenue, 1.0
        self.offered = np.append(self.offered, slot)
        return slot

    def rename(self, slot: int, item: Id) -> None:
        """Change a slot's id, as when a log's item "101" is later added as the integer 101."""
        del self.slots[self.ids[slot]]
        self.ids[slot], self.slots[item] = item, slot

    def remove(self, item: Any) -> int:
        """Stop offering an item. Return its slot."""
        slot = self.slot(item)
        if not self.is_offered(slot):
            raise InputError(f"the item {item!r} is already removed")
        self.offered = self.offered[self.offered != slot]
        return slot

    def in_order(self) -> Positions:
        """Return all slots: first those on offer, then those of removed items."""
        return np.append(self.offered, np.setdiff1d(np.arange(len(self.ids)), self.offered))

    def lines_of(self, slots: Positions) -> Positions:
        """Return the indices, within a row of the sums, of the counts for the items in `slots`.

        The result starts with the indices of the counts that belong to no item, such as those of q.
        """
        first, each = self.lines.of_u(0), self.lines.of_u(1) - self.lines.of_u(0)
        return np.append(np.arange(first), first + each * slots[:, None] + np.arange(each))

    def weight(self, users: float) -> float:
        """Return the factor by which decay shrinks a count while `users` further users visit."""
        return float(kept(np.float64(users), self.half_life))

    def current(self) -> Floats:
        """Return a copy of the sums, with the decay of every row brought up to date."""
        weights = [self.weight(self.clock[0] - faded) for faded in self.clock[1:]]
        return self.sums * np.array(weights)[:, None, None]

    def observed(self) -> Floats:
        """Return a copy of the current sums. With `adapt`, return only the undecayed raw counts."""
        if self.setting.options.adapt:
            return self.sums[:, :, :COLUMN_COUNT].copy()
        return self.current()

    def pass_time(self, users: int) -> None:
        """Add `users` to the number of visits, and decay the sums by that many rounds.

        Call this before adding the views of those users.
        """
        self.sums = self.current() * self.weight(users)
        self.clock[:] = self.clock[0] + users


def _with_rows(sums: Floats, rows: int) -> Floats:
    """Pad `sums` with zeros to `rows` rows. Spare rows are allocated, so most calls do not copy."""
    buffer = sums.base
    if buffer is None or buffer.shape[1:] != sums.shape[1:] or len(buffer) < rows:
        buffer = filled(np.zeros((2 * rows - 1, *sums.shape[1:])), sums)
    return buffer[:rows]


def filled(larger: Any, values: Any) -> Any:
    """Copy `values` into `larger`, starting at index 0 on every axis, and return `larger`."""
    larger[tuple(map(slice, values.shape))] = values
    return larger
