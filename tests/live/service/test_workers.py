"""Workers that are frozen, forked without notice, or behind PgBouncer."""

import contextlib
import ctypes
import multiprocessing
import os
import signal
import time

import numpy as np
import psycopg
import pytest
from postgres import pgbouncer

from sbors import Service
from sbors.store import contacts, event_log
from sbors.store.database import Conflict

REVENUE = {"a": 1.0}
FORKS = multiprocessing.get_context("fork")

pytestmark = pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")


def counts(service):
    return service.estimates()[["views", "selects"]].sum().tolist()


def serve(service, users):
    for user in users:
        service.report(service.offer(user).id, "a", "select")


def test_a_frozen_worker_stops_neither_serving_nor_counting(postgres):
    def count_without_end():
        while not stop.value:
            serve(service, range(3))
            service.refresh()
            service.set_revenue("a", 1)
            made.value += 3

    url = postgres.new_store()
    service = Service(url, REVENUE, 0, wait=0, holdout=0.5, baseline=["a"], timeout=60)
    other, stop, made = Service(url, timeout=5), FORKS.RawValue("i"), FORKS.RawValue("i")
    (worker := FORKS.Process(target=count_without_end)).start()
    try:
        for turn, seconds in enumerate(np.random.default_rng(0).uniform(0, 0.02, 50), start=1):
            time.sleep(seconds)
            os.kill(worker.pid, signal.SIGSTOP)
            serve(other, [turn])
            assert other.lift().offers >= turn + made.value - 3
            os.kill(worker.pid, signal.SIGCONT)
    finally:
        stop.value = 1
        os.kill(worker.pid, signal.SIGCONT)
        worker.join()
    assert (worker.exitcode, made.value > 0) == (0, True)
    assert other.lift().offers == made.value + 50
    assert counts(other) == [round(other.groups().eval("users * offers").learner)] * 2


def test_a_page_that_was_worked_out_long_ago_is_refused(store):
    service = Service(store, REVENUE, 0, wait=0)
    stale = event_log.append_empty(event_log.last_page(service._database))
    service.set_revenue("a", 2)
    with pytest.warns(UserWarning, match="c from 0"):
        Service(store, c=1)  # This deletes the page that has the stale one's number.
    with pytest.raises(Conflict):
        service._database.commit([stale])


def test_a_request_does_not_wait_for_the_lock_nor_does_another_schemas_store(postgres):
    url = postgres.new_store()
    service, apart = (
        Service(x, REVENUE, 0, wait=0, timeout=1) for x in (url, postgres.new_store())
    )
    Service(url).offer()
    with psycopg.connect(url) as counting:
        counting.execute("SELECT 1 FROM sbors_state FOR UPDATE")
        serve(service, [1])
        serve(apart, [1])
        assert counts(apart) == [1, 1]
    assert counts(service) == [2, 1]


def test_a_fork_that_runs_no_hooks_gets_its_own_connection_and_draws(store):
    service = Service(store, dict.fromkeys("abcdefgh", 1), 0, "ts", wait=0)
    service.offer(available=["a"])
    children = []
    for k in range(3):
        if (pid := ctypes.PyDLL(None).fork()) == 0:
            try:
                service.offer(key=k)
                for _ in range(100):
                    service.report(service.offer(available=["a"]).id, "a", "select")
            except BaseException:
                os._exit(1)
            os._exit(0)
        children.append(pid)
    assert [os.waitpid(pid, 0)[1] for pid in children] == [0, 0, 0]
    assert service.estimates().selects.a == 300
    assert len({tuple(service.offer(key=k).items) for k in range(3)}) > 1


def test_pgbouncer_in_transaction_mode_works_and_nothing_leaks(postgres, required, tmp_path):
    with pgbouncer(postgres, required("pgbouncer")) as url:
        services = [Service(url, REVENUE, 0, wait=0, timeout=7) for _ in "12"]
        for service in services * 10:
            serve(service, range(2))
            service.offer_many(range(3))
        services[0].backup(tmp_path / "copy.db")
        assert counts(services[1]) == counts(Service(tmp_path / "copy.db")) == [100, 40]
        with psycopg.connect(url) as stranger:
            own = "SELECT name FROM pg_settings WHERE source = 'session' AND name LIKE '%timeout'"
            assert stranger.execute(own).fetchall() == []
            assert stranger.execute("SELECT name FROM pg_prepared_statements").fetchall() == []


