"""Atomic file writes: a reader sees the old file or the complete new file."""

import contextlib
import os
import secrets
import shutil
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

fcntl: Any = import_module("fcntl") if os.name == "posix" else None


@contextlib.contextmanager
def atomic(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a temporary path in the folder of `path`, and rename it to `path` on success.

    The data are synced to disk before the rename, so even a power cut leaves no truncated file.
    """
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".{secrets.token_hex(6)}.partial")
    try:
        with _in_use(partial):
            yield partial
            with partial.open("rb+") as file:
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, partial)
            partial.replace(target)
    except OSError as error:
        if error.errno and error.filename in (None, str(partial)):
            raise OSError(error.errno, os.strerror(error.errno), os.fspath(path)) from None
        raise
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()


@contextlib.contextmanager
def _in_use(partial: Path) -> Iterator[None]:
    """Hold a shared lock on a temporary file, so that `remove_abandoned` does not delete it."""
    if fcntl is None:
        yield
        return
    with partial.open("wb") as file:
        with contextlib.suppress(OSError):  # Some network file systems do not support locks.
            fcntl.flock(file, fcntl.LOCK_SH)
        yield


def remove_abandoned(folder: Path) -> None:
    """Delete the temporary files that killed processes left in a folder. Keep locked files."""
    for partial in folder.glob(f".{'[0-9a-f]' * 12}.partial") if fcntl else []:
        with contextlib.suppress(OSError), partial.open("rb+") as file:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            partial.unlink()


def write_text(path: str | os.PathLike[str], text: str, encoding: str = "utf-8") -> None:
    """Write text atomically."""
    with atomic(path) as partial:
        partial.write_text(text, encoding=encoding, newline="")
