"""Filling the Numba cache in a background process while Snakemake starts and builds the DAG."""

import contextlib
import importlib
import subprocess
import sys
from collections.abc import Iterator

from sbors.compiled.cache import is_uncached
from sbors.compiled.jit import COMPILING
from sbors.core.model.instance import Instance
from sbors.core.simulation.run import run
from sbors.policies import BUILT_IN

# Numba compiles the simulation loop, which all policies share, along with the first policy.
# The policies that compile fastest come first, so that the simulation loop is cached early.
_ALGORITHMS = sorted(
    (name for name, policy in BUILT_IN.items() if not policy.needs_features),
    key=lambda name: name not in ("greedy", "sbors", "ts"),
)


@contextlib.contextmanager
def precompiling() -> Iterator[None]:
    """Compile the built-in policies in a subprocess during a `with` block, if Numba has no cache.

    The main process and the subprocess share the cache, so whichever first needs a function
    compiles it.
    """
    if not (COMPILING and is_uncached("play")):
        yield
        return
    command = [sys.executable, "-P", "-m", __name__]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as helper:
        try:
            yield
        finally:
            helper.terminate()


if __name__ == "__main__":
    for policy in map(BUILT_IN.__getitem__, _ALGORITHMS):
        run(Instance([1], [0.5], 0.1, 0.5), policy, policy.resolve({}), horizon=1, seed=0)
    # Import the libraries that run the notebook, so that their .pyc files speed up that last job.
    if not sys.dont_write_bytecode:
        for module in "nbconvert", "nbclient", "jupytext", "ipykernel.kernelapp":
            importlib.import_module(module)
