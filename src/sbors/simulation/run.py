"""One run: a policy on an instance with one seed."""

import threading
import time
from collections.abc import Mapping

import numpy as np

from sbors.compiled.arrays import Floats, padded_rows
from sbors.compiled.stream import new_stream
from sbors.model.instance import Instance
from sbors.model.optimum import new_workspace, optimal_sequence
from sbors.policies.base import Policy
from sbors.policies.parameters import Value
from sbors.policies.state import MEMORY, new_board
from sbors.simulation.checkpoints import checkpoints
from sbors.simulation.kernel import MEASURES, kernel

# Compiled code is deaf to Ctrl-C, so a run is played in slices. They never change its result.
_SLICE_SECONDS = 0.2
_FIRST_SLICE = 4_000_000  # items × rounds, for the package's own policies

# Ctrl-C reaches only the main thread. Setting this stops the runs in the others.
interrupted = threading.Event()


def stop_if_interrupted() -> None:
    """Pass Ctrl-C on to this thread."""
    if interrupted.is_set():
        raise KeyboardInterrupt


def run(
    instance: Instance,
    policy: Policy,
    parameters: Mapping[str, Value],
    *,
    horizon: int,
    seed: int,
    root_seed: int = 0,
    batch: int = 1,
) -> Floats:
    """Return a row of MEASURES for each checkpoint. The arguments have been checked."""
    items, rounds = len(instance), checkpoints(horizon)
    board = new_board(instance.revenue, items)
    space = new_workspace(items, instance.max_length)
    truth = padded_rows(4, items + 1)
    truth[0, :items] = instance.preference
    trace = np.zeros((len(rounds), len(MEASURES)))
    arguments = (
        policy.step(),
        policy.encode(parameters),
        board,
        padded_rows(1, MEMORY)[0],
        new_stream(root_seed, seed, "policy", policy.name),
        new_stream(root_seed, seed, "users"),
        truth,
        items,
        instance.p,
        instance.c,
        np.array(optimal_sequence(instance), dtype=np.int64),
        batch,
        board if batch == 1 else board.copy(),
        space,
        np.zeros(3),
    )
    advance = kernel()

    done = 0
    size = 1 + _FIRST_SLICE // (items + space.taken.size) if policy.built_in else 1
    while done < horizon:
        stop_if_interrupted()
        last, started = min(horizon, done + size), time.perf_counter()
        try:
            failed = advance(*arguments, rounds, trace, done + 1, last)
        except Exception as error:
            raise policy.blame(f"raised {type(error).__name__}: {error}") from None
        if failed:
            raise policy.blame(f"guessed NaN in round {failed}")
        done = last
        size = 1 + int(size * min(16, _SLICE_SECONDS / (time.perf_counter() - started + 1e-9)))
    return trace
