"""The current results of a study or a contest, in the form in which they are frozen."""

import math
import tempfile
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Protocol

import numpy as np
import pyarrow as pa

from sbors.core.simulation.record import MEASURES
from sbors.study.analysis.intervals import mean_interval
from sbors.study.analysis.keys import Keys
from sbors.study.analysis.tables import FILES, write_tables
from sbors.study.claims.claims_csv import write_claims
from sbors.study.expected.record import RUNS, FrozenTable, Key, Row, read_table
from sbors.study.grid.cell import Cell
from sbors.study.grid.entry import Entry, describe
from sbors.study.grid.paper import evidence_entries
from sbors.study.grid.run_file import digest_values, simulate_runs
from sbors.study.grid.store import Runs
from sbors.study.grid.study import Study
from sbors.study.tuning.store import DEFAULT, TUNED, Heat, TuningStore
from sbors.util.arrays import Floats
from sbors.util.digest import digest

CELL_KEYS = ["experiment", "scenario", "algorithm", "setting", "label"]
_FINGERPRINTS = ["digest", "total", "first_digest", "first_total"]
CELL_COLUMNS = [*CELL_KEYS, "horizon", "seeds", "inputs", "mean", "low", "high", *_FINGERPRINTS]

# The columns of claims.csv that `freeze` keeps. The others hold prose that a release may reword.
_CLAIM_RESULTS = ["claim", "verdict", "value", "low", "high", "threshold", "seeds", "blocks"]


class Results(Protocol):
    """The interface through which `freeze` and `verify` read a study's or contest's results."""

    def config_columns(self) -> dict[Key, Row]:
        """Return each cell's horizon, number of seeds and config digest, without reading runs."""

    def measure(self, key: Key) -> Row:
        """Return a cell's mean final regret, its interval, and the digests of its stored runs."""

    def replay(self, key: Key) -> Row:
        """Re-simulate seed 0 of a cell and return the run's digest.

        Return {} instead for a heat of the contest that uses tuned parameters.
        """

    def tables(self, cells: Collection[Key]) -> dict[str, FrozenTable]:
        """Return the summary tables as they would be if the study had only these cells.

        Return {} if the tables cannot be computed for a subset of the cells.
        """


def all_tables(results: Results) -> dict[str, FrozenTable]:
    """Return the tables that `freeze` writes, by file name: runs.csv and the summary tables."""
    cells = results.config_columns()
    rows = [dict(zip(CELL_KEYS, x, strict=True)) | cells[x] | results.measure(x) for x in cells]
    return {RUNS: FrozenTable(CELL_COLUMNS, CELL_KEYS, rows)} | results.tables(cells)


