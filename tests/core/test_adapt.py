"""`adapt` finds each departure from the paper's users, and none where there is none."""

import itertools

import numpy as np
import pandas as pd
import plain
import pytest

from sbors import (
    Drift,
    Instance,
    Recommender,
    Segments,
    expected_payoff,
    optimal_sequence,
    simulate,
)
from sbors.core.adapt import exits, layout
from sbors.core.adapt.reading import scatter_of
from sbors.policies import policy


def instance(seed, p=0.1, **habits):
    rng = np.random.default_rng(seed)
    return Instance(np.linspace(0.3, 1, 12), 0.3 * rng.random(12), p, 0.5, **habits)


PAPER = instance(0)
BY_ITEM = instance(0, 0.2 * np.random.default_rng(1).random(12))
USERS = {  # each kind of users, with the expected finding and the fixed option that matches
    "the paper's": (PAPER, set(), {}),
    "by item": (BY_ITEM, {"item"}, {"patience": "item"}),
    "by place": (instance(0, fatigue=[0.3, 0.3, 0.3, 4, 1]), {"place"}, {"patience": "place"}),
    "drift": (Drift(map(instance, range(3)), 7000), {"drift"}, {"half_life": 1000}),
    "segments": (Segments({k: instance(k) for k in range(4)}), {"segments"}, {"sharing": "none"}),
    "exits": (instance(0, 0.02, leave=0.2, resume=0.6), {"leave", "resume"}, {}),
}


def last(runs):
    return runs[runs.t == runs.t.max()]


def departures(run):
    found = {
        run.found_patience: run.found_patience != "common",
        "drift": run.found_half_life < np.inf,
    }
    found |= {
        "segments": run.found_segment_scatter,
        "leave": run.found_leave,
        "resume": run.found_resume,
    }
    return {name for name, is_found in found.items() if is_found}


@pytest.mark.parametrize("name", USERS)
def test_it_finds_what_is_there_and_keeps_up_with_the_matching_option(name):
    users, expected, option = USERS[name]
    runs = last(simulate(users, "ts", 20_000, 10, adapt=True))
    assert sum(departures(run) == expected for run in runs.itertuples()) >= 9
    assert (
        runs.regret.mean() < 1.4 * last(simulate(users, "ts", 20_000, 10, **option)).regret.mean()
    )


def test_it_learns_the_exits_and_then_loses_little():
    users = USERS["exits"][0]
    runs = last(simulate(users, "random_ucb", 50_000, 5, adapt=True))
    assert runs.found_leave.mean() == pytest.approx(0.2, abs=0.01)
    assert runs.found_resume.mean() == pytest.approx(0.6, abs=0.02)
    assert runs.regret.mean() < 0.015 * 50_000 * expected_payoff(users, optimal_sequence(users))


def test_an_option_that_is_given_wins():
    for name, option in [
        ("by item", {"patience": "common"}),
        ("drift", {"half_life": None}),
        ("segments", {"sharing": "all"}),
    ]:
        runs = simulate(USERS[name][0], "ts", 20_000, adapt=True, **option)
        assert not departures(last(runs).iloc[0]) & USERS[name][1]
    runs = simulate(
        USERS["segments"][0],
        "ts",
        2000,
        adapt=True,
        patience="place",
        half_life=500,
        sharing="none",
    )
    assert departures(last(runs).iloc[0]) == {"place", "drift", "segments"}
    assert set(runs.found_half_life) == {500}


@policy
def hopeful(state, rng, u):
    for i in range(len(u)):
        u[i] = rng.beta(state.selects[i], state.skips[i])
    return state.stays / (state.stays + state.leaves)


@pytest.mark.parametrize("algorithm", [*plain.COUNTING, hopeful])
def test_every_algorithm_takes_it_with_a_cap_and_batches(algorithm):
    users = Instance([1, 0.9, 0.8, 0.7, 0.6], [0.2] * 5, [0.6, 0.02, 0.5, 0.05, 0.01], 1, 3)
    runs = simulate(users, algorithm, 20_000, 3, batch=50, adapt=True)
    assert runs.length.max() <= 3
    assert set(last(runs).found_patience) == {"item"}
    without = simulate(users, algorithm, 20_000, 3, batch=50)
    assert last(runs).regret.mean() < last(without).regret.mean()


def test_until_it_finds_something_its_counts_are_the_papers():
    ours, theirs = (simulate(PAPER, "ucb", 3000, adapt=adapt) for adapt in (True, False))
    assert not any(map(departures, ours.itertuples()))
    pd.testing.assert_frame_equal(ours[theirs.columns], theirs)


def test_the_probability_of_being_seen_equals_a_sum_over_where_the_user_left():
    leave, resume, ending = 0.15, 0.6, np.random.default_rng(0).uniform(0, 0.4, layout.COLUMN_COUNT)
    seen = np.zeros(layout.COLUMN_COUNT)
    exits.fill_seen_probabilities(leave, resume, ending, seen)
    for after_select, depth in itertools.product([0, 1], range(12)):
        begins, quiet = (
            resume if after_select else 1,
            1 - ending[layout.column_of(np.arange(depth), after_select)],
        )
        looking = begins * quiet.prod() * (1 - leave) ** depth
        left = sum(begins * quiet[: k + 1].prod() * (1 - leave) ** k * leave for k in range(depth))
        expected = looking / (looking + left + 1 - begins)
        assert seen[layout.column_of(depth, after_select)] == pytest.approx(expected)


def test_the_evidence_is_near_the_exact_bayes_factor():
    from scipy.stats import betabinom, binom

    rng = np.random.default_rng(0)
    views = rng.integers(200, 2000, 40)
    yes = rng.binomial(views, rng.beta(20, 80, 40))
    scatter, evidence = scatter_of(np.stack([yes, views - yes], axis=1)[:, None] * 1.0)
    m = yes.sum() / views.sum()
    exact = betabinom.logpmf(yes, views, *np.array([m, 1 - m]) * (1 / scatter - 1))
    assert evidence == pytest.approx(np.sum(exact - binom.logpmf(yes, views, m)), rel=0.03)


@pytest.mark.parametrize("adapt", [False, True])
def test_random_ucb_revisits_a_neglected_item_as_its_formula_says(adapt):
    log = pd.DataFrame(
        {"item": [0, 1], "views": [98, 10**8], "selects": [1, 5 * 10**6], "abandons": 1}
    )
    learner = Recommender(
        {0: 1, 1: 1}, 0, "random_ucb", 0, max_length=1, log=log, pending=0, adapt=adapt
    )
    share = np.mean([learner.recommend() == [0] for _ in range(20_000)])
    z = max(np.roots([1.1 / 100, np.sqrt(0.02 * 0.98 / 100), 0.02 - 0.05]))
    z = np.sqrt(max(z**2 - adapt * 0.15 * np.log(10**8 / 100), 0))
    expected = min(1, np.exp(-(z - 0.25) / 0.2))
    assert share == pytest.approx(expected, abs=0.003)
    assert (expected > 0.5) == adapt


@pytest.mark.parametrize(
    ("algorithm", "adapt", "message"),
    [
        ("ts", "yes", "adapt must be true or false, not 'yes'"),
        ("logistic_ts", True, "works on counts"),
    ],
)
def test_mistakes(algorithm, adapt, message):
    with pytest.raises(ValueError, match=message):
        simulate(PAPER, algorithm, adapt=adapt)
