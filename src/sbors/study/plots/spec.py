"""Figure specs: what a figure shows, independently of how it is drawn."""

import re
import string
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from sbors.study.grid.entry import Entry

Kind = Literal[
    "script", "compare", "root", "heatmap", "against", "prices", "payback", "half_lives", "adapting"
]

BAND = "Lines are means over the seeds; bands are their 95% intervals."


@dataclass(frozen=True)
class Panel:
    """The content of one subplot: the type of plot, its title and the entries that it shows."""

    kind: Kind
    title: str
    entries: tuple[Entry, ...]
    labels: tuple[str, ...] = ()  # each entry's legend label, for figure scripts
    key: str = ""  # the scenario's config key that varies along the x axis, if any


@dataclass(frozen=True)
class FigureSpec:
    """The description of one figure in `figures/`: its file stem, its texts and its panels."""

    name: str
    title: str
    caption: str
    panels: tuple[Panel, ...]
    columns: int | None = None  # panels per row; by default 3, or 2 if there are four panels
    is_part: bool = False  # whether the figure is a single panel of another figure
    is_own: bool = False  # whether a user's script draws the figure, from all of the study's cells
    note: str = ""  # text for the figure's corner, placed before the number of seeds
    remarks: str = ""  # text for the report, on related runs that the study has or lacks
    has_intervals: bool = True
    measure: str = "regret"
    # The figure script that draws this figure, or None if sbors' own plotting code draws it.
    script: Path | None = None
    tables: tuple[str, ...] = ()  # the names of the CSV tables that a figure script requests

    @property
    def entries(self) -> list[Entry]:
        return [entry for panel in self.panels for entry in panel.entries]


def sentences(*parts: str) -> str:
    """Join the parts of a caption, of which some may be empty."""
    return " ".join(filter(None, parts))


def listing(words: Iterable[str]) -> str:
    """Join words in the form `a, b and c`."""
    *first, last = words
    return f"{', '.join(first)} and {last}" if first else last


def first_panels(panels: Sequence[Panel], most: int = 24) -> tuple[tuple[Panel, ...], str]:
    """Return the first `most` panels, and a caption sentence if any panels were omitted."""
    rest = f"These are the first {most} of {len(panels)} panels; summary.csv has all their cells."
    return tuple(panels[:most]), rest if len(panels) > most else ""


def letters_of(titles: Sequence[str]) -> list[str]:
    """Return a label such as `(b)` for each panel, taken from the titles if all have a label."""
    existing = [title[:3] for title in titles if re.match(r"\([a-z]\) ", title)]
    if len(existing) == len(titles):
        return existing
    marks = string.ascii_lowercase if len(titles) <= 26 else range(1, len(titles) + 1)
    return [f"({mark})" for mark in marks][: len(titles)]


def full_caption(spec: FigureSpec, has_titles: bool) -> str:
    """Return the caption with the number of seeds, and the panel titles if they are not drawn."""
    if spec.is_own:
        return spec.caption
    seeds = " or ".join(map(str, sorted({entry.seeds for entry in spec.entries})))
    sample = "There is one seed, so no interval." if seeds == "1" else f"There are {seeds} seeds."
    titles = [panel.title for panel in spec.panels]
    pairs = zip(letters_of(titles) if len(titles) > 1 else [""], titles, strict=True)
    named = (f"{letter} {title.removeprefix(letter).strip()}" for letter, title in pairs)
    return sentences("" if has_titles else f"{'; '.join(named).strip()}.", spec.caption, sample)


def captions_of(specs: Iterable[FigureSpec], has_titles: bool) -> str:
    """Return the text of captions.txt."""
    return "\n".join(f"{x.name}\n{x.title}\n{full_caption(x, has_titles)}\n" for x in specs)
