"""Synthetic files modelled on real exports and bug reports, each with its expected result."""

import math
from pathlib import Path

import pytest

from sbors import Instance, estimate

CASES = Path(__file__).parent / "cases"

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.mark.parametrize(
    ("name", "preferences", "p", "notes"),
    [
        ("grouped_counts", {"sale": 0.11, "plan": 0.015}, 40 / 1875, []),
        ("email_summary", {"spring": 0.11, "autumn": 1 / 30}, 9 / 2050, ["'recipients' as views"]),
        (
            "ad_report",
            {"Garden tools": 0.025, "Winter coats": 0.13},
            math.nan,
            ["'Total: Account', as totals", "'Not started', which nobody", "p is unknown"],
        ),
        ("click_column", {"14": 0, "7": 1}, math.nan, ["p is unknown"]),
        ("rows_after_select", {"a": 0, "b": 1}, math.nan, ["2 were not seen"]),
        (
            "no_abandon_no_select",
            {"hat": 0, "shirt": 0.5},
            math.nan,
            ["'hat': never", "p is unknown"],
        ),
    ],
)
def test_logs(name, preferences, p, notes, command):
    found = estimate(CASES / f"log_{name}.csv")
    assert found.items.preference.to_dict() == pytest.approx(preferences)
    assert found.p == pytest.approx(p, nan_ok=True)
    status, _, said = command("estimate", CASES / f"log_{name}.csv")
    assert (status, [note for note in notes if note not in said]) == (0, [])


def test_two_views_do_not_write_an_item_off(command):
    log, revenue = CASES / "log_no_abandon_no_select.csv", CASES / "revenue_variant_rows.csv"
    assert command("estimate", log, "--revenue", revenue)[0] == 0
    assert "items shown: 2 of 2" in command("solve", "catalog.csv", "--p", 0.02, "--c", 20)[1]


def test_rows_of_prices_that_agree_or_are_not_needed(command):
    command("estimate", CASES / "log_shop.csv", "--revenue", CASES / "revenue_variant_rows.csv")
    assert Instance.from_csv("catalog.csv", 0.1, 1).revenue.tolist() == [50, 20]
    Path("log.csv").write_text("item,outcome\nhat,select\n")
    command(
        "estimate", "log.csv", "--revenue", CASES / "revenue_parent_without_price.csv", "--force"
    )
    assert Instance.from_csv("catalog.csv", 0.1, 1).revenue.tolist() == [20]


@pytest.mark.parametrize("name", ["ads_total_rows", "total_first", "total_is_average"])
def test_totals_in_a_catalogue(name):
    with pytest.warns(UserWarning, match="as totals"):
        items = Instance.from_csv(CASES / f"catalog_{name}.csv", 0.1, 1).items
    assert items == ("search ad", "video ad")


def test_one_bare_percentage():
    with pytest.raises(ValueError, match=r"row 3: preference 0\.8 has no % sign"):
        Instance.from_csv(CASES / "catalog_one_bare_percent.csv", 0.1, 1)
