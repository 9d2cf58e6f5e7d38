"""The README and the findings say what expected/ holds."""

import re
import shutil

import pytest
from paths import ROOT

from sbors.study.expected.record import read_record, write_record
from sbors.util.errors import InputError
from tools.findings import pages, pictures
from tools.findings.estimate import Estimate
from tools.findings.frozen import FrozenStudy, read_studies

EXPECTED = ROOT / "expected"
TABLES = sorted(path.relative_to(EXPECTED) for path in EXPECTED.rglob("*.csv"))


@pytest.fixture(scope="module")
def studies():
    return read_studies(EXPECTED)


@pytest.fixture
def with_contest(studies, tmp_path):
    """Return the studies as if the contest had been frozen with other values for tuned ts."""

    def changed(**values):
        record = read_record(EXPECTED / "tune")
        record.tables["contest.csv"].by_key()["", "ts", "tuned"].update(values)
        write_record(tmp_path, record.tables, record.origin)
        return studies | {"tune": FrozenStudy(tmp_path)}

    return changed


def test_the_pages_are_what_make_findings_writes(studies):
    for path, text in pages.render_all(studies).items():
        assert path.read_text() == text, "edit the template, and run `make findings`"


def test_the_pictures_are_drawn_from_the_frozen_results(studies):
    assert pictures.outdated(studies) == [], "run `make findings`"


def test_the_readme_and_the_frozen_results_stay_small():
    assert len((ROOT / "README.md").read_text().splitlines()) <= 120
    assert sum(path.stat().st_size for path in EXPECTED.rglob("*.*")) < 5e6


@pytest.mark.parametrize("table", TABLES, ids=str)
def test_one_changed_number_in_any_frozen_table_is_found(table, tmp_path):
    shutil.copytree(EXPECTED / table.parent, tmp_path, dirs_exist_ok=True)
    text = (EXPECTED / table).read_text()
    edited = re.sub(r"(,\d+\.\d{6})(\d)", lambda x: f"{x[1]}{9 - int(x[2])}", text, count=1)
    if edited == text:  # The table has no rows.
        edited += "0" + "," * text.count(",")
    (tmp_path / table.name).write_text(edited)
    with pytest.raises(InputError, match=table.name):
        FrozenStudy(tmp_path)


def test_a_new_result_reaches_both_pages_and_outdates_its_picture(with_contest):
    changed = with_contest(ratio="0.91", ratio_low="0.88", ratio_high="0.97")
    for text in pages.render_all(changed).values():
        assert "0.91 [0.88, 0.97]" in text
    assert pictures.outdated(changed) == ["contest.png"]


def test_a_result_that_contradicts_its_sentence_names_the_templates_line(with_contest):
    with pytest.raises(InputError, match=r"README.md.j2, line \d+: the frozen") as error:
        pages.render_all(with_contest(ratio="0.5", ratio_low="0.4", ratio_high="0.6"))
    line = int(re.search(r"line (\d+)", str(error.value))[1])
    template = (ROOT / "tools/findings/README.md.j2").read_text()
    assert "ours.high < rival.low" in template.splitlines()[line - 1]


def test_a_ratio_is_the_quotient_of_the_means_in_either_order(studies):
    main = studies["main"]
    ts, ucb = (main.cell("grid", "u0.1", name) for name in ("ts", "ucb"))
    for top, bottom in (ts, ucb), (ucb, ts):
        ratio = main.ratio(top, bottom)
        assert ratio.value == pytest.approx(top["mean"] / bottom["mean"])
        assert ratio.low < ratio.value < ratio.high


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (str(Estimate(0.657, 0.624, 0.691)), "0.66 [0.62, 0.69]"),
        (str(Estimate(0.361, 0.353, 0.368)), "0.361 [0.353, 0.368]"),
        (str(Estimate(6124.4, 5000, 7000.6)), "6,124 [5,000, 7,001]"),
        (str(Estimate(1, 1, 1)), "1.00"),
        (str(Estimate(2, 1, 4).inverse), "0.50 [0.25, 1.00]"),
        (Estimate(0.0075, 0.0071, 0.008).percent, "0.75% [0.71%, 0.80%]"),
    ],
)
def test_an_estimate_is_rounded_with_its_interval(text, expected):
    assert text == expected


@pytest.mark.parametrize("padding", range(95, 130))
def test_filling_splits_no_interval_and_starts_no_list(padding):
    text = pages.wrapped(f"{'x' * padding} is 0.66 [0.62, 0.69], not 1. It is")
    assert "0.66 [0.62, 0.69]" in text
    assert "not 1." in text
