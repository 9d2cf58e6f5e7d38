import numpy as np
import pandas as pd
import plain
import pytest

from sbors import Instance, expected_payoff, optimal_sequence, simulate
from sbors.compiled.stream import new_stream
from sbors.core.model.instance import problem_of
from sbors.core.model.payoff import outcome_probabilities
from sbors.core.simulation import run
from sbors.core.simulation.record import checkpoints
from sbors.policies import policy


def user_draws(seed):
    """Yield the uniform random number that the simulator draws for each user, in plain Python."""
    words = plain.splitmix64(int(new_stream(0, seed, "users")[0]))
    return (((word >> 12) + 0.5) / 2**52 for word in words)


def plain_ucb(instance, horizon, batch):
    """Run the paper's UCB loop on the simulator's users, and return each round's measures."""
    r, u, p, c, n = instance.revenue, instance.preference, instance.p, instance.c, len(instance)
    yes, no = np.ones(n + 1), np.ones(n + 1)
    best, rows = optimal_sequence(instance), []
    for t, draw in zip(range(horizon), user_draws(0), strict=False):
        if t % batch == 0:
            views, mean = yes + no, yes / (yes + no)
        index = np.minimum(1, mean + np.sqrt(2 * np.log(t) / views)) if t else np.ones(n + 1)
        if instance.max_length:
            sequence = optimal_sequence(
                Instance(r, index[:n], 1 - index[n], c, instance.max_length)
            )
        else:
            sequence = plain.theorem1(r, index[:n], 1 - index[n], c)
        reach, left, earned = 1.0, 0, 0.0
        for item in sequence:
            if draw >= reach * (1 - u[item]):
                yes[item] += 1
                earned = r[item]
                break
            no[item] += 1
            reach *= (1 - u[item]) * (1 - p)
            if draw >= reach:
                no[n] += 1
                left, earned = 1, -c
                break
            yes[n] += 1
        optimum = expected_payoff(instance, best)
        optimistic = plain.payoff(r, index, 1 - index[n], c, best) >= optimum if t % 16 == 0 else 0
        rows.append(
            [optimum - expected_payoff(instance, sequence), len(sequence), left, earned, optimistic]
        )
    return np.array(rows)


@pytest.mark.parametrize(
    ("items", "cap", "batch"),
    [
        (1, None, 1),
        (8, None, 1),
        (31, None, 1),
        (32, None, 1),
        (70, None, 7),
        (8, 3, 1),
        (8, None, 50),
        (40, 5, 1),
    ],
)
def test_the_simulator_equals_the_papers_pseudocode_round_for_round(items, cap, batch):
    instance, horizon = plain.random_instance(items, items, p=0.3, max_length=cap), 1500
    frame = simulate(instance, "ucb", horizon, batch=batch)
    t = frame.t.to_numpy()
    divisors = np.transpose([t**0, t, t, t, np.ceil(t / 16)])
    expected = plain_ucb(instance, horizon, batch).cumsum(axis=0)[t - 1] / divisors
    assert list(frame) == ["seed", "t", "regret", "length", "abandonment", "payoff", "optimism"]
    np.testing.assert_allclose(frame.iloc[:, 2:], expected, atol=1e-9)


@policy
def by_revenue(state, rng, u):
    u[:] = 1.0
    return 1.0


@pytest.mark.parametrize("items", [5, 50])
def test_simulated_users_match_the_closed_forms(items):
    instance = plain.random_instance(3, items, upper=0.3, p=0.2)
    sequence = np.argsort(-instance.revenue)
    frame = simulate(instance, by_revenue, 50_000, seeds=30)
    payoff = expected_payoff(instance, sequence)
    for column, value in (
        ("payoff", payoff),
        ("abandonment", outcome_probabilities(problem_of(instance), sequence)[1]),
    ):
        assert plain.standard_errors_apart(plain.final(frame, column), [value] * 2) < 4
    gap = expected_payoff(instance, optimal_sequence(instance)) - payoff
    np.testing.assert_allclose(frame.regret, gap * frame.t)


EDGES = {
    "one item": Instance([0.7], [0.4], 0.1, 0.5),
    "p = 0": plain.random_instance(0, 6, p=0),
    "p = 1": plain.random_instance(0, 6, p=1),
    "c = 0": plain.random_instance(0, 6, c=0),
    "u of 0 and 1": Instance([0.9, 0.5, 0.2, 0], [0, 1, 1, 0], 0.1, 0.5),
    "nothing at stake": Instance([0, 0], [0, 0], 0, 0),
    "ties": Instance([0.5] * 40, [0.3] * 40, 0.1, 0.5),
    "empty optimum": Instance([0.1, 0.2], [0.01, 0.01], 0.5, 1),
    "money": Instance([1e12, 35], [0.01, 0.2], 0.1, 1e10, max_length=1),
}


@pytest.mark.parametrize("algorithm", plain.COUNTING)
@pytest.mark.parametrize("instance", EDGES.values(), ids=EDGES)
def test_regret_never_falls_and_is_never_nan(instance, algorithm):
    frame = simulate(instance, algorithm, 3000, seeds=[4])
    assert np.isfinite(frame).all(axis=None)
    assert (np.diff(frame.regret, prepend=0) >= 0).all()
    assert frame.length.max() <= (instance.max_length or len(instance))


def test_the_optimal_sequence_has_no_regret_at_all():
    instance = Instance([0.3, 0.9, 0.6], [0.37, 0.37, 0.37], 0.013, 0.1)
    assert (simulate(instance, by_revenue, 1000).regret == 0).all()


def test_a_seed_depends_on_nothing_else(monkeypatch):
    instance = plain.random_instance(0)
    together = simulate(instance, "sbors", 5000, range(4), batch=7, R=10)
    monkeypatch.setattr(run, "_FIRST_SLICE", 100)
    monkeypatch.setattr(run, "_SLICE_SECONDS", 0.0001)
    alone = simulate(instance, "sbors", 5000, [2], batch=7, R=10.0)
    pd.testing.assert_frame_equal(
        together[together.seed == 2].reset_index(drop=True), alone, check_exact=True
    )
    assert len(set(plain.final(together))) == 4


@pytest.mark.parametrize("horizon", [1, 7, 999, 100_000, 123_457, 10**10])
def test_checkpoints(horizon):
    t = checkpoints(horizon)
    assert {10**k for k in range(len(str(horizon)))} | {horizon} <= set(t)
    assert t[-1] == horizon
    assert (np.diff(t) > 0).all()
    assert len(t) < 400


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"algorithm": "tss"}, "unknown algorithm 'tss' .did you mean 'ts'"),
        ({"algorithm": "ts", "R": 3}, "unknown ts parameter 'R'"),
        ({"R": 0}, "R must be a whole number from 1"),
        ({"R": 2.5}, "R must be a whole number"),
        ({"R": 1e10}, "to 1,000,000,000"),
        ({"alpha": float("nan")}, "alpha must be"),
        ({"algorithm": "ucbv", "variance": "x"}, "allowed: item, index"),
        ({"horizon": 0}, "horizon must be"),
        ({"horizon": 1e11}, "horizon must be"),
        ({"seeds": []}, "number of seeds"),
        ({"seeds": [1, 1]}, "more than once"),
        ({"seeds": [-1]}, "a seed must be"),
        ({"batch": 0}, "batch must be"),
        ({"instance": "items.csv"}, "must be an Instance"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(ValueError, match=message):
        simulate(**{"instance": EDGES["one item"], "algorithm": "sbors"} | arguments)
