"""`make verify` notices when a study that a benchmark froze no longer matches."""

import shutil

import pytest
from paths import ROOT

from benchmarks import verify
from sbors.study.expected.record import RUNS, read_record, write_record


@pytest.fixture
def expected(tmp_path):
    for name in verify.SAMPLES:
        shutil.copytree(ROOT / "expected" / name, tmp_path / name)
    return tmp_path


def test_a_changed_result_in_each_study_is_named_and_no_other(expected):
    for name, (recompute, keys) in verify.SAMPLES.items():
        record = read_record(expected / name)
        row = record.tables[RUNS].by_key()[keys[-1]]
        row[recompute.__name__] = str(float(row[recompute.__name__]) * 1.000001)
        write_record(expected / name, record.tables, record.origin)
    with pytest.raises(SystemExit) as stop:
        verify.main(expected)
    heading, one_item, paces, peers = str(stop.value).splitlines()
    assert heading == "NOT VERIFIED:"
    assert "first_ten_days of service, 0 was" in one_item
    assert "first_two_days of tire a little, 2 was" in paces
    assert "first_regret of daily mail, ts was" in peers


def test_an_edited_table_is_named(expected):
    path = expected / "paces" / RUNS
    path.write_text(path.read_text().replace("True", "False", 1))
    assert list(verify.differences(path.parent)) == [f"{path}: does not match its checksum"]


def test_a_missing_study_gets_one_message(tmp_path):
    with pytest.raises(SystemExit, match=r"one-item/manifest\.json"):
        verify.main(tmp_path)
