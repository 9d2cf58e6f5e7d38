"""Tracking which of a recommender's visits a shared file lacks, so that none is counted twice.

Usually the file lacks all visits since the last `sync`. But the earlier ones may have reached it
through a fork, a copy or a backup of the recommender. So each fork, copy or save records a *mark*:
the sums at that moment, the recommender's id (the *writer*) and a sequence number. The file keeps a
version vector of each writer's highest included number, and `sync` adds the visits after that mark.

The marks and the version vector are pruned. If the answer depends on a pruned entry, `sync` raises.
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

# A state that started from a log permanently records this prefix plus the log's digest.
LOG = "log-"
# Snapshots of version 2 identified a saved copy of a recommender by this prefix and its file path.
PATH = "path-"
_ID_PREFIX = "since-"  # A recommender's id is this prefix and a timestamp, so ids sort by age.
_PRUNED = "?"  # the placeholder for recommender ids that were dropped along with their old marks

MARKS_IN_A_FILE = 8
# A recommender keeps at most 500 marks, which together hold at most 4 million counts.
# However large its marks are, a recommender may keep 16 of them.
_MAX_MARKS, _MAX_NUMBERS = 500, 4_000_000
_MAX_WRITERS = 2000  # the maximum number of recommender ids in a file that `sync` writes
_CANNOT_TELL = (
    "cannot tell which of this recommender's visits it has, because there were too many copies "
    "and saves; first sync the recommender that they were made from, or load the file again"
)


@dataclass
class Mark:
    """A recommender's counts at a sync, save, copy or fork. Old marks drop `sums` to save space."""

    sums: Floats | None
    answered: int
    recommended: int
    writer: str = ""
    number: int = 0


class Unsynced(NamedTuple):
    """The sums, reported visits and recommendations that `sync` has yet to add to its file."""

    sums: Floats
    answered: int
    recommended: int


