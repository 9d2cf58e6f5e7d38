"""The counts under each option, against plain sums over the visits."""

import itertools

import numpy as np
import pandas as pd
import plain
import pytest
from scipy import optimize
from scipy.special import expit

from sbors import Features, Instance, Segments, simulate
from sbors.compiled.jit import compiled_for
from sbors.core.counts.patience import new_lines
from sbors.core.counts.sharing import estimate_scatter
from sbors.core.learning.batch import visit_with
from sbors.core.learning.setting import Setting
from sbors.core.simulation.parts import in_batches
from sbors.core.users.interface import Caller, Traits
from sbors.events.outcomes import ABANDONED, SELECTED
from sbors.live.learner.live_learner import _count as count
from sbors.policies import BUILT_IN, Number, policy

ONE = plain.random_instance(0, 5)


def counting(algorithm, traits, items=5, **given):
    setting = Setting(BUILT_IN[algorithm], *BUILT_IN[algorithm].settle(given))
    lines = new_lines(setting.options.patience, items)
    kept = *setting.zero_sums(traits, lines, items), setting.first_beliefs()
    return setting.counting(kept, lines, np.arange(items), traits.features, items)


def visit_from(views):
    items, words = map(list, zip(*views, strict=True))
    events = [{"select": SELECTED, "abandon": ABANDONED}.get(word, 0) for word in words]
    return visit_with(np.array(items), events, np.zeros(len(items), int), True)


def plain_counts(visits, patience, half_life, segments):
    """Return the (successes, failures) of each u and q, over the given segments' visits."""
    own = {"common": 0, "item": 5, "place": 5}[patience]
    counts = np.zeros((5 + own + 1, 2))
    for age, (segment, views) in enumerate(reversed(visits)):
        weight = (segment in segments) * 0.5 ** (age / (half_life or np.inf))
        for place, (item, outcome) in enumerate(views):
            counts[item, int(outcome != "select")] += weight
            if outcome != "select":
                for column in {5 + own, 5 + {"common": 0, "item": item, "place": place}[patience]}:
                    counts[column, int(outcome == "abandon")] += weight
    return counts


