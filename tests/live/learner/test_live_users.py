"""A recommender with options, and the forms in which callers have their data."""

import json
import warnings

import made_up
import numpy as np
import pandas as pd
import plain
import pytest
from scipy.special import expit

from sbors import Features, Instance, Recommender, Segments, simulate
from sbors.compiled.rng import new_rng, side_draw
from sbors.core.users.alike import cascade_user
from sbors.events.outcomes import OUTCOMES
from sbors.live.learner.snapshot import packed

ONE = plain.random_instance(2, 6, max_length=4)
OTHER = type(ONE)(ONE.revenue, ONE.preference[::-1], np.linspace(0, 0.4, 6), ONE.c, 4)
SEGMENTS = Segments({"a": ONE, "b": OTHER})
FEATURES = Features(
    ONE.revenue, np.random.default_rng(0).normal(size=(6, 2)), [-2, 1], ONE.c, [[1, 1], [1, -1]], 4
)
SETTINGS = [
    (SEGMENTS, "ts", {"sharing": "partial", "half_life": 300}),
    (SEGMENTS, "sbors", {"sharing": "none", "patience": "item"}),
    (SEGMENTS, "random_ucb", {"sharing": "partial", "patience": "place"}),
    (FEATURES, "logistic_ts", {}),
    (FEATURES, "logistic_ucb", {"half_life": 300, "patience": "item"}),
]


def with_features(draw):
    x = np.array([1.0, 1 if draw < 0.5 else -1])
    u, p = expit(FEATURES.preference_weights @ x), expit(FEATURES.p_weights @ x)
    return cascade_user(Instance(ONE.revenue, u, p, ONE.c, 4))._replace(features=x)


def state(learner, folder):
    learner.save(folder / "state.json")
    return json.loads((folder / "state.json").read_text())


@pytest.mark.parametrize(("model", "algorithm", "options"), SETTINGS)
def test_it_plays_the_simulators_very_run_also_through_a_file(model, algorithm, options, tmp_path):
    learner = Recommender(
        dict(enumerate(ONE.revenue)), ONE.c, algorithm, 5, max_length=4, **options
    )
    users, rng, regret = model.users(), new_rng(0, 5, "users"), 0
    for t in range(1, 601):
        with np.errstate(over="ignore"):
            user = users.next(t, rng) if model is SEGMENTS else with_features(side_draw(rng))
            who = {"segment": user.segment} if model is SEGMENTS else {"features": user.features}
            sequence = np.array(learner.recommend(**who), int)
            visit = user.visit(sequence, rng, sequence.copy())
        seen, outcome = visit.offer[: visit.seen], visit.first_event()
        words = ["skip"] * (len(seen) - 1) + [OUTCOMES[outcome]]
        learner.update(zip(seen, words, strict=False), **who)
        regret += user.best_payoff - user.payoff(sequence)
        if t % 250 == 0:
            learner.save(tmp_path / "state.json")
            learner = Recommender.load(tmp_path / "state.json")
    assert regret == pytest.approx(simulate(model, algorithm, 600, [5], **options).regret.iloc[-1])


@pytest.mark.parametrize(
    ("algorithm", "who", "message"),
    [
        ("logistic_ts", {"features": [1, 2, 3]}, "has 3 numbers, but earlier ones had 2"),
        ("logistic_ts", {"features": [1, np.nan]}, r"features\[1\] must be a number"),
        ("logistic_ts", {}, "needs the user's features"),
        ("ts", {"segment": 1.5}, "a segment must be text or an integer"),
        ("ts", {"segment": "new", "features": "x"}, "features must be a flat list"),
    ],
)
def test_a_bad_user_changes_nothing(algorithm, who, message, tmp_path):
    learner = Recommender({"a": 1}, 1, algorithm, sharing="none" if algorithm == "ts" else "all")
    learner.update([("a", "skip")], features=[1, 0])
    before = state(learner, tmp_path)
    for call in learner.recommend, lambda **who: learner.update([("a", "skip")], **who):
        with pytest.raises(ValueError, match=message):
            call(**who)
    assert state(learner, tmp_path) == before


def test_segments_appear_as_they_come_up_to_the_limit():
    learner = Recommender({"a": 1, "b": 1}, 0, "greedy", sharing="none")
    for k in range(1000):
        learner.update([("ab"[k % 2], "select")], segment=k)
    assert learner.estimates(segment=1).selects.to_dict() == {"a": 0, "b": 1}
    with pytest.raises(ValueError, match="segments must be at most 1,000"):
        learner.update([("a", "select")], segment="one more")
    assert learner.estimates().selects.tolist() == [500, 500]


def test_an_unavailable_item_is_not_used_to_fill_a_place():
    learner = Recommender(dict.fromkeys("abcd", 1), 0.1, "ts", 0, patience="place")
    offers = [learner.recommend(available=["a", "c"]) for _ in range(100)]
    assert set().union(*offers) == {"a", "c"}
    assert learner.recommend(available=[]) == []


def test_integer_ids_come_back_as_integers(tmp_path):
    revenues = {np.int64(101): 3, 7: 2}
    frame = pd.DataFrame({"item": [101, 7], "revenue": [3, 2], "note": "x"})
    for given in revenues, pd.Series(revenues), frame, frame.set_index("item"):
        learner = Recommender(given, 0.1, "greedy")
        learner.update([(np.int32(101), "skip"), ("7", "skip")])
        learner.save(tmp_path / "state.json")
        offer = Recommender.load(tmp_path / "state.json").recommend()
        assert (offer, {type(item) for item in offer}) == ([101, 7], {int})
    with pytest.raises(ValueError, match="'7' is listed twice"):
        Recommender({7: 1, "7": 1}, 1)


