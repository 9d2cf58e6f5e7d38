"""The base class of all policies: a name, declared parameters, and a step that is compiled once."""

import abc
import functools
import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numba.core.compiler_lock import global_compiler_lock

from sbors.compiled.bound import step_signature
from sbors.compiled.stream import new_stream
from sbors.core.counts.basic import Counts, Seen
from sbors.core.counts.logistic import Logits
from sbors.core.counts.options import Options, parse_options
from sbors.core.learning.state import Platform
from sbors.core.own_code import file_of
from sbors.core.parameters import Choice, Number, Value, resolve
from sbors.util.errors import InputError, unknown

# No parameter may have these names, which result tables, `simulate` or `Recommender` already use.
RESERVED = frozenset(
    re.findall(
        r"\w+",
        """experiment scenario algorithm seed seeds t horizon regret length abandonment payoff
        optimism runs mean low high sd median p99 model t_from t_to coefficient intercept exponent
        error rank reference ratio p99_ratio instance batch revenue c max_length log encoding""",
    )
)

HORIZON = "planned_users"  # the parameter through which a built-in algorithm is told the horizon


class Policy(abc.ABC):
    """A named rule that turns the counts into guesses of u and q."""

    built_in: bool
    is_agent = False  # whether the algorithm is plain Python and chooses sequences itself
    needs_features = False  # whether the policy receives logistic posteriors instead of counts
    item_memory = 0  # how many numbers the policy stores per item between rounds

    def __init__(
        self, function: Callable[..., Any], parameters: dict[str, Number | Choice]
    ) -> None:
        for name in parameters:
            if name in RESERVED or name.endswith(("_low", "_high")):
                raise InputError(f"the name {name!r} is taken; call the parameter something else")
        self.function, self.parameters = function, parameters
        self.name = function.__name__
        self.file = file_of(function)
        self._step: Any = None

    def __repr__(self) -> str:
        return f"<policy {self.name}>"

    def resolve(self, given: Mapping[str, object]) -> dict[str, Value]:
        """Check the given parameters and fill in the defaults."""
        return resolve(self.name, self.parameters, given)

    def settle(self, given: Mapping[str, object]) -> tuple[dict[str, Value], Options]:
        """Validate keyword arguments, and split them into the policy's parameters and the options.

        A name that is both a parameter and an option is taken as the parameter.
        """
        for name in given:
            if name not in self.keys and name in Options._fields:
                raise InputError(f"{name} is an option, and the agent {self.name} takes none")
            if name not in self.keys:
                raise InputError(unknown(f"{self.name} parameter", name, self.keys))
        options = parse_options({k: v for k, v in given.items() if k not in self.parameters})
        if options.adapt and self.needs_features:
            raise InputError(f"adapt works on counts, so it does not go with {self.name}")
        if options.patience in ("item", "place") and not self.built_in:
            raise InputError(
                f"patience: {options.patience} needs several guesses of q, but {self.name} "
                "returns one; this option works with the built-in algorithms"
            )
        if options.sharing != "all" and self.needs_features:
            raise InputError(
                f"sharing: {options.sharing} does not go with {self.name}, which tells users "
                "apart by their features; encode the segment as a feature"
            )
        return self.resolve({k: v for k, v in given.items() if k in self.parameters}), options

    def lacks_horizon(self, parameters: Mapping[str, Value]) -> bool:
        """Return whether the policy needs the horizon as a parameter, and has not been given it."""
        return self.built_in and parameters.get(HORIZON) == 0

    def with_horizon(self, parameters: Mapping[str, Value], horizon: int) -> Mapping[str, Value]:
        """Return the parameters, with the simulation's horizon filled in if the policy needs it."""
        return {**parameters, HORIZON: horizon} if self.lacks_horizon(parameters) else parameters

    @property
    def keys(self) -> list[str]:
        """The names of the parameters and the options."""
        return list(dict.fromkeys([*self.parameters, *Options._fields]))

    def step(self) -> Any:
        """Return the function that computes one round's guesses, compiling it on first use."""
        if self._step is None:
            with global_compiler_lock:
                self._step = self._step or self._compile()
        return self._step

    def blame(self, error: Exception) -> Exception:
        """Return the exception to raise for `error`. For a custom policy, it names the policy."""
        return error

    @abc.abstractmethod
    def _compile(self) -> Any:
        """Compile the function that computes one round's guesses, with `policy_signature()`."""


@functools.cache
def policy_signature(needs_features: bool = False) -> Any:
    """Return the Numba signature that all compiled policies share, so one loop can call any."""
    one, rows = np.zeros(1), np.zeros((1, 1))
    platform = Platform(one, 0.0, 1, one, new_stream(), rows, rows, one)
    return step_signature(platform, Seen((Logits if needs_features else Counts)(one, one), 0), 1)
