"""A store that lives for years: items come and go, segments come from text, workers restart."""

import contextlib
import json
import multiprocessing
import os
import shutil
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from paths import STORED

from sbors import Service
from sbors.live.service import replica
from sbors.store import migrations, schema
from sbors.store.address import database_at
from sbors.store.database import Conflict, Statement
from sbors.store.drivers.sqlite import SQLite
from sbors.util import limits

REVENUE = {"a": 1.0, "b": 2.0, "c": 3.0}

pytestmark = pytest.mark.filterwarnings("ignore:.*changed for all processes")


def new(store, **keywords):
    return Service(store, REVENUE, **{"c": 0, "wait": 0} | keywords)


def views(service, segment=None):
    return service.estimates(segment).views.sum()


def test_an_item_that_was_removed_at_no_price_stays_removed(store):
    service = new(store)
    service.set_revenue("b", 0)
    service.remove_item("b")
    with pytest.warns(UserWarning, match="has removed 'b'"):
        assert list(new(store).items) == ["a", "c"]


def test_an_option_keeps_the_exits_and_can_be_handed_back(tmp_path):
    rng, rows = np.random.default_rng(0), []
    for session in range(4000):
        is_looking = True
        for place, item in enumerate(rng.permutation(list(REVENUE)), start=1):
            selects = is_looking and rng.random() < 0.3
            leaves = is_looking and not selects and rng.random() < 0.05
            rows.append((session, place, item, ["skip", "select", "abandon"][selects + 2 * leaves]))
            is_looking &= not leaves and rng.random() < (0.5 if selects else 0.6)
    log = pd.DataFrame(rows, columns=["session", "place", "item", "outcome"])
    before = (old := new(tmp_path / "shop.db", log=log)).findings()
    assert (before.leave, before.resume) == pytest.approx((0.4, 0.5), abs=0.07)
    for keywords, patience, half_life in [
        ({"patience": "item"}, "item", np.inf),
        ({"half_life": 10**6}, "item", 10**6),
        ({"patience": "adapt", "half_life": "adapt"}, before.patience, np.inf),
    ]:
        for found in Service(tmp_path / "shop.db", **keywords).findings(), old.findings():
            assert (found.leave, found.resume) == pytest.approx((before.leave, before.resume))
            assert (found.patience, found.half_life) == (patience, half_life)


def test_yesterdays_constructor_names_what_it_changes_and_the_comparison_stays(
    store, command, recwarn
):
    yesterday = {"c": 1, "holdout": 0.5, "baseline": ["a"]}
    new(store, **yesterday)
    Service(store, c=2, baseline=["b"]).offer_many(range(77))
    recwarn.clear()
    new(store, **yesterday).offer_many(range(5))
    new(store, **yesterday)
    (warning,) = recwarn
    assert "c from 2.0 to 1.0, baseline from ['b'] to ['a']. The lift" in str(warning.message)
    now, earlier = command("lift", store)[1].split("With another hold-out")
    assert ("5 offers" in now, "77 offers" in earlier) == (True, True)


