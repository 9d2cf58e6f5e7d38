import json
import os
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import plain
import pytest
from paths import STORED

from sbors import Instance, Recommender, expected_payoff, optimal_sequence, simulate
from sbors.policies import Number, policy

INSTANCE = plain.random_instance(2, 6)
REVENUE = dict(zip(INSTANCE.items, INSTANCE.revenue, strict=True))
SETTINGS = [(name, plain.LIVE_PARAMETERS.get(name, {})) for name in plain.COUNTING]
SETTINGS += [("ucbv", {"variance": "index", "b": 0.5})]


def serve(learner, users, rng):
    """Return the sequences that simulated users were offered."""
    offered = []
    for _ in range(users):
        offered.append(tuple(map(int, learner.recommend())))
        learner.update(
            [(str(i), outcome) for i, outcome in plain.visit(rng, INSTANCE, offered[-1])]
        )
    return offered


def saved(learner, folder):
    learner.save(folder / "state.json")
    return json.loads((folder / "state.json").read_text())


@pytest.mark.parametrize(("algorithm", "parameters"), SETTINGS)
def test_regret_is_that_of_the_simulator(algorithm, parameters):
    users, optimum, regrets = 500, expected_payoff(INSTANCE, optimal_sequence(INSTANCE)), []
    for seed in range(60):
        learner = Recommender(REVENUE, INSTANCE.c, algorithm, seed, **parameters)
        offered = serve(learner, users, np.random.default_rng(seed))
        regrets.append(
            sum(offered.count(s) * (optimum - expected_payoff(INSTANCE, s)) for s in set(offered))
        )
    simulated = plain.final(simulate(INSTANCE, algorithm, users, 400, **parameters))
    assert plain.standard_errors_apart(regrets, simulated) < 3.5


@pytest.mark.parametrize(("algorithm", "parameters"), SETTINGS)
def test_loaded_halfway_it_goes_on_identically(algorithm, parameters, tmp_path):
    learner = Recommender(REVENUE, INSTANCE.c, algorithm, max_length=3, **parameters)
    serve(learner, 205, np.random.default_rng(0))
    learner.remove_item("1")
    learner.save(tmp_path / "state.json")
    loaded = Recommender.load(tmp_path / "state.json")
    first, second = (serve(one, 300, np.random.default_rng(1)) for one in (learner, loaded))
    assert first == second
    assert max(map(len, first)) <= 3
    own = {"merged": None, "marks": None}  # These keys depend on the recommender's id.
    assert saved(learner, tmp_path) | own == saved(loaded, tmp_path) | own


def test_state_of_version_1_opens_whole(tmp_path):
    path = STORED / "recommender-v1.json"
    learner = Recommender.load(path)
    assert (json.loads(path.read_text()) | {"version": 4}).items() <= saved(
        learner, tmp_path
    ).items()
    assert learner.items == {"sale": 0.9, "007": 0.4}
    assert set(learner.recommend()) <= {"sale", "007"}


@pytest.mark.parametrize(
    ("views", "message"),
    [
        ([("0", "skip"), ("nope", "select")], "unknown item 'nope'"),
        ([("0", "select"), ("1", "skip")], "after 'select'"),
        ([("0", "abandon"), ("1", "skip")], "after 'abandon'"),
        ([("0", "skip"), ("0", "skip")], "twice"),
        ([("0", "skip"), ("1", "maybe")], "unknown outcome 'maybe'; allowed: select"),
        ([("0", "skip"), ("1", pd.NA)], "the view of '1': outcome is missing"),
        (("0", "skip"), r"must be \(item, outcome\)"),
        ([(["0"], "skip")], "unknown item"),
        (None, "must be a list"),
    ],
)
def test_an_impossible_update_changes_nothing(views, message, tmp_path):
    learner = Recommender(REVENUE, 0.5, "ts", seed=0)
    before = saved(learner, tmp_path)
    with pytest.raises(ValueError, match=message):
        learner.update(views)
    assert saved(learner, tmp_path) == before


def test_available_gives_the_best_sequence_of_those_items():
    learner = Recommender({"a": 0.9, "b": 0.8, "c": 0.7, "d": 0.6}, 0.1, "greedy", max_length=2)
    assert learner.recommend() == ["a", "b"]
    assert learner.recommend(available={"d", "b", "c"}) == ["b", "c"]
    assert learner.recommend(available=[]) == []
    for bad in ["z"], "a":
        with pytest.raises(ValueError, match=r"unknown item|must be a list"):
            learner.recommend(available=bad)


def test_items_come_and_go_and_late_feedback_counts(tmp_path):
    learner = Recommender({"a": 0.9}, 0.1, "greedy")
    learner.remove_item("a")
    assert learner.recommend() == []
    learner.update([("a", "select")])
    for k in range(40):
        learner.add_item(f"new{k}", 0.5)
    learner.add_item("a", 2.0)
    assert learner.recommend()[:2] == ["a", "new0"]
    assert saved(learner, tmp_path)["items"][-1]["selects"] == 1
    for call in lambda: learner.add_item("a", 1), lambda: learner.remove_item("z"):
        with pytest.raises(ValueError, match=r"already|unknown"):
            call()


