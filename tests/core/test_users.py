"""User models that depart from the paper's: their optima, their visits and their regret."""

import pickle

import numpy as np
import pandas as pd
import plain
import pytest
from paths import ROOT
from scipy.special import expit, logit

from sbors import (
    Drift,
    Features,
    Instance,
    Segments,
    expected_payoff,
    optimal_sequence,
    simulate,
    user_model,
)
from sbors.compiled.jit import compiled_for
from sbors.compiled.rng import new_rng
from sbors.core.model.instance import problem_of
from sbors.core.model.place_search import quick_search, thorough_search
from sbors.core.users.own import OwnModel
from sbors.policies import policy
from sbors.study.config.own_files import load

BASE = plain.random_instance(0, 6)
R, U = BASE.revenue, BASE.preference
ORDER = np.argsort(-R)
OTHER = Instance(R, U[::-1], [0.3, 0.1, 0, 0.2, 0.05, 0.4], 0.5, fatigue=[0.5, 3, 1])


@policy
def by_revenue(state, rng, u):
    """Leave every guess of u at 1, so that the sequence is always ORDER."""
    return 1.0


def gap(instance):
    return plain.brute_force(instance) - expected_payoff(instance, ORDER)


def random_with_fatigue(seed, items):
    rng = np.random.default_rng(seed)
    p = rng.random(items) * 0.4 if seed % 2 else rng.random() * 0.4
    fatigue = rng.choice([0, 0.3, 1, 2, 8], rng.integers(1, 6)) if seed % 3 else None
    cap = rng.integers(1, items + 1) if seed % 5 < 2 else None
    return Instance(
        rng.random(items), rng.random(items) ** 2, p, 2 * rng.random(), cap, fatigue=fatigue
    )


def test_optima_equal_brute_force():
    for seed in range(1000):
        one = random_with_fatigue(seed, 1 + seed % 7 % 6)
        sequence = optimal_sequence(one)
        found = plain.payoff(one.revenue, one.preference, one.p, one.c, sequence, one.fatigue)
        assert found == pytest.approx(plain.brute_force(one), abs=1e-12), seed
        assert expected_payoff(one, sequence) == pytest.approx(found, abs=1e-12)


def test_an_item_that_loses_money_can_fill_a_position_with_high_fatigue():
    instance = Instance([10, 0], [0.5, 0], [0.2, 0.001], 5)
    assert optimal_sequence(instance) == [0]
    instance = Instance([10, 0], [0.5, 0], [0.2, 0.001], 5, fatigue=[5, 0.1])
    assert optimal_sequence(instance) == [1, 0]


def test_the_searches_give_sequences_and_the_thorough_one_is_no_worse():
    for seed in (seed for seed in range(150) if seed % 3):
        one = random_with_fatigue(seed, 14)
        problem, rng = problem_of(one), new_rng(seed)
        quick = compiled_for(quick_search, problem)(problem)
        thorough = compiled_for(thorough_search, problem, rng)(problem, rng)
        payoffs = [expected_payoff(one, s) for s in (quick, thorough, optimal_sequence(one))]
        assert 0 <= payoffs[0] <= payoffs[1] <= payoffs[2] + 1e-12
        if not len(problem.fatigue):  # Without fatigue, the search must find the optimum.
            assert payoffs[0] == pytest.approx(payoffs[2], abs=1e-12)


def test_a_result_from_the_local_search_gives_a_warning():
    one = plain.random_instance(0, 21)
    tired = Instance(one.revenue, one.preference, 0.1, 0.5, fatigue=[1, 2])
    for call in lambda: optimal_sequence(tired), lambda: simulate(tired, "ts", 10):
        with pytest.warns(UserWarning, match="found by a search"):
            call()


@user_model
def unchanged(state, rng, u, p):
    pass


NEUTRAL = {
    "p by item": Instance(R, U, [0.1] * 6, 0.5),
    "fatigue": Instance(R, U, 0.05, 0.5, fatigue=[2, 2]),
    "drift": Drift([BASE, BASE], every=7),
    "segments": Segments({"a": BASE, "b": BASE}, {"a": 0.3, "b": 0.7}),
    "features": Features(
        R, np.column_stack([logit(U), 0 * U]), [logit(0.1), 0], 0.5, [[1, 3], [1, -2]]
    ),
    "own": unchanged(BASE),
}


