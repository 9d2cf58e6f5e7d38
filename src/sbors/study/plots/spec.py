"""What a figure shows, apart from how it is drawn."""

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
    """One pair of axes."""

    kind: Kind
    title: str
    entries: tuple[Entry, ...]
    labels: tuple[str, ...] = ()  # of the entries, for a script
    key: str = ""  # of the scenario, for the axis of a panel `against`


@dataclass(frozen=True)
class FigureSpec:
    """A file in `figures/`. A part is one panel of another figure."""

    name: str
    title: str
    caption: str
    panels: tuple[Panel, ...]
    columns: int | None = None  # By default, four panels make a square and others rows of three.
    is_part: bool = False
    is_own: bool = False  # The user's script gets every cell, and chooses what to draw.
    note: str = ""  # in the picture itself, before the words on the seeds
    remarks: str = ""  # for the report, on what else the study has or lacks
    has_intervals: bool = True
    measure: str = "regret"
    script: Path | None = None  # It draws the panels of the kind "script".
    tables: tuple[str, ...] = ()  # those that the script asks for

    @property
    def entries(self) -> list[Entry]:
        return [entry for panel in self.panels for entry in panel.entries]


def sentences(*parts: str) -> str:
    """Join the parts of a caption, of which some may be empty."""
    return " ".join(filter(None, parts))


def listing(words: Iterable[str]) -> str:
    """Write `a, b and c`."""
    *first, last = words
    return f"{', '.join(first)} and {last}" if first else last


def first_panels(panels: Sequence[Panel], most: int = 24) -> tuple[tuple[Panel, ...], str]:
    """Return as many panels as a page can hold, and a sentence on the others."""
    rest = f"These are the first {most} of {len(panels)} panels; summary.csv has all their cells."
    return tuple(panels[:most]), rest if len(panels) > most else ""


def letters_of(titles: Sequence[str]) -> list[str]:
    """Return what stands for each title where `titles` is false: its own `(b)`, or a new letter."""
    own = [title[:3] for title in titles if re.match(r"\([a-z]\) ", title)]
    if len(own) == len(titles):
        return own
    marks = string.ascii_lowercase if len(titles) <= 26 else range(1, len(titles) + 1)
    return [f"({mark})" for mark in marks][: len(titles)]


def full_caption(spec: FigureSpec, has_titles: bool) -> str:
    """Add the number of seeds. Where the panels have no titles, say what each shows."""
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
