"""Which segments of a store have counts of their own.

Segments may come from users' text, so there can be more of them than a state has rows for. Only the
event log gives or takes a row, so that all processes agree. A visit of a segment without a row
still counts for everyone.
"""

from collections import Counter
from collections.abc import Iterable

import numpy as np

from sbors.core.adapt import table
from sbors.core.model.labels import Id
from sbors.live.learner.state import LiveState
from sbors.util import limits

_ESTABLISHED = 100  # the views from which a segment keeps its row for good
_NEWCOMERS = 10  # the rows for other segments, however many items were removed


def admit(state: LiveState, names: Iterable[str]) -> list[str]:
    """Give new segments free rows, or those of slight segments. Return the segments that got one.

    The most frequent come first.
    """
    new = [name for name, _ in Counter(names).most_common()]
    free = max(_most_segments(state, len(new)) - len(state.segments), 0)
    handed_over = list(zip(_slight(state), new[free:], strict=False)) if new[free:] else []
    for old, name in handed_over:
        state.hand_over(old, name)
    state.make_room(segments=new[:free])
    return new[: free + len(handed_over)]


def offer_item(state: LiveState, item: Id, revenue: float) -> None:
    """Offer an item. If the state is full, the item takes the room of slight segments."""
    excess = len(state.segments) - _most_segments(state, 0, more_items=1)
    if dropped := set(_slight(state)[:excess]) if excess > 0 else set():
        state.keep_segments([name for name in state.segments if name not in dropped])
    state.offer(item, revenue)


def _most_segments(state: LiveState, more_segments: int, more_items: int = 0) -> int:
    """Removed items still take memory in every row, so they leave less room for slight segments."""
    most = _room_beside(state, len(state.ids) + more_items)
    if len(state.segments) + more_segments > most:
        most = max(most, len(state.segments) - len(_slight(state)) + _NEWCOMERS)
    return min(most, _room_beside(state, len(state.offered) + more_items))


def _room_beside(state: LiveState, items: int) -> int:
    """Return how many segments the limits allow beside so many items."""
    items = max(items, 1)
    most = min(limits.MAX_SEGMENTS, limits.MAX_SEGMENT_TABLE // items)
    adapts = state.setting.options.adapt
    return max(0, min(most, limits.MAX_ADAPT_TABLE // items - 1)) if adapts else most


def _slight(state: LiveState) -> list[str]:
    """Return the segments that are not established, the least seen first."""
    if state.setting.options.adapt:
        counts = state.sums[1:, 1 : table.FIRST_ITEM, table.OFFERS : table.COLUMN_COUNT]
    else:
        counts = state.sums[1:, state.lines.is_of_u(np.arange(state.sums.shape[1])), :2]
    views, names = counts.sum(axis=(1, 2)), list(state.segments)
    return [names[k] for k in np.argsort(views, kind="stable") if views[k] < _ESTABLISHED]
