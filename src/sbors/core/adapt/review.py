"""Every 250 users or so, the learner asks again what kind of users it has.

Two ideas answer that.

1. **The paper's model has a head start.** A departure from it is believed only if it makes the
   visits e^HEAD_START times as likely. That is judged by how well it fits the counts. The
   half-lives are instead judged by how well they predicted the visits since the last review, up to
   a common level (`level.py`).
2. **Borrow from the others as far as they are alike.** Segments, and the q's of items or places,
   add the others' counts to their own by the rule of `counts/sharing.py`.
"""

from collections.abc import Sequence

import numpy as np

from sbors.compiled.jit import compiled_apart, jitable
from sbors.compiled.maths import log
from sbors.core.adapt import exits, reading
from sbors.core.adapt.level import explained, poisson_scale
from sbors.core.adapt.reading import borrow, is_personal, lines_of, read, rows_for_exits, scatter_of
from sbors.core.adapt.state import HALF_LIVES, LEARNT, OF_Q, OF_U, Adapting, Beliefs
from sbors.core.adapt.table import ABANDONS, COLUMN_COUNT, FIRST_ITEM, REVIEWED, SELECTS, SO_FAR
from sbors.core.counts.fading import kept, mean_kept
from sbors.core.counts.patience import COMMON, ITEM, PLACE
from sbors.core.counts.sharing import ALL, EVERYONE, NONE, PARTIAL
from sbors.util.arrays import Floats

HEAD_START = 3.0
# Forgetting also costs on the items that are not offered, which no prediction shows. So a longer
# half-life gets a larger head start. It was chosen by trial, on instances that no study plays.
_TOLERATED = 14.0
_MOST_BEHIND = 20.0  # So a half-life that has long been poor can come back soon.
_UNRELATED = 1e30  # a scatter at which nothing is borrowed


@jitable
def is_due(state: Adapting) -> bool:
    last = state.beliefs[0].last_review
    return state.clock[0] - last >= users_between_reviews(last, len(state.sums))


@jitable
def users_between_reviews(last: float, rows: int) -> float:
    """Reviews come often at first. Their work grows with the segments, so many make them rarer."""
    return min(50 + last / 5, 200 + 50 * rows)


def review(reference: Sequence[Adapting], renews: bool) -> None:
    """Work out the counts that follow from the beliefs. With `renews`, renew the beliefs first."""
    state = reference[0]
    beliefs, table = state.beliefs[0], np.zeros_like(state.counts)
    latest = _latest_counts(state)
    if renews:
        if state.memory == LEARNT:
            _judge_half_lives(state, latest, table)
        _remember(state)
    if state.memory == LEARNT:  # Late events can change the scores between two reviews.
        _choose_half_lives(beliefs)
    if renews:
        _fit_exits(state)
    for kind in OF_U, OF_Q:
        read(state.sums[:, :, REVIEWED + int(beliefs.memory[kind])], state.seen, kind, table)
    if renews:
        _find_patience(state, table)
        _find_sharing(state, table)
    borrow(table, beliefs)
    for k in range(table.size):
        state.counts.flat[k] = table.flat[k] + (0.0 if renews else latest.flat[k])


@jitable
def _latest_counts(state: Adapting) -> Floats:
    """The successes and failures since the last review."""
    latest, earlier = np.zeros_like(state.counts), np.zeros_like(state.counts)
    for kind in OF_U, OF_Q:
        read(state.sums[:, :, SO_FAR], state.seen, kind, latest)
        read(state.sums[:, :, REVIEWED], state.seen, kind, earlier)
    for k in range(latest.size):
        latest.flat[k] -= earlier.flat[k]
    return latest


@jitable
def _judge_half_lives(state: Adapting, latest: Floats, table: Floats) -> None:
    beliefs = state.beliefs[0]
    users, items = state.clock[0] - beliefs.last_review, state.sums[EVERYONE, FIRST_ITEM:, SO_FAR]
    events = items[:, SELECTS].sum(), items[:, ABANDONS].sum()
    for memory in range(len(HALF_LIVES)):
        for kind in OF_U, OF_Q:
            read(state.sums[:, :, REVIEWED + memory], state.seen, kind, table)
        borrow(table, beliefs)
        for kind in OF_U, OF_Q:
            loss, latest_events, expected = _surprise(table, latest, beliefs, kind)
            if memory == 0 and kind == OF_U:
                # With few views an item, forgetting would win merely by making the items alike.
                for row in _judged_rows(table, beliefs):
                    reading.shrink(table[row, FIRST_ITEM:, OF_U : OF_U + 1])
                shrunk = _surprise(table, latest, beliefs, kind)
                if shrunk[0] < loss:
                    loss, latest_events, expected = shrunk
            level = beliefs.level[kind, memory, :]
            prompt = 1 - beliefs.late[kind] / max(events[kind], 1)
            loss -= explained(level, latest_events, expected, users, prompt)
            beliefs.behind[kind, memory] += loss


