"""Loading a store's trials."""

import math
from typing import TYPE_CHECKING, NamedTuple

from sbors.core.model.labels import Id
from sbors.live.learner.state import LiveState
from sbors.live.rules import AUTO, NO_TRIAL, Rules
from sbors.live.trials.groups import HOLDOUT
from sbors.live.trials.sums import empty_sums
from sbors.live.trials.trial import Trial
from sbors.store import orders, trial_sums
from sbors.store.database import Database
from sbors.store.trial_sums import ABANDONS, EARNED, ORDERED, SENT, USERS, GroupExposure
from sbors.util.errors import InputError
from sbors.util.interval import Interval
from sbors.util.limits import DAY

if TYPE_CHECKING:
    import pandas as pd


class TrialHistory(NamedTuple):
    """The trials of a store, valued at the learner's present prices and c."""

    database: Database
    state: LiveState
    rules: Rules
    removed: tuple[Id, ...]  # the baseline's items that are no longer on offer

    @property
    def revenue_from(self) -> str:
        """What the groups' revenue is measured by: "orders" or "prices"."""
        if self.rules.revenue_from != AUTO:
            return self.rules.revenue_from
        return "orders" if orders.were_seen(self.database) else "prices"

    def latest(self, limit: int = 1) -> list[Trial]:
        """Return the latest trial's results at up to `limit` points in time, newest first."""
        name = self.rules.trial or NO_TRIAL
        has_ended = name != self.rules.present_trial
        stages = self._stages(name, limit)
        return [trial._replace(removed=self.removed, has_ended=has_ended) for trial in stages]

    def latest_comparison(self, limit: int = 1) -> list[Trial]:
        """Return the latest trial's results over time. Raise InputError if there was no trial."""
        if self.rules.trial is None:
            advice = "give the service holdout and baseline"
            raise InputError(f"{self.database.name}: has no hold-out; {advice}")
        return self.latest(limit)

    def earlier(self) -> list[Trial]:
        """Return the final sums of each trial before the latest, the most recent first."""
        names = set(trial_sums.trial_names(self.database)) - {self.rules.trial, NO_TRIAL}
        trials = (trial for name in names for trial in self._stages(name, 1))
        return sorted(trials, key=lambda trial: -trial.sums.time)

    def _stages(self, name: str, limit: int) -> list[Trial]:
        state, database = self.state, self.database
        stages = trial_sums.history(database, name, limit) or [empty_sums(self.rules)]
        highest, items = float(state.revenue.max(initial=0)), stages[0].held_out_items
        prices = [highest] if items is None else [state.revenue[state.slot(item)] for item in items]
        revenue = ORDERED if self.revenue_from == "orders" else EARNED
        bounds = highest, float(max(prices, default=0))
        last, *others = (Trial(sums, state.c, *bounds, revenue=revenue) for sums in stages)
        later = trial_sums.history(database, trial_sums.later_part(name), 1)
        return [last._replace(later=next(iter(later), None)), *others]

    def groups(self) -> "pd.DataFrame":
        """Return the table of `Service.groups`."""
        import pandas as pd  # pandas is slow to import.

        (trial,), rules = self.latest(), self.rules
        has_holdout = rules.holdout or trial.payoff(HOLDOUT).users
        groups: dict[str | float, int] = {"holdout": HOLDOUT} if has_holdout else {}
        rests = {int(rest) if rest % 1 == 0 else rest: k for rest, k in trial.frequencies.items()}
        groups.update(rests.items() if len(rests) > 1 else [("learner", 0)])
        exposures = trial_sums.exposures(self.database, rules.trial or NO_TRIAL, trial.sums.time)
        rows = []
        for group in groups.values():
            totals, payoff = trial.sums.moments[group, USERS], trial.payoff(group)
            means = totals[[SENT, trial.revenue, ABANDONS]] / (totals[USERS] or math.nan)
            gain = trial.compared(payoff, trial.payoff(HOLDOUT))
            if group == HOLDOUT or not has_holdout:
                gain = Interval(math.nan, math.nan, math.nan)
            daily = _daily_revenue(exposures.get(group), trial.revenue)
            c_in_days = trial.c / daily if daily else math.nan
            rows.append([round(totals[USERS]), *means, payoff.mean, *gain, daily, c_in_days])
        columns = ["users", "offers", "revenue", "abandonment", "payoff", "gain", "low", "high"]
        index = pd.Index(list(groups), object, name="group")
        return pd.DataFrame(rows, index, [*columns, "revenue_a_day", "c_in_days"])


def _daily_revenue(exposure: GroupExposure | None, revenue: int) -> float:
    """Return a group's revenue per user and day.

    Return NaN until the group's users have been in the trial for more than a day on average.
    """
    if exposure is None or exposure.seconds <= DAY * exposure.users:
        return math.nan
    total = exposure.ordered if revenue == ORDERED else exposure.earned
    return total / (exposure.seconds / DAY + exposure.users)
