"""Offers to many users, stored atomically.

The users are processed in the order of their hashes. The caller's list may be sorted by engagement,
and counting the offers in that order would look like drift to the learner.
"""

import contextlib
import os
import secrets
import time
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.live.learner.totals import totals_of
from sbors.live.service.choosing import Request, checked_request, decide, updates_contact
from sbors.live.service.offers import hash_of_key, hash_of_user, new_id
from sbors.live.service.replica import Replica
from sbors.live.service.send_limits import NEW_RECIPIENT, Recipient, next_contact, recipients
from sbors.live.trials.groups import group_of, name_of_group
from sbors.store import bulk_sends, contacts, offers
from sbors.store.bulk_sends import StoredBulkSend
from sbors.store.contacts import Contact
from sbors.store.database import Conflict, Database
from sbors.store.encoding import OfferContext
from sbors.store.offers import Decision, NewOffer, OfferOrigin
from sbors.tables.table import is_frame
from sbors.util import limits
from sbors.util.errors import InputError, at, shown
from sbors.util.progress import ProgressBar

if TYPE_CHECKING:
    import pandas as pd

TRIED = 100  # An item with fewer views than this counts as untried.

_PER_USER = "segment", "features", "exclude", "baseline"  # optional columns of a table of users
# Values of these types can be cached by their repr, unlike arrays, whose repr may be abbreviated.
_CACHEABLE = str, int, list, tuple
_USERS_AT_ONCE = 5000


def bulk_send(
    database: Database,
    replica: Replica,
    users: Any,
    untried: object,
    shared: dict[str, Any],
    key: object,
    progress: bool = False,
) -> "pd.DataFrame":
    """Choose and store an offer for each user. Retry if a concurrent send has the same `key`."""
    import pandas as pd  # pandas is slow to import.

    names, per_user = _split_users(users)
    column = pd.Series(names)  # This can fail, so it runs before any offer is stored.
    share = limits.PROBABILITY.check("untried", untried)
    for _ in database.attempts():
        with contextlib.suppress(Conflict):
            send = _BulkSend(database, replica, names, per_user, shared, progress)
            send.run(share, None if key is None else hash_of_key(replica.rules, key))
            break
    ids, groups = send.ids, list(map(name_of_group, send.groups))
    items = [decision.items for decision in send.decisions]
    del send  # For a million users, this frees about 200 MB before the table is built.
    return pd.DataFrame({"id": ids, "user": column, "group": groups, "items": items})


