"""What a learner with `adapt` has estimated about its users, as numbers and as sentences."""

import functools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sbors.compiled.jit import compiled_for
from sbors.core.adapt import exits
from sbors.core.adapt.layout import (
    COLUMN_COUNT,
    DEPTH_GROUPS,
    FIRST_ITEM,
    GENERAL,
    MIDDLES,
    OFFERS,
    SELECTS,
)
from sbors.core.adapt.reading import current_counts, rows_for_exits
from sbors.core.adapt.state import OF_Q, OF_U, Beliefs, half_lives_for
from sbors.core.counts.options import PATIENCES, Options
from sbors.util.arrays import Floats

_INTERVAL_DROP = 1.92  # the drop in log-likelihood at the ends of a 95% profile-likelihood interval
_DETECTABLE = 0.1  # the largest standard error at which an estimate of `leave` is informative
# The largest intraclass correlation that is shown. Internally, a sentinel of 1e30 means no pooling.
_MAX_SCATTER = 1.0
_CAVEAT = (
    "This is how users behave, not why: differences in engagement look like exits, and position "
    "bias looks like fatigue."
)


class ActedOn(NamedTuple):
    """The estimates that `adapt` uses. Simulation results have a column `found_x` per field x."""

    patience: str  # whether there is one p ("common"), one per "item", or one per "place"
    half_life: float  # the preferences' half-life in users; infinite if no drift was detected
    segment_scatter: float  # the intraclass correlation of u across segments; 0 means full pooling
    leave: float
    resume: float


def acted_on(beliefs: Beliefs, options: Options) -> ActedOn:
    """Convert the internal estimates of `adapt` to the names and units of the public options."""
    half_life = half_lives_for(options)[int(beliefs.memory[OF_U])]
    scatter = min(beliefs.segment_scatter[OF_U], _MAX_SCATTER)
    numbers = half_life, scatter, beliefs.leave, beliefs.resume
    return ActedOn(PATIENCES[int(beliefs.patience)], *map(float, numbers))


class Findings(NamedTuple):
    """What a learner with `adapt` has estimated about its users. Print it to get sentences.

    Attributes:
        users: The number of offers that the learner has counted.
        patience: "common", "item" or "place": whether p is constant, or differs by item or by
            position. `p_sd` is the approximate standard deviation of p across items or positions.
        half_life: The half-life for learning the preferences, in users. It is infinite if no drift
            was detected. `p_half_life` is the half-life for learning p.
        segment_scatter: How much preferences differ between segments, as an intraclass correlation
            ρ, or 0 if no difference was detected. A segment borrows at most 1 / ρ views from the
            other segments.
        leave: The probability of an unobserved exit after a skip. Its 95% interval, `leave_low` to
            `leave_high`, is 0 to 1 if too few items were selected at several positions.
        resume: The probability of going on after a selection. Its 95% interval is `resume_low` to
            `resume_high`.
        given: The names of the options that the caller fixed, which were not estimated.
    """

    users: int
    patience: str
    half_life: float
    segment_scatter: float
    leave: float
    resume: float
    leave_low: float
    leave_high: float
    resume_low: float
    resume_high: float
    p_half_life: float
    p_sd: float
    given: tuple[str, ...]

    def __str__(self) -> str:
        changes = {"Preferences": self.half_life, "Abandonment rates": self.p_half_life}
        sentences = {
            "patience": f"The abandonment probability differs by {self.patience}, with a standard "
            f"deviation of about {self.p_sd:.2g}."
            if self.patience != "common"
            else "Nothing shows that the abandonment probability differs by item or by place.",
            "half_life": " ".join(
                f"{what} change, so a view counts half after {users:,.0f} offers."
                for what, users in changes.items()
                if users < math.inf
            )
            or "Nothing shows that preferences change.",
            "sharing": "Segments differ in their preferences, so each borrows at most about "
            f"{float(f'{1 / self.segment_scatter:.2g}'):,.0f} views from the others."
            if self.segment_scatter
            else "Nothing shows that segments differ in their preferences.",
        }
        sentences |= {name: f"{name} was fixed, not estimated." for name in self.given}
        lines = [*sentences.values(), self._of_leave(), self._of_resume()]
        if self.leave or self.patience == "place":
            lines.append(_CAVEAT)
        return "\n".join([f"After {self.users:,} offers:", *(f"- {line}" for line in lines)])

    def _of_leave(self) -> str:
        ends = f"{self.leave_low:.0%} to {self.leave_high:.0%}"
        if self.leave and self.leave_low:
            stopped = f"{self.leave:.0%} of users exited after each skip"
            return f"Selections decline down the list as if {stopped} ({ends})."
        if self.leave_high > _DETECTABLE:
            guess = f" The learner assumes {self.leave:.0%}." if self.leave else ""
            return f"The data cannot tell whether users exit after a skip ({ends}).{guess}"
        return f"There is no clear evidence that users exit after a skip ({ends})."

    def _of_resume(self) -> str:
        ends = f"{self.resume_low:.0%} to {self.resume_high:.0%}"
        if self.resume_high - self.resume_low > 0.5:
            return f"The data cannot tell how many users go on after a selection ({ends})."
        return f"Users behave as if {self.resume:.0%} went on after a selection ({ends})."


