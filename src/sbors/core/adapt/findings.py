"""What a learner with `adapt` has found, in numbers and in words."""

import functools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sbors.compiled.jit import compiled_for
from sbors.core.adapt import exits
from sbors.core.adapt.reading import current_counts, rows_for_exits
from sbors.core.adapt.state import OF_Q, OF_U, Beliefs, half_lives_for
from sbors.core.adapt.table import (
    COLUMN_COUNT,
    DEPTH_GROUPS,
    FIRST_ITEM,
    GENERAL,
    MIDDLES,
    OFFERS,
    SELECTS,
)
from sbors.core.counts.options import PATIENCES, Options
from sbors.util.arrays import Floats

_FALL = 1.92  # of a log-likelihood, at the ends of a 95% interval
_VAGUE = 0.1  # a `leave` that the data must be able to tell from 0
_UNRELATED = 1.0  # No estimate of ρ means more than this, but an option given by hand does.
_NOT_WHY = (
    "This is how users behave, not why: differences in engagement look like leaving, and a bias by "
    "position like fatigue."
)


class ActedOn(NamedTuple):
    """What the learner acts on. A run records them, with `found_` before each name."""

    patience: str  # "common", "item" or "place"
    half_life: float  # of the preferences, in users; infinite if they seem steady
    segment_scatter: float  # ρ of the preferences among the segments; 0 if they seem alike
    leave: float
    resume: float


def acted_on(beliefs: Beliefs, options: Options) -> ActedOn:
    """Put a learner's beliefs into the words and units of the options."""
    half_life = half_lives_for(options)[int(beliefs.memory[OF_U])]
    scatter = min(beliefs.segment_scatter[OF_U], _UNRELATED)
    numbers = half_life, scatter, beliefs.leave, beliefs.resume
    return ActedOn(PATIENCES[int(beliefs.patience)], *map(float, numbers))


class Findings(NamedTuple):
    """What a learner believes after so many offers, its `users`. Printing it gives sentences.

    Attributes:
        patience: "common", "item" or "place": by what p differs. `p_sd` is by about how much.
        half_life: That of the preferences, in users; infinite if they seem steady. `p_half_life` is
            that of p.
        segment_scatter: How much the segments' preferences differ; 0 if they seem alike. The other
            segments' views count for at most 1 over this many of a segment's own.
        leave: The chance of stopping unseen, with a 95% interval from `leave_low` to `leave_high`.
            That runs from 0 to 1 where too few items were selected at several places.
        resume: The chance of going on after a select, with `resume_low` and `resume_high`.
        given: The options that were given by hand, and so were not found.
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
        changes = {"Tastes": self.half_life, "Chances of abandoning": self.p_half_life}
        sentences = {
            "patience": f"The chance of abandoning differs by {self.patience}, with a standard "
            f"deviation of about {self.p_sd:.2g}."
            if self.patience != "common"
            else "Nothing shows that the chance of abandoning differs by item or by place.",
            "half_life": " ".join(
                f"{what} change, so a view counts half after {users:,.0f} offers."
                for what, users in changes.items()
                if users < math.inf
            )
            or "Nothing shows that tastes change.",
            "sharing": "Segments differ in their tastes, so the others' views count for at most "
            f"about {float(f'{1 / self.segment_scatter:.2g}'):,.0f} of a segment's own."
            if self.segment_scatter
            else "Nothing shows that segments differ in their tastes.",
        }
        sentences |= {name: f"{name} was given by hand." for name in self.given}
        lines = [*sentences.values(), self._of_leave(), self._of_resume()]
        if self.leave or self.patience == "place":
            lines.append(_NOT_WHY)
        return "\n".join([f"After {self.users:,} offers:", *(f"- {line}" for line in lines)])

    def _of_leave(self) -> str:
        ends = f"{self.leave_low:.0%} to {self.leave_high:.0%}"
        if self.leave and self.leave_low:
            stopped = f"{self.leave:.0%} of users stopped looking after each skip"
            return f"Selects thin out down a list as if {stopped} ({ends})."
        if self.leave_high > _VAGUE:
            guess = f" The learner works with {self.leave:.0%}." if self.leave else ""
            return f"The data cannot tell whether users stop looking after a skip ({ends}).{guess}"
        return f"There is no clear evidence that users stop looking after a skip ({ends})."

    def _of_resume(self) -> str:
        ends = f"{self.resume_low:.0%} to {self.resume_high:.0%}"
        if self.resume_high - self.resume_low > 0.5:
            return f"The data cannot tell how many users go on after a select ({ends})."
        return f"Selects follow a select as if {self.resume:.0%} of users went on ({ends})."


def findings_of(sums: Floats, beliefs: Beliefs, options: Options, users: int) -> Findings:
    """Return what was known at the last review."""
    stays, abandons = np.maximum(current_counts(sums, beliefs)[0, GENERAL, OF_Q], 0) + 1
    spread = min(beliefs.line_scatter, _UNRELATED) * stays * abandons / (stays + abandons) ** 2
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
    """For each value of one chance, the other is set to its best: a profile likelihood."""
    from scipy.optimize import minimize_scalar  # Late: it is slow to load.

    rows = np.ascontiguousarray(rows_for_exits(sums, beliefs))
    can_tell = _spread_of_places(rows) * _VAGUE**2 >= 1
    if not can_tell and beliefs.resume:  # `resume` rests on `leave`.
        return 0, 1, 0, 1
    ending = exits.ending_chances(rows.sum(axis=0), beliefs.seen)
    likelihood = compiled_for(exits.likelihood, rows, 0.0, 0.0, ending)

    @functools.cache
    def profile(of_leave: bool, step: int) -> float:
        def depth(other: float) -> float:
            pair = step / exits.STEPS, float(other)
            return -likelihood(rows, *(pair if of_leave else pair[::-1]), ending)

        return -min(minimize_scalar(depth, bounds=(0, 1), options={"xatol": 1e-4}).fun, depth(0))

    low, high = _ends(functools.partial(profile, True), beliefs.leave) if can_tell else (0, 1)
    return low, high, *_ends(functools.partial(profile, False), beliefs.resume)


def _spread_of_places(rows: Floats) -> float:
    """The evidence of `estimate`'s test for leaving: selects, times the variance of their places.

    Only the places before a user's first select count. Later ones are seen by keener users.
    """
    items = rows[:, FIRST_ITEM:].reshape(-1, COLUMN_COUNT)
    offers = items[:, OFFERS : OFFERS + DEPTH_GROUPS]
    rates = items[:, SELECTS] / np.maximum(items[:, OFFERS:].sum(axis=1), 1)
    squares = offers @ MIDDLES**2 - (offers @ MIDDLES) ** 2 / np.maximum(offers.sum(axis=1), 1e-9)
    return float(np.sum(rates * (1 - rates) * squares))


def _ends(height: Callable[[int], float], value: float) -> tuple[float, float]:
    """Walk outwards in hundredths, up to the first on each side that the data speak against."""
    low = high = round(value * exits.STEPS)
    top = height(low)
    while low > 0 and height(low) > top - _FALL:
        low, top = low - 1, max(top, height(low - 1))
    while high < exits.STEPS and height(high) > top - _FALL:
        high, top = high + 1, max(top, height(high + 1))
    return low / exits.STEPS, high / exits.STEPS
