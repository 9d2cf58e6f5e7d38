"""The search that every algorithm gets: successive halving over an even spread of settings.

32 settings play a few training instances of every scenario. The best 10 play more of them, and the
best 3 more still. Each of the three stages may spend a third of the budget.
"""

from typing import NamedTuple

import numpy as np

from sbors.compiled import portable
from sbors.core.parameters import Value
from sbors.study.tuning.plan import Contestant, TuningPlan

STAGES = (32, 10, 3)  # the settings in each


class Candidate(NamedTuple):
    """How far a setting got."""

    parameters: dict[str, Value]
    instances: int  # of each scenario
    regret: float  # the geometric mean, over the scenarios, of its mean regret on them


def search(plan: TuningPlan, name: str) -> list[Candidate]:
    """Return all settings that were tried, the winner first."""
    settings = candidates(plan.contestants[name])
    regrets: list[list[list[float]]] = [[] for _ in settings]  # by setting, instance and scenario
    ranking, played = list(range(len(settings))), 0
    for size in STAGES:
        alive = ranking[:size]
        more = max(1, plan.budget // len(STAGES) // (len(alive) * len(plan.scenarios)))
        for k in alive:
            cells = [
                plan.cell(name, s, settings[k], training=True) for s in plan.scenarios.values()
            ]
            regrets[k] += [[cell.run(played + i)[-1, 0] for cell in cells] for i in range(more)]
        played += more
        ranking[:size] = sorted(alive, key=lambda k: _score(regrets[k]))
    return [Candidate(settings[k], len(regrets[k]), _score(regrets[k])) for k in ranking]


def candidates(contestant: Contestant) -> list[dict[str, Value]]:
    """Spread settings over the ranges, by Sobol's sequence. The defaults play no part."""
    from scipy.stats import qmc  # Late: it is slow to load.

    kinds, size = contestant.policy.parameters, STAGES[0]
    points = qmc.Sobol(len(kinds), scramble=False).random(size) + 0.5 / size
    settings = (
        tuple(
            kinds[n].at(float(x), contestant.ranges[n]) for n, x in zip(kinds, point, strict=True)
        )
        for point in points
    )
    return [dict(zip(kinds, values, strict=True)) for values in dict.fromkeys(settings)]


def _score(regrets: list[list[float]]) -> float:
    """A scenario without any regret must not hide the others, so means have a tiny floor."""
    return float(portable.exp(portable.log(np.maximum(np.mean(regrets, axis=0), 1e-9)).mean()))
