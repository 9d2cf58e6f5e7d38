"""Counting the offers that are due: adding them to the event log and to their groups' sums.

Whichever process comes first counts for all. One commit adds the page and marks its offers, so each
event counts once even if a process is killed. The commit fails if another page was added first.
"""

import contextlib
import time

import numpy as np

from sbors.live.rules import Rules
from sbors.live.trials.sums import additions_to_groups
from sbors.store import event_log
from sbors.store.database import Conflict, Database
from sbors.store.due import due_offers

# One commit counts at most 500 due offers while a user is waiting, and at most 2,500 otherwise.
_OFFERS_PER_REQUEST, _OFFERS_PER_PAGE = 500, 2500
_VIEWS_PER_PAGE = 20_000  # the most views in a page of the event log, so replicas apply it quickly
_VIEWS_PER_CORRECTION = 40  # Applying a late event takes about as long as applying 40 views.
_LONGEST_PAUSE = 30.0  # the most seconds for which a process can ask others not to count offers


def count_page(database: Database, rules: Rules, now: float, *, for_request: bool = False) -> bool:
    """Count as many due offers as fit in one commit. Return whether to call again at once.

    With `for_request`, a user is waiting. Then nothing is counted if another process is counting,
    or has asked for a pause.
    """
    last = event_log.last_page(database)
    if for_request and now < (last.paused_until or 0):
        return False
    limit = _OFFERS_PER_REQUEST if for_request else _OFFERS_PER_PAGE
    if not len(due := due_offers(database, now, limit)):
        return False
    changes, change_of = due.changes
    work = np.array([max(len(new), _VIEWS_PER_CORRECTION * bool(old)) for old, new in changes])
    offers = due[: max(1, np.count_nonzero(work[change_of].cumsum() <= _VIEWS_PER_PAGE))]
    statements = [*offers.mark_as_counted(last), *additions_to_groups(database, rules, offers)]
    try:
        database.commit(statements, wait=not for_request)
    except Conflict:
        return not for_request
    return len(offers) < len(due) or len(due) == limit


def pause_counting(database: Database, seconds: float) -> None:
    """Stop requests from counting due offers for `seconds`, or until the event log next grows."""
    last, now = event_log.last_page(database), time.time()
    if (last.paused_until or 0) < now:
        with contextlib.suppress(Conflict):
            database.commit([event_log.append_empty(last, now + min(seconds, _LONGEST_PAUSE))])
