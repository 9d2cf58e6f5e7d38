"""`record` and `send` choose columns by evidence, and say when they have probably misread."""

import time
from pathlib import Path

import pandas as pd
import pytest

from sbors import Service

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

R1, R2, R3 = (f"r{k}@example.org" for k in (1, 2, 3))
DAY = 86_400


@pytest.mark.parametrize(
    ("arguments", "counts"),
    [
        ("name_as_item.csv", "4/2/1"),
        ("unsubscribed_members.csv", "4/0/2"),
        ("further_flags.csv", "3/1/2"),
        ("zone_names.csv", "4/2/1"),
        ("serial_dates.csv", "4/1/1"),
        ("slash_dates.csv --dates mdy", "4/2/1"),
    ],
)
def test_cases(live, arguments, counts):
    live(f"record {arguments}")
    assert live.counts == counts


@pytest.mark.parametrize(
    ("rows", "counts"),
    [
        ("offer,campaign,event;{0},Kettle week 2,click;{1},tea,click", "4/2/0"),
        (f"customer id,ref,event;17,{R1},click;18,{R2},click", "4/2/0"),
        (f"email,campaign,x,event;{R1},Weekly,kettle,click;{R2},Weekly,kettle,click", "4/1/0"),
        (f"email,event,date,seen;{R1},click,2020-01-01 09:00,2031-01-05 09:00", "4/1/0"),
        (f"email,campaign,event;{R1},kettle,click;{R2},receipt,click", "4/1/0"),
    ],
)
def test_evidence_outranks_titles(live, rows, counts):
    live.record(rows)
    assert live.counts == counts


def test_a_guess_names_every_column_once(live):
    said = live.record(f"Email,Event,Mood,Note;{R1},click,,x")
    assert "took 'Email' as user, 'Event' as outcome; not used: 'Mood', 'Note'\n" in said


def test_an_unknown_campaign_is_named(live):
    rows = f"email,campaign,event;{R1},Kettle week,click;{R2},tea,click"
    assert "left out the selections of 'Kettle week'" in live.record(rows)


def test_an_item_column_that_matches_nothing_fails(live):
    rows = f"email,campaign,event;{R1},Weekly,click;{R2},Weekly,unsubscribe"
    assert "'campaign' names no item" in live.record(rows, status=3)
    assert live.counts == "4/0/1"
    live.record(rows, "--column item=")
    assert live.counts == "4/1/1"


def test_ambiguous_dates_fail_and_can_be_recorded_again(live):
    assert "--dates mdy" in live("record slash_dates.csv", 3)
    assert not live.gets_mail("r2")
    live("record slash_dates.csv --dates dmy")
    assert live.counts == "4/2/1"


@pytest.mark.parametrize("zone", ["America/Los_Angeles", "Asia/Tokyo"])
def test_local_times_fail_until_their_zone_is_given(live, zone):
    now = f"{pd.Timestamp(time.time() + 5, unit='s', tz=zone):%F %T}"
    rows = f"email,campaign,event,time;{R1},kettle,click,{now};{R2},tea,unsubscribe,{now}"
    assert "--timezone" in live.record(rows, status=3)
    assert live.counts == "4/0/0"
    live.record(rows, f"--timezone {zone}")
    assert (live.counts, live.gets_mail("r2")) == ("4/1/1", False)


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (f"{R1},purchase,A,lots", "row 2: revenue 'lots' is not an amount"),
        (f"{R1},purchase,,-5", "row 2: the amount -5 needs the id of its order"),
        (f"{R1},purchase,A,4e11", "over a million times"),
        (f"{R1},purchase,A,3,50", "row 2: has more cells"),
        (f'{R1},"purchase,A,3', "row 2: a quotation mark is never closed"),
        (f"{R1},purchase,A,3;{R1},purchase,A,4", "row 3: the order 'A' has a second amount"),
    ],
)
def test_a_bad_row_fails_but_blocks_no_unsubscribe(live, bad, cause):
    rows = f"email,event,order id,revenue;{bad};{R2},unsubscribe,,"
    assert cause in live.record(rows, status=3)
    assert not live.gets_mail("r2")


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("flags.csv", f"email,clicked,unsubscribed;{R1},maybe,0;{R2},0,1"),
        ("events.jsonl", '{{"email": "a", "event": cli;{{"email": "%s", "event": "unsub"}}' % R2),  # noqa: UP031
    ],
)
def test_the_same_holds_for_flags_and_json(live, name, rows):
    assert f"{name}, row" in live.record(rows, status=3, name=name)
    assert live.counts == "4/0/1"


