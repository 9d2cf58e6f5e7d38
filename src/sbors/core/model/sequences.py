"""The public functions that give an instance's optimal sequence and a sequence's payoff."""

import operator
import warnings
from collections.abc import Iterable

import numpy as np

from sbors.core.model.instance import Instance, problem_of
from sbors.core.model.optimum import SEARCHED, is_exact, solve
from sbors.core.model.payoff import payoff
from sbors.core.model.problem import Problem
from sbors.util.arrays import Positions
from sbors.util.errors import InputError, shown


def optimal_sequence(instance: Instance) -> list[int]:
    """Return the sequence with the highest expected payoff, as indices of the instance's items.

    The sequence respects `max_length`, and is empty if no item is worth the risk of abandonment.
    Ties go to the higher preference, and then to the lower index. With `fatigue` and more than 20
    items, the result comes from a local search, with a warning that it may be suboptimal.
    """
    problem = _problem(instance)
    if not is_exact(problem):
        warnings.warn(SEARCHED, stacklevel=2)
    return solve(problem).tolist()


def expected_payoff(instance: Instance, sequence: Iterable[int]) -> float:
    """Return the expected revenue minus the expected cost of abandonment, for one user.

    `sequence` holds distinct zero-based indices of the instance's items. It may be empty.
    """
    return float(payoff(_problem(instance), _positions(instance, sequence)))


def _problem(instance: Instance) -> Problem:
    if not isinstance(instance, Instance):
        raise InputError(f"instance must be one Instance, not a {type(instance).__name__}")
    return problem_of(instance)


def _positions(instance: Instance, sequence: Iterable[int]) -> Positions:
    try:
        positions = [operator.index(position) for position in sequence]
    except TypeError:
        raise InputError(f"sequence must hold integer indices, not {shown(sequence)}") from None
    for position in positions:
        if not 0 <= position < len(instance):
            raise InputError(f"sequence holds {position}; indices are 0 to {len(instance) - 1}")
    if len(set(positions)) < len(positions):
        raise InputError("sequence holds an item more than once")
    if instance.max_length is not None and len(positions) > instance.max_length:
        raise InputError(f"sequence is longer than max_length, {instance.max_length}")
    return np.array(positions, dtype=np.int64)
