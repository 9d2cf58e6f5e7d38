"""Each policy's guess against its formula, on given counts."""

import numpy as np
import plain
import pytest
from scipy import optimize, special, stats

from sbors import RECOMMENDED, Instance, Recommender, simulate
from sbors.compiled.bound import call
from sbors.compiled.jit import compiled_for
from sbors.compiled.stream import new_stream
from sbors.core.counts.basic import Seen, new_counts
from sbors.core.counts.logistic import Logits
from sbors.core.learning.setting import Setting
from sbors.policies import BUILT_IN

# The counts of 40 items, which fill two SIMD vectors, and then those of q.
YESES = np.resize([1.0, 3, 40, 1, 9000, 2, 5e6], 41)
NOES = np.resize([1.0, 70, 500, 1e6, 1, 3], 41)
VIEWS = YESES + NOES
MEAN = YESES / VIEWS
REVENUE = np.resize([1.0, 0.02, 0.3, 0, 40], 40)


def _guess(learner, seen, t):
    call(learner.step, (seen, t))


def guesses(algorithm, t, rounds=1, cap=None, counted=(YESES, NOES), **parameters):
    policy, seen = BUILT_IN[algorithm], new_counts(40)
    seen.selects[:], seen.skips[:] = counted
    seen = Seen(Logits(*seen) if policy.needs_features else seen, 0)
    setting = Setting(policy, *policy.settle(parameters))
    kept = setting.lines(cap), np.zeros((1, 64)), setting.first_beliefs()
    learner, _ = setting.start((REVENUE, 0.5, cap), new_stream(algorithm), *kept)
    guess, rows = compiled_for(_guess, learner, seen, t), []
    for _ in range(rounds):
        guess(learner, seen, t)
        rows.append(learner.guesses.copy())
    return np.squeeze(rows)


def test_every_algorithm_has_a_test_of_its_formula():
    tested = {name.removeprefix("test_") for name in globals()} | {"sbors_independent"}
    assert set(BUILT_IN) <= tested


def test_greedy():
    np.testing.assert_allclose(guesses("greedy", 9), MEAN)


LOGITS = np.linspace(-12, 6, 41), np.resize([0.01, 0.5, 2], 41)


def test_logistic_ucb():
    expected = special.expit(LOGITS[0] + 1.5 * LOGITS[1])
    np.testing.assert_allclose(
        guesses("logistic_ucb", 9, counted=LOGITS, exploration=1.5), expected
    )


def test_logistic_ts():
    samples = special.logit(guesses("logistic_ts", 9, rounds=2000, counted=LOGITS, exploration=0.5))
    z = (samples - LOGITS[0]) / (0.5 * LOGITS[1])
    assert stats.kstest(z.ravel(), "norm").pvalue > 1e-3
    assert np.abs(np.corrcoef(z.T) - np.eye(41)).max() < 5 / np.sqrt(2000)


def brezzi_lai(s):
    pieces = [(1, 0.49, 0.11), (5, 0.63, 0.26), (15, 0.77, 0.58)]
    if s <= 0.2:
        return np.sqrt(s / 2)
    for top, level, slope in pieces:
        if s <= top:
            return level - slope / np.sqrt(s)
    return np.sqrt(2 * np.log(s) - np.log(np.log(s)) - np.log(16 * np.pi))


@pytest.mark.parametrize("t", [1, 9000, 9900, 9990, 10_000, 10_100])
def test_gittins(t):
    s = 0.3 * abs(10_000 - t) / (VIEWS + 1)
    expected = MEAN + np.sqrt(MEAN * (1 - MEAN) / (VIEWS + 1)) * list(map(brezzi_lai, s))
    found = guesses("gittins", t, planned_users=10_000, lookahead=0.3, pending=0)
    np.testing.assert_allclose(found[:-1], expected[:-1])
    assert found[-1] > MEAN[-1]


def test_gittins_knows_the_horizon_of_a_simulation_and_must_be_told_it_live():
    instance = plain.random_instance(0)
    told, other = (simulate(instance, "gittins", 3000, planned_users=T) for T in (3000, 10**6))
    assert simulate(instance, "gittins", 3000).equals(told)
    assert not other.equals(told)
    with pytest.raises(ValueError, match="gittins needs planned_users"):
        Recommender({"a": 1}, 0.5, "gittins")


def test_gittins_tries_different_items_within_a_batch():
    revenue = dict.fromkeys("abcdefghij", 1)
    learner = Recommender(revenue, 0.5, "gittins", max_length=1, planned_users=10**5)
    assert len({item for _ in range(300) for item in learner.recommend()}) == 10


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


def test_ts():
    ranks = special.betainc(YESES, NOES, guesses("ts", 9, rounds=4000))
    assert stats.kstest(ranks, "uniform").pvalue.min() > 1e-3 / 41


@pytest.mark.parametrize("algorithm", ["sbors", "sbors_independent"])
def test_sbors(algorithm):
    sigma = np.sqrt(0.7 * MEAN * (1 - MEAN) / (VIEWS + 1)) + np.sqrt(3 / VIEWS)
    theta = (guesses(algorithm, 9, rounds=4000, R=5, alpha=0.7, beta=3) - MEAN) / sigma
    assert stats.kstest(special.ndtr(theta) ** 5, "uniform").pvalue.min() > 1e-3 / 41
    assert abs(np.corrcoef(theta[1:, 0], theta[:-1, 0])[0, 1]) < 0.06
    if algorithm == "sbors":
        assert np.ptp(theta, axis=1).max() < 1e-9
    else:
        assert np.abs(np.corrcoef(theta.T) - np.eye(41)).max() < 0.08


