"""Which of a recommender's visits a file does not have yet, so that none is counted twice.

As a rule those are the visits since the last `sync`. But the first of them may have reached the
file through a fork, a copy or a backup that has them too. So each of those leaves a *mark*: the
sums of that moment, with the recommender's id as its *writer* and a running number. A file lists
the highest number that it includes of each writer, and `sync` adds what came after that mark.

Neither list can grow for ever. Where the answer rests on what was dropped, `sync` refuses.
"""

import secrets
import time
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

import numpy as np

from sbors.live.learner.snapshot import Merged, SavedMark, packed, unpacked
from sbors.live.learner.state import LiveState, filled
from sbors.util.arrays import Floats
from sbors.util.errors import InputError

LOG = "log-"  # opens the name of a starting log, which a file keeps for good
PATH = "path-"  # Version 2 knew a `save` by its file's path.
_TIMED = "since-"  # opens a writer's id, so that the oldest comes first
_SOME = "?"  # stands for writers that were dropped

MARKS_IN_A_FILE = 8
_MOST_MARKS, _MOST_NUMBERS = 500, 4_000_000  # in memory, but 16 marks are always kept
_MOST_WRITERS = 2000  # in a file
_CANNOT_TELL = (
    "cannot tell which of this recommender's visits it has, since too many copies and saves lie "
    "between; sync the recommender that they were made from first, or load the file anew"
)


@dataclass
class Mark:
    """A moment in a recommender's life. An old one may have lost its sums."""

    sums: Floats | None
    answered: int
    recommended: int
    writer: str = ""
    number: int = 0


class Unsynced(NamedTuple):
    """What has happened since a mark."""

    sums: Floats
    answered: int
    recommended: int


@dataclass
class History:
    """All that has happened since the last `sync`, or since the start, which is the first mark."""

    marks: list[Mark]
    merged: Merged  # what the first mark includes
    from_file: bool = True  # If not, the items and the setting are the constructor's.
    priced: set[int] = field(default_factory=set)  # slots whose revenue was set
    switched: set[int] = field(default_factory=set)  # slots that were added or removed
    path: str | None = None  # of the last `sync`
    writer: str = ""  # A copy must not go on under its original's.

    @classmethod
    def starting(cls, state: LiveState, merged: Merged, **others: Any) -> Self:
        return cls([_now(state)], merged, **others)

    def note(self, slot: int, *, priced: bool = False, switched: bool = False) -> None:
        """Remember a change of an item."""
        self.priced |= {slot} if priced else set()
        self.switched |= {slot} if switched else set()

    def share(self, state: LiveState) -> None:
        """Mark the visits so far as ones that somebody else has too."""
        last = self.marks[-1]
        if (last.answered, last.recommended) != (state.answered, state.recommended):
            self.writer = self.writer or f"{_TIMED}{time.time_ns():020}-{secrets.token_hex(4)}"
            now = state.observed()
            mark = Mark(now, state.answered, state.recommended, self.writer, last.number + 1)
            most = min(_MOST_MARKS, max(16, _MOST_NUMBERS // now.size))
            self.marks = _thinned([*self.marks, mark], most)

    def including(self, merged: Merged) -> Merged:
        """Return the list of a file that also has all of this history's visits."""
        writers = dict(merged.writers)
        own = ((mark.writer, mark.number) for mark in self.marks[1:] if mark.writer != _SOME)
        for writer, number in (*self.merged.writers.items(), *own):
            if not writer.startswith((LOG, PATH)):
                writers[writer] = max(number, writers.get(writer, 0))
        dropped = sorted(name for name in writers if name.startswith(_TIMED))[:-_MOST_WRITERS]
        kept = {name: writers[name] for name in writers.keys() - set(dropped)}
        forgotten = max([merged.forgotten, self.merged.forgotten, *dropped])
        return Merged(writers=dict(sorted(kept.items())), forgotten=forgotten)

    def unsynced(self, state: LiveState, path: str, merged: Merged) -> Unsynced:
        """Return the sums and the users that the file at this path lacks."""
        then = self._last_known(merged.writers | {PATH + path: 0}, merged.forgotten)
        if then.sums is None:
            raise InputError(_CANNOT_TELL)
        now, users = state.observed(), state.answered - then.answered
        sums = now - filled(np.zeros_like(now), then.sums) * state.weight(users)
        sums[..., :2] = np.maximum(sums[..., :2], 0)  # Fading leaves errors of rounding.
        return Unsynced(sums, users, state.recommended - then.recommended)

    def _last_known(self, writers: dict[str, int], forgotten: str) -> Mark:
        for earlier, mark in zip(self.marks[-2::-1], self.marks[:0:-1], strict=True):
            number = writers.get(mark.writer)
            if number is None:
                if mark.writer == _SOME or _TIMED < mark.writer <= forgotten:
                    raise InputError(_CANNOT_TELL)
            elif number >= mark.number:
                return mark
            elif earlier.writer != mark.writer or earlier.number < number:
                raise InputError(_CANNOT_TELL)
        return self.marks[0]

    @classmethod
    def of_version_2(cls, data: dict[str, Any]) -> Self:
        """Read the history in an older pickle, whose marks had a name, or the paths of saves."""
        first, *others = data["marks"]
        marks = [Mark(first["sums"], first["answered"], first["recommended"])]
        for mark in others:
            moment = mark["sums"], mark["answered"], mark["recommended"]
            names = filter(None, [mark["name"], *(PATH + path for path in mark["paths"])])
            marks += [Mark(*moment, name) for name in names]
        merged = Merged(writers=dict.fromkeys(data["merged"], 0))
        return cls(marks, merged, data["from_file"], data["priced"], data["switched"])

    def saved_marks(self, state: LiveState, most: int = _MOST_MARKS) -> list[SavedMark]:
        """Return the marks for a snapshot of the state, which puts its items in another order."""
        lines, empty = state.lines_of(state.in_order()), np.zeros_like(state.observed())

        def saved(mark: Mark) -> SavedMark:
            sums = None if mark.sums is None else packed(filled(empty.copy(), mark.sums)[:, lines])
            return SavedMark.model_validate(vars(mark) | {"sums": sums})

        return list(map(saved, _thinned(self.marks, most))) if len(self.marks) > 1 else []

    @classmethod
    def restored(cls, state: LiveState, merged: Merged, saved: list[SavedMark]) -> Self:
        """Undo `saved_marks`."""
        shape = state.observed().shape
        marks = [
            Mark(unpacked(x.sums or "", shape), x.answered, x.recommended, x.writer, x.number)
            for x in saved
        ]
        return cls(marks or [_now(state)], merged)


def _now(state: LiveState) -> Mark:
    return Mark(state.observed(), state.answered, state.recommended)


def _thinned(marks: list[Mark], most: int) -> list[Mark]:
    """Keep the first mark and the latest. Of the others, keep which writers there were."""
    first, old, latest = marks[0], marks[1:-most], marks[1:][-most:]
    last_numbers = {mark.writer: mark.number for mark in old}
    writers = [Mark(None, 0, 0, writer, number) for writer, number in last_numbers.items()]
    if len(writers) > MARKS_IN_A_FILE:
        writers = [Mark(None, 0, 0, _SOME), *writers[1 - MARKS_IN_A_FILE :]]
    return [first, *writers, *latest]
