"""`sbors live`, as a daily job uses it."""

import json
import multiprocessing
import os
import shlex
import signal
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from sbors import Service
from sbors.cli import main
from sbors.store.responses import find

DAY = 86_400

pytestmark = pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")


@pytest.fixture
def live(command, store):
    """Run an action on the store, which must succeed, and return its output."""
    Path("prices.csv").write_text("Campaign,Price\nsale,$2\n=plan,$5\n")
    readers(40)

    def run(line, status=0):
        action, *rest = shlex.split(line)
        found, out, err = command("live", action, store, *rest)
        assert found == status, err
        return out + err

    return run


def readers(count):
    Path("readers.csv").write_text("Email\n" + "".join(f"u{k}@example.org\n" for k in range(count)))


def mails():
    return pd.read_csv("mails.csv", dtype={"offer": str})


def test_a_day_of_sending_and_recording(live, store, clock):
    said = live(
        "start --revenue prices.csv --c $0.01 --wait 0 --max-length 1 --suppress "
        "--rest 1d --repeat-after 2d"
    )
    assert "2 items, with c 0.01, max_length 1, wait 0 days" in said
    Path("readers.csv").write_text(
        'email,exclude,active\n=u1,sale,y\nu2,"=plan",y\nu2,,y\n,,y\nu3,,n\n'
    )
    said = live("send readers.csv --key monday --output mails.csv --where active=yes")
    assert ("2 of 2 readers get a mail" in said, "left out 2 rows" in said) == (True, True)
    first = mails()
    assert first.drop(columns="offer").to_numpy().tolist() == [
        ["'=u1", "learner", 1, "'=plan"],
        ["u2", "learner", 1, "sale"],
    ]
    live("send readers.csv --key monday --output mails.csv --where active=yes")
    assert mails().equals(first)

    first.assign(event=["click", "unsubscribe"], revenue=["$80", ""]).to_csv(
        "events.csv", index=False
    )
    assert "offers changed: 2" in live("record events.csv")
    status = json.loads(live("status --json"))
    assert status["days"] == [
        {
            "day": "2027-01-15",
            "offers": 2,
            "empty": 0,
            "bounces": 0,
            "selects": 1,
            "abandonments": 1,
        }
    ]
    assert (status["waiting"], status["groups"][0]["revenue"], status["groups"][0]["gain"]) == (
        0,
        40,
        None,
    )
    clock.now += DAY
    Path("readers.csv").write_text("user\n=u1\nu2\n")
    assert "1 of 2 readers" in live("send readers.csv --key tuesday --output mails.csv")
    assert mails()[["user", "item"]].to_numpy().tolist() == [["'=u1", "sale"]]

    live("record events.csv --retract")
    assert Service(store).groups().loc["learner", ["revenue", "abandonment"]].tolist() == [0, 0]
    assert (
        live("forget u2 nobody") == "users forgotten: 1\nnote: the store had no row of 'nobody'\n"
    )
    live("backup copy.db")
    assert Service("copy.db").groups().users.learner == 2
    assert "offers deleted: 1" in live("prune --age 12h")


def test_items_follow_the_file_and_the_hold_out_each_sends_baseline(live, store):
    live(
        "start --revenue prices.csv --c 1 --holdout 50% --rest 0=80% 2d=20% "
        "--algorithm ts --parameter exploration=0.5"
    )
    Path("prices.csv").write_text("item,revenue\nsale,3\nnew,1\n")
    assert "added 'new'; repriced 'sale'; removed '=plan'" in live("items prices.csv")
    assert "as they were" in live("items prices.csv")
    assert "holdout needs baseline" in live("send readers.csv --key 1 --output mails.csv", 2)
    live("send readers.csv --key 1 --output mails.csv --baseline new")
    assert set(mails().query("group == 'holdout'")["item"]) == {"new"}
    live("send readers.csv --key 2 --output mails.csv --baseline")
    assert set(mails().group) == {"learner"}
    assert "rest of 2 days" in live("status")
    assert Service(store)._replica.state.setting.parameters == {"exploration": 0.5}


def test_record_accounts_for_what_does_not_fit(live, store):
    live("start --revenue prices.csv --c 0 --wait 0 --suppress")
    live("send readers.csv --key 1 --output mails.csv")
    offer = mails().offer[0]
    rows = f"{offer},,sale,click/{offer},,,click/{offer},,nope,click/{'0' * 32},,sale,click/"
    rows += ",U1@EXAMPLE.ORG,sale,click/,stranger,sale,click/,later,,unsubscribe/,,sale,click"
    Path("events.csv").write_text(f"metadata.id,email,campaign,event/{rows}".replace("/", "\n"))
    said = " ".join(live("record events.csv").split("note:")[0].split())
    assert ("click select 2" in said, "all rows 8" in said, said.count("left out")) == (
        True,
        True,
        6,
    )
    assert Service(store).offer("later").items == []
    Path("events.csv").write_text("email,campaign,event\nstranger,sale,click\n")
    assert "no event fits an offer of this store" in live("record events.csv", 2)


