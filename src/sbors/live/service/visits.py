"""Teaching a learner the visits on a page of the event log."""

import itertools
import warnings

import numpy as np

from sbors.core.learning.batch import Batch, visit_with
from sbors.core.model.labels import Id
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Caller
from sbors.events.outcomes import Outcomes
from sbors.live.learner.corrections import correct
from sbors.live.learner.live_learner import LiveLearner
from sbors.live.learner.state import LiveState
from sbors.store.event_log import LoggedVisit
from sbors.util.arrays import Positions
from sbors.util.errors import InputError


def apply_visits(learner: LiveLearner, visits: list[LoggedVisit], store_name: str) -> None:
    """Count the new visits as one batch, and then correct the visits that got a late event."""
    state, corrections = learner.state, []
    users, items, all_outcomes = list[Caller](), list[Id](), list[Outcomes]()
    for segment, features, offered, outcomes, counted, round_ in visits:
        try:
            user = learner.caller(segment, features)
        except InputError as error:  # The offer may predate a change of the service's settings.
            warnings.warn(f"{store_name}: an offer is not learnt from: {error}", stacklevel=2)
            state.clock[0] += counted is None
            continue
        if counted is None:
            users.append(user)
            all_outcomes.append(outcomes)
            items += offered if outcomes else []
        else:
            old, new = visit_in(state, offered, counted), visit_in(state, offered, outcomes)
            corrections.append((user, old, new, round_))
    if users:
        learner.count_all(batch_of(state, users, items, all_outcomes))
    for user, old, new, round_ in corrections:
        correct(state, user, old, new, round_)
    if corrections:
        learner.derive()


def batch_of(
    state: LiveState, users: list[Caller], items: list[Id], outcomes: list[Outcomes]
) -> Batch:
    """Pack visits into arrays. `items` is the concatenation of all the visits' sequences."""
    return Batch(
        _slots(state, items),
        np.fromiter(itertools.chain.from_iterable(outcomes), np.int64),
        np.fromiter(map(len, outcomes), np.int64).cumsum(),
        np.array([user.segment for user in users], np.int64),
        np.array([user.features for user in users], ndmin=2),
    )


def visit_in(state: LiveState, items: list[Id], outcomes: Outcomes) -> Visit:
    slots = _slots(state, items[: len(outcomes)])
    return visit_with(slots, list(outcomes), np.zeros_like(slots), False)


def _slots(state: LiveState, items: list[Id]) -> Positions:
    slot_of = {item: state.slot(item) for item in set(items)}
    return np.fromiter(map(slot_of.__getitem__, items), np.int64)
