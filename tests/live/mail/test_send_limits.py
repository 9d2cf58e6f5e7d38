"""Users who come back: the limits, a request's own baseline, and mending mistakes."""

import collections
import multiprocessing

import numpy as np
import pandas as pd
import pytest

from sbors import Service
from sbors.live.mail import bulk_send
from sbors.live.service import reports
from sbors.policies import Number, policy

DAY = 86_400
PRICES = {"a": 1.0, "b": 2.0, 3: 4.0}

pytestmark = pytest.mark.filterwarnings(
    "ignore:.*changed for all processes", "ignore:.*use of fork:DeprecationWarning"
)


def new(store, **keywords):
    return Service(store, PRICES, **{"c": 0, "wait": 0, "max_length": 1} | keywords)


def sent(offers):
    return offers["items"].map(len).tolist()


def test_a_daily_job_that_starts_early_skips_no_day(store, clock):
    service, days = new(store, rest=2 * DAY), []
    for day in range(6):
        clock.now = clock.start + day * DAY - 600 * day
        days += [sent(service.offer_many(["u"]))[0] + len(service.offer("v").items)]
        service.prune(0)
    assert days == [2, 0, 2, 0, 2, 0]
    assert service.groups().loc["learner", ["users", "offers"]].tolist() == [2, 3]


def test_suppress_holds_at_once_in_both_groups_until_resubscribe(store):
    service = new(store, suppress=True, holdout=0.5, baseline=["a"], wait=3600)
    offers = service.offer_many(range(20))
    for offer, (item,) in zip(offers.id, offers["items"], strict=True):
        Service(store).report(offer, item, "unsubscribe")
    assert sent(service.offer_many(range(20))) == [0] * 20
    service.resubscribe(4)
    service.report(offers.id[4], offers["items"][4][0], "unsubscribe")  # The export is read again.
    service.retract(offers.id[7], offers["items"][7][0], "abandon")
    assert [k for k in range(20) if service.offer(k).items] == [4, 7]


def test_a_new_limit_knows_the_earlier_offers(store, clock):
    first = new(store).offer("u").items
    clock.now += 60
    assert Service(store, rest=DAY).offer("u").items == []
    later = Service(store, rest=0, repeat_after=DAY, max_length=None).offer("u").items
    assert set(later) == set(PRICES) - set(first)


def test_a_mapping_gives_the_shares_and_each_trial_deals_anew(tmp_path, clock):
    service, rested = new(tmp_path / "shop.db", rest={0: 0.8, 2 * DAY: 0.2}), []
    for _ in "12":
        service.offer_many(range(4000))
        clock.now += DAY
        rested.append(np.array(sent(service.offer_many(range(4000)))) == 0)
        groups = service.groups()
        assert groups.users.tolist() == [4000 - rested[-1].sum(), rested[-1].sum()]
        assert groups.offers.tolist() == [2, 1]
        clock.now += 9 * DAY
        service = Service(tmp_path / "shop.db", rest=[3 * DAY, 0])
    assert groups.index.tolist() == [0, 3 * DAY]
    shares = [rested[0].mean(), rested[1].mean(), rested[1][rested[0]].mean()]
    assert shares == pytest.approx([0.2, 0.5, 0.5], abs=0.08)


def test_a_user_who_is_listed_twice_or_served_meanwhile_keeps_the_limits(store, monkeypatch):
    monkeypatch.setattr(bulk_send, "_USERS_AT_ONCE", 2)
    service, other = new(store, repeat_after=DAY), Service(store)
    transaction, meanwhile = service._database.transaction, []

    def after_another_process():
        meanwhile.extend(other.offer("v").items)
        return transaction()

    service._database.transaction = after_another_process
    offers = service.offer_many(["u", "v"] * 4)
    got = offers.groupby("user")["items"].sum()
    assert sorted(got.u, key=str) == sorted(got.v + meanwhile, key=str) == [3, "a", "b"]


def serve_all(store, turn):
    service = Service(store)
    if turn % 2:
        service.offer_many(range(150), key="today" if turn < 4 else None)
    else:
        for user in range(150):
            service.offer(user)


def test_processes_that_race_give_each_user_one_offer(store):
    service, forks = new(store, rest=DAY), multiprocessing.get_context("fork")
    processes = [forks.Process(target=serve_all, args=[store, turn]) for turn in range(6)]
    for process in processes:
        process.start()
    for process in processes:
        process.join()
    assert {process.exitcode for process in processes} == {0}
    assert (service.estimates().views.sum(), service.groups().offers.learner) == (150, 1)


