"""Comparing the groups of one trial."""

import math
from typing import NamedTuple

import numpy as np

from sbors.core.model.labels import Id
from sbors.live.rules import format_duration
from sbors.live.trials.confidence_sequence import ERROR_RATE, Sample, difference, sample_of
from sbors.live.trials.groups import HOLDOUT
from sbors.store.trial_sums import ABANDONS, COMPONENTS, EARNED, OFFERS, ORDERED, USERS, TrialSums
from sbors.util.interval import Interval

_UNIT = np.eye(COMPONENTS)


class Trial(NamedTuple):
    """The totals of a trial's groups at one time, such as their revenues and abandonments.

    The confidence intervals also need c and the highest item price, which bound one event's effect.
    """

    sums: TrialSums
    c: float
    highest_price: float
    highest_held_out_price: float  # the highest price of any item that the hold-out was offered
    removed: tuple[Id, ...] = ()  # the baseline's items that are no longer on offer
    later: TrialSums | None = None  # the trial's sums without each user's first four weeks, if kept
    has_ended: bool = False
    revenue: int = EARNED  # which revenue is compared: EARNED (by prices) or ORDERED (by orders)

    @property
    def frequencies(self) -> dict[float, int]:
        """The group number for each value of `rest`."""
        groups = (k for k in range(len(self.sums.moments)) if k != HOLDOUT)
        return dict(zip(self.sums.rests, groups, strict=False))

    @property
    def sides(self) -> tuple[list[int], list[int]]:
        """The indices of the learner's groups, and a list with the index of the hold-out."""
        return list(self.frequencies.values()), [HOLDOUT]

    @property
    def users(self) -> int:
        return round(self.sums.moments[:, USERS, USERS].sum())

    @property
    def offers(self) -> int:
        return round(self.sums.moments[:, USERS, OFFERS].sum())

    @property
    def error_rate(self) -> float:
        """The error rate of one comparison, after Bonferroni's correction for all pairs."""
        has_holdout = bool(self.sums.moments[HOLDOUT].any())
        return ERROR_RATE / max(math.comb(len(self.frequencies) + has_holdout, 2), 1)

    def payoff(self, *groups: int, per: int = USERS) -> Sample:
        """Return the mean payoff of these groups pooled, per user or per offer."""
        price = self.highest_held_out_price if groups == (HOLDOUT,) else self.highest_price
        price = max(price, self.sums.largest_order) if self.revenue == ORDERED else price
        weights = _UNIT[self.revenue] - self.c * _UNIT[ABANDONS]
        return sample_of(self.sums.moments[list(groups)].sum(axis=0), weights, per, price, self.c)

    def abandonment(self, groups: list[int], per: int = OFFERS) -> Sample:
        """Return the abandonment rate of these groups pooled, per offer or per user."""
        return sample_of(self.sums.moments[groups].sum(axis=0), _UNIT[ABANDONS], per, 1, 0)

    def gains(self) -> dict[str, Interval]:
        """Return each group's payoff per user minus the control group's, with an interval.

        The control group is the hold-out if there is one, or else the group of the shortest `rest`.
        """
        has_holdout, groups = self.payoff(HOLDOUT).users, self.frequencies
        control, rests = self.payoff(HOLDOUT if has_holdout else 0), list(groups)
        if len(rests) == 1:
            return {"learner less baseline": self.compared(self.payoff(0), control)}
        name = "baseline" if has_holdout else f"rest of {format_duration(rests.pop(0))}"
        gains = {rest: self.compared(self.payoff(groups[rest]), control) for rest in rests}
        return {f"rest of {format_duration(rest)} less {name}": gains[rest] for rest in rests}

    def compared(self, first: Sample, second: Sample) -> Interval:
        """Return the difference of two means, with a confidence interval.

        The interval is infinite while an item of the baseline is no longer on offer.
        """
        found = difference(first, second, self.error_rate)
        return Interval(found.value, -math.inf, math.inf) if self.removed else found


def with_interval(estimate: Interval) -> str:
    return f"{estimate.value:+.3g} [{estimate.low:+.3g}, {estimate.high:+.3g}]"
