"""Fatigue-aware recommendation bandits (Wang and Tulabandhula, arXiv:1901.07734).

The names here, and `policy`, `Number` and `Choice` in `sbors.policies`, are the public interface.
"""

from sbors.estimation.estimate import estimate
from sbors.learning.registry import RECOMMENDED
from sbors.live.recommender import Recommender
from sbors.model.instance import Instance
from sbors.model.sequences import expected_payoff, optimal_sequence
from sbors.pipeline.location import SNAKEFILE
from sbors.simulation.simulate import simulate
from sbors.users.drift import Drift
from sbors.users.features import Features
from sbors.users.own import user_model
from sbors.users.segments import Segments

__all__ = [
    "RECOMMENDED",
    "SNAKEFILE",
    "Drift",
    "Features",
    "Instance",
    "Recommender",
    "Segments",
    "estimate",
    "expected_payoff",
    "optimal_sequence",
    "simulate",
    "user_model",
]
