"""Every row of a log of events is accounted for, and means the same in a file and in a service."""

import json
import shlex
import shutil
import zipfile
from collections import Counter
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from sbors import Instance, Recommender, Service, advise, estimate

CASES = Path(__file__).parent / "cases"

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def counts(log, *columns, **how):
    items = estimate(log, *columns, **how).items[["views", "selects", "abandons"]]
    return {item: "/".join(f"{x:g}" for x in row if x == x) for item, *row in items.itertuples()}


OFFERS = {"offer received": "sent", "offer viewed": "open", "offer completed": "ignore"}
POSTMARK = {"columns": {"item": "Tag"}, "events": {"SubscriptionChange": "abandon"}}


@pytest.mark.parametrize(
    ("files", "how", "expected"),
    [
        ("leave_link.csv", {}, {"tips": "20/3/1", "hard sell": "20/1/5"}),
        ("sent_again.csv", {}, {"cart reminder": "20/2", "welcome": "4/1"}),
        (
            "sent_again.csv",
            {"columns": {"message": ""}},
            {"cart reminder": "20/2", "welcome": "4/1"},
        ),
        ("sent_again.csv", {"columns": {"time": ""}}, {"cart reminder": "20/2", "welcome": "4/1"}),
        ("views_are_opens.jsonl", {}, {"june letter": "5000/200", "dull subject": "5000/100"}),
        ("epoch_cells.csv", {}, {"trial": "10/2/1"}),
        (
            "visit_flag.csv",
            {"columns": {"selects": "conversion"}},
            {"shoes": "40/4", "hats": "40/1"},
        ),
        ("last_status.csv", {}, {"spring": "20/2"}),
        ("last_status_no_clicks.csv", {}, {"spring": "20/0"}),
        ("bounced_then_delivered.csv", {}, {"a": "9/2"}),
        ("is_flags.csv", {}, {"7": "7/2/1"}),
        ("robot_clicks.csv", {"where": {"Filtered_Event": False}}, {"b2b": "10/1"}),
        ("record_type.jsonl", POSTMARK, {"may": "9/2/1"}),
        ("dotted_events.jsonl", {}, {"may": "9/2/1"}),
        ("offer_events.jsonl", {"events": OFFERS | {"offer viewed": "select"}}, {"o1": "10/6"}),
        ("offer_events.jsonl", {"events": OFFERS | {"offer completed": "click"}}, {"o1": "10/3"}),
        ("list_leavers/*", {}, {"may": "10/1/2"}),
        ("nested_report.jsonl", {}, {"spring": "95/10/4", "autumn": "95/20/1"}),
        ("blank_total.csv", {}, {"north": "1000/25", "south": "2000/20"}),
        ("late_click.csv", {}, {"north": "1000/25", "south": "2000/20"}),
        (
            "late_click.csv",
            {"columns": {"segment": "Age"}},
            {"north": "1000/25", "south": "2000/20"},
        ),
        ("leads/*", {}, {"1": "10/2"}),
        ("per_contact_dates.csv", {}, {"May": "8/2/1"}),
        ("decimal_views.parquet", {}, {"a": "100/10/3", "b": "200/5/4"}),
        ("fractional_clicks.json", {}, {"a": "100000/12.125", "b": "200000/5.375"}),
        ("uuid_unused.parquet", {}, {"a": "20/4/4", "b": "20/4/4"}),
        ("wrapped_events.json", {}, {"a": "3/1"}),
        ("partitioned.zip", {}, {"a": "50/20/0", "b": "50/2/1"}),
        ("same_sheet_twice.xlsx", {}, {"a": "1000/100/3", "b": "2000/50/4"}),
    ],
)
def test_cases(files, how, expected):
    assert counts(sorted(CASES.glob(files)), **how) == expected


