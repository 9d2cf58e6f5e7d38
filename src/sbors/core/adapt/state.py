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

# The estimates of `adapt`, in the order that snapshots use. A first axis of length 2 is (u, q).
_FIELDS = [
    ("patience", float),  # whether p is common, per item or per position: COMMON, ITEM or PLACE
    ("leave", float),
    ("resume", float),
    ("line_scatter", float),  # the intraclass correlation of q across items or positions
    ("segment_scatter", float, 2),  # the intraclass correlations of u and q across segments
    ("memory", float, 2),  # for u and for q, the index of the chosen half-life among the candidates
    ("last_review", float),  # the number of users counted at the last review
    ("best_leave", float),  # the maximum-likelihood `leave` in percent, even if not significant
    ("best_resume", float),  # the maximum-likelihood `resume` in percent
    ("resume_if_staying", float),  # the maximum-likelihood `resume` in percent, if `leave` is 0
    ("behind", float, (2, len(HALF_LIVES))),  # each half-life's log loss minus the lowest log loss
    ("seen", float, COLUMN_COUNT),  # the probability that an offered item was seen, by its depth
    ("level", float, (2, len(HALF_LIVES), 2)),  # the level's Gamma (shape, rate) for each half-life
    ("late", float, 2),  # how many selections and abandonments came after a review of their visit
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
    """Return the half-lives that `adapt` tracks: all candidates, or infinity and a fixed option."""
    return np.array(HALF_LIVES if options.half_life is None else [math.inf, options.half_life])


def are_possible(beliefs: Beliefs, options: Options) -> bool:
    """Return whether loaded estimates are in range. Compiled code uses some of them as indices."""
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
    patience: int  # an index into PATIENCES if the caller fixed this option, or else LEARNT
    memory: int  # 1 if the caller fixed `half_life`, or LEARNT if it is estimated
    sharing: int  # an index into SHARINGS if the caller fixed this option, or else LEARNT
    places_allowed: int  # 0 if the catalogue is too large to solve with a p for each position
    seen: Floats  # the probability that an offered item was seen, by depth; aliases `beliefs.seen`
    # The successes and failures behind each estimate, as [segment, item or position, u or q].
    # Index 0 of the second axis holds the counts of the q that all items and positions share.
    counts: Floats
