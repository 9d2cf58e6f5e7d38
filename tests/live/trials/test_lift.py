"""The hold-out and the lift, against plain sums and against simulated trials."""

import re

import numpy as np
import pandas as pd
import pytest

from sbors import Instance, Service, expected_payoff
from sbors.live.operator import Operator
from sbors.live.trials.frequencies import best_frequency, verdict_on_frequencies
from sbors.live.trials.lift import lift_of
from sbors.live.trials.trial import Trial
from sbors.store.trial_sums import TrialSums

DAY = 86_400


def trial_of(group, offers, revenue, abandons, c, dearest, dearest_held_out=None, rests=(0,)):
    v = np.array([offers > 0, offers, revenue, abandons, offers, revenue])
    moments = [v[:, group == k] @ v[:, group == k].T for k in range(1 + len(rests))]
    return Trial(
        TrialSums(0, np.array(moments), list(rests)), c, dearest, dearest_held_out or dearest
    )


def verdict(lift):
    return {"The learner earns more": 1, "The learner earns less": -1}.get(str(lift)[:22], 0)


def looks(seed, users, a_day, rate, gain=0.0, days=20):
    """Yield the lift after each day. Users return, and some come and buy far more than others."""
    rng, sums = np.random.default_rng(seed), np.zeros((3, users))
    held_out, zeal = rng.random(users) < 0.1, rng.lognormal(-0.5, 1, users)
    keenness = rng.gamma(0.5, 2, users)
    for _ in range(days):
        offers = rng.poisson(a_day * zeal / users)
        selects = rng.binomial(offers, np.minimum(rate * keenness * (1 + gain * ~held_out), 1))
        dear = rng.binomial(selects, 0.05)
        sums += offers, 5 * (selects - dear) + 100 * dear, rng.binomial(offers - selects, 0.002)
        yield lift_of(trial_of(held_out, *sums, 20, 100))


@pytest.mark.parametrize(
    ("users", "a_day", "rate"),
    [(20_000, 1000, 0.05), (500, 1000, 0.05), (2000, 100, 0.005)],
    ids=["most come once", "all return", "few events"],
)
def test_equal_groups_hardly_ever_get_a_verdict(users, a_day, rate):
    runs = [np.array([lift[:6] for lift in looks(seed, users, a_day, rate)]) for seed in range(200)]
    for low, high in (1, 2), (4, 5):
        assert np.mean([((x[:, low] > 0) | (x[:, high] < 0)).any() for x in runs]) <= 0.05


def purchases(seed, of_learner, of_baseline, users=20_000):
    """Yield the trial at 100 looks. Each user gets one offer, of a (price, chance)."""
    rng = np.random.default_rng(seed)
    held_out = rng.random(users) < 0.1
    price, chance = np.where(held_out[:, None], of_baseline, of_learner).T
    revenue, trial = price * (rng.random(users) < chance), None
    for part in np.array_split(np.arange(users), 100):
        one = np.ones(len(part))
        new = trial_of(held_out[part], one, revenue[part], 0 * one, 0, price.max(), of_baseline[0])
        moments = new.sums.moments + (trial.sums.moments if trial else 0)
        yield (trial := new._replace(sums=new.sums._replace(moments=moments)))


@pytest.mark.parametrize(
    ("of_learner", "of_baseline"),
    [((9.5, 0.11), (9.5, 0.11)), ((9.5, 0.1), (500, 0.002)), ((9.5, 0.11), (60, 0.02))],
    ids=["equal", "500 in 0.2%", "60 in 2%"],
)
def test_rare_revenues_hardly_ever_lead_to_a_wrong_verdict(of_learner, of_baseline):
    truth, wrong = np.prod(of_learner) - np.prod(of_baseline), 0
    for seed in range(200):
        gains = [
            x.gains()["learner less baseline"] for x in purchases(seed, of_learner, of_baseline)
        ]
        wrong += any(x.low > 0 >= truth or x.high < 0 <= truth for x in gains)
    assert wrong <= 10


def cohort(seed, users=20_000):
    """Yield the trial on 100 days. The learner's mails earn more, and drive users away."""
    rng, sums = np.random.default_rng(seed), np.zeros((3, users))
    held_out, keenness = rng.random(users) < 0.1, rng.gamma(1, 1, users)
    clicks, leaves = np.where(held_out, 0.025, 0.045) * keenness, np.where(held_out, 0.002, 0.025)
    for _ in range(100):
        stays = sums[2] == 0
        sums += stays * np.array(
            [stays, 60 * (rng.random(users) < clicks), rng.random(users) < leaves]
        )
        yield trial_of(held_out, *sums, 20, 60)