@pytest.mark.parametrize(
    "available",
    [
        {"a": False, "b": True},
        {"a": 0, "b": 12},
        pd.Series({"b": True, "a": False}),
        pd.Series({"b": 1, "a": 0}),
        np.array([False, True]),
        pd.Series(["b"]),
        pd.Index(["b"]),
        dict.fromkeys("b"),
    ],
)
def test_masks(available):
    assert Recommender({"a": 2, "b": 1}, 0, "greedy").recommend(available) == ["b"]


def test_masks_that_say_too_little():
    learner = Recommender({"a": 2, "b": 1}, 0, "greedy")
    with pytest.raises(ValueError, match="has no value for 'a'"):
        learner.recommend(pd.Series({"a": pd.NA, "b": True}, dtype="boolean"))
    with pytest.raises(ValueError, match="has 3 flags, but 2 items"):
        learner.recommend([True] * 3)


@pytest.mark.filterwarnings("ignore:.*took")
@pytest.mark.parametrize(
    "views",
    [
        [("a", 0), ("b", True)],
        [("a", "Skip"), ("b", "Select")],
        [("a", np.False_), ("b", "click")],
        {"a": 0.0, "b": 1.0},
        pd.DataFrame({"item": ["a", "b"], "outcome": ["skip", "select"]}),
        pd.DataFrame({"item_id": ["b", "a"], "position": [10, 9], "click": [True, False]}),
    ],
)
def test_forms_of_a_visit(views):
    learner = Recommender({"a": 2, "b": 1}, 1)
    learner.update(views)
    assert learner.estimates()[["views", "selects"]].to_numpy().tolist() == [[1, 0], [1, 1]]


@pytest.mark.parametrize("patience", ["common", "item", "place"])
def test_a_log_teaches_what_its_visits_would(patience, tmp_path):
    log = made_up.log("segments", 0, 500)
    live, logged = (
        Recommender(dict.fromkeys(range(30), 1), 1, patience=patience, sharing="none") for _ in "ab"
    )
    for _, visit in log.groupby("session"):
        live.update(zip(visit.item, visit.outcome, strict=True), segment=visit.segment.iloc[0])
    logged.add_log(log[log.session < 200])
    logged.add_log(log[log.session >= 200].drop(columns="place"))
    ours, theirs = (state(one, tmp_path) for one in (live, logged))
    assert ours["answered"] == theirs["answered"] == 500
    assert {r["segment"]: r["lines"] for r in ours["rows"]} == {
        r["segment"]: r["lines"] for r in theirs["rows"]
    }


def test_a_log_fades_as_if_its_views_were_spread_evenly():
    live, logged = (Recommender({"a": 1}, 1, half_life=40) for _ in "ab")
    for learner in live, logged:
        learner.update([("a", "select")])
    for _ in range(100):
        live.update([("a", "abandon")])
    logged.add_log(pd.DataFrame({"item": "a", "outcome": ["abandon"] * 100}))
    pd.testing.assert_frame_equal(live.estimates(), logged.estimates())


def test_names_in_a_log_that_match_no_item(tmp_path):
    (tmp_path / "log.csv").write_text("item,outcome\n101.0,select\nB,abandon\n102,skip\n")
    with pytest.warns(UserWarning, match=r"2 of its 3 names .*'101.0' for '101', 'B' for 'b'"):
        learner = Recommender({"101": 1, 102: 1, "b": 1}, 1, log=tmp_path / "log.csv")
    assert learner.estimates().views.to_dict() == {"101": 0, 102: 1, "b": 0, "101.0": 1, "B": 1}
    assert list(learner.items) == ["101", 102, "b"]


def test_a_log_that_cannot_record_abandonment_says_nothing_of_p(tmp_path):
    learner = Recommender({"a": 1}, 1)
    before, log = (
        state(learner, tmp_path),
        pd.DataFrame({"item": ["a"], "views": 900, "selects": 9}),
    )
    with warnings.catch_warnings(action="error"), pytest.raises(UserWarning, match="and not p"):
        learner.add_log(log)
    assert state(learner, tmp_path) == before
    with warnings.catch_warnings(action="ignore"):
        learner.add_log(log)
    assert (learner.estimates().preference.a, state(learner, tmp_path)["stays"]) == (0.01, 0)


def test_a_revenue_can_change():
    learner = Recommender({"a": 2, "b": 1}, 0, "greedy", max_length=1)
    learner.update([("b", "skip")])
    learner.set_revenue("b", 9)
    assert (learner.recommend(), learner.items) == (["b"], {"a": 2, "b": 9})
    assert learner.estimates().views.b == 1
    with pytest.raises(ValueError, match="the revenue of 'a' must be"):
        learner.set_revenue("a", -1)


def test_damaged_rows_are_refused(tmp_path):
    learner = Recommender({"a": 1}, 1, sharing="none")
    learner.update([("a", "skip")], segment="x")
    saved = state(learner, tmp_path)
    saved["rows"][1]["lines"] = packed(np.zeros(2))
    (tmp_path / "state.json").write_text(json.dumps(saved))
    with pytest.raises(ValueError, match=r"state\.json: is damaged"):
        Recommender.load(tmp_path / "state.json")
