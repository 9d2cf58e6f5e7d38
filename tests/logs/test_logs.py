"""Reading logs in the formats and layouts that users have."""

import csv
import gzip
import re
import warnings
from collections import Counter

import made_up
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sbors import estimate
from sbors.advice.summary import summary
from sbors.advice.summary.reading import read_log
from sbors.tables.formats import csv_table

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

LOG = "item,outcome\n007,skip\nNA,select\n007,select\n=1+1,abandon\nNA,skip\n007,skip\n"
COUNTS = {"007": [1, 2, 0], "NA": [1, 1, 0], "=1+1": [0, 0, 1]}
FORMS = {
    "clean": LOG,
    "mark": LOG.encode("utf-8-sig"),
    "excel's unicode text": LOG.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "old mac lines": LOG.replace("\n", "\r"),
    "gzip": gzip.compress(LOG.encode()),
    "semicolons": LOG.replace(",", ";"),
    "case and spaces": LOG.replace("skip", " Skip ").replace("item", "ITEM "),
    "spaces before quotes": LOG.replace("skip", ' "skip"'),
    "title and empty rows": "Sent in May\n\n" + LOG.replace("\n", "\n,\n\n"),
    "extra columns": "".join(f"u{k},{line},x\n" for k, line in enumerate(LOG.split())),
    "joined files": LOG.replace("NA,skip", "item,outcome\nNA,skip"),
    "other words": LOG.replace("skip", "0")
    .replace("select", "Click")
    .replace("abandon", "opt-out"),
    "counts": "item,outcome,count\n007,skip,2\nNA,1,1\n007,1,1\n=1+1,left,1\nNA,no,1.0\nNA,1,0\n",
    "flags": "sku,clicked,unsubs\n007,0,0\nNA,1,0\n007,TRUE,\n=1+1,no,1\nNA,0.0,0\n007,0,0\n",
    "totals": "Ad;Impr.;Clicks;Unsubs\n007;2;1;0\nNA;2;1; --\n007;1;;0\n=1+1;1;0;1\nTotal;6;2;1\n",
    "rates": "item,views,CTR (%),abandons\n007,3,33.3,0\nNA,2,50,0\n=1+1,1,0,1\n",
}


@pytest.fixture
def file(tmp_path):
    def write(content, name="log.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write


def counts_of(source, **arguments):
    log = read_log(source, **arguments)
    return dict(zip(log.ids, log.counts.tolist(), strict=True))


def notes_of(source, **arguments):
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        found = estimate(source, **arguments)
    return found, "\n".join(str(note.message) for note in notes)


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_forms(content, file):
    assert counts_of(file(content), progress=True) == COUNTS


def test_a_plain_log_needs_no_note(file):
    assert notes_of(file("item,outcome\na,select\na,abandon\n"))[1] == ""


@pytest.mark.parametrize(
    ("views", "expected"),
    [
        ('"8,000"', 8000),
        ("8.000", 8000),
        ("8\u202f000", 8000),
        ('"1,234,567.00"', 1_234_567),
        ("8000.000", 8000),
        ("8E+03", 8000),
        ("5000000000", 5_000_000_000),
    ],
)
def test_numbers_of_views(views, expected, file):
    assert estimate(file(f"item,views,selects\na,{views},5\n")).items.views.a == expected


def test_three_decimals_throughout_are_not_thousands(file):
    assert counts_of(file("item,views,selects\na,80.000,5.000\n")) == {"a": [5, 75, 0]}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("item,outcome\na,skip\n\na,maybe", "row 4: unknown outcome or event 'maybe'"),
        ("item,event\na,impression", "its events could be joined.*--column user=TITLE"),
        ("item,views,selects\na,10,11", "row 2: has 11 selects, but only 10 views"),
        ("item,views,selects,abandons\na,10,6,5", "6 selects and 5 abandons, but only 10"),
        ("item,views,selects\na,1.2K,1", "row 2: views '1.2K' is not a whole number"),
        ("item,views,selects\na,-3,0", "views '-3' is not a whole number"),
        ("item,views,selects\na,,1", "row 2: views is missing"),
        ("item,outcome,count\na,skip,0.5", "count '0.5' is not a whole number"),
        ("item,views,selects\na,0,0", "has no views"),
        ("item,Reach,clicks\na,90,7", "--column views=Reach"),
        ("item,click\na,7", "neither 0 nor 1.*--column views=TITLE"),
        ("item,sent,recipients,clicks\na,9,8,1", "'recipients' and 'sent' could each be views"),
        (
            "Report\nMail,Klicks\na,1",
            "row 2: the header has no item.*no selects.*'Mail', 'Klicks'",
        ),
        ("14,1\n7,0", "has no header"),
        ('item,outcome,note\na,skip,"x\nb,skip,y\n', "row 2: a quotation mark is never closed"),
        ("item,outcome,\na,skip,5", "row 2: has more cells"),
        ("item,outcome\n", "has no rows"),
    ],
)
def test_mistakes_name_the_row_and_the_cause(content, message, file):
    with pytest.raises(ValueError, match=rf"log\.csv.*{message}"):
        estimate(file(content))


