import numpy as np
import plain
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from sbors import Instance, expected_payoff, optimal_sequence
from sbors.core.model.instance import problem_of
from sbors.core.model.lemma1 import estimate_rate
from sbors.core.model.payoff import outcome_probabilities

unit = st.one_of(st.sampled_from([0.0, 0.5, 1.0]), st.floats(0, 1))


@given(st.lists(st.tuples(unit, unit), min_size=1, max_size=5), unit, unit, st.integers(1, 6))
def test_optimum_equals_brute_force_at_the_edges(items, p, c, cap):
    instance = Instance(*zip(*items, strict=True), p, c, cap)
    found = expected_payoff(instance, optimal_sequence(instance))
    assert found == pytest.approx(plain.brute_force(instance), abs=1e-12)


@pytest.mark.parametrize("capped", [False, True])
def test_optimum_equals_brute_force_on_1000_instances(capped):
    rng, cutting_is_worse = np.random.default_rng(0), 0
    for seed in range(1000):
        items = int(rng.integers(1, 7 if capped else 6))
        cap = int(rng.integers(1, min(items, 4) + 1)) if capped else None
        arguments = seed, items, rng.random(), rng.random() ** 2, rng.random()
        instance = plain.random_instance(*arguments, cap)
        best = plain.brute_force(instance)
        assert expected_payoff(instance, optimal_sequence(instance)) == pytest.approx(
            best, abs=1e-12
        )
        cut = optimal_sequence(plain.random_instance(*arguments))[:cap]
        cutting_is_worse += expected_payoff(instance, cut) < best - 1e-9
    assert (cutting_is_worse > 0) == capped


@pytest.mark.parametrize("items", [31, 32, 33, 63, 64, 200, 5000])
def test_long_catalogues_follow_theorem_1(items):
    instance = plain.random_instance(items, items)
    expected = plain.theorem1(instance.revenue, instance.preference, instance.p, instance.c)
    assert optimal_sequence(instance) == expected


def test_a_large_catalogue_gets_the_same_capped_optimum_from_compiled_code(monkeypatch):
    instance = plain.random_instance(0, 6000, upper=0.01, p=0.001, max_length=20)
    compiled = optimal_sequence(instance)
    monkeypatch.setattr("sbors.core.model.optimum._WORTH_COMPILING", np.inf)
    assert optimal_sequence(instance) == compiled
    assert len(compiled) == 20


@pytest.mark.parametrize(
    ("instance", "sequence"),
    [
        (Instance([0.9], [0.5], 0.1, 0.5), [0]),
        (Instance([0.1, 0.1], [0.01, 0.02], 0.5, 1), []),
        (Instance([0.5] * 70, [0.5] * 70, 0.1, 0.5), list(range(70))),
        (Instance([0.5] * 5, [0.5] * 5, 0.1, 0.5, max_length=2), [0, 1]),
        (Instance([0.9, 0.2, 0.5], [0, 1, 0.1], 0, 0.5), [2, 1]),  # 0/0 is not offered
        (Instance([0.9, 0.4], [0.1, 0.5], 1, 0), [1, 0]),
        (Instance([120, 35], [0.01, 0.2], 0.1, 40), [1]),
    ],
)
def test_known_optima(instance, sequence):
    assert optimal_sequence(instance) == sequence


def test_closed_forms_match_users_who_toss_coins():
    instance, sequence, users = plain.random_instance(1, 6, p=0.2), [4, 0, 2, 5], 40_000
    rng = np.random.default_rng(0)
    endings = [plain.visit(rng, instance, sequence)[-1] for _ in range(users)]
    observed = [endings.count((item, "select")) for item in sequence]
    observed += [sum(outcome == kind for _, outcome in endings) for kind in ("abandon", "skip")]
    selection, abandonment = outcome_probabilities(problem_of(instance), sequence)
    probabilities = np.array([*selection, abandonment, 1 - selection.sum() - abandonment])
    assert stats.chisquare(observed, users * probabilities).pvalue > 1e-3


@given(st.lists(st.tuples(unit, unit, unit), min_size=1, max_size=8), unit, unit, unit)
def test_lemma_4(items, q_v, q_w, c):
    r, v, w = np.transpose(items)
    best = optimal_sequence(Instance(r, v, 1 - q_v, c))

    def payoff(u, q):
        return expected_payoff(Instance(r, u, 1 - q, c), best)

    assert payoff(np.maximum(v, w), max(q_v, q_w)) >= payoff(v, q_v) - 1e-12
    bound = sum(2 * abs(v[i] - w[i]) + (len(r) + 1) * abs(q_v - q_w) for i in best)
    assert abs(payoff(v, q_v) - payoff(w, q_w)) <= bound + 1e-12


@pytest.mark.parametrize(("successes", "trials"), [(0, 1), (3, 10), (10, 10), (70, 10**6)])
def test_intervals_are_wilsons(successes, trials):
    ours = estimate_rate(successes, trials)
    theirs = stats.binomtest(successes, trials).proportion_ci(method="wilson")
    assert (ours.low, ours.high) == pytest.approx(theirs)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"preference": [0.1, 1.2]}, r"preference\[1\] must be a number from 0 to 1, not 1.2"),
        ({"preference": [0.1]}, "revenue has 2 values but preference has 1"),
        ({"revenue": [np.nan, 1]}, r"revenue\[0\]"),
        ({"revenue": [-1, 1]}, r"revenue\[0\]"),
        ({"revenue": ["a", "b"]}, "list of numbers"),
        ({"revenue": [], "preference": []}, "flat list"),
        ({"revenue": np.ones(100_001)}, "at most 100,000"),
        ({"revenue": [[1, 2]]}, "flat list"),
        ({"p": 1.5}, "p must be"),
        ({"p": True}, "p must be"),
        ({"c": np.inf}, "c must be"),
        ({"max_length": 0}, "max_length must be"),
        ({"max_length": 1.5}, "whole number"),
        ({"items": ["a", "a"]}, "more than once"),
    ],
)
def test_bad_instances(change, message):
    with pytest.raises(ValueError, match=message):
        Instance(**{"revenue": [1, 2], "preference": [0.1, 0.2], "p": 0.1, "c": 0.5} | change)


@pytest.mark.parametrize("sequence", [[0, 0], [3], [-1], [0.5], ["a"], [0, 1, 2], None])
def test_bad_sequences(sequence):
    with pytest.raises(ValueError, match="sequence"):
        expected_payoff(Instance([1, 1, 1], [0.5] * 3, 0.1, 0.5, max_length=2), sequence)


def test_instances_cannot_change():
    revenue = np.ones(2)
    instance = Instance(revenue, [0.1, 0.2], 0.1, 0.5)
    revenue[0] = 7
    assert instance.revenue[0] == 1
    with pytest.raises(AttributeError):
        instance.p = 2
    with pytest.raises(ValueError, match="read-only"):
        instance.preference[0] = 2
