"""What a learner with `adapt` works in, and what it believes about its users."""

import math
from typing import Any, NamedTuple

import numpy as np

from sbors.core.adapt.table import COLUMN_COUNT, DEPTH_GROUPS, OFFERS
from sbors.core.counts.options import PATIENCES, Options
from sbors.util.arrays import Floats, Positions

HALF_LIVES = (math.inf, 30_000.0, 6000.0, 1200.0, 250.0)  # in users
OF_U, OF_Q = range(2)  # the two kinds of chance. Each has its own half-life and its own scatter.
LEARNT = -1  # as an option's value

# A saved state holds these numbers in this order. A field of two has one for each kind of chance.
_FIELDS = [
    ("patience", float),  # COMMON, ITEM or PLACE
    ("leave", float),
    ("resume", float),
    ("line_scatter", float),  # ρ of q among the items, or among the places
    ("segment_scatter", float, 2),  # ρ among the segments; 0 if they count as one
    ("memory", float, 2),  # the number of the half-life in use
    ("last_review", float),  # the users until then
    ("best_leave", float),  # in hundredths, like the next two; the next review starts from them
    ("best_resume", float),
    ("resume_if_staying", float),  # the best if `leave` is 0
    ("behind", float, (2, len(HALF_LIVES))),  # how much worse each half-life has lately predicted
    ("seen", float, COLUMN_COUNT),  # for each column of the sums, the chance of having been seen
    ("level", float, (2, len(HALF_LIVES), 2)),  # for each half-life; see `level.py`
    ("late", float, 2),  # the selects, and the abandonments, that came after their review
]
_RECORD = np.dtype((np.record, np.dtype(_FIELDS, align=True)))

Beliefs = Any  # a NumPy record of those fields. Compiled code gets it as an array of one.


def as_record_array(numbers: Floats) -> Any:
    """Return a view of a learner's numbers, whose only element is its beliefs."""
    return numbers.view(_RECORD)


def beliefs_in(numbers: Floats) -> Beliefs:
    return as_record_array(numbers)[0]


def first_beliefs() -> Floats:
    """Return the numbers of a new learner, which believes in the paper's users."""
    numbers = np.zeros(_RECORD.itemsize // 8)
    beliefs_in(numbers).seen[OFFERS : OFFERS + DEPTH_GROUPS] = 1
    return numbers


def half_lives_for(options: Options) -> Floats:
    """Return the half-lives of the memories. One that is given by hand is the last."""
    return np.array(HALF_LIVES if options.half_life is None else [math.inf, options.half_life])


def are_possible(beliefs: Beliefs, options: Options) -> bool:
    """Check stored beliefs, since compiled code takes some of them as indices."""
    return (
        beliefs.patience in range(len(PATIENCES))
        and all(memory in range(len(half_lives_for(options))) for memory in beliefs.memory)
        and max(beliefs.leave, beliefs.resume, *beliefs.seen) <= 1
    )


class Adapting(NamedTuple):
    """`counts` follows from the rest."""

    sums: Floats  # see `table.py`
    clock: Positions  # Its first number is the users so far.
    beliefs: Any  # an array of one record
    half_lives: Floats  # of the memories from REVIEWED on
    patience: int  # These three are LEARNT, or as they were given by hand.
    memory: int
    sharing: int
    places_allowed: int  # 0 for a catalogue that is too large to solve by place
    seen: Floats  # that field of the beliefs, as a plain array
    counts: Floats  # [row, line, kind] = (successes, failures). Line 0 has the common q.
