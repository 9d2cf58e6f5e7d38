"""The state of a learner with `adapt`, and its *beliefs*: the estimates from the last review."""

import math
from typing import Any, NamedTuple

import numpy as np

from sbors.core.adapt.layout import COLUMN_COUNT, DEPTH_GROUPS, OFFERS
from sbors.core.counts.options import PATIENCES, Options
from sbors.util.arrays import Floats, Positions

HALF_LIVES = (math.inf, 30_000.0, 6000.0, 1200.0, 250.0)  # in users
OF_U, OF_Q = range(2)  # indices for the two kinds of probability, u and q, which adapt separately
LEARNT = -1  # the value of an option that is estimated from the data, not fixed by the caller

# The beliefs of `adapt`, in the order of a snapshot. A leading dimension of 2 means (u, q).
_FIELDS = [
    ("patience", float),  # whether p is common, per item or per position: COMMON, ITEM or PLACE
    ("leave", float),
    ("resume", float),
    ("line_scatter", float),  # intraclass correlation of q across items or positions
    ("segment_scatter", float, 2),  # intraclass correlation across segments; 0 pools them fully
    ("memory", float, 2),  # the index of the half-life in use
    ("last_review", float),  # the number of users counted at the last review
    ("best_leave", float),  # the maximum-likelihood `leave` in percent; the next search starts here
    ("best_resume", float),  # the maximum-likelihood `resume` in percent
    ("resume_if_staying", float),  # the maximum-likelihood `resume` in percent, if `leave` is 0
    ("behind", float, (2, len(HALF_LIVES))),  # each half-life's log loss in excess of the best
    ("seen", float, COLUMN_COUNT),  # the probability that an offered item was seen, by its depth
    ("level", float, (2, len(HALF_LIVES), 2)),  # Gamma (shape, rate) of the level, per half-life
    ("late", float, 2),  # the numbers of selections and abandonments reported after their review
]
_RECORD = np.dtype((np.record, np.dtype(_FIELDS, align=True)))

Beliefs = Any  # a NumPy record with `_FIELDS`; compiled code receives it as an array of length 1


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
    """Return the candidate half-lives, or infinity and the half-life that the caller fixed."""
    return np.array(HALF_LIVES if options.half_life is None else [math.inf, options.half_life])


def are_possible(beliefs: Beliefs, options: Options) -> bool:
    """Return whether loaded estimates are in range, since compiled code uses some as indices."""
    return (
        beliefs.patience in range(len(PATIENCES))
        and all(memory in range(len(half_lives_for(options))) for memory in beliefs.memory)
        and max(beliefs.leave, beliefs.resume, *beliefs.seen) <= 1
    )


class Adapting(NamedTuple):
    """The mutable state of a learner with `adapt`. `counts` is derived from the other fields."""

    sums: Floats  # the raw counts of offers and events; `layout.py` describes them
    clock: Positions  # `clock[0]` is the number of users counted so far.
    beliefs: Any  # the estimates from the last review, as a record array of length 1
    half_lives: Floats  # the half-life of each decayed copy of the sums
    patience: int  # the option's code if the caller fixed it, or LEARNT if it is estimated
    memory: int  # 1 if the caller fixed `half_life`, or LEARNT if it is estimated
    sharing: int  # the option's code if the caller fixed it, or LEARNT if it is estimated
    places_allowed: int  # 0 if the catalogue is too large to solve with a p for each position
    seen: Floats  # the probability that an offered item was seen, by depth; shared with `beliefs`
    counts: Floats  # (successes, failures), indexed by [row, line, u or q]; line 0 has the common q
