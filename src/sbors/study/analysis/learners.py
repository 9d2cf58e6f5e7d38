"""Recommending a learner for a catalogue, with its regret as a share of the optimal payoff."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from sbors.core.model.instance import Instance
from sbors.core.users.alike import cascade_user
from sbors.core.users.drift import Drift
from sbors.core.users.segments import Segments
from sbors.study.analysis.intervals import mean_interval
from sbors.study.analysis.pairs import PairedTests
from sbors.util.arrays import Floats
from sbors.util.interval import Interval


class LearnerResult(NamedTuple):
    """One learner's result in a ranking by mean final regret."""

    label: str
    regret: Interval
    share: Interval | None  # regret / optimal payoff; None if the optimum is unknown or 0
    is_tied: bool  # whether the learner is not significantly worse than the best one


def standings(
    regrets: Mapping[str, Floats], optimum: float | None, tied: Collection[str] | None = None
) -> Iterator[LearnerResult]:
    """Yield the learners in order of mean final regret, the lowest first.

    `optimum` is the optimal payoff over the horizon. `tied` names the learners that are not
    significantly worse than the best. If `tied` is None, paired tests on `regrets` determine it.
    """
    labels = sorted(regrets, key=lambda label: regrets[label].mean())
    if tied is None:
        samples = np.array([[regrets[label]] for label in labels])
        tied = PairedTests("", labels, {None: samples}).tied_with_best(None)
    for label in labels:
        regret = mean_interval(regrets[label])
        share = Interval(*(x / optimum for x in regret)) if optimum else None
        yield LearnerResult(label, regret, share, label in tied)


def verdict(learners: list[LearnerResult], horizon: int) -> str:
    """Return the text that recommends the best learner and names any that are tied with it."""
    first, *others = learners
    text = f"Use {first.label}. Over {horizon:,} users, learning from scratch costs it "
    if first.share:
        text += f"{percent(first.share.value)} of the best possible payoff."
    else:
        text += f"{first.regret.value:.3g}."
    if first.label.partition(" ")[0] == "greedy":
        text += " But it never explores, so with other items it can do far worse."
    if tied := [other.label for other in others if other.is_tied]:
        more = f" and {len(tied) - 2} more" if len(tied) > 2 else ""
        text += f" It is not significantly better than {', '.join(tied[:2])}{more}."
    return text


def percent(share: Any) -> str:
    """Format a proportion as a percentage with at least two significant digits."""
    return f"{100 * share:.0f}%" if share >= 0.1 else f"{100 * share:#.2g}%"


def percent_interval(share: Interval | None) -> str:
    if share is None:
        return ""
    ends = f" [{percent(share.low)}, {percent(share.high)}]" if share.low == share.low else ""
    return percent(share.value) + ends


def optimal_payoff(users: object, horizon: int) -> float | None:
    """Return the optimal expected payoff over `horizon` users; None if it has no closed form."""
    if isinstance(users, Instance):
        return horizon * _best_payoff(users)
    if isinstance(users, Segments):
        return horizon * sum(users.shares[k] * _best_payoff(x) for k, x in users.instances.items())
    if isinstance(users, Drift):
        cycles, rest = divmod(horizon, users.every * len(users.instances))
        rounds = cycles * users.every + np.clip(
            rest - users.every * np.arange(len(users.instances)), 0, users.every
        )
        return float(rounds @ [_best_payoff(instance) for instance in users.instances])
    return None


def _best_payoff(instance: Instance) -> float:
    return cascade_user(instance).best_payoff
