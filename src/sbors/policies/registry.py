"""Finding a policy by its name."""

import importlib
import pkgutil
from collections.abc import Mapping
from pathlib import Path

from sbors.checks import unknown
from sbors.errors import InputError
from sbors.policies.base import Policy

RECOMMENDED = "pooled_ucb"


def _discover() -> dict[str, Policy]:
    names = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])]
    found = {
        name: vars(importlib.import_module(f"{__package__}.{name}")).get(name) for name in names
    }
    return {name: value for name, value in found.items() if isinstance(value, Policy)}


BUILT_IN = _discover()


def find_policy(algorithm: object, policies: Mapping[str, Policy] = BUILT_IN) -> Policy:
    """Return the policy of this name, or the argument if it is a policy itself."""
    if isinstance(algorithm, Policy):
        return algorithm
    if not isinstance(algorithm, str) or algorithm not in policies:
        raise InputError(unknown("algorithm", algorithm, policies))
    return policies[algorithm]