def test_a_roles_stricter_isolation_and_a_lost_connection_do_no_harm(postgres):
    url = postgres.new_store() + "%20-cdefault_transaction_isolation%3Dserializable"
    serve(service := Service(url, REVENUE, 0, wait=0), range(3))
    assert service._database.run("SHOW transaction_isolation") == [("read committed",)]
    ((backend,),) = service._database.run("SELECT pg_backend_pid()")
    with psycopg.connect(postgres.url) as admin:
        admin.execute("SELECT pg_terminate_backend(%s, 5000)", [backend])
    service._refreshed = np.inf  # So the first statement is one that was prepared.
    serve(service, range(3))
    assert counts(service) == [6, 6]


def test_the_store_is_found_behind_a_new_schema_in_the_search_path(postgres):
    url, empty = postgres.new_store(), postgres.new_store()
    serve(Service(url, REVENUE, 0, wait=0), [1])
    assert counts(Service(f"{empty},{url.rpartition('%3D')[2]}", REVENUE, 0)) == [1, 1]


def test_a_look_for_due_offers_reads_none_that_are_not(postgres):
    service = Service(postgres.new_store(), REVENUE, 0, wait=3600)
    service.offer_many(range(20_000))
    database, sent = service._database, []
    database.run("ANALYZE sbors_offers")
    send = database._send
    with contextlib.ExitStack() as stack:
        stack.callback(setattr, database, "_send", send)
        database._send = lambda text: (sent.append(text), send(text))[1]
        for _ in range(12):
            service.refresh()
    look = [text for text in sent if "sbors_offers" in text][-1].rpartition("; ")[2]
    plan = str(database.run(f"EXPLAIN ANALYZE {look}"))
    assert ("sbors_due" in plan, "Rows Removed" in plan) == (True, False)


def test_a_look_for_some_users_reads_no_others_whatever_the_statistics_say(postgres):
    service = Service(postgres.new_store(), REVENUE, 0, wait=0)
    service.offer_many(range(20_000))
    service.refresh()
    database, plans = service._database, []
    users = [who for (who,) in database.run("SELECT who FROM sbors_users LIMIT 500")]
    run = database.run
    database.run = lambda sql, *x: (plans.append(run(f"EXPLAIN ANALYZE {sql}", *x)), run(sql, *x))[
        1
    ]
    select = "SELECT who, offers FROM sbors_users WHERE trial = ? AND who IN"
    assert dict(database.rows_among(select, [*users, "stranger"], "none")) == dict.fromkeys(
        users, 1
    )
    assert "Rows Removed" not in str(plans)


def test_a_frozen_mail_out_delays_no_offer_to_its_users_and_the_limits_hold(postgres):
    url = postgres.new_store()
    service, other = (
        Service(url, REVENUE, 0, repeat_after=3600, timeout=60),
        Service(url, timeout=5),
    )
    run, meanwhile = service._database.run, []

    def frozen_before_its_commit(sql, *values):
        if sql == "COMMIT":
            meanwhile.extend(other.offer(user).items for user in ("listed", "not listed"))
        return run(sql, *values)

    service._database.run = frozen_before_its_commit
    assert service.offer_many(["listed"])["items"].tolist() == [["a"]]
    assert meanwhile == [[], ["a"]]


def test_a_call_that_always_comes_second_gives_up(store, monkeypatch):
    service = Service(store, REVENUE, 0, rest=60, timeout=0.5)
    service.offer("u")
    monkeypatch.setattr(contacts, "find", lambda *_: {})  # as if each read were outdated
    with pytest.raises(ConnectionError, match="other processes kept changing the store"):
        service.offer("u")
