"""The report's generated text: the opening summary, and the findings of `adapt`."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pyarrow as pa

from sbors.advice.wording import amount, first_items
from sbors.study.analysis.intervals import interval
from sbors.study.analysis.pairs import PairedTests
from sbors.study.analysis.ranking import Rank
from sbors.study.grid.entry import Entry
from sbors.study.grid.paper import HORIZON
from sbors.study.grid.store import Runs
from sbors.util.arrays import Floats

# The report's opening summary lists at most this many catalogues, segments or experiments.
_MAX_LISTED = 3
_VERDICTS = {
    "holds": ("holds", "hold"),
    "fails": ("fails", "fail"),
    "inconclusive": ("needs more seeds", "need more seeds"),
    "measured": ("is not testable", "are not testable"),
}


def answers(
    catalogues: Mapping[str, Any],
    claims: Sequence[Mapping[str, str]],
    rankings: Mapping[str, list[list[Rank]]],
    pairs: Mapping[str, PairedTests],
) -> list[str]:
    """Return the report's opening summary: the advice, the claims' verdicts and the winners."""
    sentences = [x for pair in list(catalogues.items())[:_MAX_LISTED] for x in _advice(*pair)]
    experiments = [claim for claim in claims if claim["section"].startswith("7")]
    others = [claim for claim in claims if claim not in experiments]
    if experiments:
        sentences.append(f"Of the paper's claims about its experiments, {_tally(experiments)}.")
        sentences += _failures(experiments)
    elif others:
        sentences.append(
            f"The paper's experiments were not run: they need its scenarios and {HORIZON:,} users."
        )
    if others:
        sentences.append(f"Of the paper's claims about theory, {_tally(others)}.")
        sentences += _failures(others)
    contests = [(name, tables) for name, tables in rankings.items() if len(tables[0]) > 1]
    contests = [pair for pair in contests if not _has_verdict(pair[0], catalogues)]
    sentences += [_winner(name, tables, pairs[name]) for name, tables in contests[:_MAX_LISTED]]
    if len(contests) > _MAX_LISTED:
        sentences.append(f"The ranking below has {len(contests) - _MAX_LISTED} more experiments.")
    return sentences


def _advice(name: str, catalogue: Mapping[str, Any]) -> Iterator[str]:
    for segment, advice in list(catalogue["advice"].items())[:_MAX_LISTED]:
        whom = "" if segment is None else f" to the segment {segment}"
        earns = f"That earns {amount(advice.best.payoff, 3)} for each user."
        yield f"From {name}, send{whom}: {first_items(advice.best)}. {earns}".replace("....", "...")
    verdict, learners, _ = catalogue["overall"]
    if len(learners) > 1:
        yield verdict


def _has_verdict(experiment: str, catalogues: Mapping[str, Any]) -> bool:
    return len(catalogues) == 1 and any(experiment in x["learners"] for x in catalogues.values())


def _tally(claims: Sequence[Mapping[str, str]]) -> str:
    counts = Counter(claim["verdict"] for claim in claims)
    *first, last = (
        f"{counts[x]} {words[counts[x] > 1]}" for x, words in _VERDICTS.items() if counts[x]
    )
    return f"{', '.join(first)} and {last}" if first else last


def _failures(claims: Sequence[Mapping[str, str]]) -> Iterator[str]:
    for claim in (claim for claim in claims if claim["verdict"] == "fails"):
        yield f"The claim of Section {claim['section']} that {claim['gist']} fails its test."


def _winner(experiment: str, tables: list[list[Rank]], pairs: PairedTests) -> str:
    """Describe an experiment's leader. Call it best only if it significantly beats all others."""
    first, second, *_ = tables[0]
    where = first.entry.title if first.scenario else f"its {len(tables) - 1} scenarios"
    tied = pairs.tied_with_best(first.scenario)
    rivals = [row.label for row in tables[0][1:] if row.label in tied]
    if rivals:
        others = rivals[0] if len(rivals) == 1 else f"{len(rivals)} others, such as {rivals[0]}"
        finding = f"has the lowest mean regret, but is not shown to be better than {others}"
    else:
        finding = "is the best, with significantly less regret than every other setting"
    row = second if first.label == first.reference else first
    ratio = interval(row.ratio, row.ratio_low, row.ratio_high)
    return (
        f"In the experiment “{experiment}”, on {where}, {first.label} {finding}. "
        f"The regret of {row.label} is {ratio} times that of {row.reference}."
    )


def found_by(entry: Entry, store: Runs) -> list[str]:
    """Return a sentence for each departure from the paper's model that `adapt` found in a run."""
    runs = pa.concat_tables(store.tables(entry))
    last = runs.filter(runs["t"].to_numpy() == entry.cell.horizon)
    patience, half_life, scatter, leave, resume = (
        last[f"found_{name}"].to_numpy()
        for name in ("patience", "half_life", "segment_scatter", "leave", "resume")
    )
    fixed, changes = entry.cell.options.non_default, half_life < np.inf
    patience = np.where("patience" in fixed, "common", patience)
    findings = {
        "The probability of abandoning differs by item": patience == "item",
        "The probability of abandoning differs by position": patience == "place",
        f"Preferences drift, with a half-life of {_typical(half_life[changes], ',.0f')} users":
            changes & ("half_life" not in fixed),
        "Segments differ in their preferences": (scatter > 0) & ("sharing" not in fixed),
        f"Users behave as if {_typical(leave[leave > 0], '.0%')} exited unobserved after a skip":
            leave > 0,
        f"Users behave as if {_typical(resume[resume > 0], '.0%')} went on after a selection":
            resume > 0,
    }  # fmt: skip
    counts = {what: runs.sum() for what, runs in findings.items() if runs.any()}
    sentences = [f"{what}, in {count} of {entry.seeds} runs." for what, count in counts.items()]
    return sentences or ["No run found a departure from the paper's users."]


def _typical(values: Floats, form: str) -> str:
    """Format the median of `values`, followed by their range if they differ."""
    low, middle, high = (
        format(x, form) for x in np.percentile(values if len(values) else 0, [0, 50, 100])
    )
    return middle if low == high else f"{middle} ({low} to {high})"
