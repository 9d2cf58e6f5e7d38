"""The optimal sequence: Theorem 1, then the cap on its length if there is one."""

from typing import NamedTuple

import numpy as np
from numba import types
from numpy.typing import NDArray

from sbors.compiled.arrays import Floats, Positions, padded_rows
from sbors.compiled.jit import entry, inline
from sbors.model.cap import shorten
from sbors.model.instance import Instance
from sbors.model.theorem1 import arrange, score


class Workspace(NamedTuple):
    """The memory that the solver needs. The sequence is left in `order`."""

    keys: Floats
    order: Positions
    taken: NDArray[np.bool_]


WORKSPACE = types.NamedTuple(
    [types.float64[::1], types.int64[::1], types.boolean[:, ::1]], Workspace
)


def new_workspace(items: int, max_length: int | None) -> Workspace:
    """Allocate for arrays padded from `items` + 1."""
    keys, order = padded_rows(2, items + 1)
    cap = max_length if max_length is not None and max_length < items else 0
    return Workspace(keys, order.view(np.int64), np.zeros((items, cap), np.bool_))


@inline
def is_too_long(length: int, space: Workspace) -> bool:
    """Whether a sequence of this length breaks the cap."""
    return 0 < space.taken.shape[1] < length


@inline
def apply_cap(revenue: Floats, u: Floats, p: float, c: float, length: int, space: Workspace) -> int:
    """Make the sequence in `space.order` the best that the cap allows, and return its length."""
    if is_too_long(length, space):
        return shorten(revenue, u, p, c, space.order, length, space.keys, space.taken)
    return length


def _solve_arrays(
    revenue: Floats,
    u: Floats,
    p: float,
    c: float,
    keys: Floats,
    order: Positions,
    taken: NDArray[np.bool_],
) -> int:
    """Python passes plain arrays to compiled code far faster than a named tuple."""
    length = score(revenue, u, p, c, keys)
    arrange(keys, order)
    return apply_cap(revenue, u, p, c, length, Workspace(keys, order, taken))


solver = entry(
    _solve_arrays,
    (types.float64[::1], types.float64[::1], types.float64, types.float64, *WORKSPACE),
)


def optimal_sequence(instance: Instance) -> list[int]:
    """Return the sequence with the highest expected payoff, as positions in the instance.

    It respects `max_length`, and is empty if no item is worth the risk of abandonment. Of tied
    items, the lower position comes first.
    """
    items = len(instance)
    revenue, u = padded_rows(2, items + 1)
    revenue[:items], u[:items] = instance.revenue, instance.preference
    space = new_workspace(items, instance.max_length)
    length = solver()(revenue, u, instance.p, instance.c, *space)
    return space.order[:length].tolist()
