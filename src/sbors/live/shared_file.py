"""A file of state that several processes read and replace in turn."""

import os
from pathlib import Path
from typing import Self

from filelock import FileLock, Timeout

from sbors.files.text import FilePath
from sbors.live.snapshot import Snapshot, read_snapshot, write_snapshot

_LONGEST_WAIT = 120  # seconds


class SharedFile:
    """Holds the lock `<file>.lock`. The system frees it when its process dies."""

    def __init__(self, path: FilePath) -> None:
        self._given, self.path = path, os.path.realpath(path)
        self._lock = FileLock(f"{self.path}.lock")

    def __enter__(self) -> Self:
        try:
            self._lock.acquire(_LONGEST_WAIT, poll_interval=0.005)
        except Timeout:
            raise TimeoutError(
                f"{self._given}: another process has kept it locked too long"
            ) from None
        self._before = self._identity()
        return self

    def __exit__(self, *_: object) -> None:
        self._lock.release()

    def read(self) -> Snapshot | None:
        """Return the state, unless the file is missing or empty."""
        path = Path(self.path)
        return read_snapshot(self._given) if path.exists() and path.stat().st_size else None

    def write(self, snapshot: Snapshot) -> None:
        write_snapshot(self._given, snapshot)

    def is_replaced(self) -> bool:
        """Whether `write` got as far as putting the new file in place."""
        return self._identity() != self._before

    def _identity(self) -> int | None:
        path = Path(self.path)
        return path.stat().st_ino if path.exists() else None
