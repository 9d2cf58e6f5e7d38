"""The settings of a service that are not part of the learner: wait, hold-out and send limits."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Self

from sbors.core.model.labels import Id
from sbors.live.learner.state import LiveState
from sbors.util import limits
from sbors.util.digest import digest
from sbors.util.errors import InputError, at, shown, unknown

SECONDS = limits.Range(0, 1e10)
NO_TRIAL = "none"  # the placeholder for a trial's name while the service compares no groups
AUTO = "auto"
REVENUE_SOURCES = "orders", "prices", AUTO

_MOST_RESTS = 10


class Rules(NamedTuple):
    """A service's stored settings. Most fields are the keywords of `Service`."""

    salt: str
    c: float = 0.0  # a copy of the learner's cost of an abandonment
    has_log: bool = False
    wait: float = 3600.0
    holdout: float = 0.0
    baseline: tuple[Id, ...] | None = None
    trial: str | None = None  # the name of the latest trial, kept after the trial has ended
    suppress: bool = False
    rests: tuple[float, ...] = (0.0,)
    shares: tuple[float, ...] = (1.0,)  # for each value of `rest`, its share of the learner's users
    repeat_after: float = 0.0
    # Mail addresses are lower-cased before hashing, except in stores created before schema 3.
    lowers_addresses: bool = False
    restarts: int = 0  # how often the trial was restarted because a removed baseline item came back
    revenue_from: str = AUTO

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> Self:
        fields: dict[str, Any] = {
            name: tuple(value) if isinstance(value, list) else value
            for name, value in stored.items()
        }
        return cls(**fields)

    @property
    def present_trial(self) -> str:
        """The trial to which a new offer belongs."""
        return str(self.trial) if self.holdout or len(self.rests) > 1 else NO_TRIAL

    @property
    def longest_limit(self) -> float:
        """The longest of the `rest` intervals and `repeat_after`, in seconds."""
        return max(*self.rests, self.repeat_after)

    @property
    def keywords(self) -> dict[str, Any]:
        """The rules as keywords of `Service`."""
        frequencies = dict(zip(self.rests, self.shares, strict=True))
        return {
            "wait": self.wait,
            "holdout": self.holdout,
            "baseline": None if self.baseline is None else list(self.baseline),
            "suppress": self.suppress,
            "rest": frequencies if len(frequencies) > 1 else self.rests[0],
            "repeat_after": self.repeat_after,
            "revenue_from": self.revenue_from,
        }

    def updated(self, state: LiveState, keywords: Mapping[str, Any]) -> Self:
        """Return the rules after validating and applying the keywords that are not None."""
        given = {name: value for name, value in keywords.items() if value is not None}
        ranges = {"wait": SECONDS, "holdout": limits.PROBABILITY, "repeat_after": SECONDS}
        new: Any = {name: ranges[name].check(name, given[name]) for name in ranges.keys() & given}
        if "baseline" in given:
            new["baseline"] = tuple(checked_baseline(state, given["baseline"]))
        if "rest" in given:
            new["rests"], new["shares"] = _checked_frequencies(given["rest"])
        new["suppress"] = given.get("suppress", self.suppress)
        if not isinstance(new["suppress"], bool):
            raise InputError(f"suppress must be True or False, not {shown(new['suppress'])}")
        new["revenue_from"] = given.get("revenue_from", self.revenue_from)
        if not isinstance(new["revenue_from"], str) or new["revenue_from"] not in REVENUE_SOURCES:
            raise InputError(unknown("revenue_from", new["revenue_from"], REVENUE_SOURCES))
        rules = self._replace(c=state.c, **new)
        if rules.present_trial == NO_TRIAL:
            return rules
        baseline = None if rules.baseline is None else list(map(str, rules.baseline))
        frequencies = [rules.rests, rules.shares] if len(rules.rests) > 1 else []
        restarts = [rules.restarts] if rules.restarts else []
        return rules._replace(trial=digest([rules.holdout, baseline, *frequencies, *restarts]))


def checked_baseline(state: LiveState, baseline: Any) -> list[Id]:
    if isinstance(baseline, str | set) or not isinstance(baseline, Iterable):
        raise InputError(f"baseline must be a list of items, not {shown(baseline)}")
    with at("baseline"):
        items = [state.ids[state.slot(item)] for item in baseline]
    if len(set(items)) < len(items):
        raise InputError("baseline lists an item twice")
    return items


def _checked_frequencies(rest: Any) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Validate the keyword `rest`. Return its intervals, ascending, and the share of each."""
    given = list(rest) if isinstance(rest, Iterable) and not isinstance(rest, str) else [rest]
    rests = [SECONDS.check("rest", one) for one in given]
    if not 0 < len(set(rests)) == len(rests) <= _MOST_RESTS:
        raise InputError(f"rest must list 1 to {_MOST_RESTS} different numbers of seconds")
    shares = [1 / len(rests)] * len(rests)
    if isinstance(rest, Mapping):
        allowed = limits.Range(0, 1, open_below=True)
        shares = [allowed.check("a share of rest", share) for share in rest.values()]
        if not math.isclose(sum(shares), 1, abs_tol=0.011):
            raise InputError(f"the shares of rest must add up to 1, not to {sum(shares):g}")
    ordered, their_shares = zip(*sorted(zip(rests, shares, strict=True)), strict=True)
    return ordered, their_shares


def format_duration(seconds: float) -> str:
    """Format a duration in the largest unit that divides it, such as "2 days"."""
    for unit, size in ("day", limits.DAY), ("hour", 3600), ("second", 1):
        if seconds % size == 0:
            return f"{seconds / size:,.0f} {unit}{'s' * (seconds != size)}"
    return f"{seconds:g} seconds"
