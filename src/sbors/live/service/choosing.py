"""Choosing what one user gets: the learner's sequence, the baseline, or nothing."""

import json
import time
from typing import Any, NamedTuple

import numpy as np

from sbors.core.model.labels import Id, check_id
from sbors.core.users.interface import Caller
from sbors.live.learner.inputs import narrowed
from sbors.live.rules import checked_baseline
from sbors.live.service import offers
from sbors.live.service import send_limits as pacing
from sbors.live.service.offers import Decision, Offer
from sbors.live.service.replica import Replica
from sbors.live.service.send_limits import NO_CONTACT, Contact
from sbors.store.database import Busy, Conflict, Database, Statement
from sbors.store.schema import HOLDOUT, SUPPRESSED, UNTAUGHT
from sbors.util.errors import InputError

_NO_CONTEXT = json.dumps([None, None])


class Request(NamedTuple):
    """What is known of a user, and what their offer may hold, checked."""

    user: Caller
    allowed: Any  # None, or a flag for each item on offer
    max_length: int | None
    context: str  # the segment and the features, as they are stored
    baseline: list[Id] | None  # if the request has its own


def checked_request(
    replica: Replica,
    available: Any = None,
    exclude: Any = None,
    max_length: int | None = None,
    segment: Id | None = None,
    features: Any = None,
    baseline: Any = None,
) -> Request:
    replica.check_policy()
    allowed, cap = narrowed(replica.state, available, exclude, max_length)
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
        context = json.dumps([name, user.features.tolist() or None])
    return Request(user, allowed, cap, context, baseline)


def decide(
    replica: Replica, request: Request, group: int, contact: Contact, now: float, tried: Any = None
) -> Decision:
    """With `tried`, the learner chooses only among those items.

    While an item of the store's baseline is removed, the groups are not compared.
    """
    rules, (user, allowed, cap, context, baseline) = replica.rules, request
    trial = None if baseline is None and replica.gone_from_baseline else rules.present_trial
    if contact.is_suppressed:
        return Decision([], context, trial, SUPPRESSED)
    if group == HOLDOUT:
        return Decision(_baseline(replica, request), context, trial, UNTAUGHT)
    if contact.rests(offers.rest_of(rules, group), now):
        return Decision([], context, trial, UNTAUGHT)
    if tried is not None:
        allowed = tried if allowed is None else allowed & tried
    too_recent = contact.too_recent(rules, now) if rules.repeat_after else []
    return Decision(replica.choose(user, allowed, cap, too_recent), context, trial, None)


def _baseline(replica: Replica, request: Request) -> list[Id]:
    """A request's own baseline may hold items that the learner no longer offers."""
    state, items = replica.state, request.baseline
    if items is None:
        items = [x for x in replica.rules.baseline or () if x not in replica.gone_from_baseline]
    slots = list(map(state.slot, items))
    if request.allowed is not None:
        refused = set(state.offered[np.logical_not(request.allowed)].tolist())
        slots = [slot for slot in slots if slot not in refused]
    return [state.ids[slot] for slot in slots][: state.max_length][: request.max_length]


def contact_after(
    replica: Replica, who: str | None, contact: Contact, decision: Decision, now: float
) -> list[tuple[Any, ...]]:
    """Return the row that the limits must keep of this decision, if they need one."""
    if not (who and decision.items and decision.teaches and replica.rules.longest_limit):
        return []
    return [(who, *contact.after(replica.rules, decision.items, now)[:3])]


def offer_one(
    database: Database, replica: Replica, request: Request, user: object, key: object
) -> Offer:
    """Decide and store, and again if another process has served the user meanwhile.

    A mail-out that is being stored locks its users' contacts. What it gives them is not known yet,
    so the only offer that surely keeps the limits is an empty one.
    """
    rules, is_locked = replica.rules, False
    who = offers.hash_of_user(rules, user)
    offer = offers.new_id() if key is None else offers.hash_of_key(rules, key)
    group = offers.group_of(rules, who or offer)
    for _ in database.attempts():
        contact = pacing.contacts_of(database, rules, [who]).get(who or "", NO_CONTACT)
        decision = decide(replica, request, group, contact, now := time.time())
        if is_locked and decision.teaches:
            decision = decision._replace(items=[], turn=UNTAUGHT)
        row = offers.row_of(rules, offer, who, group, decision, now)
        try:
            if contacts := contact_after(replica, who, contact, decision, now):
                both = Statement(pacing.STORE_OR_FAIL, contacts), Statement(offers.INSERT, [row])
                database.commit(both, wait=False, in_turn=False)
            else:
                database.run(offers.INSERT, *row)
            break
        except Conflict as conflict:
            is_locked = isinstance(conflict, Busy)
        if earlier := offers.stored_offer(database, offer, who):
            return earlier
    return Offer(offer, decision.items, offers.name_of_group(group))
