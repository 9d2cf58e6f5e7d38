"""Sorting the rows of each session, and weighting each row by the probability that it was seen."""

import tempfile
import warnings
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from sbors.advice.exits.fit import Exits, fit_exits
from sbors.advice.exits.tails import Offers, Tails, Trend
from sbors.events.outcomes import ABANDON, COLUMN_OF, SELECT, SKIP
from sbors.logs.grouping import ROW
from sbors.logs.rows import Views
from sbors.tables.columns import flag
from sbors.tables.table import Table
from sbors.util import limits

# In a log with more rows than this, `leave` and `resume` are fitted to a sample of the sessions.
_FITTED_ROWS = 1_500_000
_IN_MEMORY = 5_000_000  # Buffered log rows move to a temporary file above this many bytes.


class Sessions:
    """A buffer for a log's sessions, since `leave` and `resume` are fitted to the whole log.

    `rows` is "seen" if users saw every row, or "offered" if they may not have reached some rows. If
    `rows` is None, "offered" is assumed when any session goes on after a selection or abandonment.
    """

    def __init__(self, rows: str | None) -> None:
        self._rows, self._file = rows, tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._sizes: list[int] = []
        self._trend, self._later = Trend(), 0
        self.count, self.exits, self.spread = 0, Exits(), np.zeros(limits.MAX_ITEMS)

    def close(self) -> None:
        self._file.close()

    @property
    def are_offers(self) -> bool:
        return bool(self._sizes) and (self._rows == "offered" if self._rows else self._later > 0)

    def keep(self, groups: Iterable[np.ndarray], has_places: bool) -> Iterator[Views]:
        """Sort and buffer the rows of each session. Yield the rows that belong to no session."""
        for rows in groups:
            if not rows["key"][0]:
                self.count += len(rows)
                yield views_of(rows)
                continue
            sessions = pd.factorize(rows["key"])[0]
            rows = rows.take(np.lexsort((rows["place" if has_places else "time"], sessions)))
            lengths = np.bincount(sessions)
            rows["key"] = np.arange(len(rows)) - np.repeat(np.cumsum(lengths) - lengths, lengths)
            if not has_places:
                rows["place"] = 1 + rows["key"]
            first = (offers := _offers(rows)).before_any_event()
            self._trend.add(offers, first)
            self._later, self.count = self._later + np.sum(~first), self.count + len(lengths)
            self._sizes.append(self._file.write(rows.tobytes()))

    def seen(self, name: str, items: int) -> Iterator[Views]:
        """Yield the buffered log rows, with each skip weighted by P(the user saw the row).

        If users may not have reached every row, first fit `leave` and `resume` to get those
        probabilities. Rows that were certainly not seen are omitted.
        """
        if not self.are_offers:
            yield from map(views_of, self._blocks())
            return
        stride = -(-sum(self._sizes) // (_FITTED_ROWS * ROW.itemsize))
        fit = fit_exits([Tails(_offers(rows), items) for rows in self._blocks(stride)], self._trend)
        self.exits, self.spread, unseen = fit.exits, fit.spread, 0.0
        for rows in self._blocks():
            p_seen = fit.seen_probabilities(_offers(rows))
            unseen += np.sum(1 - p_seen)
            views = views_of(rows.compress(p_seen > 0))
            views.counts[SKIP] *= p_seen[p_seen > 0]
            yield views
        about = "about " * bool(fit.leave or 0 < fit.resume < 1)
        notes = {
            f"took the rows as offers, of which {about}{unseen:,.0f} were not seen. If all were, "
            "add --rows seen (in Python, rows='seen'); if a session holds several lists, add "
            f"{flag('session', '')}": unseen > 0.5,
            "cannot estimate unobserved exits, since it has too few selections of items that "
            "appear at several positions. If users do exit, p and the preferences of the later "
            "items are underestimated": np.isnan(fit.exits.leave.value),
            "has users who hardly ever stop before their last row. If it holds only the rows that "
            "were seen, its leave and resume are wrong; then add --rows seen (in Python, "
            "rows='seen')": fit.exits.leave.value == 0 and fit.exits.resume.high == 1,
        }
        for note in filter(notes.get, notes):
            warnings.warn(f"{name}: {note}", stacklevel=2)

    def offered(self) -> Iterator[tuple[Views, Any, Any]]:
        """Yield batches of (log rows, their depths, whether each row comes after a selection).

        A row's depth is the number of skips since the previous selection or the start of the
        session. Every row has weight 1, even if it may be unseen. Rows after an abandonment are
        omitted.
        """
        for rows in self._blocks():
            offers, numbers = _offers(rows), np.arange(len(rows))
            selects = np.where(np.roll(offers.outcome, 1) == SELECT, numbers, 0)
            depth = np.minimum(numbers - np.maximum.accumulate(selects), offers.turn)
            last = offers.last_event()
            has_left = (numbers > last) & (numbers - last <= offers.turn)
            kept = ~(has_left & (offers.outcome[last] == ABANDON))
            yield views_of(rows[kept]), depth[kept], (depth < offers.turn)[kept]

    def _blocks(self, stride: int = 1) -> Iterator[np.ndarray]:
        for k in range(0, len(self._sizes), stride):
            self._file.seek(sum(self._sizes[:k]))
            yield np.frombuffer(self._file.read(self._sizes[k]), ROW)


def _offers(rows: np.ndarray) -> Offers:
    """Convert log rows to `Offers`. `rows["key"]` must be each row's 0-based index in a session."""
    return Offers(rows["item"].copy(), np.take(COLUMN_OF, rows["code"]), rows["key"].astype(int))


def views_of(rows: np.ndarray) -> Views:
    """Convert a structured array of dtype `ROW`, with one view per row, to `Views`."""
    counts = 1.0 * (np.arange(3)[:, None] == np.take(COLUMN_OF, rows["code"]))
    return Views(rows["item"], counts, rows["place"], rows["segment"], rows["time"])


def runs_down_lists(table: Table) -> bool:
    """Return whether a table's first rows have positions like 1, 2, 3, 1, 2.

    Each restart of the positions then marks a new session.
    """
    cells = table.sample(table.places["place"])
    ranks = np.array([int(cell) if cell.isdecimal() and len(cell) < 9 else -9 for cell in cells])
    follows = np.diff(ranks) == 1
    return follows.any() and 0 <= ranks[0] <= 1 and (ranks[1:][~follows] == ranks[0]).all()


def with_sessions(blocks: Iterable[Views]) -> Iterator[Views]:
    """Yield the batches of log rows with a session number in the field `key`.

    A row starts a new session unless its position is 1 more than that of the previous row.
    """
    position, session = -9, 0
    for views in blocks:
        sessions = session + np.cumsum(np.diff(views.place, prepend=position) != 1)
        position, session = views.place[-1], sessions[-1]
        yield views._replace(key=sessions.astype(np.uint64))
