"""The tuned arithmetic and samplers against NumPy and SciPy."""

from itertools import islice

import numba
import numpy as np
import plain
import pytest
from scipy import special, stats

from sbors.compiled import elementary
from sbors.compiled.beta import beta, betas
from sbors.compiled.lanes import load, store
from sbors.compiled.normal import largest_normals, normal_pair, normal_quantile
from sbors.compiled.solver.sort import sort
from sbors.compiled.stream import new_stream, uniform, word, words
from sbors.compiled.vector import WIDTH

DRAWS = 2**21
TAILS = np.array([1e-5, 1e-4, 1e-3, 1e-2])
EDGES = np.concatenate([[0], TAILS, np.linspace(0.02, 0.98, 49), 1 - TAILS[::-1], [1]])
LEVEL = 1e-4  # the significance level of each of the roughly 60 tests


def assert_follows(sample, quantile):
    """Check a sample's distribution by a chi-square test, and each tail by binomial tests."""
    counts = np.bincount(np.searchsorted(quantile(EDGES[1:-1]), sample), minlength=len(EDGES) - 1)
    assert stats.chisquare(counts, np.diff(EDGES) * len(sample)).pvalue > LEVEL
    for side in counts, counts[::-1]:
        for observed, tail in zip(np.cumsum(side), TAILS, strict=False):
            assert stats.binomtest(int(observed), len(sample), tail).pvalue > LEVEL / 8


@numba.njit
def vector_betas(stream, a, b):
    out = np.empty(len(a))
    for start in range(0, len(a), WIDTH):
        store(out, start, betas(stream, load(a, start), load(b, start)))
    return out


@numba.njit
def scalar_betas(stream, a, b, count):
    return np.array([beta(stream, a, b) for _ in range(count)])


@pytest.mark.parametrize("a", [1, 2, 7, 300, 1e5, 1e7])
@pytest.mark.parametrize("b", [1, 2, 25, 4000, 1e7])
def test_vector_beta(a, b):
    shapes = np.full(DRAWS, float(a)), np.full(DRAWS, float(b))
    assert_follows(vector_betas(new_stream(str(a), str(b)), *shapes), stats.beta(a, b).ppf)


@pytest.mark.parametrize(("a", "b"), [(0.05, 3), (0.5, 0.5), (1, 1), (4, 0.7), (2, 9), (1e7, 1)])
def test_scalar_beta(a, b):
    sample = scalar_betas(new_stream(str(a), str(b)), float(a), float(b), DRAWS)
    assert_follows(sample, stats.beta(a, b).ppf)


def test_lanes_with_different_shapes_are_independent():
    a, b = np.resize([1.0, 1, 2, 50, 3, 1e4, 1, 9], 32), np.resize([1.0, 4, 2, 900], 32)
    sample = vector_betas(new_stream("mixed"), np.tile(a, 50_000), np.tile(b, 50_000))
    ranks = special.betainc(a, b, sample.reshape(-1, 32))
    assert_follows(ranks.ravel(), lambda x: x)
    correlations = np.corrcoef(np.hstack([ranks[1:], ranks[:-1]]).T) - np.eye(64)
    assert np.abs(correlations).max() < 5 / np.sqrt(len(ranks))


@numba.njit
def normals(stream, R, count):
    first, second, largest = np.empty(count), np.empty(count), np.empty(count)
    for start in range(0, count, WIDTH):
        x, y = normal_pair(words(stream), words(stream))
        store(first, start, x)
        store(second, start, y)
        store(largest, start, largest_normals(stream, R))
    return first, second, largest


def test_normal_pairs():
    x, y, _ = normals(new_stream("pairs"), 1.0, DRAWS)
    for sample in x, y, (x + y) / np.sqrt(2):
        assert_follows(sample, stats.norm.ppf)


@pytest.mark.parametrize("R", [1, 2, 10, 100, 10**9])
def test_largest_of_normals(R):
    sample = normals(new_stream(R), float(R), DRAWS)[2]
    assert_follows(sample, lambda x: stats.norm.isf(-np.expm1(np.log(x) / R)))


def test_stream_is_splitmix64_in_scalars_and_vectors():
    @numba.njit
    def draw(one, other):
        out = np.empty(WIDTH, np.uint64)
        store(out, 0, words(other))
        return [word(one) for _ in range(WIDTH)], out, uniform(np.uint64(0)), uniform(~np.uint64(0))

    expected, state = list(islice(plain.splitmix64(5), WIDTH)), (5 + WIDTH * plain.GAMMA) % 2**64
    one, other = np.array([[5], [5]], np.uint64)
    scalars, vector, lowest, highest = draw(one, other)
    assert scalars == vector.tolist() == expected
    assert one[0] == other[0] == state
    assert 0 < lowest < highest < 1


def test_elementary_functions_are_accurate_to_rounding():
    @numba.njit
    def evaluate(x, minus_log):
        out = np.empty((6, len(x)))
        for i in range(0, len(x), WIDTH):
            exp, complement = elementary.exp_and_complement(0.0 - load(minus_log, i))
            store(out[0], i, elementary.log(load(x, i)))
            store(out[1], i, exp)
            store(out[2], i, complement)
            store(out[3], i, normal_quantile(load(x, i), 1.0 - load(x, i)))
        for i in range(len(x)):
            out[4, i], out[5, i] = elementary.point_on_circle(x[i], np.uint64(0))
        return out

    small = np.geomspace(1e-15, 0.5, 3200)
    x = np.concatenate([small, 1 - small, np.geomspace(1e-30, 1, 3201)[:-1]])
    out = evaluate(x, -np.log(x))
    expected = np.log(x), np.exp(np.log(x)), -np.expm1(np.log(x)), special.ndtri(x)
    np.testing.assert_allclose(out[:4], expected, rtol=2e-15)
    angle = np.pi * (x - 0.5)
    np.testing.assert_allclose(out[4:], [np.cos(angle), np.sin(angle)], rtol=0, atol=1e-15)


def test_sort_of_every_size():
    compiled, rng = numba.njit(lambda keys: sort(keys)), np.random.default_rng(0)
    for vectors in [*range(1, 40), 95, 257]:
        keys = rng.normal(size=vectors * WIDTH).round(2)
        expected = np.sort(keys)[::-1]
        compiled(keys)
        assert np.array_equal(keys, expected)
