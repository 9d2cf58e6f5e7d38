"""All that a policy may know, and where it is kept."""

from typing import NamedTuple

import numba
from numpy.typing import ArrayLike

from sbors.compiled.arrays import Floats, padded_rows
from sbors.compiled.jit import inline
from sbors.compiled.lanes import WIDTH, load, store

MEMORY = 64

# The rows of a board. It has a column for each item, then one for q, whose "selects" are the
# users who stayed after a skip and whose "skips" are those who left; then padding.
YES, NO, GUESS, REVENUE = range(4)


class State(NamedTuple):
    """What the platform knows before a round. All counts start at 1."""

    selects: Floats  # c_i: how often each item was selected
    skips: Floats  # f_i: how often it was seen and not selected
    stays: float  # n_e: skips after which the user stayed
    leaves: float  # n_a: skips after which the user abandoned
    t: float  # the round, from 1
    revenue: Floats  # r_i
    c: float  # the cost of an abandonment
    max_length: int  # the most items that a sequence may hold
    memory: Floats  # MEMORY numbers, 0 at first, that are the policy's to keep between rounds


def new_board(revenue: ArrayLike, items: int) -> Floats:
    """Return the board of a platform that has seen nothing."""
    board = padded_rows(4, items + 1)
    board[[YES, NO, GUESS]] = 1.0
    board[[YES, NO], items + 1 :] = 2.0**40  # Samplers never hesitate over so sharp a posterior.
    board[REVENUE, :items] = revenue
    return board


@numba.njit(inline="always")  # It returns arrays, so it must count references as its caller does.
def read_state(board: Floats, items: int, t: float, c: float, cap: int, memory: Floats) -> State:
    """View a board as a State. A `cap` of 0 is none."""
    yes, no = board[YES], board[NO]
    revenue = board[REVENUE][:items]
    return State(
        yes[:items], no[:items], yes[items], no[items], t, revenue, c, cap or items, memory
    )


@inline
def guess_all(formula, state: State, u: Floats, arguments: tuple[float, ...]) -> float:  # type: ignore[no-untyped-def]
    """Set u[i] = formula(selects[i], skips[i], *arguments) and return the same formula for q.

    The formula sees a vector of items at a time. It reaches q's column, just past the end of u.
    """
    for start in range(0, len(u) + 1, WIDTH):
        store(u, start, formula(load(state.selects, start), load(state.skips, start), *arguments))
    return u[len(u)]
