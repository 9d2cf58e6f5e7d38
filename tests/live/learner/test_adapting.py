"""A recommender with `adapt`: whole offers, logs, findings, and its stored state."""

import json

import made_up
import numpy as np
import pandas as pd
import plain
import pytest

from sbors import Recommender, Service, estimate
from sbors.live.learner.totals import totals_of

REVENUE = dict(enumerate(np.linspace(0.3, 1, 10)))

pytestmark = pytest.mark.filterwarnings("ignore:.*took the rows as offers")


def new(**keywords):
    return Recommender(REVENUE, 0.5, seed=0, **{"adapt": True} | keywords)


def told(learner, log, **who):
    rows = list(zip(log.item.tolist(), log.outcome.tolist(), strict=True))
    for start in range(0, len(rows), 10):
        learner.update(rows[start : start + 10], rows="offered", **who)
    return learner


def test_a_log_teaches_what_its_offers_do_one_by_one():
    log, u = made_up.offers(0, 6000, 0.2, 0.6)
    log = log.assign(segment=log.session // 3000)
    from_log, live = new(log=log), new()
    for segment, part in log.groupby("segment"):
        told(live, part, segment=segment)
    np.testing.assert_array_equal(
        from_log._learner.state.observed(), live._learner.state.observed()
    )
    for learner in from_log, live:
        assert learner.findings().leave == pytest.approx(0.2, abs=0.02)
        np.testing.assert_allclose(learner.estimates().preference, u, atol=0.035)


def test_the_intervals_cover_the_truth():
    covered = []
    for seed in range(40):
        found = new(log=made_up.offers(seed, 1500, 0.2, 0.6)[0]).findings()
        covered += [found.leave_low <= 0.2 <= found.leave_high]
        covered += [found.resume_low <= 0.6 <= found.resume_high]
        assert found.leave_high - found.leave_low < 0.1
    assert np.mean(covered) >= 0.9


def test_a_change_of_p_alone_is_found():
    learner, rng = Recommender({"a": 1}, 1, adapt=True), np.random.default_rng(0)
    for p in 0.02, 0.3:
        assert learner.findings().p_half_life == np.inf
        for word in rng.choice(
            ["select", "abandon", "skip"], 4000, p=[0.1, 0.9 * p, 0.9 * (1 - p)]
        ):
            learner.update([("a", word)])
    assert learner.findings().p_half_life < learner.findings().half_life == np.inf


def test_a_good_order_is_not_taken_for_leaving():
    found = new(log=made_up.offers(0, 20_000, 0, 0, order="best")[0]).findings()
    assert (found.leave, found.resume, found.resume_low) == (0, 0, 0)
    assert "cannot tell whether users exit" in str(found)


def test_it_says_what_it_has_found():
    assert str(new().findings()).count("Nothing shows") == 3
    learner = Recommender(
        dict.fromkeys(range(30), 1), 1, adapt=True, log=made_up.log("item", 0, 20_000)
    )
    found, (_, p, _) = learner.findings(), made_up.truth("item", 0)
    assert found.p_sd == pytest.approx(p.std(), rel=0.15)
    assert "differs by item" in str(found)
    np.testing.assert_allclose(learner.estimates().abandonment.sort_index(), p, atol=0.03)
    assert "half_life was fixed, not estimated" in str(new(half_life=100).findings())
    with pytest.raises(ValueError, match="only a learner with adapt=True"):
        new(adapt=False).findings()


def test_a_log_without_abandonments_does_not_teach_that_nobody_abandons():
    with pytest.warns(UserWarning, match="cannot record abandonment"):
        learner = new(log=pd.DataFrame({"item": [0], "views": [5000], "clicks": [500]}))
    for outcome in "skip", "abandon":
        learner.update([(0, outcome)])
    assert learner.estimates().loc[0, ["views", "abandonment"]].tolist() == [5002, 0.5]


def clicks_only(seed, users, leave, order="random"):
    """Return sessions that have a column of clicks and no column of abandonments, and their u."""
    log, u = made_up.offers(seed, users, leave, 0.6, order, p=0)
    return log.assign(clicked=1 * (log.outcome == "select")).drop(columns="outcome"), u


@pytest.mark.filterwarnings("ignore:.*(cannot record abandonment|as selects)")
@pytest.mark.parametrize("users", [1000, 30_000])
@pytest.mark.parametrize("kind", ["recommender", "service"])
def test_a_log_without_abandonments_teaches_the_exits(kind, users, tmp_path):
    log, u = clicks_only(0, users, 0.3)
    learner = (
        new(log=log) if kind == "recommender" else Service(tmp_path / "s.db", REVENUE, 0.5, log=log)
    )
    found = learner.findings()
    assert found.leave_high - found.leave_low < 0.15
    assert found.leave_low <= estimate(log).leave <= found.leave_high
    assert found.leave == pytest.approx(0.3, abs=0.04)
    assert found.resume == pytest.approx(0.6, abs=0.1)
    assert found.users == users
    np.testing.assert_allclose(learner.estimates().preference, u, atol=2.5 / users**0.5)


@pytest.mark.filterwarnings("ignore:.*(cannot record abandonment|as selects)")
@pytest.mark.parametrize("users", [1000, 30_000])
def test_sessions_without_abandonments_leave_p_to_the_live_users(users):
    learner = new(log=clicks_only(0, users, 0.3)[0])
    stays, abandons = totals_of(learner._learner.state).q[0]
    assert stays == pytest.approx(0, abs=1e-6)
    assert abandons == 0
    told(learner, made_up.offers(0, 2000, 0.3, 0.6, p=0.05)[0])
    assert learner.estimates().abandonment[0] == pytest.approx(0.05, rel=0.25)


@pytest.mark.filterwarnings("ignore:.*(cannot record|cannot estimate|as selects)")
def test_sessions_without_abandonments_in_a_fixed_order_cannot_tell_of_exits():
    found = new(log=clicks_only(0, 20_000, 0.3, "best")[0]).findings()
    assert (found.leave_low, found.leave_high) == (0, 1)


def test_without_adapt_an_offer_counts_down_to_its_last_event():
    learner = new(adapt=False)
    learner.update(
        zip(range(5), ["select", "skip", "select", "abandon", "skip"], strict=True), rows="offered"
    )
    learner.update([(5, "skip"), (6, "skip")], rows="offered")
    found = learner.estimates()
    assert found.views.tolist()[:7] == [1, 1, 1, 1, 0, 1, 1]
    assert found.selects.tolist()[:4] == [1, 0, 1, 0]
    assert found.abandonment[0] == 0.25
    with pytest.raises(ValueError, match="add rows='offered'"):
        learner.update([(0, "select"), (1, "select")])


@pytest.mark.parametrize(
    "options", [{}, {"half_life": None, "patience": "item"}, {"half_life": 300}]
)
def test_a_loaded_state_goes_on_as_the_saved_one(options, tmp_path):
    learner = told(new(**options), made_up.offers(1, 1030, 0.2, 0.6)[0], segment="x")
    learner.remove_item(3)
    learner.save(tmp_path / "state.json")
    twin, rng = Recommender.load(tmp_path / "state.json"), np.random.default_rng(0)
    for _ in range(400):
        sequence = learner.recommend(segment="x")
        assert twin.recommend(segment="x") == sequence
        views = plain.visit(rng, plain.random_instance(0, 10), sequence)
        for one in learner, twin:
            one.update(views, segment="x")
    assert str(twin.findings()) == str(learner.findings())


def test_workers_pool_their_offers(tmp_path):
    log, workers = made_up.offers(2, 4000, 0.2, 0.6)[0], [new(), new()]
    for turn, part in log.groupby(log.session // 100):
        told(workers[turn % 2], part).sync(tmp_path / "state.json")
    np.testing.assert_array_equal(
        workers[1]._learner.state.observed(), new(log=log)._learner.state.observed()
    )
    assert workers[1].findings().leave == pytest.approx(0.2, abs=0.03)


@pytest.mark.parametrize(
    "damage", [lambda x: x["found"].__setitem__(6, 99), lambda x: x["rows"][0].update(lines="AAAA")]
)
def test_a_damaged_state_is_refused(damage, tmp_path):
    new().save(path := tmp_path / "state.json")
    damage(content := json.loads(path.read_text()))
    path.write_text(json.dumps(content))
    with pytest.raises(ValueError, match=r"state\.json: is damaged"):
        Recommender.load(path)


def test_where_a_log_cannot_tell_of_leaving_neither_can_adapt():
    """Items keep their positions, and engaged users click more everywhere. Nobody exits."""
    rng = np.random.default_rng(0)
    clicks = rng.random((4000, 10)) < 0.15 * rng.gamma(1, 1, (4000, 1))
    log = pd.DataFrame({"session": np.repeat(range(4000), 10), "item": np.tile(range(10), 4000)})
    log["outcome"] = np.where(clicks.ravel(), "select", "skip")
    with pytest.warns(UserWarning, match="cannot estimate unobserved exits"):
        assert np.isnan(estimate(log).leave)
    found = told(new(), log).findings()
    assert (found.leave_low, found.leave_high) == (0, 1)
    assert "After 4,000 offers" in str(found)
    assert "cannot tell whether users exit" in str(found)


@pytest.mark.parametrize("seed", range(6))
def test_an_estimate_lies_in_its_interval_and_claims_no_cause(seed):
    rng, learner = np.random.default_rng(seed), new()
    for keenness in rng.gamma(0.3 + seed / 2, 1 / (0.3 + seed / 2), 2000):
        items, clicks = rng.permutation(10).tolist(), rng.random(10) < 0.1 * keenness
        learner.update(zip(items, np.where(clicks, "select", "skip"), strict=True), rows="offered")
    found = learner.findings()
    assert found.leave_low <= found.leave <= found.leave_high
    assert found.resume_low <= found.resume <= found.resume_high
    assert ("how users behave, not why" in str(found)) == (found.leave > 0)
