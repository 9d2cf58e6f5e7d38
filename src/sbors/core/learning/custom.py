"""A user's own policy: a function `(state, rng, u, *parameters)` that fills u and returns q."""

from collections.abc import Callable, Sequence
from typing import Any

from sbors.compiled.jit import COMPILING
from sbors.compiled.rng import Rng
from sbors.core.counts.basic import Q_COLUMN, Seen
from sbors.core.learning.policy import Policy, policy_signature
from sbors.core.learning.state import Platform, state_of
from sbors.core.own_code import OwnCode


class GuessedNaN(Exception):
    """The error for a policy that guessed NaN. Compiled code raises it with the round number."""


class CustomPolicy(OwnCode, Policy):
    """A user's own policy function with its declared parameters, as `@policy` returns it."""

    kind, decorator, leading = "policy", "policy", ("state", "rng", "u")
    built_in = False
    if_not_compiled = ". For plain Python and any library, write the algorithm as an @agent"

    def __init__(
        self, function: Callable[..., float], declared: dict[str, Any], token: str | None = None
    ) -> None:
        OwnCode.__init__(self, function, declared, token)
        Policy.__init__(self, function, self.parameters)

    def blame(self, error: Exception) -> Exception:
        if isinstance(error, GuessedNaN):
            return self.mistake(f"guessed NaN in round {error.args[0]}")
        if not COMPILING:  # With Numba off, the error's traceback already shows the user's code.
            return error
        return self.mistake(f"raised {type(error).__name__}: {error}")

    def _compile(self) -> Any:
        return self._compiled(_make_step, policy_signature())


def _make_step(function: Any, values: Any) -> Any:
    def step(reference: Sequence[Platform], seen: Seen, t: int) -> None:
        platform = reference[0]
        state, guesses = state_of(platform, seen, t), platform.guesses
        u = guesses[: len(platform.revenue)]
        q = function(state, Rng(platform.stream), u, *values(platform.parameters))
        guesses[Q_COLUMN] = q
        # A custom policy guesses one q. For `adapt`'s q per item or position, use posterior means.
        for column in range(len(u), len(guesses) - 1):
            selects, skips = seen.counts.selects[column], seen.counts.skips[column]
            guesses[column] = selects / (selects + skips)
        for guess in guesses:
            if guess != guess:
                raise GuessedNaN(t)

    return step


def policy(function: Callable[..., float] | None = None, /, **parameters: Any) -> Any:
    """Turn a function `(state, rng, u, *parameters)` into a policy.

    The function writes its guesses of the preferences into `u`, and returns its guess of q. Each
    keyword of this decorator declares a parameter, as a `Number` or a `Choice`. The exception is
    `item_memory=k`, which lets the policy keep k numbers per item. See docs/custom-policies.md.
    """
    if function is None:
        return lambda function: CustomPolicy(function, parameters)
    return CustomPolicy(function, parameters)
