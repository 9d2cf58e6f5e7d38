"""Compiled code on disk: built once for a machine, and never stale or damaged.

Numba's own cache misses edits to functions in other files, and trusts what it reads. This one lives
in a folder named after a digest of all the compiled source, and each file starts with a checksum.
"""

import contextlib
import functools
import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numba
import platformdirs
from filelock import FileLock
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.registry import cpu_target
from numba.core.serialize import dumps

from sbors.util.atomic import atomic
from sbors.util.digest import digest, digest_code, simulator_files

# Read at import, so that an edit made later cannot file this process's code under the new digest.
_SOURCES = {path: path.read_bytes() for path in simulator_files()}
_LONGEST_WAIT = 120  # seconds, for another process that is compiling the same function
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class DiskCache(NullCache):
    """The compiled forms of one function. Where nothing can be written, each process compiles."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"

    @contextlib.contextmanager
    def claimed(self, signature: Any) -> Iterator[None]:
        """Let one process at a time load or compile the function, so that only one compiles."""
        with contextlib.ExitStack() as stack:
            with contextlib.suppress(OSError, NotImplementedError):  # Without a lock, both compile.
                stack.enter_context(FileLock(f"{self._path(signature)}.lock", _LONGEST_WAIT))
            yield

    def load_overload(self, signature: Any, context: Any) -> Any:
        """Return None if the file is missing or damaged. Numba then compiles, and replaces it."""
        try:
            content = self._path(signature).read_bytes()
        except OSError:
            return None
        checksum, payload = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        if checksum != hashlib.sha256(payload).digest():
            return None
        context.refresh()
        return CompileResult._rebuild(context, *pickle.loads(payload))

    def save_overload(self, signature: Any, result: Any) -> None:
        if result.library.has_dynamic_globals:  # They are addresses in this process.
            return
        path, payload = self._path(signature), dumps(result._reduce())
        with contextlib.suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            with atomic(path) as partial:
                partial.write_bytes(hashlib.sha256(payload).digest() + payload)

    def _path(self, signature: Any) -> Path:
        algorithms = _code(policies=True) if self._name.endswith("_step") else None
        kinds = getattr(signature, "args", signature)
        return _folder() / f"{self._name}-{digest([str(kinds), algorithms])}"


def awaits(name: str) -> bool:
    """Whether the cache could take the function of this name, and does not have it yet."""
    try:
        _folder().mkdir(parents=True, exist_ok=True)
    except OSError:
        return False
    return not any(_folder().glob(f"*.{name}-{'?' * 16}"))


@functools.cache
def _folder() -> Path:
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir()) / "sbors"
    processor = cpu_target.target_context.codegen().magic_tuple()
    versions = numba.__version__, sys.version
    settings = numba.config.OPT, numba.config.BOUNDSCHECK
    return root / digest([_code(policies=False), versions, processor, str(settings)])


@functools.cache
def _code(*, policies: bool) -> str:
    """The loop calls an algorithm through a pointer, so its source matters only to the steps."""
    chosen = (path for path in _SOURCES if (path.parent.name == "policies") == policies)
    return digest_code(_SOURCES[path] for path in chosen)
