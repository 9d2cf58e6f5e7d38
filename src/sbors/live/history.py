"""Which of a recommender's visits a file does not have yet, so that none is counted twice.

As a rule those are the visits since the last `load` or `sync`. But the first of them may have
reached the file by another way: through `save`, or through a fork or a copy that has them too, or
through another worker that started from the same log. So each such event leaves a *mark*, with
the sums of that moment. A file lists the names of the marks that it includes, and `sync` adds only
what came after the latest mark that the file has.
"""

import secrets
from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np

from sbors.arrays import Floats
from sbors.live.state import LiveState, filled

LOG = "log-"  # opens the name of a starting log's mark, which a file keeps for good

_MOST_MARKS = 12  # in memory
_MOST_NAMES = 1000  # in a file


@dataclass
class Mark:
    """A moment in a recommender's life."""

    sums: Floats
    answered: int
    recommended: int
    name: str | None = None  # if others have these visits too
    paths: list[str] = field(default_factory=list)  # of the files that were saved at this moment


@dataclass
class History:
    """All that has happened since the last `load` or `sync`, which is the first mark."""

    marks: list[Mark]
    merged: list[str]  # the names that the file had
    from_file: bool  # If not, the items are those that the constructor was given.
    priced: set[int] = field(default_factory=set)  # slots whose revenue was set
    switched: set[int] = field(default_factory=set)  # slots that were added or removed

    @classmethod
    def starting(cls, state: LiveState, merged: list[str] | None = None) -> Self:
        return cls([_now(state)], merged or [], merged is not None)

    def note(self, slot: int, *, priced: bool = False, switched: bool = False) -> None:
        """Remember a change of an item."""
        self.priced |= {slot} if priced else set()
        self.switched |= {slot} if switched else set()

    def share(self, state: LiveState, name: str | None = None) -> None:
        """Mark the visits so far as ones that another recommender has too."""
        mark = self._mark(state)
        if mark is not self.marks[0] and mark.name is None:
            mark.name = name or secrets.token_hex(8)

    def saved(self, state: LiveState, path: str) -> None:
        """Mark the visits so far as ones that this file has."""
        for mark in self.marks:
            mark.paths = [other for other in mark.paths if other != path]
        mark = self._mark(state)
        mark.paths = [*mark.paths[-_MOST_MARKS:], path]

    def names(self, others: list[str] | None = None) -> list[str]:
        """Return the names for a file that includes all visits so far."""
        own = [mark.name for mark in self.marks if mark.name]
        names = list(dict.fromkeys([*(self.merged if others is None else others), *own]))
        return [
            n for k, n in enumerate(names) if n.startswith(LOG) or k >= len(names) - _MOST_NAMES
        ]

    def news(self, state: LiveState, path: str, merged: list[str]) -> Mark:
        """Return the sums and the users that a file with these names lacks."""
        known = (mark for mark in reversed(self.marks) if mark.name in merged or path in mark.paths)
        then, now = next(known, self.marks[0]), _now(state)
        users = now.answered - then.answered
        sums = now.sums - filled(np.zeros_like(now.sums), then.sums) * state.weight(users)
        sums[..., :2] = np.maximum(sums[..., :2], 0)  # Fading leaves errors of rounding.
        return Mark(sums, users, now.recommended - then.recommended)

    def as_data(self, state: LiveState) -> dict[str, Any]:
        """Return plain data for a copy, which has its items in the order of a saved state."""
        order = state.in_order()
        lines, slots = state.lines_of(order), np.argsort(order)
        marks = [vars(mark) | {"paths": [*mark.paths]} for mark in self.marks]
        for mark in marks:
            mark["sums"] = filled(np.zeros_like(state.observed()), mark["sums"])[:, lines]
        edits = {key: {int(slots[k]) for k in getattr(self, key)} for key in ("priced", "switched")}
        return {"marks": marks, "merged": [*self.merged], "from_file": self.from_file, **edits}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> Self:
        others = {key: value for key, value in data.items() if key != "marks"}
        return cls([Mark(**mark) for mark in data["marks"]], **others)

    def _mark(self, state: LiveState) -> Mark:
        """Return the mark of this moment. Of too many, the oldest goes, but never a log's."""
        last = self.marks[-1]
        if (last.answered, last.recommended) != (state.answered, state.recommended):
            useful = [mark for mark in self.marks[1:] if mark.name or mark.paths]
            if len(useful) >= _MOST_MARKS:
                useful.pop(1 if (useful[0].name or "").startswith(LOG) else 0)
            self.marks[1:] = [*useful, _now(state)]
        return self.marks[-1]


def _now(state: LiveState) -> Mark:
    return Mark(state.observed(), state.answered, state.recommended)
