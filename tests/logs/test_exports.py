"""Regression tests for kinds of exports that are easy to misread silently, or to reject."""

import gzip
import re
import shlex
import shutil
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import plain
import pytest

from sbors import Instance, Recommender, estimate
from sbors.util import limits

CASES = Path(__file__).parent / "cases"

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def counts(log, **columns):
    items = estimate(log, columns).items
    return items[["views", "selects", "abandons"]].fillna(0).T.to_dict("list")


def next_command(message):
    return shlex.split(re.search(r"^Next: sbors (.*)", message, re.MULTILINE)[1])


def written(content, name="log.csv"):
    Path(name).write_text(content)
    return name


@pytest.mark.parametrize(
    ("name", "expected", "note"),
    [
        ("rate_per_click", {"boots": [100_000, 50, 0], "hats": [10_000, 40, 0]}, "is not used"),
        ("views_in_thousands", {"spring": [900e3, 450, 9], "autumn": [1.2e6, 300, 12]}, "1,000"),
        ("round_thousands", {"spring": [120_000, 3000, 0], "autumn": [80_000, 1000, 0]}, ""),
        ("totals_unknown_views_title", {"welcome": [215, 1, 1], "reminder": [190, 2, 0]}, ""),
        ("placeholder_item", {"boots": [1000, 50, 0], "hats": [1000, 5, 0]}, "'Campaign' as item"),
        ("unique_beside_total", {"spring": [9000, 450, 20]}, "'Unique Clicks' as selects"),
        ("wrapped_header", {"spring": [1000, 50, 3]}, ""),
        ("events_mail", {"spring": [3, 1, 1], "autumn": [2, 1, 0]}, "took"),
        ("sends_with_timestamps", {"spring": [3, 1, 1]}, ""),
        ("per_reader_click_counts", {"spring": [4, 1, 1]}, ""),
    ],
)
def test_logs(name, expected, note, command):
    assert counts(CASES / f"{name}.csv") == expected
    status, _, said = command("estimate", CASES / f"{name}.csv")
    assert (status, note in said) == (0, True)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("events_without_sends.csv", "does not say who saw an item and skipped it"),
        ("stray_quotes.tsv", "row 2: a quotation mark joins it to the next 3 rows"),
        ("rate_per_open.csv", "may be a share of 'Opened' or of 'Delivered'"),
    ],
)
def test_logs_that_are_refused(name, message):
    with pytest.raises(ValueError, match=message):
        estimate(CASES / name)


@pytest.mark.parametrize(("base", "u"), [("Opened", [0.02, 0.04]), ("Delivered", [0.1, 0.08])])
def test_a_rate_of_opens_or_of_views(base, u):
    frame, columns = pd.read_csv(CASES / "rate_per_open.csv").assign(price=1), {"rate_of": base}
    assert estimate(frame, columns).items.preference.tolist() == u
    assert Instance.from_csv(frame, 0.1, 1, columns=columns).preference.tolist() == u


def test_every_reader_asks_about_a_total_revenue(command):
    path = CASES / "mail_report_total_revenue.csv"
    frame = pd.read_csv(path)
    for read in (
        Instance.from_csv,
        lambda _, p, c: Instance(frame, p=p, c=c),
        (lambda _, p, c: Recommender(frame, c)),
    ):
        with pytest.raises(ValueError, match="'Revenue' may mean two things"):
            read(path, 0.003, 20)
    for start in ["init", "--log"], ["init", "--catalog"], ["solve"]:
        status, _, said = command(*start, path, "--p", "0.3%", "--c", 20)
        assert (status, "'Revenue' may mean two things" in said) == (2, True)
    status, out, _ = command(*next_command(said))
    assert [line[7:16] for line in out.splitlines()[1:4]] == ["vip offer", "restock  ", ""]