@dataclass
class History:
    """A recommender's changes since its last `sync`, or since its creation if it never synced."""

    marks: list[Mark]
    merged: Merged  # which recommenders' visits the state already included at the last `sync`
    from_file: bool = True  # False if the items and setting were constructor arguments, not loaded
    priced: set[int] = field(default_factory=set)  # the slots whose revenue was changed
    switched: set[int] = field(default_factory=set)  # the slots of items that were added or removed
    path: str | None = None  # the path of the file that this recommender last synced with
    writer: str = ""  # this recommender's unique id, set at its first mark; a copy needs a new id

    @classmethod
    def starting(cls, state: LiveState, merged: Merged, **others: Any) -> Self:
        return cls([_now(state)], merged, **others)

    def note(self, slot: int, *, priced: bool = False, switched: bool = False) -> None:
        """Record that an item was repriced (`priced`), or added or removed (`switched`)."""
        self.priced |= {slot} if priced else set()
        self.switched |= {slot} if switched else set()

    def share(self, state: LiveState) -> None:
        """Record a mark before a copy, fork or save, so that `sync` counts each visit once."""
        last = self.marks[-1]
        if (last.answered, last.recommended) != (state.answered, state.recommended):
            self.writer = self.writer or f"{_ID_PREFIX}{time.time_ns():020}-{secrets.token_hex(4)}"
            now = state.observed()
            mark = Mark(now, state.answered, state.recommended, self.writer, last.number + 1)
            limit = min(_MAX_MARKS, max(16, _MAX_NUMBERS // now.size))
            self.marks = _pruned([*self.marks, mark], limit)

    def including(self, merged: Merged) -> Merged:
        """Return the version vector `merged`, extended by the visits that this history records."""
        writers = dict(merged.writers)
        marked = ((mark.writer, mark.number) for mark in self.marks[1:] if mark.writer != _PRUNED)
        for writer, number in (*self.merged.writers.items(), *marked):
            if not writer.startswith((LOG, PATH)):
                writers[writer] = max(number, writers.get(writer, 0))
        dropped = sorted(name for name in writers if name.startswith(_ID_PREFIX))[:-_MAX_WRITERS]
        kept = {name: writers[name] for name in writers.keys() - set(dropped)}
        forgotten = max([merged.forgotten, self.merged.forgotten, *dropped])
        return Merged(writers=dict(sorted(kept.items())), forgotten=forgotten)

    def unsynced(self, state: LiveState, path: str, merged: Merged) -> Unsynced:
        """Return the counts that `state` has, but that the file at `path` does not yet include."""
        then = self._last_known(merged.writers | {PATH + path: 0}, merged.forgotten)
        if then.sums is None:
            raise InputError(_CANNOT_TELL)
        now, users = state.observed(), state.answered - then.answered
        sums = now - filled(np.zeros_like(now), then.sums) * state.weight(users)
        # Subtracting decayed counts can give slightly negative results, through rounding.
        sums[..., :2] = np.maximum(sums[..., :2], 0)
        return Unsynced(sums, users, state.recommended - then.recommended)

    def _last_known(self, writers: dict[str, int], forgotten: str) -> Mark:
        for earlier, mark in zip(self.marks[-2::-1], self.marks[:0:-1], strict=True):
            number = writers.get(mark.writer)
            if number is None:
                if mark.writer == _PRUNED or _ID_PREFIX < mark.writer <= forgotten:
                    raise InputError(_CANNOT_TELL)
            elif number >= mark.number:
                return mark
            elif earlier.writer != mark.writer or earlier.number < number:
                raise InputError(_CANNOT_TELL)
        return self.marks[0]

    @classmethod
    def of_version_2(cls, data: dict[str, Any]) -> Self:
        """Load a history from a pickle of snapshot version 2, whose marks had names or paths."""
        first, *others = data["marks"]
        marks = [Mark(first["sums"], first["answered"], first["recommended"])]
        for mark in others:
            moment = mark["sums"], mark["answered"], mark["recommended"]
            names = filter(None, [mark["name"], *(PATH + path for path in mark["paths"])])
            marks += [Mark(*moment, name) for name in names]
        merged = Merged(writers=dict.fromkeys(data["merged"], 0))
        return cls(marks, merged, data["from_file"], data["priced"], data["switched"])

    def saved_marks(self, state: LiveState, limit: int = _MAX_MARKS) -> list[SavedMark]:
        """Return the marks to save in a snapshot, with their items in the snapshot's order."""
        lines, empty = state.lines_of(state.in_order()), np.zeros_like(state.observed())

        def saved(mark: Mark) -> SavedMark:
            sums = None if mark.sums is None else packed(filled(empty.copy(), mark.sums)[:, lines])
            return SavedMark.model_validate(vars(mark) | {"sums": sums})

        return list(map(saved, _pruned(self.marks, limit))) if len(self.marks) > 1 else []

    @classmethod
    def restored(cls, state: LiveState, merged: Merged, saved: list[SavedMark]) -> Self:
        """Rebuild a history from the marks in a snapshot: the inverse of `saved_marks`."""
        shape = state.observed().shape
        marks = [
            Mark(unpacked(x.sums or "", shape), x.answered, x.recommended, x.writer, x.number)
            for x in saved
        ]
        return cls(marks or [_now(state)], merged)


def _now(state: LiveState) -> Mark:
    return Mark(state.observed(), state.answered, state.recommended)


def _pruned(marks: list[Mark], limit: int) -> list[Mark]:
    """Keep the first mark and the last `limit` marks in full.

    The marks in between lose their counts. Of those, keep only each recommender's last mark, and
    only for the few most recent recommenders.
    """
    first, old, latest = marks[0], marks[1:-limit], marks[1:][-limit:]
    last_numbers = {mark.writer: mark.number for mark in old}
    writers = [Mark(None, 0, 0, writer, number) for writer, number in last_numbers.items()]
    if len(writers) > MARKS_IN_A_FILE:
        writers = [Mark(None, 0, 0, _PRUNED), *writers[1 - MARKS_IN_A_FILE :]]
    return [first, *writers, *latest]