@pytest.mark.parametrize(
    ("first", "second", "counts"),
    [
        ("delivered,2031-01-05 10:00", "soft bounce,2031-01-05 09:00", "4/0/0"),
        ("delivered,2031-01-05 10:00", "bounce,2031-01-05 09:00", "4/0/0"),
        ("delivered,2031-01-05 09:00", "bounce,2031-01-05 10:00", "3/0/0"),
        ("bounce,2031-01-05 09:00", "unsubscribe,2031-01-05 09:01", "3/0/0"),
        ("soft bounce,2031-01-05 09:00", "unsubscribe,2031-01-05 09:01", "4/0/1"),
    ],
)
def test_two_exports_mean_what_one_would(live_on_both, first, second, counts):
    for offer, rows in enumerate([(first, second), (second, first)]):
        for row in rows:
            live_on_both.record(f"offer,event,time;{{{offer}}},{row}")
        views, _, abandons = map(int, counts.split("/"))
        assert live_on_both.counts == f"{4 - (4 - views) * (offer + 1)}/0/{abandons * (offer + 1)}"
    assert live_on_both.gets_mail("r1") == ("unsubscribe" not in second)


@pytest.mark.parametrize(
    ("arguments", "note"),
    [
        ("opted_out_readers.csv", "whatever 'email_disabled', 'accepts_marketing' says"),
        ("where_hides_note.csv --where status=active", "whatever 'unsubscribed_at' says"),
        ("stray_rows.csv", "but not '```'"),
    ],
)
def test_send_names_what_may_be_no_reader(live, arguments, note):
    assert note in live(f"send {arguments} --key 2 --output m.csv")


def test_send_suggests_no_rating_as_the_user(live):
    assert live("send guess_user.csv --key 2 --output m.csv", 2).endswith("user=LEID\n")


def test_send_warns_of_unsubscribed_readers_and_of_removed_items(live):
    live.record("offer,event;{0},unsubscribe")
    live("start --no-suppress")
    assert f"'{R1}' unsubscribed, but will get" in live("send list.csv --key 2 --output m.csv")
    Service(live.store).remove_item("tea")
    assert "hold 'tea', which is no longer" in live("send list.csv --key first --output m.csv")


def test_send_keeps_a_phone_number_and_writes_only_csv(live):
    Path("phones.csv").write_text("user\n+4915112345678\n+cmd\n")
    assert "end the name in .csv" in live("send phones.csv --key 2 --output mails.xlsx", 2)
    live("send phones.csv --key 2 --output m.csv")
    assert pd.read_csv("m.csv", dtype=str).user.tolist() == ["+4915112345678", "'+cmd"]


def test_prune_refuses_a_bare_number_of_days(live):
    assert "write 90d" in live("prune --age 90", 2)
    assert "offers deleted: 0" in live("prune --age 90s")


def test_status_names_a_day_whose_export_is_missing(command, clock):
    service = Service("s.db", {"a": 1}, 0, wait=0)
    for day in range(4):
        for offer in service.offer_many(range(200)).id[: 4 if day == 1 else 40]:
            service.report(offer, "a", "select")
        clock.now += DAY
    said = command("live", "status", "s.db")[1]
    assert (said.count("Warning"), "The offers of 2027-01-16 have 4 " in said) == (1, True)


def test_an_unsubscribe_with_an_ambiguous_date_waits_for_its_offer(live):
    rows = f"email,event,time;{R1},click,03/04/2031;{R2},unsubscribe,03/04/2031"
    live.record(rows, status=3)
    assert (live.counts, live.gets_mail("r2")) == ("4/0/0", False)


@pytest.mark.parametrize(("hours", "is_noted"), [(-4, True), (2, False)])
def test_times_just_before_a_repeated_mail_get_a_note(command, clock, hours, is_noted):
    service, users = Service("s.db", {"sale": 5}, 0, wait=0), [f"u{k}" for k in range(12)]
    service.offer_many(users)
    clock.now += 86_400
    service.offer_many(users)
    when = pd.Timestamp(clock.now + hours * 3600, unit="s")
    clock.now += 86_400
    pd.DataFrame({"user": users, "event": "click", "time": when}).to_csv("e.csv", index=False)
    status, _, err = command("live", "record", "s.db", "e.csv")
    assert (status, "just before a mail" in err) == (0, is_noted)


def test_an_unsubscribe_without_a_user_gets_a_note(live):
    assert "nobody is suppressed" in live.record(f"email,event;{R1},click;,unsubscribe")
