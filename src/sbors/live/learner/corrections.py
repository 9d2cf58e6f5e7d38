"""Correcting an already counted visit when one of its events is reported late.

The old version of the visit is subtracted and the new version is added, both at the visit's current
decay weight. Call the learner's `derive` afterwards.
"""

from typing import Any

import numpy as np

from sbors.core.adapt import layout
from sbors.core.adapt import state as adapt
from sbors.core.learning.batch import cells_of
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Caller
from sbors.live.learner.state import LiveState
from sbors.util.arrays import Floats, Positions


def correct(state: LiveState, user: Caller, old: Visit, new: Visit, number: int) -> None:
    """Replace the visit `old` by `new` in the counts. `old` was the `number`-th visit counted."""
    removed, added = (cells_of(state.setting.options, state.lines, visit) for visit in (old, new))
    cells, positions = np.unique(np.append(removed, added), return_inverse=True)
    amounts = np.bincount(positions, np.repeat([-1, 1], [len(removed), len(added)]))
    lines, columns = np.divmod(cells[amounts != 0], layout.COLUMN_COUNT)
    amounts, rows = amounts[amounts != 0], {0, 1 + user.segment}
    for row in rows:
        if state.setting.options.adapt:
            _change_memories(state, row, lines, columns, amounts, number, rescore=row == max(rows))
        else:
            weight = state.weight(max(state.clock[1 + row] - number, 0))
            _change_lines(state.sums[row], lines, columns, weight * amounts, user.features)


def _change_lines(
    sums: Floats, lines: Positions, columns: Positions, amounts: Floats, features: Floats
) -> None:
    """Add `amounts` to `sums[lines, columns]`, where column 0 counts successes and 1 failures.

    Each line belongs to one probability, such as an item's u. With a logistic algorithm, a line
    also holds the posterior means of its coefficients, which move by one gradient step.
    """
    rates = (sums[lines, 0] + 0.5) / (sums[lines, 0] + sums[lines, 1] + 1)
    sums[lines, columns] = np.maximum(sums[lines, columns] + amounts, 0)
    gradients = np.outer(amounts * (1 - columns - rates), features)
    np.add.at(sums[:, 2 : 2 + len(features)], lines, gradients)


def _change_memories(
    state: LiveState,
    row: int,
    lines: Positions,
    columns: Positions,
    amounts: Floats,
    number: int,
    *,
    rescore: bool,
) -> None:
    sums = state.sums[row].reshape(state.sums.shape[1], -1, layout.COLUMN_COUNT)
    beliefs = adapt.beliefs_in(state.beliefs)
    age, weights = beliefs.last_review - number, np.zeros(sums.shape[1])
    weights[layout.SO_FAR] = 1
    if age >= 0:  # The visit was counted before the last review, so decayed sums include it too.
        weights[layout.REVIEWED :] = 0.5 ** (age / adapt.half_lives_for(state.setting.options))
        is_new = rescore & (amounts > 0) & (lines >= layout.FIRST_ITEM)
        for kind, column in (adapt.OF_U, layout.SELECTS), (adapt.OF_Q, layout.ABANDONS):
            for line in lines[is_new & (columns == column)]:
                copies = sums[line] if kind == adapt.OF_U else sums[layout.FIRST_ITEM :].sum(axis=0)
                _rescore_half_lives(copies[layout.REVIEWED :], column, beliefs, kind)
    sums[lines, :, columns] = np.maximum(sums[lines, :, columns] + np.outer(amounts, weights), 0)


def _rescore_half_lives(memories: Any, column: int, beliefs: adapt.Beliefs, kind: int) -> None:
    """Correct each candidate half-life's log loss for a selection or abandonment reported late.

    While the event was missing, its rate seemed to fall, which favoured short half-lives. So each
    half-life is penalised by the event's log odds without decay minus those with that half-life.
    """
    others = np.maximum(memories @ beliefs.seen - memories[:, column], 0)
    odds = np.log((1 + memories[:, column]) / (1 + others))
    behind = beliefs.behind[kind, : len(memories)]
    behind += np.maximum(odds[0] - odds, 0)
    behind -= behind.min()
    beliefs.late[kind] += 1
