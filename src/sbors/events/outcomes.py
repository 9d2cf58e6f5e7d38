"""The outcome of a view, and the words that files use for outcomes and for yes and no.

An *outcome* is a sum of the flags below, so 0 is a skip and 3 is a click with an unsubscribe.
Tables of counts, in the simulator too, have the three columns SELECT, SKIP and ABANDON.
"""

import functools
import re

import numpy as np

from sbors.util.errors import InputError, shown
from sbors.util.names import clean, is_missing

SELECTED, ABANDONED, BOUNCED = 1, 2, 4
PERMANENT = 8  # An outcome with both the flags BOUNCED and PERMANENT is a hard bounce.
# One integer of outcome flags per item of an offer. A mail's bounce is flagged on its first item.
Outcomes = tuple[int, ...]

OUTCOMES = ("select", "skip", "abandon")
SELECT, SKIP, ABANDON = range(3)  # the indices of "select", "skip" and "abandon" in OUTCOMES

# A view's outcome, indexed by its flags SELECTED (1) and ABANDONED (2). With both, it is SELECT.
COLUMN_OF = (SKIP, SELECT, ABANDON, SELECT)

_YES, _NO = "1, true, yes, y, t", "0, false, no, n, f"
BOUGHT = "purchase, purchased, buy, bought, converted"
_WORDS = (
    f"{_YES}, {BOUGHT}, select, selected, click, clicked",
    f"{_NO}, skip, skipped, ignore, ignored, no click, not clicked, pass, passed",
    "abandon, abandoned, unsubscribe, unsubscribed, unsub, opt out, opted out, leave, left, quit, "
    "churn, churned",
)
_MEANINGS = {word: index for index, words in enumerate(_WORDS) for word in words.split(", ")}


def _is_bounce(outcome: int) -> bool:
    """Return whether a mail never arrived, given all the outcome flags of the mail.

    A selection proves that a mail arrived. An abandonment proves it too, unless the mail had a hard
    bounce, because mail vendors unsubscribe such an address themselves.
    """
    proofs = SELECTED if outcome & PERMANENT else SELECTED | ABANDONED
    return bool(outcome & BOUNCED and not outcome & proofs)


IS_BOUNCE = np.array([_is_bounce(outcome) for outcome in range(2 * PERMANENT)])


@functools.lru_cache(1000)
def _combined(outcomes: Outcomes) -> int:
    return functools.reduce(int.__or__, outcomes, 0)


def has_bounced(outcomes: Outcomes) -> bool:
    return _is_bounce(_combined(outcomes))


def has_unsubscribed(outcomes: Outcomes) -> bool:
    """Return whether an offer got an unsubscribe. For suppression, one on a bounced mail counts."""
    return bool(_combined(outcomes) & ABANDONED)


def is_abandoned(outcomes: Outcomes) -> bool:
    return has_unsubscribed(outcomes) and not has_bounced(outcomes)


def is_answered(outcomes: Outcomes | None) -> bool:
    """Return whether an offer got a selection or an abandonment."""
    return outcomes is not None and (bool(_combined(outcomes) & SELECTED) or is_abandoned(outcomes))


def _normalised(text: str) -> str:
    return re.sub(r"^([01])[.,]0+$", r"\1", re.sub(r"(?<=\w)[\s_-]+", " ", clean(text).casefold()))


def outcome_in(text: str) -> int | None:
    """Return SELECT, SKIP or ABANDON for a word such as `click`, or None for an unknown word."""
    return _MEANINGS.get(_normalised(text))


def yes_or_no(text: str) -> bool | None:
    """Return the truth value of a cell such as `yes` or `0`, or None if the cell has none."""
    word = _normalised(text)
    return word in _YES.split(", ") if word in f"{_YES}, {_NO}".split(", ") else None


def is_skip(text: str) -> bool:
    return outcome_in(text) == SKIP


def parse_outcome(text: str) -> int:
    """Return SELECT, SKIP or ABANDON for a word. Raise InputError if the word is unknown."""
    if (outcome := outcome_in(text)) is not None:
        return outcome
    if is_missing(_normalised(text)):
        raise InputError("outcome is missing")
    raise InputError(
        f"unknown outcome {shown(clean(text))}; allowed: select (or click, 1, true, yes), "
        "skip (or 0, false, no), abandon (or unsubscribe)"
    )
