"""The paper's claims that need no simulation: they are checked by brute force or exact sums."""

import dataclasses
import functools
import itertools
from collections.abc import Iterator

import numpy as np
from scipy import signal, special, stats

from sbors.core.model.optimum import solve
from sbors.core.model.payoff import payoff
from sbors.core.model.problem import Problem
from sbors.study.claims.verdicts import Check, Claim, exact
from sbors.util.arrays import Floats

_ROUNDING = 1e-9
_ITEMS, _INSTANCES = 5, 50


def _shortfall(cap: int) -> Check:
    """Measure the largest payoff gap between brute force and the solver, on random instances."""
    rng, worst = np.random.default_rng(0), 0.0
    lengths = range(cap + 1)
    sequences = [
        np.array(s, int) for k in lengths for s in itertools.permutations(range(_ITEMS), k)
    ]
    for _ in range(_INSTANCES):
        r, u, p = rng.random(_ITEMS), rng.random(_ITEMS), np.full(_ITEMS, rng.random() ** 2)
        problem = Problem(r, u, p, rng.random(), cap, np.zeros(0))
        best = max(payoff(problem, sequence) for sequence in sequences)
        worst = max(worst, round(best - payoff(problem, solve(problem)), 12))
    return Check("largest shortfall against brute force", exact(worst), "below", _ROUNDING)


def _needs_more_than_a_recurrence() -> Check:
    return dataclasses.replace(_shortfall(cap=3), expected="above")


def bias_of_u(u: float, views: int, start: int) -> float:
    """Return the bias E[û] − u of the estimate û = (selections + start) / (views + 2 start)."""
    selects = np.arange(views + 1)
    estimates = (selects + start) / (views + 2 * start)
    return float(stats.binom.pmf(selects, views, u) @ estimates - u)


def bias_of_q(u: float, q: float, length: int, users: int) -> float:
    """Return E[q̂ | N_q > 0] − q, if each user is offered `length` items of preference u.

    q̂ = n_e / N_q, where N_q counts all skips and n_e counts the skips without an abandonment.
    """
    one_user = np.zeros((length + 1, 2))  # one user's joint distribution of (stays, leaves)
    reach = (q * (1 - u)) ** np.arange(length + 1)
    one_user[:, 0] = reach * np.append(np.full(length, u), 1)
    one_user[:-1, 1] = reach[:-1] * (1 - u) * (1 - q)
    joint = functools.reduce(signal.convolve2d, [one_user] * users)
    stays, leaves = np.indices(joint.shape)
    seen = stays + leaves > 0
    return float(np.average(stays[seen] / (stays + leaves)[seen], weights=joint[seen]) - q)


def _lemma1() -> Iterator[Check]:
    biases = {
        "û after 10 views": bias_of_u(0.1, 10, start=0),
        "û after 10 views, with counts from 1": bias_of_u(0.1, 10, start=1),
        "û after 100 views, with counts from 1": bias_of_u(0.1, 100, start=1),
        "q̂ after 10 users": bias_of_q(0.1, 0.9, 5, users=10),
        "q̂ after 100 users": bias_of_q(0.1, 0.9, 5, users=100),
    }
    for label, bias in biases.items():
        yield Check(f"size of the bias of {label}", exact(round(abs(bias), 12)), "below", _ROUNDING)


def large_error_probability(u: float, views: int, alpha: float, beta: float, rho: float) -> float:
    """Return the probability that |û − u| reaches the confidence radius of Lemma 2."""
    selects = np.arange(views + 1)
    mean, log_rho = selects / views, np.log(rho)
    width = np.sqrt(alpha * mean * (1 - mean) * log_rho / (views + 1)) + np.sqrt(
        beta * log_rho / views
    )
    return float(_binomial(views, u)[np.abs(mean - u) >= width].sum())


@functools.cache
def _binomial(views: int, u: float) -> Floats:
    return stats.binom.pmf(np.arange(views + 1), views, u)


def _lemma2() -> Iterator[Check]:
    grid = itertools.product(
        (0.01, 0.1, 0.5, 0.9), (1, 10, 100, 1000), (0, 1), (0.2, 2), (2, 10, 1e3)
    )
    worst = max(
        large_error_probability(u, views, alpha, beta, rho) / (2 / rho ** (2 * beta))
        for u, views, alpha, beta, rho in grid
    )
    yield Check("largest probability / bound", exact(worst), "below", 1)


def far_sample_probability(r: float, R: int) -> float:
    """Return P(|the maximum of R standard normals| > 4 √(log rR)), which Lemma 3 bounds."""
    x = 4 * np.sqrt(np.log(r * R))
    return float(-np.expm1(R * special.log_ndtr(x)) + np.exp(R * special.log_ndtr(-x)))


def _lemma3() -> Iterator[Check]:
    grid = itertools.product((1.01, 1.5, 2, 10, 100), (1, 2, 10, 100))
    worst = max(far_sample_probability(r, R) * float(r) ** 8 * float(R) ** 7 for r, R in grid)
    yield Check("largest probability / bound", exact(worst), "below", 1)


CLAIMS = (
    Claim(
        "theorem1",
        "Theorem 1 gives the optimal sequence",
        "4.1",
        "assume items are sorted in the decreasing order of their scores … Then the optimal "
        "sequence of items is",
        f"Theorem 1: on {_INSTANCES} random instances of {_ITEMS} items, no sequence earns more.",
        lambda _: [_shortfall(cap=_ITEMS)],
    ),
    Claim(
        "a_cap_is_np_hard",
        "a cap on the length can make the problem NP-hard",
        "4.1",
        "Additional constraints on the decision variables (for instance, motivated by business "
        "rules such as an upper bound on the sequence length or some diversity requirement on the "
        "sequence) can render the problem NP-hard.",
        "This tests the bound on the length alone; other constraints may well be NP-hard. The "
        "claim fails for that bound: an O(N K) dynamic program is exact (docs/model.md). We check "
        f"it against brute force on {_INSTANCES} instances of {_ITEMS} items with K = 3.",
        lambda _: [_needs_more_than_a_recurrence()],
    ),
    Claim(
        "lemma1_unbiased",
        "the estimates of Lemma 1 are unbiased",
        "4.2",
        "is an unbiased estimator for u_i and … is an unbiased estimator for q",
        "This is Lemma 1, on û = c / T and q̂ = n_e / N_q. "
        "We take exact sums for a fixed sequence of five items, at u = 0.1 and q = 0.9. "
        "Strictly, only û without pseudo-counts is unbiased. The other biases shrink like 1 / t, "
        "so they do no harm.",
        lambda _: _lemma1(),
    ),
    Claim(
        "lemma2_concentration",
        "the estimates concentrate around the truth",
        "5",
        "their means, which in turn concentrate around the true parameters",
        "Lemma 2 bounds the probability that an estimate is far from the truth. "
        "We take exact sums on a grid of u, α, β and ρ, with raw counts and 1 to 1,000 views. "
        "A number of views that depends on the outcomes is not checked.",
        lambda _: _lemma2(),
    ),
    Claim(
        "lemma3_samples_stay_near",
        "the samples stay near their means",
        "5",
        "the posterior distributions concentrate around their means",
        "Lemma 3 bounds the probability that a sample lies over 4 σ √(log rR) from the mean. We "
        "compute it from the normal distribution, for r and R up to 100.",
        lambda _: _lemma3(),
    ),
)