class _BulkSend:
    """One attempt at a bulk send. Each list has one element per user, in the caller's order."""

    def __init__(
        self,
        database: Database,
        replica: Replica,
        users: list[Any],
        per_user: dict[str, list[Any]],
        shared: dict[str, Any],
        progress: bool,
    ) -> None:
        self._database, self._replica = database, replica
        self._per_user, self._shared = per_user, shared
        self._progress, self._now = progress, time.time()
        self._hashes = [hash_of_user(replica.rules, user) for user in users]
        self._requests: dict[str, Request] = {}
        self._recipients = [NEW_RECIPIENT] * len(users)
        self.ids, self.groups = [""] * len(users), [0] * len(users)
        self.decisions = [Decision([], OfferContext(), None, OfferOrigin.RULE)] * len(users)

    def run(self, untried: float, key_hash: str | None) -> None:
        order = sorted(range(len(self._hashes)), key=self._hashes.__getitem__)
        earlier = bulk_sends.find(self._database, key_hash) if key_hash else None
        if earlier:
            self._reuse_offers(earlier, order)
        else:
            earlier = StoredBulkSend(new_id()[:9] + secrets.token_hex(3)[:5], 0, self._now)
        if not (order := [k for k in order if not self.ids[k]]):
            return
        rules, noise = self._replica.rules, os.urandom(6 * len(order)).hex()
        for n, k in enumerate(order):
            serial = (earlier.size + n) % 16**6
            self.ids[k] = f"{earlier.prefix}{serial:06x}{noise[12 * n : 12 * n + 12]}"
            self.groups[k] = group_of(rules, self._hashes[k] or self.ids[k])

        state = self._replica.state
        self._tried = totals_of(state).u[0, state.offered].sum(axis=1) >= TRIED
        is_limited = untried < 1 and self._tried.any()
        self._untried = {state.ids[slot] for slot in state.offered[~self._tried] if is_limited}
        self._untried_quota = int(untried * len(order))
        first = int(np.random.default_rng(int(state.stream[0])).integers(len(order)))
        for chunk in self._chunks(order[first:] + order[:first], "choosing"):
            self._decide(chunk)

        with self._database.transaction():
            if key_hash:
                bulk_sends.extend(self._database, key_hash, earlier, len(order))
            for chunk in self._chunks(order, "storing"):
                self._store(chunk)

    def _reuse_offers(self, earlier: StoredBulkSend, order: list[int]) -> None:
        """Give each user the offer that the earlier bulk send with the same key gave them."""
        unserved, count = defaultdict[str, list[int]](list), 0
        for k in reversed(order):
            unserved[self._hashes[k]].append(k)
        for offer in offers.scan(self._database, earlier.prefix):
            count += 1
            if unserved.get(offer.user_hash):
                k = unserved[offer.user_hash].pop()
                self.ids[k], self.groups[k] = offer.id, offer.group
                self.decisions[k] = self.decisions[k]._replace(items=list(offer.items))
        if earlier.is_pruned and count < earlier.size:
            raise InputError("this key belongs to a bulk send that has been pruned")

    def _chunks(self, order: list[int], step: str) -> Iterator[list[int]]:
        """Yield the users' indices in chunks. A user who is listed twice stays in one chunk."""
        with ProgressBar(desc=step, total=len(order), unit=" users", shown=self._progress) as bar:
            start, hashes = 0, self._hashes
            while start < len(order):
                end = start + _USERS_AT_ONCE
                while end < len(order) and "" != hashes[order[end]] == hashes[order[end - 1]]:
                    end += 1
                yield order[start:end]
                bar.update(min(end, len(order)) - start)
                start = end

    def _decide(self, chunk: list[int]) -> None:
        """Choose some users' items. Only a quota of users may get items that have few views."""
        replica, interned = self._replica, dict[Recipient, Recipient]()
        known = recipients(self._database, replica.rules, (self._hashes[k] for k in chunk))
        for k in chunk:
            recipient = known.get(self._hashes[k], NEW_RECIPIENT)
            # Users with equal send histories share one object, to save memory.
            self._recipients[k] = interned.setdefault(recipient, recipient)
            only = self._tried if self._untried and self._untried_quota <= 0 else None
            decision = decide(replica, self._request(k), self.groups[k], recipient, self._now, only)
            self.decisions[k] = decision
            if self._untried and decision.origin is OfferOrigin.LEARNER:
                self._untried_quota -= not self._untried.isdisjoint(decision.items)

    def _request(self, k: int) -> Request:
        """Return the k-th user's request: the whole send's arguments, overridden by the user's own.

        The items that are excluded for the whole send stay excluded.
        """
        if not self._per_user and self._requests:
            return self._requests["{}"]
        own = {name: values[k] for name, values in self._per_user.items() if values[k] is not None}
        if (cache_key := repr(own)) in self._requests:
            return self._requests[cache_key]
        exclusions = self._shared["exclude"], own.get("exclude")
        if all(isinstance(x, Iterable) and not isinstance(x, str) for x in exclusions):
            own["exclude"] = [*self._shared["exclude"], *own["exclude"]]
        with at(f"user {k + 1:,} of {len(self.ids):,}") if own else contextlib.nullcontext():
            request = checked_request(self._replica, **self._shared | own)
        is_cacheable = all(type(value) in _CACHEABLE for value in own.values())
        if is_cacheable and len(self._requests) < _USERS_AT_ONCE:
            self._requests[cache_key] = request
        return request

    def _store(self, chunk: list[int]) -> None:
        rules = self._replica.rules
        pending = chunk if rules.longest_limit else []
        while pending := self._store_contacts(pending):
            self._decide(pending)
        new = (
            NewOffer(self.ids[k], self._hashes[k], self.groups[k], self.decisions[k]) for k in chunk
        )
        self._database.run_each(offers.insert(new, self._now, rules.wait))

    def _store_contacts(self, chunk: list[int]) -> list[int]:
        """Write the users' contacts. Return the users whose offers must be chosen again.

        An offer must be chosen again if its user has just got another offer, either from another
        process or because the user is listed twice in this bulk send.
        """
        rules, new = self._replica.rules, dict[str, Contact]()
        index_of, repeated = {}, []
        for k in chunk:
            user, decision = self._hashes[k], self.decisions[k]
            if not updates_contact(rules, user, decision):
                continue
            if user in new:
                repeated.append(k)
            else:
                old, index_of[user] = self._recipients[k].contact, k
                new[user] = next_contact(old, rules, decision.items, self._now)
        if self._database.run_each(contacts.write_or_skip(new)) == len(new):
            return repeated
        stored = contacts.find(self._database, list(new))
        return [index_of[user] for user in new if stored[user] != new[user]] + repeated


def _split_users(users: Any) -> tuple[list[Any], dict[str, list[Any]]]:
    """Return the users' ids, and the per-user columns if `users` is a DataFrame."""
    if is_frame(users):
        if "user" not in users.columns:
            raise InputError("the DataFrame of users needs a column user")
        columns = users[[name for name in _PER_USER if name in users.columns]].astype(object)
        return users["user"].tolist(), columns.where(columns.notna(), None).to_dict("list")
    if isinstance(users, str) or not isinstance(users, Iterable):
        raise InputError(f"users must be a list of ids or a DataFrame, not {shown(users)}")
    return list(users), {}
