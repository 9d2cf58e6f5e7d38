"""The state of a learner with `adapt`, and its *beliefs*: the estimates from the last review."""

import math
from typing import Any, NamedTuple

import numpy as np

from sbors.core.adapt.layout import COLUMN_COUNT, DEPTH_GROUPS, OFFERS
from sbors.core.counts.options import PATIENCES, Options
from sbors.util.arrays import Floats, Positions

HALF_LIVES = (math.inf, 30_000.0, 6000.0, 1200.0, 250.0)  # the candidates for `half_life`, in users
OF_U, OF_Q = range(2)  # the indices of u and of q in arrays that hold a value for each
LEARNT = -1  # the value of an option that is estimated from the data, not fixed by the caller

# The estimates of `adapt`, in their saved order. A first axis of length 2 stands for u and q.
_FIELDS = [
    ("patience", float),  # whether p is common, per item or per position: COMMON, ITEM or PLACE
    ("leave", float),
    ("resume", float),
    ("line_scatter", float),  # the intraclass correlation of q across items or positions
    ("segment_scatter", float, 2),  # the intraclass correlations of u and q across segments
    ("memory", float, 2),  # for u and for q, the index of the chosen half-life among the candidates
    ("last_review", float),  # how many users had been counted when the last review ran
    ("best_leave", float),  # the maximum-likelihood `leave` in percent, even if not significant
    ("best_resume", float),  # the maximum-likelihood `resume` in percent
    ("resume_if_staying", float),  # the maximum-likelihood `resume` in percent, if `leave` is 0
    ("behind", float, (2, len(HALF_LIVES))),  # each half-life's log loss minus the lowest log loss
    ("seen", float, COLUMN_COUNT),  # the probability that an offered item was seen, by its depth
    ("level", float, (2, len(HALF_LIVES), 2)),  # the level's Gamma (shape, rate) for each half-life
    ("late", float, 2),  # [selections, abandonments] reported after their visit was reviewed
]
_RECORD = np.dtype((np.record, np.dtype(_FIELDS, align=True)))

Beliefs = Any  # the estimates of `adapt` as a NumPy record, or in compiled code an array of one


def as_record_array(numbers: Floats) -> Any:
    """Return a view of the flat array `numbers` as one record of the estimates of `adapt`."""
    return numbers.view(_RECORD)


def beliefs_in(numbers: Floats) -> Beliefs:
    return as_record_array(numbers)[0]


def first_beliefs() -> Floats:
    """Return the initial estimates of `adapt` as a flat array. They assume the paper's model."""
    numbers = np.zeros(_RECORD.itemsize // 8)
    beliefs_in(numbers).seen[OFFERS : OFFERS + DEPTH_GROUPS] = 1
    return numbers


def half_lives_for(options: Options) -> Floats:
    """Return the candidate half-lives of `adapt`, or [∞, half_life] if the caller fixed one."""
    return np.array(HALF_LIVES if options.half_life is None else [math.inf, options.half_life])


def are_possible(beliefs: Beliefs, options: Options) -> bool:
    """Return whether saved estimates of `adapt` are in range. Some are unchecked array indices."""
    return (
        beliefs.patience in range(len(PATIENCES))
        and all(memory in range(len(half_lives_for(options))) for memory in beliefs.memory)
        and max(beliefs.leave, beliefs.resume, *beliefs.seen) <= 1
    )


class Adapting(NamedTuple):
    """The mutable state of a learner with `adapt`. `counts` is derived from the other fields."""

    sums: Floats  # the raw counts of offers, selections and abandonments; see `layout.py`
    clock: Positions  # `clock[0]` is the number of users counted so far.
    beliefs: Any  # the estimates from the last review, as a record array of length 1
    half_lives: Floats  # the candidate half-lives; the sums have a decayed copy for each of them
    patience: int  # the index of the caller's `patience` in PATIENCES, or LEARNT if estimated
    memory: int  # 1 if the caller fixed `half_life`, or LEARNT if it is estimated
    sharing: int  # the index of the caller's `sharing` in SHARINGS, or LEARNT if estimated
    places_allowed: int  # 1 if the catalogue is small enough to solve with a p per position, else 0
    seen: Floats  # the probability that an offered item was seen, by depth; aliases `beliefs.seen`
    # Successes and failures, as [row of the sums, item or position, u or q, success or failure].
    # counts[:, 0, OF_Q] holds the total stays and abandonments over all items and positions.
    counts: Floats
