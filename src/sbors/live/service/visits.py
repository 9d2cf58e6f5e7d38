"""Teaching a learner the visits on a page of the event log.

An entry has the user's segment and features, the items, their outcomes, the outcomes as they were
counted before if they were, and the offer's turn. An offer that bounced has no outcomes.
"""

import itertools
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from sbors.arrays import Positions
from sbors.core.learning.batch import Batch, visit_with
from sbors.core.model.labels import Id
from sbors.core.model.visit import Visit
from sbors.core.users.interface import Caller
from sbors.errors import InputError
from sbors.live.corrections import correct
from sbors.live.learner import LiveLearner
from sbors.live.state import LiveState


def apply_visits(learner: LiveLearner, entries: list[Any], store: str) -> None:
    """Count the new visits together, and then replace those that have changed."""
    state, new, changed = learner.state, [], list[Any]()
    for context, items, outcomes, counted, turn in entries:
        try:
            user = learner.caller(*context)
        except InputError as error:  # Each process checked the offer only against what it knew.
            warnings.warn(f"{store}: an offer is not learnt from: {error}", stacklevel=2)
            state.clock[0] += counted is None
            continue
        if counted is None:
            new.append((user, items[: len(outcomes)], outcomes))
        else:
            changed.append((user, *(visit_in(state, items, x) for x in (counted, outcomes)), turn))
    if new:
        learner.count_all(batch_of(state, *zip(*new, strict=True)))
    for change in changed:
        correct(state, *change)
    if changed:
        learner.derive()


def batch_of(
    state: LiveState, users: Sequence[Caller], offers: Sequence[list[Id]], outcomes: Sequence[str]
) -> Batch:
    return Batch(
        _slots(state, list(itertools.chain.from_iterable(offers))),
        np.frombuffer("".join(outcomes).encode(), np.uint8).astype(np.int64) - ord("0"),
        np.cumsum(list(map(len, offers)), dtype=np.int64),
        np.array([user.segment for user in users], np.int64),
        np.array([user.features for user in users], ndmin=2),
    )


def visit_in(state: LiveState, items: list[Id], outcomes: str) -> Visit:
    slots = _slots(state, items[: len(outcomes)])
    return visit_with(slots, list(map(int, outcomes)), np.zeros_like(slots), False)


def _slots(state: LiveState, items: list[Id]) -> Positions:
    slot_of = {item: state.slot(item) for item in set(items)}
    return np.array(list(map(slot_of.__getitem__, items)), np.int64)
