"""The files that a study ends in, and what each is made from.

These files have fixed names, so their paths cannot say what they hold. Each has a *stamp* instead:
an input file with a digest of its cells and its code, rewritten when that changes. That reruns the
job by the files' times alone, also when Snakemake's own records are gone.
"""

from collections.abc import Iterable
from pathlib import Path

from sbors.digest import PACKAGE, digest, digest_code, digest_files
from sbors.files.atomic import write_text
from sbors.learning.registry import BUILT_IN
from sbors.pipeline.location import NOTEBOOK
from sbors.plots.catalogue import figures
from sbors.study.entry import Entry
from sbors.study.grid import Study
from sbors.study.paper import paper_entries
from sbors.study.store import RunStore

TABLES = ("regret.parquet", "final.csv", "summary.csv", "fits.csv", "ranking.csv")


class Outputs:
    """The targets of one study, under one folder."""

    def __init__(self, study: Study, folder: Path, store: RunStore) -> None:
        self.study, self.folder, self.store = study, folder, store
        self._stamps = store.folder.parent / ".stamps" / folder.name
        self.figure_specs = figures(study)
        self.own_algorithms = sorted({e.algorithm for e in study.entries} - set(BUILT_IN))
        self.claim_entries = [e for e in paper_entries(study) if not e.cell.scenario.config.fixed]
        self.shown = {
            folder / "figures" / f"{name}.png": spec
            for name, spec in self.figure_specs.items()
            if not spec.is_part
        }

        self.tables = [f"{folder}/tables/{name}" for name in TABLES]
        self.claims = f"{folder}/tables/claims.csv"
        self.figures = [
            f"{folder}/figures/{name}.{kind}"
            for name in self.figure_specs
            for kind in ("pdf", "png")
        ]
        self.notebook = [f"{folder}/notebooks/{NOTEBOOK.stem}.{kind}" for kind in ("ipynb", "html")]
        self.report = f"{folder}/report.html"
        self.all = [*self.tables, self.claims, *self.figures, *self.notebook, self.report]

    def table_inputs(self) -> list[str]:
        return self._inputs("tables", self.study.entries)

    def claim_inputs(self) -> list[str]:
        return self._inputs("claims", self.claim_entries)

    def figure_inputs(self, name: str) -> list[str]:
        return self._inputs(f"figure-{name}", self.figure_specs[name].entries)

    def notebook_inputs(self) -> list[str]:
        return [*self._inputs("notebook", []), *self.tables]

    def report_inputs(self) -> list[str]:
        return [*self._inputs("report", self.study.entries), self.claims, *map(str, self.shown)]

    def write_stamps(self) -> None:
        """Bring every stamp up to date, and touch none that is."""
        analysis = _source(
            "analysis/*.py", "files/spreadsheet.py", "study/entry.py", "study/store.py"
        )
        plots = [analysis, _source("plots/*.py"), self.own_algorithms]
        documents = [plots, _source("report/*.py"), digest_files(PACKAGE.glob("report/html/*"))]
        cells = _identities(self.study.entries)
        catalogues = {e.scenario: e.cell.scenario.catalog for e in self.study.entries}
        names = {name: catalog.items for name, catalog in catalogues.items() if catalog}
        stamps = {
            "tables": [analysis, cells],
            "claims": [analysis, _identities(self.claim_entries)],
            "notebook": [documents, cells, digest_files([NOTEBOOK])],
            "report": [documents, cells, names],
        }
        for name, spec in self.figure_specs.items():
            titles = [panel.title for panel in spec.panels]
            cells_only = [identity[2:] for identity in _identities(spec.entries)]
            stamps[f"figure-{name}"] = [plots, titles, cells_only]

        self._stamps.mkdir(parents=True, exist_ok=True)
        for name, content in stamps.items():
            path, stamp = self._stamps / name, digest(content)
            if not path.exists() or path.read_bytes() != stamp.encode():
                write_text(path, stamp)

    def _inputs(self, stamp: str, entries: Iterable[Entry]) -> list[str]:
        return [str(self._stamps / stamp), *self.store.files(entries)]


def _identities(entries: Iterable[Entry]) -> list[tuple[str, str, str, int]]:
    return [entry.identity for entry in entries]


def _source(*patterns: str) -> str:
    return digest_code(path.read_bytes() for pattern in patterns for path in PACKAGE.glob(pattern))