def test_a_log_and_updates_in_any_order_or_thread_give_the_same_counts(tmp_path):
    rng = np.random.default_rng(0)
    visits = [plain.visit(rng, INSTANCE, rng.permutation(6)) for _ in range(3000)]
    visits = [[(str(item), outcome) for item, outcome in views] for views in visits]
    rows = [f"{item},{outcome}" for views in visits for item, outcome in views]
    (tmp_path / "log.csv").write_text("\n".join(["item,outcome", *rows]))
    from_log = saved(Recommender(REVENUE, 0.5, log=tmp_path / "log.csv"), tmp_path)

    learner = Recommender(REVENUE, 0.5)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda views: (learner.recommend(), learner.update(views)), visits[::-1]))
    live = saved(learner, tmp_path)
    for state in from_log, live:
        assert state["leaves"] == sum(row.endswith("abandon") for row in rows)
        assert state["stays"] == sum(row.endswith("skip") for row in rows)
        assert [item["selects"] for item in state["items"]] == [
            rows.count(f"{k},select") for k in range(6)
        ]
    with pytest.raises(ValueError, match="names none of the items"):
        Recommender({"other": 1}, 0.5, log=tmp_path / "log.csv")


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: "", "cut short"),
        (lambda text: "[1]", "not a recommender"),
        (lambda text: text.replace('"version": 4', '"version": 5'), "newer sbors"),
        (lambda text: text.replace('"selects": 0', '"selects": -4'), "items.0.selects"),
        (lambda text: text.replace('"name": "1"', '"name": "0"'), "listed twice"),
        (lambda text: text.replace('"c": 0.5', '"c": NaN'), "c must be"),
    ],
)
def test_spoilt_state(spoil, message, tmp_path):
    path = tmp_path / "state.json"
    Recommender(REVENUE, 0.5).save(path)
    path.write_text(spoil(path.read_text()))
    with pytest.raises(ValueError, match=rf"state\.json.*{message}"):
        Recommender.load(path)


def test_a_failed_save_keeps_the_old_state(tmp_path, monkeypatch):
    learner = Recommender(REVENUE, 0.5)
    before = saved(learner, tmp_path)
    learner.update([("0", "select")])

    def full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match=r"state\.json"):
        learner.save(tmp_path / "state.json")
    assert [json.loads(path.read_text()) for path in tmp_path.iterdir()] == [before]


def test_a_policy_of_ones_own_is_saved_by_name_only(tmp_path):
    @policy(noise=Number(0.1))
    def noisy(state, rng, u, noise):
        state.memory[0] = np.inf
        for i in range(len(u)):
            u[i] = rng.random() + noise * rng.normal()
        return 0.9

    learner = Recommender(REVENUE, 0.5, noisy, noise=0.3)
    learner.recommend()
    learner.save(tmp_path / "state.json")
    with pytest.raises(ValueError, match="pass it as algorithm="):
        Recommender.load(tmp_path / "state.json")
    loaded = Recommender.load(tmp_path / "state.json", noisy)
    assert [loaded.recommend() for _ in range(20)] == [learner.recommend() for _ in range(20)]


def test_exclude_and_max_length_give_the_optimum_of_what_is_left():
    log = {"item": list(REVENUE), "views": 10**9, "selects": np.round(10**9 * INSTANCE.preference)}
    log["abandons"] = np.round((10**9 - log["selects"]) * INSTANCE.p)
    learner = Recommender(REVENUE, INSTANCE.c, "greedy", log=pd.DataFrame(log))
    first = learner.recommend()[0]
    left = [k for k in range(len(REVENUE)) if str(k) != first]
    for cap in 1, 2, 50:
        rest = Instance(
            INSTANCE.revenue[left], INSTANCE.preference[left], INSTANCE.p, INSTANCE.c, cap
        )
        expected = [str(left[k]) for k in optimal_sequence(rest)]
        assert learner.recommend(exclude=[first], max_length=cap) == expected
    for bad in {"exclude": "01"}, {"exclude": ["nope"]}, {"exclude": [True]}, {"max_length": 0}:
        with pytest.raises(ValueError, match=r"exclude must|unknown item|max_length must"):
            learner.recommend(**bad)


def test_a_mapping_that_allows_nothing_points_to_exclude():
    with pytest.warns(UserWarning, match="use exclude="):
        assert Recommender(REVENUE, 0.1).recommend(available={"0": False}) == []


def test_a_view_may_be_a_mapping():
    learner = Recommender(REVENUE, 0.1)
    learner.update([{"item": "0", "outcome": "skip"}, {"item": "1", "outcome": "select"}])
    assert learner.estimates()[["views", "selects"]].sum().tolist() == [2, 1]