@jitable
def _choose_half_lives(beliefs: Beliefs) -> None:
    """Take the longest half-life that is not too far behind the best."""
    for kind in OF_U, OF_Q:
        behind = beliefs.behind[kind, :]
        least = behind.min()
        for memory in range(len(HALF_LIVES) - 1, -1, -1):
            behind[memory] = min(behind[memory] - least, _MOST_BEHIND)
            if behind[memory] <= _TOLERATED:
                beliefs.memory[kind] = memory


@jitable
def _judged_rows(table: Floats, beliefs: Beliefs) -> range:
    return range(1, len(table)) if is_personal(beliefs) else range(1)


@compiled_apart
def _surprise(table: Floats, latest: Floats, beliefs: Beliefs, kind: int) -> tuple[float, ...]:
    """Predict the latest counts from a table. Return the log loss, the events, and those expected.

    An event is a select or an abandonment. The last two are scaled to vary as a Poisson count does.
    """
    first, last = lines_of(table, kind, int(beliefs.patience))
    loss = events = expected = all_views = 0.0
    side = 0 if kind == OF_U else 1  # where a pair has the events
    for row in _judged_rows(table, beliefs):
        for line in range(first, last):
            yes, no = latest[row, line, kind, side], latest[row, line, kind, 1 - side]
            if yes != 0 or no != 0:
                c = 1 + max(table[row, line, kind, side], 0)
                f = 1 + max(table[row, line, kind, 1 - side], 0)
                chance, views = c / (c + f), max(yes + no, 0)
                loss -= yes * log(chance) + no * log(f / (c + f))
                events, expected = events + max(yes, 0), expected + views * chance
                all_views += views
    scale = poisson_scale(events, expected, all_views)
    return loss, scale * events, scale * expected


@jitable
def _remember(state: Adapting) -> None:
    """Let each memory age, and add the latest visits, as if they had come evenly."""
    beliefs, sums = state.beliefs[0], state.sums
    users = state.clock[0] - beliefs.last_review
    beliefs.last_review = state.clock[0]
    for memory in range(len(state.half_lives) - 1, -1, -1):
        old, new = kept(users, state.half_lives[memory]), mean_kept(users, state.half_lives[memory])
        for row in range(len(sums)):
            for line in range(sums.shape[1]):
                own = sums[row, line]
                for k in range(COLUMN_COUNT):
                    fresh = own[SO_FAR, k] - own[REVIEWED, k]
                    total = old * own[REVIEWED + memory, k] + new * fresh
                    own[REVIEWED + memory, k] = total if total > 1e-30 else 0.0


@jitable
def _fit_exits(state: Adapting) -> None:
    beliefs, rows = state.beliefs[0], rows_for_exits(state.sums, state.beliefs[0])
    everyone = state.sums[EVERYONE, :, REVIEWED + int(beliefs.memory[OF_U])]
    for _ in range(5):  # `ending` and the two chances rest on each other.
        before, ending = (beliefs.leave, beliefs.resume), exits.ending_chances(everyone, state.seen)
        start = int(beliefs.best_leave), int(beliefs.best_resume)
        leave, resume, height = exits.best_exits(rows, *start, ending)
        beliefs.best_leave, beliefs.best_resume = leave, resume
        staying, papers = exits.best_resume(rows, 0, int(beliefs.resume_if_staying), ending)
        beliefs.resume_if_staying = staying
        if height - papers <= HEAD_START:
            leave, resume = 0, staying
        beliefs.leave, beliefs.resume = leave / exits.STEPS, resume / exits.STEPS
        exits.chances_seen(beliefs.leave, beliefs.resume, ending, state.seen)
        if before == (beliefs.leave, beliefs.resume):
            break


@jitable
def _find_patience(state: Adapting, table: Floats) -> None:
    beliefs, best = state.beliefs[0], HEAD_START if state.patience == LEARNT else -np.inf
    beliefs.patience, beliefs.line_scatter = COMMON, 0.0
    for patience in ITEM, PLACE:
        is_open = state.patience == LEARNT and (patience == ITEM or state.places_allowed > 0)
        if is_open or state.patience == patience:
            first, last = lines_of(table, OF_Q, patience)
            scatter, evidence = scatter_of(table[EVERYONE, first:last, OF_Q:])
            if evidence > best:
                best, beliefs.patience = evidence, patience
                beliefs.line_scatter = scatter if is_open else _UNRELATED


@jitable
def _find_sharing(state: Adapting, table: Floats) -> None:
    beliefs = state.beliefs[0]
    for kind in OF_U, OF_Q:
        first, last = lines_of(table, kind, int(beliefs.patience))
        scatter, evidence = scatter_of(table[1:, first:last, kind])
        if state.sharing == NONE:
            scatter = _UNRELATED
        elif state.sharing == ALL or (state.sharing != PARTIAL and evidence <= HEAD_START):
            scatter = 0.0
        beliefs.segment_scatter[kind] = scatter
