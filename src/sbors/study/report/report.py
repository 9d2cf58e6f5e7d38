"""Writing report.html: one file with the summary, figures, claims' verdicts and ranking."""

import base64
import csv
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from sbors.advice.plans import answer_for
from sbors.study.analysis.learners import LearnerResult, optimal_payoff, standings, verdict
from sbors.study.analysis.pairs import PairedTests, pairs_by_experiment
from sbors.study.analysis.ranking import Rank, rank
from sbors.study.grid.entry import Entry, by_setting, group, in_config_order
from sbors.study.grid.store import Runs
from sbors.study.plots.spec import FigureSpec
from sbors.study.plots.worth import worth_figure
from sbors.study.report.answers import answers, found_by
from sbors.study.report.templates import render
from sbors.util.arrays import Floats
from sbors.util.atomic import write_text

_MOST_ROWS, _MOST_FIGURES = 30, 8
_SEEDS_FOR_TAILS = 200  # the minimum number of seeds for reporting a 99th percentile of regret


def write_report(
    path: Path,
    entries: Sequence[Entry],
    store: Runs,
    *,
    claims: Path,
    figures: Mapping[Path, FigureSpec],
    questions: Mapping[str, str],
    has_notebook: bool,
) -> None:
    """Write the report from claims.csv, the figures' PNG files and the runs."""
    with claims.open(encoding="utf-8", newline="") as file:
        verdicts = list(csv.DictReader(file))
    entries = in_config_order(entries)
    regrets = {entry: store.curves(entry)[:, -1].copy() for entry in entries}
    rankings, pairs = _rankings(regrets), pairs_by_experiment(regrets)
    catalogues = _catalogues(regrets, pairs)
    page = render(
        "report.html",
        claims=verdicts,
        answers=answers(catalogues, verdicts, rankings, pairs),
        pairs=pairs,
        rankings=rankings,
        questions=questions,
        has_notebook=has_notebook,
        found=_found(entries, store),
        catalogues=catalogues,
        figures=[(spec, *_embedded(png.read_bytes())) for png, spec in figures.items()],
        most_rows=_MOST_ROWS,
        seeds_for_tails=_SEEDS_FOR_TAILS,
    )
    write_text(path, page)


def _rankings(regrets: Mapping[Entry, Floats]) -> dict[str, list[list[Rank]]]:
    tables: dict[str, list[list[Rank]]] = {}
    for row in rank(regrets):
        experiment = tables.setdefault(row.entry.experiment, [])
        if row.rank == 1:
            experiment.append([])
        experiment[-1].append(row)
    return tables


def _found(entries: Sequence[Entry], store: Runs) -> dict[tuple[str, str], list[str]]:
    """Return sentences on the departures that `adapt` detected, keyed by (scenario, learner)."""
    adapting = by_setting(entry for entry in entries if entry.cell.options.adapt)
    rows = {(entry.scenario, label): entry for label, cells in adapting.items() for entry in cells}
    return {key: found_by(rows[key], store) for key in sorted(rows)}


def _catalogues(
    regrets: Mapping[Entry, Floats], pairs: Mapping[str, PairedTests]
) -> dict[str, dict[str, Any]]:
    """Return the report's data on each catalogue: advice by segment, rankings by experiment."""
    result = {}
    with_catalogs = (entry for entry in regrets if entry.cell.scenario.catalog)
    for name, cells in group(with_catalogs, lambda entry: entry.scenario).items():
        scenario, experiments = cells[0].cell.scenario, group(cells, lambda entry: entry.experiment)
        largest_first = sorted(experiments, key=lambda key: -len(experiments[key]))
        learners = {key: _learners(experiments[key], regrets, pairs) for key in largest_first}
        comparable = group(cells, lambda entry: (entry.cell.horizon, entry.seeds)).values()
        advice = {
            segment: answer_for(instance, None, scenario.config.variation)
            for segment, instance in scenario.catalog.items()
        }
        drawn = [segment for segment, x in advice.items() if x.estimated][:_MOST_FIGURES]
        result[name] = {"advice": advice, "learners": learners, "config": scenario.config}
        result[name]["overall"] = _learners(max(comparable, key=len), regrets, pairs)
        result[name]["figures"] = {key: _embedded(worth_figure(advice[key])) for key in drawn}
    return result


def _learners(
    rivals: Sequence[Entry], regrets: Mapping[Entry, Floats], pairs: Mapping[str, PairedTests]
) -> tuple[str, list[LearnerResult], int]:
    """Rank learners that share a scenario and a horizon.

    Return a text that recommends a learner, the results from best to worst, and the seed count.
    """
    first, cell = rivals[0], rivals[0].cell
    by_label = {label: regrets[same[0]] for label, same in by_setting(rivals).items()}
    most = optimal_payoff(cell.scenario.users(0, 0, cell.horizon), cell.horizon)
    is_one_experiment = all(entry.experiment == first.experiment for entry in rivals)
    tied = pairs[first.experiment].tied_with_best(first.scenario) if is_one_experiment else None
    ranked = list(standings(by_label, most, tied))
    return verdict(ranked, cell.horizon), ranked, rivals[0].seeds


def _embedded(data: bytes) -> tuple[str, int]:
    """Return a PNG as base64, and its display width: 2/3 of the pixel width in its header."""
    return base64.b64encode(data).decode(), int.from_bytes(data[16:20]) * 2 // 3
