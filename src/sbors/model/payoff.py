"""What a sequence earns: p_i(S), p_a(S) and E[U(S; u, q)] of Section 3."""

import operator
from collections.abc import Iterable

import numpy as np

from sbors.checks import shown
from sbors.compiled.arrays import Floats, Positions
from sbors.compiled.jit import inline
from sbors.compiled.lanes import Lanes
from sbors.errors import InputError
from sbors.model.instance import Instance

# A chance of getting this far that no sum of doubles can register. Stopping there also keeps
# long sequences out of the slow subnormal numbers.
_NEGLIGIBLE = 2.0**-120


def outcome_probabilities(instance: Instance, sequence: Iterable[int]) -> tuple[Floats, float]:
    """Return the chance of selection at each place of the sequence, and that of abandonment."""
    u = instance.preference[_positions(instance, sequence)]
    reach = np.cumprod(np.append(1.0, (1 - instance.p) * (1 - u)))[:-1]
    return reach * u, float(np.sum(reach * (1 - u)) * instance.p)


def expected_payoff(instance: Instance, sequence: Iterable[int]) -> float:
    """Return the expected revenue less the expected cost of abandonment, for one user.

    `sequence` holds distinct positions in the instance, from 0. It may be empty.
    """
    positions = _positions(instance, sequence)
    selection, abandonment = outcome_probabilities(instance, positions)
    return float(np.sum(selection * instance.revenue[positions]) - instance.c * abandonment)


@inline
def view_gain(r: Lanes, u: Lanes, p: float, c: float) -> Lanes:
    """The expected payoff of one view of an item."""
    return r * u - c * p * (1.0 - u)


@inline
def view_carry(u: Lanes, p: float) -> Lanes:
    """The chance that a user who sees an item goes on to the next."""
    return (1.0 - p) * (1.0 - u)


@inline
def sequence_payoff(gain: Floats, carry: Floats, order: Positions, length: int) -> float:
    """`expected_payoff` for compiled code, from each item's `view_gain` and `view_carry`."""
    total, reach = 0.0, 1.0
    for place in range(length):
        item = np.uint64(order[place])  # Unsigned, so that Numba checks for no negative index.
        total += reach * gain[item]
        reach *= carry[item]
        if reach < _NEGLIGIBLE:
            break
    return total


def _positions(instance: Instance, sequence: Iterable[int]) -> list[int]:
    try:
        positions = [operator.index(position) for position in sequence]
    except TypeError:
        raise InputError(f"sequence must hold whole positions, not {shown(sequence)}") from None
    for position in positions:
        if not 0 <= position < len(instance):
            raise InputError(f"sequence holds {position}; positions are 0 to {len(instance) - 1}")
    if len(set(positions)) < len(positions):
        raise InputError("sequence holds an item more than once")
    if instance.max_length is not None and len(positions) > instance.max_length:
        raise InputError(f"sequence is longer than max_length, {instance.max_length}")
    return positions
