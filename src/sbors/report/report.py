"""report.html: the verdicts, the ranking and the figures, in one file."""

import base64
import csv
from collections.abc import Mapping, Sequence
from pathlib import Path

from sbors.analysis.ranking import Rank, rank
from sbors.files.atomic import write_text
from sbors.model.sequences import expected_payoff, optimal_sequence
from sbors.plots.spec import FigureSpec
from sbors.report.templates import render
from sbors.study.entry import Entry
from sbors.study.store import RunStore

_MOST_ROWS = 30
_SEEDS_FOR_TAILS = 200  # With fewer, a 99th percentile is little more than the worst run.


def write_report(
    path: Path,
    claims: Path,
    figures: Mapping[Path, FigureSpec],
    entries: Sequence[Entry],
    store: RunStore,
) -> None:
    """Write the report from claims.csv, the figures' PNG files and the runs."""
    with claims.open(encoding="utf-8", newline="") as file:
        verdicts = list(csv.DictReader(file))
    page = render(
        "report.html",
        claims=verdicts,
        rankings=_rankings(entries, store),
        catalogues=_best_sequences(entries),
        figures=[(spec, *_embedded(png)) for png, spec in figures.items()],
        most_rows=_MOST_ROWS,
        seeds_for_tails=_SEEDS_FOR_TAILS,
    )
    write_text(path, page)


def _rankings(entries: Sequence[Entry], store: RunStore) -> dict[str, list[list[Rank]]]:
    tables: dict[str, list[list[Rank]]] = {}
    for row in rank({entry: store.curves(entry)[:, -1].copy() for entry in entries}):
        experiment = tables.setdefault(row.entry.experiment, [])
        if row.rank == 1:
            experiment.append([])
        experiment[-1].append(row)
    return tables


def _best_sequences(entries: Sequence[Entry]) -> dict[str, tuple[list[str], float]]:
    best = {}
    for name, catalog in {e.scenario: e.cell.scenario.catalog for e in entries}.items():
        if catalog:
            sequence = optimal_sequence(catalog)
            best[name] = [catalog.items[i] for i in sequence], expected_payoff(catalog, sequence)
    return best


def _embedded(png: Path) -> tuple[str, int]:
    """Return the image as base64, and the width to show it at."""
    data = png.read_bytes()
    return base64.b64encode(data).decode(), int.from_bytes(data[16:20]) * 2 // 3
