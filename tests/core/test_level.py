"""`adapt` distinguishes a common factor on all preferences from drift in single items."""

import numpy as np
import pytest
from scipy import integrate, stats

from sbors import Drift, Instance, simulate
from sbors.core.adapt import level
from sbors.study.config.keys import ScenarioConfig
from sbors.study.config.section import check_section
from sbors.study.grid.scenario import Scenario, Surroundings

REVENUE = np.linspace(0.3, 1, 12)
WEEK = [1.2, 1.25, 1.15, 1.05, 0.95, 0.7, 0.7]


def preferences(seed):
    return 0.3 * np.random.default_rng(seed).random(12)


def forgetting(instances, every):
    """Return the share of the later checkpoints at which the learner has a half-life."""
    runs = simulate(Drift(instances, every), "random_ucb", 40_000, 5, adapt=True)
    return (runs.found_half_life[runs.t > 20_000] < np.inf).mean()


def test_a_weekly_cycle_is_no_drift_and_hides_none():
    def weeks(*seeds):
        return [Instance(REVENUE, x * preferences(k), 0.1, 0.5) for k in seeds for x in WEEK]

    assert forgetting(weeks(0), 2000) == 0
    assert forgetting(weeks(0, 1, 2), 2000) > 0.9


@pytest.mark.parametrize("ends", [(0.02, 0.2), (0.1, 0.1), (0.3, 0.7)], ids=str)
def test_many_items_with_few_views_are_no_drift(ends):
    users = Instance(np.ones(500), np.random.default_rng(0).uniform(*ends, 500), 0.01, 0.5, 1)
    runs = simulate(users, "random_ucb", 20_000, 5, adapt=True)
    assert (runs.found_half_life < np.inf).mean() < 0.05


@pytest.mark.parametrize(("events", "expected"), [(25, 125), (0, 9), (60, 50), (250, 100)])
def test_the_best_level_explains_no_more_than_the_binomial_distribution_allows(events, expected):
    scale = level.poisson_scale(events, expected, 250)
    poisson = stats.poisson.logpmf(events, [events, expected])
    binomial = stats.binom.logpmf(events, 250, [events / 250, expected / 250])
    assert scale * np.diff(poisson) == pytest.approx(np.diff(binomial))


@pytest.mark.parametrize(("events", "expected"), [(0, 3), (7, 5), (300, 200), (90, 200)])
def test_what_a_new_level_explains_equals_an_integral(events, expected):
    shape = 1 / level._PRIOR_SD**2
    prior, state = stats.gamma(shape, scale=1 / shape), np.zeros(2)

    def moment(power):
        def density(x):
            return x**power * prior.pdf(x) * stats.poisson.pmf(events, x * expected)

        return integrate.quad(density, 0, 6, points=[0.5, 1, 1.5], epsabs=0)[0]

    ratio = moment(0) / stats.poisson.pmf(events, expected)
    assert level.explained(state, events, expected, 250, 1) == pytest.approx(
        np.log(ratio), abs=0.02
    )
    assert state[0] / state[1] == pytest.approx(moment(1) / moment(0))


def users(horizon, **keys):
    config = check_section(ScenarioConfig, {"preference": [0, 0.1], "p": 0.1, "c": 1} | keys)
    return Scenario(config, Surroundings(None)).users(0, 0, horizon)


def test_a_scenarios_level_multiplies_the_current_preferences():
    plain = users(60, drift=30)
    found = users(60, drift=30, level={"every": 20, "factors": [2, 0.5], "with_p": True})
    for t in range(60):
        one, factor = found.instances[t // found.every], [2, 0.5][t // 20 % 2]
        np.testing.assert_allclose(one.preference, factor * plain.instances[t // 30].preference)
        assert one.p == pytest.approx(0.1 * factor)


def test_a_drawn_level_has_the_mean_1_and_its_sd():
    turns = users(1000, level={"every": 1, "sd": 0.3}).instances
    factors = np.array([one.preference[0] for one in turns]) / users(1).preference[0]
    assert (factors.mean(), factors.std()) == pytest.approx((1, 0.3), abs=0.03)
    assert {one.p for one in turns} == {0.1}
    with pytest.raises(ValueError, match="level: needs either sd"):
        users(1, level={"every": 1})
