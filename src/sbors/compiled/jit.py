"""Compiling with Numba: once for a machine, and never from a stale cache.

Numba's disk cache misses edits to functions in other files. So the cache lives in a folder named
after a digest of all the compiled source: after any edit, it is empty.
"""

import functools
import os
import tempfile
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import llvmlite.binding
import numba
import platformdirs

from sbors.digest import PACKAGE, digest, digest_files

Function = TypeVar("Function", bound=Callable[..., Any])

# No fastmath: every operation rounds as IEEE 754 says, whatever the processor.
OPTIONS: dict[str, Any] = {"error_model": "numpy"}

_COMPILED_FOLDERS = ("compiled", "model", "policies", "simulation")
_lock = threading.RLock()


def inline(function: Function) -> Function:
    """Make a function callable from compiled code only, where it is inlined.

    Numba's runtime is off: the function cannot allocate, pays for no reference counts, and so
    must not return an array.
    """
    jit = numba.njit(
        forceinline=True, no_cpython_wrapper=True, no_cfunc_wrapper=True, _nrt=False, **OPTIONS
    )
    return cast(Function, jit(function))


def compile_entry(function: Callable[..., Any], signature: Any, *, own: bool = True) -> Any:
    """Compile a function that Python calls, and that releases the GIL.

    The package's `own` code cannot allocate and is cached on disk. Users' code may allocate, and
    is not cached, since we cannot see all that it depends on.
    """
    with _lock:
        dispatcher = numba.njit(nogil=True, _nrt=not own, **OPTIONS)(function)
        if own and (folder := cache_folder()):
            users_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
            try:
                dispatcher.enable_caching()
            finally:
                numba.config.CACHE_DIR = users_folder
        try:
            dispatcher.compile(signature)
        except OSError:  # A full disk spoils only the cache: the code is compiled by then.
            if not dispatcher.signatures:
                raise
        dispatcher.disable_compile()
        return dispatcher


def entry(function: Callable[..., Any], signature: Any) -> Callable[[], Any]:
    """Return a getter of the compiled function, so that importing compiles nothing."""
    compiled = functools.cache(lambda: compile_entry(function, signature))

    def get() -> Any:
        with _lock:
            return compiled()

    return get


@functools.cache
def cache_folder() -> Path | None:
    """Return a writable folder for this source on this processor, or None if there is none."""
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir()) / "sbors"
    processor = llvmlite.binding.get_host_cpu_name(), llvmlite.binding.get_host_cpu_features()
    folder = root / digest([_SOURCE, numba.__version__, processor[0], processor[1].flatten()])
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder


# Read at import, so that an edit made later cannot file this process's code under the new digest.
_SOURCE = digest_files(path for name in _COMPILED_FOLDERS for path in (PACKAGE / name).glob("*.py"))