def test_a_rate_without_its_sign(command):
    path = CASES / "rate_in_percent_without_sign.csv"
    with pytest.warns(UserWarning, match="'Click Rate' is in percent"):
        one = Instance.from_csv(path, 0.003, 20)
    assert one.preference.tolist() == estimate(path).items.preference.tolist() == [0.0041, 0.0083]
    assert plain.brute_force(one) == pytest.approx(0.103, abs=5e-4)
    with pytest.warns(UserWarning, match=r"read 0\.83 as 83%"):
        Instance(pd.read_csv(path).drop(columns=["Delivered", "Clicked"]), p=0.1, c=1)


def test_units_of_money(command):
    with pytest.raises(ValueError, match="'Margin %' is a percentage, not money"):
        Instance.from_csv(CASES / "margin_in_percent.csv", 0.1, 1)
    for title in "revenue (cents)", "price_cents", "Price in cents":
        with pytest.warns(UserWarning, match=r"times 0\.01"):
            one = Instance.from_csv(written(f"item,{title},preference\na,1999,0.1"), 0.1, 1)
        assert one.revenue.tolist() == [19.99]
    with pytest.warns(UserWarning, match=r"'revenue \(lakh\)' as revenue"):
        Instance.from_csv(written("item,revenue (lakh),preference\na,2,0.1"), 0.1, 1)


def test_prices_on_sale_or_varying(command):
    log = CASES / "sale_log.csv"
    command("estimate", log, "--revenue", CASES / "sale_or_regular_price.csv")
    assert pd.read_csv("catalog.csv").revenue.tolist() == [8, 30]
    prices = written("item,price\nhat,8\nhat,11\nbag,30")
    assert "took the mean" in command("estimate", log, "--revenue", prices, "--force")[2]
    assert pd.read_csv("catalog.csv").revenue.tolist() == [9.5, 30]


def test_a_report_by_day_is_a_catalogue_too(command):
    rows = "a,1,100,10,1,10%,2\na,2,300,6,3,2%,4\nb,1,50,5,0,10%,7\nnew,1,0,0,0, --,1"
    path = written(f"Campaign,Day,Delivered,Clicks,Unsubscribes,CTR,Price\n{rows}")
    one, found = Instance.from_csv(path, c=1), estimate(path)
    assert (one.items, one.revenue.tolist()) == (("a", "b"), [3, 7])
    assert (*one.preference, *set(one.p)) == (*found.items.preference, found.p)


@pytest.mark.parametrize(
    ("content", "expected", "note"),
    [
        ("Ad,Impr.,Conversions\na,1000,50.37", [1000, 50.37, 0], ""),
        ("Ad,Impr.,Conversions\na,100000,50.375", [100_000, 50.375, 0], ""),
        ("Ad,Sent,Bounces,Clicks\na,1000,100,9", [900, 9, 0], "took the bounces off the views"),
        ("Ad,Sent,Hard bounces,Soft bounces,Clicks\na,1000,100,50,9", [850, 9, 0], ""),
        ("Ad,Sent,Bounces,Delivered,Clicks\na,1000,100,800,9", [800, 9, 0], "'Delivered' differs"),
        ("Ad,Impr.,Unique clicks,Total clicks\na,90,9,5", [90, 9, 0], "exceeds 'Total clicks'"),
        ("Ad,Impr.,Clicks,Link clicks,CTR\na,900,45,9,1.0%", [900, 9, 0], "'Link clicks' as"),
        ("Ad,Impr.,Clicks,CTR\na,900,45,1.0%", [900, 45, 0], "'CTR' is not 'Clicks' over"),
        ("Ad,Impr. (k),Clicks\na,1.5,9", [1500, 9, 0], "times 1,000"),
        ("Ad,user,delivered,clicked\na,x,yes,no\na,y,no,no\na,z,yes,yes", [2, 1, 0], "as a view"),
    ],
)
def test_what_a_report_says_twice(content, expected, note, command):
    assert counts(written(content)) == {"a": expected}
    assert note in command("estimate", "log.csv")[2]