@pytest.mark.parametrize("cap", [None, 5])
@pytest.mark.parametrize("t", [1, 3000, 10**9])
@pytest.mark.parametrize("most", [60, np.inf])
def test_pooled_ucb(t, cap, most):
    yes, no = np.minimum(YESES, most), np.minimum(NOES, 9 * most)
    selected, skipped = yes[:40].sum() - 40, no[:40].sum() - 40
    pooled = min(0.5, (selected + 1 + 4 * np.log(t)) / (selected + skipped + 2))
    finishers = max(1, t - selected - (no[40] - 1))
    trials = yes[40] + no[40] + 3
    p = no[40] / trials
    p = max(0, p - np.sqrt(0.15 * max(0, np.log(t / trials)) * p * (1 - p) / trials))

    def upper(item, weight, z_squared):
        """The posterior starts from Beta(weight, ·) with the pooled rate as its mean."""
        a, b = weight + yes[item] - 1, weight * (1 - pooled) / pooled + no[item] - 1
        mean = a / (a + b)
        skew = 0.35 * z_squared * (1 - mean) / (a + b)
        return mean + np.sqrt(z_squared * mean * (1 - mean) / (a + b)) + skew

    expected = []
    for item in range(40):
        views = yes[item] + no[item]
        neglect = max(0, np.log(t / views))
        narrow = upper(item, 4, 1 + 0.4 * neglect) if cap else upper(item, 2, 0.3 + 0.2 * neglect)
        wide = upper(item, 10, 0.75 * max(0, np.log(finishers / views)))
        worthless = 0.5 * p / (REVENUE[item] + 0.5 * p) if p or REVENUE[item] else wide
        last = min(wide, worthless + 0.01 * (wide - worthless))
        expected.append(max(narrow, (yes[item] + 0.25 * neglect) / views, last))
    found = guesses("pooled_ucb", t, cap=cap, counted=(yes, no))
    np.testing.assert_allclose(found, [*expected, 1 - p], rtol=1e-10)


def test_random_ucb():
    setting = {"level": 0.4, "tail": 0.3, "skew": 2, "prior": 0.6}

    def index(z, n):
        m = np.minimum((YESES - 1) / VIEWS + 0.6 / n, 1)
        return (m + z * np.sqrt(m * (1 - m) / n) + 2 * z**2 / n)[:40]

    found = guesses("random_ucb", 9, rounds=2000, pending=0, **setting)
    z = [optimize.brentq(lambda z, u=row[0]: index(z, VIEWS)[0] - u, 0, 99) for row in found]
    assert stats.kstest(z, stats.expon(0.4, 0.3).cdf).pvalue > 1e-3
    np.testing.assert_allclose(found[:, :40], [index(one, VIEWS) for one in z])
    q = (YESES[40] + 1) / VIEWS[40]
    np.testing.assert_allclose(found[:, 40], q + np.multiply(z, np.sqrt(q * (1 - q) / VIEWS[40])))

    # The counts never change, so from round 51 on each item's n includes up to 50 pending users.
    found = guesses("random_ucb", 9, rounds=2050, pending=50, **setting | {"tail": 0})
    np.testing.assert_allclose(found[0, :40], index(0.4, VIEWS))
    added = np.linspace(0, 50, 5001)
    falling = np.array([index(0.4, VIEWS + more) for more in added])
    shares = [np.interp(-found[50:, i], -falling[:, i], added) / 50 for i in (0, 1)]
    assert stats.kstest(shares, "uniform", axis=1).pvalue.min() > 1e-3
    assert abs(np.corrcoef(shares)[0, 1]) < 0.08


def test_exploration_scales_the_bonus():
    for name, parameters in ("ts", {}), ("ucb", {}), ("ucbv", {"b": 0}):
        whole, half = (guesses(name, 99, exploration=x, **parameters) - MEAN for x in (1, 0.5))
        uncapped = whole + MEAN < 1
        np.testing.assert_allclose(half[uncapped], whole[uncapped] / 2, atol=1e-15)
    np.testing.assert_allclose(guesses("klucb", 10**4, exploration=0.5), guesses("klucb", 10))


def test_recommended_tries_many_lists_within_a_batch_under_a_cap():
    learner = Recommender({str(k): 4 + k / 5 for k in range(20)}, 25, seed=0, max_length=3)
    assert len({item for _ in range(1000) for item in learner.recommend()}) == 20


@pytest.mark.parametrize(("algorithm", "bad_visits"), [("pooled_ucb", 25), ("random_ucb", 10)])
def test_ours_leave_the_empty_sequence_after_a_terrible_start(algorithm, bad_visits):
    learner = Recommender({"a": 1, "b": 0.8}, c=0.5, algorithm=algorithm, seed=0)
    for _ in range(bad_visits):
        learner.update([("a", "abandon")])
        learner.update([("b", "abandon")])
    assert learner.recommend() == []
    assert any(learner.recommend() for _ in range(100_000))


@pytest.mark.parametrize("algorithm", ["pooled_ucb", "random_ucb"])
def test_ours_learn_that_the_optimum_is_empty(algorithm):
    instance = Instance([0.5] * 10, [0.01] * 10, 0.3, 1)
    assert plain.final(simulate(instance, algorithm, 100_000, 5), "length").max() < 0.02


def test_recommended_beats_ts_on_the_papers_kind_of_instance():
    instances = [plain.random_instance(seed, upper=0.3) for seed in range(30)]
    ours, theirs = (
        np.mean([plain.final(simulate(one, name, 50_000, [k])) for k, one in enumerate(instances)])
        for name in (RECOMMENDED, "ts")
    )
    assert ours < theirs
