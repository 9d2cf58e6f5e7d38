"""The output files of a study, and what each of them depends on."""

import functools
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from sbors.core.model.instance import counts_of
from sbors.study import NOTEBOOK
from sbors.study.analysis.tables import FILES
from sbors.study.config.own_files import read_source
from sbors.study.grid.entry import Entry, group
from sbors.study.grid.paper import evidence_entries
from sbors.study.grid.store import RunStore
from sbors.study.grid.study import Study
from sbors.study.pipeline.internals import placed
from sbors.study.pipeline.stamps import Stamps
from sbors.study.plots.catalogue import figures, file_stem, question_of, with_own_scripts
from sbors.study.plots.look import Look
from sbors.study.plots.paper import PaperFigures
from sbors.study.plots.robustness import robustness_figures
from sbors.study.plots.spec import captions_of
from sbors.util.atomic import write_text
from sbors.util.digest import digest, digest_code
from sbors.util.errors import InputError, unknown


class Outputs:
    """The output files of one study, under one folder. `formats` are the figures' file formats."""

    def __init__(
        self, study: Study, folder: Path, store: RunStore, look: Look, formats: Sequence[str]
    ) -> None:
        self.study, self.folder, self.store = study, folder, store
        self.look, self.formats = look, formats
        self.notes: list[str] = []  # notes to print when Snakemake ends
        root = store.folder.parent
        name = "results" if folder == root else folder.name
        self.stamps = Stamps(root / ".stamps" / name, self._depends_on)
        self.has_notebook = name != "robustness"
        built_in = (robustness_figures if name == "robustness" else figures)(study, look)
        self.figure_specs = with_own_scripts(built_in, study, look)
        self.shown = [spec for spec in self.figure_specs.values() if not spec.is_part]
        self.claim_entries = evidence_entries(study)

        self.tables = [placed(f"{folder}/tables/{name}") for name in FILES.values()]
        self.claims = placed(f"{folder}/tables/claims.csv")
        self.instances = placed(f"{folder}/tables/instances.parquet")
        # Each experiment's entries, keyed by the stem of the experiment's LaTeX file name.
        self.experiments: dict[str, list[Entry]] = {}
        for experiment, entries in group(study.entries, lambda entry: entry.experiment).items():
            taken = {"numbers", *map(str.lower, self.experiments)}
            self.experiments[file_stem(experiment, taken)] = entries
        self.typeset = {f"latex-{x}": placed(f"{folder}/latex/{x}.tex") for x in self.experiments}
        self.typeset["numbers"] = placed(f"{folder}/latex/numbers.tex")
        bare = (placed(f"{folder}/latex/tabular/{stem}.tex") for stem in self.experiments)
        self.latex = [*self.typeset.values(), *bare]
        self.figures = [self.figure(name, kind) for name in self.figure_specs for kind in formats]
        self.captions = placed(f"{folder}/figures/captions.txt")
        self.figures.append(self.captions)
        self.notebook = [
            placed(f"{folder}/notebooks/{NOTEBOOK.stem}.{kind}") for kind in ("ipynb", "html")
        ]
        self.report = placed(f"{folder}/report.html")
        self.tables_figures_report = [*self.tables, *self.figures, self.report]
        self.all = [*self.tables, self.claims, *self.figures, *self.notebook, self.report]
        self.all += [self.instances, *self.latex]

    def figure(self, name: str, kind: str) -> str:
        return placed(f"{self.folder}/figures/{name}.{kind}")

    def runs(self, entries: Iterable[Entry]) -> list[str]:
        """Return the files that hold the runs of these entries."""
        return list(map(placed, self.store.files(entries)))

    @property
    def questions(self) -> dict[str, str]:
        """The research question of each experiment, by the experiment's name."""
        return {
            entries[0].experiment: question_of(self.study, entries, self.look)
            for entries in self.experiments.values()
        }

    def check_figure(self, path: Path) -> None:
        """Raise an error that lists the valid choices if the figure's name or format is unknown."""
        name, kind = path.stem, path.suffix[1:]
        if name not in self.figure_specs:
            why = PaperFigures(self.study, self.look).missing.get(name)
            has = f"The figures of this study are {', '.join(self.figure_specs)}"
            cause = f"{why}. {has}" if why else unknown("figure", name, self.figure_specs)
            raise InputError(f"{path}: {cause}")
        if kind not in self.formats:
            raise InputError(
                f"{path}: the config asks for {' and '.join(self.formats)}; "
                "figures.formats can list pdf, svg and png"
            )

    def write_captions(self, path: str) -> None:
        with self.stamps.making("captions"):
            write_text(path, captions_of(self.figure_specs.values(), self.look.titles))

    def set_flags(self) -> None:
        """Check each output's stamp, and make Snakemake rebuild the outputs that are outdated."""
        drawn = (f"figure-{name}" for name in self.figure_specs)
        single = "tables", "instances", "claims", "captions", "notebook", "report", "archive"
        for name in *single, *drawn, *self.typeset:
            self.stamps.set_flag(name)

    def _depends_on(self, stamp: str) -> object:
        """Return the values that an output's stamp digests: its cells and display settings."""
        if stamp == "claims":
            return _identities(self.claim_entries)
        if stamp.startswith("figure-"):
            return self._figure_depends_on(stamp.removeprefix("figure-"))
        if stamp.startswith("latex-"):
            entries = self.experiments[stamp.removeprefix("latex-")]
            experiment = self.study.config.experiments[entries[0].experiment]
            layout = experiment.measure, experiment.scenarios, list(experiment.algorithms)
            return [_identities(entries), layout, dict(self.look.names)]
        if stamp == "captions":
            return [captions_of(self.figure_specs.values(), self.look.titles), self.formats]
        tables = [_identities(self.study.entries), self._item_names]
        if stamp == "numbers":
            return [tables, [x.measure for _, x in sorted(self.study.config.experiments.items())]]
        if stamp == "report":
            order = [entry.position for entry in self.study.entries]
            remarks = [spec.remarks for spec in self.shown]
            return [tables, order, self.questions, remarks, self._depends_on("captions")]
        return tables

    def _figure_depends_on(self, name: str) -> list[object]:
        spec = self.figure_specs[name]
        panels = [[x.title, x.labels, len(x.entries)] for x in spec.panels]
        cells = [[entry.cell.name, entry.seeds, entry.label] for entry in spec.entries]
        script = spec.script and digest_code([read_source(spec.script)[0]])
        return [
            [self.look.identity, self.formats],
            [panels, cells, spec.note, spec.measure, script],
            # A user's figure script can read the entries' names, so the stamp covers the names too.
            _identities(spec.entries) if spec.script else None,
            self._depends_on("tables") if spec.tables else None,
        ]

    @functools.cached_property
    def _item_names(self) -> str:
        """A digest of the catalogues' item names and observed counts.

        The report shows both, but neither affects a run, so the cells' digests do not cover them.
        """
        catalogues = {e.scenario: e.cell.scenario.catalog for e in self.study.entries}
        instances = [instance for c in catalogues.values() for instance in c.values()]
        names = {n: [x.items for x in c.values()] for n, c in catalogues.items() if c}
        return digest([names, [np.asarray(counts_of(x)).tolist() for x in instances]])


def _identities(entries: Iterable[Entry]) -> list[list[object]]:
    return [entry.identity for entry in entries]
