"""The commands that need no workflow."""

import gzip
import io
import shutil
import sys
from pathlib import Path

import made_up
import numpy as np
import pandas as pd
import plain
import pytest
import yaml
from paths import ROOT

from sbors import Instance, Segments, simulate
from sbors.study.grid.study import load_study

LOG = "item,outcome\n007,skip\nNA,select\n007,select\n=1+1,abandon\nNA,skip\n007,skip\n"
REVENUES = "item,revenue\nNA,20\n007,12.5\n=1+1,3\nunseen,1\n"
EXPORT = ROOT / "examples/newsletter/campaigns.csv"


def test_estimate_writes_a_catalogue_and_overwrites_nothing(command):
    Path("log.csv").write_text(LOG)
    Path("revenue.csv").write_text(REVENUES)
    status, out, err = command("estimate", "log.csv", "--revenue", "revenue.csv")
    assert status == 0
    assert out.splitlines()[1].split()[:4] == ["007", "3", "1", "0.3333"]
    assert "p = 0.2500" in out
    assert "leaves out 'unseen'" in err
    catalog = Instance.from_csv("catalog.csv", 0.25, 1)
    assert catalog.items == ("NA", "007", "=1+1")
    assert catalog.preference.tolist() == [1 / 2, 1 / 3, 1 / (1 + 3)]  # never selected, yet above 0

    for extra, cause in ([], "exists"), (["--output", "log.csv", "--force"], "one of the inputs"):
        status, _, err = command("estimate", "log.csv", "--revenue", "revenue.csv", *extra)
        assert (status, cause in err) == (2, True)
    assert Path("log.csv").read_text() == LOG


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("a,", "log.csv, row 8: outcome is missing"),
        (",skip", "log.csv, row 8: item is missing"),
        ("a,skip", "revenue.csv: has no row for the log's 'a'"),
    ],
)
def test_a_bad_log_gets_one_line(command, row, message):
    Path("log.csv").write_text(LOG + row)
    Path("revenue.csv").write_text(REVENUES)
    assert command("estimate", "log.csv", "--revenue", "revenue.csv") == (
        2,
        "",
        f"sbors: {message}\n",
    )
    assert not Path("catalog.csv").exists()


def test_solve(command):
    Path("items.csv").write_text("item,revenue,preference\nNA,4,50%\n007,20,0.2\nbad,0.1,0.01\n")
    status, out, _ = command("solve", "items.csv", "--p", 0.1, "--c", 5)
    rows = [line.split() for line in out.splitlines()[1:3]]
    assert (status, [(row[1], row[-1]) for row in rows]) == (
        0,
        [("007", "0.2000"), ("NA", "0.3600")],
    )
    assert "abandonment: 0.1160" in out  # 0.8 × 0.1 + 0.72 × 0.5 × 0.1
    assert "each user: 4.86" in out  # 4 + 1.44 − 0.58
    assert (
        "shown: 1 of 3" in command("solve", "items.csv", "--p", 0.1, "--c", 5, "--max-length", 1)[1]
    )
    assert "Show nothing" in command("solve", "items.csv", "--p", 1, "--c", 500)[1]
    assert (
        command("solve", "items.csv", "--p", 2, "--c", 5)[2]
        == "sbors: p must be a number from 0 to 1, not '2'\n"
    )


def test_init_writes_a_valid_config_once(command):
    assert command("init")[0] == 0
    assert load_study([Path("config.yaml")]).entries
    Path("config.yaml").write_text("mine")
    assert command("init") == (
        2,
        "",
        "sbors: config.yaml: already exists, and was not overwritten\n",
    )
    assert Path("config.yaml").read_text() == "mine"


