"""One run: a policy on a user model, with one seed."""

import itertools
import threading
import time
from collections.abc import Callable, Mapping
from contextvars import ContextVar
from functools import partial
from typing import Any

import numpy as np

from sbors.compiled.jit import compiled_for
from sbors.compiled.rng import Rng
from sbors.compiled.stream import new_stream
from sbors.core.adapt.findings import ActedOn, acted_on
from sbors.core.counts.options import Options
from sbors.core.learning.agent import Agent
from sbors.core.learning.custom import CustomPolicy
from sbors.core.learning.policy import Policy
from sbors.core.learning.setting import Setting
from sbors.core.model.instance import Instance, cap_of
from sbors.core.parameters import Value
from sbors.core.simulation.loop import play
from sbors.core.simulation.parts import new_parts, users_of
from sbors.core.simulation.record import OPTIMISM, Trace, measures_of, new_record
from sbors.core.simulation.relay import agent_loop, new_relay
from sbors.core.users.interface import UserModel
from sbors.core.users.own import NotAProbability, OwnUsers, UserModelError
from sbors.util.arrays import Floats

# Compiled code ignores Ctrl-C, so a run returns to Python this often. Results are unaffected.
_SLICE_SECONDS = 0.2
# For fast built-in policies, the first check for Ctrl-C comes after this many items × rounds.
_FIRST_SLICE = 4_000_000
# Assume that `adapt` makes a round this many times slower, when spacing the checks for Ctrl-C.
_ADAPT_SLOWDOWN = 100

# Ctrl-C reaches only the main thread. Setting this event stops the runs in the other threads.
interrupted = threading.Event()

# A simulation job sets this progress callback, which receives the number of newly finished rounds.
on_rounds: ContextVar[Callable[[int], None]] = ContextVar("on_rounds", default=lambda rounds: None)


def stop_if_interrupted() -> None:
    """Raise KeyboardInterrupt in the calling thread if the main thread has received Ctrl-C."""
    if interrupted.is_set():
        raise KeyboardInterrupt


def run(
    model: Instance | UserModel,
    policy: Policy,
    parameters: Mapping[str, Value],
    *,
    horizon: int,
    seed: int,
    root_seed: int = 0,
    batch: int = 1,
    options: Options = Options(),  # noqa: B008
    beliefs: list[ActedOn] | None = None,
    trace: Trace | None = None,
) -> Floats:
    """Simulate one run, and return a row of metrics per checkpoint. Arguments are not validated.

    With `adapt`, the options and exit rates in use at each checkpoint are appended to `beliefs`.
    `trace` is an optional log of every round. If it is given, every round is a checkpoint.
    """
    items, all_alike = len(model.revenue), isinstance(model, Instance)
    cap = cap_of(model.max_length, items)
    stream = new_stream(root_seed, seed, "policy", policy.name)
    rng, record = Rng(new_stream(root_seed, seed, "users")), new_record(horizon, items, trace)

    def loop_with(counts: Any, learner: Any, solver: Any) -> Callable[[int, int], None]:
        parts = users_of(model), counts, learner, solver, rng, record, all_alike
        # An agent runs Python in every round, so keep the GIL rather than wait to reacquire it.
        compiled = compiled_for(play, *parts, 1, 1, allocates=False, nogil=not policy.is_agent)
        return partial(compiled, *parts)

    if isinstance(policy, Agent):
        known = model.revenue, float(model.c), cap
        start, relay = partial(policy.start, known, int(stream[0]), parameters), new_relay(*known)
        one_round = loop_with(relay, relay, relay)
        loop = agent_loop(policy, start, relay, record.scratch, one_round, batch, horizon)
    else:
        setting = Setting(policy, policy.with_horizon(parameters, horizon), options)
        counts, learner, solver = new_parts(model, setting, batch, stream)
        loop = loop_with(counts, learner, solver)

    work = items * (1 + cap if cap < items else 1)
    is_quick = all_alike and policy.built_in and not options.non_default
    first_slice = 1 + _FIRST_SLICE // work if is_quick else 1
    try:
        if options.adapt and beliefs is not None:
            for done, last in itertools.pairwise([0, *record.checkpoints.tolist()]):
                _in_slices(loop, done, last, 1 + _FIRST_SLICE // (_ADAPT_SLOWDOWN * work))
                beliefs.append(acted_on(learner.beliefs[0], options))
        else:
            _in_slices(loop, 0, horizon, first_slice)
    except Exception as error:
        if isinstance(model, OwnUsers) and isinstance(error, NotAProbability | UserModelError):
            raise model.model.blame(error) from None
        raise policy.blame(error) from error.__cause__
    if isinstance(policy, CustomPolicy) and horizon > 1 and (learner.guesses[:items] == 1).all():
        policy.warn("left all of u at 1; write its guess into u, as in `u[:] = ...`")
    measures = measures_of(record)
    # An agent has no guesses of u and q, so its share of optimistic rounds is undefined.
    if policy.is_agent:
        measures[:, OPTIMISM] = np.nan
    return measures


def _in_slices(loop: Callable[[int, int], None], done: int, horizon: int, size: int) -> None:
    while done < horizon:
        stop_if_interrupted()
        last, started = min(horizon, done + size), time.perf_counter()
        loop(done + 1, last)
        on_rounds.get()(last - done)
        done = last
        size = 1 + int(size * min(16, _SLICE_SECONDS / (time.perf_counter() - started + 1e-9)))
