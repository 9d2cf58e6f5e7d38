"""The targets `freeze` and `verify`, for the main study and extended, robustness and tune."""

import json
import platform
from collections.abc import Iterator, Mapping, Sequence
from importlib import metadata
from pathlib import Path

import numpy as np

from sbors.study.expected.compare import compare
from sbors.study.expected.record import RUNS, Origin, is_frozen, read_record, write_record
from sbors.study.expected.results import ContestResults, Results, StudyResults, all_tables
from sbors.study.expected.verdict import Outcome, describe_frozen
from sbors.study.grid.scenario import Scenario
from sbors.study.grid.store import Runs
from sbors.study.grid.study import Study
from sbors.study.pipeline.code import code_digests
from sbors.study.pipeline.provenance import resolved
from sbors.study.pipeline.reproduce.imports import imports_of
from sbors.study.pipeline.session import SLOW_STUDIES, Session
from sbors.util.digest import digest
from sbors.util.plural import plural

# The packages whose versions can affect the results.
_PACKAGES = ("llvmlite", "numba", "numpy", "pandas", "pyarrow", "scipy")


class Verifier:
    """Freezes or verifies the results of the studies of one Snakemake invocation.

    `inputs` are the Snakemake job's input files. The attribute `built` lists the main study, and
    each slow study whose result tables are among `inputs`.
    """

    def __init__(self, session: Session, inputs: Sequence[str]) -> None:
        self._session, self._inputs = session, list(map(str, inputs))
        tables = {Path(path).parent for path in self._inputs}
        self.built = ["main"] + [x for x in SLOW_STUDIES if session.tables_folder(x) in tables]
        for name in self.built:
            if name == "tune":
                files = (session.contest.folder / file for file in ("contest.csv", "search.csv"))
                session.contest.stamps.check_checksums("contest", map(str, files))
            else:
                outputs = session.study(name)
                outputs.stamps.check_checksums("tables", outputs.tables)
                outputs.stamps.check_checksums("claims", [outputs.claims])

    def freeze(self, expected: Path) -> str:
        """Write the current results to the folder `expected`, and return a message to print."""
        sentences = []
        for name in self.built:
            folder, tables = _folder(expected, name), all_tables(self._results(name))
            origin = self._origin(name)
            replaced = describe_frozen(folder, origin)
            write_record(folder, tables, origin)
            froze = f"Froze {plural(len(tables[RUNS].rows), 'cell')} in {folder}/"
            sentences.append(f"{froze}, replacing {replaced}." if replaced else f"{froze}.")
        for name in frozen_studies(expected):
            if name not in self.built:
                sentences.append(f"{expected / name}/ stays, since that study has not been run.")
        return " ".join(sentences)

    def verify(self, expected: Path) -> list[Outcome]:
        outcomes = []
        for name in ["main", *frozen_studies(expected)]:
            record = read_record(folder := _folder(expected, name))
            comparison = compare(record, self._results(name), has_runs=name in self.built)
            missing = self._session.configs.missing_file(name)
            outcomes.append(Outcome(folder, comparison, record.origin, self._origin(name), missing))
        return outcomes

    def study(self, name: str) -> Study:
        return self._session.contest.study if name == "tune" else self._session.study(name).study

    def _results(self, name: str) -> Results:
        folder = self._session.tables_folder(name)
        if name == "tune":
            return ContestResults(self._session.contest.store.reading(self._inputs), folder)
        return StudyResults(self.study(name), folder, Runs(self._inputs))

    def _origin(self, name: str) -> Origin:
        """Return a study's config, code digests and package versions, free of any local path."""
        study = self.study(name)
        config = resolved(study)
        for experiment in config["experiments"].values():
            experiment["question"] = experiment["measure"] = None
        keys = "seed", "horizon", *(["tuning"] if name == "tune" else ["seeds", "experiments"])
        config = {key: config[key] for key in keys}
        config["scenarios"] = {
            name: scenario.identity | {"catalog": _catalog(scenario)}
            for name, scenario in study.scenarios.items()
        }
        swept = (entry for entry in study.entries if "catalog" in dict(entry.variant.changes))
        config["catalogs"] = {entry.scenario: _catalog(entry.cell.scenario) for entry in swept}
        own_code = {f"your policy {policy}": source for policy, source in study.sources.items()}
        versions = {x: metadata.version(x) for x in [*_PACKAGES, *imports_of(study).packages]}
        system = f"{platform.system()} {platform.machine()}"
        return Origin(
            config=dict(_flattened(config)),
            code=own_code | code_digests(),
            packages=versions | {"python": platform.python_version(), "platform": system},
        )


def frozen_studies(expected: Path) -> list[str]:
    """Return which of the studies extended, robustness and tune have frozen results."""
    return [name for name in SLOW_STUDIES if is_frozen(expected / name)]


def _catalog(scenario: Scenario) -> str | None:
    """Return the file name and digest of a scenario's catalogue, or None without a catalogue."""
    if not scenario.config.catalog:
        return None
    has_p = scenario.config.p is None
    contents = [
        [
            instance.items,
            instance.revenue.tolist(),
            instance.preference.tolist(),
            has_p and np.asarray(instance.p).tolist(),
        ]
        for instance in scenario.catalog.values()
    ]
    return f"{Path(scenario.config.catalog).name} with the digest {digest(contents)}"


def _folder(expected: Path, study: str) -> Path:
    return expected if study == "main" else expected / study


def _flattened(config: Mapping[str, object], path: Sequence[str] = ()) -> Iterator[tuple[str, str]]:
    """Yield (dotted key, JSON value) for each leaf of a nested config that is not None."""
    for key, value in config.items():
        if isinstance(value, Mapping):
            yield from _flattened(value, [*path, key])
        elif value is not None:
            yield ".".join([*path, key]), json.dumps(value, ensure_ascii=False)
