"""The simulation loop: the fast solver against the plain one, and custom components."""

import ast
from functools import partial
from typing import NamedTuple

import numpy as np
import plain
import pytest

from sbors import Features, Instance, expected_payoff, optimal_sequence, simulate, user_model
from sbors.compiled.jit import part
from sbors.core.learning import adaptive, setting
from sbors.core.model.solver import new_solver
from sbors.core.model.visit import Visit
from sbors.core.users import features, own
from sbors.core.users.alike import cascade_user
from sbors.policies import policy
from sbors.util.digest import PACKAGE


def priced_alike(items, max_length=None):
    """Return an instance with repeated revenues, whose scores tie or differ in the last digit."""
    preference = plain.random_instance(items, items).preference
    return Instance(np.resize([0.7, 0.7, 0.3], items), preference, 0.05, 0.5, max_length)


def cascade(items, max_length):
    """Return an instance with p = 0 and equal revenues: all scores tie if the guessed q is 1."""
    preference = plain.random_instance(items, items, upper=0.2).preference
    return Instance(np.full(items, 9.5), preference, 0, 0, max_length)


INSTANCES = {
    **{f"{n} items": plain.random_instance(n, n) for n in (1, 8, 31, 32, 33, 64, 200)},
    **{f"{k} of {n}": plain.random_instance(n, n, max_length=k) for n, k in [(8, 3), (70, 5)]},
    **{f"{n} priced alike": priced_alike(n) for n in (9, 32, 300)},
    "4 of 20 priced alike": priced_alike(20, 4),
    "5 of 90 priced alike": priced_alike(90, 5),
    **{f"{n} in a cascade": cascade(n, k) for n, k in [(16, 8), (40, None), (120, 3)]},
    "few worth it": plain.random_instance(0, 40, upper=0.1, p=0.3),
    "extremes": Instance([1e12, 1e-60, 2e-60, 1e-321, 0], [0.01, 0.2, 0.2, 0.9, 1], 0, 0),
}


@pytest.mark.filterwarnings("ignore:the optimal sequence was found by a search")
@pytest.mark.parametrize("departures", [{}, {"resume": 0.3}, {"fatigue": [1, 2]}])
def test_tied_items_go_by_descending_preference(departures):
    u = plain.random_instance(0, 25).preference
    sequence = optimal_sequence(Instance(np.full(25, 9.5), u, 0, 0, **departures))
    assert list(sequence) == list(np.argsort(-u))


def test_items_with_other_revenues_that_tie_go_by_preference_and_then_by_position():
    instance = Instance([2, 1, 1], [0.25, 0.5, 0.5], 1, 0)
    assert list(optimal_sequence(instance)) == [1, 2, 0]


@pytest.mark.parametrize("algorithm", plain.COUNTING)
def test_the_order_of_the_rows_does_not_decide_the_regret(algorithm):
    u = np.repeat([0.2, 0.125], 8)
    first, last = (
        plain.final(simulate(Instance(np.ones(16), rows, 0, 0, 8), algorithm, 20_000, 20))
        for rows in (u, u[::-1])
    )
    assert plain.standard_errors_apart(first, last) < 3


def assert_solvers_agree(users, algorithm, **keys):
    fast = simulate(users, algorithm, 2000, [3], **keys)
    with pytest.MonkeyPatch.context() as patch:
        for module in setting, adaptive, own, features:
            patch.setattr(module, "new_solver", partial(new_solver, fast=False))
        np.testing.assert_array_equal(fast, simulate(users, algorithm, 2000, [3], **keys))


@pytest.mark.parametrize("instance", INSTANCES.values(), ids=INSTANCES)
@pytest.mark.parametrize("algorithm", plain.COUNTING.values(), ids=plain.COUNTING)
def test_the_solvers_agree_to_the_last_bit(algorithm, instance):
    assert_solvers_agree(instance, algorithm)


@pytest.mark.parametrize("algorithm", plain.COUNTING.values(), ids=plain.COUNTING)
def test_the_solvers_agree_in_batches(algorithm):
    assert_solvers_agree(INSTANCES["3 of 8"], algorithm, batch=7)


@user_model
def restless(state, rng, u, p):
    u[int(rng.random() * len(u))], p[int(rng.random() * len(p))] = 0, rng.random()


