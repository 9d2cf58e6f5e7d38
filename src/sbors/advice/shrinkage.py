"""What rates may truly be, given their counts: thin evidence is drawn towards the other items.

An item's rate comes from a Beta distribution whose mean depends on its revenue, since dear items
are seldom the popular ones: logit(mean) = level + slope × log(revenue). A few items come from a far
wider one, so that a star among poor items is believed. The level, the slope and the spread are not
known either. Each draw has its own, or the intervals would be too narrow.
"""

import numpy as np
from scipy import optimize, special, stats

from sbors.util.arrays import Floats

_ODD_SHARE, _ODD_SHAPE, _ODD_LIFT = 0.02, 0.5, 1.0  # of the wider distribution; the lift in logits
_USUAL_LOG_SHAPE = 1.0  # A shape of e means that rates lie about 60% from their mean.
_PRIOR_SD = np.array([1.5, 0.7, 1.5])  # of the level, the slope and the shape's logarithm
_MOST_ITEMS, _PROPOSALS, _ROUNDS = 500, 1000, 3  # for finding those three


def draw_rates(
    yes: Floats, no: Floats, revenue: Floats, draws: int, rng: np.random.Generator
) -> tuple[Floats, Floats]:
    """Return each rate's posterior mean, and a row of rates for each draw from the posterior."""
    x = np.log(np.maximum(revenue, np.min(revenue[revenue > 0], initial=revenue.max() + 1)))
    x, some = x - x.mean(), rng.permutation(len(x))[:_MOST_ITEMS]
    rates, means = np.empty((draws, len(x))), np.zeros(len(x))
    priors = _draw_priors(yes[some], no[some], x[some], draws, rng)
    for rows in np.array_split(np.arange(draws), 1 + rates.size // 500_000):
        a, b, (usual, odd) = _posteriors(priors[rows], yes, no, x)
        is_odd = special.expit(odd - usual)
        means += np.sum(np.array([1 - is_odd, is_odd]) * a / (a + b), axis=(0, 1)) / draws
        which = rng.random(is_odd.shape) < is_odd
        rates[rows] = rng.beta(np.where(which, a[1], a[0]), np.where(which, b[1], b[0]))
    return means, rates


def _posteriors(priors: Floats, yes: Floats, no: Floats, x: Floats) -> tuple[Floats, ...]:
    """Return both Beta posteriors and the log of each one's weight, as [which, prior, item]."""
    level, slope, log_shape = priors.T[:, :, None]
    logit = np.clip(level + slope * x, -35, 10)
    shape = np.exp(np.clip(log_shape, -5, 10)) + 0 * logit
    a = np.array([shape, _ODD_SHAPE + 0 * logit])
    b = a * np.exp([-logit, -logit - _ODD_LIFT])
    shares = np.log([1 - _ODD_SHARE, _ODD_SHARE])[:, None, None]
    return a + yes, b + no, shares + special.betaln(a + yes, b + no) - special.betaln(a, b)


def _draw_priors(
    yes: Floats, no: Floats, x: Floats, draws: int, rng: np.random.Generator
) -> Floats:
    """Draw the level, the slope and the shape from their posterior, by importance sampling."""
    pooled = np.log((yes.sum() + 0.5) / (no.sum() + 0.5))
    usual = np.array([pooled, 0, _USUAL_LOG_SHAPE])

    def log_density(priors: Floats) -> Floats:
        fit = np.logaddexp(*_posteriors(priors, yes, no, x)[2]).sum(axis=1)
        return fit - 0.5 * np.sum(((priors - usual) / _PRIOR_SD) ** 2, axis=1)

    centre = optimize.minimize(lambda one: -log_density(one[None])[0], usual, method="Powell").x
    spread = np.diag(_PRIOR_SD**2) / np.sqrt(len(x))
    for _ in range(_ROUNDS):  # Each round's proposals have the last one's mean and covariance.
        proposer = stats.multivariate_t(centre, spread, df=5, seed=rng)
        priors = proposer.rvs(_PROPOSALS)
        weights = special.softmax(log_density(priors) - proposer.logpdf(priors))
        centre, spread = weights @ priors, np.cov(priors.T, aweights=weights, ddof=0) + spread / 50
    return rng.choice(priors, draws, p=weights)
