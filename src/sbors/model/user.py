"""The simulated user, and the counts that a visit adds to (step (c) of Algorithm 1)."""

import numpy as np

from sbors.compiled.arrays import Floats, Positions
from sbors.compiled.jit import inline


@inline
def visit(
    draw: float, u: Floats, carry: Floats, order: Positions, length: int, yes: Floats, no: Floats
) -> None:
    """Lead one user down the sequence, and count what happens.

    `yes` and `no` count each item's selects and skips, and behind the last item the skips after
    which users stayed and left.

    One uniform `draw` decides the whole visit, by inversion: the user gets past a place exactly
    if the draw is below the chance of doing so. So user t is the same for every algorithm.
    """
    q = len(u)
    reach = 1.0
    for place in range(length):
        item = np.uint64(order[place])
        onward = reach * carry[item]
        if draw >= onward:
            selected = draw >= reach * (1.0 - u[item])
            yes[item] += selected
            no[item] += not selected
            yes[q] += place
            no[q] += not selected
            return
        no[item] += 1
        reach = onward
    yes[q] += length