def test_init_with_a_catalogue_of_any_name(command):
    name = 'a: {b} #"é".csv'
    Path(name).write_text("item,revenue,preference\na,1,0.5\n")
    assert command("init", "--catalog", name)[0] == 2
    assert command("init", "--catalog", name, "--p", "1e-7", "--c", 3, "--max-length", 2)[0] == 0
    catalog = load_study([Path("config.yaml")]).entries[0].cell.scenario.catalog[None]
    assert (catalog.items, catalog.p, catalog.max_length) == (("a",), 1e-7, 2)


def test_several_logs_gzip_and_standard_input(command, monkeypatch):
    Path("one.csv").write_text(LOG)
    Path("two.csv.gz").write_bytes(gzip.compress(LOG.replace("item,", "Product,").encode()))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(gzip.compress(LOG.encode()))))
    status, out, _ = command("estimate", "one.csv", "two.csv.gz", "-")
    assert (status, out.splitlines()[1].split()[:3]) == (0, ["007", "9", "3"])
    Path("two.csv.gz").write_bytes(gzip.compress(LOG.encode())[:-9])
    assert command("estimate", "two.csv.gz") == (
        2,
        "",
        "sbors: two.csv.gz: is a gzip file that is cut short or damaged\n",
    )


def test_one_flag_serves_the_log_and_the_prices(command):
    Path("log.csv").write_text("Mail,outcome\nhat,select\nhat,abandon\n")
    Path("shop.csv").write_text(
        "Handle,Title,Variant Price\nhat,A hat,20\nhat,,\n,,\nbag,Bag,ask\n"
    )
    arguments = "estimate", "log.csv", "--revenue", "shop.csv", "--column", "item=Mail"
    assert "took 'Handle' as item" in command(*arguments, "--output=other.csv")[2]
    assert (
        "has no column 'Typo'"
        in command(*arguments, "--column=item=Handle", "--column=time=Typo")[2]
    )
    assert not Path("catalog.csv").exists()
    assert command(*arguments, "--column", "item=Handle")[0] == 0
    written = "item,revenue,preference,views,selects,abandons\nhat,20.0,0.5,2,1,1\n"
    assert Path("catalog.csv").read_text() == written


def test_a_price_that_is_needed_must_be_there_and_be_one(command):
    Path("log.csv").write_text("item,outcome\nHat,select\n")
    for rows, cause in [
        ("Hat,", "row 2: revenue is missing"),
        ("Hat,20%", "row 2: revenue '20%' is not an amount"),
        ("hat,20", "has no row for the log's 'Hat' (does it say 'Hat' for 'hat'?)"),
    ]:
        Path("shop.csv").write_text(f"item,revenue\n{rows}")
        assert cause in command("estimate", "log.csv", "--revenue", "shop.csv")[2]


def test_estimate_writes_abandonment_and_segments(command):
    rows = "a,new,100,10,9\nb,new,100,20,16\na,old,100,40,6\nb,old,100,50,10\n"
    Path("log.csv").write_text("item,segment,views,selects,abandons\n" + rows)
    assert (
        command("estimate", "log.csv", "--revenue", "$2", "--with=segment", "--with=abandonment")[0]
        == 0
    )
    found = Segments.from_csv("catalog.csv", c=1).instances
    assert [one.preference.tolist() for one in found.values()] == [[0.1, 0.2], [0.4, 0.5]]
    np.testing.assert_allclose([one.p for one in found.values()], [[0.1, 0.2]] * 2)


def test_solve_compares_and_varies_the_cost(command):
    r, u = [4, 20, 30], [0.5, 0.2, 0.01]
    Path("items.csv").write_text("item,revenue,preference\na,4,0.5\nb,20,0.2\nc,30,0.01\n")
    out = command("solve", "items.csv", "--p", "10%", "--c", "$5", "--order", "a", "b")[1]
    assert out == command("solve", "items.csv", "--p", "0,1", "--c", 5, "--order", "a", "b")[1]
    best = plain.brute_force(Instance(r, u, 0.1, 5))
    for label, order in ("everything, by revenue", [2, 1, 0]), ("your order", [0, 1]):
        numbers = out.split(label)[1].split()
        assert float(numbers[0]) == pytest.approx(plain.payoff(r, u, 0.1, 5, order), rel=1e-3)
        assert float(numbers[2]) == pytest.approx(best - float(numbers[0]), abs=0.006)
    rows = [line.split()[:4] for line in out.split("if c is")[1].splitlines()[1:6]]
    for c, _, payoff, loss in np.array(rows, float):
        then = plain.brute_force(Instance(r, u, 0.1, c))
        assert payoff == pytest.approx(then, rel=1e-3)
        assert loss == pytest.approx(then - plain.payoff(r, u, 0.1, c, [1, 0]), rel=5e-3, abs=1e-9)


