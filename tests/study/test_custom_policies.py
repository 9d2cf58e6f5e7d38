from pathlib import Path

import plain
import pytest

from sbors import simulate
from sbors.policies.custom import load_policies

EXAMPLE = Path(__file__).parents[2] / "examples/custom_policy/tempered.py"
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
    (policy,), _ = load_policies(tmp_path / "mine.py")
    return simulate(INSTANCE, policy, 500, 2)


def test_the_example_is_short_and_with_sharpness_1_is_ts():
    (policy,), _ = load_policies(EXAMPLE)
    ours = plain.final(simulate(INSTANCE, policy, 2000, 300, sharpness=1))
    assert plain.standard_errors_apart(ours, plain.final(simulate(INSTANCE, "ts", 2000, 300))) < 3.5
    assert len(EXAMPLE.read_text().splitlines()) <= 25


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
        ("state.skips", "state.skip", "does not compile: line 6: .*skip"),
        ("state.skips", "missing", "does not compile: .*missing"),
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
