"""Non-uniform draws are compared with SciPy's distributions and with tune.yaml's definitions."""

import numpy as np
import pytest
from paths import ROOT
from scipy import stats

from sbors.study.config.keys import ScenarioConfig
from sbors.study.config.section import check_section
from sbors.study.grid.study import load_study

SUITE = load_study([ROOT / "tune.yaml"]).scenarios


def drawn(name):
    instances = [SUITE[name].instance(0, seed) for seed in range(100)]
    return np.array([[one.revenue, one.preference] for one in instances]).transpose(1, 0, 2)


def assert_follows(sample, distribution):
    assert stats.kstest(sample.ravel(), distribution.cdf).pvalue > 1e-3


def test_beta_and_lognormal():
    assert_follows(drawn("long tail")[1], stats.beta(0.6, 8))
    r, u = drawn("newsletter")
    assert_follows(r, stats.lognorm(0.8, scale=4.5))
    assert_follows(u, stats.lognorm(0.8, scale=0.015))


def test_preference_falls_with_the_price_and_is_capped():
    r, u = drawn("priced")
    assert u.max() == 0.95
    assert_follows((u * r / 0.8)[r > 5], stats.lognorm(0.5))
    r, u = drawn("shelf")
    assert_follows(u / (0.03 * (r / 20) ** -0.7), stats.lognorm(0.7))


def test_zipf_and_the_star_fall_on_random_items():
    zipf, star = drawn("Zipf")[1], drawn("one star")[1]
    np.testing.assert_allclose(np.sort(zipf), np.tile(0.4 / np.arange(30, 0, -1), (100, 1)))
    assert ((star == 0.5).sum(axis=1) == 1).all()
    assert_follows(star[star != 0.5], stats.uniform(0, 0.08))
    assert min(len(set(u.argmax(axis=1))) for u in (zipf, star)) > 20


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("preference", {"distribution": "normal"}, "unknown distribution 'normal'"),
        ("preference", {"median": 1}, "unknown distribution nothing"),
        ("preference", {"distribution": "beta", "a": 1}, "b is missing"),
        ("preference", {"distribution": "zipf", "top": 2, "exponent": 1}, "top must be a number"),
        ("preference", {"distribution": "uniform", "low": 1, "high": 0}, "must be .lowest"),
        ("preference", {"distribution": "beta", "a": 1, "b": 1, "elasticity": 1}, "elasticity and"),
        ("revenue", {"distribution": "beta", "a": 1, "b": 1, "star": 1}, "unknown key 'star'"),
    ],
)
def test_mistakes(key, value, message):
    with pytest.raises(ValueError, match=f"^{key}: {message}"):
        check_section(ScenarioConfig, {"preference": [0, 1], "p": 0.1, "c": 1, key: value})
