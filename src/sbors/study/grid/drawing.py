"""Drawing a seed's items and users. Every scenario scales the same draws, so all are paired."""

import math
from typing import NamedTuple

import numpy as np

from sbors.compiled import portable
from sbors.core.model.instance import Instance, habits_of
from sbors.core.users.drift import Drift
from sbors.core.users.features import Features
from sbors.study.config.distribution import draw_preferences, draw_revenues, is_skewed
from sbors.study.config.keys import LevelConfig, ScenarioConfig
from sbors.util.arrays import Floats
from sbors.util.digest import digest

POOL = 1000  # vectors of features, from which users are drawn
WEIGHT_SD = 0.5
_LARGEST_LOGIT = 30


class Dice(NamedTuple):
    """The random numbers that belong to one seed."""

    root_seed: int
    seed: int

    def uniforms(self, purpose: str, rows: int, columns: int) -> Floats:
        """More rows leave the earlier ones as they are."""
        key = digest([self.root_seed, self.seed, purpose])
        # NumPy keeps a bit generator's raw stream the same in all versions.
        words = np.random.PCG64(int(key, 16)).random_raw(rows * columns)
        return (words >> np.uint64(11)).reshape(rows, columns) * 2.0**-53

    def normals(self, purpose: str, rows: int, columns: int) -> Floats:
        return portable.normal_quantiles(self.uniforms(purpose, rows, columns))


def uses_special_functions(config: ScenarioConfig) -> bool:
    """Whether a scenario's draws go through `portable`."""
    skewed = any(map(is_skewed, [config.preference, config.revenue, config.abandonment]))
    return bool(skewed or config.features or (config.level and config.level.sd))


def draw_instances(config: ScenarioConfig, dice: Dice, count: int) -> list[Instance]:
    """Return `count` instances that share their revenues.

    With `drift` or `segments`, each has a preference of (1 − variety) × a common draw + variety ×
    a draw of its own.
    """
    items, of_preferences = config.items or 0, config.preference or (0, 1)
    draws = dice.uniforms("instance", items, 2).T
    revenue = draw_revenues(config.revenue or (0, 1), draws[0])
    preferences = [draw_preferences(of_preferences, draws[1], revenue)]
    if config.drift or config.segments:
        variety = 1 if config.variety is None else config.variety
        own = (
            draw_preferences(of_preferences, u, revenue)
            for u in dice.uniforms("kinds", count, items)
        )
        preferences = [np.minimum((1 - variety) * preferences[0] + variety * u, 1) for u in own]

    p: float | Floats | None = config.p
    if config.abandonment is not None:
        p = draw_preferences(config.abandonment, dice.uniforms("abandonment", 1, items)[0], revenue)
    return [
        Instance(revenue, u, p, config.c, config.max_length, **habits_of(config))
        for u in preferences
    ]


def with_level(tastes: Drift, level: LevelConfig, dice: Dice, horizon: int, most: int) -> Drift:
    """Multiply the preferences by the level of the moment. After `most` turns, all starts anew."""
    every = math.gcd(level.every, tastes.every) if len(tastes.instances) > 1 else level.every
    starts = range(0, horizon, every)
    if level.factors:
        factors, cycle = np.array(level.factors), len(level.factors) * level.every // every
        starts = starts[: most - most % cycle or most]
    else:  # log-normal, with the mean 1
        starts, sd = starts[:most], level.sd or 0
        variance = portable.log(1 + sd * sd)
        normals = dice.normals("level", len(starts), 1)[:, 0]
        factors = portable.exp(math.sqrt(variance) * normals - variance / 2)

    def instance(start: int) -> Instance:
        one = tastes.instances[start // tastes.every % len(tastes.instances)]
        factor = factors[start // level.every % len(factors)]
        u = np.minimum(factor * one.preference, 1)
        p = np.minimum(factor * one.p, 1) if level.with_p else one.p
        return Instance(one.revenue, u, p, one.c, one.max_length, one.items, **habits_of(one))

    return Drift(map(instance, starts), every)


def draw_features(config: ScenarioConfig, base: Instance, dice: Dice) -> Features:
    """Give standard normal features to an instance's users. Those at 0 are the instance's own."""
    count, sd = config.features or 0, WEIGHT_SD if config.weight_sd is None else config.weight_sd
    chances = np.append(base.p, base.preference)
    with np.errstate(divide="ignore"):
        intercepts = portable.log(chances / (1 - chances)).clip(-_LARGEST_LOGIT, _LARGEST_LOGIT)
    weights = np.column_stack([intercepts, sd * dice.normals("weights", len(chances), count)])
    pool = np.column_stack([np.ones(POOL), dice.normals("features", POOL, count)])
    return Features(
        base.revenue, weights[1:], weights[0], base.c, pool, base.max_length, base.items
    )