def test_a_title_that_nobody_could_know(command):
    text = (CASES / "totals_unknown_views_title.csv").read_text().replace("number_delivered", "zq")
    said = command("estimate", written(text))[2]
    assert "p = 0.002488" in command(*next_command(said))[1]  # 1 / 402


def test_all_open_choices_come_in_one_message_with_the_command(command):
    header = "Campaign,Ad,Sent,Recipients,Clicks,Link clicks,Revenue"
    name = written(f"{header}\na,x,90,80,9,5,70\na,y,90,80,9,5,70", "my 'log'.csv")
    status, _, said = command("init", "--log", name, "--c", 1, "--p", 0.01)
    assert status == 2
    assert {word.partition("=")[0] for word in next_command(said)[8::2]} == {
        *("item", "views", "selects", "total_revenue")
    }
    assert command(*next_command(said))[0] == 0


def test_a_missing_item_is_not_called_by_its_dashes(command):
    with pytest.raises(ValueError, match="row 3: item is missing"):
        estimate(written("Ad,Impr.,Clicks\na,9,1\n --,9,1"))


def test_one_file_given_twice(command):
    copy = shutil.copy(CASES / "sale_log.csv", "copy.csv")
    with pytest.warns(UserWarning, match="counts once"):
        assert counts([CASES / "sale_log.csv", copy, copy]) == counts(copy)


def test_a_long_cell_is_read_up_to_its_limit(command):
    text = "item,revenue,preference,about\na,1,0.5,{}\n"
    assert Instance.from_csv(written(text.format("x" * 140_000)), 0.1, 1).items == ("a",)
    with pytest.raises(ValueError, match="row 2: has a cell of over 1,000,000"):
        Instance.from_csv(written(text.format("x" * 1_000_001)), 0.1, 1)


def test_the_limits(command, monkeypatch):
    rows = b"item,outcome\na,skip\n"
    Path("line.csv.gz").write_bytes(gzip.compress(rows) + gzip.compress(b"x" * 10**7) * 500)
    Path("many.csv.gz").write_bytes(gzip.compress(rows) + gzip.compress(b"a,skip\n" * 10**6) * 500)
    written("item,outcome" + ",x" * limits.MAX_COLUMNS, "wide.csv")
    with zipfile.ZipFile("many.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("log.csv", rows + b"a,skip\n" * 10**6)
    written("session,item,outcome\n" + "0,a,skip\n" * 2000, "one.csv")
    monkeypatch.setattr(limits, "MAX_KEY_ROWS", 1000)
    for name, cause in [
        ("line.csv.gz", "a line of over 16,000,000 bytes"),
        ("wide.csv", "at most 20,000 columns"),
        ("one.csv", "one and the same session"),
    ]:
        assert cause in command("estimate", name)[2]
    monkeypatch.setattr(limits, "FREE_GROWTH", 10**6)
    monkeypatch.setattr(limits, "MAX_GROWTH", 2)
    for name in "many.csv.gz", "many.zip":
        assert "unpacks to over 2 times its size" in command("estimate", name)[2]


def test_rows_without_a_session_are_never_held_together(command, monkeypatch):
    monkeypatch.setattr(limits, "MAX_KEY_ROWS", 10)
    path = written("session,item,outcome\n" + ",a,select\nNULL,a,skip\n" * 1000)
    assert counts(path) == {"a": [2000, 1000, 0]}


def test_real_files_load_as_they_are(shared):
    for name, clicks in ("yandex", 73_946), ("trec", 1564):
        path = shared / f"real/{name}_searches.csv.gz"
        lists = pd.read_csv(path, keep_default_na=False)
        assert lists.clicked.str.count("d").sum() == clicks
        found = estimate(path)
        assert found.items.selects.sum() == clicks
        assert found.leave > 0.1 if name == "yandex" else np.isnan(found.leave)
    assert found.checks.verdict.preference_ignores_place == "untested"
    ads = estimate(shared / "real/ads_report.csv")
    assert (ads.columns["selects"], len(ads.items)) == ("Interactions", 2)
