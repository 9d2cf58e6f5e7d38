"""The counts of a learner with `adapt`, updated after each visit and rebuilt at each review."""

import functools
from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.bound import Bound, bind, call, step_signature
from sbors.compiled.fill import Pairs, fill_two
from sbors.compiled.jit import compile_step, jitable, part
from sbors.compiled.maths import Real, maximum
from sbors.compiled.padding import copy, padded
from sbors.core.adapt.layout import (
    COLUMN_COUNT,
    FIRST_ITEM,
    PLACE_LINES,
    SO_FAR,
    additions,
    count_offer,
)
from sbors.core.adapt.reading import is_personal
from sbors.core.adapt.review import is_due, review
from sbors.core.adapt.state import LEARNT, OF_Q, OF_U, Adapting, as_record_array, half_lives_for
from sbors.core.counts.basic import Counts, Seen, new_counts
from sbors.core.counts.options import ADAPT, PATIENCES, SHARINGS, Options
from sbors.core.counts.patience import COMMON_Q, PLACE
from sbors.core.counts.sharing import EVERYONE
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Visitor
from sbors.util.arrays import Floats, Positions


@jitable
def _starting_at_one(pair: Real) -> tuple[Real, Real]:
    """Return (successes, failures), each clipped at 0 and then raised by a pseudo-count of 1.

    Failures can be negative, because a selected item counts as a full success, but only as a
    fraction of a view: the probability that the user reached it.
    """
    return 1.0 + maximum(pair[0], 0.0), 1.0 + maximum(pair[1], 0.0)


@part
class Adaptive(NamedTuple):
    """The counts of a learner with `adapt`, which are updated after each visit.

    An offered item counts as a fraction of a view: the probability that the user reached it, as
    estimated at the last review.
    """

    state: Adapting
    review: Bound
    pairs: Floats  # (successes, failures) of each u and q, as [row of the sums, which u or q]
    by_item: Positions  # where `pairs` holds each item's u, each item's q, and the overall q
    by_place: Positions  # where `pairs` holds each item's u, each position's q, and the overall q
    counts: Counts  # buffer for the counts that the policy sees for the current user

    def seen_for(self, user: Visitor) -> Seen:
        beliefs, (selects, skips) = self.state.beliefs[0], self.counts
        row = self.row_of(user) if is_personal(beliefs) else EVERYONE
        columns = self.by_place if beliefs.patience == PLACE else self.by_item
        fill_two(selects, skips, _starting_at_one, (Pairs(self.pairs[row], columns),))
        return Seen(self.counts, row)

    def add(self, user: Visitor, visit: Visit) -> None:
        state, row = self.state, self.row_of(user)
        for is_segment in range(1 if row == EVERYONE else 2):
            count_offer(self, is_segment * row, visit)
        state.clock[0] += 1
        if is_due(state):
            call(self.review, (True,))

    def add_item(self, row: int, lines: Any, column: int, selected: bool, abandoned: bool) -> None:
        sums, counts = self.state.sums, self.state.counts
        skips = self.state.seen[column] - selected
        for target in lines:
            for line, at, amount in additions(target, column, 1.0, 1.0 * selected, 1.0 * abandoned):
                if amount:
                    sums[row, line, SO_FAR, at] += amount
        counts[row, lines[0], OF_U, 0] += selected
        counts[row, lines[0], OF_U, 1] += skips
        for line in lines[0], lines[1], np.int64(COMMON_Q):
            counts[row, line, OF_Q, 0] += skips
            if abandoned:
                counts[row, line, OF_Q, 0] -= 1
                counts[row, line, OF_Q, 1] += 1

    def row_of(self, user: Visitor) -> int:
        return user.segment + 1 if len(self.pairs) > 1 else EVERYONE

    def derive(self) -> None:
        """Recompute the counts that the policy sees from the sums. Run a review if one is due."""
        call(self.review, (is_due(self.state),))

    def copy_from(self, other: "Adaptive") -> None:
        copy(other.pairs, self.pairs)
        self.state.beliefs[0] = other.state.beliefs[0]


def line_width(options: Options) -> int:
    """Return how many numbers `adapt` stores for one item or position in a row of the sums.

    They are the raw counts, and one decayed copy of those counts per candidate half-life.
    """
    return COLUMN_COUNT * (1 + len(half_lives_for(options)))


def adaptive_of(
    sums: Floats,
    clock: Positions,
    belief_values: Floats,
    options: Options,
    items: Positions,
    by_place: bool,
) -> Adaptive:
    """Return the visit counter for `adapt`. It updates `sums`, and the policy sees only `items`."""
    rows, lines, _ = sums.shape
    patience = LEARNT if options.patience == ADAPT else PATIENCES.index(options.patience)
    sharing = LEARNT if options.sharing == ADAPT else SHARINGS.index(options.sharing)
    modes = patience, LEARNT if options.half_life is None else 1, sharing, int(by_place)
    beliefs = as_record_array(belief_values)
    if options.half_life is not None:
        beliefs[0].memory[:] = 1
    counts, sums = np.zeros((rows, lines, 2, 2)), sums.reshape(rows, lines, -1, COLUMN_COUNT)
    state = Adapting(sums, clock, beliefs, half_lives_for(options), *modes, beliefs[0].seen, counts)

    def columns(of_q: Positions) -> Positions:
        pairs = [2 * (FIRST_ITEM + items) + OF_U, 2 * of_q + OF_Q, np.array([2 * COMMON_Q + OF_Q])]
        return padded(np.concatenate(pairs), dtype=np.uint64)

    places = 1 + np.minimum(np.arange(len(items)), PLACE_LINES - 1)
    step = _step(step_signature(state, True))
    return Adaptive(
        state,
        bind(step, state),
        counts.reshape(rows, -1, 2),
        columns(FIRST_ITEM + items),
        columns(places),
        new_counts(2 * len(items)),
    )


@functools.cache
def _step(signature: Any) -> Any:
    return compile_step(review, signature, allocates=True)