def findings_of(sums: Floats, beliefs: Beliefs, options: Options, users: int) -> Findings:
    """Return the estimates of the last review, with intervals for `leave` and `resume`."""
    stays, abandons = np.maximum(current_counts(sums, beliefs)[0, GENERAL, OF_Q], 0) + 1
    spread = min(beliefs.line_scatter, _MAX_SCATTER) * stays * abandons / (stays + abandons) ** 2
    given = tuple(name for name in options.non_default if name != "adapt")
    return Findings(
        users,
        *acted_on(beliefs, options),
        *_intervals(sums.reshape(*sums.shape[:2], -1, COLUMN_COUNT), beliefs),
        float(half_lives_for(options)[int(beliefs.memory[OF_Q])]),
        math.nan if "patience" in given else math.sqrt(spread),
        given,
    )


def _intervals(sums: Floats, beliefs: Beliefs) -> tuple[float, float, float, float]:
    """Return the 95% profile-likelihood intervals: `leave` low and high, `resume` low and high."""
    from scipy.optimize import minimize_scalar  # Imported here, because SciPy loads slowly.

    rows = np.ascontiguousarray(rows_for_exits(sums, beliefs))
    can_tell = _spread_of_places(rows) * _DETECTABLE**2 >= 1
    # If the data cannot identify `leave`, they cannot identify a positive `resume` either.
    # The confidence intervals of `leave` and `resume` are then both [0, 1].
    if not can_tell and beliefs.resume:
        return 0, 1, 0, 1
    ending = exits.ending_rates(rows.sum(axis=0), beliefs.seen)
    likelihood = compiled_for(exits.likelihood, rows, 0.0, 0.0, ending)

    @functools.cache
    def profile(of_leave: bool, step: int) -> float:
        def loss(other: float) -> float:
            pair = step / exits.STEPS, float(other)
            return -likelihood(rows, *(pair if of_leave else pair[::-1]), ending)

        return -min(minimize_scalar(loss, bounds=(0, 1), options={"xatol": 1e-4}).fun, loss(0))

    low, high = _interval(functools.partial(profile, True), beliefs.leave) if can_tell else (0, 1)
    return low, high, *_interval(functools.partial(profile, False), beliefs.resume)


def _spread_of_places(rows: Floats) -> float:
    """Return the approximate Fisher information about the exit probability `leave`.

    It sums, over the items, the number of selections times the variance of the item's position.
    Offers after a user's first selection are left out, because more engaged users see them.
    `sbors.estimate` uses the same approximation for logs.
    """
    items = rows[:, FIRST_ITEM:].reshape(-1, COLUMN_COUNT)
    offers = items[:, OFFERS : OFFERS + DEPTH_GROUPS]
    rates = items[:, SELECTS] / np.maximum(items[:, OFFERS:].sum(axis=1), 1)
    squares = offers @ MIDDLES**2 - (offers @ MIDDLES) ** 2 / np.maximum(offers.sum(axis=1), 1e-9)
    return float(np.sum(rates * (1 - rates) * squares))


def _interval(profile: Callable[[int], float], value: float) -> tuple[float, float]:
    """Return the 95% profile-likelihood interval around the estimated probability `value`."""
    low = high = round(value * exits.STEPS)
    top = profile(low)
    while low > 0 and profile(low) > top - _INTERVAL_DROP:
        low, top = low - 1, max(top, profile(low - 1))
    while high < exits.STEPS and profile(high) > top - _INTERVAL_DROP:
        high, top = high + 1, max(top, profile(high + 1))
    return low / exits.STEPS, high / exits.STEPS
