"""Hierarchical Bayesian shrinkage of each item's rate towards the other items' rates.

An item's rate has a Beta prior whose mean depends on its revenue, since expensive items are seldom
popular: logit(mean) = level + slope × log(revenue). The prior is mixed with a much wider outlier
component, so that one excellent item among poor ones is not shrunk away. The hyperparameters
(level, slope and Beta shape) are sampled for each draw, since fixing them would make the intervals
too narrow.
"""

import numpy as np
from scipy import optimize, special, stats

from sbors.util.arrays import Floats

# The prior on items' rates is a mixture of a main Beta(a, b) and a Beta for outliers.
# The prior's outlier Beta(a, b) has this weight, this a, and a mean this many logits higher.
_OUTLIER_WEIGHT, _OUTLIER_SHAPE, _OUTLIER_SHIFT = 0.02, 0.5, 1.0
# The prior mean of log a, for rates drawn from Beta(a, b). With a = e, rates vary by about 60%.
_PRIOR_LOG_SHAPE = 1.0
# For items' rates ~ Beta(a, b), with logit(mean) = intercept + slope × log revenue, these are the
# prior standard deviations of the intercept, of the slope on log revenue, and of the Beta's log a.
_PRIOR_SD = np.array([1.5, 0.7, 1.5])
# Importance sampling uses at most 500 items, and runs three rounds of 1,000 proposals.
_MAX_ITEMS, _PROPOSALS, _ROUNDS = 500, 1000, 3


def draw_rates(
    yes: Floats, no: Floats, revenue: Floats, draws: int, rng: np.random.Generator
) -> tuple[Floats, Floats]:
    """Return the items' posterior mean rates, and posterior draws of the rates as [draw, item].

    `yes` and `no` count each item's successes and failures.
    """
    x = np.log(np.maximum(revenue, np.min(revenue[revenue > 0], initial=revenue.max() + 1)))
    x, subset = x - x.mean(), rng.permutation(len(x))[:_MAX_ITEMS]
    rates, means = np.empty((draws, len(x))), np.zeros(len(x))
    priors = _draw_priors(yes[subset], no[subset], x[subset], draws, rng)
    for rows in np.array_split(np.arange(draws), 1 + rates.size // 500_000):
        a, b, (regular, outlier) = _posteriors(priors[rows], yes, no, x)
        p_outlier = special.expit(outlier - regular)
        means += np.sum(np.array([1 - p_outlier, p_outlier]) * a / (a + b), axis=(0, 1)) / draws
        is_outlier = rng.random(p_outlier.shape) < p_outlier
        rates[rows] = rng.beta(np.where(is_outlier, a[1], a[0]), np.where(is_outlier, b[1], b[0]))
    return means, rates


def _posteriors(priors: Floats, yes: Floats, no: Floats, x: Floats) -> tuple[Floats, ...]:
    """Return the parameters a and b, and the log weights, of each item's Beta mixture posterior.

    Each array is indexed as [mixture component, draw of the hyperparameters in `priors`, item].
    """
    level, slope, log_shape = priors.T[:, :, None]
    logit = np.clip(level + slope * x, -35, 10)
    shape = np.exp(np.clip(log_shape, -5, 10)) + 0 * logit
    a = np.array([shape, _OUTLIER_SHAPE + 0 * logit])
    b = a * np.exp([-logit, -logit - _OUTLIER_SHIFT])
    shares = np.log([1 - _OUTLIER_WEIGHT, _OUTLIER_WEIGHT])[:, None, None]
    return a + yes, b + no, shares + special.betaln(a + yes, b + no) - special.betaln(a, b)


def _draw_priors(
    yes: Floats, no: Floats, x: Floats, draws: int, rng: np.random.Generator
) -> Floats:
    """Draw hyperparameters for the Beta prior on items' rates, by adaptive importance sampling.

    A draw has the logit of the mean rate, its slope in the centred log revenue `x`, and log a.
    """
    pooled = np.log((yes.sum() + 0.5) / (no.sum() + 0.5))
    prior_mean = np.array([pooled, 0, _PRIOR_LOG_SHAPE])

    def log_density(priors: Floats) -> Floats:
        fit = np.logaddexp(*_posteriors(priors, yes, no, x)[2]).sum(axis=1)
        return fit - 0.5 * np.sum(((priors - prior_mean) / _PRIOR_SD) ** 2, axis=1)

    centre = optimize.minimize(
        lambda point: -log_density(point[None])[0], prior_mean, method="Powell"
    ).x
    spread = np.diag(_PRIOR_SD**2) / np.sqrt(len(x))
    for _ in range(_ROUNDS):  # Each round refits the proposal distribution to the weighted sample.
        proposer = stats.multivariate_t(centre, spread, df=5, seed=rng)
        priors = proposer.rvs(_PROPOSALS)
        weights = special.softmax(log_density(priors) - proposer.logpdf(priors))
        centre, spread = weights @ priors, np.cov(priors.T, aweights=weights, ddof=0) + spread / 50
    return rng.choice(priors, draws, p=weights)
