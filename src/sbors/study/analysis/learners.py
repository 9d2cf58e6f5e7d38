"""Which learner to use for a catalogue, with its regret as a share of the best possible payoff."""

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


class Standing(NamedTuple):
    """A learner's place among the others."""

    label: str
    regret: Interval
    share: Interval | None  # of the best possible payoff, if that is known and above 0
    is_level: bool  # with the first: the test of `PairedTests` does not show it to be worse


def standings(
    regrets: Mapping[str, Floats], most: float | None, level: Collection[str] | None = None
) -> Iterator[Standing]:
    """Yield the learners by their mean final regret, the lowest first.

    `level` names those that are level with the first, if a larger family of tests has settled that.
    """
    labels = sorted(regrets, key=lambda label: regrets[label].mean())
    if level is None:
        samples = np.array([[regrets[label]] for label in labels])
        level = PairedTests("", labels, {None: samples}).level_with_leader(None)
    for label in labels:
        regret = mean_interval(regrets[label])
        share = Interval(*(x / most for x in regret)) if most else None
        yield Standing(label, regret, share, label in level)


def verdict(learners: list[Standing], horizon: int) -> str:
    """Say which to use."""
    first, *others = learners
    text = f"Use {first.label}. Over {horizon:,} users, learning from nothing costs it "
    if first.share:
        text += f"{percent(first.share.value)} of the best possible payoff."
    else:
        text += f"{first.regret.value:.3g}."
    if first.label.partition(" ")[0] == "greedy":
        text += " But it never explores, so with other items it can do far worse."
    if level := [one.label for one in others if one.is_level]:
        more = f" and {len(level) - 2} more" if len(level) > 2 else ""
        text += f" These runs do not tell it from {', '.join(level[:2])}{more}."
    return text


def percent(share: Any) -> str:
    """Write a share with two digits at least."""
    return f"{100 * share:.0f}%" if share >= 0.1 else f"{100 * share:#.2g}%"


def percent_interval(share: Interval | None) -> str:
    if share is None:
        return ""
    ends = f" [{percent(share.low)}, {percent(share.high)}]" if share.low == share.low else ""
    return percent(share.value) + ends


def most_to_earn(users: object, horizon: int) -> float | None:
    """Return the expected payoff of the best sequences from so many users, if it has a formula."""
    if isinstance(users, Instance):
        return horizon * _best_payoff(users)
    if isinstance(users, Segments):
        return horizon * sum(
            users.shares[k] * _best_payoff(one) for k, one in users.instances.items()
        )
    if isinstance(users, Drift):
        cycles, rest = divmod(horizon, users.every * len(users.instances))
        turns = cycles * users.every + np.clip(
            rest - users.every * np.arange(len(users.instances)), 0, users.every
        )
        return float(turns @ [_best_payoff(one) for one in users.instances])
    return None


def _best_payoff(instance: Instance) -> float:
    return cascade_user(instance).best_payoff
