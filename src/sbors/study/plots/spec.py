"""What a figure shows, apart from how it is drawn."""

from dataclasses import dataclass
from typing import Literal

from sbors.study.grid.entry import Entry

Kind = Literal[
    "runs", "sweep", "compare", "heatmap", "against", "prices", "payback", "half_lives", "adapting"
]


@dataclass(frozen=True)
class Panel:
    """One pair of axes."""

    kind: Kind
    title: str
    entries: tuple[Entry, ...]
    labels: tuple[str, ...] = ()  # of a sweep's entries
    key: str = ""  # of the scenario, for the axis of a panel `against`


@dataclass(frozen=True)
class FigureSpec:
    """A file in `figures/`. A part is one panel of another figure."""

    name: str
    title: str
    caption: str
    panels: tuple[Panel, ...]
    columns: int = 3
    is_part: bool = False

    @property
    def entries(self) -> list[Entry]:
        return [entry for panel in self.panels for entry in panel.entries]
