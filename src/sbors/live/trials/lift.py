"""The learner's lift over the baseline, as numbers and as text."""

import math
from typing import TYPE_CHECKING, NamedTuple

from sbors.live.rules import format_duration
from sbors.live.trials.confidence_sequence import more_users
from sbors.live.trials.frequencies import verdict_on_frequencies
from sbors.live.trials.trial import Trial, with_interval
from sbors.store.trial_sums import OFFERS, USERS
from sbors.util.errors import some
from sbors.util.interval import Interval

if TYPE_CHECKING:
    import pandas as pd

_MANY_LATE = 0.25  # Warn if more than this share of events came after their offers were counted.
_GUARANTEE = (
    "These are 95% intervals from {seen}, empty offers included. You may look at them as often as "
    "you like. That is approximate: it fails if a rare order is worth far more than all so far, or "
    "if users affect each other."
)


class _Numbers(NamedTuple):
    gain: float
    low: float
    high: float
    abandonment: float
    abandonment_low: float
    abandonment_high: float
    baseline_payoff: float
    users: int
    offers: int
    more_users: float


class Lift(_Numbers):
    """The learner's results per offer minus the baseline's. Printing a Lift gives a verdict.

    The verdict is based on the total payoff per user, as in `Service.groups`, because a learner
    that drives users away can earn more per offer and yet less per user.

    Attributes:
        gain: The difference in payoff, which is the revenue minus c for an abandonment. Its 95%
            interval runs from `low` to `high`, and is infinite while there is too little data.
        abandonment: The difference in the probability of an abandonment, with the interval from
            `abandonment_low` to `abandonment_high`.
        baseline_payoff: What an offer of the baseline earns.
        users: The users of both groups, who got `offers` offers. An anonymous offer is one user.
        more_users: How many more users would make the observed gain significant, or NaN.
    """

    _text: str | None = None

    def __str__(self) -> str:
        return self._text or "\n".join(_for_each_offer(self))


def lift_of(trial: Trial) -> Lift:
    learner, holdout = (trial.payoff(*groups, per=OFFERS) for groups in trial.sides)
    left = trial.compared(*map(trial.abandonment, trial.sides))
    gain, more = trial.compared(learner, holdout), more_users(learner, holdout, trial.error_rate)
    lift = Lift(*gain, *left, holdout.mean, trial.users, trial.offers, more)
    seen = f"{lift.offers:,} offers to {lift.users:,} users"
    lines = [*_verdict(trial, seen), *_for_each_offer(lift), *verdict_on_frequencies(trial)]
    if trial.has_ended:
        lines.insert(0, "This comparison has ended, and newer offers do not count in it.")
    if trial.sums.late_events > _MANY_LATE * trial.sums.events:
        lines.append(
            f"Warning: {trial.sums.late_events / trial.sums.events:.0%} of the events came after "
            "`wait`. The latest offers still lack theirs, which favours a group with quick answers."
        )
    is_vague = not any("[" in line for line in lines)
    lift._text = "\n".join(lines if is_vague else [*lines, _GUARANTEE.format(seen=seen)])
    return lift


def _verdict(trial: Trial, seen: str) -> list[str]:
    learner, holdout = (trial.payoff(*groups) for groups in trial.sides)
    gain = trial.compared(learner, holdout)
    if trial.removed:
        return [
            f"There is no verdict, since the baseline has lost {some(trial.removed)}. The "
            f"comparison has ended after {seen}. To start a new one, add the item again or give "
            "another baseline."
        ]
    if not holdout.users and len(trial.frequencies) > 1:
        return []
    if not math.isfinite(gain.low):
        return [f"There is no verdict yet: {seen} have too few users or events in a group."]
    verdict = "There is no verdict yet on whether the learner earns more than the baseline."
    if gain.low > 0 or gain.high < 0:
        verdict = f"The learner earns {'more' if gain.low > 0 else 'less'} than the baseline."
        left = trial.compared(*(trial.abandonment(groups, USERS) for groups in trial.sides))
        if gain.low > 0 and left.low > 0:
            verdict += (
                " But it loses more users, and so stays ahead only if a lost user costs less than "
                f"about {trial.c + gain.value / left.value:.3g}, where c is {trial.c:g}."
            )
    elif math.isfinite(more := more_users(learner, holdout, trial.error_rate)):
        verdict += f" At this gain, a verdict needs about {more:,.0f} more users."
    return [
        verdict,
        f"gain for each user: {with_interval(gain)}, where the baseline earns {holdout.mean:.3g}",
    ]


def _for_each_offer(lift: Lift) -> list[str]:
    if not math.isfinite(lift.low):
        return []
    gain = Interval(lift.gain, lift.low, lift.high)
    change = f"{lift.abandonment:+.3%} [{lift.abandonment_low:+.3%}, {lift.abandonment_high:+.3%}]"
    return [
        f"gain for each offer: {with_interval(gain)}, where the baseline earns "
        f"{lift.baseline_payoff:.3g}",
        "change in an offer's probability of an abandonment: "
        + (change if math.isfinite(lift.abandonment_low) else "none was reported"),
    ]


def c_in_days(groups: "pd.DataFrame", c: float) -> str:
    """Return text that expresses c in days of revenue per user, in the learner's best group."""
    own = groups.drop("holdout", errors="ignore").dropna(subset="c_in_days")
    if own.empty:
        return ""
    best = own.iloc[own.payoff.argmax()]
    group = (
        "of the learner"
        if best.name == "learner"
        else f"with a rest of {format_duration(best.name)}"
    )
    return (
        f"A user {group} has brought in {best.revenue_a_day:.3g} a day so far, so c = {c:g} stands "
        f"for {best.c_in_days:,.0f} days of a user."
    )