@pytest.mark.parametrize("users", NEUTRAL.values(), ids=NEUTRAL)
def test_a_neutral_model_gives_the_same_runs_as_the_papers(users):
    pd.testing.assert_frame_equal(simulate(users, "ts", 3000, 2), simulate(BASE, "ts", 3000, 2))


def assert_closed_forms(users, kinds, weights):
    """Check the measures of `by_revenue` on `users` against a weighted mixture of `kinds`."""
    runs = simulate(users, by_revenue, 6000, 30)
    payoffs = [plain.payoff(R, k.preference, k.p, 0.5, ORDER, k.fatigue) for k in kinds]
    leaving = [-plain.payoff(0 * R, k.preference, k.p, 1, ORDER, k.fatigue) for k in kinds]
    regrets = [6000 * gap(kind) for kind in kinds]
    for column, values in ("payoff", payoffs), ("abandonment", leaving), ("regret", regrets):
        sample = plain.final(runs, column)
        error = 3.5 * sample.std(ddof=1) / np.sqrt(len(sample))
        assert sample.mean() == pytest.approx(np.dot(weights, values), abs=error + 1e-6), column


def test_users_who_tire():
    assert_closed_forms(OTHER, [OTHER], [1])


def test_drift():
    assert_closed_forms(Drift([BASE, OTHER], every=1000), [BASE, OTHER], [0.5, 0.5])
    frame = simulate(Drift([BASE, OTHER], every=30), by_revenue, 200)
    expected = np.resize(np.repeat([gap(BASE), gap(OTHER)], 30), 200).cumsum()
    np.testing.assert_allclose(frame.regret, expected[frame.t - 1])


def test_segments():
    users = Segments({"a": BASE, "b": OTHER, 3: BASE}, {"b": 0.7, "a": 0.3, 3: 0})
    assert_closed_forms(users, [BASE, OTHER], [0.3, 0.7])


def test_features():
    rng = np.random.default_rng(0)
    weights, p_weights, pool = rng.normal(size=(6, 2)), [-2, 0.5], [[1, -1], [1, 0.3], [1, 2]]
    kinds = [Instance(R, expit(weights @ x), expit(np.dot(p_weights, x)), 0.5) for x in pool]
    assert_closed_forms(Features(R, weights, p_weights, 0.5, pool), kinds, [1 / 3] * 3)


def test_the_example_of_interest_that_wears_out():
    (wearing_out,), _ = load(ROOT / "examples/custom_users/wear.py", OwnModel)
    users = pickle.loads(pickle.dumps(wearing_out(Instance([2], [0.8], 0, 0), wear=100)))
    expected = np.mean(2 * 0.8 / (1 + np.arange(1000) / 100))
    sample = plain.final(simulate(users, by_revenue, 1000, 100), "payoff")
    assert sample.mean() == pytest.approx(expected, abs=3.5 * sample.std() / 10)
    with pytest.raises(ValueError, match="wear must be a number above 0"):
        wearing_out(BASE, wear=0)


def test_an_own_model_has_regret_against_each_rounds_optimum_and_its_mistakes_are_named():
    @user_model(item_memory=1)
    def spoiling(state, rng, u, p):
        state.item_memory[0, 0] += 1
        if state.item_memory[0, 0] > 50:
            p[:] = 0.4
        if state.t > 200:
            u[int(state.revenue[0] > 1) * 99] = 1.5

    frame = simulate(spoiling(BASE), by_revenue, 200)
    assert frame.regret.iloc[-1] == pytest.approx(
        50 * gap(BASE) + 150 * gap(Instance(R, U, 0.4, 0.5))
    )
    with pytest.raises(ValueError, match=r"test_users\.py: .* set u\[0\] .* in round 201"):
        simulate(spoiling(BASE), by_revenue, 300)
    with pytest.raises(ValueError, match="user model spoiling raised an exception in round 201"):
        simulate(spoiling(Instance([2], [0.5], 0.1, 1)), by_revenue, 300)


