"""The review: about every 250 users, a learner with `adapt` re-estimates how its users behave.

1. **The prior favours the paper's model.** A departure is accepted only if its log Bayes factor or
   log-likelihood ratio on the counts exceeds LOG_PRIOR_ODDS. Half-lives are instead scored by how
   well they predicted the visits since the last review, up to a common factor (`level.py`).
2. **Similar estimates are partially pooled.** Each segment borrows counts from the other segments,
   and the q of each item or position borrows from the other q's. `counts/sharing.py` has the rule.
"""

from collections.abc import Sequence

import numpy as np

from sbors.compiled.jit import jitable, not_inlined
from sbors.compiled.maths import log
from sbors.core.adapt import exits, reading
from sbors.core.adapt.layout import ABANDONS, COLUMN_COUNT, FIRST_ITEM, REVIEWED, SELECTS, SO_FAR
from sbors.core.adapt.level import explained, poisson_scale
from sbors.core.adapt.reading import borrow, is_personal, lines_of, read, rows_for_exits, scatter_of
from sbors.core.adapt.state import HALF_LIVES, LEARNT, OF_Q, OF_U, Adapting, Beliefs
from sbors.core.counts.fading import kept, mean_kept
from sbors.core.counts.patience import COMMON, ITEM, PLACE
from sbors.core.counts.sharing import ALL, EVERYONE, NONE, PARTIAL
from sbors.util.arrays import Floats

LOG_PRIOR_ODDS = 3.0
# `adapt` takes the longest half-life whose log loss is within this margin of the lowest log loss.
# Long half-lives are favoured, since decay also forgets unoffered items, which log loss ignores.
_LOSS_MARGIN = 14.0  # a margin in log loss, tuned informally on instances that no study uses
# Cap a half-life's total log loss at this much above the best one's, so that it can soon catch up.
_MAX_EXCESS = 20.0
_NO_POOLING = 1e30  # a sentinel in place of the intraclass correlation ρ; it turns pooling off


@jitable
def is_due(state: Adapting) -> bool:
    last = state.beliefs[0].last_review
    return state.clock[0] - last >= users_between_reviews(last, len(state.sums))


@jitable
def users_between_reviews(last: float, rows: int) -> float:
    """Return the number of users until the next review: few at first, more with many segments."""
    return min(50 + last / 5, 200 + 50 * rows)


def review(reference: Sequence[Adapting], refit: bool) -> None:
    """Recompute the policy's counts from the sums. With `refit`, first re-estimate the options.

    The estimates of `leave` and `resume` are also updated only with `refit`.
    """
    state = reference[0]
    beliefs, table = state.beliefs[0], np.zeros_like(state.counts)
    latest = _latest_counts(state)
    if refit:
        if state.memory == LEARNT:
            _score_half_lives(state, latest, table)
        _update_decayed_sums(state)
    # Choose the half-lives even between reviews, since late reports of events alter their losses.
    if state.memory == LEARNT:
        _choose_half_lives(beliefs)
    if refit:
        _fit_exits(state)
    for kind in OF_U, OF_Q:
        read(state.sums[:, :, REVIEWED + int(beliefs.memory[kind])], state.seen, kind, table)
    if refit:
        _find_patience(state, table)
        _find_sharing(state, table)
    borrow(table, beliefs)
    for k in range(table.size):
        state.counts.flat[k] = table.flat[k] + (0.0 if refit else latest.flat[k])


@jitable
def _latest_counts(state: Adapting) -> Floats:
    """Return the successes and failures observed since the last review."""
    latest, earlier = np.zeros_like(state.counts), np.zeros_like(state.counts)
    for kind in OF_U, OF_Q:
        read(state.sums[:, :, SO_FAR], state.seen, kind, latest)
        read(state.sums[:, :, REVIEWED], state.seen, kind, earlier)
    for k in range(latest.size):
        latest.flat[k] -= earlier.flat[k]
    return latest


@jitable
def _score_half_lives(state: Adapting, latest: Floats, table: Floats) -> None:
    """Score each candidate half-life on the visits since the last review, by log loss.

    Each loss is added to the half-life's running total.
    """
    beliefs = state.beliefs[0]
    users, items = state.clock[0] - beliefs.last_review, state.sums[EVERYONE, FIRST_ITEM:, SO_FAR]
    events = items[:, SELECTS].sum(), items[:, ABANDONS].sum()
    for memory in range(len(HALF_LIVES)):
        for kind in OF_U, OF_Q:
            read(state.sums[:, :, REVIEWED + memory], state.seen, kind, table)
        borrow(table, beliefs)
        for kind in OF_U, OF_Q:
            loss, latest_events, expected = _log_loss(table, latest, beliefs, kind)
            if memory == 0 and kind == OF_U:
                # With few views per item, decay can lower the log loss merely by shrinking rates.
                # For fairness, score "no decay" with and without shrinkage, and take the better.
                for row in _scored_rows(table, beliefs):
                    reading.shrink(table[row, FIRST_ITEM:, OF_U : OF_U + 1])
                shrunk = _log_loss(table, latest, beliefs, kind)
                if shrunk[0] < loss:
                    loss, latest_events, expected = shrunk
            level = beliefs.level[kind, memory, :]
            prompt = 1 - beliefs.late[kind] / max(events[kind], 1)
            loss -= explained(level, latest_events, expected, users, prompt)
            beliefs.behind[kind, memory] += loss


