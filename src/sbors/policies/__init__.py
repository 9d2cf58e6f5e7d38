"""The built-in algorithms. To add one, add a file to this folder with the algorithm's name.

`core/learning/algorithm.py` explains how to declare a formula. `policy`, `agent`, `Number` and
`Choice` are public, for algorithms of your own.
"""

import pkgutil
from collections.abc import Mapping

from sbors.core.learning.agent import agent
from sbors.core.learning.custom import policy
from sbors.core.learning.policy import Policy
from sbors.core.parameters import Choice, Number
from sbors.util.errors import InputError, unknown

__all__ = ["Choice", "Number", "agent", "policy"]

RECOMMENDED = "random_ucb"
BUILT_IN: dict[str, Policy] = {
    name: pkgutil.resolve_name(f"{__name__}.{name}:{name}")
    for _, name, _ in pkgutil.iter_modules(__path__)
}


def find_policy(algorithm: object, policies: Mapping[str, Policy] = BUILT_IN) -> Policy:
    """Return the policy with the name `algorithm`, or `algorithm` itself if it is a policy."""
    if isinstance(algorithm, Policy):
        return algorithm
    if callable(algorithm):
        raise InputError("an algorithm of your own needs @policy or, above a class, @agent")
    if not isinstance(algorithm, str) or algorithm not in policies:
        raise InputError(unknown("algorithm", algorithm, policies))
    return policies[algorithm]


def find_live_policy(algorithm: object) -> Policy:
    """Return the policy for `algorithm`. Reject agents, whose state a live service cannot save."""
    rule = find_policy(algorithm)
    if rule.is_agent:
        raise InputError(f"the agent {rule.name} is for simulate and studies, not for live use")
    return rule
