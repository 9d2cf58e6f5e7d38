"""What became of each row of a log of events."""

import re
import shlex
import unicodedata
from collections import Counter
from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.events.vocabulary import EVENT_BITS, MEANINGS, events_in_name, meaning_of
from sbors.tables.columns import Question
from sbors.util.errors import some

if TYPE_CHECKING:
    import pandas as pd

UNKNOWN = "unknown"

_MOST_WORDS = 1000
_MOST_NAMED = 30


class Account:
    """A row's *code* is its event, with the number of its word in the higher bits."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, str], int] = {}  # of each word with its meaning
        self._spellings: dict[tuple[str, int], str] = {}
        self._rows, self.left_out = Counter[int](), Counter[str]()

    def code_of(self, word: str, event: int, meaning: str | None = None) -> int:
        if event and not meaning:  # `SENT` and `sent.` are one word.
            letters = re.sub(r"\W", "", unicodedata.normalize("NFKC", word).casefold())
            word = self._spellings.setdefault((letters, event), word)
        is_too_many = not event and len(self._numbers) > _MOST_WORDS
        line = "(further words)" if is_too_many else word, meaning or meaning_of(event)
        return event | self._numbers.setdefault(line, len(self._numbers)) << EVENT_BITS

    def add(self, codes: Any, times: int = 1) -> None:
        rows = times * np.bincount(codes >> EVENT_BITS)
        self._rows.update({int(k): int(rows[k]) for k in np.flatnonzero(rows)})

    def leave_out(self, reason: str, codes: Any) -> None:
        """Move rows that were added from their words to a reason."""
        self.add(codes, -1)
        self.left_out[reason] += len(codes)

    @property
    def lines(self) -> list[tuple[str, str, int, bool]]:
        """Each word, its meaning and its rows; then each reason, with True."""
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
        import pandas as pd  # Late: it is slow to load.

        return pd.DataFrame(self.lines, columns=["word", "meaning", "rows", "left_out"])

    @property
    def summary(self) -> str | None:
        """One sentence, for where the table is not shown."""
        reasons = [f"{rows:,} × {reason}" for reason, rows in self.left_out.most_common() if rows]
        if not reasons:
            return None
        return f"left out {'; '.join(reasons)}. `sbors estimate` shows every row's fate"

    def question(self, place: str, consequence: str = "") -> Question | None:
        """Ask what the unknown words mean, if there are any."""
        unknown = {
            word: rows for word, meaning, rows, _ in self.lines if meaning == UNKNOWN and rows
        }
        if not unknown:
            return None
        guesses = {word: _guess(word) for word in list(unknown)[:_MOST_NAMED]}
        word, guess = next(iter(guesses.items()))
        return Question(
            f"{place}: unknown outcome or event {some(unknown, _MOST_NAMED)}{consequence}. "
            f"Say what each means, as in --event {shlex.quote(f'{word}={guess}')} (in Python, "
            f"events={{{word!r}: {guess!r}}}); allowed: {', '.join(MEANINGS)}",
            events=guesses,
        )


def _guess(word: str) -> str:
    """Postmark and Amazon SES have these two words for an unsubscribe, but not only for that."""
    if word.casefold() in ("subscriptionchange", "subscription"):
        return "abandon"
    events = events_in_name(word)
    return meaning_of(events[0]) if len(events) == 1 else "ignore"
