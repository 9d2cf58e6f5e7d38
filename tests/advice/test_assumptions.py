"""The tests of the model's assumptions, on simulated logs. `-s -n 0` prints rejection rates."""

import made_up
import numpy as np
import pandas as pd
import plain
import pytest
from scipy import stats

from sbors import Recommender, estimate
from sbors.advice.estimation.contrasts import any_difference, common_shift

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def rejections(results):
    verdicts = pd.DataFrame([found.checks.verdict for found in results])
    assert (verdicts != "untested").all(axis=None)
    rates = (verdicts == "rejected").mean()
    print(rates.to_dict())
    return rates


def test_false_alarms_are_rare_and_intervals_cover_at_their_rate():
    covered_u, covered_p = [], []

    results = [estimate(made_up.log("paper", seed, 5000)) for seed in range(500)]
    for seed, found in enumerate(results[:100]):
        items, u = found.items.sort_index(), made_up.truth("paper", seed)[0]
        covered_u.extend((items.low <= u) & (u <= items.high))
        covered_p.append(found.p_low <= 0.1 <= found.p_high)

    assert rejections(results).max() <= 0.07
    for covered in covered_u, covered_p:
        assert np.mean(covered) == pytest.approx(
            0.95, abs=3.5 * np.sqrt(0.95 * 0.05 / len(covered))
        )


@pytest.mark.parametrize(
    ("kind", "right"),
    [
        ("by item", "same_p_for_items"),
        ("by place", "same_p_for_places"),
        ("attention", "preference_ignores_place"),
        ("segments", "same_for_segments"),
        ("features", "same_for_segments"),
        ("drift", "steady_over_time"),
        ("wear", "steady_over_time"),
    ],
)
def test_the_right_check_rejects(kind, right):
    rates = rejections(estimate(made_up.log(kind, seed, 50_000)) for seed in range(10))
    assert rates[right] >= 0.9
    # With features, choosier users get further, so position seems to matter.
    if kind != "features":
        assert rates.drop(right).max() <= 0.2


def test_the_size_is_the_relative_spread_of_the_true_rates():
    p = made_up.truth("by item", 0)[1]
    row = estimate(made_up.log("by item", 0, 50_000)).checks.loc["same_p_for_items"]
    assert row["size"] == pytest.approx(p.std() / p.mean() / (1 - p.mean()), rel=0.1)
    assert row.option == "patience: item"
    assert f"('{p.argmin()}')" in row.detail


def test_the_size_is_corrected_for_sampling_noise():
    """Sampling noise alone spreads these rates by about 22%, which must not count as an effect."""
    rng, groups = np.random.default_rng(0), np.arange(150)
    for spread in 0, 0.2:
        rates = 0.02 * (1 + spread * np.resize([-1, 1], 150))
        for test in any_difference, common_shift:
            samples = rng.binomial(1000, rates, (20, 150))
            sizes = [test(groups, 0 * groups, 1.0 * yes, 1000.0 - yes).size for yes in samples]
            assert np.mean(np.square(sizes)) == pytest.approx(spread**2, abs=0.01)


def test_the_log_of_a_learner_is_no_false_alarm():
    """A learner's log is not randomised: positions and exposure depend on earlier outcomes."""

    def served(seed):
        instance, rng = plain.random_instance(seed, 10), np.random.default_rng(seed)
        learner = Recommender(dict(enumerate(instance.revenue)), 0.5, "ts", seed)
        for user in range(4000):
            views = plain.visit(rng, instance, learner.recommend())
            learner.update(views)
            yield from ((user, user, user % 3, *view) for view in views)

    columns = ["session", "time", "segment", "item", "outcome"]
    logs = (pd.DataFrame(served(seed), columns=columns) for seed in range(40))
    verdicts = pd.DataFrame([estimate(log).checks.verdict for log in logs])
    assert (verdicts == "rejected").mean(axis=None) <= 0.04


def test_with_one_stratum_both_statistics_are_pearsons():
    yes, no, groups = np.array([30.0, 45, 70]), np.array([300.0, 280, 390]), np.arange(3)
    pearson, n = stats.chi2_contingency([yes, no]), (yes + no).sum()
    assert any_difference(groups, 0 * groups, yes, no).p_value == pytest.approx(pearson.pvalue)
    expected = stats.chi2.sf(pearson.statistic * (n - 1) / n, 2)
    assert common_shift(groups, 0 * groups, yes, no).p_value == pytest.approx(expected)


def test_a_fixed_order_cannot_tell_the_item_from_the_place():
    log = pd.DataFrame({"item": ["a", "b"], "place": [1, 2], "views": 5000, "selects": 500})
    checks = estimate(log.assign(abandons=[50, 200])).checks
    assert checks.verdict.tolist() == ["rejected"] * 2 + ["untested"] * 3
    assert "cannot tell the item from the place" in checks.detail.same_p_for_items
