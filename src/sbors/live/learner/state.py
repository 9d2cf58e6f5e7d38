"""All that a live learner knows: its items, its segments, and the simulator's sums for them."""

import copy
import math
from collections import Counter
from collections.abc import Sequence
from typing import Any, Self

import numpy as np

from sbors.compiled.stream import Stream
from sbors.core.adapt.table import COLUMN_COUNT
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
    """An item keeps its *slot* for good, also when it is removed, since feedback may still come.

    A method that raises changes nothing.
    """

    def __init__(self, setting: Setting, c: float, max_length: int | None, stream: Stream) -> None:
        self.setting, self.c, self.max_length, self.stream = setting, c, max_length, stream
        self.lines = setting.lines(max_length)
        self.ids: list[Id] = []
        self.slots: dict[Id, int] = {}
        self.offered: Positions = np.zeros(0, np.int64)  # slots, in the order of their adding
        self.revenue, self.guesses = np.zeros(0), np.zeros(0)
        self.item_memory = np.zeros((0, setting.policy.item_memory))
        self.segments: dict[str, int] = {}  # Their names are text, and they are numbered from 0.
        self.features = 0  # until the first user shows how many there are
        self.sums, self.clock = setting.no_sums(Traits(), self.lines, 0)
        self.beliefs, self.memories = setting.first_beliefs(), np.zeros((1, MEMORY))
        self.recommended = 0
        # The half-life of `sums`. With `adapt` the sums never fade, and have faded copies.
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
        """Return an item's slot. The id 101 and the text "101" are the same item."""
        try:
            slot = self.slots.get(item)
        except TypeError:
            return None
        if slot is None and isinstance(item, str):
            number = item.removeprefix("-").isdecimal() and len(item) < 100
            return self.slots.get(int(item)) if number and str(int(item)) == item else None
        return self.slots.get(str(item)) if slot is None else slot

    def slot(self, item: Any) -> int:
        """Return the slot of an item that is offered or removed, and refuse any other."""
        slot = self.find(item)
        if slot is None:
            raise InputError(f"unknown item {shown(item)}")
        return slot

    def is_offered(self, slot: int) -> bool:
        return bool((self.offered == slot).any())

    def make_room(
        self, items: Sequence[Id] = (), segments: Sequence[str] = (), features: int = 0
    ) -> None:
        """Give slots to new items, without offering them, and rows to new segments."""
        traits = Traits(len(self.segments) + len(segments), features or self.features)
        count = len(self.ids) + len(items)
        limits.check_features(count, traits.features)
        self._check_segments(len(self.offered) + len(items), traits.segments)

        sums, clock = self.setting.no_sums(traits, self.lines, count)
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
        """Removed items do not count, or they would use up the limits for good."""
        limits.check_segments(items, segments)
        if self.setting.options.adapt and segments:
            limits.check_adapt(items, segments)

    def hand_over(self, old: str, new: str) -> None:
        """Empty a segment's row, and give it to a new one. Its views stay in everyone's row."""
        row = 1 + self.segments[old]
        self.sums[row], self.memories[row] = 0, 0
        self.segments = {new if name == old else name: k for name, k in self.segments.items()}

    def keep_segments(self, names: Sequence[str]) -> None:
        """Forget the own counts of all other segments. Their views stay in everyone's row."""
        rows = np.array([0, *(1 + self.segments[name] for name in names)])
        self.sums, self.memories = self.sums[rows], self.memories[rows]
        self.clock = self.clock[[0, *(1 + rows)]]
        self.segments = {name: k for k, name in enumerate(names)}

    def check_offered(self, count: int) -> None:
        """Refuse too many items on offer."""
        if count > limits.MAX_ITEMS:
            raise InputError(f"a recommender holds at most {limits.MAX_ITEMS:,} items")
        check_max_length(self.max_length, count)
        self._check_segments(count, len(self.segments))
        if self.setting.options.adapt:
            limits.check_adapt(count, 0)
        if self.setting.options.patience == "place":
            limits.check_places(count, self.max_length)

    def enter(self, items: Sequence[Id], revenue: Sequence[float], offered: Sequence[bool]) -> None:
        """Fill a new state with its items."""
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
        """A log knows as text what its owner may then add as an integer."""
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
        """Return all slots: those on offer, and then the removed ones."""
        return np.append(self.offered, np.setdiff1d(np.arange(len(self.ids)), self.offered))

    def lines_of(self, slots: Positions) -> Positions:
        """Return the lines that belong to no item, and then those of these slots."""
        first, each = self.lines.of_u(0), self.lines.of_u(1) - self.lines.of_u(0)
        return np.append(np.arange(first), first + each * slots[:, None] + np.arange(each))

    def weight(self, users: float) -> float:
        """Return what a view counts after this many more users."""
        return float(kept(np.float64(users), self.half_life))

    def current(self) -> Floats:
        """Return a copy of the sums, with every row faded up to now."""
        weights = [self.weight(self.clock[0] - faded) for faded in self.clock[1:]]
        return self.sums * np.array(weights)[:, None, None]

    def observed(self) -> Floats:
        """Return that part of the current sums to which visits are added."""
        if self.setting.options.adapt:
            return self.sums[:, :, :COLUMN_COUNT].copy()
        return self.current()

    def pass_time(self, users: int) -> None:
        """Let all rows age by users whose views the caller then adds."""
        self.sums = self.current() * self.weight(users)
        self.clock[:] = self.clock[0] + users


def _with_rows(sums: Floats, rows: int) -> Floats:
    """Add rows of zeros. The result is the start of a longer array, so most calls copy nothing."""
    longer = sums.base
    if longer is None or longer.shape[1:] != sums.shape[1:] or len(longer) < rows:
        longer = filled(np.zeros((2 * rows - 1, *sums.shape[1:])), sums)
    return longer[:rows]


def filled(larger: Any, values: Any) -> Any:
    """Write the values into the first corner of a larger array, and return that."""
    larger[tuple(map(slice, values.shape))] = values
    return larger
