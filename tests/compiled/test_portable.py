"""The portable special functions, against NumPy and SciPy."""

import numpy as np
import pytest
from scipy import special

from sbors.compiled import portable

UNIFORMS = np.append(np.random.default_rng(0).random(300), [1e-12, 0.5, 1 - 1e-12])
SHAPES = [1e-3, 0.05, 0.6, 1, 2, 8, 300, 1e6]


def test_exp_log_and_power():
    x = np.linspace(-60, 60, 2001)
    np.testing.assert_allclose(portable.exp(x), np.exp(x), rtol=2e-14)
    np.testing.assert_allclose(portable.log(np.exp(x)), np.log(np.exp(x)), rtol=1e-15)
    ranks = np.arange(1.0, 1000)
    np.testing.assert_allclose(portable.power(ranks, -1.7), ranks**-1.7, rtol=1e-14)


def test_exp_overflows_and_underflows():
    with np.errstate(over="ignore"):
        assert portable.exp(np.array([-1e9, -800, 0, 800])).tolist() == [0, 0, 1, np.inf]


def test_normal_quantiles():
    found = portable.normal_quantiles(UNIFORMS)
    np.testing.assert_allclose(found, special.ndtri(UNIFORMS), rtol=1e-14)
    assert np.isfinite(portable.normal_quantiles(np.zeros(1))).all()


@pytest.mark.parametrize("a", SHAPES)
@pytest.mark.parametrize("b", SHAPES)
def test_beta_quantiles(a, b):
    tolerance = 1e-13 * max(a, b, 1) / min(a, b, 1)
    expected = special.betaincinv(a, b, UNIFORMS)
    found = portable.beta_quantiles(a, b, UNIFORMS)
    np.testing.assert_allclose(found, expected, rtol=tolerance, atol=1e-299)
