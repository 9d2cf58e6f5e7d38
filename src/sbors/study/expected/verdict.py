"""Wording the outcome of `verify`."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from sbors.study.expected.compare import Comparison, Difference, Size
from sbors.study.expected.record import RUNS, Origin, is_frozen, read_manifest
from sbors.util.errors import InputError
from sbors.util.plural import plural

_SIMULATOR = (
    "your ",
    "policies/",
    "core/",
    "compiled/",
    "study/grid/",
    "study/config/",
)  # listed first
_MOST_NAMED = 3  # new cells or changed config keys that a one-line summary names


class Outcome(NamedTuple):
    """The comparison with one folder of frozen results."""

    folder: Path
    comparison: Comparison
    frozen: Origin
    now: Origin
    missing_config: str | None = None  # a sentence naming the study's config file, if it is absent


def verdict(outcomes: Sequence[Outcome], most: int | None = None) -> str:
    """Return one line if all match. Otherwise go on to list up to `most` differences of a kind."""
    failed = [outcome for outcome in outcomes if not outcome.comparison.passed]
    passed = [outcome for outcome in outcomes if outcome.comparison.passed]
    opening = "NOT VERIFIED:" if failed else "Verified:"
    lines = [" ".join([opening, *map(_summary, [*failed, *passed])])]
    for outcome in failed:
        lines += _details(outcome, most)
    return "\n".join(lines)


def describe_frozen(folder: Path, current: Origin) -> str | None:
    """Describe the frozen results that a freeze would replace, or return None if there are none."""
    if not is_frozen(folder):
        return None
    try:
        manifest = read_manifest(folder)
    except InputError:  # Freezing again is the remedy for a damaged manifest, so it must not fail.
        return "an unreadable record"
    cells = plural(manifest.tables[RUNS].rows, "cell")
    if changes := _changes(manifest.origin.config, current.config):
        return f"{cells} frozen with another config ({_listed(changes, _MOST_NAMED, '; ')})"
    return f"{cells} frozen with the same config"


def _summary(outcome: Outcome) -> str:
    found, folder = outcome.comparison, f"{outcome.folder}/"
    cells = plural(found.cells, "cell")
    if not found.passed:
        text = f"Compared with the {cells} in {folder}, {', and '.join(_faults(found))}."
        text += f" {outcome.missing_config}" if outcome.missing_config else ""
    elif found.sample is None:
        text = f"{folder} matches, with {cells}: the runs exactly, and the tables to 12 digits."
    else:
        text = f"{folder} matches in a sample of {plural(found.sample, 'run')} from its {cells}."
    if found.sample is not None:
        text += " Only the sample was recomputed."
    if found.new:
        names = _listed(found.new, _MOST_NAMED, "; ")
        text += f" Not frozen, so not checked: {plural(len(found.new), 'new cell')} ({names})."
    return text


def _faults(found: Comparison) -> Iterator[str]:
    if found.runs:
        yield f"the runs differ in {plural(len(found.runs), 'cell')} {_sizes(found.runs)}"
    if found.missing:
        yield f"the study lacks {plural(len(found.missing), 'cell')}"
    if found.statistics:
        values = f"{plural(len(found.statistics), 'value')} {_sizes(found.statistics)}"
        yield f"the runs match, but the tables differ in {values}"
    if found.edited:
        yield f"{' and '.join(found.edited)} changed after the freeze"


def _details(outcome: Outcome, most: int | None) -> Iterator[str]:
    found = outcome.comparison
    largest_first = sorted([*found.runs, *found.statistics], key=lambda x: list(Size).index(x.size))
    lines = [f"{one.where} differs {one.size}: {one.details}" for one in largest_first]
    yield f"\nDifferences from {outcome.folder}/:"
    for group in lines, [f"{name} is missing" for name in found.missing]:
        if group:
            yield "  " + _listed(group, most, "\n  ")
    for name in found.edited:
        yield f"  {name} does not match its checksum; restore it, or run the study and freeze again"

    frozen, now = outcome.frozen, outcome.now
    files = [name for name in frozen.code | now.code if frozen.code.get(name) != now.code.get(name)]
    changes = {
        "config": _changes(frozen.config, now.config),
        "code": sorted(files, key=lambda name: (not name.startswith(_SIMULATOR), name)),
        "packages": _changes(frozen.packages, now.packages),
    }
    yield "Changes since the freeze:"
    for kind, changed in changes.items():
        yield f"  {kind}: {_listed(changed, most, '; ') or 'none'}"


def _changes(frozen: Mapping[str, str], now: Mapping[str, str]) -> list[str]:
    return [
        f"{key} is {now.get(key, 'absent')}, was {frozen.get(key, 'absent')}"
        for key in sorted({*frozen, *now})
        if frozen.get(key) != now.get(key)
    ]


def _sizes(differences: Sequence[Difference]) -> str:
    counts = Counter(one.size for one in differences)
    return f"({', '.join(f'{counts[size]:,} {size}' for size in Size if counts[size])})"


def _listed(texts: Sequence[str], most: int | None, between: str) -> str:
    shown = list(texts[:most])
    more = [f"and {len(texts) - len(shown):,} more"] * (len(shown) < len(texts))
    return between.join(shown + more)
