"""A trace must agree with the reference formulas, and with the same run without a trace."""

import numpy as np
import plain
import pytest
import yaml
from project import small_config
from scipy import special

from sbors import (
    Drift,
    Features,
    Instance,
    Segments,
    expected_payoff,
    optimal_sequence,
    replay,
    simulate,
    user_model,
)
from sbors.policies import BUILT_IN, Number, policy
from sbors.study.grid.study import load_study

ONE, OTHER = plain.random_instance(0, 6), plain.random_instance(1, 6)
R, U = ONE.revenue, ONE.preference
SECOND = Instance(R, OTHER.preference, 0.2, 0.5)
WEIGHTS = np.random.default_rng(0).normal(-0.7, 0.5, (7, 2))
POOL = np.column_stack([np.ones(9), np.linspace(-1, 1, 9)])


@user_model
def cooling(state, rng, u, p):
    for i in range(len(u)):
        u[i] /= 1 + state.t / 100


def with_features(row):
    p, *u = special.expit(WEIGHTS @ row.features)
    return Instance(R, u, p, 0.5)


KINDS = {  # (user model, function from a trace row to that round's true instance, or None)
    "paper": (ONE, None),
    "capped": (Instance(R, U, 0.01, 0.5, max_length=2), None),
    "by item": (Instance(R, U, OTHER.preference / 2, 0.5), None),
    "fatigue": (Instance(R, U, 0.05, 0.5, fatigue=[1, 2, 4]), None),
    "exits": (Instance(R, U, 0.05, 0.5, leave=0.2, resume=0.6), None),
    "drift": (Drift([ONE, SECOND], 25), lambda row: [ONE, SECOND][(row.t - 1) // 25 % 2]),
    "segments": (
        Segments({"x": ONE, "y": SECOND}),
        lambda row: {"x": ONE, "y": SECOND}[row.segment],
    ),
    "features": (Features(R, WEIGHTS[1:], WEIGHTS[0], 0.5, POOL), with_features),
    "own": (cooling(ONE), lambda row: Instance(R, U / (1 + row.t / 100), 0.1, 0.5)),
}
CASES = [
    (k, a, {})
    for k in KINDS
    for a, x in BUILT_IN.items()
    if k == "features" or not x.needs_features
]
CASES += [("exits", "ts", {"adapt": True}), ("paper", "ts", {"batch": 7})]


@pytest.mark.parametrize(("kind", "algorithm", "options"), CASES)
def test_the_sequences_give_the_regret_and_the_run_keeps_its_bits(kind, algorithm, options):
    users, truth_of = KINDS[kind]
    rounds = simulate(users, algorithm, 230, [3, 1], trace=True, **options)
    untraced = simulate(users, algorithm, 230, [3, 1], **options)
    assert len(untraced) < len(rounds) == 460
    assert untraced[["seed", "t"]].merge(rounds)[untraced.columns].equals(untraced)

    run, lost, earned = rounds[rounds.seed == 1], [], 0
    best = expected_payoff(users, optimal_sequence(users)) if truth_of is None else None
    for row in run.itertuples():
        truth = truth_of(row) if truth_of else users
        most = expected_payoff(truth, optimal_sequence(truth)) if truth_of else best
        lost.append(most - expected_payoff(truth, row.sequence))
        earned += sum(R[row.sequence[place]] for place in row.selects)
    np.testing.assert_allclose(run.regret, np.cumsum(lost), atol=1e-9)
    assert run.payoff.iloc[-1] == pytest.approx((earned - 0.5 * run.abandoned_at.count()) / 230)
    assert not (run.abandoned_at >= run.sequence.map(len)).any()


def test_a_long_trace_is_refused_and_a_parameter_called_trace_keeps_its_name():
    with pytest.raises(ValueError, match="seeds × horizon must be at most 2,000,000"):
        simulate(ONE, "ts", 10**6, 3, trace=True)
    with pytest.raises(ValueError, match=r"max_length .* must be at most 100,000,000"):
        simulate(plain.random_instance(0, 1000), "ts", 10**6, trace=True)

    @policy(trace=Number(1))
    def mine(state, rng, u, trace):
        u[:] = trace
        return 0.0

    assert [simulate(ONE, mine, 9, trace=x).length.iloc[-1] for x in (0, 1)] == [0, 6]


def test_replay_gives_a_studys_run_whatever_its_root_seed(tmp_path):
    config = small_config() | {"seed": 77}
    config["scenarios"]["a"] |= {"segments": 3}
    config["experiments"]["e"]["vary"] = {"p": [0.1, 0.3]}
    (path := tmp_path / "config.yaml").write_text(yaml.safe_dump(config))
    cell = next(e.cell for e in load_study([path]).entries if e.scenario == "a, p = 0.3")
    rounds = replay(path, "a, p = 0.3", "sbors", seed=2, R=1)
    assert rounds.regret.iloc[-1] == cell.run(2)[-1, 0]
    assert set(rounds.segment) == {"1", "2", "3"}
    assert replay(path, "a, p = 0.3", "sbors", 2, horizon=50, R=1).equals(rounds[:50])
    with pytest.raises(ValueError, match=r"does not run sbors on .* it runs with R = 1, α = 1"):
        replay(path, "a, p = 0.3", "sbors", 2, R=3)