@pytest.mark.parametrize(
    ("files", "note", "expected"),
    [
        ("opens_named_views/*", "the rates are those of opens", {"june letter": "8/3"}),
        ("item_without_sends.csv", "left out 'older'", {"new": "6/1"}),
        ("robot_clicks.csv", "'filtered_event' .* --where filtered_event=false", {"b2b": "10/6"}),
    ],
)
def test_cases_with_a_note(files, note, expected):
    with pytest.warns(UserWarning, match=note):
        assert counts(sorted(CASES.glob(files))) == expected


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ("negated/*", r"says what users did not do.*--event not_clicked\.csv=select"),
        ("one_campaign_sheet.csv", "This layout is not read"),
    ],
)
def test_cases_that_are_refused(files, cause):
    with pytest.raises(ValueError, match=cause):
        estimate(sorted(CASES.glob(files), reverse=True))


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("same_title_twice.csv", "north 1000 25"),
        ("event_in_name.csv", "may 10 2"),
        ("record_type.jsonl --column item=Tag", "(1 abandonments"),
    ],
)
def test_following_next_ends_after_one_question(arguments, expected, command):
    file, *flags = arguments.split()
    _, _, asked = command("estimate", CASES / file, *flags)
    status, said, notes = command(*shlex.split(asked.split("Next: ")[1].splitlines()[0])[1:])
    assert (status, "Next:" in notes, expected in " ".join(said.split())) == (0, False, True)


def test_an_answer_that_does_not_help_is_not_suggested_again(command):
    Path("log.csv").write_text("item,item,outcome\na,b,skip\n")
    status, _, said = command("estimate", "log.csv", "--column", "item=item")
    assert (status, "rename one" in said, "Next:" in said) == (2, True, False)


def test_times_with_pm_are_read():
    log = pd.DataFrame({"item": "a", "user": [1, 1, 1], "event": ["sent", "sent", "click"]})
    for times in ["07:45 am", "07:45 pm", "08:10 pm"], ["12:45 AM", "12:45 PM", "01:10 PM"]:
        assert counts(log.assign(time=[f"Mar 04, 2025 {x}" for x in times])) == {"a": "2/1"}
    assert "no times" not in estimate(CASES / "am_pm.csv").checks.detail.steady_over_time


def test_a_workbooks_numbers_and_a_folder_of_partitions(tmp_path):
    report = pd.DataFrame({"item": ["a"], "views": 100_000, "selects": 12.125})
    report.to_excel(tmp_path / "report.xlsx", index=False)
    assert counts(tmp_path / "report.xlsx") == counts(report) == {"a": "100000/12.125"}
    shutil.unpack_archive(CASES / "partitioned.zip", tmp_path / "folder")
    assert counts(tmp_path / "folder") == counts(CASES / "partitioned.zip")


def test_a_store_is_read_as_it_is(store):
    service = Service(store, {"Total": 1, "a|b": 1, "-": 1}, 0, wait=0)
    for k, item in enumerate(["Total", "a|b", "-"] * 4):
        offer = service.offer(available=[item])
        for word in ["select", "abandon"] * (k < 3) + ["bounce"] * (k == 3):
            service.report(offer.id, item, word)
    assert counts(store) == {"Total": "3/1/1", "a|b": "4/1/1", "-": "4/1/1"}
    assert estimate(store).p == pytest.approx(service.estimates().abandonment.iloc[0])


@pytest.mark.parametrize(
    ("rows", "expected", "reason"),
    [
        ("a,x,sent/b,x,sent/b,x,click/c,x,click", "2/1", "no send of the item to the user"),
        ("a,x,delivered/b,x,processed/b,x,deferred", "1/0", "a send that was never delivered"),
        (
            "a,x,sent/a,x,bounce/a,x,click/b,x,sent/b,x,click/b,x,unsubscribe/c,x,sent",
            "3/2/1",
            None,
        ),
        ("a,x,sent/a,,unsubscribe/,x,click", "1/0/1", "no user"),
        ("a,x,sent/b,x,sent/b,x,purchase/a,x,spamreport", "2/1/1", None),
        ("a,x,open/b,x,open/b,x,click/b,x,open", "2/1", "a repeat"),
        (
            "a,x,sent/b,x,sent/b,x,click/a,x,purchase",
            "2/1",
            "a purchase, where the clicks are the selects",
        ),
        ("a,x,delivered/a,x,soft bounce/b,x,delivered/b,x,bounce", "1/0", "a send that bounced"),
        ("a,x,sent/user,item,event/b,,click", "1/0", "empty, a header, or no event"),
    ],
)
def test_the_account_gives_the_reason(rows, expected, reason, tmp_path):
    (log := tmp_path / "log.csv").write_text(f"user,item,event/{rows}".replace("/", "\n"))
    account = estimate(log).account
    assert (counts(log)["x"], account.rows.sum()) == (expected, rows.count("/") + 1)
    assert next(iter(account.meaning[account.left_out]), None) == reason


