"""Which of a trial's paces is best.

Readers may repay frequent mail for some weeks, and then tire. A trial's totals favour that pace,
though it earns less from then on. So the totals decide only as far as the later sums agree.
"""

from typing import NamedTuple

from sbors.live.rules import worded
from sbors.live.trials.sums import SENT, USERS
from sbors.live.trials.trial import Trial, with_interval
from sbors.util.interval import Interval

_TOO_EARLY = "No user has four weeks in the trial yet, so it cannot show users who tire slowly."


class Ranking(NamedTuple):
    """The pace that has earned most, and its lead over each other pace."""

    rest: float
    payoff: float  # for each user
    leads: dict[float, Interval]
    unsure: set[float]  # the paces that it is not surely ahead of
    remark: str = ""


def best_pace(trial: Trial) -> Ranking:
    """Return the ranking that decides, for a trial with users at each of several paces."""
    whole = _ranking(trial)
    if trial.later is None:
        return whole._replace(remark=_TOO_EARLY)
    moments = trial.later.moments.copy()  # Users who have left, or are new, count with nothing.
    moments[:, USERS, USERS] = trial.sums.moments[:, USERS, USERS]
    later = _ranking(trial._replace(sums=trial.later._replace(moments=moments)))
    if later.rest == whole.rest:
        return whole
    if whole.rest in later.unsure:
        remark = f"After each user's first four weeks, {worded(later.rest)} leads instead."
        return whole._replace(unsure=whole.unsure | {later.rest}, remark=remark)
    return later._replace(
        remark="These numbers leave out each user's first four weeks. With those, a rest of "
        f"{worded(whole.rest)} leads, but it has surely earned less since."
    )


def verdict_on_paces(trial: Trial) -> list[str]:
    if len(trial.paces) < 2 or not all(trial.payoff(k).users for k in trial.paces.values()):
        return []
    best = best_pace(trial)
    verdict = f"A rest of {worded(best.rest)} earns most"
    if best.unsure:
        verdict = f"No pace is surely best yet. A rest of {worded(best.rest)} leads"
    leads = (f"its lead over {worded(rest)}: {with_interval(x)}" for rest, x in best.leads.items())
    return [f"{verdict}, with {best.payoff:.3g} for each user. {best.remark}".strip(), *leads]


def _ranking(trial: Trial) -> Ranking:
    """A look may fall just before or after a pace's mail, so a sure lead exceeds one such mail."""
    samples = {rest: trial.payoff(group) for rest, group in trial.paces.items()}
    one_mail = {}
    for rest, group in trial.paces.items():
        moments = trial.sums.moments[group]
        usual_mails = moments[SENT, SENT] / max(moments[USERS, SENT], 1)  # of the users who get any
        one_mail[rest] = abs(samples[rest].mean) / max(usual_mails, 1)
    best, *others = sorted(samples, key=lambda rest: -samples[rest].mean)
    leads = {rest: trial.compared(samples[best], samples[rest]) for rest in others}
    unsure = {rest for rest in others if not leads[rest].low > one_mail[best] + one_mail[rest]}
    return Ranking(best, samples[best].mean, leads, unsure)