def test_a_repeated_mail_out_is_the_same_and_only_new_users_get_more(store):
    service = new(store, rest=DAY, holdout=0.3, baseline=["a"])
    first = service.offer_many([*range(30), None, None], key="monday")
    again = Service(store).offer_many([None, "new", None, *range(30)[::-1]], key="monday")
    pd.testing.assert_frame_equal(
        again[3:][::-1].reset_index(drop=True), first[:30], check_dtype=False
    )
    assert (set(again.id[[0, 2]]), len(again["items"][1])) == (set(first.id[30:]), 1)
    assert service.lift().offers == 33
    service.prune(0)
    with pytest.raises(ValueError, match="bulk send that has been pruned"):
        service.offer_many(range(30), key="monday")


def test_an_offer_that_is_counted_in_the_middle_of_its_report_is_counted_anew(store, monkeypatch):
    service, after = new(store), reports.after_event
    offer = service.offer("u")
    service._refreshed = np.inf
    counts_first = lambda *given: (Service(store).refresh(), after(*given))[1]  # noqa: E731
    monkeypatch.setattr(reports, "after_event", counts_first)
    service.report(offer.id, offer.items[0], "select")
    assert service.estimates().selects.sum() == 1


def test_a_barcode_is_no_revenue(tmp_path, command):
    service = new(tmp_path / "shop.db")
    offer = service.offer("u", available=["a"])
    with pytest.raises(ValueError, match="over a million times the price"):
        service.report(offer.id, "a", "select", revenue=4e11)
    rows = {"offer": offer.id, "event": ["purchase", "unsubscribe"], "revenue": [4e11, None]}
    pd.DataFrame(rows).to_csv("events.csv")
    assert "over a million times" in command("live", "record", "shop.db", "events.csv")[1]
    assert service.groups().loc["learner", ["revenue", "abandonment"]].tolist() == [0, 1]


def test_a_shorter_wait_holds_for_stored_offers(store):
    new(store, wait=3_600_000).offer_many(range(5))
    assert Service(store, wait=3600).estimates().views.sum() == 0
    assert Service(store, wait=0).estimates().views.sum() == 5


def test_a_repeated_request_gets_its_offer_and_no_rest(store):
    service = new(store, rest=DAY, repeat_after=DAY)
    assert service.offer("u", key=1) == service.offer("u", key=1) != service.offer("u", key=2)
    assert len(service.offer("u", key=1).items) == 1


def test_the_hold_out_gets_each_requests_baseline_without_the_limits(store):
    service = new(store, holdout=1, rest=DAY, repeat_after=DAY)
    with pytest.raises(ValueError, match="holdout needs baseline"):
        service.offer("u")
    service.remove_item("b")
    assert [service.offer("u", baseline=x).items for x in (["b"], ["b"], [])] == [["b"], ["b"], []]
    users = pd.DataFrame({"user": [1, 2, 3], "baseline": [["3"], [], None]})
    assert service.offer_many(users, baseline=["a"])["items"].tolist() == [[3], [], ["a"]]
    assert service.groups().loc["holdout", ["users", "offers"]].tolist() == [4, 1]


def test_forget_leaves_no_row_of_the_user_and_the_sums_as_they_are(store):
    keywords = {"holdout": 0.01, "baseline": ["a"], "suppress": True, "repeat_after": DAY}
    service = new(store, algorithm="logistic_ucb", wait=3600, **keywords)
    kept, offer = (service.offer(user, features=[x]) for user, x in [("v", 0.25), ("u", 0.875)])
    service.resubscribe("u")
    service.report(offer.id, offer.items[0], "abandon")
    ((who,),) = service._database.run("SELECT who FROM sbors_offers WHERE id = ?", offer.id)
    service.forget("u")
    tables = "offers", "users", "contacts", "suppressed", "resubscribed", "event_log", "lift"
    rows = str([service._database.run(f"SELECT * FROM sbors_{name}") for name in tables])
    assert [x in rows for x in (who, offer.id, "0.875", kept.id)] == [False, False, False, True]
    assert service.groups().eval("users * abandonment").sum() == 1
    assert service.offer("u", features=[1]).items


def test_c_is_put_in_days_of_a_user(tmp_path, clock, command):
    service = new(tmp_path / "shop.db", c=20, suppress=True, holdout=1e-9, baseline=["b"])
    for day in range(10):
        offers = service.offer_many(["stays", "leaves"], available=["b"])
        if day < 4:
            service.report(offers.id[1], "b", "select" if day < 3 else "abandon")
        service.report(offers.id[0], "b", "select", revenue=0.1)
        clock.now += DAY
    largest = service.groups().sort_values("users").iloc[-1]
    assert (largest.revenue_a_day, largest.c_in_days) == pytest.approx((7 / 14, 40))
    assert "c = 20 stands for 40 days of a user" in command("lift", "shop.db")[1]


@policy(rest=Number(1))
def restless(state, rng, u, rest):
    u[:] = rest / 10
    return 1


