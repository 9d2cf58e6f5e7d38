"""The random stream as a policy sees it: `rng.random()`, `rng.normal()` and `rng.beta(a, b)`."""

from typing import Any, NamedTuple

from numba import types
from numba.extending import overload_method

from sbors.compiled.beta import beta
from sbors.compiled.normal import normal_pair
from sbors.compiled.stream import Stream, uniform, word


class Rng(NamedTuple):
    """A run's own random stream. Its methods exist in compiled code only."""

    stream: Stream


def _if_rng(kind: Any, method: Any) -> Any:
    return method if kind.instance_class is Rng else None


@overload_method(types.BaseNamedTuple, "random")
def _random(rng: Any) -> Any:
    def method(rng: Any) -> Any:
        return uniform(word(rng.stream))

    return _if_rng(rng, method)


@overload_method(types.BaseNamedTuple, "normal")
def _normal(rng: Any) -> Any:
    def method(rng: Any) -> Any:
        return normal_pair(word(rng.stream), word(rng.stream))[0]

    return _if_rng(rng, method)


@overload_method(types.BaseNamedTuple, "beta")
def _beta(rng: Any, a: Any, b: Any) -> Any:
    def method(rng: Any, a: Any, b: Any) -> Any:
        return beta(rng.stream, float(a), float(b))

    return _if_rng(rng, method)