def test_removing_an_item_makes_room(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ADAPT_TABLE", 3)
    service = new(tmp_path / "shop.db", c=1)
    with pytest.raises(ValueError, match="must be at most 3, not 4"):
        service.add_item("d", 1)
    service.remove_item("a")
    service.add_item("d", 1)
    assert list(Service(tmp_path / "shop.db", c=2).items) == ["b", "c", "d"]


def test_items_that_came_and_went_leave_room_for_items_and_segments(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ADAPT_TABLE", 3 * 21)
    service = new(tmp_path / "shop.db", max_length=1)
    for name in "regulars", "guests":
        service.offer_many(range(150), segment=name)
    for week, old in enumerate(["a", *range(99)]):
        service.remove_item(old)
        service.add_item(week, 1)
    service.offer_many(pd.DataFrame({"user": range(40), "segment": list(map(str, range(40)))}))
    service.refresh()
    service.offer_many(range(9), segment="newcomers")
    assert [views(service, x) for x in (None, "regulars", "newcomers")] == [349, 150, 9]
    reopened = Service(tmp_path / "shop.db", c=2)
    assert (len(reopened._replica.state.segments), views(reopened, "guests")) == (12, 150)


@pytest.mark.parametrize("most", [7, 1000], ids=["full", "with room"])
def test_a_new_segment_copies_no_sums_and_starts_with_what_it_borrows(tmp_path, monkeypatch, most):
    monkeypatch.setattr(limits, "MAX_SEGMENTS", most)
    service = new(tmp_path / "shop.db", max_length=1)
    for name, liked in zip("uvwxyz", "aabbcc", strict=True):
        for item in REVENUE:
            offers = service.offer_many(range(100), segment=name, available=[item])
            for offer in offers.id[: 40 if item == liked else 5]:
                service.report(offer, item, "select")
    service.offer_many([1], segment="slight")
    service.refresh()
    service._replica.derive()
    sums = (state := service._replica.state).sums
    service.offer_many([1], segment="new", available=[])
    assert (views(service, "new"), service.findings().segment_scatter > 0) == (0, True)
    assert np.shares_memory(sums, service._replica.state.sums)
    ours, row = service._replica._counts.state.counts.copy(), 1 + state.segments["new"]
    service._replica.derive()
    derived = service._replica._counts.state.counts
    np.testing.assert_allclose(np.delete(ours, row, 0), np.delete(derived, row, 0), atol=1e-9)
    everyone, scatter = derived[0, -1, 0], service.findings().segment_scatter
    np.testing.assert_allclose(ours[row, -1, 0], everyone / (1 + everyone.sum() * scatter))
    assert (row, state.sums[row].any()) == (min(most, 8), False)


@pytest.mark.parametrize("options", [{}, {"adapt": False, "sharing": "partial"}], ids=str)
def test_workers_agree_on_segments_past_the_limit(store, monkeypatch, options):
    monkeypatch.setattr(limits, "MAX_SEGMENT_TABLE", 5 * len(REVENUE))
    workers = [new(store, max_length=1, **options), Service(store), Service(store)]
    workers[0].offer_many(range(150), segment="regulars")
    for k in range(60):
        workers[k % 3].offer(segment=f"typed {k}")
        if k % 7 == 0:
            workers[k % 2].refresh()
    workers[0].refresh()
    workers[1].add_item("d", 1)
    workers[2].offer_many(range(9), segment="newcomers")
    workers.append(Service(store))
    for worker in workers:
        assert [views(worker, x) for x in (None, "regulars", "newcomers")] == [219, 150, 9]
        ours, first = worker._replica.state, workers[0]._replica.state
        assert ours.segments == first.segments
        np.testing.assert_array_equal(ours.sums, first.sums)


def test_a_request_with_a_new_segment_leaves_the_state_alone(tmp_path):
    service = new(tmp_path / "shop.db", wait=3600)
    sums = service._replica.state.sums
    service.offer(segment="new")
    assert (views(service, "new"), service._replica.state.sums is sums) == (0, True)


def test_a_slow_change_gets_its_turn_on_a_busy_store(store, monkeypatch):
    monkeypatch.setattr("sbors.live.api._REFRESH_EVERY", 0)
    service, other, text_of = new(store, max_length=1), Service(store), replica.text_of
    offers = []

    def while_others_count(state):
        offers.extend(other.offer() for _ in "12")
        return text_of(state)

    monkeypatch.setattr(replica, "text_of", while_others_count)
    service.add_log(pd.DataFrame({"item": ["a"], "views": 1000, "selects": 9, "abandons": 9}))
    assert views(other) == 1000 + len(offers) > 1002


@pytest.mark.parametrize("to_postgres", [False, True])
def test_a_backup_under_load_is_whole_and_restores(store, to_postgres, tmp_path, postgres):
    service = new(store, max_length=1, holdout=0.5, baseline=["a"])
    service.remove_item("c")
    service.offer_many(range(2500))
    target = postgres.new_store() if to_postgres else tmp_path / "copy.db"
    made = []
    with ThreadPoolExecutor(1) as pool:
        copying = pool.submit(service.backup, target)
        while not copying.done():
            made.append(service.offer(len(made)))
            service.refresh()
        copying.result()
    copy = Service(target)
    ((offers,),) = copy._database.run("SELECT COUNT(*) FROM sbors_offers")
    assert 2500 <= offers <= 2500 + len(made)
    assert copy.lift().offers == offers
    assert copy._replica.state.answered == round(copy.groups().eval("users * offers").learner)
    assert copy._database.run("SELECT * FROM sbors_removed") == [('"c"',)]
    with pytest.raises(ValueError, match="holds a store already"):
        service.backup(target)
    with pytest.raises(ValueError, match="keeps names with this ending"):
        service.backup(tmp_path / "shop.db-journal")


@pytest.mark.parametrize("harm", ["deleted", "replaced", "log deleted"])
def test_a_worker_notices_that_its_file_is_gone(tmp_path, harm):
    service = new(path := tmp_path / "shop.db")
    service.backup(tmp_path / "copy.db")
    service.offer()
    if harm == "replaced":
        shutil.move(tmp_path / "copy.db", path)
    else:
        (path if harm == "deleted" else tmp_path / "shop.db-wal").unlink()
    time.sleep(0.2)
    for _ in "12":
        with pytest.raises(ConnectionError, match=r"shop\.db: was deleted or replaced"):
            service.offer()
        service.close()


def released_store(store, sample):
    """The sample's SQL suits both databases, but for its first and last statement."""
    with sqlite3.connect(":memory:") as connection:
        connection.executescript((STORED / sample / "shop.sql").read_text())
    database = database_at(store)
    database.prepare()
    for (sql,) in connection.execute("SELECT sql FROM sqlite_master WHERE sql IS NOT NULL"):
        database.run(sql)
    for (table,) in connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'"):
        for row in connection.execute(f"SELECT * FROM {table}"):
            database.run(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", *row)
    connection.close()
    return database


def killed_in_the_migration(store):
    """SQLite dies between two statements. PostgreSQL gets all or none, and ends the session."""
    if isinstance(store, str):
        migrations.STEPS[-1].append("SELECT pg_terminate_backend(pg_backend_pid())")
    else:
        run = SQLite.run
        SQLite.run = lambda self, sql, *x: (
            os.kill(os.getpid(), 9) if sql == "COMMIT" else run(self, sql, *x)
        )
    with contextlib.suppress(ConnectionError):
        Service(store)


@pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")
@pytest.mark.parametrize(("sample", "version"), [("v3", 1), ("v4", 2), ("v5", 3)])
def test_a_released_store_opens_whole_also_after_a_killed_migration(
    store, sample, version, tmp_path
):
    (database := released_store(store, sample)).close()
    killed = multiprocessing.get_context("fork").Process(
        target=killed_in_the_migration, args=[store]
    )
    killed.start()
    killed.join()
    assert (schema.version_of(database), database.has_table("sbors_resubscribed")) == (
        version,
        False,
    )

    old_tokens = database.run(f"SELECT token FROM sbors_{'event_log' if version > 1 else 'news'}")
    service, expected = Service(store), json.loads((STORED / sample / "shop.json").read_text())
    # A worker of the earlier release then reads the store anew, and finds that it is too new.
    assert set(old_tokens).isdisjoint(database.run("SELECT token FROM sbors_event_log"))
    service.backup(tmp_path / "copy.db")
    for one in service, Service(tmp_path / "copy.db"):
        counts = one.estimates()[["views", "selects"]].sum().tolist()
        assert counts == pytest.approx(expected["counts"])
        gain, low, high = expected["lift"]
        assert one.lift().gain == pytest.approx(gain)
        assert one.lift().low <= low < high <= one.lift().high
        assert [one.offer(k).group for k in range(20)] == expected["groups"]
    with pytest.raises(Conflict):  # as for a second worker that had read the old version
        database.commit([Statement(sql) for sql in migrations.STEPS[version - 1]])


def test_a_released_store_knows_who_has_abandoned_once_that_matters(store):
    released_store(store, "v4")
    assert all(Service(store).offer_many(range(90))["items"].map(len))
    offers = Service(store, suppress=True).offer_many(range(90))
    left = json.loads((STORED / "v4/shop.json").read_text())["left"]
    assert offers.user[offers["items"].map(len) == 0].tolist() == left


def test_a_request_counts_at_most_500_offers(tmp_path):
    service = new(tmp_path / "shop.db", max_length=1)
    service.offer_many(range(1200))
    service._refreshed = -np.inf
    service.offer()
    assert service._replica.state.answered == 500


def test_a_page_of_late_events_is_as_small_as_a_requests(tmp_path):
    service = new(tmp_path / "shop.db", max_length=1)
    offers = service.offer_many(range(1200))
    service.refresh()
    service._refreshed = np.inf
    for offer in offers.id:
        service.report(offer, None, "abandon")
    service._replica.store_state_if_due = lambda: None
    service.refresh()
    pages = service._database.run("SELECT body FROM sbors_event_log ORDER BY number")
    assert [len(json.loads(body)) for (body,) in pages[-4:]] == [1200, 500, 500, 200]


def test_a_request_counts_a_bounded_share_of_a_backlog(store):
    service = Service(store, dict.fromkeys(range(1000), 1), 0, wait=0)
    offers = service.offer_many(range(100))
    assert set(map(len, offers["items"])) == {1000}
    service.refresh()
    for offer in offers.id:
        service.report(offer, 7, "select")
    time.sleep(1.01)
    due = "SELECT COUNT(*) FROM sbors_offers WHERE due = 0"
    ((before,),) = service._database.run(due)
    service.offer()
    ((after,),) = service._database.run(due)
    assert before - after == min(before, 20)
    assert service.estimates().selects[7] == 100


@pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning", "ignore::UserWarning")
def test_a_store_of_schema_4_keeps_its_sums_also_once_it_has_orders(store, command):
    (database := released_store(store, "v7")).close()
    killed = multiprocessing.get_context("fork").Process(
        target=killed_in_the_migration, args=[store]
    )
    killed.start()
    killed.join()
    assert (schema.version_of(database), database.has_table("sbors_orders")) == (4, False)

    expected = json.loads((STORED / "v7/shop.json").read_text())
    for revenue_from in "prices", "orders":
        service = Service(store, revenue_from=revenue_from)
        groups = service.groups().rename(str)
        for name, columns in expected["groups"].items():
            assert groups.loc[name, list(columns)].to_dict() == pytest.approx(columns)
    counts = service.estimates().rename(str).loc[list(expected["mail"]), ["views", "selects"]]
    np.testing.assert_allclose(counts, list(expected["mail"].values()))
    assert not any(service.offer(user).items for user in expected["suppressed"])
    assert "may hold prices" in command("live", "status", store)[1]

    def revenue():
        return service.groups().eval("users * revenue").sum()

    select = "SELECT id, items, earned FROM sbors_offers WHERE outcomes = '1' ORDER BY id LIMIT 2"
    (paid, items, earned), (robot, robots_items, price) = database.run(select)
    before = revenue()
    service.report(paid, json.loads(items)[0], "select", revenue=earned + 7, order="A1")
    assert revenue() == pytest.approx(before + 7), "an order replaces what its offer had earned"
    service.retract(robot, json.loads(robots_items)[0])
    assert revenue() == pytest.approx(before + 7 - price)
