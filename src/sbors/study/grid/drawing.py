"""Drawing a seed's items and users. Scenarios are paired through common random numbers."""

import math
from typing import NamedTuple

import numpy as np

from sbors.compiled import portable
from sbors.core.model.instance import Instance, departures_of
from sbors.core.users.drift import Drift
from sbors.core.users.features import Features
from sbors.study.config.distribution import draw_preferences, draw_revenues, is_skewed
from sbors.study.config.keys import LevelConfig, ScenarioConfig
from sbors.util.arrays import Floats
from sbors.util.digest import digest

POOL = 1000  # With `features`, each simulated user gets one of this many pre-drawn feature vectors.
WEIGHT_SD = 0.5
_LARGEST_LOGIT = 30


class SeedRng(NamedTuple):
    """The random numbers of one seed, with an independent stream for each named purpose."""

    root_seed: int
    seed: int

    def uniforms(self, purpose: str, rows: int, columns: int) -> Floats:
        """Return a matrix of uniforms. Asking for more rows does not change the earlier rows."""
        key = digest([self.root_seed, self.seed, purpose])
        # Use PCG64's raw bits, since NumPy guarantees the same raw bits in all its versions.
        words = np.random.PCG64(int(key, 16)).random_raw(rows * columns)
        return (words >> np.uint64(11)).reshape(rows, columns) * 2.0**-53

    def normals(self, purpose: str, rows: int, columns: int) -> Floats:
        return portable.normal_quantiles(self.uniforms(purpose, rows, columns))


def uses_special_functions(config: ScenarioConfig) -> bool:
    """Return whether drawing the scenario needs functions such as exp, from `compiled.portable`."""
    skewed = any(map(is_skewed, [config.preference, config.revenue, config.abandonment]))
    return bool(skewed or config.features or (config.level and config.level.sd))


def draw_instances(config: ScenarioConfig, rng: SeedRng, count: int) -> list[Instance]:
    """Draw one instance, or with `drift` or `segments`, `count` instances that share revenues.

    With `drift` or `segments`, an instance's preferences are (1 − v) × a draw common to all
    instances + v × an independent draw, where v is the config key `variety`.
    """
    items, distribution = config.items or 0, config.preference or (0, 1)
    draws = rng.uniforms("instance", items, 2).T
    revenue = draw_revenues(config.revenue or (0, 1), draws[0])
    preferences = [draw_preferences(distribution, draws[1], revenue)]
    if config.drift or config.segments:
        variety = 1 if config.variety is None else config.variety
        common, uniforms = preferences[0], rng.uniforms("kinds", count, items)
        independent = (draw_preferences(distribution, row, revenue) for row in uniforms)
        preferences = [np.minimum((1 - variety) * common + variety * u, 1) for u in independent]

    p: float | Floats | None = config.p
    if config.abandonment is not None:
        p = draw_preferences(config.abandonment, rng.uniforms("abandonment", 1, items)[0], revenue)
    return [
        Instance(revenue, u, p, config.c, config.max_length, **departures_of(config))
        for u in preferences
    ]


def with_level(drift: Drift, level: LevelConfig, rng: SeedRng, horizon: int, limit: int) -> Drift:
    """Return `drift` with its preferences multiplied by the time-varying `level` factor.

    The result has at most `limit` periods of constant preferences, which then repeat in a cycle.
    """
    every = math.gcd(level.every, drift.every) if len(drift.instances) > 1 else level.every
    starts = range(0, horizon, every)
    if level.factors:
        factors, cycle = np.array(level.factors), len(level.factors) * level.every // every
        starts = starts[: limit - limit % cycle or limit]
    else:  # The config lists no `level` factors, so draw log-normal factors with mean 1.
        starts, sd = starts[:limit], level.sd or 0
        variance = portable.log(1 + sd * sd)
        normals = rng.normals("level", len(starts), 1)[:, 0]
        factors = portable.exp(math.sqrt(variance) * normals - variance / 2)

    def instance(start: int) -> Instance:
        base = drift.instances[start // drift.every % len(drift.instances)]
        factor = factors[start // level.every % len(factors)]
        u = np.minimum(factor * base.preference, 1)
        p = np.minimum(factor * base.p, 1) if level.with_p else base.p
        return Instance(
            base.revenue, u, p, base.c, base.max_length, base.items, **departures_of(base)
        )

    return Drift(map(instance, starts), every)


def draw_features(config: ScenarioConfig, base: Instance, rng: SeedRng) -> Features:
    """Draw a logistic user model with standard normal features.

    A user whose features are all zero has the u and p of the instance `base`.
    """
    count, sd = config.features or 0, WEIGHT_SD if config.weight_sd is None else config.weight_sd
    probs = np.append(base.p, base.preference)
    with np.errstate(divide="ignore"):
        intercepts = portable.log(probs / (1 - probs)).clip(-_LARGEST_LOGIT, _LARGEST_LOGIT)
    weights = np.column_stack([intercepts, sd * rng.normals("weights", len(probs), count)])
    pool = np.column_stack([np.ones(POOL), rng.normals("features", POOL, count)])
    return Features(
        base.revenue, weights[1:], weights[0], base.c, pool, base.max_length, base.items
    )
