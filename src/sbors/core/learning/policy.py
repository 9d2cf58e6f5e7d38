"""What all policies share: a name, declared parameters, and a step that is compiled once."""

import abc
import functools
import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numba.core.compiler_lock import global_compiler_lock

from sbors.compiled.bound import step_signature
from sbors.compiled.stream import new_stream
from sbors.core.counts.logistic import Logits
from sbors.core.counts.options import Options, parse_options
from sbors.core.counts.table import Counts, Seen
from sbors.core.learning.state import Platform
from sbors.core.own_code import file_of
from sbors.core.parameters import Choice, Number, Value, resolve
from sbors.util.errors import InputError, unknown

# Columns of the tables, and arguments of `simulate` and `Recommender`.
RESERVED = frozenset(
    re.findall(
        r"\w+",
        """experiment scenario algorithm seed seeds t horizon regret length abandonment payoff
        optimism runs mean low high sd median p99 model t_from t_to coefficient intercept exponent
        error rank reference ratio p99_ratio instance batch revenue c max_length log encoding""",
    )
)

HORIZON = "planned_users"  # the parameter of a built-in algorithm that needs to know T


class Policy(abc.ABC):
    """A named rule that turns the counts into a guess (u', q')."""

    built_in: bool
    is_agent = False  # If so, it is plain Python and chooses the sequence itself.
    needs_features = False  # If so, it sees `Logits` in place of `Counts`.
    item_memory = 0  # the numbers that it keeps for each item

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
        """Check parameters and options together. A parameter may have an option's name."""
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
                f"patience: {options.patience} needs a guess of several q, but {self.name} "
                "returns one; it works with the built-in algorithms"
            )
        if options.sharing != "all" and self.needs_features:
            raise InputError(
                f"sharing: {options.sharing} does not go with {self.name}, which tells users "
                "apart by their features; make the segment one of those"
            )
        return self.resolve({k: v for k, v in given.items() if k in self.parameters}), options

    def lacks_horizon(self, parameters: Mapping[str, Value]) -> bool:
        """Whether the policy plans for a number of users, and has not been given one."""
        return self.built_in and parameters.get(HORIZON) == 0

    def with_horizon(self, parameters: Mapping[str, Value], horizon: int) -> Mapping[str, Value]:
        """Return the parameters for a simulation, which knows how many users will come."""
        return {**parameters, HORIZON: horizon} if self.lacks_horizon(parameters) else parameters

    @property
    def keys(self) -> list[str]:
        """The names of the parameters and the options."""
        return list(dict.fromkeys([*self.parameters, *Options._fields]))

    def step(self) -> Any:
        """Return the compiled step."""
        if self._step is None:
            with global_compiler_lock:
                self._step = self._step or self._compile()
        return self._step

    def blame(self, error: Exception) -> Exception:
        """Return what to raise for an exception that came out of a loop with this policy."""
        return error

    @abc.abstractmethod
    def _compile(self) -> Any:
        """Compile a function of `policy_signature()`."""


@functools.cache
def policy_signature(needs_features: bool = False) -> Any:
    """The signature that steps share, so that one compiled loop can call them all."""
    one, rows = np.zeros(1), np.zeros((1, 1))
    platform = Platform(one, 0.0, 1, one, new_stream(), rows, rows, one)
    return step_signature(platform, Seen((Logits if needs_features else Counts)(one, one), 0), 1)
