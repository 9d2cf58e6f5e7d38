"""Which of a trial's paces is best.

Readers may repay frequent mail for some weeks, and then tire. A trial's totals favour that pace,
though it earns less from then on. So the totals decide only if the trial's second half does not
surely speak against them.
"""

from typing import NamedTuple

import numpy as np

from sbors.core.model.lemma1 import Estimate
from sbors.limits import DAY
from sbors.live.service.groups import ABANDONS, REVENUE, USERS, Sums
from sbors.live.service.rules import worded
from sbors.live.service.trial import Trial, with_interval


class Ranking(NamedTuple):
    """The pace that has earned most in some period, and its lead over each other pace."""

    rest: float
    payoff: float  # for each user
    leads: dict[float, Estimate]
    margins: dict[float, float]  # A lead is sure if its whole interval lies above its margin.

    def is_ahead_of(self, *rests: float) -> bool:
        return all(self.leads[rest].low > self.margins[rest] for rest in rests)

    @property
    def lines(self) -> list[str]:
        verdict = f"No pace is surely best yet. A rest of {worded(self.rest)} leads, with"
        if self.is_ahead_of(*self.leads):
            verdict = f"A rest of {worded(self.rest)} earns most, with"
        leads = (f"its lead over {worded(k)}: {with_interval(x)}" for k, x in self.leads.items())
        return [f"{verdict} {self.payoff:.3g} for each user.", *leads]


def best_pace(trial: Trial) -> Ranking:
    """Return the ranking that decides, for a trial with users at each of several paces."""
    whole = _ranking(trial, np.inf)
    if trial.midway is None or (sums := _since(trial.midway, trial.sums)) is None:
        return whole
    recent = _ranking(trial._replace(sums=sums), trial.sums.time - trial.midway.time)
    return recent if recent.rest != whole.rest and recent.is_ahead_of(whole.rest) else whole


def verdict_on_paces(trial: Trial) -> list[str]:
    if len(trial.paces) < 2 or not all(trial.payoff(k).users for k in trial.paces.values()):
        return []
    whole, best = _ranking(trial, np.inf), best_pace(trial)
    if best.rest == whole.rest or trial.midway is None:
        return whole.lines
    days = (trial.sums.time - trial.midway.time) / DAY
    return [
        f"A rest of {worded(whole.rest)} has brought in most so far, with {whole.payoff:.3g} for "
        f"each user, but it has surely fallen behind in the trial's second half. Those {days:.3g} "
        "days say more about the time to come, so the verdict on the paces goes by them alone:",
        *best.lines,
    ]


def _ranking(trial: Trial, seconds: float) -> Ranking:
    """A period of so many seconds may hold one mail more or less of a pace by chance."""
    samples = {rest: trial.payoff(group) for rest, group in trial.paces.items()}
    best, *others = sorted(samples, key=lambda rest: -samples[rest].mean)
    one_mail = {rest: abs(sample.mean) * rest / seconds for rest, sample in samples.items()}
    leads = {rest: trial.compared(samples[best], samples[rest]) for rest in others}
    margins = {rest: one_mail[best] + one_mail[rest] for rest in others}
    return Ranking(best, samples[best].mean, leads, margins)


def _since(earlier: Sums, now: Sums) -> Sums | None:
    """Return the sums of what users have brought since an earlier time, as far as a payoff needs.

    No store has their squares. But for a and b that are not negative, (a + b)² − a² is at least b².
    So the growth of the squares gives intervals that are rather too wide. If a correction has
    taken back more than came in, nothing can be said.
    """
    if earlier.moments.shape != now.moments.shape or earlier.time >= now.time:
        return None
    growth, moments = now.moments - earlier.moments, now.moments.copy()
    moments[:, REVENUE, ABANDONS] = moments[:, ABANDONS, REVENUE] = 0
    for part in REVENUE, ABANDONS:
        total, squares = growth[:, USERS, part], growth[:, part, part]
        if (total < 0).any() or (squares * moments[:, USERS, USERS] < 0.999 * total**2).any():
            return None
        moments[:, USERS, part] = moments[:, part, USERS] = total
        moments[:, part, part] = squares
    return now._replace(moments=moments)