def named(**preferences):
    return Instance(dict.fromkeys(preferences, 1), preferences, 0.1, 0.5)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Instance(R, U, [0.1, 0.2], 1), "revenue has 6 values but p has 2"),
        (lambda: Instance(R, U, 0.1, 1, fatigue=[1, np.nan]), r"fatigue\[1\] must be a number"),
        (lambda: Instance(R, U, 0.1, 1, fatigue=[]), "fatigue must be a flat list"),
        (lambda: Instance([1] * 1001, [0.1] * 1001, 0.1, 1, fatigue=[1, 2]), "at most 1,000,000"),
        (lambda: Segments({"a": BASE, "b": BASE}, {"a": 0.5, "b": 0.6}), "add up to 1, not to 1.1"),
        (lambda: Segments({"a": BASE, "b": BASE}, {"a": 1}), "none for the segment 'b'"),
        (lambda: Segments({"a": BASE}, {"A": 1}), "unknown segment 'A'"),
        (
            lambda: Segments({1: named(x=0, y=0), 2: named(x=0)}),
            "1 has the item 'y', but the segment 2",
        ),
        (lambda: Segments({}), "one or more segments"),
        (lambda: Segments(dict.fromkeys(range(1001), BASE)), "segments must be at most 1,000"),
        (
            lambda: Drift([BASE, Instance(2 * R, U, 0.1, 0.5)], 5),
            r"revenue of '0' is .* instances\[1\]",
        ),
        (lambda: Drift([BASE, Instance(R, U, 0.1, 9)], 5), "c is 9"),
        (lambda: Drift([BASE], 0), "every must be a whole number"),
        (lambda: Drift([BASE, None], 1), "must be an Instance"),
        (lambda: Features([1], [[1, 2]], [1], 1, [[1, 2]]), "p_weights has 1 numbers"),
        (lambda: Features([1], [[1]], [1], 1, [[1, 2]]), "a row of users has 2 numbers"),
        (lambda: Features([1], [[1]], [1], 1, [[1], [np.nan]]), r"users\[1, 0\] must be a number"),
        (lambda: Features([1], [[1]], [1], 1, [[1], [1, 2]]), "users must be rows of numbers"),
        (lambda: Features([1], [[0] * 101], [0], 1, [[0]]), "features must be at most 100"),
        (lambda: optimal_sequence(NEUTRAL["drift"]), "one Instance, not a Drift"),
    ],
)
def test_bad_users(make, message):
    with pytest.raises(ValueError, match=message):
        make()


def test_series_dicts_and_frames_are_aligned_by_label():
    revenue, preference = pd.Series({"a": 1.0, "b": 2.0}), pd.Series({"b": 0.2, "a": 0.1})
    frame = pd.DataFrame({"revenue": revenue, "preference": preference})
    for one in (
        Instance(revenue, preference, {"b": 0.4, "a": 0.3}, 1),
        Instance(revenue[::-1], dict(preference), [0.3, 0.4], 1, items=["a", "b"]),
        Instance(frame, p=pd.Series({"b": 0.4, "a": 0.3}), c=1),
        Instance(frame.assign(abandonment=[0.3, 0.4]).reset_index(names="item"), c=1),
    ):
        assert (one.items, *one.revenue, *one.preference, *one.p) == (
            ("a", "b"),
            1,
            2,
            0.1,
            0.2,
            0.3,
            0.4,
        )

    plain_index = Instance(pd.Series([1, 2]), pd.Series([0.2, 0.1], [1, 0]), 0.1, 1)
    assert plain_index.preference.tolist() == [0.1, 0.2]
    assert Instance(pd.Series([1, 2]), pd.Series([0.1, 0.2]), 0.1, 1).items == ("0", "1")
    assert Instance([1, 2], [0, 0], 0, 0, items=np.array([7, 3])).items == (7, 3)
    with pytest.raises(ValueError, match="revenue has the items 'b', but preference does not"):
        Instance(revenue, preference.rename({"b": "c"}), 0.1, 1)
