"""`simulate`, the library's way to the loop."""

import functools
import warnings
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from numbers import Number
from typing import TYPE_CHECKING, Any

import numpy as np

from sbors import limits
from sbors.arrays import Floats
from sbors.core.adapt.findings import Beliefs
from sbors.core.learning.policy import Policy
from sbors.core.learning.setting import Setting
from sbors.core.model.instance import Instance
from sbors.core.model.optimum import SEARCHED
from sbors.core.simulation.checkpoints import checkpoints
from sbors.core.simulation.parts import traits_of
from sbors.core.simulation.record import MEASURES
from sbors.core.simulation.run import run
from sbors.core.users.interface import UserModel
from sbors.errors import InputError, shown
from sbors.policies import find_policy

if TYPE_CHECKING:
    import pandas as pd


def simulate(
    instance: Instance | UserModel,
    algorithm: str | Policy,
    horizon: int = 100_000,
    seeds: Iterable[int] | int = 1,
    *,
    batch: int = 1,
    **parameters: object,
) -> "pd.DataFrame":
    """Let an algorithm learn an instance from simulated users, once for each seed.

    Args:
        instance: The truth: an Instance, Drift, Segments, Features, or a user model of your own.
            The algorithm sees its revenues, `c` and `max_length`, and a user's segment or features.
        algorithm: A name such as "ts", or a policy of your own.
        horizon: The number of users.
        seeds: The seeds, or their number. A seed's rows do not depend on the other seeds.
        batch: The counts are updated only after every `batch` users.
        **parameters: The algorithm's parameters, such as R=10, and the options `adapt`,
            `patience`, `half_life` and `sharing`.

    Returns:
        A row for each `seed` and checkpoint `t`, with the cumulative pseudo-`regret`, and with
        the means over users 1 to t of the sequence's `length`, of `abandonment`, of the realised
        `payoff` and of `optimism`. With `adapt`, columns that start with `found_` say what the
        learner believed at t.
    """
    import pandas as pd  # Late: it takes longer to load than all the rest.

    if not isinstance(instance, Instance | UserModel):
        raise InputError(f"instance must be an Instance or a user model, not {shown(instance)}")
    policy = find_policy(algorithm)
    values, options = policy.settle(parameters)
    traits = traits_of(instance)
    Setting(policy, values, options).check_for(traits, len(instance.revenue), instance.max_length)
    horizon = int(limits.ROUNDS.check("horizon", horizon))
    batch = int(limits.ROUNDS.check("batch", batch))
    chosen = _seeds(seeds)
    if not traits.exact:
        warnings.warn(SEARCHED, stacklevel=2)
    play = functools.partial(
        run, instance, policy, values, horizon=horizon, batch=batch, options=options
    )
    return pd.DataFrame(trace_columns(chosen, horizon, play))


def trace_columns(
    seeds: Sequence[int], horizon: int, play: Callable[..., Floats]
) -> dict[str, Any]:
    """Play several seeds, and lay out their traces as the columns of one table."""
    rounds = checkpoints(horizon)
    beliefs: list[Beliefs] = []
    traces = [play(seed=seed, beliefs=beliefs) for seed in seeds]
    found = zip(Beliefs._fields, zip(*beliefs, strict=True), strict=False)
    return {
        "seed": np.repeat(np.array(seeds, dtype=np.int64), len(rounds)),
        "t": np.tile(rounds, len(seeds)),
        **dict(zip(MEASURES, np.concatenate(traces).T, strict=True)),
        **{f"found_{name}": np.array(column) for name, column in found},
    }


def _seeds(seeds: object) -> Sequence[int]:
    if isinstance(seeds, Number | str) or not isinstance(seeds, Iterable):
        return range(int(limits.RUNS.check("seeds", seeds)))
    chosen = [int(limits.SEED.check("a seed", seed)) for seed in islice(seeds, limits.MAX_RUNS + 1)]
    limits.RUNS.check("the number of seeds", len(chosen))
    if len(set(chosen)) < len(chosen):
        raise InputError("seeds holds a seed more than once")
    return chosen
