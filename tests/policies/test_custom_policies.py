import json
import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np
import plain
import pytest
from paths import ROOT

from sbors import Recommender, simulate
from sbors.core.learning.custom import CustomPolicy
from sbors.policies import BUILT_IN, Number, policy
from sbors.study.config.own_files import load

EXAMPLE = ROOT / "examples/custom_policy/tempered.py"
INSTANCE = plain.random_instance(0, 8)
SOURCE = """\
import numpy as np
from sbors.policies import Choice, Number, policy

@policy(k=Number(1))
def mine(state, rng, u, k):
    u[:] = state.selects / (state.selects + state.skips)
    return state.stays / (state.stays + state.leaves)
"""


def run(tmp_path, source):
    (tmp_path / "mine.py").write_text(source)
    (loaded,), _ = load(tmp_path / "mine.py", CustomPolicy)
    return simulate(INSTANCE, loaded, 500, 2)


def test_the_example_is_short_and_with_sharpness_1_is_ts():
    (loaded,), _ = load(EXAMPLE, CustomPolicy)
    ours = plain.final(simulate(INSTANCE, loaded, 2000, 300, sharpness=1))
    assert plain.standard_errors_apart(ours, plain.final(simulate(INSTANCE, "ts", 2000, 300))) < 3.5
    assert len(EXAMPLE.read_text().splitlines()) <= 25


def test_a_policy_that_only_rebinds_u_is_pointed_out(tmp_path):
    with pytest.warns(UserWarning, match="the policy mine left all of u at 1"):
        run(tmp_path, SOURCE.replace("u[:] =", "u ="))


def test_a_policy_in_numpy_style_equals_the_built_in_one(tmp_path):
    assert run(tmp_path, SOURCE).equals(simulate(INSTANCE, "greedy", 500, 2))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("u, k):", "u, k)", "line 5: expected ':'"),
        ("import numpy", "import nothing", "line 1: ModuleNotFoundError"),
        ("@policy(k=Number(1))", "", "defines no policy"),
        ("u, k):", "u):", r"must take \(state, rng, u, k\)"),
        ("Number(1)", "1", "as a Number or a Choice"),
        ("Number(1)", "Number(1, minimum=2)", "the default must be"),
        (
            "k=Number(1))\ndef mine(state, rng, u, k",
            "t=Number(1))\ndef mine(state, rng, u, t",
            "is taken",
        ),
        ("k=Number(1)", "k=Number(1), item_memory=-1", "item_memory must be a whole number"),
        ("state.skips", "state.skip", "does not compile: line 6: state has no skip;"),
        ("state.skips", "missing", "does not compile: .*missing"),
        (
            "state.selects / (state.selects + state.skips)",
            "rng.beta(state.selects, state.skips)",
            r"line 6: rng has .* single numbers, in `u\[:\] = rng.beta.*write .* as an @agent",
        ),
        ("state.skips", "np.savez(u)", "line 6: .*savez.*@agent"),
        ("    return", "    return None #", "must return one number"),
        (
            "u[:] = state.selects / (state.selects + state.skips)",
            "u[len(u)] = 1",
            "raised IndexError",
        ),
        ("u[:] = ", "u[:] = np.nan * ", "guessed NaN in round 1"),
        ("return ", "return np.sqrt(40 - state.t) * ", "guessed NaN in round 41"),
    ],
)
def test_mistakes_name_the_file(tmp_path, old, new, message):
    with pytest.raises(ValueError, match=rf"mine\.py.*{message}") as caught:
        run(tmp_path, SOURCE.replace(old, new))
    assert "\n" not in str(caught.value)


@policy(item_memory=2)
def ageing(state, rng, u):
    """Count each item's rounds on offer, and sum its revenue, in `item_memory`."""
    state.item_memory[:, 0] += 1
    state.item_memory[:, 1] += state.revenue
    u[:] = 1 / state.item_memory[:, 0]
    return 0.5


def test_item_memory_follows_its_item_through_changes_and_files(tmp_path):
    learner = Recommender({"a": 1, "b": 0.9}, 0, ageing)
    for _ in range(3):
        learner.recommend()
    learner.remove_item("a")
    learner.add_item("new", 0.8)
    assert learner.recommend() == ["new", "b"]
    learner.save(tmp_path / "state.json")
    learner = Recommender.load(tmp_path / "state.json", ageing)
    learner.add_item("a", 2)
    learner.recommend()
    learner.save(tmp_path / "state.json")
    items = json.loads((tmp_path / "state.json").read_text())["items"]
    assert [item["name"] for item in items] == ["b", "new", "a"]
    np.testing.assert_allclose([item["memory"] for item in items], [[5, 4.5], [2, 1.6], [4, 5]])
    with pytest.raises(ValueError, match=r"state\.json: holds 2 numbers for 'b'.* is 1"):
        Recommender.load(tmp_path / "state.json", policy(item_memory=1)(ageing.function))


def test_item_memory_starts_afresh_in_each_run():
    frame = simulate(INSTANCE, ageing, 50, seeds=2)
    assert len(set(plain.final(frame))) == 1


def test_a_parameter_called_item_memory_stays_a_parameter():
    mine = policy(item_memory=Number(3))(lambda state, rng, u, item_memory: 1.0)
    assert mine.resolve({}) == {"item_memory": 3}


def test_policies_go_to_a_process_pool():
    (from_a_file,), _ = load(EXAMPLE, CustomPolicy)
    shift = 0.01

    @policy
    def local(state, rng, u):
        u[:] = state.selects / (state.selects + state.skips) + shift
        return 0.9

    policies = [from_a_file, local, BUILT_IN["ts"], local]
    study = partial(simulate, INSTANCE, horizon=300)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        frames = pool.map(study, policies)
        assert all(study(one).equals(frame) for one, frame in zip(policies, frames, strict=True))
    assert [pickle.loads(pickle.dumps(one)) for one in policies] == policies
