"""All that a policy may know, and what it keeps between rounds."""

from typing import NamedTuple

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.stream import Stream
from sbors.core.counts.table import Q_COLUMN, Seen
from sbors.util.arrays import Floats

MEMORY = 64


class State(NamedTuple):
    """What the platform knows before a round. All counts start at 1.

    Attributes:
        selects: c_i, how often each item was selected. Do not write to it.
        skips: f_i, how often it was seen and not selected.
        stays: n_e, the skips after which the user stayed.
        leaves: n_a, the skips after which the user abandoned.
        t: The round, from 1.
        revenue: r_i. With `c` and `max_length`, it is what the platform knows from the start.
            Without a cap, `max_length` is the number of items.
        memory: 64 numbers, 0 at first, that are the policy's to keep between rounds.
        item_memory: A row of such numbers for each item, as many as the policy asked for.
    """

    selects: Floats
    skips: Floats
    stays: float
    leaves: float
    t: float
    revenue: Floats
    c: float
    max_length: int
    memory: Floats
    item_memory: Floats


class Platform(NamedTuple):
    """All that a policy works with in one run, besides the counts."""

    revenue: Floats
    c: float
    max_length: int
    parameters: Floats  # and then `adapts` of `algorithm.py`, as 0 or 1
    stream: Stream
    memories: Floats  # a row for each row of the counts
    item_memory: Floats
    guesses: Floats  # the latest for each column of the counts, not clipped; 1 at first


@jitable
def state_of(platform: Platform, seen: Seen, t: int) -> State:
    """Put together what a policy sees in round t."""
    items, (selects, skips) = len(platform.revenue), seen.counts
    counts = selects[:items], skips[:items], selects[Q_COLUMN], skips[Q_COLUMN]
    known = platform.revenue, platform.c, platform.max_length
    return State(*counts, np.float64(t), *known, platform.memories[seen.row], platform.item_memory)