def test_columns_can_be_named_or_switched_off(file):
    path = file("Mail,Reach,Klicks,session\na,90,7,1\n")
    found = estimate(path, {"item": "mail", "views": "Reach", "selects": "Klicks"})
    assert found.items.loc["a", ["views", "selects"]].tolist() == [90, 7]
    assert found.columns == {"item": "Mail", "views": "Reach", "selects": "Klicks"}
    path = file("session,item,outcome\n1,a,select\n1,a,select\n")
    assert estimate(path, {"session": None}).items.views.a == 2
    with pytest.raises(ValueError, match="unknown role 'clicks'"):
        estimate(path, {"clicks": "x"})


def test_further_columns_of_an_earlier_log_cannot_stop_it(file):
    found, notes = notes_of(file("item,outcome,name,clicks,rank,date,day\na,select,A,7,top,x,y\n"))
    assert found.items.views.to_dict() == {"a": 1}
    assert "no whole number as its place" in notes
    assert "'date' and 'day' could each be time, so none was taken" in notes


def test_logs_that_differ_in_recording_abandonment_are_not_mixed(file):
    with pytest.raises(ValueError, match=r"but .*ads\.csv cannot"):
        estimate([file(LOG), file("item,click\na,1", "ads.csv")])


def test_a_frame_means_what_its_file_means(tmp_path):
    frame = made_up.log("segments", 0, 3000)
    frame["time"] = pd.Timestamp("2025-03-01", tz="Europe/Paris") + pd.to_timedelta(
        frame.time, "min"
    )
    frame.to_csv(tmp_path / "log.csv")
    ours, theirs = estimate(frame), estimate(tmp_path / "log.csv")
    pd.testing.assert_frame_equal(ours.items.rename(index=str), theirs.items)
    pd.testing.assert_frame_equal(ours.checks, theirs.checks)
    assert (ours.checks.verdict != "untested").all()
    assert ours.items.views.to_dict() == frame.item.value_counts().to_dict()
    pd.testing.assert_frame_equal(estimate(ours.items).items, ours.items)
    with pytest.raises(ValueError, match="the DataFrame, row 'x': outcome is missing"):
        estimate(pd.DataFrame({"item": [1, 2], "outcome": ["skip", pd.NA]}, ["w", "x"]))


def test_totals_give_the_checks_that_single_views_give():
    views = made_up.log("by item and place", 0, 5000).drop(columns=["session", "time"])
    totals = views.value_counts().reset_index()
    ours, theirs = (estimate(log).checks.drop(columns="detail") for log in (views, totals))
    pd.testing.assert_frame_equal(ours, theirs)