def test_a_learner_that_earns_more_for_each_offer_and_less_for_each_user_earns_less():
    for seed in range(10):
        *_, last = map(lift_of, list(cohort(seed))[-1:])
        assert (last.low > 0, verdict(last)) == (True, -1)


def test_an_early_lead_that_costs_users_says_which_c_would_undo_it():
    trial = list(cohort(0))[9]
    costs = re.search(r"only if a lost user costs less than about ([\d.]+),", str(lift_of(trial)))
    (gain,) = trial._replace(c=float(costs[1])).gains().values()
    assert gain.value == pytest.approx(0, abs=0.05)


def paced(seed, rests, rate_of, users=4000, days=60, p=0.002):
    """Yield a trial after each day. A mail earns 5 with the chance rate_of(rest, day)."""
    rng, sums = np.random.default_rng(seed), np.zeros((2, 3, users))
    group, keenness = rng.integers(1 + len(rests), size=users), rng.gamma(1, 1, users)
    rest = np.array([rests[0], 1, *rests[1:]])[group]
    for day in range(days):
        is_sent = (day % np.round(rest) == 0) & (sums[0, 2] == 0)
        clicks = is_sent & (rng.random(users) < keenness * rate_of(rest, day))
        sums[: 1 + (day >= 28)] += is_sent, 5 * clicks, is_sent & (rng.random(users) < p)
        whole, later = (trial_of(group, *x, 2, 5, rests=[DAY * k for k in rests]) for x in sums)
        yield whole._replace(later=later.sums if day >= 28 else None)


def test_equal_paces_hardly_ever_have_a_winner():
    named = 0
    for seed in range(200):
        looks = list(paced(seed, (1, 1.001, 1.002, 1.003), lambda *_: 0.03, 2000))[4::5]
        said = "".join(line for trial in looks for line in verdict_on_frequencies(trial))
        named += "earns most" in said or "surely earned less" in said
    assert named <= 10


def test_a_pace_that_leads_only_by_its_first_weeks_does_not_win():
    def rate_of(rest, day):
        return np.where((rest == 1) & (day >= 28), 0.01, 0.1)

    said = [verdict_on_frequencies(trial)[0] for trial in paced(0, (1, 3), rate_of)]
    assert said[27].startswith("A rest of 1 day earns most")
    assert "cannot show users who tire slowly" in said[27]
    assert said[30].startswith("No send frequency is significantly best yet. A rest of 1 day leads")
    assert "3 days leads instead" in said[30]
    assert said[59].startswith("A rest of 3 days earns most")
    assert "a rest of 1 day leads, but it has earned significantly less since" in said[59]


def test_users_who_left_in_their_first_weeks_count_with_nothing_later():
    *_, trial = paced(0, (1, 3), lambda rest, _: np.where(rest == 1, 0.2, 0.25), 20_000, p=0.05)
    moments = trial.later.moments.copy()
    moments[0, 0, 0] = 30  # A store's later sums know only of the users who have stayed.
    best = best_frequency(trial._replace(later=trial.later._replace(moments=moments)))
    assert (best, best.rest) == (best_frequency(trial), 3 * DAY)


def test_no_day_of_the_week_makes_one_of_two_equal_paces_the_winner():
    for trial in paced(0, (1, 7), lambda rest, _: 0.01 * rest, 100_000, 45, p=0):
        assert best_frequency(trial).undecided


def test_a_stores_later_sums_go_by_each_users_own_weeks_and_follow_corrections(
    store, clock, command
):
    service, rows = Service(store, {"a": 1}, 0, wait=0, rest=[0, 8 * DAY]), []
    for day in range(0, 48, 4):
        clock.now = clock.start + day * DAY
        offers = service.offer_many(range(20 + day))  # Four users join each time.
        for row in offers[offers["items"].map(len) > 0].itertuples():
            service.report(row.id, "a", "select", revenue=1000)
            rows.append((row.id, row.user, day, (row.user + day) % 5))
        service.refresh()
    for offer, _, _, revenue in rows:
        service.report(offer, "a", "select", revenue=revenue)
    sent = pd.DataFrame(rows, columns=["offer", "user", "day", "revenue"])
    is_later = sent.day - sent.groupby("user").day.transform("min") >= 28
    totals = sent[is_later].groupby("user").revenue.sum()
    (trial, *_), earlier = Operator(store).trials()
    moments = trial.later.moments.sum(axis=0)
    assert (moments[0, 2], moments[2, 2], earlier) == (totals.sum(), (totals**2).sum(), [])
    assert "has ended" not in command("lift", store)[1]
    command("live", "start", store, "--rest", "8d")
    assert "This comparison has ended" in command("lift", store)[1]


