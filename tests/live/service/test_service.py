"""`Service`, on SQLite and on PostgreSQL: each event counts once, whenever it comes."""

import contextlib
import json
import multiprocessing
import pickle
import warnings
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from paths import STORED

from sbors import Recommender, Service, estimate
from sbors.policies import policy

REVENUE = {"a": 1.0, "b": 2.0, 3: 3.0}
LOG = pd.DataFrame({"item": list(REVENUE), "views": 1000, "selects": [50, 40, 30], "abandons": 2})
FORKS = multiprocessing.get_context("fork")

pytestmark = pytest.mark.filterwarnings(
    "ignore:.*use of fork:DeprecationWarning", "ignore:.*changed for all processes"
)


def new(store, **keywords):
    return Service(store, REVENUE, **{"c": 0, "wait": 0} | keywords)


def counts(service):
    return service.estimates()[["views", "selects"]].sum().tolist()


def test_clicks_that_come_a_day_late_replace_their_skips(store):
    offers = new(store).offer_many(range(100), available=["a"])
    assert counts(Service(store)) == [100, 0]
    for offer in offers.id[:30]:
        Service(store).report(offer, "a", "select")
    assert counts(Service(store)) == [100, 30]


def test_an_offer_is_not_counted_before_its_wait_is_over(store):
    service = new(store, wait=3600)
    service.report(service.offer(available=["a"]).id, "a", "click")
    assert counts(service) == [0, 0]


@pytest.mark.parametrize("adapt", [True, False])
def test_a_repeated_click_counts_once_and_an_unsubscribe_counts_too(store, adapt):
    service = new(store, adapt=adapt)
    first, _ = (service.offer(available=[3]) for _ in "12")
    for outcome in "click", "click", "unsubscribe", "skip", "select", "abandon":
        service.report(first.id, "3", outcome)
        service.refresh()
    assert counts(service) == [2, 1]
    assert service.estimates().abandonment[3] > 0


OPTIONS = [
    {},
    {"half_life": 100},
    {"adapt": False},
    {"adapt": False, "patience": "place", "half_life": 100, "sharing": "none"},
    {"adapt": False, "patience": "item", "sharing": "partial"},
]


@pytest.mark.parametrize("options", OPTIONS, ids=str)
def test_late_and_repeated_events_give_the_counts_of_prompt_ones(tmp_path, options):
    rng, service = np.random.default_rng(0), new(tmp_path / "shop.db", **options)
    prompt, events = Recommender(REVENUE, 0, **{"adapt": True} | options), []
    for k in range(400):
        offer = service.offer(segment=k % 2)
        words = rng.choice(["skip", "select", "abandon"], len(offer.items), p=[0.7, 0.2, 0.1])
        prompt.update(zip(offer.items, words, strict=True), rows="offered", segment=k % 2)
        events += [(offer.id, *view) for view in zip(offer.items, words, strict=True)] * 2
    for turn, k in enumerate(rng.permutation(len(events))):
        if turn % 100 == 0:
            service.refresh()
        service.report(*events[k])
    for one in service, Service(tmp_path / "shop.db"):
        one.refresh()
        ours, theirs = one._replica.state, prompt._learner.state
        np.testing.assert_allclose(ours.observed(), theirs.observed(), atol=1e-9)
    if options == {"half_life": 100}:  # The faded memory is exact but for the steps of its reviews.
        np.testing.assert_allclose(
            ours.sums[0, 21:, -46:].sum(0), theirs.sums[0, 21:, -46:].sum(0), atol=6
        )


def test_clicks_that_are_still_to_come_are_not_taken_for_a_change_of_taste(tmp_path):
    service, rng = new(tmp_path / "shop.db", seed=0), np.random.default_rng(0)
    for _ in range(3):
        offers = service.offer_many(range(3000), max_length=1)
        service.refresh()
        for k in rng.permutation(3000)[:600]:
            service.report(offers.id[k], offers["items"][k][0], "select")
        assert service.findings().half_life == np.inf
    assert counts(service) == [9000, 1800]


