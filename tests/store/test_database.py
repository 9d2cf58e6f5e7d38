"""A database that is locked, away, restored or wrong gives one clear error, and no password."""

import contextlib
import os
import shutil
import signal
import sqlite3

import psycopg
import pytest
from postgres import PASSWORD

from sbors import Service
from sbors.store.address import database_at
from sbors.store.database import Statement

REVENUE = {"a": 1.0}


def test_a_locked_database_gives_an_error_and_then_works_again(store):
    service, other = Service(store, REVENUE, 0, wait=0, timeout=0.2), database_at(store)
    with other.transaction():
        if isinstance(store, str):
            other.run("LOCK sbors_offers")
        with pytest.raises(
            ConnectionError, match=r"was locked or gave no answer for 0\.2 s"
        ) as error:
            service.offer()
    assert PASSWORD not in f"{error.value} {service!r}"
    service.offer()
    assert service.estimates().views.a == 1


def test_a_server_that_is_away_gives_an_error_and_one_that_was_gives_none(postgres):
    service = Service(postgres.new_store(), REVENUE, 0, wait=0)
    offer = service.offer()
    postgres.crash()
    try:
        with pytest.raises(ConnectionError, match=r"shop:\*\*\*@127\.0\.0\.1"):
            service.report(offer.id, "a", "select")
    finally:
        postgres.start()
    service.report(offer.id, "a", "select")
    postgres.crash()
    postgres.start()
    assert service.estimates().selects.a == 1


def test_a_frozen_server_does_not_hang_the_call(postgres):
    service = Service(postgres.new_store(), REVENUE, 0, wait=0, timeout=0.2)
    ((backend,),) = service._database.run("SELECT pg_backend_pid()")
    os.kill(backend, signal.SIGSTOP)
    try:
        with pytest.raises(ConnectionError, match=r"gave no answer for 0\.2 s"):
            service.refresh()
    finally:
        os.kill(backend, signal.SIGCONT)
    assert service.offer().items == ["a"]


@pytest.mark.parametrize(
    "url",
    [
        "postgresql://shop:sec-ret@127.0.0.1:{port}/postgres",
        "postgresql://shop:sec@ret@127.0.0.1:{port}/postgres",
        "postgresql://shop:sec%ret@127.0.0.1:{port}/postgres",
        "postgresql://shop@127.0.0.1:{port}/postgres?password=sec-ret",
        "mysql://shop:sec-ret@127.0.0.1:{port}/postgres",
        "host=127.0.0.1 port={port} password=sec-ret",
    ],
)
def test_no_message_shows_a_password(url, postgres, command):
    url = url.format(port=postgres.port)
    with pytest.raises((ValueError, ConnectionError)) as error:
        Service(url, REVENUE, 0)
    messages = [str(error.value)]
    for arguments in ["lift", url], ["estimate", url], ["init", "--c", "1", "--log", url]:
        status, out, err = command(*arguments)
        assert (status, out, err.count("\n")) == (2, "", 1)
        messages.append(err)
    assert [text for text in messages if "sec" in text or "ret" in text] == []


def test_a_running_service_follows_a_restored_backup(tmp_path):
    path, backup = tmp_path / "shop.db", tmp_path / "backup.db"
    with Service(path, REVENUE, 0, wait=0) as service:
        service.offer()
        service.refresh()
    shutil.copy(path, backup)
    with service:
        service.offer_many(range(5))
        assert service.estimates().views.a == 6
    shutil.copy(backup, path)
    Service(path).offer()
    assert Service(path).estimates().views.a == service.estimates().views.a == 2


def test_an_old_sqlite_works_or_is_refused_at_the_start(tmp_path, monkeypatch):
    service = Service(tmp_path / "shop.db", REVENUE, 0, wait=0, holdout=0.5, baseline=["a"])
    service._database._connected().setlimit(sqlite3.SQLITE_LIMIT_VARIABLE_NUMBER, 999)
    service.offer_many(range(2500))
    assert service.lift().offers == 2500
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 22, 0))
    with pytest.raises(ValueError, match=r"needs SQLite 3\.24 or later"):
        Service(tmp_path / "shop.db")


def test_libpqs_keywords_are_no_name_for_a_new_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(ValueError, match="or a URL with postgresql://"):
        Service("host=127.0.0.1 dbname=shop", REVENUE, 0)
    assert not list(tmp_path.iterdir())