def test_an_interval_is_wider_among_more_groups():
    rng = np.random.default_rng(0)
    users = np.array(
        [rng.integers(5, size=5000), np.ones(5000), rng.poisson(1, 5000), np.zeros(5000)]
    )
    trials = [trial_of(*users, 0, 1, rests=rests) for rests in [(0,), (0, 1, 2, 3)]]
    alone, among = (next(iter(trial.gains().values())) for trial in trials)
    assert (alone.value, alone.high < among.high) == (among.value, True)


def test_a_real_gain_is_found_and_covered_and_its_users_are_foretold():
    runs = [list(looks(seed, 100_000, 5000, 0.03, gain=1)) for seed in range(20)]
    truth = 0.03 * (9.75 + 20 * 0.002)
    assert np.mean([all(x.low <= truth <= x.high for x in run) for run in runs]) >= 0.95
    assert np.mean([run[-1].low > 0 for run in runs]) >= 0.8
    foretold = np.median([run[3].users + run[3].more_users for run in runs])
    needed = np.median([next((x.users for x in run if x.low > 0), np.inf) for run in runs])
    assert 0.5 < foretold / needed < 2


@pytest.mark.filterwarnings("ignore:.*changed for all processes")
def test_the_stores_sums_are_those_of_the_offers(store):
    rng, rows, late = np.random.default_rng(0), [], []
    service = Service(
        store,
        {"a": 2, "b": 7},
        0.5,
        wait=0,
        holdout=0.4,
        baseline=["b", "a"],
        log=pd.DataFrame({"item": ["a", "b"], "views": 10**4, "selects": 3000, "abandons": 9}),
    )
    for k in range(600):
        user = None if k % 5 == 0 else int(rng.integers(150))
        offer = service.offer(user)
        events = [
            (x, word) for x in offer.items for word in ("select", "abandon") if rng.random() < 0.2
        ]
        revenue = sum(service.items[x] for x, word in events if word == "select")
        left = any(word == "abandon" for _, word in events)
        rows.append(
            (offer.id if user is None else user, offer.group == "holdout", 1, revenue, left)
        )
        late += [(offer.id, *event) for event in events]
        if k % 50 == 0:
            service.refresh()
        while late and rng.random() < 0.5:
            service.report(*late.pop(rng.integers(len(late))))
    for event in late:
        service.report(*event)
    offers = pd.DataFrame(rows, columns=["user", "held_out", "offers", "revenue", "abandons"])
    assert offers.groupby("user").held_out.nunique().max() == 1
    sums = offers.groupby(["user", "held_out"]).sum().reset_index("held_out")
    assert service.lift() == pytest.approx(
        lift_of(trial_of(*sums.to_numpy(float).T, 0.5, 7)), nan_ok=True
    )
    means = (offers.revenue - 3 * offers.abandons).groupby(offers.held_out).mean()
    assert Service(store, c=3).lift().gain == pytest.approx(means[False] - means[True])

    assert Service(store, holdout=0).lift().offers == 600
    assert Service(store, holdout=0.5).lift().offers == 0
    assert Service(store, holdout=0.4).lift().offers == 600


def test_the_baseline_keeps_to_an_offers_limits(tmp_path):
    service = Service(
        tmp_path / "shop.db", dict.fromkeys("abcd", 1), 1, holdout=1, baseline=["d", "c", "b", "a"]
    )
    with pytest.warns(UserWarning, match="'c' was in the hold-out's baseline"):
        service.remove_item("c")
    assert service.offer("u", exclude=["d"], max_length=1)[1:] == (["b"], "holdout")
    with pytest.warns(UserWarning, match="max_length from None to 2"):
        assert Service(tmp_path / "shop.db", max_length=2).offer("u").items == ["d", "b"]


def test_a_learner_that_earns_less_is_told_so():
    *_, last = looks(0, 100_000, 20_000, 0.03, gain=-0.8)
    assert str(last).startswith("The learner earns less than the baseline.")


