"""Labels, the reference, the paired tests and `seeds_needed`."""

import numpy as np
import plain
import pytest
from project import small_config
from scipy import stats

from sbors.core.simulation.run import run
from sbors.policies import BUILT_IN
from sbors.study.analysis.intervals import mean_interval, paired_p_values, seeds_needed
from sbors.study.analysis.pairs import PairedTests, holm
from sbors.study.grid.entry import labels_of, reference_of
from sbors.study.grid.study import load_study
from sbors.util.errors import InputError

TUNED = {"algorithm": "ts", "exploration": 0.64}


def entries_of(algorithms, **keys):
    config = small_config()
    config["experiments"]["e"] |= {"algorithms": algorithms, **keys}
    return load_study([], config).entries


def test_labels_keep_the_configs_order_and_leave_the_others_alone():
    entries = entries_of({"ucb": {}, "tuned": TUNED, "ts": {}, "sbors": {"R": [1, 10]}})
    labels = ["ucb", "tuned", "ts", "sbors (R = 1)", "sbors (R = 10)"]
    assert list(labels_of(entries).values()) == labels
    assert entries[1].cell.name == entries_of({"ts": {"exploration": 0.64}})[0].cell.name


@pytest.mark.parametrize(
    ("algorithms", "given", "reference"),
    [
        ({"sbors": {"R": 5}, "ts": {"exploration": 0.35}}, None, "ts (exploration = 0.35)"),
        ({"tuned": TUNED, "ts": {}}, None, "ts"),
        ({"ucb": {}, "sbors": {}}, None, "ucb"),
        ({"ts": {}, "tuned": TUNED}, "tuned", "tuned"),
        ({"ts": {}, "sbors": {"R": [1, 10]}}, "sbors (R = 1)", "sbors (R = 1)"),
        ({"ts": {}, "sbors": {"R": [1, 10]}}, "sbors", "sbors (R = 10)"),
    ],
)
def test_the_reference(algorithms, given, reference):
    assert reference_of(entries_of(algorithms, reference=given)) == reference


@pytest.mark.parametrize(
    ("algorithms", "reference", "message"),
    [
        ({"mine": TUNED | {"exploration": [1, 2]}}, None, "e.algorithms.mine: a label names one"),
        ({"mine": {"exploration": 1}}, None, "If it is a label, give it the key algorithm"),
        ({"mine": {"algorithm": "tss"}}, None, "mine.algorithm: unknown algorithm 'tss'"),
        ({"ucb": TUNED}, None, "'ucb' cannot be the label of ts"),
        ({"sbors": {"R": 1}, "sbors (R = 1)": TUNED}, None, "another setting has this label"),
        ({"tuned": TUNED}, "Tuned", "e.reference: unknown label 'Tuned' (did you mean 'tuned'?)"),
        ({"sbors": {"R": [1, 2]}}, "sbors", "allowed: sbors (R = 1), sbors (R = 2)"),
    ],
)
def test_mistakes_are_named(algorithms, reference, message):
    with pytest.raises(InputError) as caught:
        entries_of(algorithms, reference=reference)
    assert message in str(caught.value)


def test_one_scenario_gets_the_paired_t_test():
    top, bottom = np.random.default_rng(0).lognormal([[0.5], [0]], 1, (2, 12))
    expected = stats.ttest_rel(top, bottom).pvalue
    assert paired_p_values(top[None, None], bottom[None])[0] == pytest.approx(expected)


def test_the_scale_of_a_scenario_does_not_count():
    top, bottom = np.random.default_rng(0).lognormal(0, 1, (2, 3, 12))
    scale = np.array([[1], [1e6], [1e-3]])
    scaled = paired_p_values((top * scale)[None], bottom * scale)
    assert scaled == pytest.approx(paired_p_values(top[None], bottom))


def test_holm_by_hand():
    adjusted = holm(np.array([0.01, 0.04, np.nan, 0.03, 0.005, 0.6]))
    np.testing.assert_allclose(adjusted, [0.04, 0.09, np.nan, 0.09, 0.025, 0.6])


def test_identical_settings_are_tied_and_past_50_only_the_reference_is_tested():
    rng = np.random.default_rng(0)
    samples = rng.lognormal(0, 0.1, (51, 1, 20))
    samples[1], samples[2] = samples[0], samples[2] * 3
    labels = list(map(str, range(51)))
    pairs = PairedTests("e", labels[:3], {"a": samples[:3]})
    assert [(x.label, x.other, x.p_adjusted == 1) for x in pairs.rows] == [
        *[("1", "0", True), ("2", "0", False), ("2", "1", False)]
    ]
    assert pairs.tied_with_best("a") == ["0", "1"]
    assert len(PairedTests("e", labels[:50], {"a": samples[:50]}).rows) == 50 * 49 / 2
    assert [x.other for x in PairedTests("e", labels, {"a": samples}).rows] == ["0"] * 50


def final_regret(algorithm, upper, seed, root_seed=0):
    policy, instance = BUILT_IN[algorithm], plain.random_instance(seed, 8, upper)
    keys = {"horizon": 1000, "seed": seed, "root_seed": root_seed}
    return run(instance, policy, policy.resolve({}), **keys)[-1, 0]


@pytest.mark.parametrize("algorithm", ["ts", "greedy"])
def test_equal_algorithms_differ_in_at_most_5_percent_of_500_experiments(algorithm):
    """Three copies of an algorithm run on the same instances, with independent random draws."""
    pool = np.array(
        [
            [[final_regret(algorithm, u, seed, copy) for seed in range(500)] for u in (0.1, 0.5)]
            for copy in range(3)
        ]
    )
    rng, false_alarms = np.random.default_rng(0), 0
    for _ in range(500):
        drawn = rng.permuted(pool[:, :, rng.choice(500, 10, replace=False)], axis=0)
        samples = {None: drawn, "a": drawn[:, :1], "b": drawn[:, 1:]}
        false_alarms += any(x.p_adjusted < 0.05 for x in PairedTests("e", "xyz", samples).rows)
    assert false_alarms <= stats.binom.ppf(0.99, 500, 0.05)


def test_seeds_needed_gives_an_interval_of_about_5_percent():
    widths = []
    for algorithm in "ts", "sbors", "ucb", "klucb", "random_ucb":
        for upper in 0.1, 0.5:
            needed = seeds_needed(np.array([final_regret(algorithm, upper, k) for k in range(10)]))
            more = np.array([final_regret(algorithm, upper, k) for k in range(needed)])
            widths.append(mean_interval(more).high / more.mean() - 1)
    assert sum(0.03 <= width <= 0.08 for width in widths) > 5, widths
    assert seeds_needed(np.ones(1)) is None
    assert seeds_needed(np.zeros(10)) == 5