@pytest.mark.parametrize(
    "rows",
    [
        "offer,email,campaign,event/{a},x,Weekly news,unsubscribe/{b},bob@x.org,sale,click",
        "offer,email,event/" + "0" * 32 + ",ADA@x.org,unsubscribe/{b},bob@x.org,click",
        "email,campaign,event,time/ada@x.org,Weekly news,unsubscribe,soon/"
        "bob@x.org,sale,click,2028-01-01",
    ],
)
def test_no_unsubscribe_is_lost(live, rows, clock):
    Path("prices.csv").write_text("item,revenue\nsale,1\n")
    Path("readers.csv").write_text("email\nAda@X.org\nbob@x.org\nada@x.org\nTotal\n")
    live("start --revenue prices.csv --c 0 --suppress")
    live("send readers.csv --key 1 --output mails.csv")
    a, b = mails().offer
    Path("events.csv").write_text(rows.format(a=a, b=b).replace("/", "\n"))
    live("record events.csv")
    assert "but for 1 who have left since" in live("send readers.csv --key 1 --output mails.csv")
    assert mails().user.tolist() == ["bob@x.org"]
    said = live("send readers.csv --key 2 --output mails.csv")
    assert "1 of 2 readers get a mail\nwithout a mail: 1 suppressed" in said
    assert "again: 1\nnote: 'typo': was not suppressed" in live("resubscribe ada@x.org typo")
    assert "2 of 2 readers" in live("send readers.csv --key 3 --output mails.csv")


@pytest.mark.parametrize("joined", ["by id", "by user", "to no offer"])
def test_the_later_of_an_unsubscribe_and_a_resubscribe_holds(live, store, clock, joined):
    def gets_mail_after(*times):
        events = mails().assign(event="unsubscribe").drop(columns=["offer"] * (joined != "by id"))
        pd.concat(events.assign(time=f"2027-01-{x}") for x in times).to_csv("out.csv", index=False)
        clock.now += 1
        if joined == "to no offer":
            live("prune --age 0")
        assert "no offer to" not in live("record out.csv")
        return bool(Service(store).offer("u0@example.org").items)

    readers(1)
    live("start --revenue prices.csv --c 0 --wait 0 --max-length 1 --suppress")
    live("send readers.csv --key 1 --output mails.csv")  # at 2027-01-15 08:00
    clock.now += DAY
    live("resubscribe u0@example.org")
    assert gets_mail_after("15 09:00")  # The export comes only after the reader is back.
    assert gets_mail_after("15 09:00", "15")
    clock.now += 7200
    assert not gets_mail_after("15 09:00", "16 09:00")
    live("resubscribe u0@example.org")
    assert gets_mail_after("15 09:00", "16 09:00")


def test_what_record_cannot_settle_gets_a_note(live, store, clock):
    def said(**columns):
        mails()[["offer"]].assign(**columns).to_csv("events.csv", index=False)
        return live("record events.csv")

    readers(1)
    live("start --revenue prices.csv --c 0 --wait 0 --max-length 1 --suppress")
    live("send readers.csv --key 1 --output mails.csv")
    assert "has fallen" not in said(event="purchase", revenue=80)
    assert "has fallen" in said(event="purchase", revenue=30)
    assert "no time tells" not in said(event="unsubscribe", time="2027-01-15")
    live("resubscribe u0@example.org")
    assert "no time tells" in said(event="unsubscribe", time="2027-01-15")
    live("backup copy.db")
    returns = Service("copy.db")._database.run("SELECT time FROM sbors_resubscribed")
    assert (returns, len(Service(store).offer("u0@example.org").items)) == ([(clock.now,)], 1)
    clock.now += 1
    live("prune --age 0")
    assert "nobody is suppressed for the unsubscribes" in live("record events.csv", 2)
    live("send readers.csv --key 2 --output mails.csv")
    said(event="unsubscribe")
    clock.now += 1
    live("prune --age 0")
    assert "nobody is suppressed" not in live("record events.csv", 2)


def test_send_says_why_readers_get_no_mail(live):
    live("start --revenue prices.csv --c 0 --rest 1d")
    Path("readers.csv").write_text("user,exclude\na,\nb,sale|=plan\n")
    live("send readers.csv --key 1 --output mails.csv")
    said = live("send readers.csv --key 2 --output mails.csv")
    assert "1 resting, 1 with no item that is allowed" in said