def test_events_and_where_work_wherever_a_log_is_read(tmp_path, command):
    log = pd.DataFrame({"user": [1, 2, 3, 1, 2], "item": "a", "event": ["out"] * 3 + ["hit"] * 2})
    log["bot"] = [None, None, None, "no", "yes"]
    how = {"events": {"out": "sent", "hit": "select"}, "where": {"bot": "false"}}
    learners = [Recommender({"a": 1}, 1, log=log, **how), Recommender({"a": 1}, 1)]
    learners += [
        Service(tmp_path / "a.db", {"a": 1}, 1, log=log, **how),
        Service(tmp_path / "b.db", {"a": 1}, 1),
    ]
    for learner in learners[1::2]:
        with pytest.warns(UserWarning, match="left out 1 × not chosen by --where"):
            learner.add_log(log, **how)
    assert {tuple(x.estimates().loc["a", ["views", "selects"]]) for x in learners} == {(3, 1)}
    assert advise(log, 1, 1, 0, **how).payoff < advise(log, 1, 1, 0, events=how["events"]).payoff
    log.to_csv("log.csv", index=False)
    flags = "--event out=sent --event hit=select --where bot=0 --revenue 1 --c 1 --p 0"
    assert "not chosen by --where" in command("init", "--log", "log.csv", *flags.split())[1]
    for wrong, cause in (
        ({"where": {"robot": 1}}, "no column 'robot'"),
        ({"events": {"out": "x"}}, "unknown meaning"),
    ):
        with pytest.raises(ValueError, match=cause):
            estimate(log, **how | wrong)
    totals = pd.DataFrame({"item": "a", "views": [10, 20], "selects": 1, "country": ["NA", "US"]})
    assert counts(totals, where={"country": "NA"}) == {"a": "10/1"}


def test_an_unknown_outcome_gets_one_message_with_all_such_words():
    log = pd.DataFrame({"item": "a", "outcome": ["skip", "yay", "nay", "meh", "nay"]})
    with pytest.raises(ValueError, match="row 1: unknown outcome or event 'nay', 'yay', 'meh'"):
        estimate(log)
    assert counts(log, events={"yay": "select", "nay": "skip", "meh": "ignore"}) == {"a": "4/1"}


def history(seed, service, clock):
    """Send through a service for some days. Return the vendor's log, and the true counts."""
    rng, rows, truth = np.random.default_rng(seed), [], Counter()
    for day in range(6):
        clock.now = clock.start + day * 86_400
        for user in rng.permutation(30)[:20].tolist():
            item = str(rng.choice(["a", "b"]))
            offer, user = (
                service.offer(f"u{user}@example.org", available=[item]).id,
                f"u{user}@example.org",
            )
            fate = rng.choice(
                ["skip", "select", "abandon", "both", "hard", "soft", "list", "robot"]
            )
            words = {"hard": ["hard bounce"], "soft": ["soft bounce"]}.get(fate) or [
                *["soft bounce"] * (rng.random() < 0.3),
                "delivered",
                *["open", "ping"] * (rng.random() < 0.5),
                *["click"] * int(rng.integers(1, 3)) * (fate in ("select", "both", "robot")),
                *["link", rng.choice(["unsubscribe", "spam complaint"])]
                * (fate in ("abandon", "both")),
                *["unsubscribe"] * (fate == "list"),
            ]
            for k, word in enumerate(["sent", *words]):
                row = {
                    "offer": offer,
                    "email": user,
                    "campaign": item,
                    "event": word,
                    "time": clock.now + 60 * k,
                }
                row |= (
                    {"event": "click", "url": "https://example.org/unsubscribe?u=1"}
                    if word == "link"
                    else {}
                )
                row |= {"campaign": None} if (fate, word) == ("list", "unsubscribe") else {}
                row |= {"is_bot": "true"} if (fate, word) == ("robot", "click") else {}
                rows += [row] * (1 + (rng.random() < 0.1))
            truth[item, "views"] += fate not in ("hard", "soft")
            truth[item, "selects"] += fate in ("select", "both")
            truth[item, "abandons"] += fate in ("abandon", "both", "list")
    return pd.DataFrame(rows).sample(frac=1, random_state=seed), truth


