"""Bringing together the rows that share a key, in a log that does not fit in memory.

The rows are dealt into temporary files by their key, and each file is then read alone. DuckDB would
do the same job, but docs/performance.md shows what that would cost.
"""

import contextlib
import tempfile
from collections.abc import Iterable, Iterator

import numpy as np

from sbors.logs.rows import Views
from sbors.util import limits
from sbors.util.errors import InputError

_FILES = 64
_IN_MEMORY = 100_000  # bytes of each file
_WORTH_A_SORT = 2_000_000  # bytes; smaller files are taken together
_WHOLE = ((name, "i4") for name in ("item", "place", "segment", "code"))
ROW = np.dtype([("key", "u8"), ("time", "f8"), ("message", "u4"), *_WHOLE])
BOTH = 3  # A row's `code` is an outcome, this for a select with an abandonment, or an event's code.


def rows_of(views: Views, code: np.ndarray) -> np.ndarray:
    """Pack single views or events."""
    rows = np.empty(len(code), ROW)
    for name in "key", "time", "item", "place", "segment":
        rows[name] = getattr(views, name)
    rows["code"], rows["message"] = code, views.message
    return rows


def grouped(name: str, blocks: Iterable[np.ndarray]) -> Iterator[np.ndarray]:
    """Yield the rows again, in their order within a key. Those with the key 0 come at once."""
    with contextlib.ExitStack() as stack:
        files = [
            stack.enter_context(tempfile.SpooledTemporaryFile(_IN_MEMORY)) for _ in range(_FILES)
        ]
        sizes = np.zeros(_FILES, int)
        for rows in blocks:
            if (alone := rows["key"] == 0).any():
                yield rows[alone]
                rows = rows[~alone]
            targets = (rows["key"] % np.uint64(_FILES)).astype(np.uint8)
            counts = np.bincount(targets, minlength=_FILES)
            parts = np.split(rows.take(np.argsort(targets, kind="stable")), np.cumsum(counts)[:-1])
            for file, part in zip(files, parts, strict=True):
                file.write(part.tobytes())
            sizes += counts
            if sizes.max() > limits.MAX_KEY_ROWS + 2 * np.median(sizes):
                raise InputError(
                    f"{name}: over {limits.MAX_KEY_ROWS:,} rows have one and the same session or "
                    "user; leave that cell empty if it is not known"
                )
        waiting = b""
        for file in files:
            file.seek(0)
            waiting += file.read()
            if waiting and (len(waiting) > _WORTH_A_SORT or file is files[-1]):
                yield np.frombuffer(waiting, ROW)
                waiting = b""