@pytest.mark.parametrize("batch", [1, 8])
@pytest.mark.parametrize("sharing", ["all", "none", "partial"])
@pytest.mark.parametrize("half_life", [None, 60])
@pytest.mark.parametrize("patience", ["common", "item", "place"])
def test_what_a_policy_sees(patience, half_life, sharing, batch):
    options = {"patience": patience, "half_life": half_life, "sharing": sharing}
    counts = in_batches(lambda _: counting("ts", Traits(segments=3), **options), batch)
    rng, visits = np.random.default_rng(0), []
    for segment in rng.integers(3, size=211).tolist():
        views = plain.visit(rng, plain.random_instance(segment, 5), rng.permutation(5))
        visits.append((segment, views))
        counts.add(Caller(segment, np.zeros(0)), visit_from(views))

    known = visits[: len(visits) // batch * batch]
    own, others = (plain_counts(known, patience, half_life, s) for s in ({1}, {0, 2}))
    weight = float(sharing != "none")
    if sharing == "partial":
        of_u, of_q = (counts if batch == 1 else counts.published).scatter
        assert of_u > 0
        weight = (
            1 / (1 + others.sum(axis=1) * np.where(np.arange(len(own)) < 5, of_u, of_q))[:, None]
        )
    seen = counts.seen_for(Caller(1, np.zeros(0))).counts
    np.testing.assert_allclose(np.transpose(seen), 1 + own + weight * others)


@pytest.mark.parametrize("rho", [0, 0.01, 0.2])
def test_the_scatter_is_that_of_beta_distributed_segments(rho):
    rng, segments = np.random.default_rng(0), 8
    mean, views = rng.uniform(0.05, 0.4, 600), rng.integers(20, 400, (segments, 600))
    rates = rng.beta(mean * (1 / rho - 1), (1 - mean) * (1 / rho - 1), views.shape) if rho else mean
    sums = np.zeros((1 + segments, 601, 2))
    sums[1:, 1:, 0] = rng.binomial(views, rates)
    sums[1:, 1:, 1] = views - sums[1:, 1:, 0]
    found = estimate_scatter(sums, new_lines("common", None), True)
    assert found == pytest.approx(rho * segments / (segments - 1), rel=0.1, abs=3e-4)


@pytest.mark.parametrize("algorithm", plain.COUNTING)
def test_options_without_effect_give_the_papers_runs(algorithm):
    expected = simulate(ONE, algorithm, 500)
    for sharing in "all", "none", "partial":
        found = simulate(Segments({"only": ONE}), algorithm, 500, sharing=sharing)
        pd.testing.assert_frame_equal(found, expected)


def unlike_users():
    """Both items and places differ in p, and the segments have opposite preferences."""
    r, p = [1, 0.9, 0.8, 0.7], [0.6, 0.02, 0.5, 0.05]
    tastes = {"a": [0.5, 0.1, 0.3, 0.05], "b": [0.05, 0.3, 0.1, 0.5]}
    return Segments({k: Instance(r, u, p, 1, 3, fatigue=[0.5, 1.5]) for k, u in tastes.items()})


@pytest.mark.parametrize("algorithm", plain.COUNTING)
def test_every_algorithm_takes_all_options_together_with_a_cap_and_batches(algorithm):
    def regret(**options):
        runs = simulate(unlike_users(), algorithm, 20_000, 3, batch=20, **options)
        assert runs.length.max() <= 3
        return plain.final(runs).mean()

    for patience, sharing in itertools.product(["item", "place"], ["none", "partial"]):
        learnt = regret(patience=patience, sharing=sharing, half_life=20_000)
        assert learnt < regret(patience=patience)


def logistic_data(views, seed=0):
    rng = np.random.default_rng(seed)
    x = np.column_stack([np.ones(views), rng.normal(size=(views, 3))])
    return x, rng.random(views) < expit(x @ [-2.5, 0.5, -0.7, 0.2])


@pytest.mark.parametrize("half_life", [None, 2000])
def test_the_logistic_posterior_is_near_a_batch_fit(half_life):
    distances = []
    for seed in range(5):
        x, y = logistic_data(10_000, seed)
        posteriors = counting("logistic_ts", Traits(features=4), items=1, half_life=half_life)
        visits = [visit_from([(0, "skip")]), visit_from([(0, "select")])]
        add = compiled_for(count, posteriors, Caller(-1, x[0]), visits[0])
        for features, selected in zip(x, y.tolist(), strict=True):
            add(posteriors, Caller(-1, features), visits[selected])

        ages = 0.5 ** (np.arange(len(x))[::-1] / (half_life or np.inf))

        def loss(w, x=x, y=y, ages=ages):
            return ages @ (np.logaddexp(0, x @ w) - y * (x @ w)) + w @ w / 2

        best = optimize.minimize(loss, np.zeros(4)).x
        s = expit(x @ best)
        covariance = np.linalg.inv(np.eye(4) + x.T @ (x * (ages * s * (1 - s))[:, None]))
        for probe in x[:20]:
            mean, sd = posteriors.seen_for(Caller(-1, probe)).counts
            assert sd[0] == pytest.approx(np.sqrt(probe @ covariance @ probe), rel=0.1)
            distances.append((mean[0] - probe @ best) / sd[0])
    print(np.sqrt(np.mean(np.square(distances))))
    assert np.sqrt(np.mean(np.square(distances))) < 0.5  # in posterior standard deviations


@pytest.mark.parametrize("algorithm", ["logistic_ts", "logistic_ucb"])
def test_the_logistic_learners_take_options_and_beat_one_list_for_all(algorithm):
    users = Features(
        [1, 1, 0.8], [[-1, 2], [-1, -2], [-2, 0]], [-1.5, 0], 0.5, [[1, 1], [1, -1]], 2
    )
    blind = plain.final(simulate(users, "ts", 5000, 3)).mean()
    for options in {}, {"patience": "item", "half_life": 3000}, {"patience": "place", "batch": 50}:
        assert plain.final(simulate(users, algorithm, 5000, 3, **options)).mean() < 0.2 * blind


@policy(patience=Number(1))
def has_patience(state, rng, u, patience):
    return patience


@policy
def own(state, rng, u):
    return 1.0


@pytest.mark.parametrize(
    ("users", "algorithm", "options", "message"),
    [
        (ONE, "ts", {"sharing": "none"}, "sharing: none needs users in segments"),
        (ONE, "logistic_ts", {}, "logistic_ts needs users with features"),
        (unlike_users(), "logistic_ts", {"sharing": "none"}, "does not go with logistic_ts"),
        (ONE, own, {"patience": "item"}, "but own returns one"),
        (ONE, "ts", {"patience": "items"}, "did you mean 'item'"),
        (ONE, "ts", {"half_life": 0}, "half_life must be a number from 1"),
        (ONE, "ts", {"halflife": 9}, "did you mean 'half_life'"),
        (plain.random_instance(0, 1001), "ts", {"patience": "place"}, "at most 1,000,000"),
    ],
)
def test_a_combination_that_makes_no_sense(users, algorithm, options, message):
    with pytest.raises(ValueError, match=message):
        simulate(users, algorithm, 10, **options)


def test_a_parameter_keeps_an_options_name():
    assert simulate(ONE, has_patience, 10, patience=0.5, half_life=5).length.iloc[-1] == 5