@pytest.mark.parametrize("order", ["place", "time", None])
def test_rows_below_an_ending_are_left_out_wherever_they_stand(order):
    rng, seen = np.random.default_rng(0), Counter()
    rows = []
    for session in range(2000):
        outcomes = rng.choice(["select", "skip", "abandon"], 5, p=[0.15, 0.8, 0.05])
        outcomes[1:][np.cumsum(outcomes != "skip")[:-1] > 0] = "skip"
        rows += [(f"s{session}", f"i{k}", outcome, k) for k, outcome in enumerate(outcomes)]
        seen.update(f"i{k}" for k in range(5) if set(outcomes[:k]) <= {"skip"})
    frame = pd.DataFrame(rows, columns=["session", "item", "outcome", order or "other"])
    frame = frame.sample(frac=1, random_state=0)
    found, notes = notes_of(frame if order else frame.sort_values("other"))
    assert found.items.views.to_dict() == seen
    assert f"{10_000 - seen.total():,} were not seen" in notes


@pytest.mark.parametrize(
    "form", ["%d.%m.%Y %H:%M", "%m/%d/%Y", "%b %d, %Y", "%Y-%m-%dT%H:%M:%SZ", "%s"]
)
def test_forms_of_time(form):
    days = pd.date_range("2025-01-01", periods=90)
    log = pd.DataFrame({"item": "a", "views": 1000, "selects": np.arange(90), "time": days})
    texts = [day.strftime(form) for day in days]
    assert estimate(log.assign(time=texts)).checks.equals(estimate(log).checks)


def test_a_date_with_two_readings_is_not_guessed():
    log = pd.DataFrame(
        {"item": "a", "views": 999, "selects": [9, 99], "date": ["3/4/2025", "4/3/2025"]}
    )
    found, notes = notes_of(log)
    assert found.checks.verdict.steady_over_time == "untested"
    assert "'3/4/2025' is ambiguous" in notes


def test_too_many_segments_or_cells_cost_only_checks(monkeypatch):
    monkeypatch.setattr(summary, "_CELLS_FOR_CHECKS", 300)
    log = made_up.log("by item", 0, 20_000)
    found, notes = notes_of(log.assign(segment=log.session))
    assert found.items.views.to_dict() == log.item.value_counts().to_dict()
    assert "segments are not used" in notes
    assert found.checks.verdict.same_p_for_items == "rejected"
    assert "tested on the first" in found.checks.detail.same_p_for_items


CELLS = st.text('ab,"\n\r ', max_size=4)


@settings(max_examples=100)
@given(
    st.lists(st.tuples(CELLS, st.booleans(), CELLS), min_size=1, max_size=20), st.integers(1, 60)
)
def test_blocks_of_any_size_give_what_the_csv_module_wrote(tmp_path_factory, rows, size):
    path = tmp_path_factory.mktemp("log") / "log.csv"
    rows = [(f"x{item}x", click, note) for item, click, note in rows]
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([("item", "selects", "note"), *rows])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(csv_table, "BLOCK", size)
        found = counts_of(path)
    seen = Counter((item, click) for item, click, _ in rows)
    assert found == {item: [seen[item, True], seen[item, False], 0] for item, _, _ in rows}


def test_a_late_block_names_its_row_and_widens_the_periods(file, monkeypatch):
    made_up.log("drift", 0, 3000).drop(columns="session").to_csv(path := file(""), index=False)
    whole = estimate(path).checks
    monkeypatch.setattr(csv_table, "BLOCK", 5000)
    pd.testing.assert_frame_equal(estimate(path).checks, whole)
    rows = len(path.read_text().splitlines())
    with pytest.raises(ValueError, match=f"row {rows + 1}: unknown outcome"):
        estimate(file(path.read_text() + "1,maybe,1,1,1\n"))


@pytest.mark.parametrize(
    ("row", "note"),
    [
        ("Sale,1,new", "'sale' and 'Sale' count as two items"),
        ("7.0,1,new", "'7' and '7.0' count as two items"),
        ("sale,1,NEW.", "'new' and 'NEW.' count as two segments"),
    ],
)
def test_names_that_look_alike_are_kept_apart_with_a_note(row, note, tmp_path):
    (tmp_path / "log.csv").write_text(f"item,selects,segment\nsale,0,new\n7,0,new\n{row}\n")
    with pytest.warns(UserWarning, match=re.escape(note)):
        log = read_log(tmp_path / "log.csv")
    assert len(log.items) + len(log.segments) == 4