def test_a_policys_own_parameter_keeps_its_name(tmp_path):
    service = new(tmp_path / "shop.db", algorithm=restless, rest=5)
    assert service._replica.state.setting.parameters == {"rest": 5}
    assert all(service.offer("u").items for _ in "12")


class Tally:
    """What a service should know, kept plainly."""

    def __init__(self):
        self.offers, self.suppressed = {}, collections.defaultdict(set)

    def add(self, offer, user, group, items, now):
        self.offers[offer] = {"user": user, "group": group, "items": items, "time": now}
        self.offers[offer] |= {"selects": {}, "abandons": set(), "bounced": False}

    def apply(self, offer, item, word, revenue, undoes):
        one = self.offers[offer]
        if word == "select" and undoes:
            one["selects"].pop(item, None)
        elif word == "select":
            one["selects"][item] = revenue or one["selects"].get(item, PRICES[item])
        elif word == "abandon":
            had = bool(one["abandons"])
            (one["abandons"].discard if undoes else one["abandons"].add)(item)
            if had != bool(one["abandons"]):
                (self.suppressed[one["user"]].discard if had else self.suppressed[one["user"]].add)(
                    offer
                )
        else:
            one["bounced"] = word == "bounce" and not undoes

    def frame(self):
        table = pd.DataFrame(self.offers.values())
        table["revenue"] = [sum(x.values()) for x in table.selects]
        table["abandonment"] = table.abandons.map(bool)
        answered = table.abandonment | table.selects.map(bool)
        table["offers"] = table["items"].map(bool) & (answered | ~table.bounced)
        return table


@pytest.mark.parametrize("seed", range(3))
def test_any_history_keeps_the_limits_and_gives_a_plain_tally(store, clock, seed):
    rng, tally, reportable = np.random.default_rng(seed), Tally(), []
    limits = {"suppress": True, "rest": 100, "repeat_after": 500}
    keywords = {"holdout": 0.3, "baseline": ["b", "a"], "max_length": 2, "adapt": False}
    services = [new(store, c=0.01, wait=30, **limits, **keywords), Service(store)]

    def made(offer, user, items, group):
        earlier = [x for x in tally.offers.values() if x["user"] == user and x["items"]]
        assert not (items and tally.suppressed[user])
        for one in earlier if group == "learner" and items else []:
            assert clock.now - one["time"] >= (475 if set(items) & set(one["items"]) else 95)
        if not (tally.suppressed[user] or any(clock.now - x["time"] < 500 for x in earlier)):
            assert items
        tally.add(offer, user, group, items, clock.now)
        reportable.extend((offer, item) for item in items)

    for _ in range(400):
        clock.now += rng.integers(20)
        service, step, user = services[rng.integers(2)], rng.random(), int(rng.integers(25))
        if step < 0.25:
            offer = service.offer(user)
            made(offer.id, user, offer.items, offer.group)
        elif step < 0.3:
            for row in service.offer_many(rng.permutation(25)[:8].tolist()).to_dict("records"):
                made(row["id"], row["user"], row["items"], row["group"])
        elif step < 0.88 and reportable:
            event = reportable[-1 - int(rng.integers(min(len(reportable), 25)))]
            word = rng.choice(["select", "abandon", "bounce", "delivered"], p=[0.6, 0.1, 0.2, 0.1])
            undoes = word != "delivered" and rng.random() < 0.3
            revenue = int(rng.integers(3)) * 7 or None if word == "select" and not undoes else None
            service.retract(*event, word) if undoes else service.report(
                *event, word, revenue=revenue
            )
            tally.apply(*event, word, revenue, undoes)
        elif step < 0.92:
            service.resubscribe(user)
            tally.suppressed[user].clear()
        elif step < 0.94:
            service.prune(300)
            reportable[:] = [x for x in reportable if clock.now - tally.offers[x[0]]["time"] <= 300]
        elif step < 0.97:
            service.refresh()
        else:
            services[rng.integers(2)] = Service(store)

    clock.now += 30
    table, columns = tally.frame(), ["offers", "revenue", "abandonment"]
    expected = table.groupby(["group", "user"])[columns].sum().groupby("group").mean()
    views, selects = collections.Counter(), collections.Counter()
    for one in table[table.offers & (table.group == "learner")].to_dict("records"):
        places = [k for k, x in enumerate(one["items"]) if x in one["selects"]]
        places += [k for k, x in enumerate(one["items"]) if x in one["abandons"]][:1]
        views.update(one["items"][: 1 + max(places, default=9)])
        selects.update(list(one["selects"]))
    for service in services:
        np.testing.assert_allclose(service.groups()[columns], expected)
        found = service.estimates()
        assert (found.views.to_dict(), found.selects.to_dict()) == (
            views,
            {x: selects[x] for x in PRICES},
        )
