"""Which of a trial's send frequencies is best.

Frequent mail may pay for some weeks, until the readers tire. A trial's totals then favour a
frequency that earns less from there on. So the totals decide only if the later weeks agree.
"""

from typing import NamedTuple

from sbors.live.rules import format_duration
from sbors.live.trials.trial import Trial, with_interval
from sbors.store.trial_sums import SENT, USERS
from sbors.util.interval import Interval

_TOO_EARLY = "No user has four weeks in the trial yet, so it cannot show users who tire slowly."


class Ranking(NamedTuple):
    """The `rest` that has earned most, and its lead over each other `rest`."""

    rest: float
    payoff: float  # the payoff per user under the best `rest`
    leads: dict[float, Interval]
    undecided: set[float]  # the values of `rest` that are not significantly worse than the best
    remark: str = ""


def best_frequency(trial: Trial) -> Ranking:
    """Rank the send frequencies by their payoff per user over the whole trial.

    If the winner is significantly behind once each user's first four weeks are left out, return the
    ranking without those weeks instead.
    """
    overall = _ranking(trial)
    if trial.later is None:
        return overall._replace(remark=_TOO_EARLY)
    moments = trial.later.moments.copy()
    # A user with no offers after their first four weeks still counts, with a payoff of 0.
    moments[:, USERS, USERS] = trial.sums.moments[:, USERS, USERS]
    later = _ranking(trial._replace(sums=trial.later._replace(moments=moments)))
    if later.rest == overall.rest:
        return overall
    if overall.rest in later.undecided:
        remark = f"After each user's first four weeks, {format_duration(later.rest)} leads instead."
        return overall._replace(undecided=overall.undecided | {later.rest}, remark=remark)
    return later._replace(
        remark="These numbers leave out each user's first four weeks. With those weeks, a rest of "
        f"{format_duration(overall.rest)} leads, but it has earned significantly less since."
    )


def verdict_on_frequencies(trial: Trial) -> list[str]:
    groups = trial.frequencies.values()
    if len(groups) < 2 or not all(trial.payoff(group).users for group in groups):
        return []
    best = best_frequency(trial)
    leader = f"A rest of {format_duration(best.rest)}"
    verdict = f"{leader} earns most"
    if best.undecided:
        verdict = f"No send frequency is significantly best yet. {leader} leads"
    leads = (
        f"its lead over {format_duration(rest)}: {with_interval(lead)}"
        for rest, lead in best.leads.items()
    )
    return [f"{verdict}, with {best.payoff:.3g} for each user. {best.remark}".strip(), *leads]


def _ranking(trial: Trial) -> Ranking:
    """Rank the send frequencies by their payoff per user.

    At any moment, one group may just have had a mail while another is about to get one. So a lead
    is significant only if its lower bound exceeds the two groups' payoffs per mail, added together.
    """
    samples = {rest: trial.payoff(group) for rest, group in trial.frequencies.items()}
    one_mail = {}
    for rest, group in trial.frequencies.items():
        moments = trial.sums.moments[group]
        # This is the size-biased mean Σ m² / Σ m, where m is the number of mails sent to a user.
        usual_mails = moments[SENT, SENT] / max(moments[USERS, SENT], 1)
        one_mail[rest] = abs(samples[rest].mean) / max(usual_mails, 1)
    best, *others = sorted(samples, key=lambda rest: -samples[rest].mean)
    leads = {rest: trial.compared(samples[best], samples[rest]) for rest in others}
    undecided = {rest for rest in others if not leads[rest].low > one_mail[best] + one_mail[rest]}
    return Ranking(best, samples[best].mean, leads, undecided)
