"""The LaTeX tables of an experiment and of the contest."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from sbors.study.analysis.intervals import interval, number
from sbors.study.analysis.pairs import PairedTests
from sbors.study.config.keys import ExperimentConfig
from sbors.study.grid.entry import Entry, in_config_order, labels_of
from sbors.study.grid.store import Runs
from sbors.study.plots.catalogue import MEASURE_NAMES, by_title, file_stem
from sbors.study.plots.spec import sentences
from sbors.study.report.latex.estimates import Estimates, FlaggedInterval
from sbors.study.report.latex.layout import LatexSection, Layout, Value
from sbors.study.report.latex.text import DAGGER, as_text
from sbors.study.tuning.plan import REFERENCE
from sbors.study.tuning.store import ADAPT, DEFAULT, TUNED, Heat, TuningStore
from sbors.study.tuning.tables import Standing

_OVERALL = "geometric mean"
_BOLD = (
    r"Bold marks the lowest regret, and any that is not significantly higher (paired $t$-tests "
    r"with Holm's correction, at 5\%)."
)
_FEW_SEEDS = f"{DAGGER}The sample is small and skewed, so the interval may be too narrow."


class Typeset(NamedTuple):
    """A LaTeX table in two forms: as a captioned float, and as a bare `tabular`."""

    table: str
    tabular: str


def experiment_tables(
    entries: Sequence[Entry], runs: Runs, experiment: ExperimentConfig, names: Mapping[str, str]
) -> Typeset:
    """Typeset mean results, then regret ratios, with a row per setting and column per scenario."""
    measure, results = experiment.measure, Estimates(entries, runs, experiment.measure)
    display = labels_of(in_config_order(entries), names)
    rows = {results.labels[entry]: name for entry, name in display.items()}
    titled = by_title(entries)
    scenarios: dict[str, str | None] = {x: same[0].scenario for x, same in titled.items()}
    compares = measure == "regret" and len(rows) > 1
    has_bold = compares and results.pairs.is_complete and entries[0].seeds > 1

    def column(
        estimates: Mapping[tuple[str | None, str], FlaggedInterval], scenario: str | None
    ) -> list[Value]:
        bold = results.pairs.tied_with_best(scenario) if has_bold else []
        texts = {label: _formatted(estimates[scenario, label]) for label in rows}
        if estimates is results.ratios:
            texts[results.pairs.reference] = "1"
        return [Value(text, label in bold) for label, text in texts.items()]

    means = {title: column(results.means[measure], name) for title, name in scenarios.items()}
    sections = [LatexSection(f"mean {MEASURE_NAMES[measure]}", means)]
    if compares:
        scenarios |= {_OVERALL + "*" * (_OVERALL in scenarios): None} if len(scenarios) > 1 else {}
        ratios = {title: column(results.ratios, name) for title, name in scenarios.items()}
        sections.append(LatexSection(f"ratio to {rows[results.pairs.reference]}", ratios))

    layout, first = Layout(list(rows.values()), sections), entries[0]
    sample = f"over {first.seeds} seeds, with 95% intervals" if first.seeds > 1 else "in one run"
    what = f"{first.experiment}: mean {MEASURE_NAMES[measure]} after {first.cell.horizon:,} users"
    is_exact = all(entry.cell.scenario.traits.exact for entry in entries)
    caption = sentences(
        as_text(f"{what}, {sample}."),
        "Ratios are paired by seed." * compares,
        _BOLD * has_bold,
        _FEW_SEEDS * (DAGGER in layout.tabular()),
        "The optimum was found by a search." * (not is_exact),
    )
    label = re.sub(r"[^\w.-]", "", file_stem(first.experiment, set()), flags=re.ASCII)
    return Typeset(layout.tables(caption, label), layout.tabular())


def contest_tables(
    standings: Sequence[Standing], store: TuningStore, names: Mapping[str, str]
) -> Typeset:
    """Typeset the contest: a row per algorithm, best first, with default and tuned results."""
    overall = {f"{x.algorithm} {x.setting}": x for x in standings if x.scenario is None}
    samples = [
        [store.regrets(Heat(row.algorithm, row.setting, name)) for name in store.plan.scenarios]
        for row in overall.values()
    ]
    pairs = PairedTests("contest", list(overall), {None: np.array(samples)})
    has_bold = pairs.is_complete and store.plan.seeds > 1
    bold = pairs.tied_with_best(None) if has_bold else []

    rows: dict[str, dict[str, Value]] = {}
    for key, row in overall.items():  # Rows are sorted, so an algorithm's best setting comes first.
        name = names.get(row.algorithm, row.algorithm) + " with adapt" * (row.setting == ADAPT)
        text = interval(row.ratio, row.ratio_low, row.ratio_high) + "†" * row.few_seeds
        text = "1" if (row.algorithm, row.setting) == (REFERENCE, DEFAULT) else text
        cells = rows.setdefault(name, {"worst scenario": Value(number(row.worst_ratio))})
        cells[TUNED if row.setting == TUNED else DEFAULT] = Value(text, key in bold)
    titles = DEFAULT, TUNED, "worst scenario"
    columns = {title: [cells.get(title, Value("–")) for cells in rows.values()] for title in titles}
    reference, plan = names.get(REFERENCE, REFERENCE), store.plan
    layout = Layout(list(rows), [LatexSection(f"ratio to {reference}", columns)])
    caption = sentences(
        as_text(
            f"Mean regret after {plan.horizon:,} users, as a ratio to that of {reference} with its "
            f"defaults: the geometric mean over the scenarios, with 95% intervals. Each of the "
            f"{len(plan.scenarios)} scenarios has {plan.seeds} held-out runs. The last "
            "column is the highest ratio in one scenario, at the better setting."
        ),
        _BOLD * has_bold,
        _FEW_SEEDS * (DAGGER in layout.tabular()),
    )
    return Typeset(layout.tables(caption, "tuning-contest"), layout.tabular())


def _formatted(estimate: FlaggedInterval) -> str:
    return (interval(*estimate.interval) or "–") + "†" * estimate.few_seeds