def test_a_learner_beats_a_poor_list_by_what_the_formula_says(tmp_path, command):
    users, rng = Instance([1, 1, 1], [0.3, 0.1, 0.02], 0.1, 1), np.random.default_rng(0)
    service = Service(
        tmp_path / "shop.db",
        dict(enumerate(users.revenue)),
        1,
        seed=0,
        wait=0,
        holdout=0.2,
        baseline=[2, 1],
    )
    expected = []
    for user in range(4000):
        offer = service.offer(user)
        expected += [expected_payoff(users, offer.items)] * (offer.group == "learner")
        for item in offer.items:
            if (selects := rng.random() < users.preference[item]) or rng.random() < users.p:
                service.report(offer.id, item, "select" if selects else "abandon")
                break
        if user % 100 == 0:
            service.refresh()
    status, out, _ = command("lift", "shop.db", "--figure", "lift.png")
    lift = service.lift()
    assert 0 < lift.low < np.mean(expected) - expected_payoff(users, [2, 1]) < lift.high
    assert (status, out.splitlines()[0]) == (0, "The learner earns more than the baseline.")
    assert (tmp_path / "lift.png").stat().st_size > 10_000


def served(service, users, chance, rng):
    offers = service.offer_many(users, max_length=1)
    for offer, items in zip(offers.id, offers["items"], strict=True):
        if items and rng.random() < chance[items[0]]:
            service.report(offer, items[0], "select")


def test_a_hold_out_whose_baseline_has_gone_gives_no_verdict(store, command):
    rng = np.random.default_rng(0)
    service = Service(store, {"a": 1, "b": 1}, 0, wait=0, holdout=0.5, baseline=["b"])
    served(service, range(400), {"a": 0.3, "b": 0.3}, rng)
    before = service.lift()
    with pytest.warns(UserWarning, match="so the comparison ends"):
        service.remove_item("b")
    served(service, range(1000), {"a": 0.3}, rng)
    assert command("lift", store)[1].startswith(
        "There is no verdict, since the baseline has lost 'b'"
    )
    assert (service.lift().low, service.groups().low.learner) == (-np.inf, -np.inf)
    service.add_item("b", 1)
    assert service.lift().offers == 0
    assert f"{before.gain:+.3g} [{before.low:+.3g}" in command("lift", store)[1]


@pytest.mark.filterwarnings("ignore:.*changed for all processes")
def test_users_who_were_lost_before_a_comparison_do_not_join_it(store):
    service = Service(store, {"a": 1}, 0, wait=0, suppress=True)
    for offer in service.offer_many(range(10)).id:
        service.report(offer, None, "abandon")
    service = Service(store, holdout=0.5, baseline=["a"])
    service.report(service.offer("joins").id, "a", "abandon")
    for _ in "12":
        service.offer_many([*range(30), "joins"])
    assert (service.lift().users, service.lift().offers) == (21, 43)


def test_the_verdict_waits_for_a_dear_item_that_the_hold_out_gets(tmp_path):
    rng, verdicts = np.random.default_rng(0), []
    for baseline in "poor", "dear":
        prices = {"good": 1, "poor": 1, "dear": 500}
        service = Service(tmp_path / baseline, prices, 0, wait=0, holdout=0.3)
        offers = service.offer_many(range(1500), available=["good", baseline], baseline=[baseline])
        for offer in offers.id[(offers.group == "learner") & (rng.random(1500) < 0.3)]:
            service.report(offer, "good", "select")
        verdicts.append(verdict(service.lift()))
    assert verdicts == [1, 0]


@pytest.mark.parametrize("are_late", [False, True])
def test_many_late_events_get_a_warning(tmp_path, are_late):
    service = Service(tmp_path / "shop.db", {"a": 1}, 0, wait=0, holdout=0.5, baseline=["a"])
    offers = service.offer_many(range(200))
    if are_late:
        service.refresh()
    service._refreshed = np.inf
    for offer in offers.id[:50]:
        service.report(offer, "a", "select")
    assert ("100% of the events came after `wait`" in str(service.lift())) == are_late
    assert "That is approximate" in str(service.lift())


def test_the_hold_outs_views_do_not_decide_the_estimates(store):
    service = Service(store, {"a": 1}, 0, wait=0, holdout=0.5, baseline=["a"])
    offers = service.offer_many(range(300))
    service.refresh()
    for offer in offers.id[offers.group == "learner"]:
        service.report(offer, "a", "select")
    service.report(offers.id[offers.group == "holdout"].iloc[0], "a", "select")
    own = (offers.group == "learner").sum()
    assert service.estimates().loc["a", ["views", "selects"]].tolist() == [own, own]
    assert (service.findings().users, service.lift().offers) == (own, 300)


def test_a_mail_out_is_counted_in_an_order_that_says_nothing(store):
    service = Service(store, {"a": 1}, 0, wait=0)
    offers = service.offer_many(range(2000))
    service.refresh()
    turns = dict(service._database.run("SELECT id, turn FROM sbors_offers"))
    assert abs(np.corrcoef(offers.user, offers.id.map(turns))[0, 1]) < 0.15