@pytest.mark.parametrize(("items", "cap"), [(1, None), (8, 3), (32, None), (70, 5), (70, None)])
def test_the_solvers_agree_for_other_users(items, cap):
    one, rng = plain.random_instance(0, items, max_length=cap), np.random.default_rng(0)
    by_item = Instance(one.revenue, one.preference, 0.3 * rng.random(items), 0.5, cap)
    weights, pool = rng.normal(size=(items, 2)), rng.normal(size=(50, 2))
    for users in by_item, restless(one), Features(one.revenue, weights, [1, 0], 0.5, pool, cap):
        assert_solvers_agree(users, "ts", patience="item")


@policy
def erratic(state, rng, u):
    """Mostly keep the guesses, but sometimes change one, or all with values outside [0, 1]."""
    if rng.random() < 0.05:
        for i in range(len(u)):
            u[i] = 1.2 * rng.random() - 0.1
    elif rng.random() < 0.3:
        u[int(rng.random() * len(u))] = round(3 * rng.random()) / 3
    return 1.0 if state.t % 100 < 50 else 0.8


@pytest.mark.parametrize("instance", INSTANCES.values(), ids=INSTANCES)
def test_the_solvers_agree_for_any_guess(instance):
    assert_solvers_agree(instance, erratic)


@part
class Seasons(NamedTuple):
    """A minimal user model for `users/interface.py`, which alternates between two instances."""

    revenue: np.ndarray
    c: float
    max_length: None
    seasons: tuple

    def users(self):
        return self

    def next(self, t, rng):
        return self.seasons[(t - 1) // 100 % 2]


@policy
def by_revenue(state, rng, u):
    return 1.0


def test_a_new_user_model_needs_no_other_file():
    one = plain.random_instance(0, 6)
    other = Instance(one.revenue, one.preference[::-1], 0.3, one.c)
    model = Seasons(one.revenue, one.c, None, (cascade_user(one), cascade_user(other)))
    gaps = [
        expected_payoff(x, optimal_sequence(x)) - expected_payoff(x, np.argsort(-x.revenue))
        for x in (one, other)
    ]
    frame = simulate(model, by_revenue, 400)
    expected = np.tile(np.repeat(gaps, 100), 2).cumsum()
    np.testing.assert_allclose(frame.regret, expected[frame.t - 1])


@part
class Glancing(NamedTuple):
    """A user model whose users view only the first item, and never abandon."""

    revenue: np.ndarray
    c: float
    max_length: None
    u: np.ndarray
    best: np.ndarray
    best_payoff: float
    segment: int = -1
    features: np.ndarray = np.zeros(0)

    def users(self):
        return self

    def next(self, t, rng):
        return self

    def payoff(self, sequence):
        return (self.revenue * self.u)[sequence[:1]].sum()

    def visit(self, sequence, rng, scratch):
        selects = int(rng.random() < self.u[sequence[:1]].sum())
        return Visit(
            sequence[:1], scratch[:selects], -1, 1, True, selects * self.revenue[sequence[0]]
        )


def test_users_may_behave_otherwise():
    model = Glancing(np.array([1, 0.5]), 0.5, None, np.array([0.1, 0.6]), np.array([1]), 0.3)
    last = simulate(model, by_revenue, 10_000).iloc[-1]
    assert last.regret == pytest.approx(2000)
    assert last.abandonment == 0
    assert last.payoff == pytest.approx(0.1, abs=4 * np.sqrt(0.1 * 0.9 / 10_000))


def test_tricks_stay_in_compiled():
    plain_modules = {
        "jit",
        "maths",
        "rng",
        "arrays",
        "padding",
        "linear",
        "bound",
        "fill",
        "solver.best",
    }
    for folder in "core/model", "policies", "core/users", "core/counts", "core/adapt":
        for path in (PACKAGE / folder).glob("*.py"):
            for node in ast.walk(ast.parse(path.read_text())):
                assert not isinstance(node, ast.LShift | ast.RShift | ast.BitXor), path
                if isinstance(node, ast.ImportFrom) and node.module.startswith("sbors.compiled"):
                    assert node.module.removeprefix("sbors.compiled.") in plain_modules, path
