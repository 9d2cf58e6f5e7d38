"""Choosing what users get, alone or in a mail-out: the learner's sequence, or the baseline."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from sbors import limits
from sbors.core.model.labels import Id, check_id
from sbors.errors import InputError, at, shown
from sbors.files.table import is_frame
from sbors.live.learning import Learning
from sbors.live.service.offers import GROUPS, Offer, recipient, row_of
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
        self._context = json.dumps(
            [None if segment is None else str(check_id(segment, "a segment")), x]
        )

    def offer(self, user: object, key: object = None, tried: Any = None) -> tuple[Offer, Any]:
        """Return an offer, and its row for the store. With `tried`, only those items are chosen."""
        to, allowed = recipient(self._rules, user, key), self._allowed
        if tried is not None:
            allowed = tried if allowed is None else allowed & tried
        items = (
            self._baseline()
            if to.is_held_out
            else self._learning.choose(self._user, allowed, self._cap)
        )
        return Offer(to.offer, items, GROUPS[to.is_held_out]), row_of(
            self._rules, to, self._context, items
        )

    def _baseline(self) -> list[Id]:
        state = self._learning.state
        may_get = np.zeros(len(state.ids), bool)
        may_get[state.offered] = True if self._allowed is None else self._allowed
        slots = map(state.slot, self._rules.baseline or ())
        return [state.ids[slot] for slot in slots if may_get[slot]][: state.max_length][: self._cap]


def mail_out(
    learning: Learning, rules: Rules, users: Any, untried: object, shared: dict[str, Any]
) -> tuple[list[Any], list[tuple[Offer, Any]]]:
    """Return the users, and an offer and its row for each.

    They take their turns at random, until the share `untried` of them has an untried item.
    """
    share, state = limits.PROBABILITY.check("untried", untried), learning.state
    names, own = _users(users)
    shared = {key: list(x) if isinstance(x, Iterator) else x for key, x in shared.items()}
    common = Chooser(learning, rules, **shared) if own is None else None
    tried = totals_of(state).u[0, state.offered].sum(axis=1) >= TRIED
    new = {state.ids[slot] for slot in state.offered[~tried]} if tried.any() else set()
    left = int(share * len(names))
    offers: list[Any] = [None] * len(names)
    for k in np.random.default_rng(int(state.stream[0])).permutation(len(names)).tolist():
        try:
            chooser = common or Chooser(learning, rules, **_merged(shared, own[k]))
            offers[k] = offer, _ = chooser.offer(
                names[k], None, tried if new and not left else None
            )
        except InputError:
            with at(f"user {k + 1:,} of {len(names):,}"):
                raise
        left -= offer.group == GROUPS[0] and not new.isdisjoint(offer.items)
    return names, offers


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
