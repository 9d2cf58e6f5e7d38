"""How a view can end, and the words for that and for yes and no."""

import re

from sbors.files.numbers import is_number, parse_count
from sbors.util.errors import InputError, shown
from sbors.util.names import clean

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
_DATE = re.compile(
    r"\d[-/.]\d\d?[-/.]\d|\d:\d\d|\b[A-Za-z]{3,9}\.? \d.* \d{4}|\d [A-Za-z]{3}.* \d{4}"
)
_MISSING = ("", "nan", "<na>", "none", "nat", "null", "n/a", "na", "\\n")


def _word(text: str) -> str:
    return re.sub(r"^([01])[.,]0+$", r"\1", re.sub(r"(?<=\w)[\s_-]+", " ", clean(text).casefold()))


def is_missing(text: str) -> bool:
    """Whether a cell is empty, or holds what programs write for that."""
    return clean(text).strip("-–—").casefold() in _MISSING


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


def is_time(text: str) -> bool:
    """Whether a cell looks like a date, in any of its forms."""
    return bool(_DATE.search(text))


def is_epoch(text: str) -> bool:
    """Whether a number is likely a time since 1970, in seconds or a thousandth or less of those."""
    return bool(re.fullmatch(r"(1[2-9]|2[01])\d{8}(\d{3}){0,3}(\.\d+)?", text))


def parse_flag(text: str, role: str, *, counts: bool = False) -> int:
    """Read a column such as `click` or `unsubscribed` for one view.

    A time says yes. With `counts`, so does any number above 0.
    """
    meaning = _MEANINGS.get(_word(text))
    if meaning is None and is_epoch(clean(text)):
        return 1
    if meaning is None and counts and is_number(text):
        return int(parse_count(clean(text), ".", whole=False) > 0)
    if meaning is None and is_time(text):
        return int(not clean(text).startswith(("0000-", "0001-", "1970-01-01")))  # for no time
    if meaning is None or (meaning == ABANDON and role == "selects"):
        raise InputError(f"{role} {shown(clean(text))} is neither 0 nor 1")
    return int(meaning != SKIP)
