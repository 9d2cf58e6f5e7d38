"""Offers to many users, stored whole or not at all.

The users are taken in the order of their hashes. So the order of the list, which may be sorted by
engagement, says nothing to the learner that later counts the offers.
"""

import contextlib
import functools
import json
import os
import secrets
import time
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from tqdm import tqdm

from sbors.live.learner.totals import totals_of
from sbors.live.service import offers
from sbors.live.service import send_limits as pacing
from sbors.live.service.choosing import Request, checked_request, contact_after, decide
from sbors.live.service.offers import Decision
from sbors.live.service.replica import Replica
from sbors.live.service.send_limits import NO_CONTACT
from sbors.store.database import Conflict, Database, Statement
from sbors.store.schema import UNTAUGHT
from sbors.tables.table import is_frame
from sbors.util import limits
from sbors.util.errors import InputError, at, shown

if TYPE_CHECKING:
    import pandas as pd

TRIED = 100  # views

_OWN = "segment", "features", "exclude", "baseline"  # the columns that a table of users may have
_PLAIN = str, int, list, tuple
_USERS_AT_ONCE = 5000
_STORE_KEY = (  # This fails if another process has added to the mail-out.
    "INSERT INTO sbors_mail_outs VALUES (?, ?, ?, ?, 0) ON CONFLICT (name) DO UPDATE SET "
    "size = CASE WHEN sbors_mail_outs.size = ? THEN excluded.size END"
)


def mail_out(
    database: Database,
    replica: Replica,
    users: Any,
    untried: object,
    shared: dict[str, Any],
    key: object,
    progress: bool = False,
) -> "pd.DataFrame":
    """Make and store the offers, and again if another process was quicker with the same key."""
    import pandas as pd  # Late: it is slow to load.

    names, own = _users(users)
    column = pd.Series(names)  # If pandas refuses an id, nothing must be stored.
    share = limits.PROBABILITY.check("untried", untried)
    for _ in database.attempts():
        with contextlib.suppress(Conflict):
            mails = _MailOut(database, replica, names, own, shared, progress)
            mails.make(share, None if key is None else offers.hash_of_key(replica.rules, key))
            break
    ids, groups = mails.ids, list(map(offers.name_of_group, mails.groups))
    items = [decision.items for decision in mails.decisions]
    del mails  # For a million users, that frees some 200 MB before the table is made.
    return pd.DataFrame({"id": ids, "user": column, "group": groups, "items": items})


