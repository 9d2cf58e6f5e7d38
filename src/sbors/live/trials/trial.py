"""A trial's groups, with all that it takes to compare them."""

import math
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from sbors.live.rules import NO_TRIAL, worded
from sbors.live.service.replica import Replica
from sbors.live.trials.confidence_sequence import MISS, Sample, difference, sample_of
from sbors.live.trials.sums import (
    ABANDONS,
    LATER,
    OFFERS,
    PARTS,
    REVENUE,
    SENT,
    USERS,
    TrialSums,
    days_of_users,
    history,
    trial_names,
)
from sbors.store.database import Database
from sbors.store.schema import HOLDOUT
from sbors.util.errors import InputError
from sbors.util.interval import Interval

if TYPE_CHECKING:
    import pandas as pd

_UNIT = np.eye(PARTS)


class Trial(NamedTuple):
    sums: TrialSums
    c: float
    dearest: float  # the highest price of any item
    dearest_held_out: float  # the same among the items that the hold-out was offered
    gone: tuple[Any, ...] = ()  # the items that were removed from its baseline
    later: TrialSums | None = None  # of the offers after each user's first weeks, if there are any
    has_ended: bool = False

    @property
    def paces(self) -> dict[float, int]:
        """The group of each rest."""
        groups = (k for k in range(len(self.sums.moments)) if k != HOLDOUT)
        return dict(zip(self.sums.rests, groups, strict=False))

    @property
    def sides(self) -> tuple[list[int], list[int]]:
        """All the learner's groups, and the hold-out."""
        return list(self.paces.values()), [HOLDOUT]

    @property
    def users(self) -> int:
        return round(self.sums.moments[:, USERS, USERS].sum())

    @property
    def offers(self) -> int:
        return round(self.sums.moments[:, USERS, OFFERS].sum())

    @property
    def miss(self) -> float:
        """The chance of an error is shared among all pairs of groups."""
        has_holdout = bool(self.sums.moments[HOLDOUT].any())
        return MISS / max(math.comb(len(self.paces) + has_holdout, 2), 1)

    def payoff(self, *groups: int, per: int = USERS) -> Sample:
        """Return the payoff of some groups together."""
        dearest = self.dearest_held_out if groups == (HOLDOUT,) else self.dearest
        weights = _UNIT[REVENUE] - self.c * _UNIT[ABANDONS]
        return sample_of(self.sums.moments[list(groups)].sum(axis=0), weights, per, dearest, self.c)

    def abandonment(self, groups: list[int], per: int = OFFERS) -> Sample:
        """Return the abandonments of some groups together."""
        return sample_of(self.sums.moments[groups].sum(axis=0), _UNIT[ABANDONS], per, 1, 0)

    def gains(self) -> dict[str, Interval]:
        """Return what a user brings more than in the hold-out, or else than at the first pace."""
        has_holdout, rests = self.payoff(HOLDOUT).users, list(self.paces)
        other = self.payoff(HOLDOUT if has_holdout else 0)
        if len(rests) == 1:
            return {"learner less baseline": self.compared(self.payoff(0), other)}
        name = "baseline" if has_holdout else f"rest of {worded(rests.pop(0))}"
        gains = {rest: self.compared(self.payoff(self.paces[rest]), other) for rest in rests}
        return {f"rest of {worded(rest)} less {name}": gain for rest, gain in gains.items()}

    def compared(self, first: Sample, second: Sample) -> Interval:
        found = difference(first, second, self.miss)
        return Interval(found.value, -math.inf, math.inf) if self.gone else found


def with_interval(number: tuple[float, float, float]) -> str:
    return "{:+.3g} [{:+.3g}, {:+.3g}]".format(*number)


def history_of(database: Database, replica: Replica, most: int = 1) -> list[Trial]:
    """Return the latest trial as it stood at so many times, the last first."""
    name = replica.rules.trial or NO_TRIAL
    found, has_ended = _trials(database, replica, name, most), name != replica.rules.present_trial
    return [one._replace(gone=replica.gone_from_baseline, has_ended=has_ended) for one in found]


def compared_history(database: Database, replica: Replica, most: int = 1) -> list[Trial]:
    """The same for a store that must have compared something."""
    if replica.rules.trial is None:
        raise InputError(f"{database.name}: has no hold-out; give the service holdout and baseline")
    return history_of(database, replica, most)


def earlier_trials(database: Database, replica: Replica) -> list[Trial]:
    """Return each other trial as it ended, the latest first."""
    names = set(trial_names(database)) - {replica.rules.trial, NO_TRIAL}
    ends = (_trials(database, replica, name, 1)[0] for name in names if not name.endswith(LATER))
    return sorted(ends, key=lambda trial: -trial.sums.time)


def _trials(database: Database, replica: Replica, name: str, most: int) -> list[Trial]:
    state, stages = replica.state, history(database, name, most) or [TrialSums.empty(replica.rules)]
    dearest, items = float(state.revenue.max(initial=0)), stages[0].held_out_items
    prices = [dearest] if items is None else [state.revenue[state.slot(item)] for item in items]
    last, *others = (Trial(x, state.c, dearest, float(max(prices, default=0))) for x in stages)
    return [last._replace(later=next(iter(history(database, name + LATER, 1)), None)), *others]


def groups_of(database: Database, replica: Replica) -> "pd.DataFrame":
    """Return the table of `Service.groups`."""
    import pandas as pd  # Late: it is slow to load.

    trial, rules = history_of(database, replica)[0], replica.rules
    has_holdout = rules.holdout or trial.payoff(HOLDOUT).users
    groups: dict[Any, int] = {"holdout": HOLDOUT} if has_holdout else {}
    paces = {int(rest) if rest % 1 == 0 else rest: k for rest, k in trial.paces.items()}
    groups |= paces if len(paces) > 1 else {"learner": 0}
    days, rows = days_of_users(database, rules.trial or NO_TRIAL, trial.sums.time), []
    for group in groups.values():
        counts, payoff = trial.sums.moments[group, USERS], trial.payoff(group)
        means = counts[[SENT, REVENUE, ABANDONS]] / (counts[USERS] or math.nan)
        gain = trial.compared(payoff, trial.payoff(HOLDOUT))
        if group == HOLDOUT or "holdout" not in groups:
            gain = Interval(math.nan, math.nan, math.nan)
        earned, spent = days.get(group, (math.nan, 1))
        worth = earned / spent, trial.c * spent / earned if earned else math.nan
        rows.append([round(counts[USERS]), *means, payoff.mean, *gain, *worth])
    columns = ["users", "offers", "revenue", "abandonment", "payoff", "gain", "low", "high"]
    index = pd.Index(list(groups), object, name="group")
    return pd.DataFrame(rows, index, [*columns, "revenue_a_day", "c_in_days"])