@jitable
def _choose_half_lives(beliefs: Beliefs) -> None:
    """Choose, for u and for q, the longest half-life whose log loss is close to the lowest."""
    for kind in OF_U, OF_Q:
        behind = beliefs.behind[kind, :]
        least = behind.min()
        for memory in range(len(HALF_LIVES) - 1, -1, -1):
            behind[memory] = min(behind[memory] - least, _MAX_EXCESS)
            if behind[memory] <= _LOSS_MARGIN:
                beliefs.memory[kind] = memory


@jitable
def _scored_rows(table: Floats, beliefs: Beliefs) -> range:
    return range(1, len(table)) if is_personal(beliefs) else range(1)


@not_inlined
def _log_loss(table: Floats, latest: Floats, beliefs: Beliefs, kind: int) -> tuple[float, ...]:
    """Score the rates estimated from the older counts `table` on the newer counts `latest`.

    Return (log loss, observed events, expected events).
    An event is a selection when predicting u, and an abandonment when predicting q. The observed
    and expected numbers of events are rescaled, so that they can be treated as Poisson counts.
    """
    first, last = lines_of(table, kind, int(beliefs.patience))
    loss = events = expected = all_views = 0.0
    side = 0 if kind == OF_U else 1  # A selection is a success of u, an abandonment a failure of q.
    for row in _scored_rows(table, beliefs):
        for line in range(first, last):
            yes, no = latest[row, line, kind, side], latest[row, line, kind, 1 - side]
            if yes != 0 or no != 0:
                c = 1 + max(table[row, line, kind, side], 0)
                f = 1 + max(table[row, line, kind, 1 - side], 0)
                rate, views = c / (c + f), max(yes + no, 0)
                loss -= yes * log(rate) + no * log(f / (c + f))
                events, expected = events + max(yes, 0), expected + views * rate
                all_views += views
    scale = poisson_scale(events, expected, all_views)
    return loss, scale * events, scale * expected


@jitable
def _update_decayed_sums(state: Adapting) -> None:
    """Update the copy of the sums that is kept for each half-life: decay it, and add new visits.

    The visits since the last review are weighted as if they had arrived evenly over that time.
    """
    beliefs, sums = state.beliefs[0], state.sums
    users = state.clock[0] - beliefs.last_review
    beliefs.last_review = state.clock[0]
    for memory in range(len(state.half_lives) - 1, -1, -1):
        old, new = kept(users, state.half_lives[memory]), mean_kept(users, state.half_lives[memory])
        for row in range(len(sums)):
            for line in range(sums.shape[1]):
                copies = sums[row, line]
                for k in range(COLUMN_COUNT):
                    fresh = copies[SO_FAR, k] - copies[REVIEWED, k]
                    total = old * copies[REVIEWED + memory, k] + new * fresh
                    copies[REVIEWED + memory, k] = total if total > 1e-30 else 0.0


@jitable
def _fit_exits(state: Adapting) -> None:
    beliefs, rows = state.beliefs[0], rows_for_exits(state.sums, state.beliefs[0])
    everyone = state.sums[EVERYONE, :, REVIEWED + int(beliefs.memory[OF_U])]
    # Iterate, since the estimated exits and the click and abandonment rates depend on each other.
    for _ in range(5):
        before, ending = (beliefs.leave, beliefs.resume), exits.ending_rates(everyone, state.seen)
        start = int(beliefs.best_leave), int(beliefs.best_resume)
        leave, resume, best_fit = exits.best_exits(rows, *start, ending)
        beliefs.best_leave, beliefs.best_resume = leave, resume
        staying, null_fit = exits.best_resume(rows, 0, int(beliefs.resume_if_staying), ending)
        beliefs.resume_if_staying = staying
        if best_fit - null_fit <= LOG_PRIOR_ODDS:
            leave, resume = 0, staying
        beliefs.leave, beliefs.resume = leave / exits.STEPS, resume / exits.STEPS
        exits.fill_seen_probabilities(beliefs.leave, beliefs.resume, ending, state.seen)
        if before == (beliefs.leave, beliefs.resume):
            break


@jitable
def _find_patience(state: Adapting, table: Floats) -> None:
    beliefs, best = state.beliefs[0], LOG_PRIOR_ODDS if state.patience == LEARNT else -np.inf
    beliefs.patience, beliefs.line_scatter = COMMON, 0.0
    for patience in ITEM, PLACE:
        is_open = state.patience == LEARNT and (patience == ITEM or state.places_allowed > 0)
        if is_open or state.patience == patience:
            first, last = lines_of(table, OF_Q, patience)
            scatter, evidence = scatter_of(table[EVERYONE, first:last, OF_Q:])
            if evidence > best:
                best, beliefs.patience = evidence, patience
                beliefs.line_scatter = scatter if is_open else _NO_POOLING


@jitable
def _find_sharing(state: Adapting, table: Floats) -> None:
    beliefs = state.beliefs[0]
    for kind in OF_U, OF_Q:
        first, last = lines_of(table, kind, int(beliefs.patience))
        scatter, evidence = scatter_of(table[1:, first:last, kind])
        if state.sharing == NONE:
            scatter = _NO_POOLING
        elif state.sharing == ALL or (state.sharing != PARTIAL and evidence <= LOG_PRIOR_ODDS):
            scatter = 0.0
        beliefs.segment_scatter[kind] = scatter
