import numpy as np
import pytest
from scipy import stats

from sbors.analysis.fits import fit_growth, local_slope
from sbors.analysis.growth import Growth, conclusions
from sbors.analysis.intervals import mean_interval, paired_ratio, spread_interval
from sbors.simulation.checkpoints import checkpoints

T = checkpoints(100_000)


def fits(curves):
    return {fit["model"]: fit for fit in fit_growth(T, np.atleast_2d(curves))}


@pytest.mark.parametrize("exponent", [0.2, 0.5, 1])
def test_power_laws_are_recovered(exponent):
    curves = np.outer([2, 3, 4], T**exponent)
    fit = fits(curves)["power"]
    assert (fit["coefficient"], fit["exponent"], fit["error"]) == pytest.approx((3, exponent, 0))
    np.testing.assert_allclose(local_slope(T, curves)[1].value, exponent)


@pytest.mark.parametrize(("model", "basis"), [("sqrt", np.sqrt(T)), ("log", np.log(T))])
def test_the_true_model_fits_best(model, basis):
    found = fits(7 * basis + 40)
    assert (found[model]["coefficient"], found[model]["intercept"]) == pytest.approx((7, 40))
    assert min(found, key=lambda name: found[name]["error"]) == model


def test_exponent_intervals_cover_when_whole_curves_vary():
    rng = np.random.default_rng(0)
    truth, covered = 0.5, 0
    for _ in range(100):  # Random walks: points on a curve are far from independent.
        steps = np.diff(T**truth, prepend=0) * rng.exponential(size=(30, len(T)))
        fit = fits(steps.cumsum(axis=1))["power"]
        covered += fit["exponent_low"] <= truth <= fit["exponent_high"]
    assert stats.binomtest(covered, 100, 0.95).pvalue > 1e-3


@pytest.mark.filterwarnings("error")
def test_curves_with_nothing_to_fit():
    assert np.isnan(fits(np.zeros((2, len(T))))["power"]["exponent"])
    assert np.isnan(fit_growth(np.array([1]), np.ones((1, 1)))[0]["coefficient"])


@pytest.mark.parametrize(
    ("exponent", "words"),
    [(0.3, "growth is slower"), (0.5, "compatible"), (0.9, "growth is faster")],
)
def test_conclusions_follow_the_data(exponent, words):
    curves = np.array([T ** (exponent + e) for e in (-0.004, -0.002, 0.002, 0.004)])
    assert all(words in line for line in list(conclusions(Growth("", "ts", None, T, curves)))[1:])


def test_mean_interval_is_students():
    values = np.array([3.0, 5, 4, 9])
    assert mean_interval(values)[1:] == pytest.approx(
        tuple(stats.ttest_1samp(values, 0).confidence_interval())
    )
    assert np.isnan(mean_interval(values[:1]).low)


def test_paired_and_prediction_intervals_cover():
    rng, hits = np.random.default_rng(0), np.zeros(2, int)
    for _ in range(2000):
        instance = rng.lognormal(0, 0.4, size=31)
        top, bottom = instance * rng.lognormal(0, 0.2, size=(2, 2, 31))
        ratio, spread = (
            paired_ratio(top * [[0.5], [2 * 0.49]], bottom),
            spread_interval(instance[:5]),
        )
        hits += [ratio.low <= 0.7 <= ratio.high, spread.low <= instance[5] <= spread.high]
    assert all(stats.binomtest(hit, 2000, 0.95).pvalue > 1e-3 for hit in hits)
