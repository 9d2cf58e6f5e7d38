"""`simulate`: run an algorithm on simulated users from Python, without a config."""

import functools
import warnings
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from numbers import Number
from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.core.adapt.findings import ActedOn
from sbors.core.learning.policy import Policy
from sbors.core.learning.setting import Setting
from sbors.core.model.instance import Instance, cap_of
from sbors.core.model.optimum import SEARCHED
from sbors.core.model.visit import NOWHERE
from sbors.core.simulation.parts import traits_of
from sbors.core.simulation.record import MEASURES, Trace, checkpoints, new_trace
from sbors.core.simulation.run import run
from sbors.core.users.interface import UserModel
from sbors.core.users.segments import Segments
from sbors.policies import find_policy
from sbors.util import limits
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError, shown

if TYPE_CHECKING:
    import pandas as pd


def simulate(
    instance: Instance | UserModel,
    algorithm: str | Policy,
    horizon: int = 100_000,
    seeds: Iterable[int] | int = 1,
    *,
    batch: int = 1,
    trace: Any = None,
    **parameters: object,
) -> "pd.DataFrame":
    """Let an algorithm learn an instance from simulated users, once for each seed.

    Args:
        instance: The true model: an Instance, Drift, Segments, Features, or your own user model.
            The algorithm sees only revenues, `c`, `max_length` and each user's segment or features.
        algorithm: A name such as "ts", or a policy or an agent of your own.
        horizon: The number of users.
        seeds: The seeds, or their number. A seed's rows do not depend on the other seeds.
        batch: The counts are updated only after every `batch` users.
        trace: True gives a row for every round, with what was offered and what the user did.
        **parameters: The algorithm's parameters, such as R=10, and the options `adapt`,
            `patience`, `half_life` and `sharing`.

    Returns:
        A row for each `seed` and checkpoint `t`, with the cumulative pseudo-`regret`, and with
        the means over users 1 to t of the sequence's `length`, of `abandonment`, of the realised
        `payoff` and of `optimism`. With `adapt`, the columns that start with `found_` hold the
        options and exit probabilities that the learner had inferred by round t.

        A trace adds each round's `sequence` (item indices), `selects` and `abandoned_at` (positions
        in the sequence), and the user's `segment` or `features` if any. A trace has at most
        2,000,000 rows, and rows × the maximum sequence length must not exceed 10⁸.
    """
    import pandas as pd  # Imported lazily: pandas loads more slowly than all other imports.

    if not isinstance(instance, Instance | UserModel):
        raise InputError(f"instance must be an Instance or a user model, not {shown(instance)}")
    policy = find_policy(algorithm)
    # If the policy has its own parameter called `trace`, pass the `trace` argument to the policy.
    if "trace" in policy.parameters and trace is not None:
        parameters, trace = parameters | {"trace": trace}, None
    if trace not in (None, True, False):
        raise InputError(f"trace must be True or False, not {shown(trace)}")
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
    if trace:
        return traced_frame(instance, chosen, horizon, play)
    return pd.DataFrame(run_columns(chosen, checkpoints(horizon), play), copy=False)


def traced_frame(
    users: Instance | UserModel, seeds: Sequence[int], horizon: int, play: Callable[..., Floats]
) -> "pd.DataFrame":
    """Simulate each seed with `play`, and return a table with a row for each seed and round."""
    import pandas as pd

    rows, cap = len(seeds) * horizon, cap_of(users.max_length, len(users.revenue))
    features = traits_of(users).features
    limits.check_table("with a trace, seeds × horizon", rows, limits.MAX_TRACE_ROWS)
    places = "with a trace, seeds × horizon × max_length (or the items, without a cap)"
    limits.check_table(places, rows * (cap + features), limits.MAX_TRACE_PLACES)
    trace, starts = new_trace(rows, cap, features), iter(range(0, rows, horizon))

    def play_traced(**arguments: Any) -> Floats:
        start = next(starts)
        return play(**arguments, trace=Trace._make(x[start : start + horizon] for x in trace))

    frame = pd.DataFrame(run_columns(seeds, np.arange(1, horizon + 1), play_traced))
    sequences = zip(trace.sequences, trace.lengths, strict=True)
    frame["sequence"] = [row[:length].tolist() for row, length in sequences]
    frame["selects"] = [row.nonzero()[0].tolist() for row in trace.selected]
    has_stayed = trace.abandoned_at == NOWHERE
    frame["abandoned_at"] = pd.arrays.IntegerArray(trace.abandoned_at, has_stayed)
    if isinstance(users, Segments):
        frame["segment"] = list(map(list(users.instances).__getitem__, trace.segments))
    if features:
        frame["features"] = trace.features.tolist()
    return frame


def run_columns(
    seeds: Sequence[int], rounds: Positions, play: Callable[..., Floats]
) -> dict[str, Any]:
    """Simulate each seed with `play`, and return table columns of the measures at `rounds`."""
    beliefs: list[ActedOn] = []
    measures = [play(seed=seed, beliefs=beliefs) for seed in seeds]
    inferred = zip(ActedOn._fields, zip(*beliefs, strict=True), strict=False)
    return {
        "seed": np.repeat(np.array(seeds, dtype=np.int64), len(rounds)),
        "t": np.tile(rounds, len(seeds)),
        **dict(zip(MEASURES, np.concatenate(measures).T, strict=True)),
        **{f"found_{name}": np.array(column) for name, column in inferred},
    }


def _seeds(seeds: object) -> Sequence[int]:
    if isinstance(seeds, Number | str) or not isinstance(seeds, Iterable):
        return range(int(limits.RUNS.check("seeds", seeds)))
    chosen = [int(limits.SEED.check("a seed", seed)) for seed in islice(seeds, limits.MAX_RUNS + 1)]
    limits.RUNS.check("the number of seeds", len(chosen))
    if len(set(chosen)) < len(chosen):
        raise InputError("seeds holds a seed more than once")
    return chosen
