"""The distributions from which a scenario draws its revenues and preferences."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from sbors.compiled import portable
from sbors.study.config.section import parse_interval
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.errors import InputError, unknown

HIGHEST_PREFERENCE = 0.95  # the cap on preferences drawn from a named `distribution`

_POSITIVE = limits.Range(0, 1e12, open_below=True)
_POWER = limits.Range(0, 10)
_SHAPE = limits.Range(1e-3, 1e6)
# The allowed values of each distribution's parameters. None allows any revenue or probability.
_FAMILIES: dict[str, dict[str, limits.Range | None]] = {
    "uniform": {"low": None, "high": None},
    "lognormal": {"median": None, "sigma": _POWER},
    "beta": {"a": _SHAPE, "b": _SHAPE},
    "zipf": {"top": None, "exponent": _POWER},
}
_PREFERENCE_KEYS = {
    "star": limits.PROBABILITY,
    "elasticity": limits.Range(-10, 10),
    "at_revenue": _POSITIVE,
}


@dataclass(frozen=True, order=True)
class Distribution:
    """A named distribution with its parameters, such as lognormal with median 20 and sigma 1."""

    family: str
    numbers: tuple[tuple[str, float], ...]

    def __str__(self) -> str:
        return f"{self.family}({', '.join(f'{name} {x:.12g}' for name, x in self.numbers)})"


Draws = tuple[float, float] | Distribution  # A pair (low, high) is a uniform distribution.


def parse_draws(value: object, allowed: limits.Range) -> Draws:
    """Validate a scenario's `preference` or `revenue`: a range, or a named distribution."""
    if not isinstance(value, Mapping):
        return parse_interval(value, allowed)
    keys = dict(value)
    family = keys.pop("distribution", None)
    if not isinstance(family, str) or family not in _FAMILIES:
        raise InputError(unknown("distribution", family, _FAMILIES))
    ranges = _FAMILIES[family] | (_PREFERENCE_KEYS if allowed is limits.PROBABILITY else {})
    for key in keys:
        if key not in ranges:
            raise InputError(unknown("key", key, ranges))
    for key in _FAMILIES[family]:
        if key not in keys:
            raise InputError(f"{key} is missing; the {family} distribution needs it")
    if ("elasticity" in keys) != ("at_revenue" in keys):
        raise InputError("elasticity and at_revenue must be given together")
    numbers = {k: float((ranges[k] or allowed).check(k, keys[k])) for k in ranges if k in keys}
    if family == "uniform":
        parse_interval([numbers["low"], numbers["high"]], allowed)
    return Distribution(family, tuple(numbers.items()))


def as_written(draws: Draws | None) -> Any:
    """Convert a distribution back to the form in which a config writes it."""
    if isinstance(draws, Distribution):
        return {"distribution": draws.family, **dict(draws.numbers)}
    return draws


def is_skewed(draws: Draws | None) -> bool:
    """Return whether the distribution is non-uniform, or makes preferences depend on revenue."""
    if not isinstance(draws, Distribution):
        return False
    return draws.family != "uniform" or "elasticity" in dict(draws.numbers)


def is_constant(draws: Draws | None) -> bool:
    """Return whether the distribution gives every item the same value."""
    if not isinstance(draws, Distribution):
        return draws is not None and draws[0] == draws[1]
    (_, first), (_, second) = draws.numbers[:2]
    return first == second if draws.family == "uniform" else second == 0


def draw_revenues(draws: Draws, uniforms: Floats) -> Floats:
    """Transform each item's uniform random number into its revenue."""
    return np.minimum(_quantiles(draws, uniforms), limits.MONEY.maximum)


def draw_preferences(draws: Draws, uniforms: Floats, revenue: Floats) -> Floats:
    """Transform uniform random numbers into preferences.

    If the distribution has the key `elasticity`, a preference also depends on the item's revenue.
    """
    u = _quantiles(draws, uniforms)
    if not isinstance(draws, Distribution):
        return u
    numbers = dict(draws.numbers)
    if "elasticity" in numbers:
        relative_revenue = np.clip(revenue / numbers["at_revenue"], 1e-24, 1e24)
        u *= portable.power(relative_revenue, -numbers["elasticity"])
    u = np.minimum(u, HIGHEST_PREFERENCE)
    if "star" in numbers:
        u[int(uniforms[0] * len(u))] = numbers["star"]
    return u


def _quantiles(draws: Draws, uniforms: Floats) -> Floats:
    if not isinstance(draws, Distribution):
        low, high = draws
        return np.minimum(low + (high - low) * uniforms, high)
    (_, first), (_, second) = draws.numbers[:2]
    if draws.family == "lognormal":
        return first * portable.exp(second * portable.normal_quantiles(uniforms))
    if draws.family == "beta":
        return portable.beta_quantiles(first, second, uniforms)
    if draws.family == "zipf":
        ranks = np.argsort(np.argsort(-uniforms, kind="stable")).astype(float) + 1
        return first / portable.power(ranks, second)
    return _quantiles((first, second), uniforms)
