"""The counts with all three options. At their defaults a policy sees those of `table.py`."""

import math
from typing import NamedTuple

import numpy as np

from sbors.compiled.fill import Pairs, fill_two
from sbors.compiled.jit import part
from sbors.compiled.padding import copy, padded
from sbors.core.counts.fading import fade
from sbors.core.counts.options import SHARINGS, Options
from sbors.core.counts.patience import Lines, count_trials
from sbors.core.counts.sharing import ALL, EVERYONE, PARTIAL, alone, estimate_scatter, with_others
from sbors.core.counts.table import Counts, Seen, new_counts
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Visitor
from sbors.util.arrays import Floats, Positions

REFIT_EVERY = 200  # users, or as many as there are segments


@part
class Tally(NamedTuple):
    """What was observed of everyone, and of each segment unless they share all."""

    sums: Floats  # [row, line] = (successes, failures); see `sharing.py` and `patience.py`
    clock: Positions  # the users so far, and then for each row the time to which it has faded
    scatter: Floats  # ρ of the u's, and of q
    lines: Lines
    half_life: float
    sharing: int
    columns: Positions  # the line behind each column of `counts`
    is_of_u: Floats  # 1 for the columns of items, and 0 for those of q
    counts: Counts  # as the latest user's policy saw them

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
        """Return the user's row. A row fades only when it is needed, so that is done here."""
        row = EVERYONE if self.sharing == ALL else user.segment + 1
        if self.half_life < math.inf:
            self.catch_up(EVERYONE)
            self.catch_up(row)
        return row

    def catch_up(self, row: int) -> None:
        fade(self.sums[row], self.clock[0] - self.clock[1 + row], self.half_life)
        self.clock[1 + row] = self.clock[0]

    def derive(self) -> None:
        """Work out anew what follows from the sums."""
        for row in range(len(self.sums)):
            self.catch_up(row)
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
    """Go on counting in these sums."""
    rules = options.half_life or math.inf, SHARINGS.index(options.sharing)
    about = padded(columns, dtype=np.uint64), padded(lines.is_of_u(columns))
    return Tally(sums, clock, scatter, lines, *rules, *about, new_counts(len(columns) - 1))
