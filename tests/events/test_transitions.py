"""The vectorised and the one-by-one engine agree with each other, and with the documented rules."""

import math

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sbors.events.identity import user_key, user_keys
from sbors.events.outcomes import BOUNCED, has_bounced
from sbors.events.record import Event
from sbors.events.transitions import TRANSITIONS, Delivery, final_outcomes, transitions_of

SOFT, HARD = Event.BOUNCED | Event.SOFT, Event.BOUNCED


def one_by_one(events):
    outcome, delivery = 0, Delivery()
    for kind, time in events:
        for step in transitions_of(int(kind)):
            if step.flag == BOUNCED:
                delivery = delivery.after(step, time)
            else:
                outcome |= step.flag
    return outcome | delivery.flags


def vectorised(events):
    codes, times = np.array([int(kind) for kind, _ in events]), np.array([t for _, t in events])
    return int(final_outcomes(codes, times, np.zeros(len(events), int), 1)[0])


TIMES = st.sampled_from([1.0, 2.0, 3.0, math.nan, math.inf])


@given(st.lists(st.tuples(st.sampled_from([*TRANSITIONS, Event.SENT]), TIMES), min_size=1))
def test_both_engines_give_the_same_outcome(events):
    assert one_by_one(events) == vectorised(events)


@pytest.mark.parametrize("engine", [one_by_one, vectorised])
@pytest.mark.parametrize(
    ("events", "bounces"),
    [
        ([(Event.DELIVERED, 1.0), (SOFT, 2.0)], False),
        ([(Event.DELIVERED, 1.0), (HARD, 2.0)], True),
        ([(Event.DELIVERED, 2.0), (HARD, 1.0)], False),
        ([(Event.DELIVERED, 1.0), (HARD, 1.0)], True),
        ([(Event.DELIVERED, 2.0), (HARD, math.nan)], True),
        ([(Event.OPENED, 1.0), (HARD, 2.0)], False),
        ([(Event.CLICKED, 1.0), (HARD, 2.0)], False),
        ([(SOFT, 1.0)], True),
        ([(SOFT, 1.0), (Event.UNSUBSCRIBED, 2.0)], False),
        ([(HARD, 1.0), (Event.UNSUBSCRIBED, 2.0)], True),
    ],
)
def test_what_undoes_a_bounce(engine, events, bounces):
    assert has_bounced((engine(events),)) == bounces


@given(st.lists(st.text("aBÄ@.07", max_size=5), min_size=1))
def test_both_engines_identify_users_alike(users):
    assert user_keys(pa.array(users)).to_pylist() == list(map(user_key, users))


def test_an_address_has_no_case_and_an_id_no_decimals():
    assert list(map(user_key, ["Ada@X.org", "Ada", "7.0", "7.00"])) == [
        "ada@x.org",
        "Ada",
        "7",
        "7.00",
    ]
