"""What a store keeps of a service's keywords, beside the learner's own state."""

import json
import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Self

from sbors.core.model.labels import Id
from sbors.live.learner.state import LiveState
from sbors.util import limits
from sbors.util.digest import digest
from sbors.util.errors import InputError, at, shown

SECONDS = limits.Range(0, 1e10)
NO_TRIAL = "none"  # Under this name the sums are kept while nothing is compared.

_MOST_RESTS = 10


class Rules(NamedTuple):
    """A *trial* is one way of parting users into groups. Those of two trials are never compared.

    A *pace* is a rest with the share of the learner's users who get it.
    """

    salt: str
    c: float = 0.0  # as in the state
    has_log: bool = False
    wait: float = 3600.0
    holdout: float = 0.0
    baseline: tuple[Id, ...] | None = None
    trial: str | None = None  # the latest, which stays when nothing is compared any more
    suppress: bool = False
    rests: tuple[float, ...] = (0.0,)
    shares: tuple[float, ...] = (1.0,)
    repeat_after: float = 0.0
    lowers_addresses: bool = False  # It is true for a store that was made in schema version 3.
    restarts: int = 0  # how often the baseline has got back an item that it had lost

    @classmethod
    def parse(cls, text: str) -> Self:
        stored: Any = json.loads(text)
        return cls(**{k: tuple(x) if isinstance(x, list) else x for k, x in stored.items()})  # type: ignore[arg-type]

    @property
    def text(self) -> str:
        return json.dumps(self._asdict())

    @property
    def present_trial(self) -> str:
        """The trial to which a new offer belongs."""
        return str(self.trial) if self.holdout or len(self.rests) > 1 else NO_TRIAL

    @property
    def longest_limit(self) -> float:
        """For how long a user's offer can bear on later ones."""
        return max(*self.rests, self.repeat_after)

    @property
    def keywords(self) -> dict[str, Any]:
        """The rules as a constructor would give them."""
        paces = dict(zip(self.rests, self.shares, strict=True))
        return {
            "wait": self.wait,
            "holdout": self.holdout,
            "baseline": None if self.baseline is None else list(self.baseline),
            "suppress": self.suppress,
            "rest": paces if len(paces) > 1 else self.rests[0],
            "repeat_after": self.repeat_after,
        }

    def updated(self, state: LiveState, keywords: Mapping[str, Any]) -> Self:
        """Check those of the keywords that are not None, against a state's items."""
        given = {name: value for name, value in keywords.items() if value is not None}
        ranges = {"wait": SECONDS, "holdout": limits.PROBABILITY, "repeat_after": SECONDS}
        new: Any = {name: ranges[name].check(name, given[name]) for name in ranges.keys() & given}
        if "baseline" in given:
            new["baseline"] = tuple(checked_baseline(state, given["baseline"]))
        if "rest" in given:
            new["rests"], new["shares"] = _checked_paces(given["rest"])
        new["suppress"] = given.get("suppress", self.suppress)
        if not isinstance(new["suppress"], bool):
            raise InputError(f"suppress must be True or False, not {shown(new['suppress'])}")
        rules = self._replace(c=state.c, **new)
        if rules.present_trial == NO_TRIAL:
            return rules
        baseline = None if rules.baseline is None else list(map(str, rules.baseline))
        paces = [rules.rests, rules.shares] if len(rules.rests) > 1 else []
        restarts = [rules.restarts] if rules.restarts else []
        return rules._replace(trial=digest([rules.holdout, baseline, *paces, *restarts]))


def checked_baseline(state: LiveState, baseline: Any) -> list[Id]:
    if isinstance(baseline, str | set) or not isinstance(baseline, Iterable):
        raise InputError(f"baseline must be a list of items, not {shown(baseline)}")
    with at("baseline"):
        items = [state.ids[state.slot(item)] for item in baseline]
    if len(set(items)) < len(items):
        raise InputError("baseline lists an item twice")
    return items


def _checked_paces(rest: Any) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Return the rests, the shortest first, and their shares."""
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


def worded(seconds: float) -> str:
    """Word a time in the largest unit of which it is a multiple."""
    for unit, size in ("day", limits.DAY), ("hour", 3600), ("second", 1):
        if seconds % size == 0:
            return f"{seconds / size:,.0f} {unit}{'s' * (seconds != size)}"
    return f"{seconds:g} seconds"
