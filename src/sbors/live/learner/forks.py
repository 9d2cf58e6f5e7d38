"""Fork hooks that give a child process consistent, unlocked recommenders and services."""

import os
import threading
import weakref
from typing import Any

_lock = threading.Lock()
_watched: "weakref.WeakSet[Any]" = weakref.WeakSet()
_held: list[Any] = []


def watch(recommender: Any) -> None:
    """Register an object, so that every fork calls its `_before_fork` and `_after_fork`."""
    with _lock:
        _watched.add(recommender)


def _before() -> None:
    _lock.acquire()
    for recommender in list(_watched):
        _held.append(recommender)
        recommender._before_fork()


def _after(*, in_child: bool) -> None:
    while _held:
        _held.pop()._after_fork(in_child=in_child)
    _lock.release()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_before,
        after_in_parent=lambda: _after(in_child=False),
        after_in_child=lambda: _after(in_child=True),
    )
