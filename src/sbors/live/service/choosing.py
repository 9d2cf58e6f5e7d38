"""Choosing what users get, alone or in a mail-out: the learner's sequence, or the baseline."""

import functools
import json
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from sbors import limits
from sbors.core.model.labels import Id, check_id
from sbors.errors import InputError, at, shown
from sbors.files.table import is_frame
from sbors.live.learning import Learning
from sbors.live.service.offers import GROUPS, recipients, rows_of
from sbors.live.service.rules import Rules
from sbors.live.totals import totals_of

TRIED = 100  # views

_OWN = "segment", "features", "exclude"  # the columns that a table of users may have


class Chooser:
    """Serves users who have the same segment, features and limits."""

    def __init__(
        self,
        learning: Learning,
        rules: Rules,
        available: Any = None,
        exclude: Any = None,
        max_length: int | None = None,
        segment: Id | None = None,
        features: Any = None,
    ) -> None:
        self._learning, self._rules = learning, rules
        self._allowed, self._cap = learning.narrowed(available, exclude, max_length)
        self._user = learning.caller(segment, features)
        x = self._user.features.tolist() or None
        self.context = json.dumps(
            [None if segment is None else str(check_id(segment, "a segment")), x]
        )

    def items(self, is_held_out: int, tried: Any = None) -> list[Id]:
        """Return what one user gets. With `tried`, the learner chooses only among those items."""
        if is_held_out:
            return [*self._baseline]
        allowed = self._allowed
        if tried is not None:
            allowed = tried if allowed is None else allowed & tried
        return self._learning.choose(self._user, allowed, self._cap)

    @functools.cached_property
    def _baseline(self) -> list[Id]:
        state = self._learning.state
        may_get = np.zeros(len(state.ids), bool)
        may_get[state.offered] = True if self._allowed is None else self._allowed
        slots = map(state.slot, self._rules.baseline or ())
        return [state.ids[slot] for slot in slots if may_get[slot]][: state.max_length][: self._cap]


def mail_out(
    learning: Learning, rules: Rules, users: Any, untried: object, shared: dict[str, Any]
) -> tuple[dict[str, list[Any]], Iterator[tuple[Any, ...]]]:
    """Return the columns of the caller's table, and the rows for the store.

    The users take their turns at random, until the share `untried` of them has an untried item.
    """
    share, state = limits.PROBABILITY.check("untried", untried), learning.state
    names, own = _users(users)
    shared = {key: list(x) if isinstance(x, Iterator) else x for key, x in shared.items()}
    common, to = (
        Chooser(learning, rules, **shared) if own is None else None,
        recipients(rules, names),
    )
    tried = totals_of(state).u[0, state.offered].sum(axis=1) >= TRIED
    new = {state.ids[slot] for slot in state.offered[~tried]} if tried.any() else set()
    left = int(share * len(names))
    sequences: list[Any] = [None] * len(names)
    contexts = [""] * len(names)
    turns = list(range(len(names)))
    if is_limited := bool(new) and share < 1:
        np.random.default_rng(int(state.stream[0])).shuffle(turns)
    for k in turns:
        try:
            chooser = common or Chooser(learning, rules, **_merged(shared, own[k]))
        except InputError:
            with at(f"user {k + 1:,} of {len(names):,}"):
                raise
        items = chooser.items(to.held_out[k], tried if is_limited and not left else None)
        sequences[k], contexts[k] = items, chooser.context
        if is_limited and not to.held_out[k] and not new.isdisjoint(items):
            left -= 1
    table = {
        "id": to.offers,
        "user": names,
        "group": [GROUPS[x] for x in to.held_out],
        "items": sequences,
    }
    return table, rows_of(rules, to, contexts, sequences)


def _users(users: Any) -> tuple[list[Any], Any]:
    """Return the users' ids, and from a table also what each has of their own."""
    if is_frame(users):
        if "user" not in users.columns:
            raise InputError("the DataFrame of users needs a column user")
        own = users[[name for name in _OWN if name in users.columns]].astype(object)
        rows = own.where(own.notna(), None).to_dict("records") if len(own.columns) else None
        return users["user"].tolist(), rows
    if isinstance(users, str) or not isinstance(users, Iterable):
        raise InputError(f"users must be a list of ids or a DataFrame, not {shown(users)}")
    return list(users), None


def _merged(shared: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """A user's own segment and features hold, and their own exclusions count too."""
    merged = shared | {name: value for name, value in own.items() if value is not None}
    both = shared["exclude"], own.get("exclude")
    if all(isinstance(x, Iterable) and not isinstance(x, str) for x in both):
        merged["exclude"] = [*both[0], *both[1]]  # type: ignore[misc]
    return merged
