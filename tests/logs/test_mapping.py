"""Any log is read the same way with the mapping that its first reading wrote."""

from pathlib import Path

import pyarrow as pa
import pytest

from sbors import estimate
from sbors.logs.times import Clock
from sbors.tables.mapping import reading_with

CASES = Path(__file__).parent / "cases"

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def replayed(command, *arguments):
    first, second = (command(*arguments, "--mapping", "m.yaml") for _ in "12")
    assert Path("m.yaml").exists() == (first[0] == 0)
    return first[:2], second[:2]


@pytest.mark.parametrize("path", sorted(CASES.iterdir()), ids=lambda path: path.name)
def test_estimate_prints_the_same(path, command):
    (status, first), (_, second) = replayed(command, "estimate", path)
    # A word that was unknown at first is saved as `ignore`.
    assert first.split("all rows")[-1].split() == second.split("all rows")[-1].split() or status


def test_solve_prints_the_same(command):
    flags = "--c", 1, "--column", "total_revenue=attributed_revenue_eur"
    first = command("solve", CASES / "attributed_revenue.csv", *flags, "--mapping", "m.yaml")
    second = command("solve", CASES / "attributed_revenue.csv", "--c", 1, "--mapping", "m.yaml")
    assert second[:2] == first[:2] == (0, first[1])


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("two_send_words.csv", [16, 3]),
        ("bounce_unsubscribes.jsonl", [4, 1, 1]),
        ("subject_on_sends.jsonl", [6, 2]),
        ("tags_as_item.csv", [1000, 60, 4]),
    ],
)
def test_the_first_items_counts(name, expected):
    first = estimate(CASES / name).items[["views", "selects", "abandons"]].iloc[0]
    assert first.dropna().tolist() == expected


def test_a_rows_unsubscribe_beside_its_bounce_is_no_abandonment(tmp_path):
    rows = "u,a,0,1,1\nv,a,0,0,1\nw,a,0,0,0\n"
    (path := tmp_path / "log.csv").write_text(f"user,item,clicked,bounced,unsubscribed\n{rows}")
    assert estimate(path).items[["views", "abandons"]].iloc[0].tolist() == [2, 1]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("estimate out_of_office.jsonl", "not used: 'Type'"),
        ("estimate guess_event.csv", "--event email_clickthrough=select\n"),
        ("estimate rates_without_sends.csv", "--column views=TITLE"),
        ("solve attributed_revenue.csv --c 1", "--column revenue=TITLE\n"),
    ],
)
def test_no_guess_goes_beyond_the_values(arguments, said, command):
    action, name, *flags = arguments.split()
    assert said in command(action, CASES / name, *flags)[2]


NOON_IN_CHICAGO = 1_751_648_400  # 4 July 2025, 17:00 UTC


@pytest.mark.parametrize(
    ("text", "dates"),
    [
        ("2025-07-04 12:00", None),
        ("2025-07-04T17:00:00Z", None),
        ("2025-07-04 17:00:00 UTC", None),
        ("2025-07-04 19:00:00 +02:00", None),
        ("2025-07-04 10:00:00 PDT", None),
        ("2025-07-04 12:00:00 CT", None),
        ("Jul 4, 2025 1:00 PM EDT", None),
        ("Fri, 04 Jul 2025 17:00:00 GMT", None),
        ("1751648400", None),
        ("1751648400000", None),
        ("45842.5", None),
        ("7/4/25 12:00 pm", "mdy"),
        ("04.07.2025 12:00", "dmy"),
        ("25-07-04 12:00", "ymd"),
    ],
)
def test_a_time_in_a_given_zone(text, dates):
    with reading_with(None, "America/Chicago", dates):
        assert Clock(is_calendar=True)(pa.array([text, text, ""]))[0] == NOON_IN_CHICAGO
