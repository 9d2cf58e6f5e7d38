"""What a policy can read in a round, and what it stores between rounds."""

from typing import NamedTuple

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.stream import Stream
from sbors.core.counts.basic import Q_COLUMN, Seen
from sbors.util.arrays import Floats

MEMORY = 64


class State(NamedTuple):
    """What the platform knows before a round. All counts start at 1.

    Attributes:
        selects: c_i, how often each item was selected. Do not write to it.
        skips: f_i, how often each item was seen and not selected.
        stays: n_e, the number of skips after which the user stayed.
        leaves: n_a, the number of skips after which the user abandoned.
        t: The round, counted from 1.
        revenue: r_i, each item's revenue. Like `c` and `max_length`, it is known from the start.
            If sequences have no length limit, `max_length` is the number of items.
        memory: 64 numbers, initially 0, in which the policy can store values between rounds.
        item_memory: Like `memory`, but one row per item, of the length that the policy declared.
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
    """The inputs and buffers of a policy during one run, apart from the counts."""

    revenue: Floats
    c: float
    max_length: int
    parameters: Floats  # the policy's parameters, then 1 if `adapt` is on and u has no decay, or 0
    stream: Stream
    memories: Floats  # storage between rounds; row 0 serves all users, and row s + 1 segment s
    item_memory: Floats
    guesses: Floats  # the policy's latest guesses of each u and q, not yet clipped to [0, 1]


@jitable
def state_of(platform: Platform, seen: Seen, t: int) -> State:
    """Return the `State` that a policy sees in round t."""
    items, (selects, skips) = len(platform.revenue), seen.counts
    counts = selects[:items], skips[:items], selects[Q_COLUMN], skips[Q_COLUMN]
    known = platform.revenue, platform.c, platform.max_length
    return State(*counts, np.float64(t), *known, platform.memories[seen.row], platform.item_memory)
