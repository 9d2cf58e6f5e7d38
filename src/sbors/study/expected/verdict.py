"""The messages of `verify` and `freeze`."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from sbors.study.expected.compare import Comparison, Difference, Severity
from sbors.study.expected.record import RUNS, Origin, is_frozen, read_manifest
from sbors.util.errors import InputError
from sbors.util.plural import plural

# `verify` lists changed source files with these prefixes first, since those files can affect runs.
_SIMULATOR = ("your ", "policies/", "core/", "compiled/", "study/grid/", "study/config/")
_MOST_NAMED = 3  # the maximum number of new cells or changed config keys named in a message


class Outcome(NamedTuple):
    """The result of verifying one study, and the config, code and packages of both its versions.

    `frozen` describes the version that was frozen, and `current` the version being verified.
    """

    folder: Path
    comparison: Comparison
    frozen: Origin
    current: Origin
    missing_config: str | None = None  # a message for the user if the study's config file is absent


def verdict(outcomes: Sequence[Outcome], most: int | None = None) -> str:
    """Return the report of `verify`: a summary, then at most `most` mismatches in each list."""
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
    except InputError:  # A damaged `expected/` is repaired by `freeze`, so `freeze` must go on.
        return "an unreadable record"
    cells = plural(manifest.tables[RUNS].rows, "cell")
    if changes := _changes(manifest.origin.config, current.config):
        return f"{cells} frozen with another config ({_listed(changes, _MOST_NAMED, '; ')})"
    return f"{cells} frozen with the same config"


def _summary(outcome: Outcome) -> str:
    comparison, folder = outcome.comparison, f"{outcome.folder}/"
    cells = plural(comparison.cells, "cell")
    if not comparison.passed:
        text = f"Compared with the {cells} in {folder}, {', and '.join(_faults(comparison))}."
        text += f" {outcome.missing_config}" if outcome.missing_config else ""
    elif comparison.sample is None:
        text = f"{folder} matches, with {cells}: the runs exactly, and the tables to 12 digits."
    else:
        text = (
            f"{folder} matches in a sample of {plural(comparison.sample, 'run')} from its {cells}."
        )
    if comparison.sample is not None:
        text += " Only the sample was recomputed."
    if comparison.new:
        names = _listed(comparison.new, _MOST_NAMED, "; ")
        text += f" Not frozen, so not checked: {plural(len(comparison.new), 'new cell')} ({names})."
    return text


def _faults(comparison: Comparison) -> Iterator[str]:
    if comparison.runs:
        cells = plural(len(comparison.runs), "cell")
        yield f"the runs differ in {cells} {_severities(comparison.runs)}"
    if comparison.missing:
        yield f"the study lacks {plural(len(comparison.missing), 'cell')}"
    if comparison.statistics:
        values = (
            f"{plural(len(comparison.statistics), 'value')} {_severities(comparison.statistics)}"
        )
        yield f"the runs match, but the tables differ in {values}"
    if comparison.edited:
        yield f"{' and '.join(comparison.edited)} changed after the freeze"


def _details(outcome: Outcome, most: int | None) -> Iterator[str]:
    comparison = outcome.comparison
    differences = [*comparison.runs, *comparison.statistics]
    differences.sort(key=lambda difference: list(Severity).index(difference.severity))
    lines = [f"{where} differs {severity}: {details}" for where, severity, details in differences]
    yield f"\nDifferences from {outcome.folder}/:"
    for group in lines, [f"{name} is missing" for name in comparison.missing]:
        if group:
            yield "  " + _listed(group, most, "\n  ")
    for name in comparison.edited:
        yield f"  {name} does not match its checksum; restore it, or run the study and freeze again"

    frozen, current = outcome.frozen, outcome.current
    files = [
        name
        for name in frozen.code | current.code
        if frozen.code.get(name) != current.code.get(name)
    ]
    changes = {
        "config": _changes(frozen.config, current.config),
        "code": sorted(files, key=lambda name: (not name.startswith(_SIMULATOR), name)),
        "packages": _changes(frozen.packages, current.packages),
    }
    yield "Changes since the freeze:"
    for kind, changed in changes.items():
        yield f"  {kind}: {_listed(changed, most, '; ') or 'none'}"


def _changes(frozen: Mapping[str, str], current: Mapping[str, str]) -> list[str]:
    return [
        f"{key} is {current.get(key, 'absent')}, was {frozen.get(key, 'absent')}"
        for key in sorted({*frozen, *current})
        if frozen.get(key) != current.get(key)
    ]


def _severities(differences: Sequence[Difference]) -> str:
    counts = Counter(difference.severity for difference in differences)
    return f"({', '.join(f'{counts[kind]:,} {kind}' for kind in Severity if counts[kind])})"


def _listed(texts: Sequence[str], most: int | None, separator: str) -> str:
    shown = list(texts[:most])
    more = [f"and {len(texts) - len(shown):,} more"] * (len(shown) < len(texts))
    return separator.join(shown + more)
