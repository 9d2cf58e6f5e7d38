"""What a store keeps of a service's keywords, beside the learner's own state."""

import json
from collections.abc import Iterable
from typing import Any, NamedTuple, Self

from sbors import limits
from sbors.core.model.labels import Id
from sbors.digest import digest
from sbors.errors import InputError, at, shown

SECONDS = limits.Range(0, 1e10)


class Rules(NamedTuple):
    """A *trial* is one share with one baseline. Offers of different trials are never compared."""

    salt: str
    c: float = 0.0  # as in the state; with it, the lift is found without opening that
    has_log: bool = False
    wait: float = 3600.0
    holdout: float = 0.0
    baseline: tuple[Id, ...] | None = None
    trial: str | None = None  # the latest, which stays when the share is set to 0

    @classmethod
    def parse(cls, text: str) -> Self:
        rules = cls(**json.loads(text))
        return rules if rules.baseline is None else rules._replace(baseline=tuple(rules.baseline))

    @property
    def text(self) -> str:
        return json.dumps(self._asdict())

    def updated(self, state: Any, wait: object, holdout: object, baseline: Any) -> Self:
        """Check those of the keywords that were given, against a state's items."""
        rules = self._replace(c=state.c)
        if wait is not None:
            rules = rules._replace(wait=SECONDS.check("wait", wait))
        if holdout is not None:
            rules = rules._replace(holdout=limits.PROBABILITY.check("holdout", holdout))
        if baseline is not None:
            if isinstance(baseline, str | set) or not isinstance(baseline, Iterable):
                raise InputError(f"baseline must be a list of items, not {shown(baseline)}")
            with at("baseline"):
                items = tuple(state.ids[state.slot(item)] for item in baseline)
            if len(set(items)) < len(items):
                raise InputError("baseline lists an item twice")
            rules = rules._replace(baseline=items)
        if not rules.holdout:
            return rules
        if rules.baseline is None:
            raise InputError("holdout needs baseline, the items that those users get")
        return rules._replace(trial=digest([rules.holdout, list(map(str, rules.baseline))]))
