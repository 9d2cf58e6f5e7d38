"""Each policy's guess against its formula, on given counts."""

import numpy as np
import plain
import pytest
from scipy import optimize, special, stats

from sbors import RECOMMENDED, Instance, Recommender, simulate
from sbors.compiled.stream import new_stream
from sbors.policies.registry import BUILT_IN
from sbors.policies.state import GUESS, MEMORY, NO, YES, new_board

# 40 items, which take two vectors, and then q.
YESES = np.resize([1.0, 3, 40, 1, 9000, 2, 5e6], 41)
NOES = np.resize([1.0, 70, 500, 1e6, 1, 3], 41)
VIEWS = YESES + NOES
MEAN = YESES / VIEWS


def guesses(algorithm, t, rounds=1, **parameters):
    policy, board = BUILT_IN[algorithm], new_board(np.ones(40), 40)
    board[YES, :41], board[NO, :41] = YESES, NOES
    rest = np.zeros(MEMORY), new_stream(algorithm), policy.encode(policy.resolve(parameters))
    rows = []
    for _ in range(rounds):
        q = policy.step()(board, 40, float(t), 0.5, 0, *rest)
        rows.append([*board[GUESS, :40], q])
    return np.squeeze(rows)


def test_greedy():
    np.testing.assert_allclose(guesses("greedy", 9), MEAN)


def test_ucb():
    expected = np.minimum(1, MEAN + np.sqrt(2 * np.log(999) / VIEWS))
    np.testing.assert_allclose(guesses("ucb", 1000), expected)


@pytest.mark.parametrize(
    ("algorithm", "parameters"),
    [("ucb", {}), ("ucbv", {}), ("ucbv", {"b": 0, "variance": "index"})],
)
def test_all_indices_are_1_in_the_first_round(algorithm, parameters):
    assert (guesses(algorithm, 1, **parameters) == 1).all()


def test_ucbv():
    def index(variance):
        bonus = np.sqrt(2 * variance * np.log(999) / VIEWS) + 0.3 * np.log(999) / VIEWS
        return [*np.minimum(1, MEAN + bonus)[:40], guesses("ucb", 1000)[40]]

    np.testing.assert_allclose(guesses("ucbv", 1000, b=0.3), index(MEAN * (1 - MEAN)))
    first, second = guesses("ucbv", 1000, rounds=2, b=0.3, variance="index")
    np.testing.assert_allclose([first, second], [index(0), index(first[:40].var())])


@pytest.mark.parametrize("t", [2, 50, 10**5, 10**10])
def test_klucb(t):
    def root(mean, views):
        def excess(x):
            return views * (special.rel_entr(mean, x) + special.rel_entr(1 - mean, 1 - x)) - np.log(
                t
            )

        top = 1 - 1e-15
        return optimize.brentq(excess, mean, top, xtol=1e-18) if excess(top) > 0 else 1

    np.testing.assert_allclose(
        guesses("klucb", t) - MEAN, list(map(root, MEAN, VIEWS)) - MEAN, 1e-6
    )


def test_ts_draws_from_each_posterior():
    ranks = special.betainc(YESES, NOES, guesses("ts", 9, rounds=4000))
    assert stats.kstest(ranks, "uniform").pvalue.min() > 1e-3 / 41


@pytest.mark.parametrize("algorithm", ["sbors", "sbors_independent"])
def test_gaussian_posteriors(algorithm):
    sigma = np.sqrt(0.7 * MEAN * (1 - MEAN) / (VIEWS + 1)) + np.sqrt(3 / VIEWS)
    theta = (guesses(algorithm, 9, rounds=4000, R=5, alpha=0.7, beta=3) - MEAN) / sigma
    assert stats.kstest(special.ndtr(theta) ** 5, "uniform").pvalue.min() > 1e-3 / 41
    assert abs(np.corrcoef(theta[1:, 0], theta[:-1, 0])[0, 1]) < 0.06
    if algorithm == "sbors":
        assert np.ptp(theta, axis=1).max() < 1e-9
    else:
        assert np.abs(np.corrcoef(theta.T) - np.eye(41)).max() < 0.08


def test_recommended_leaves_the_empty_sequence_after_a_terrible_start():
    learner = Recommender({"a": 1, "b": 0.8}, c=0.5, algorithm=RECOMMENDED)
    for _ in range(25):
        learner.update([("a", "abandon")])
        learner.update([("b", "abandon")])
    assert learner.recommend() == []
    assert any(learner.recommend() for _ in range(100_000))


def test_recommended_learns_that_the_optimum_is_empty():
    instance = Instance([0.5] * 10, [0.01] * 10, 0.3, 1)
    assert plain.final(simulate(instance, RECOMMENDED, 100_000, 5), "length").max() < 0.02


def test_recommended_beats_ts_on_the_papers_kind_of_instance():
    instances = [plain.random_instance(seed, upper=0.3) for seed in range(30)]
    ours, theirs = (
        np.mean([plain.final(simulate(one, name, 50_000, [k])) for k, one in enumerate(instances)])
        for name in (RECOMMENDED, "ts")
    )
    assert ours < theirs
