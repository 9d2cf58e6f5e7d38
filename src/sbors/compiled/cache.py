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
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
import platformdirs
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.serialize import dumps

from sbors.digest import digest, digest_files, simulator_files
from sbors.files.atomic import atomic

# Read at import, so that an edit made later cannot file this process's code under the new digest.
_SOURCE = digest_files(simulator_files())
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class DiskCache(NullCache):
    """The compiled forms of one function. Where nothing can be written, each process compiles."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"

    def load_overload(self, signature: Any, context: Any) -> Any:
        """Return None if the file is missing or damaged. Numba then compiles, and replaces it."""
        try:
            content = self._path(signature, context).read_bytes()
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
        path, payload = self._path(signature, result.target_context), dumps(result._reduce())
        with contextlib.suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            with atomic(path) as partial:
                partial.write_bytes(hashlib.sha256(payload).digest() + payload)

    def _path(self, signature: Any, context: Any) -> Path:
        processor = context.codegen().magic_tuple()
        return _folder(processor) / f"{self._name}-{digest(str(signature))}"


@functools.cache
def _folder(processor: tuple[str, ...]) -> Path:
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir()) / "sbors"
    settings = {k: v for k, v in os.environ.items() if k in ("NUMBA_OPT", "NUMBA_BOUNDSCHECK")}
    return root / digest([_SOURCE, numba.__version__, sys.version, processor, settings])
