"""Teaching a learner the visits on a page of the event log.

After the word "visit", an entry has the user's segment and features, the items, their outcomes, the
outcomes as they were counted before if they were, and the offer's turn. A bounce has no outcomes.
"""

import warnings
from typing import Any

import numpy as np

from sbors.core.learning.batch import Batch, visit_with
from sbors.core.model.labels import Id
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Caller
from sbors.live.learner.corrections import correct
from sbors.live.learner.live_learner import LiveLearner
from sbors.live.learner.state import LiveState
from sbors.util.arrays import Positions
from sbors.util.errors import InputError


def apply_visits(learner: LiveLearner, entries: list[Any], store: str) -> None:
    """Count the new visits together, and then replace those that have changed."""
    state, changed = learner.state, list[Any]()
    users, items, digits = list[Caller](), list[Id](), list[str]()
    for _, (segment, features), offer, outcomes, counted, turn in entries:
        try:
            user = learner.caller(segment, features)
        except InputError as error:  # Each process checked the offer only against what it knew.
            warnings.warn(f"{store}: an offer is not learnt from: {error}", stacklevel=2)
            state.clock[0] += counted is None
            continue
        if counted is None:
            users.append(user)
            digits.append(outcomes)
            items += offer if outcomes else []
        else:
            changed.append((user, *(visit_in(state, offer, x) for x in (counted, outcomes)), turn))
    if users:
        learner.count_all(batch_of(state, users, items, digits))
    for change in changed:
        correct(state, *change)
    if changed:
        learner.derive()


def batch_of(state: LiveState, users: list[Caller], items: list[Id], outcomes: list[str]) -> Batch:
    """`items` has the items of all offers, one offer after another."""
    return Batch(
        _slots(state, items),
        np.frombuffer("".join(outcomes).encode(), np.uint8).astype(np.int64) - ord("0"),
        np.fromiter(map(len, outcomes), np.int64).cumsum(),
        np.array([user.segment for user in users], np.int64),
        np.array([user.features for user in users], ndmin=2),
    )


def visit_in(state: LiveState, items: list[Id], outcomes: str) -> Visit:
    slots = _slots(state, items[: len(outcomes)])
    return visit_with(slots, list(map(int, outcomes)), np.zeros_like(slots), False)


def _slots(state: LiveState, items: list[Id]) -> Positions:
    slot_of = {item: state.slot(item) for item in set(items)}
    return np.fromiter(map(slot_of.__getitem__, items), np.int64)
