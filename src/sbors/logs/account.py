"""The account of a log of events: how each row was interpreted, or why it was left out."""

import re
import shlex
import unicodedata
from collections import Counter
from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.events.record import EVENT_BITS, Event
from sbors.events.vocabulary import (
    MEANINGS,
    UNKNOWN,
    event_in,
    event_of_status,
    likely_meaning,
    meaning_of,
)
from sbors.tables.columns import Question
from sbors.tables.mapping import current_options
from sbors.util.errors import some

if TYPE_CHECKING:
    import pandas as pd

_MOST_WORDS = 1000
_MOST_NAMED = 30


class Account:
    """Counts a log's rows by event name, such as `delivered`, and by reason for being left out.

    Each row is represented by an integer code. The low `EVENT_BITS` bits hold the row's `Event`
    flags, and the higher bits hold the index of its event name.
    """

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, str], int] = {}  # (event name, meaning) -> its serial number
        self._spellings: dict[tuple[str, int], str] = {}
        self._rows, self.left_out = Counter[int](), Counter[str]()

    def code_of(self, word: str, event: int, meaning: str | None = None) -> int:
        if event and not meaning:  # Merge spellings of an event name, such as `SENT` and `sent.`.
            letters = re.sub(r"\W", "", unicodedata.normalize("NFKC", word).casefold())
            word = self._spellings.setdefault((letters, event), word)
        is_too_many = not event and len(self._numbers) > _MOST_WORDS
        line = (
            "(further words)" if is_too_many else word,
            meaning or meaning_of(event & ~Event.SOFT),
        )
        return event | self._numbers.setdefault(line, len(self._numbers)) << EVENT_BITS

    def add(self, codes: Any, times: int = 1) -> None:
        rows = times * np.bincount(codes >> EVENT_BITS)
        self._rows.update({int(k): int(rows[k]) for k in np.flatnonzero(rows)})

    def leave_out(self, reason: str, codes: Any) -> None:
        """Move rows from the counts by event name to the count of rows left out for `reason`.

        `codes` has one integer per row, which encodes the row's event name.
        """
        self.add(codes, -1)
        self.left_out[reason] += len(codes)

    @property
    def lines(self) -> list[tuple[str, str, int, bool]]:
        """The account as (event name, meaning, number of rows, is_left_out) tuples.

        The lines for left-out rows come last, with an empty name and the reason as their meaning.
        """
        words = [
            (*line, self._rows[k], False) for line, k in self._numbers.items() if k in self._rows
        ]
        order = [*MEANINGS, UNKNOWN]
        words.sort(key=lambda line: (order.index(line[1]) if line[1] in order else 0, -line[2]))
        return words + [
            ("", reason, rows, True) for reason, rows in self.left_out.most_common() if rows
        ]

    @property
    def frame(self) -> "pd.DataFrame":
        import pandas as pd  # Imported here because pandas is slow to load.

        return pd.DataFrame(self.lines, columns=["word", "meaning", "rows", "left_out"])

    @property
    def summary(self) -> str | None:
        """A short note on the rows that were left out, or None if there are none."""
        reasons = [f"{rows:,} × {reason}" for reason, rows in self.left_out.most_common() if rows]
        if not reasons:
            return None
        return f"left out {'; '.join(reasons)}. `sbors estimate` accounts for every row"

    @property
    def unknown_words(self) -> dict[str, int]:
        """The number of rows with each event name whose meaning is unknown."""
        return {word: rows for word, meaning, rows, _ in self.lines if meaning == UNKNOWN and rows}

    def question(self, location: str, consequence: str = "") -> Question | None:
        """Return a `Question` about the meaning of unknown event names, or None if none exist."""
        if not (unknown := self.unknown_words):
            return None
        guesses = {word: _guess(word) for word in list(unknown)[:_MOST_NAMED]}
        word, guess = next(iter(guesses.items()))
        if (options := current_options()).is_saved:
            return Question(
                f"{location}: the mapping gives no meaning to the event "
                f"{some(unknown, _MOST_NAMED)}{consequence or '. Nothing was changed'}; write a "
                f"line such as `{word}: {guess}` under `events` in {options.path}. "
                f"Allowed: {', '.join(MEANINGS)}"
            )
        return Question(
            f"{location}: unknown outcome or event {some(unknown, _MOST_NAMED)}{consequence}. "
            f"Say what each means, as in --event {shlex.quote(f'{word}={guess}')} (in Python, "
            f"events={{{word!r}: {guess!r}}}); allowed: {', '.join(MEANINGS)}",
            events=guesses,
        )


def _guess(word: str) -> str:
    """Suggest a meaning for an unknown event name, or return the placeholder MEANING.

    Postmark's `SubscriptionChange` and Amazon SES's `Subscription` often mean an unsubscribe, but
    not always.
    """
    if word.casefold() in ("subscriptionchange", "subscription"):
        return "abandon"
    if event := event_in(word) or event_of_status(word):
        return meaning_of(event)
    return likely_meaning(word) or "MEANING"
