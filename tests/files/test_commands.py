"""Logs, and the commands that need no workflow."""

from collections import Counter
from pathlib import Path

import numpy as np
import plain
import pytest

from sbors import Instance
from sbors.files.log import read_log
from sbors.model.lemma1 import estimate
from sbors.study.grid import load_study

LOG = "item,outcome\n007,skip\nNA,select\n007,select\n=1+1,abandon\nNA,skip\n007,skip\n"
COUNTS = {"007": [1, 2, 0], "NA": [1, 1, 0], "=1+1": [0, 0, 1]}
REVENUES = "item,revenue\nNA,20\n007,12.5\n=1+1,3\nunseen,1\n"

FORMS = {
    "clean": LOG.encode(),
    "mark": LOG.encode("utf-8-sig"),
    "excel's unicode text": LOG.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "semicolons": LOG.replace(",", ";").encode(),
    "case and spaces": LOG.replace("skip", " Skip ").replace("item", "ITEM ").encode(),
    "title and empty rows": ("Sent in May\n\n" + LOG.replace("\n", "\n,\n\n")).encode(),
    "extra columns": "".join(f"u{k},{line},x\n" for k, line in enumerate(LOG.split())).encode(),
}


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_forms_of_a_log(content, tmp_path):
    (tmp_path / "log.csv").write_bytes(content)
    assert read_log(tmp_path / "log.csv", progress=True) == COUNTS


def test_intervals_cover_the_truth_at_the_stated_rate():
    instance, rng = plain.random_instance(0, 5), np.random.default_rng(0)
    covered_u, covered_p = [], []
    for _ in range(600):
        views = Counter(
            v for _ in range(250) for v in plain.visit(rng, instance, rng.permutation(5))
        )
        u, p = estimate({i: [views[i, o] for o in ("select", "skip", "abandon")] for i in range(5)})
        covered_u += [u[i].low <= instance.preference[i] <= u[i].high for i in range(5)]
        covered_p.append(p.low <= instance.p <= p.high)
    print(np.mean(covered_u), np.mean(covered_p))
    for covered in covered_u, covered_p:
        assert np.mean(covered) == pytest.approx(
            0.95, abs=3.5 * np.sqrt(0.95 * 0.05 / len(covered))
        )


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
    assert catalog.preference.tolist() == [1 / 2, 1 / 3, 0]

    for extra, cause in ([], "exists"), (["--output", "log.csv", "--force"], "one of the inputs"):
        status, _, err = command("estimate", "log.csv", "--revenue", "revenue.csv", *extra)
        assert (status, cause in err) == (2, True)
    assert Path("log.csv").read_text() == LOG


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("a,click", "log.csv, row 8: unknown outcome 'click'; allowed: select, skip, abandon"),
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
    assert command("init") == (2, "", "sbors: config.yaml: exists, and is left as it is\n")
    assert Path("config.yaml").read_text() == "mine"


def test_init_with_a_catalogue_of_any_name(command):
    name = 'a: {b} #"é".csv'
    Path(name).write_text("item,revenue,preference\na,1,0.5\n")
    assert command("init", "--catalog", name)[0] == 2
    assert command("init", "--catalog", name, "--p", "1e-7", "--c", 3, "--max-length", 2)[0] == 0
    catalog = load_study([Path("config.yaml")]).entries[0].cell.scenario.catalog
    assert (catalog.items, catalog.p, catalog.max_length) == (("a",), 1e-7, 2)
