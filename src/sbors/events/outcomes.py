"""How a view can end, and the words for that and for yes and no."""

import re

from sbors.util.errors import InputError, shown
from sbors.util.names import clean, is_missing

OUTCOMES = ("select", "skip", "abandon")
SELECT, SKIP, ABANDON = range(3)  # To abandon is to skip and then leave.
SELECTED, ABANDONED, BOUNCED = 1, 2, 4  # the events at an offer's place, which may be added up

_YES, _NO = "1, true, yes, y, t", "0, false, no, n, f"
BOUGHT = "purchase, purchased, buy, bought, converted"
_WORDS = (
    f"{_YES}, {BOUGHT}, select, selected, click, clicked",
    f"{_NO}, skip, skipped, ignore, ignored, no click, not clicked, pass, passed",
    "abandon, abandoned, unsubscribe, unsubscribed, unsub, opt out, opted out, leave, left, quit, "
    "churn, churned",
)
_MEANINGS = {word: code for code, words in enumerate(_WORDS) for word in words.split(", ")}


def _word(text: str) -> str:
    return re.sub(r"^([01])[.,]0+$", r"\1", re.sub(r"(?<=\w)[\s_-]+", " ", clean(text).casefold()))


def outcome_in(text: str) -> int | None:
    return _MEANINGS.get(_word(text))


def yes_or_no(text: str) -> bool | None:
    word = _word(text)
    return word in _YES.split(", ") if word in f"{_YES}, {_NO}".split(", ") else None


def is_skip(text: str) -> bool:
    return _MEANINGS.get(_word(text)) == SKIP


def parse_outcome(text: str) -> int:
    """Return the outcome's position in OUTCOMES."""
    word = _word(text)
    if word in _MEANINGS:
        return _MEANINGS[word]
    if is_missing(word):
        raise InputError("outcome is missing")
    raise InputError(
        f"unknown outcome {shown(clean(text))}; allowed: select (or click, 1, true, yes), "
        "skip (or 0, false, no), abandon (or unsubscribe)"
    )