class StudyResults:
    """The current results of a study, from its stored runs and the tables in `folder`."""

    def __init__(self, study: Study, folder: Path, runs: Runs) -> None:
        self._study, self._folder, self._runs = study, folder, runs
        self._entries: dict[Key, Entry] = {
            (x.experiment, x.scenario, x.algorithm, _setting(x.cell), x.label or ""): x
            for x in study.entries
        }

    def config_columns(self) -> dict[Key, Row]:
        return {key: _config_columns(x.cell, x.seeds) for key, x in self._entries.items()}

    def measure(self, key: Key) -> Row:
        entry = self._entries[key]
        runs = pa.concat_tables(self._runs.tables(entry))
        finals = runs["regret"].to_numpy().reshape(entry.seeds, -1)[:, -1]
        first = runs.slice(0, len(runs) // entry.seeds)
        return _estimate(finals) | _fingerprint(runs) | _fingerprint(first, "first_")

    def replay(self, key: Key) -> Row:
        return _fingerprint(simulate_runs(self._entries[key].cell, range(1)), "first_")

    def tables(self, cells: Collection[Key]) -> dict[str, FrozenTable]:
        entries = [entry for key, entry in self._entries.items() if key in cells]
        if len(entries) == len(self._entries):
            return _summary_tables(self._folder, entries)
        # Recompute the tables for `cells` only, since extra cells change ranks, ratios and claims.
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            paths = {output: str(folder / file) for output, file in FILES.items()}
            write_tables(paths, entries, self._runs)
            evidence = evidence_entries(replace(self._study, entries=entries))
            write_claims(folder / "claims.csv", evidence, self._runs)
            return _summary_tables(folder, entries)


def _summary_tables(folder: Path, entries: Sequence[Entry]) -> dict[str, FrozenTable]:
    keys = Keys(entries)
    of_cell = [*keys.names, keys.own_name("label")]
    keys_of_tables = {  # timings.csv is left out, since it is not reproducible.
        "summary.csv": of_cell,
        "fits.csv": [*of_cell, keys.own_name("model")],
        "ranking.csv": of_cell,
        "pairs.csv": ["experiment", "scenario", "label", "other"],
        "exponents.csv": of_cell,
        "items.csv": ["experiment", "scenario", "item"],
    }
    tables = {name: read_table(folder / name, keys) for name, keys in keys_of_tables.items()}
    claims = read_table(folder / "claims.csv", ["claim"])
    rows = [{name: row[name] for name in _CLAIM_RESULTS} for row in claims.rows]
    return tables | {"claims.csv": FrozenTable(_CLAIM_RESULTS, claims.keys, rows)}


class ContestResults:
    """The current results of the contest, which stores only the final regret of each run.

    A `Heat`, one setting of an algorithm on one family, takes the place of a cell.
    """

    def __init__(self, store: TuningStore, folder: Path) -> None:
        self._store, self._folder = store, folder
        self._heats: dict[Key, Heat] = {
            ("contest", heat.scenario, heat.algorithm, heat.setting, ""): heat
            for heat in store.heats
        }

    def config_columns(self) -> dict[Key, Row]:
        plan, rows = self._store.plan, {}
        for key, heat in self._heats.items():
            cell = self._store.cell(heat._replace(setting=DEFAULT))
            scenarios = [scenario.identity for scenario in plan.scenarios.values()]
            search = [plan.budget, plan.contestants[heat.algorithm].ranges, scenarios]
            rows[key] = _config_columns(cell, plan.seeds, search if heat.setting == TUNED else None)
        return rows

    def measure(self, key: Key) -> Row:
        finals = self._store.regrets(self._heats[key])
        runs = pa.table({"regret": finals})
        return _estimate(finals) | _fingerprint(runs) | _fingerprint(runs.slice(0, 1), "first_")

    def replay(self, key: Key) -> Row:
        heat = self._heats[key]
        if heat.setting == TUNED:
            return {}
        final = self._store.cell(heat).run(0)[-1, 0]
        return _fingerprint(pa.table({"regret": [final]}), "first_")

    def tables(self, cells: Collection[Key]) -> dict[str, FrozenTable]:
        # Return no tables for a subset of the heats, since the stored rankings depend on all heats.
        if len(cells) < len(self._heats):
            return {}
        return {
            "contest.csv": read_table(self._folder / "contest.csv", CELL_KEYS[1:4]),
            "search.csv": read_table(self._folder / "search.csv", ["algorithm", "parameters"]),
        }


def _setting(cell: Cell) -> str:
    """Describe a cell's non-default parameters and options, to identify its row in runs.csv.

    Defaults are omitted so that the text stays the same when a release adds a parameter.
    """
    defaults = cell.policy.resolve({})
    non_default = {
        name: value for name, value in cell.parameters.items() if value != defaults[name]
    }
    return describe(non_default | cell.options.non_default)


def _config_columns(cell: Cell, seeds: int, search: object = None) -> Row:
    """Return a cell's horizon, number of seeds, and `inputs`, a digest of its config.

    The digest lets `verify` detect a changed config in a cell that it does not re-simulate.
    """
    inputs = digest([cell.scenario.identity, cell.root_seed, search])
    return {"horizon": str(cell.horizon), "seeds": str(seeds), "inputs": inputs}


def _estimate(finals: Floats) -> Row:
    interval = zip(("mean", "low", "high"), map(float, mean_interval(finals)), strict=True)
    return {name: "" if math.isnan(value) else str(value) for name, value in interval}


def _fingerprint(runs: pa.Table, prefix: str = "") -> Row:
    """Return a digest of the runs' values, and the sum of their absolute values.

    The digest detects any change. The sum shows whether a change is only rounding error.
    """
    measures = [name for name in MEASURES if name in runs.column_names]
    total = sum(float(np.nansum(np.abs(runs[name].to_numpy()))) for name in measures)
    return {f"{prefix}digest": digest_values(runs, measures), f"{prefix}total": str(total)}
