"""Assigning users to the groups of a trial.

Groups are stored by number. The hold-out is 1, and the send frequencies are 0, 2, 3 and so on.
"""

import bisect
import itertools

from sbors.live.rules import Rules

HOLDOUT = 1

_DRAWS = 16**12  # The last twelve hex digits of a hash serve as a uniform random number.


def group_of(rules: Rules, hashed: str) -> int:
    """Return the group for a user's hash, or for the id of an offer without a user.

    The hold-out always has the same users. Each trial randomises the other users afresh.
    """
    draw = int(hashed[-12:], 16)
    if draw < rules.holdout * _DRAWS:
        return HOLDOUT
    if len(rules.rests) == 1:
        return 0
    uniform = draw * (int(str(rules.trial), 16) | 1) % _DRAWS / _DRAWS
    frequency = bisect.bisect(list(itertools.accumulate(rules.shares[:-1])), uniform)
    return frequency + (frequency >= HOLDOUT)


def rest_of(rules: Rules, group: int) -> float:
    return rules.rests[group - (group > HOLDOUT)]


def name_of_group(group: int) -> str:
    return "holdout" if group == HOLDOUT else "learner"
