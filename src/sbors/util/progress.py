"""A progress bar that is safe in forked workers."""

import os
import threading
from collections.abc import Iterable
from typing import Any

from tqdm import tqdm


class ProgressBar(tqdm):
    """A progress bar that appears on a terminal after one second, and disappears when closed.

    tqdm shares its lock with forked processes, so a process that is killed while holding the lock
    would block the others for ever. This class therefore has a separate lock in each process.
    """

    # Disable tqdm's monitor thread, which could be holding tqdm's lock when the process forks.
    monitor_interval = 0

    def __init__(self, steps: Iterable[Any] | None = None, *, shown: bool = True, **options: Any):
        super().__init__(steps, delay=1, leave=False, disable=not shown or None, **options)


def _new_lock() -> None:
    ProgressBar.set_lock(threading.RLock())


_new_lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_new_lock)
