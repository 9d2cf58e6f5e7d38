"""The parameter search for every algorithm: successive halving over quasi-random settings.

32 settings are run on a few training instances of every scenario. The best 10 are run on more
instances, and the best 3 on more still. Each of the three stages gets a third of the budget.
"""

from typing import NamedTuple

import numpy as np

from sbors.compiled import portable
from sbors.core.parameters import Value
from sbors.study.tuning.plan import Contestant, TuningPlan

STAGES = (32, 10, 3)  # the number of settings in each stage of successive halving


class Candidate(NamedTuple):
    """A setting that the search tried, with its training result."""

    parameters: dict[str, Value]
    instances: int  # the number of training instances per scenario on which the setting was run
    regret: float  # the geometric mean, over the scenarios, of the mean training regret


def search(plan: TuningPlan, name: str) -> list[Candidate]:
    """Search an algorithm's parameters, and return all the settings tried, the winner first."""
    settings = candidates(plan.contestants[name])
    # `regrets[k][i][s]` is the final regret of setting k on training instance i of scenario s.
    regrets: list[list[list[float]]] = [[] for _ in settings]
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
    """Return settings that cover the search ranges by a Sobol sequence, ignoring the defaults."""
    from scipy.stats import qmc  # Imported lazily, because scipy.stats is slow to load.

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
    """Return the geometric mean of the scenarios' mean regrets, each floored to avoid log 0."""
    return float(portable.exp(portable.log(np.maximum(np.mean(regrets, axis=0), 1e-9)).mean()))
