"""Fatigue-aware recommendation bandits (Wang and Tulabandhula, arXiv:1901.07734).

The public interface is the names here, plus `policy`, `agent`, `Number` and `Choice` in
`sbors.policies`. Names are imported lazily, so that reading a log does not load Numba (90 MB).
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from sbors.util.moved import MovedModules

if TYPE_CHECKING:
    from sbors.advice.advise import advise as advise
    from sbors.advice.estimation.estimate import estimate as estimate
    from sbors.core.model.instance import Instance as Instance
    from sbors.core.model.sequences import expected_payoff as expected_payoff
    from sbors.core.model.sequences import optimal_sequence as optimal_sequence
    from sbors.core.users.drift import Drift as Drift
    from sbors.core.users.features import Features as Features
    from sbors.core.users.own import user_model as user_model
    from sbors.core.users.segments import Segments as Segments
    from sbors.live.api import Service as Service
    from sbors.live.learner.recommender import Recommender as Recommender
    from sbors.policies import RECOMMENDED as RECOMMENDED
    from sbors.study import SNAKEFILE as SNAKEFILE
    from sbors.study.replay import replay as replay
    from sbors.study.simulate import simulate as simulate

_MODULES = {
    "Drift": "sbors.core.users.drift",
    "Features": "sbors.core.users.features",
    "Instance": "sbors.core.model.instance",
    "RECOMMENDED": "sbors.policies",
    "Recommender": "sbors.live.learner.recommender",
    "SNAKEFILE": "sbors.study",
    "Segments": "sbors.core.users.segments",
    "Service": "sbors.live.api",
    "advise": "sbors.advice.advise",
    "estimate": "sbors.advice.estimation.estimate",
    "expected_payoff": "sbors.core.model.sequences",
    "optimal_sequence": "sbors.core.model.sequences",
    "replay": "sbors.study.replay",
    "simulate": "sbors.study.simulate",
    "user_model": "sbors.core.users.own",
}

__all__ = list(_MODULES)

sys.meta_path.append(MovedModules())


def __getattr__(name: str) -> Any:
    if name == "policies":
        return import_module("sbors.policies")
    if name not in _MODULES:
        raise AttributeError(f"module 'sbors' has no attribute {name!r}")
    globals()[name] = getattr(import_module(_MODULES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *_MODULES, "policies"})