@pytest.mark.parametrize("late", [0.5, 1])
def test_late_unsubscribes_are_no_change_of_p_before_or_after_they_come(tmp_path, late):
    service, rng = new(tmp_path / "shop.db", seed=0, max_length=1), np.random.default_rng(0)
    for day in range(4):
        offers = service.offer_many(range(5000))
        service._refreshed = np.inf  # The first reports then come before the counting.
        for turn, share in enumerate([1 - late, late]):
            for k in rng.permutation(5000)[: rng.binomial(5000, 0.1 * share)]:
                service.report(offers.id[k], offers["items"][k][0], "abandon")
            found = service.findings()
            assert found.p_half_life == np.inf or (day, turn) == (0, 0)


def test_a_late_click_teaches_a_logistic_learner(tmp_path):
    service = Service(tmp_path / "shop.db", {"a": 1, "b": 1}, 0, "logistic_ucb", wait=0)
    cases = [(item, x) for item in "ab" for x in (1, -1)] * 100
    offers = [service.offer(available=[item], features=[1, x]) for item, x in cases]
    service.refresh()
    for offer, (item, x) in zip(offers, cases, strict=True):
        service.report(offer.id, item, "select" if (item == "a") == (x > 0) else "skip")
    assert counts(service) == [400, 200]
    assert [service.offer(max_length=1, features=[1, x]).items for x in (1, -1)] == [["a"], ["b"]]


def test_a_bad_event_raises_and_changes_nothing(store):
    service = new(store)
    offer = service.offer(exclude=["b"], max_length=1)
    for event, cause in [
        (("0" * 32, "a", "select"), "unknown offer"),
        (("'; DROP TABLE sbors_offers; --\0", "a", "select"), "unknown offer"),
        ((None, "a", "select"), "unknown offer"),
        ((offer.id, "b", "select"), "'b' was not in the offer"),
        ((offer.id, offer.items[0], "maybe"), "unknown outcome"),
    ]:
        with pytest.raises(ValueError, match=cause):
            service.report(*event)
    assert counts(service) == [1, 0]


def test_text_stays_text_and_users_are_only_hashes(store, tmp_path):
    item = "Robert'); DROP TABLE sbors_offers; -- %s ? \0 \ud800 é"
    service = Service(store, {item: 1}, 0, wait=0, holdout=0.5, baseline=[item])
    offer = service.offer("ada@example.org", segment=item, key="order-ada")
    service.report(offer.id, item, "select")
    service.refresh()
    assert Service(store).items == {item: 1}
    assert service.lift().offers == 1
    rows = [
        service._database.run(f"SELECT * FROM sbors_{name}")
        for name in ("offers", "users", "event_log")
    ]
    assert all(rows)
    assert "ada@" not in str(rows)
    assert "order-ada" not in str(rows)


def test_half_a_surrogate_pair_spoils_neither_the_log_nor_a_mail_out(tmp_path):
    service = new(tmp_path / "shop.db", max_length=1)
    service.report(service.offer(segment="\udcff", available=["a"]).id, "a", "abandon")
    assert estimate(tmp_path / "shop.db").items.views.sum() == 1
    returned = 0
    with contextlib.suppress(ValueError):  # Some versions of pandas take such text.
        returned = len(service.offer_many(["u1", "\udcff"]))
    service.add_item("\udcff", 1)
    assert counts(service)[0] == 1 + returned


def test_a_repeated_key_gets_the_same_offer(store):
    service = new(store)
    assert service.offer("u", key=7) == Service(store).offer("u", key="7", exclude=list(REVENUE))
    with pytest.raises(ValueError, match="another user"):
        service.offer("v", key=7)
    assert len(service._database.run("SELECT id FROM sbors_offers")) == 1


