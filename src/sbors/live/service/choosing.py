"""Choosing what one user gets: the learner's sequence, the baseline, or nothing."""

import time
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sbors.core.model.labels import Id, check_id
from sbors.core.users.interface import Caller
from sbors.live.learner.inputs import checked_restrictions
from sbors.live.rules import Rules, checked_baseline
from sbors.live.service.offers import Offer, hash_of_key, hash_of_user, new_id
from sbors.live.service.replica import Replica
from sbors.live.service.send_limits import NEW_RECIPIENT, Recipient, next_contact, recipients
from sbors.live.trials.groups import HOLDOUT, group_of, name_of_group, rest_of
from sbors.store import contacts, offers
from sbors.store.database import Busy, Conflict, Database
from sbors.store.encoding import OfferContext
from sbors.store.offers import Decision, NewOffer, OfferOrigin
from sbors.util.errors import InputError

ItemMask = NDArray[np.bool_]  # for each item on offer, whether a user may be shown it

_NO_CONTEXT = OfferContext()


class Request(NamedTuple):
    """The validated arguments of a request for an offer."""

    user: Caller
    allowed: ItemMask | None
    max_length: int | None
    context: OfferContext
    baseline: list[Id] | None  # None to use the store's baseline


def checked_request(
    replica: Replica,
    available: Iterable[Id] | None = None,
    exclude: Iterable[Id] | None = None,
    max_length: int | None = None,
    segment: Id | None = None,
    features: ArrayLike | None = None,
    baseline: Iterable[Id] | None = None,
) -> Request:
    replica.check_policy()
    allowed, cap = checked_restrictions(replica.state, available, exclude, max_length)
    if baseline is not None:
        baseline = checked_baseline(replica.state, baseline)
    elif replica.rules.holdout and replica.rules.baseline is None:
        raise InputError(
            "holdout needs baseline, the items that those users get; give it to the service, or "
            "with each request"
        )
    user, context = replica.caller(segment, features), _NO_CONTEXT
    if segment is not None or features is not None:
        name = None if segment is None else str(check_id(segment))
        context = OfferContext(name, tuple(user.features.tolist()) or None)
    return Request(user, allowed, cap, context, baseline)


def decide(
    replica: Replica,
    request: Request,
    group: int,
    recipient: Recipient,
    now: float,
    only: ItemMask | None = None,
) -> Decision:
    """Choose one user's items. `only` further restricts the items that the learner may choose.

    While an item of the stored baseline is missing from the catalogue, an offer belongs to no
    trial, unless its request gives a baseline.
    """
    rules, (user, allowed, cap, context, baseline) = replica.rules, request
    trial = None if baseline is None and replica.removed_from_baseline else rules.present_trial
    if recipient.is_suppressed:
        return Decision([], context, trial, OfferOrigin.SUPPRESSION)
    if group == HOLDOUT:
        return Decision(_baseline(replica, request), context, trial, OfferOrigin.RULE)
    if recipient.is_resting(rest_of(rules, group), now):
        return Decision([], context, trial, OfferOrigin.RULE)
    if only is not None:
        allowed = only if allowed is None else allowed & only
    too_recent = recipient.too_recent(rules, now) if rules.repeat_after else []
    return Decision(
        replica.choose(user, allowed, cap, too_recent), context, trial, OfferOrigin.LEARNER
    )


def _baseline(replica: Replica, request: Request) -> list[Id]:
    """Return the items for a hold-out user: the request's baseline, or else the store's.

    Items that are no longer on offer are dropped from the store's baseline, but not from a
    baseline that the request gives.
    """
    state, items = replica.state, request.baseline
    if items is None:
        items = [x for x in replica.rules.baseline or () if x not in replica.removed_from_baseline]
    slots = list(map(state.slot, items))
    if request.allowed is not None:
        refused = set(state.offered[np.logical_not(request.allowed)].tolist())
        slots = [slot for slot in slots if slot not in refused]
    return [state.ids[slot] for slot in slots][: state.max_length][: request.max_length]


def updates_contact(rules: Rules, user_hash: str, decision: Decision) -> bool:
    """Return whether an offer must be noted in its user's contact, for `rest` or `repeat_after`."""
    is_sent_by_learner = decision.items and decision.origin is OfferOrigin.LEARNER
    return bool(user_hash and is_sent_by_learner and rules.longest_limit)


def offer_one(
    database: Database, replica: Replica, request: Request, user: object, key: object
) -> Offer:
    """Choose and store one offer. Retry if another process has served the user meanwhile.

    A bulk send locks its users' contacts while it is being stored. A user whose contact is locked
    gets an empty offer, because any item might violate `rest` or `repeat_after`.
    """
    rules, is_locked = replica.rules, False
    user_hash = hash_of_user(rules, user)
    offer = new_id() if key is None else hash_of_key(rules, key)
    group = group_of(rules, user_hash or offer)
    for _ in database.attempts():
        recipient = recipients(database, rules, [user_hash]).get(user_hash, NEW_RECIPIENT)
        decision = decide(replica, request, group, recipient, now := time.time())
        if is_locked and decision.origin is OfferOrigin.LEARNER:
            decision = decision._replace(items=[], origin=OfferOrigin.RULE)
        insert = offers.insert([NewOffer(offer, user_hash, group, decision)], now, rules.wait)
        try:
            if updates_contact(rules, user_hash, decision):
                contact = next_contact(recipient.contact, rules, decision.items, now)
                statements = contacts.write_or_fail({user_hash: contact}), insert
                database.commit(statements, wait=False, serialised=False)
            else:
                database.write(insert)
            break
        except Conflict as conflict:
            is_locked = isinstance(conflict, Busy)
        if earlier := offers.find(database, offer):
            if earlier.user_hash != user_hash:
                raise InputError("this key belongs to an offer for another user")
            return Offer(offer, list(earlier.items), name_of_group(earlier.group))
    return Offer(offer, decision.items, name_of_group(group))
