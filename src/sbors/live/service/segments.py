"""Which segments of a store have counts of their own.

Segment names may be free text, so there can be more segments than a state has rows for. Rows are
assigned only while the event log is applied, so all processes agree. A visit of a segment without
a row still enters the pooled counts.
"""

from collections import Counter
from collections.abc import Iterable

import numpy as np

from sbors.core.adapt import layout
from sbors.core.model.labels import Id
from sbors.live.learner.state import LiveState
from sbors.util import limits

_ESTABLISHED = 100  # A segment with this many views is never dropped to make room for a new one.
_NEWCOMERS = 10  # Room is reserved for this many segments that have fewer than 100 views.


def admit(state: LiveState, names: Iterable[str]) -> list[str]:
    """Give rows of counts to new segments, most frequent first. Return the segments that got one.

    If no row is free, a new segment takes over the row of a segment with few views.
    """
    new = [name for name, _ in Counter(names).most_common()]
    free = max(_most_segments(state, len(new)) - len(state.segments), 0)
    handed_over = list(zip(_evictable(state), new[free:], strict=False)) if new[free:] else []
    for old, name in handed_over:
        state.reassign_segment_row(old, name)
    state.make_room(segments=new[:free])
    return new[: free + len(handed_over)]


def offer_item(state: LiveState, item: Id, revenue: float) -> None:
    """Put an item on offer. If a size limit is reached, drop segments with few views first."""
    excess = len(state.segments) - _most_segments(state, 0, more_items=1)
    if dropped := set(_evictable(state)[:excess]) if excess > 0 else set():
        state.keep_segments([name for name in state.segments if name not in dropped])
    state.offer(item, revenue)


def _most_segments(state: LiveState, more_segments: int, more_items: int = 0) -> int:
    """Return how many segments the state may hold, given that removed items still take memory."""
    most = _room_beside(state, len(state.ids) + more_items)
    if len(state.segments) + more_segments > most:
        most = max(most, len(state.segments) - len(_evictable(state)) + _NEWCOMERS)
    return min(most, _room_beside(state, len(state.offered) + more_items))


def _room_beside(state: LiveState, items: int) -> int:
    """Return how many segments a state may hold if it has this many items."""
    items = max(items, 1)
    most = min(limits.MAX_SEGMENTS, limits.MAX_SEGMENT_TABLE // items)
    adapts = state.setting.options.adapt
    return max(0, min(most, limits.MAX_ADAPT_TABLE // items - 1)) if adapts else most


def _evictable(state: LiveState) -> list[str]:
    """Return the segments with under 100 views, in ascending order of views."""
    if state.setting.options.adapt:
        counts = state.sums[1:, 1 : layout.FIRST_ITEM, layout.OFFERS : layout.COLUMN_COUNT]
    else:
        counts = state.sums[1:, state.lines.is_of_u(np.arange(state.sums.shape[1])), :2]
    views, names = counts.sum(axis=(1, 2)), list(state.segments)
    return [names[k] for k in np.argsort(views, kind="stable") if views[k] < _ESTABLISHED]
