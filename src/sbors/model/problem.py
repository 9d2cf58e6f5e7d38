"""The numbers of Section 3, as the formulas take them."""

from typing import NamedTuple

from sbors.compiled.arrays import Floats


class Problem(NamedTuple):
    """The input of the optimisation problem (1). Its u and p are the true ones, or a guess."""

    r: Floats  # what each item earns when it is selected
    u: Floats  # the chance that a user who sees each item selects it
    p: float  # the chance that a user abandons after a skip; q = 1 − p
    c: float  # what an abandonment costs
    max_length: int  # the most items that a sequence may hold
