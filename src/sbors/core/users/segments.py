"""Users who differ by a segment that the platform can see."""

import math
import os
from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from sbors.compiled.jit import part
from sbors.compiled.rng import Rng, side_draw
from sbors.core.model.instance import Instance, read_instances
from sbors.core.users.alike import CascadeUser
from sbors.core.users.interface import Traits
from sbors.core.users.kinds import Kinds, OfKinds
from sbors.tables.columns import Columns
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.errors import InputError, at, shown, unknown

# The segments' shares must sum to 1 within this tolerance, so that 3 × 0.333 passes.
_TOLERANCE = 0.0011


@part
class SegmentUsers(NamedTuple):
    """One run's users in segments. Each user's segment is drawn in proportion to its share."""

    kinds: Kinds
    ends: Floats  # the cumulative sums of the segments' shares, without the final 1

    def next(self, t: int, rng: Rng) -> CascadeUser:
        draw, segment = side_draw(rng), 0
        for end in self.ends:
            segment += end <= draw
        return self.kinds.user(segment, segment)


class Segments(OfKinds):
    """Users in segments. Regret is against the optimum of each user's own segment.

    Args:
        instances: A mapping from each segment's name to its instance, kept as the attribute
            `instances`. All need the same items, revenues, `c` and `max_length`.
        shares: Each segment's share of the users; equal by default. The shares must add up to 1.
    """

    def __init__(
        self, instances: Mapping[Any, Instance], shares: Mapping[Any, float] | None = None
    ) -> None:
        if not isinstance(instances, Mapping):
            raise InputError(
                f"instances must map the names of segments to instances, not be a "
                f"{type(instances).__name__}"
            )
        named = {f"the segment {name!r}": one for name, one in instances.items()}
        super().__init__(named, "segments")
        self.instances = dict(zip(instances, self._kinds, strict=True))
        self.shares = _shares(shares, list(instances))
        self.traits = Traits(segments=len(instances), exact=self._all_exact())

    @classmethod
    def from_csv(
        cls,
        path: str | os.PathLike[str],
        p: float | None = None,
        c: float | None = None,
        max_length: int | None = None,
        *,
        shares: Mapping[str, float] | None = None,
        encoding: str | None = None,
        fatigue: ArrayLike | None = None,
        columns: Mapping[str, str] | None = None,
        leave: float = 0,
        resume: float = 0,
    ) -> Self:
        """Read a catalogue with one row per item and segment. See `Instance.from_csv`."""
        departures = {"fatigue": fatigue, "leave": leave, "resume": resume}
        instances = read_instances(path, p, c, max_length, departures, encoding, Columns(columns))
        with at(str(path)):
            if None in instances:
                raise InputError("has no segments; it needs a row for each item in each segment")
            return cls(instances, shares)

    def users(self) -> SegmentUsers:
        return SegmentUsers(self._solved(), np.cumsum(list(self.shares.values()))[:-1].copy())


def _shares(supplied: Any, names: list[Hashable]) -> dict[Any, float]:
    if supplied is None:
        return dict.fromkeys(names, 1 / len(names))
    if not hasattr(supplied, "items"):
        raise InputError(f"shares must map segments to numbers, not {shown(supplied)}")
    supplied = dict(supplied.items())
    for name in (name for name in supplied if name not in names):
        raise InputError(f"shares has the {unknown('segment', name, map(str, names))}")
    for name in (name for name in names if name not in supplied):
        raise InputError(f"shares has none for the segment {shown(name)}")
    shares = {n: limits.PROBABILITY.check(f"the share of {n!r}", supplied[n]) for n in names}
    total = math.fsum(shares.values())
    if abs(total - 1) > _TOLERANCE:
        raise InputError(f"shares must add up to 1, not to {total:.6g}")
    return {name: share / total for name, share in shares.items()}
