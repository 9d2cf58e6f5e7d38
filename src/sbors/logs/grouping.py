"""Grouping a log's rows by session or user, when the log may not fit in memory.

The rows are hash-partitioned into temporary files, which are then read one at a time. DuckDB could
do this too; docs/performance.md compares the costs.
"""

import contextlib
import tempfile
from collections.abc import Iterable, Iterator

import numpy as np

from sbors.logs.rows import Views
from sbors.util import limits
from sbors.util.errors import InputError

_FILES = 64
# Rows are partitioned by user or session, and a partition above this many bytes goes to disk.
_IN_MEMORY = 100_000
# Small groups of log rows are concatenated into one batch until the batch exceeds this many bytes.
_MIN_BATCH = 2_000_000
_INTEGER_FIELDS = ((name, "i4") for name in ("item", "place", "segment", "code"))
# The dtype of one log row. Its `code` encodes an event's type, or a view's outcome as bit flags.
ROW = np.dtype([("key", "u8"), ("time", "f8"), ("message", "u4"), *_INTEGER_FIELDS])


def rows_of(views: Views, code: np.ndarray) -> np.ndarray:
    """Pack rows that are each one view or one event into a structured array of dtype `ROW`."""
    rows = np.empty(len(code), ROW)
    for name in "key", "time", "item", "place", "segment":
        rows[name] = getattr(views, name)
    rows["code"], rows["message"] = code, views.message
    return rows


def grouped(name: str, blocks: Iterable[np.ndarray]) -> Iterator[np.ndarray]:
    """Yield log rows in batches, so that all rows of one user or session are in the same batch.

    The field `key` is a hash of the user or session, and rows with equal hashes keep their order.
    Rows with neither a user nor a session have the hash 0, and are yielded immediately.
    """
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
            if waiting and (len(waiting) > _MIN_BATCH or file is files[-1]):
                yield np.frombuffer(waiting, ROW)
                waiting = b""