def test_what_is_no_store_is_left_alone(tmp_path, command):
    (text := tmp_path / "notes.txt").write_text("hello\n" * 100)
    with pytest.raises(ValueError, match=r"notes\.txt: is damaged, or no store"):
        Service(text, REVENUE, 0)
    assert text.read_text() == "hello\n" * 100
    assert command("lift", "missing.db")[::2] == (
        2,
        "sbors: missing.db: holds no store of a Service\n",
    )
    assert not (tmp_path / "missing.db").exists()

    Service(tmp_path / "shop.db", REVENUE, 0).close()
    assert "has no hold-out" in command("lift", "shop.db")[2]
    assert "has no offer yet" in command("estimate", "shop.db")[2]
    with contextlib.closing(sqlite3.connect(tmp_path / "shop.db")) as connection, connection:
        connection.execute("UPDATE sbors_state SET version = 99")
    with pytest.raises(ValueError, match=r"newer sbors \(schema version 99"):
        Service(tmp_path / "shop.db")


def test_many_rows_keep_their_values_exactly(store):
    texts = ["", "plain", "'); -- %s ? \\ \" \n é 😀", None, "NULL", '["a"]']
    numbers = [0.1, 1e-300, 2**53, None, -1.8e9 - 1 / 3, 0]
    rows = [
        (k, *pair, "same ? %s", None) for k, pair in enumerate(zip(texts, numbers, strict=True))
    ]
    (database := database_at(store)).prepare()
    database.run("CREATE TABLE t (k BIGINT, a TEXT, b DOUBLE PRECISION, c TEXT, d BIGINT)")
    statements = [
        Statement("INSERT INTO t VALUES (?, ?, ?, ?, ?)", [*rows, *[(9, "", 0, "", None)] * 2]),
        Statement("INSERT INTO t VALUES (?, ?, ?, ?, ?)", [(8, None, None, None, None)] * 3),
        Statement("UPDATE t SET d = ? WHERE k = ?", [(2**62 + 1, 0), (None, 1)]),
        Statement("DELETE FROM t WHERE k = ? AND a = ?", [(9, ""), (1, "other")]),
    ]
    database.commit(statements, serialised=False)
    expected = [(*rows[0][:4], 2**62 + 1), *rows[1:], *[(8, None, None, None, None)] * 3]
    assert database.run("SELECT * FROM t ORDER BY k") == expected


def database_with(postgres, name, options, setting=None):
    with psycopg.connect(postgres.url, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} TEMPLATE template0 ENCODING UTF8 {options}")
        if setting:
            connection.execute(f"ALTER DATABASE {name} SET {setting}")
    return postgres.url.removesuffix("postgres") + name


def test_a_server_that_rounds_floats_works(postgres):
    url = database_with(postgres, "rounding", "", "extra_float_digits = 0")
    service = Service(url, {"a": 19.99, "b": 4.99}, 0, wait=0, timeout=1)
    offer = service.offer("u").id
    for item, outcome in ("a", "select"), ("b", "select"), ("b", "abandon"):
        service.report(offer, item, outcome)
    assert service.groups().loc["learner", ["revenue", "abandonment"]].tolist() == [19.99 + 4.99, 1]


def test_forget_finds_every_offer_under_danish_collation(postgres, monkeypatch):
    url = database_with(postgres, "danish", "LOCALE_PROVIDER icu ICU_LOCALE 'da'")
    service = Service(url, {"a": 1}, 0)
    monkeypatch.setattr("sbors.live.service.choosing.new_id", lambda: "aa" + "0" * 30)
    service.offer("u")
    service.forget("u")
    assert service._database.run("SELECT id FROM sbors_offers") == []


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_longer_rest_can_follow_a_bulk_send_of_empty_offers(store):
    service = Service(store, {"a": 1}, 0, rest=3600)
    for _ in "12":
        service.offer_many(range(1500))
    assert Service(store, rest=86_400).offer(7).items == []


def test_sqlite_gets_only_the_path_as_a_positional_argument(tmp_path, monkeypatch):
    connect = sqlite3.connect  # Python 3.15 has this signature.
    monkeypatch.setattr(sqlite3, "connect", lambda path, /, **options: connect(path, **options))
    assert Service(tmp_path / "shop.db", {"a": 1}, 0).offer().items == ["a"]