def test_the_events_of_pruned_offers_go_to_no_later_one(live):
    live("start --revenue prices.csv --c 0 --wait 0")
    live("send readers.csv --key 1 --output mails.csv")
    mails().assign(event="click").to_csv("events.csv", index=False)
    live("prune --age 0")
    live("send readers.csv --key 2 --output mails.csv")
    assert "no event fits" in live("record events.csv", 2)


def test_orders_add_up_and_a_time_that_cannot_be_read_joins_nothing(live, store):
    readers(1)
    live("start --revenue prices.csv --c 0 --wait 0 --max-length 1")
    live("send readers.csv --key 1 --output mails.csv")
    rows = "purchase,30,2099-01-01/purchase,50,2099-01-02/purchase,50,2099-01-02/"
    rows += "click,0,2099-01-03/purchase,7,soon"
    Path("events.csv").write_text(
        "email,event,revenue,time" + f"/{rows}".replace("/", "\nu0@example.org,")
    )
    for _ in "12":
        assert "a time that cannot be read" in live("record events.csv", 3)
        assert Service(store).groups().revenue.learner == 80


def test_a_report_in_the_middle_of_record_is_kept_and_no_order_doubles(live, store, monkeypatch):
    def and_then_a_report(database, offers):
        stored = find(database, offers)
        for offer in offers:
            Service(store).report(offer, None, "unsubscribe")
        return stored

    readers(1)
    live("start --revenue prices.csv --c 0 --wait 1h --max-length 1")
    live("send readers.csv --key 1 --output mails.csv")
    orders = (mails().assign(event="purchase", revenue=k, time=f"2099-01-0{k}") for k in (3, 5))
    pd.concat(orders).to_csv("events.csv", index=False)
    monkeypatch.setattr("sbors.store.responses.find", and_then_a_report)
    live("record events.csv")
    assert Service(store)._database.run("SELECT outcomes, ordered FROM sbors_offers") == [("3", 8)]


def test_status_warns_when_events_stop_coming(live, clock):
    live("start --revenue prices.csv --c 0 --wait 0 --max-length 1")
    for day in range(3):
        live(f"send readers.csv --key {day} --output mails.csv")
        if day == 0:
            mails()[:20].assign(event="click").to_csv("events.csv", index=False)
            live("record events.csv")
        said = live("status")
        assert ("No selections have come for the 40 offers since 2027-01-16" in said) == (day == 2)
        assert len(said.splitlines()) < 24
        clock.now += DAY


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("status", "holds no store"),
        ("start --c 1", "to make one, give revenue and c"),
        ("start --revenue prices.csv --c 1 --rest soon", "--rest must be a time"),
        ("start --revenue prices.csv --c 1 --parameter wait=1", "is no parameter"),
        ("send readers.csv --key 1 --output readers.csv", "is the list of readers"),
        ("send readers.csv --key 1 --output no/mails.csv", "a folder that exists"),
    ],
)
def test_a_mistake_gets_one_line(live, line, cause):
    assert cause in live(line, 2).splitlines()[-1]


def killed_at_random(arguments, rng, seconds):
    """Run a command and kill it, again and again. Then let it finish."""
    forks = multiprocessing.get_context("fork")
    for moment in [*np.sort(rng.uniform(0, seconds, 20)), None]:
        (process := forks.Process(target=main, args=[arguments])).start()
        if moment is not None:
            time.sleep(moment)
            os.kill(process.pid, signal.SIGKILL)
        process.join()


def test_send_and_record_can_be_killed_and_repeated(live, store):
    live("start --revenue prices.csv --c 0 --wait 0 --max-length 1 --suppress --rest 1d")
    readers(6000)
    rng, started = np.random.default_rng(0), time.monotonic()
    live("backup trial.db")
    main(["live", "send", "trial.db", "readers.csv", "--key=1", "--output=trial.csv"])
    seconds = 1.5 * (time.monotonic() - started)  # so that the kills fall all over a run

    killed_at_random(
        ["live", "send", str(store), "readers.csv", "--key=1", "--output=mails.csv"], rng, seconds
    )
    events = mails().assign(event=np.resize(["click", "unsubscribe", "bounce"], 6000))
    events.to_csv("events.csv", index=False)
    killed_at_random(["live", "record", str(store), "events.csv"], rng, seconds)
    service = Service(store)
    assert service.estimates()[["views", "selects"]].sum().tolist() == [4000, 2000]
    means = service.groups().loc["learner", ["users", "offers", "abandonment"]]
    assert means.tolist() == pytest.approx([6000, 2 / 3, 1 / 3])
    assert service._database.run("SELECT COUNT(*) FROM sbors_offers") == [(6000,)]
    assert not list(Path().glob(".*.partial"))