@pytest.mark.parametrize("seed", range(4))
def test_any_history_adds_up_and_a_service_has_the_same_counts(seed, tmp_path, clock, command):
    service = Service("shop.db", {"a": 1, "b": 1}, 0, wait=0, patience="common")
    log, truth = history(seed, service, clock)
    found = estimate(log.drop(columns="offer"), where={"is_bot": "false"})
    assert found.items[["views", "selects", "abandons"]].stack().to_dict() == truth
    assert found.account.rows.sum() == len(log)
    assert found.account.set_index("word").rows["sent"] == found.items.views.sum()

    log.drop(columns=["offer"] * (seed % 2)).to_csv("events.csv", index=False)
    for _ in "12":
        status, said, notes = command(
            "live", "record", "shop.db", "events.csv", "--where=is_bot=false"
        )
        assert (status, said.split("all rows")[1].split()[0]) == (0, f"{len(log):,}")
        assert "--event ping=MEANING" in notes
        assert counts("shop.db") == counts(log.drop(columns="offer"), where={"is_bot": "false"})
    assert "offers changed: 0" in said
    learnt = service.estimates()
    assert (
        learnt[["views", "selects"]].sort_index().to_numpy().tolist()
        == found.items.sort_index()[["views", "selects"]].to_numpy().tolist()
    )
    assert learnt.abandonment.a == pytest.approx(found.p)


def wide_key(path):
    path.write_text(json.dumps({"k" * 900_000: dict.fromkeys(map(str, range(10_000)), 1)}))


def shared_text(path):
    text = pa.DictionaryArray.from_arrays(np.zeros(100_000, np.int32), ["x" * 100_000])
    pq.write_table(
        pa.table({"item": text, "selects": np.zeros(100_000, int)}), path, store_schema=False
    )


def edited_sheet(path, old, new):
    (book := openpyxl.Workbook()).active.append(["item", "outcome"])
    for _ in range(300):
        book.active.append(["a", "skip"])
    book.save(plain := path.with_name("plain.xlsx"))
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))


@pytest.mark.parametrize(
    ("write", "cause"),
    [
        (wide_key, "has a key of over 1,000 characters"),
        (shared_text, "a column has over 100,000,000 bytes of text"),
        (
            lambda path: edited_sheet(path, b'<row r="301"', b'<row r="2000000000"'),
            "at most 1,048,576 rows",
        ),
    ],
)
def test_hostile_files_are_refused_at_a_stated_limit(write, cause, tmp_path):
    write(tmp_path / "log")
    with pytest.raises(ValueError, match=cause):
        estimate(tmp_path / "log")


@pytest.mark.parametrize("encoding", ["PLAIN", "DELTA_BYTE_ARRAY", "DELTA_LENGTH_BYTE_ARRAY"])
def test_parquet_without_dictionaries_is_read(encoding, tmp_path):
    table = pa.table({"item": ["a", "a"], "outcome": ["skip", "select"]})
    pq.write_table(table, tmp_path / "log", use_dictionary=False, column_encoding=encoding)
    assert counts(tmp_path / "log") == {"a": "2/1"}


def test_a_parquet_file_on_which_pyarrow_can_abort_gets_a_message(command):
    assert command("estimate", CASES / "damaged_histogram.parquet")[0] == 2


def test_far_cells_and_many_keys_are_read(tmp_path):
    edited_sheet(tmp_path / "far.xlsx", b"</row>", b'<c r="XFD1"/></row>')
    assert counts(tmp_path / "far.xlsx") == {"a": "300/0"}
    rows = ({"item": "a", "outcome": "skip", f"key{k % 1500}": 1} for k in range(3000))
    (tmp_path / "keys.jsonl").write_text("\n".join(map(json.dumps, rows)))
    assert counts(tmp_path / "keys.jsonl") == {"a": "3000/0"}


