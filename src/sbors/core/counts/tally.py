"""Counts that support `patience`, `half_life` and `sharing`. By default they are the paper's."""

import math
from typing import NamedTuple

import numpy as np

from sbors.compiled.fill import Pairs, fill_two
from sbors.compiled.jit import part
from sbors.compiled.padding import copy, padded
from sbors.core.counts.basic import Counts, Seen, new_counts
from sbors.core.counts.fading import fade
from sbors.core.counts.options import SHARINGS, Options
from sbors.core.counts.patience import Lines, count_trials
from sbors.core.counts.sharing import ALL, EVERYONE, PARTIAL, alone, estimate_scatter, with_others
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Visitor
from sbors.util.arrays import Floats, Positions

REFIT_EVERY = 200  # the minimum number of users between two estimates of how much segments differ


@part
class Tally(NamedTuple):
    """The successes and failures of all users, and of each segment unless `sharing` is "all"."""

    sums: Floats  # counts as [all users (0) or segment + 1, which u or q, success or failure]
    clock: Positions  # clock[0] counts users; clock[1 + k] is clock[0] when sums[k] last decayed
    scatter: Floats  # the intraclass correlations of u and of q across segments
    lines: Lines
    half_life: float
    sharing: int
    columns: Positions  # for each u and q that the policy sees, its index on axis 1 of `sums`
    is_of_u: Floats  # for each probability that the policy sees, 1 if it is a u and 0 if it is a q
    counts: Counts  # buffer for the counts that the policy sees for the current user

    def seen_for(self, user: Visitor) -> Seen:
        row, (selects, skips) = self.row_of(user), self.counts
        own = Pairs(self.sums[row], self.columns)
        everyone = Pairs(self.sums[EVERYONE], self.columns)
        if self.sharing == PARTIAL and row != EVERYONE:
            scatter = self.is_of_u, self.scatter[0], self.scatter[1]
            fill_two(selects, skips, with_others, (own, everyone, *scatter))
        else:
            fill_two(selects, skips, alone, (own,))
        return Seen(self.counts, row)

    def add(self, user: Visitor, visit: Visit) -> None:
        self.clock[0] += 1
        count_trials(self, self.row_of(user), visit)
        if self.sharing == PARTIAL and self.clock[0] % max(REFIT_EVERY, len(self.sums)) == 0:
            self.derive()

    def add_trial(self, row: int, line: int, failed: bool) -> None:
        self.sums[EVERYONE, line, int(failed)] += 1
        if row != EVERYONE:
            self.sums[row, line, int(failed)] += 1

    def row_of(self, user: Visitor) -> int:
        """Return the row of the sums for the user's segment, with its decay brought up to date."""
        row = EVERYONE if self.sharing == ALL else user.segment + 1
        if self.half_life < math.inf:
            self.apply_decay(EVERYONE)
            self.apply_decay(row)
        return row

    def apply_decay(self, row: int) -> None:
        fade(self.sums[row], self.clock[0] - self.clock[1 + row], self.half_life)
        self.clock[1 + row] = self.clock[0]

    def derive(self) -> None:
        """Apply any pending decay to all counts, and re-estimate how much the segments differ."""
        for row in range(len(self.sums)):
            self.apply_decay(row)
        for kind in range(2):
            self.scatter[kind] = estimate_scatter(self.sums, self.lines, kind == 0)

    def copy_from(self, other: "Tally") -> None:
        copy(other.sums, self.sums)
        copy(other.clock, self.clock)
        copy(other.scatter, self.scatter)


def tally_of(
    sums: Floats,
    clock: Positions,
    options: Options,
    lines: Lines,
    columns: Positions,
    scatter: Floats,
) -> Tally:
    """Return a `Tally` that updates `sums` in place."""
    rules = options.half_life or math.inf, SHARINGS.index(options.sharing)
    about = padded(columns, dtype=np.uint64), padded(lines.is_of_u(columns))
    return Tally(sums, clock, scatter, lines, *rules, *about, new_counts(len(columns) - 1))
