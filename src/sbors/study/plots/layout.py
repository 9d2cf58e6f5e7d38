"""Laying a figure out so that nothing is clipped and nothing overlaps, at any width of a panel."""

import math
import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.text import Text
from matplotlib.transforms import ScaledTranslation

_POINTS = 72  # in an inch
_LETTER, _LINE = 0.56, 1.25  # a letter's mean width and a line's height, in font sizes
_AXES_WIDTH, _AXES_HEIGHT = 0.78, 0.7  # the shares of a panel that its axes take, at the least
_HANDLE = 6  # letters that a legend's entry needs besides its label
_MOST_COVERED = 0.52  # the share of the axes' height that a legend inside may take

Handles = Mapping[str, Any]  # the entries of a legend, by their labels


class Sheet:
    """A figure of equal panels. `size` is that of one, in inches."""

    def __init__(
        self, count: int, columns: int | None, size: tuple[float, float], sharey: bool = False
    ) -> None:
        self.size = size
        self.columns = min(count, columns or (2 if count == 4 else 3))
        self.rows = math.ceil(count / self.columns)
        self.figure = Figure((size[0] * self.columns, size[1] * self.rows))
        self._grid = self.figure.add_gridspec(self.rows, self.columns)
        self.axes: list[Axes] = []
        for place in range(count):
            first = self.axes[0] if sharey and self.axes else None
            self.axes.append(self.figure.add_subplot(self._grid[place], sharey=first))

    def finish(self, note: str) -> None:
        """Wrap the texts, put the note in the corner, and move legends off the data."""
        width, height = self.size
        lines = 0
        for ax in self.axes:
            for side in "left", "center":
                title = ax.set_title(ax.get_title(side), loc=side)
                lines = max(lines, _wrap(title, width * _AXES_WIDTH))
            _wrap(ax.xaxis.label, width * _AXES_WIDTH)
            _wrap(ax.yaxis.label, height * _AXES_HEIGHT)
        self._grow(self.rows * max(0, lines - 1))
        if note:
            corner = self.figure.suptitle(note, x=0.99, ha="right", size="x-small", color="0.35")
            self._grow(0.7 * _wrap(corner, 0.95 * self.figure.get_figwidth()))
        legends: dict[Axes, Any] = {ax: ax.get_legend() for ax in self.axes if ax.get_legend()}
        inside = [ax for ax, legend in legends.items() if legend.get_bbox_to_anchor() is ax.bbox]
        for ax in inside:  # A wide legend must not squeeze its axes.
            legends[ax].set_in_layout(False)
        lay_out(self.figure)
        crowded = [ax for ax in inside if not _clear_of_data(ax)]
        if crowded:
            self._grow(self.rows * max(self._move_below(ax) for ax in crowded))
            lay_out(self.figure)

    def share_legend(self) -> None:
        """Give all panels one legend. A line whose meaning differs by panel is named in each."""
        legends = [_handles(ax) for ax in self.axes]
        handles = {label: handle for legend in legends for label, handle in legend.items()}
        pairs = {(label, _looks(handle)) for legend in legends for label, handle in legend.items()}
        uses = Counter(word for pair in pairs for word in pair)
        common = {
            label: handle
            for label, handle in handles.items()
            if uses[label] == uses[_looks(handle)] == 1
            or (uses[label] == 1 and all(label in legend for legend in legends))
        }
        for ax, legend in zip(self.axes, legends, strict=True):
            if own := {label: handle for label, handle in legend.items() if label not in common}:
                ax.legend(own.values(), own, loc="upper left")
        if not common:
            return
        labels, columns, lines = _arranged(common, self.size[0] * _AXES_WIDTH)
        has_gap = len(self.axes) < self.rows * self.columns
        if has_gap and columns * lines * _LINE * _small_font() < 0.7 * self.size[1] * _POINTS:
            gap = self.figure.add_subplot(self._grid[len(self.axes)])
            gap.set_axis_off()
            gap.legend(common.values(), labels, loc="center").set_in_layout(False)
            return
        labels, columns, lines = _arranged(common, self.figure.get_figwidth())
        self.figure.legend(common.values(), labels, loc="outside lower center", ncols=columns)
        self._grow(lines)

    def _move_below(self, ax: Axes) -> float:
        """Put a panel's legend under its axes. Return the lines that the legend takes."""
        legend: Any = ax.get_legend()
        texts = (text.get_text() for text in legend.get_texts())
        handles = dict(zip(texts, legend.legend_handles, strict=True))
        inches = (ax.bbox.x1 - ax.yaxis.label.get_window_extent().x0) / self.figure.dpi
        labels, columns, lines = _arranged(handles, inches)
        below = (ax.xaxis.label.get_window_extent().y0 - ax.bbox.y0) / self.figure.dpi
        shift = ScaledTranslation(0, below, self.figure.dpi_scale_trans)
        place = {"bbox_to_anchor": (1, 0), "bbox_transform": ax.transAxes + shift}
        title = legend.get_title().get_text()
        ax.legend(handles.values(), labels, loc="upper right", ncols=columns, title=title, **place)
        return lines + 1

    def _grow(self, lines: float) -> None:
        """Add room for lines of text, so that the text does not squeeze the panels."""
        inches = lines * _LINE * matplotlib.rcParams["font.size"] / _POINTS
        self.figure.set_figheight(self.figure.get_figheight() + inches)


