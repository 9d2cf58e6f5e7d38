from pathlib import Path

import numpy as np
import pytest
from paths import ROOT

from sbors.study.grid.store import Runs, RunStore
from sbors.study.grid.study import load_study

CONFIG = """\
horizon: 1000
seeds: 2
scenarios:
  café: {items: 5, preference: [0, 0.5], p: 0.1, c: 0.5}
experiments:
  e:
    scenarios: [café]
    algorithms:
      sbors: {R: [1, 10], beta: 0.2}
      ts:
"""


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "config.yaml").write_bytes(text.encode(encoding))
        return load_study([tmp_path / "config.yaml"])

    return load


def identities(study):
    return [entry.identity for entry in study.entries]


def test_the_papers_grid_has_1500_runs_and_shared_ones_are_one_cell():
    entries = load_study([ROOT / "config.yaml"]).entries
    grid = {entry.cell.name: entry.seeds for entry in entries if entry.experiment == "grid"}
    assert sum(grid.values()) == 1500
    assert {
        e.cell.name for e in entries if e.algorithm == "ts" and e.experiment == "beyond"
    } <= set(grid)


def test_a_config_of_version_1_loads_completely():
    study = load_study([ROOT / "tests/stored/config-v1.yaml"])
    assert sum(entry.seeds for entry in study.entries) == 2 * 3 * 7 + 3 * 2
    shop = next(entry.cell.scenario for entry in study.entries if entry.scenario == "shop")
    assert (shop.catalog[None].max_length, shop.config.batch, shop.items) == (5, 20, 30)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("1000", "1e3"),
        ("1000", "1_000"),
        ("1000", "'1000'"),
        ("[1, 10]", "[10.0, 1, 10]"),
        (" ts:", " ts: {}"),
        ("[café]", "café"),
        ("beta: 0.2", "beta: [2e-1], alpha: 1"),
        ("\n", "\r\n"),
        ("horizon: 1000\nseeds: 2", "---\nseeds: 2\nhorizon: 1000\nseed: 0"),
    ],
)
def test_spellings_of_one_study(load, old, new):
    assert identities(load(CONFIG.replace(old, new))) == identities(load(CONFIG))


@pytest.mark.filterwarnings("ignore:.*Windows-1252")
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings(load, encoding):
    assert identities(load(CONFIG, encoding)) == identities(load(CONFIG))


@pytest.mark.parametrize("name", ["007", "no", "1.10", "2026-01-01"])
def test_names_stay_text(load, name):
    assert load(CONFIG.replace("café", name)).entries[0].scenario == name


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "horizon",
            "horizn",
            "unknown key 'horizn' .did you mean 'horizon'.*allowed: version, seed",
        ),
        ("items", "item", "scenarios.café: unknown key 'item'"),
        (
            " ts:",
            " tss:",
            "experiments.e.algorithms: unknown algorithm 'tss'.*allowed: gittins, greedy",
        ),
        ("R:", "r:", "algorithms.sbors: unknown sbors parameter 'r' .did you mean 'R'"),
        ("[1, 10]", "[1, 0]", "algorithms.sbors: R must be a whole number from 1 to"),
        ("[1, 10]", "[]", "sbors: R: must not be empty"),
        ("p: 0.1", "p: 1.1", "scenarios.café.p: must be a number from 0 to 1, not '1.1'"),
        ("p: 0.1, ", "", "scenarios.café: p is missing; give it, or abandonment"),
        ("[0, 0.5]", "[0.5, 0]", "preference: must be .lowest, highest."),
        ("items: 5", "catalog: x.csv", "has a catalog, so it cannot have preference"),
        ("items: 5, preference: [0, 0.5]", "catalog: x.csv", r"scenarios.café: .*x\.csv: No such"),
        ("[café]", "[cafe]", "experiments.e.scenarios: unknown scenario 'cafe'"),
        ("1000", "1e11", "horizon: must be a whole number from 1 to 10,000,000,000"),
        ("1000", "0.5", "horizon: must be a whole number"),
        ("items: 5", "items: 1e6", "items: must be a whole number from 1 to 100,000"),
        ("items: 5", "items: 1e5, max_length: 5e4", "items × max_length must be at most"),
        ("seeds: 2", "seeds: 1e6", "the limit is 1,000,000"),
        ("seeds: 2", "seeds: 2\nseeds: 3", "line 3: the key 'seeds' appears twice"),
        ("seeds: 2", "version: 2\nnew_key: 1", "needs a newer sbors"),
        ("  e:", "\te:", "line 6: indent with spaces"),
        ("[café]", "[café", "line 8"),
        ("[1, 10]", "&loop [*loop]", "holds more than 2,000,000"),
        ("[café]", "[café]\n    vary: {q: [1]}", "experiments.e.vary: unknown key 'q'"),
        ("[café]", "[café]\n    vary: {p: []}", "experiments.e.vary: p: must not be empty"),
        ("[café]", "[café]\n    vary: {p: [0, 2]}", "vary: for the scenario café: p: must be"),
        ("[café]", "[café]\n    vary: {catalog: x.csv}", "café: has a catalog, so it cannot"),
        ("[café]", f"[café]\n    vary: {{c: &k {[*range(999)]}, batch: *k}}", "the limit is"),
        (CONFIG, "", "must hold keys"),
    ],
)
def test_mistakes(load, old, new, message):
    with pytest.raises(ValueError, match=rf"config\.yaml.*{message}"):
        load(CONFIG.replace(old, new))


def test_instances_are_paired_across_ranges_and_new_for_each_seed(load):
    def instance(text, seed):
        return load(text).entries[0].cell.scenario.instance(0, seed)

    wide, narrow = instance(CONFIG, 3), instance(CONFIG.replace("0.5]", "0.1]"), 3)
    np.testing.assert_allclose(wide.preference, 5 * narrow.preference)
    assert (wide.revenue == narrow.revenue).all()
    assert (instance(CONFIG, 4).revenue != wide.revenue).all()
    fixed = CONFIG.replace("items: 5", "items: 5, fixed: true")
    assert (instance(fixed, 3).revenue == instance(fixed, 4).revenue).all()


def test_overlapping_files_give_each_seed_once_and_damage_is_named(load, tmp_path):
    study = load(CONFIG.replace("seeds: 2", "seeds: 7"))
    entry, store = study.entries[0], RunStore(tmp_path, [study])
    (tmp_path / entry.cell.name).mkdir()
    for seeds in range(3), range(1, 5), range(6, 9):
        name = f"seeds-{seeds[0]}-{seeds[-1]}.parquet"
        store.compute(entry.cell.name, seeds, tmp_path / entry.cell.name / name)
    store = RunStore(tmp_path, [study])
    files = [Path(file) for file in store.files([entry])]
    assert [file.stem for file in files] == ["seeds-0-2", "seeds-1-4", "seeds-5-5", "seeds-6-8"]
    store.compute(entry.cell.name, range(5, 6), files[2])
    store = Runs(reversed(files))
    assert (store.curves(entry) == [entry.cell.run(seed)[:, 0] for seed in range(7)]).all()

    files[1].write_bytes(files[1].read_bytes()[:-9])
    with pytest.raises(ValueError, match=r"seeds-1-4\.parquet: is damaged"):
        store.curves(entry)