def test_threads_forks_and_copies_lose_nothing(store):
    def work(one, _=None):
        for _ in range(60):
            one.report(shared[_].id, "a", "select")
            one.report(one.offer(available=["a"]).id, "a", "select")
            if _ % 20 == 0:
                one.refresh()

    service = new(store)
    shared = [service.offer(available=["a"]) for _ in range(60)]
    processes = [FORKS.Process(target=work, args=[service]) for _ in range(3)]
    with ThreadPoolExecutor(4) as pool:
        done = [
            pool.submit(work, one) for one in [service] * 3 + [pickle.loads(pickle.dumps(service))]
        ]
        for process in processes:
            process.start()
        assert [future.result() for future in done] == [None] * 4
    for process in processes:
        process.join()
    assert {process.exitcode for process in processes} == {0}
    assert counts(service) == [480, 480]


def test_of_processes_that_start_together_one_takes_in_the_log(store):
    Recommender(REVENUE, 0, adapt=True)  # It is compiled once.
    processes = [FORKS.Process(target=lambda: new(store, log=LOG)) for _ in range(4)]
    for process in processes:
        process.start()
    for process in processes:
        process.join()
    assert {process.exitcode for process in processes} == {0}
    assert counts(new(store, log=LOG.assign(views=2000))) == [3000, 120]
    Service(store).add_log(LOG)
    assert counts(Service(store)) == [6000, 240]


def test_changes_of_items_reach_the_others(store):
    one, other = new(store), Service(store)
    offer = other.offer(available=["a"])
    one.remove_item("a")
    one.add_item("new", 5)
    one.set_revenue("b", 7)
    assert other.offer(available=["new"]).items == ["new"]
    other.report(offer.id, "a", "select")
    assert other.items == {"b": 7, 3: 3, "new": 5}
    assert one.estimates().selects.a == 1
    with pytest.raises(ValueError, match="already removed"):
        other.remove_item("a")
    with warnings.catch_warnings(record=True, action="always") as notes:
        assert Service(store, REVENUE | {"more": 1}).items == other.items | {"more": 1}
    assert [str(x.message).split()[-1] for x in notes] == ["remove_item", "set_revenue", "add_item"]
    for item in Service(store).items:
        one.remove_item(item)
    assert one.offer().items == []
    assert counts(one) == [2, 1]


@policy
def hopeful(state, rng, u):
    u[:] = 1
    return 1


def test_the_setting_can_change_and_the_counts_stay(store):
    old = new(store, log=LOG)
    offer = old.offer(available=["a"])
    for keywords in (
        {"c": 0.5, "algorithm": "ts", "exploration": 0.5},
        {"adapt": False, "patience": "place"},
        {"algorithm": hopeful, "patience": "common"},
        {"algorithm": "ucb", "max_length": 1},
        {"adapt": True},
    ):
        assert counts(Service(store, **keywords)) == pytest.approx([3001, 120])
        assert old.estimates().abandonment.a == pytest.approx(6 / 2881)
        if keywords.get("algorithm") is hopeful:
            for call in old.offer, lambda: Service(store):
                with pytest.raises(ValueError, match="pass it as algorithm="):
                    call()
    old.report(offer.id, "a", "select")
    assert counts(old) == pytest.approx([3001, 121])
    assert len(old.offer().items) == 1
    assert len(Service(store, max_length=None).offer().items) == 3
    with pytest.raises(ValueError, match="cannot reuse counts"):
        Service(store, algorithm="logistic_ts", adapt=False)


@pytest.mark.parametrize("name", json.loads((STORED / "v2/released/counts.json").read_text()))
def test_a_released_state_is_taken_in_once(name, tmp_path):
    path = STORED / f"v2/released/{name}.json"
    expected = Recommender.load(path).estimates()
    for _ in "12":
        found = Service(tmp_path / "shop.db", log=path).estimates()
        columns = ["views", "selects", "revenue"]
        np.testing.assert_allclose(found[columns], expected[columns])
        assert found.offered.equals(expected.offered)


