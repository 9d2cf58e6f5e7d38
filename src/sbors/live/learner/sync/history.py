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

LOG = "log-"  # the prefix of a starting log's entry in `Merged.writers`, which is never pruned
PATH = "path-"  # the prefix of a file path, by which version 2 snapshots identified a `save`
_ID_PREFIX = "since-"  # the prefix of a recommender's id; a timestamp follows, so ids sort by age
_PRUNED = "?"  # a placeholder for the ids of recommenders whose marks were pruned

MARKS_IN_A_FILE = 8
_MAX_MARKS, _MAX_NUMBERS = 500, 4_000_000  # limits on the marks in memory; at least 16 are kept
_MAX_WRITERS = 2000  # the most recommender ids that a shared file lists
_CANNOT_TELL = (
    "cannot tell which of this recommender's visits it has, because there were too many copies "
    "and saves; first sync the recommender that they were made from, or load the file again"
)


@dataclass
class Mark:
    """A recommender's counts at a sync, save, copy or fork. Old marks are pruned to `sums=None`."""

    sums: Floats | None
    answered: int
    recommended: int
    writer: str = ""
    number: int = 0


class Unsynced(NamedTuple):
    """The sums and the numbers of users that a shared file does not yet include."""

    sums: Floats
    answered: int
    recommended: int


@dataclass
class History:
    """A recommender's changes since its last `sync`, or since its creation if it never synced."""

    marks: list[Mark]
    merged: Merged  # the other recommenders' visits that the state included at the last `sync`
    from_file: bool = True  # False if the items and the setting come from the constructor
    priced: set[int] = field(default_factory=set)  # the slots whose revenue was changed
    switched: set[int] = field(default_factory=set)  # the slots of items that were added or removed
    path: str | None = None  # the file of the last `sync`
    writer: str = ""  # this recommender's unique id, assigned on demand; a copy must get a new id

    @classmethod
    def starting(cls, state: LiveState, merged: Merged, **others: Any) -> Self:
        return cls([_now(state)], merged, **others)

    def note(self, slot: int, *, priced: bool = False, switched: bool = False) -> None:
        """Record that an item was repriced (`priced`), or added or removed (`switched`)."""
        self.priced |= {slot} if priced else set()
        self.switched |= {slot} if switched else set()

    def share(self, state: LiveState) -> None:
        """Record the current counts in `marks`, because a copy, fork or save will share them."""
        last = self.marks[-1]
        if (last.answered, last.recommended) != (state.answered, state.recommended):
            self.writer = self.writer or f"{_ID_PREFIX}{time.time_ns():020}-{secrets.token_hex(4)}"
            now = state.observed()
            mark = Mark(now, state.answered, state.recommended, self.writer, last.number + 1)
            limit = min(_MAX_MARKS, max(16, _MAX_NUMBERS // now.size))
            self.marks = _pruned([*self.marks, mark], limit)

    def including(self, merged: Merged) -> Merged:
        """Return the version vector `merged`, updated to include all of this history's visits."""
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
        """Return the sums and the numbers of users that the file at `path` does not yet include."""
        then = self._last_known(merged.writers | {PATH + path: 0}, merged.forgotten)
        if then.sums is None:
            raise InputError(_CANNOT_TELL)
        now, users = state.observed(), state.answered - then.answered
        sums = now - filled(np.zeros_like(now), then.sums) * state.weight(users)
        sums[..., :2] = np.maximum(sums[..., :2], 0)  # Decay can leave negative rounding errors.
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
        """Load a history from a version 2 pickle, which identified copies by name or path."""
        first, *others = data["marks"]
        marks = [Mark(first["sums"], first["answered"], first["recommended"])]
        for mark in others:
            moment = mark["sums"], mark["answered"], mark["recommended"]
            names = filter(None, [mark["name"], *(PATH + path for path in mark["paths"])])
            marks += [Mark(*moment, name) for name in names]
        merged = Merged(writers=dict.fromkeys(data["merged"], 0))
        return cls(marks, merged, data["from_file"], data["priced"], data["switched"])

    def saved_marks(self, state: LiveState, limit: int = _MAX_MARKS) -> list[SavedMark]:
        """Return `marks` for a snapshot, with their sums in the snapshot's order of items."""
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
    """Prune the marks to the first and the last `limit`. Of the rest, keep only ids and numbers."""
    first, old, latest = marks[0], marks[1:-limit], marks[1:][-limit:]
    last_numbers = {mark.writer: mark.number for mark in old}
    writers = [Mark(None, 0, 0, writer, number) for writer, number in last_numbers.items()]
    if len(writers) > MARKS_IN_A_FILE:
        writers = [Mark(None, 0, 0, _PRUNED), *writers[1 - MARKS_IN_A_FILE :]]
    return [first, *writers, *latest]
