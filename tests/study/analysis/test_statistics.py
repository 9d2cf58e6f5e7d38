"""Fits and intervals: agreement with closed forms, and coverage on simulated regrets."""

import numpy as np
import plain
import pytest
from scipy import stats

from sbors import simulate
from sbors.core.simulation.record import checkpoints
from sbors.study.analysis.fits import fit_growth, theorem2_shape
from sbors.study.analysis.intervals import (
    jackknife,
    mean_interval,
    paired_ratio,
    spread_interval,
    too_few_seeds,
)

T = checkpoints(100_000)


def fits(curves, t=T):
    return {fit["model"]: fit for fit in fit_growth(t, np.atleast_2d(curves))}


@pytest.mark.parametrize("exponent", [0.2, 0.5, 1])
def test_power_laws_are_recovered(exponent):
    fit = fits(np.outer([2, 3, 4], T**exponent))["power"]
    assert (fit["coefficient"], fit["exponent"], fit["error"]) == pytest.approx((3, exponent, 0))


@pytest.mark.parametrize(("model", "basis"), [("sqrt", np.sqrt(T)), ("log", np.log(T))])
def test_the_true_model_fits_best(model, basis):
    found = fits(7 * basis + 40)
    assert (found[model]["coefficient"], found[model]["intercept"]) == pytest.approx((7, 40))
    assert min(found, key=lambda name: found[name]["error"]) == model


def test_both_decades_of_a_fit_count_alike():
    """The slope is 1 in one decade and 0 in the other, so by symmetry the exponent is 1/2."""
    for curve in np.minimum(T, 10_000), np.maximum(T, 10_000):
        assert fits(curve.astype(float))["power"]["exponent"] == pytest.approx(0.5, abs=0.01)


def test_theorem_2s_shape():
    assert theorem2_shape(np.exp(4), R=np.exp(5)) == pytest.approx(np.exp(2) * np.sqrt(9 * 4))


@pytest.mark.filterwarnings("error")
def test_curves_with_nothing_to_fit():
    assert np.isnan(fits(np.zeros((2, len(T))))["power"]["exponent"])
    assert np.isnan(fit_growth(np.array([1]), np.ones((1, 1)))[0]["coefficient"])


def test_the_jackknife_of_a_mean_is_students_interval():
    values = np.array([[3.0], [5], [4], [9]])
    expected = stats.ttest_1samp(values[:, 0], 0).confidence_interval()
    assert np.ravel(jackknife(values, lambda means: means)[1:]) == pytest.approx(expected)
    assert np.isnan(jackknife(values[:1], lambda means: means).low)


def test_no_interval_of_regret_goes_below_zero():
    curves = np.outer([0, 0, 0.01, 900], np.sqrt(T) - 1)
    assert (mean_interval(curves).low >= 0).all()
    assert mean_interval(np.zeros(3)) == (0, 0, 0)
    assert np.isnan(mean_interval(np.ones(1)).low)
    assert min(fit["coefficient_low"] for fit in fits(curves).values()) >= 0


def test_scenarios_that_share_their_seeds_are_not_taken_for_independent():
    top, bottom = np.random.default_rng(0).lognormal(size=(2, 12))
    assert paired_ratio([top] * 5, [bottom] * 5) == pytest.approx(paired_ratio([top], [bottom]))
    assert paired_ratio([top, bottom], [bottom, top]) == pytest.approx((1, 1, 1))


def test_paired_and_prediction_intervals_cover():
    rng, hits = np.random.default_rng(0), np.zeros(2, int)
    for _ in range(2000):
        instance = rng.lognormal(0, 0.4, size=31)
        top, bottom = instance * rng.lognormal(0, 0.2, size=(2, 2, 31))
        ratio = paired_ratio(top * [[0.5], [2 * 0.49]], bottom)
        spread = spread_interval(instance[:5])
        hits += [ratio.low <= 0.7 <= ratio.high, spread.low <= instance[5] <= spread.high]
    assert all(stats.binomtest(hit, 2000, 0.95).pvalue > 1e-3 for hit in hits)


HORIZON, POOL, SAMPLES = 10_000, 400, 500


@pytest.fixture(scope="module")
def regrets():
    """Return many simulated regret curves, the population from which samples of ten are drawn."""
    instances = [plain.random_instance(seed, upper=0.5) for seed in range(POOL)]
    return {
        name: np.array([simulate(x, name, HORIZON, [k]).regret for k, x in enumerate(instances)])
        for name in ("ts", "sbors", "greedy")
    }


def samples():
    return np.random.default_rng(0).integers(POOL, size=(SAMPLES, 10))


def assert_about_95_percent(hits):
    assert stats.binomtest(sum(hits), SAMPLES, 0.93, alternative="less").pvalue > 0.01


@pytest.mark.parametrize("name", ["ts", "sbors"])
def test_fits_and_means_cover_on_real_regrets(regrets, name):
    t, pool = checkpoints(HORIZON), regrets[name]
    truth, found = fits(pool, t), [fits(pool[seeds], t) for seeds in samples()]
    for model, key in ("sqrt", "coefficient"), ("log", "intercept"), ("power", "exponent"):
        rows = (fit[model] for fit in found)
        assert_about_95_percent(
            r[f"{key}_low"] <= truth[model][key] <= r[f"{key}_high"] for r in rows
        )
    means = mean_interval(pool[samples().T, -1])
    assert_about_95_percent((means.low <= pool[:, -1].mean()) & (pool[:, -1].mean() <= means.high))


@pytest.mark.parametrize("name", ["sbors", "greedy"])
def test_a_ratio_covers_on_real_regrets_or_says_that_it_may_not(regrets, name):
    top, bottom = regrets[name][:, -1], regrets["ts"][:, -1]
    few = np.array([too_few_seeds(top[seeds]) for seeds in samples()])
    _, low, high = np.transpose([paired_ratio([top[s]], [bottom[s]]) for s in samples()])
    truth = top.mean() / bottom.mean()
    covers = (low <= truth) & (truth <= high)
    assert_about_95_percent(covers | few if name == "greedy" else covers)


def test_seeds_are_too_few_only_for_a_skewed_sample(regrets):
    assert too_few_seeds(regrets["greedy"][:50, -1])
    assert not too_few_seeds(regrets["ts"][:100, -1], regrets["sbors"][:, -1])
    assert not too_few_seeds(np.linspace(90, 110, 10))
    assert too_few_seeds(np.linspace(90, 110, 4))