class _MailOut:
    """Its lists have a place for each user, in the caller's order."""

    def __init__(
        self,
        database: Database,
        replica: Replica,
        users: list[Any],
        own: dict[str, list[Any]],
        shared: dict[str, Any],
        progress: bool,
    ) -> None:
        self._database, self._replica, self._own, self._shared = database, replica, own, shared
        self._progress, self._now = progress, time.time()
        self._who = [offers.hash_of_user(replica.rules, user) or "" for user in users]
        self._requests: dict[Any, Request] = {}
        self._contacts = [NO_CONTACT] * len(users)
        self.ids, self.groups = [""] * len(users), [0] * len(users)
        self.decisions = [Decision([], "", None, UNTAUGHT)] * len(users)

    def make(self, untried: float, key: str | None) -> None:
        turns = sorted(range(len(self._who)), key=self._who.__getitem__)
        prefix, size = self._take_earlier(key, turns)
        turns = [k for k in turns if not self.ids[k]]
        if not turns:
            return
        rules, noise = self._replica.rules, os.urandom(6 * len(turns)).hex()
        for turn, k in enumerate(turns):
            self.ids[k] = f"{prefix}{(size + turn) % 16**6:06x}{noise[12 * turn : 12 * turn + 12]}"
            self.groups[k] = offers.group_of(rules, self._who[k] or self.ids[k])

        state = self._replica.state
        self._tried = totals_of(state).u[0, state.offered].sum(axis=1) >= TRIED
        is_limited = untried < 1 and self._tried.any()
        self._untried = {state.ids[slot] for slot in state.offered[~self._tried] if is_limited}
        self._may_get_untried = int(untried * len(turns))
        first = int(np.random.default_rng(int(state.stream[0])).integers(len(turns)))
        for some in self._in_parts(turns[first:] + turns[:first], "choosing"):
            self._decide(some)

        with self._database.transaction():
            if key:
                self._database.run(_STORE_KEY, key, prefix, size + len(turns), self._now, size)
            for some in self._in_parts(turns, "storing"):
                self._store(some)

    def _take_earlier(self, key: str | None, turns: list[int]) -> tuple[str, int]:
        """Give users the offers that they have under this key. Return its ids' start and number."""
        select = "SELECT prefix, size, pruned FROM sbors_mail_outs WHERE name = ?"
        found = self._database.run(select, key) if key else []
        if not found:
            return offers.new_id()[:9] + secrets.token_hex(3)[:5], 0
        (prefix, size, pruned), waiting, count = found[0], defaultdict(list), 0
        for k in reversed(turns):
            waiting[self._who[k]].append(k)
        rows = offers.scan(self._database, "who, held_out, items", prefix, prefix + "g")
        for offer, who, group, items in rows:
            count += 1
            if waiting.get(who or ""):
                k = waiting[who or ""].pop()
                self.ids[k], self.groups[k] = offer, group
                self.decisions[k] = self.decisions[k]._replace(items=json.loads(items))
        if pruned and count < size:
            raise InputError("this key belongs to a mail-out that has been pruned")
        return prefix, size

    def _in_parts(self, turns: list[int], step: str) -> Iterator[list[int]]:
        """A user who is listed twice stays within one part."""
        hidden = not self._progress or None
        with tqdm(None, step, len(turns), False, unit=" users", delay=1, disable=hidden) as bar:
            start, who = 0, self._who
            while start < len(turns):
                end = start + _USERS_AT_ONCE
                while end < len(turns) and "" != who[turns[end]] == who[turns[end - 1]]:
                    end += 1
                yield turns[start:end]
                bar.update(min(end, len(turns)) - start)
                start = end

    def _decide(self, some: list[int]) -> None:
        """Users get untried items until their share is used up."""
        replica, alike = self._replica, dict[Any, Any]()
        known = pacing.contacts_of(self._database, replica.rules, (self._who[k] for k in some))
        for k in some:
            contact = known.get(self._who[k], NO_CONTACT)
            self._contacts[k] = alike.setdefault(contact, contact)  # That saves memory.
            tried = self._tried if self._untried and self._may_get_untried <= 0 else None
            decision = decide(replica, self._request(k), self.groups[k], contact, self._now, tried)
            self.decisions[k] = decision
            if self._untried and decision.teaches and not self._untried.isdisjoint(decision.items):
                self._may_get_untried -= 1

    def _request(self, k: int) -> Request:
        """A user's own values hold, and their own exclusions count too."""
        if not self._own and self._requests:
            return self._requests["{}"]
        own = {name: values[k] for name, values in self._own.items() if values[k] is not None}
        if (same := repr(own)) in self._requests:
            return self._requests[same]
        both = self._shared["exclude"], own.get("exclude")
        if all(isinstance(x, Iterable) and not isinstance(x, str) for x in both):
            own["exclude"] = [*both[0], *both[1]]  # type: ignore[misc]
        with at(f"user {k + 1:,} of {len(self.ids):,}") if own else contextlib.nullcontext():
            request = checked_request(self._replica, **self._shared | own)
        if len(self._requests) < _USERS_AT_ONCE and all(type(x) in _PLAIN for x in own.values()):
            self._requests[same] = request
        return request

    def _store(self, some: list[int]) -> None:
        rules, unsure = self._replica.rules, some if self._replica.rules.longest_limit else []
        while unsure := self._store_contacts(unsure):
            self._decide(unsure)
        row = functools.partial(offers.row_of, rules, now=self._now)
        rows = (row(self.ids[k], self._who[k], self.groups[k], self.decisions[k]) for k in some)
        self._database.run_each(Statement(offers.INSERT, rows))

    def _store_contacts(self, some: list[int]) -> list[int]:
        """Return the users who were served meanwhile, by another process or earlier in the list."""
        rows, turn_of, twice = {}, {}, []
        for k in some:
            who, contact = self._who[k], self._contacts[k]
            for row in contact_after(self._replica, who, contact, self.decisions[k], self._now):
                if who in rows:
                    twice.append(k)
                else:
                    rows[who], turn_of[who] = row, k
        if self._database.run_each(Statement(pacing.STORE_OR_SKIP, rows.values())) == len(rows):
            return twice
        known = pacing.contacts_of(self._database, self._replica.rules, rows)
        return [turn_of[who] for who in rows if known[who][:3] != rows[who][1:]] + twice


def _users(users: Any) -> tuple[list[Any], dict[str, list[Any]]]:
    """Return the users' ids, and from a table also what each has of their own."""
    if is_frame(users):
        if "user" not in users.columns:
            raise InputError("the DataFrame of users needs a column user")
        own = users[[name for name in _OWN if name in users.columns]].astype(object)
        return users["user"].tolist(), own.where(own.notna(), None).to_dict("list")
    if isinstance(users, str) or not isinstance(users, Iterable):
        raise InputError(f"users must be a list of ids or a DataFrame, not {shown(users)}")
    return list(users), {}