def test_what_fuzzing_found(tmp_path):
    log = pd.DataFrame(
        {"item": "a", "outcome": ["skip", "select"], "time": ["9999-12-31 23:59", "x"]}
    )
    assert counts(log) == {"a": "2/1"}
    assert counts(pd.DataFrame({"item": ["a"], "views": 5, "clicks": 0, "ctr": "1e-999"})) == {
        "a": "5/0"
    }
    report = pd.DataFrame({"item": ["a"], "sent": 5, "clicked": 1746090900, "revenue": 1})
    with pytest.raises(ValueError, match="has no selects, as a count"):
        Instance.from_csv(report, 0.1, 1)
    with zipfile.ZipFile(tmp_path / "log.zip", "w") as archive:
        archive.writestr(zipfile.ZipInfo("\0"), "")
        archive.writestr("log.csv", "item,outcome\na,skip")
    assert counts(tmp_path / "log.zip") == {"a": "1/0"}
    archived, table = (tmp_path / "log.zip").read_bytes(), log.to_parquet(compression=None)
    for damaged in (
        archived.replace(b"PK\1\2\x14\3\x14", b"PK\1\2\x14\3\x4e"),
        table.replace(b"select", b"\xb3elect"),
        table.replace(b"outcome", b"\xb3utcome"),
    ):
        (tmp_path / "log").write_bytes(damaged)
        with pytest.raises(ValueError, match=r"damaged|cannot be read"):
            estimate(tmp_path / "log")


AGAIN = (
    "/a,x,sent,2025-03-01{0}/b,x,sent,2025-03-01{0}/a,x,click,2025-03-02{0}/a,x,sent,2025-04-01{0}"
)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "email,campaign,status,clicked/a,x,delivered,1/b,x,bounced,0/c,x,delivered,0/d,x,unsubscribed,0",
            "3/1/1",
        ),
        ("user,campaign,event,Datum" + AGAIN.format(""), "3/1"),
        ("user,campaign,event,time" + AGAIN.format("").replace("sent", "SENT", 1), "3/1"),
        ("user,campaign,event,time" + AGAIN.format(" 09:00:00 UTC"), "3/1"),
        (
            "user,campaign,event,time"
            + AGAIN.format("").replace("sent", "delivered")
            + "/b,x,bounced,2025-04-01",
            "3/1",
        ),
        ("user,campaign,event,time" + AGAIN.format("") + "/b,x,click,2025-01-01", "3/1"),
        ("id,event,recipient,tags/1,delivered,a,x/2,delivered,b,x/3,clicked,a,x", "2/1"),
        (
            "user,item,event,url/a,x,sent,/b,x,sent,/a,x,click,how-to-unsubscribe-now/b,x,click,list-unsubscribe",
            "2/1",
        ),
        (
            "user,item,clicked,unsubscribed,complained_at/a,x,1,0,/b,x,0,1,/c,x,0,0,2025-03-02/d,x,0,0,",
            "4/1/2",
        ),
    ],
)
def test_other_shapes_of_exports(text, expected, tmp_path):
    (tmp_path / "log.csv").write_text(text.replace("/", "\n"))
    assert counts(tmp_path / "log.csv") == {"x": expected}


def test_each_kind_of_event_may_have_its_own_keys(tmp_path):
    rows = [
        {"RecordType": "Bounce", "Email": "a@example.org", "BouncedAt": "2025-03-01T09:00:00Z"},
        {
            "RecordType": "Delivery",
            "Recipient": "a@example.org",
            "DeliveredAt": "2025-03-01T10:00:00Z",
        },
        {
            "RecordType": "Delivery",
            "Recipient": "b@example.org",
            "DeliveredAt": "2025-03-01T09:00:00Z",
        },
        {
            "RecordType": "SpamComplaint",
            "Email": "b@example.org",
            "BouncedAt": "2025-03-01T11:00:00Z",
        },
    ]
    (log := tmp_path / "log.json").write_text(json.dumps([row | {"Tag": ["x"]} for row in rows]))
    assert counts(log) == counts(log, {"user": ["Recipient", "Email"]}) == {"x": "2/0/1"}


@pytest.mark.parametrize(
    ("how", "note"),
    [
        ({}, "repeated sends that no time .* --column time="),
        ({"events": {"clik": "select"}}, "no event 'clik'"),
    ],
)
def test_what_may_be_a_mistake_is_noted(how, note):
    with pytest.warns(UserWarning, match=note):
        estimate(pd.DataFrame({"user": [1, 1], "item": "x", "event": "sent"}), **how)