def test_solve_gives_a_learners_regret_as_a_share(command):
    Path("items.csv").write_text("item,revenue,preference\na,4,0.5\nb,20,0.2\nc,30,0.01\n")
    out = command("solve", "items.csv", "--p", 0.1, "--c", 5, "--learners")[1]
    instance = Instance.from_csv("items.csv", 0.1, 5)
    share = (
        plain.final(simulate(instance, "ts", 100_000, 10)).mean()
        / 1e5
        / plain.brute_force(instance)
    )
    printed = out.split("ts (exploration = 1) ")[-1 if "Use ts" not in out else 1].split()[1]
    assert float(printed.removesuffix("%")) == pytest.approx(100 * share, rel=0.05)
    assert "\nUse " in out


def test_a_campaign_export_becomes_a_matching_study(command):
    shutil.copy(EXPORT, "export.csv")
    arguments = "init", "--log", "export.csv", "--c", 20
    assert "--column revenue=TITLE" in command(*arguments)[2]
    assert [path.name for path in Path().iterdir()] == ["export.csv"]
    status, out, _ = command(*arguments, "--column", "total_revenue=Attributed sales")
    assert (status, "patience: item" in out) == (0, True)
    study = load_study([Path("config.yaml")])
    one = study.scenarios["catalog"].catalog[None]
    assert (len(one), one.revenue[1], one.p[1]) == (8, 60, pytest.approx(139 / (12_250 - 181)))
    assert {entry.cell.options.patience for entry in study.entries} == {"common", "item", "adapt"}
    assert "new arrivals" in command("solve")[1]
    assert "Show nothing" in command("solve", "--c", 1e6)[1]
    assert "exists" in command(*arguments)[2]


def test_a_column_called_revenue_beside_clicks_is_not_guessed(command):
    Path("export.csv").write_text("campaign,sent,clicks,Revenue\na,100,10,50\n")
    arguments = "init", "--log", "export.csv", "--c", 1
    assert "'Revenue' may mean two things" in command(*arguments)[2]
    assert "give --p" in command(*arguments, "--column", "total_revenue=Revenue")[2]
    assert command(*arguments, "--column", "total_revenue=Revenue", "--p", "2%")[0] == 0
    assert pd.read_csv("catalog.csv").revenue.tolist() == [5]


@pytest.mark.parametrize("kind", ["paper", "by place", "by item and place", "segments", "drift"])
def test_init_recovers_the_users_behind_a_log(command, kind):
    made_up.log(kind, 0, 100_000).to_csv("log.csv", index=False)
    assert command("init", "--log", "log.csv", "--revenue", 1, "--c", 0.5)[0] == 0
    keys = yaml.safe_load(Path("config.yaml").read_text())["scenarios"]["catalog"]
    scenario = load_study([Path("config.yaml")]).scenarios["catalog"]
    assert ("shares" in keys, "drift" in keys) == (kind == "segments", kind == "drift")
    assert keys.get("fatigue", [1])[:4] == pytest.approx(
        [1, 1.5, 2, 2.5] if "place" in kind else [1], rel=0.1
    )
    p = np.mean([one.p for one in scenario.catalog.values()])
    assert p == pytest.approx(made_up.truth(kind, 0)[1].mean(), rel=0.1)
