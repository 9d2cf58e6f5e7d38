"""A disk cache of compiled code that is safe against stale and corrupt entries.

Numba's own cache misses edits to callees in other files, and does not verify what it reads. Here
the folder is named after a digest of all the compiled source, and each file starts with a checksum.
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

# Read the source files at import, so that their digest matches the code that this process runs.
_SOURCES = {path: path.read_bytes() for path in simulator_files()}
_LOCK_TIMEOUT = 120  # seconds to wait while another process compiles the same function
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class DiskCache(NullCache):
    """One function's disk cache. If the cache is unwritable, each process compiles the function."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"

    @contextlib.contextmanager
    def locked(self, signature: Any) -> Iterator[None]:
        """Hold a file lock, so that only one process compiles for these argument types."""
        with contextlib.ExitStack() as stack:
            # If locking fails, go on without a lock.
            with contextlib.suppress(OSError, NotImplementedError):
                stack.enter_context(FileLock(f"{self._path(signature)}.lock", _LOCK_TIMEOUT))
            yield

    def load_overload(self, signature: Any, context: Any) -> Any:
        """Load the cached code. Return None if it is missing or corrupt, so Numba recompiles."""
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
        # Code that embeds memory addresses is valid only in this process, so do not cache it.
        if result.library.has_dynamic_globals:
            return
        path, payload = self._path(signature), dumps(result._reduce())
        with contextlib.suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            with atomic(path) as partial:
                partial.write_bytes(hashlib.sha256(payload).digest() + payload)

    def _path(self, signature: Any) -> Path:
        algorithms = _source_digest(policies=True) if self._name.endswith("_step") else None
        kinds = getattr(signature, "args", signature)
        return _folder() / f"{self._name}-{digest([str(kinds), algorithms])}"


def is_uncached(name: str) -> bool:
    """Return True if the cache folder can be created and has no code for the named function."""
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
    return root / digest([_source_digest(policies=False), versions, processor, str(settings)])


@functools.cache
def _source_digest(*, policies: bool) -> str:
    """Return a digest of the source files in `policies/` if `policies`, else of those outside it.

    Only files that can affect a simulation are hashed. The simulation loop calls a policy through a
    pointer, so editing a policy recompiles only the policies.
    """
    chosen = (path for path in _SOURCES if (path.parent.name == "policies") == policies)
    return digest_code(_SOURCES[path] for path in chosen)