def test_a_file_of_robots_clicks_gets_a_note_with_the_flag(tmp_path, recwarn):
    for name, users in {"sends": "abcd", "clicks": "a", "bot_clicks": "bc"}.items():
        pd.DataFrame({"user": list(users), "item": "x"}).to_csv(tmp_path / f"{name}.csv")
    files = sorted(tmp_path.iterdir())
    assert counts(files) == {"x": "4/3"}
    (note,) = (str(x.message) for x in recwarn if "suggests robots" in str(x.message))
    assert "--event bot_clicks.csv=ignore" in note
    assert counts(files, events={"bot_clicks.csv": "ignore"}) == {"x": "4/1"}


@pytest.mark.parametrize("has_leavers", [False, True], ids=["alone", "joined"])
def test_a_mails_own_row_makes_no_select_of_the_link_to_unsubscribe(has_leavers, tmp_path):
    links = ["https://x.org/sale", "https://x.org/unsubscribe?u=1", "", ""]
    mails = pd.DataFrame({"user": list("abcd"), "item": "x", "clicked": [1, 1, 0, 0], "url": links})
    (tmp_path / "unsubscribes.csv").write_text("user,item\nd,x\n")
    found = counts([mails, *[tmp_path / "unsubscribes.csv"] * has_leavers])
    assert found == {"x": "4/1/1" if has_leavers else "4/1"}


def test_a_bounced_row_of_a_session_is_no_view():
    rows = [(f"s{k}", "a", int(k < 3), int(k >= 8)) for k in range(10)]
    assert counts(pd.DataFrame(rows, columns=["session", "item", "click", "bounced"])) == {
        "a": "8/3"
    }


MISLEADING = {
    "name": lambda rng, n: rng.choice(["Ada", "Bob"], n),
    "customer id": lambda rng, n: rng.integers(10**6, size=n),
    "offer id": lambda rng, n: rng.choice(["SPRING10", "FREESHIP"], n),
    "product": lambda rng, n: rng.choice(["socks", "hat"], n),
    "subject": lambda rng, n: rng.choice(["Hello", "Last call"], n),
    "date": lambda rng, n: [f"2019-03-{day:02} 10:{day:02}" for day in rng.integers(1, 29, n)],
    "status": lambda rng, n: rng.choice(["active", "vip"], n),
    "order": lambda rng, n: rng.integers(3, size=n),
    "price": lambda rng, n: rng.integers(100, size=n),
    "action": lambda rng, n: rng.choice(["GET", "POST"], n),
}


@pytest.mark.parametrize("seed", range(12))
def test_misleading_columns_and_shuffled_exports_change_no_count(seed, clock, command):
    rng = np.random.default_rng(seed)
    service = Service("shop.db", {"a": 1, "b": 1}, 0, wait=0, patience="common")
    log, truth = history(seed, service, clock)
    buyers = log[(log.event == "click") & log.url.isna() & log.is_bot.isna()].iloc[:30]
    orders = buyers.assign(event="purchase", order_id=range(30), total=rng.integers(10, 90, 30))
    refunds = orders[::4].assign(total=-7, time=orders.time[::4] + 5 * 86_400)
    log = pd.concat([log, orders, orders[::3], refunds, refunds[::2]]).sample(
        frac=1, random_state=seed
    )
    titles = rng.choice(list(MISLEADING), 4, replace=False).tolist()
    log = log.assign(**{title: MISLEADING[title](rng, len(log)) for title in titles})
    log = log[rng.permutation(log.columns)].drop(columns=["offer"] * (seed % 2))

    for start in rng.permutation(4):
        log[start::3].to_csv("events.csv", index=False)  # The first and the last export overlap.
        status, _, said = command("live", "record", "shop.db", "events.csv", "--where=is_bot=false")
        if status:
            assert any(
                f"'{title}' " in said.split("Its columns")[0].split("sbors:")[1] for title in titles
            )
            return
    found = estimate("shop.db").items[["views", "selects", "abandons"]]
    assert found.stack().to_dict() == truth
    revenue = service.groups().eval("users * revenue").learner
    assert revenue == pytest.approx(orders.total.sum() + refunds.total.sum())