def test_a_mail_out_limits_the_share_of_an_untried_item(store):
    service = new(store, log=LOG, max_length=1, algorithm="ts", wait=3600)
    service.add_item("new", 1)
    shares = [
        service.offer_many(range(2000), **limit)["items"].map(["new"].__eq__).mean()
        for limit in ({}, {"untried": 0.05}, {"untried": 0})
    ]
    assert shares[0] > 0.8
    assert shares[1:] == [0.05, 0]


def test_a_mail_out_takes_a_table_and_is_stored_whole_or_not_at_all(store):
    service = new(store)
    users = pd.DataFrame({"user": ["x", "y"], "segment": ["new", None], "exclude": [["a"], None]})
    offers = service.offer_many(users, exclude=["b"])
    assert offers.columns.tolist() == ["id", "user", "group", "items"]
    assert list(map(set, offers["items"])) == [{3}, {"a", 3}]
    with pytest.raises(ValueError, match=r"a user must be text or an integer, not 1\.5"):
        service.offer_many(["x", 1.5, "z"])
    assert (counts(service), service.estimates("new").views.sum()) == ([3, 0], 1)
    assert service.offer_many([]).empty


def test_pruning_keeps_the_counts_and_the_lift(store):
    service = new(store, holdout=0.5, baseline=["b"])
    offers = service.offer_many(range(1500), max_length=1)
    for offer, (item,) in zip(offers.id[:200], offers["items"], strict=False):
        service.report(offer, item, "select")
    before = counts(service), service.lift()
    waiting = Service(store, wait=3600).offer()
    assert (service.prune(3600), service.prune(0)) == (0, 1500)
    assert (counts(Service(store)), Service(store).lift()) == before
    service.report(waiting.id, waiting.items[0], "select")
    with pytest.raises(ValueError, match="has been pruned"):
        service.report(offers.id[0], "b", "select")


def test_a_new_process_has_little_news_to_apply(store):
    service = new(store)
    for _ in range(10):
        service.offer_many(range(400))
    service.refresh()
    assert len(service._database.run("SELECT number FROM sbors_event_log")) <= 2
    assert counts(Service(store)) == counts(service) == [12_000, 0]


def test_a_store_reads_as_a_log(store, command):
    service, rng = new(store), np.random.default_rng(0)
    for k in range(300):
        offer = service.offer(segment=f"s{k % 2}", max_length=1)
        service.report(offer.id, offer.items[0], rng.choice(["skip", "select", "abandon"]))
    Service(store, wait=3600).offer()
    found, expected = estimate(store).items, service.estimates().rename(str)
    np.testing.assert_allclose(
        found[["views", "selects"]], expected.loc[found.index, ["views", "selects"]]
    )
    status, out, _ = command("estimate", store)
    assert (status, "p = " in out) == (0, True)
    assert counts(Service(store))[0] == 300


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"revenue": None}, "holds no store yet"),
        ({"rest": [1, 1]}, "rest must list 1 to 10 different numbers"),
        ({"rest": {0: 0.5, 60: 0.2}}, "must add up to 1"),
        ({"rest": "daily"}, "rest must be a number"),
        ({"suppress": "no"}, "suppress must be True or False"),
        ({"holdout": 10, "baseline": []}, "holdout must be a number from 0 to 1"),
        ({"baseline": ["z"]}, "baseline: unknown item 'z'"),
        ({"baseline": "ab"}, "baseline must be a list"),
        ({"wait": -1}, "wait must be"),
        ({"hold_out": 0.1}, "unknown random_ucb parameter"),
    ],
)
def test_a_mistake_makes_no_store(keywords, cause, tmp_path):
    with pytest.raises(ValueError, match=cause):
        Service(tmp_path / "shop.db", **{"revenue": REVENUE, "c": 1} | keywords)
    assert not list(tmp_path.iterdir())