def lay_out(figure: Figure) -> None:
    """Lay out once. With a layout engine of its own, a figure is drawn twice for each file."""
    ConstrainedLayoutEngine().execute(figure)
    figure.set_layout_engine(None)


def _handles(ax: Axes) -> Handles:
    """Matplotlib passes over a label that starts with `_`, but a user's name may do so."""
    artists: list[Any] = [*ax.lines, *ax.containers]
    labels = (str(artist.get_label()) for artist in artists)
    named = {label: artist for label, artist in zip(labels, artists, strict=True) if label}
    return {k: v for k, v in named.items() if not k.startswith(("_child", "_nolegend", "_cont"))}


def _looks(handle: Any) -> str:
    """What tells a line from others in a legend. An error bar has its line first."""
    line = handle[0] if isinstance(handle, tuple) else handle
    return f"{line.get_color()} {line.get_linestyle()} {line.get_marker()}"


def _small_font() -> float:
    return float(Text(fontsize=matplotlib.rcParams["legend.fontsize"]).get_fontsize())


def _wrap(text: Text, inches: float) -> int:
    """Break a text into lines of at most this width, and return their number."""
    letters = max(8, int(inches * _POINTS / (_LETTER * float(text.get_fontsize()))))
    lines = [part for line in text.get_text().splitlines() for part in _broken(line, letters)]
    text.set_text("\n".join(lines))
    return len(lines)


def _broken(line: str, letters: int) -> list[str]:
    """Break a line, but not within `u ≤ 0.1`, `R = 10`, `2 [1, 3]` or a formula."""
    if line.count("$") > 1 and matplotlib.rcParams["text.parse_math"]:
        return [line]
    glued = line.replace(" = ", "\0=\0").replace(" ≤ ", "\0≤\0")
    glued = re.sub(r" \[[-\d][^\]]*\]", lambda ends: ends[0].replace(" ", "\0"), glued)
    widest = max((len(word) for word in glued.split() if "\0[" in word), default=0)
    parts = textwrap.wrap(glued, max(letters, widest), break_on_hyphens=not widest)
    return [part.replace("\0", " ") for part in parts]


def _arranged(labels: Iterable[str], inches: float) -> tuple[list[str], int, float]:
    """Return a legend's labels as they fit in this width, its columns, and its height in lines."""
    letters = int(inches * _POINTS / (_LETTER * _small_font()))
    broken: Sequence[list[str]] = [_broken(x, max(8, letters - _HANDLE)) for x in labels]
    longest = max(len(line) for label in broken for line in label)
    columns = min(len(broken), max(1, letters // (longest + _HANDLE + 2)))
    lines = math.ceil(sum(map(len, broken)) / columns)
    return ["\n".join(label) for label in broken], columns, lines


def _clear_of_data(ax: Axes) -> bool:
    """Extend the y axis until the legend covers no data. Return whether that was enough."""
    legend: Any = ax.get_legend()
    box = legend.get_window_extent().transformed(ax.transAxes.inverted())
    if box.height > _MOST_COVERED or box.width > 0.97:
        return False
    heights = _heights_between(ax, box.x0, box.x1)
    if not np.any((heights > box.y0 - 0.02) & (heights < box.y1)):
        return True
    if box.y0 < 1 - _MOST_COVERED - 0.05:
        return False
    if heights.max() > 1:  # A line leaves the panel there.
        return False
    top = heights.max() / (box.y0 - 0.02)
    ax.set_ylim(top=(ax.transAxes + ax.transData.inverted()).transform((0, top))[1])
    return True


def _heights_between(ax: Axes, left: float, right: float) -> Any:
    """Return the heights of the lines and bands in a strip. All are shares of the axes."""
    paths = [line.get_transform().transform_path(line.get_path()) for line in ax.lines]
    paths += [x.get_transform().transform_path(p) for x in ax.collections for p in x.get_paths()]
    dense = [path.interpolated(1 + 200 // len(path)).vertices for path in paths if len(path)]
    x, y = ax.transAxes.inverted().transform(np.concatenate([np.zeros((0, 2)), *dense])).T
    return y[(x >= left) & (x <= right) & np.isfinite(y)]
