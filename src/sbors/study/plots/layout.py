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

_POINTS = 72  # typographic points per inch
_LETTER, _LINE = 0.56, 1.25  # mean character width and line height, as multiples of the font size
_AXES_WIDTH, _AXES_HEIGHT = 0.78, 0.7  # the minimum fractions of a panel that its axes occupy
_HANDLE = 6  # the width of the sample line beside a legend's label, in characters
_MOST_COVERED = 0.52  # the maximum fraction of the axes' height that an inside legend may cover

Handles = Mapping[str, Any]  # a legend's Matplotlib artists, by label


class Sheet:
    """A figure with a grid of equal panels. `size` is one panel's width and height in inches."""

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
        """Wrap the titles and labels, put `note` in the corner, and move legends off the data."""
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
        # Legends inside the axes are excluded from the layout, or they would shrink the axes.
        for ax in inside:
            legends[ax].set_in_layout(False)
        lay_out(self.figure)
        crowded = [ax for ax in inside if not _clear_of_data(ax)]
        if crowded:
            self._grow(self.rows * max(self._move_below(ax) for ax in crowded))
            lay_out(self.figure)

    def share_legend(self) -> None:
        """Merge the panels' legends into one legend for the figure.

        A label stays in its panel's legend if its line style would be ambiguous across panels.
        """
        legends = [_handles(ax) for ax in self.axes]
        handles = {label: handle for legend in legends for label, handle in legend.items()}
        pairs = {(label, _style_key(line)) for legend in legends for label, line in legend.items()}
        uses = Counter(word for pair in pairs for word in pair)
        common = {
            label: handle
            for label, handle in handles.items()
            if uses[label] == uses[_style_key(handle)] == 1
            or (uses[label] == 1 and all(label in legend for legend in legends))
        }
        for ax, legend in zip(self.axes, legends, strict=True):
            if local := {label: handle for label, handle in legend.items() if label not in common}:
                ax.legend(local.values(), local, loc="upper left")
        if not common:
            return
        labels, columns, lines = _fit_legend(common, self.size[0] * _AXES_WIDTH)
        has_gap = len(self.axes) < self.rows * self.columns
        if has_gap and columns * lines * _LINE * _small_font() < 0.7 * self.size[1] * _POINTS:
            gap = self.figure.add_subplot(self._grid[len(self.axes)])
            gap.set_axis_off()
            gap.legend(common.values(), labels, loc="center").set_in_layout(False)
            return
        labels, columns, lines = _fit_legend(common, self.figure.get_figwidth())
        self.figure.legend(common.values(), labels, loc="outside lower center", ncols=columns)
        self._grow(lines)

    def _move_below(self, ax: Axes) -> float:
        """Move a panel's legend under its axes, and return the legend's height in lines of text."""
        legend: Any = ax.get_legend()
        texts = (text.get_text() for text in legend.get_texts())
        handles = dict(zip(texts, legend.legend_handles, strict=True))
        inches = (ax.bbox.x1 - ax.yaxis.label.get_window_extent().x0) / self.figure.dpi
        labels, columns, lines = _fit_legend(handles, inches)
        below = (ax.xaxis.label.get_window_extent().y0 - ax.bbox.y0) / self.figure.dpi
        shift = ScaledTranslation(0, below, self.figure.dpi_scale_trans)
        place = {"bbox_to_anchor": (1, 0), "bbox_transform": ax.transAxes + shift}
        title = legend.get_title().get_text()
        ax.legend(handles.values(), labels, loc="upper right", ncols=columns, title=title, **place)
        return lines + 1

    def _grow(self, lines: float) -> None:
        """Make the figure taller by `lines` lines of text, so that the panels keep their size."""
        inches = lines * _LINE * matplotlib.rcParams["font.size"] / _POINTS
        self.figure.set_figheight(self.figure.get_figheight() + inches)


def lay_out(figure: Figure) -> None:
    """Run constrained layout once and detach it, since it would draw twice per saved file."""
    ConstrainedLayoutEngine().execute(figure)
    figure.set_layout_engine(None)


def _handles(ax: Axes) -> Handles:
    """Return the axes' artists by legend label, even if a user's label starts with `_`."""
    artists: list[Any] = [*ax.lines, *ax.containers]
    labels = (str(artist.get_label()) for artist in artists)
    named = {label: artist for label, artist in zip(labels, artists, strict=True) if label}
    return {k: v for k, v in named.items() if not k.startswith(("_child", "_nolegend", "_cont"))}


def _style_key(handle: Any) -> str:
    """Return a legend handle's colour, dash pattern and marker as one comparable string."""
    line = handle[0] if isinstance(handle, tuple) else handle
    return f"{line.get_color()} {line.get_linestyle()} {line.get_marker()}"


def _small_font() -> float:
    return float(Text(fontsize=matplotlib.rcParams["legend.fontsize"]).get_fontsize())


def _wrap(text: Text, inches: float) -> int:
    """Wrap a text to a width in inches, and return the number of lines."""
    letters = max(8, int(inches * _POINTS / (_LETTER * float(text.get_fontsize()))))
    lines = [part for line in text.get_text().splitlines() for part in _wrap_line(line, letters)]
    text.set_text("\n".join(lines))
    return len(lines)


def _wrap_line(line: str, letters: int) -> list[str]:
    """Wrap a line to `letters` characters, keeping `u ≤ 0.1`, `2 [1, 3]` and formulas intact."""
    if line.count("$") > 1 and matplotlib.rcParams["text.parse_math"]:
        return [line]
    glued = line.replace(" = ", "\0=\0").replace(" ≤ ", "\0≤\0")
    glued = re.sub(r" \[[-\d][^\]]*\]", lambda ends: ends[0].replace(" ", "\0"), glued)
    widest = max((len(word) for word in glued.split() if "\0[" in word), default=0)
    parts = textwrap.wrap(glued, max(letters, widest), break_on_hyphens=not widest)
    return [part.replace("\0", " ") for part in parts]


def _fit_legend(labels: Iterable[str], inches: float) -> tuple[list[str], int, float]:
    """Fit a legend to a width in inches. Return (wrapped labels, columns, height in lines)."""
    letters = int(inches * _POINTS / (_LETTER * _small_font()))
    broken: Sequence[list[str]] = [_wrap_line(x, max(8, letters - _HANDLE)) for x in labels]
    longest = max(len(line) for label in broken for line in label)
    columns = min(len(broken), max(1, letters // (longest + _HANDLE + 2)))
    lines = math.ceil(sum(map(len, broken)) / columns)
    return ["\n".join(label) for label in broken], columns, lines


def _clear_of_data(ax: Axes) -> bool:
    """Try to extend the y axis until the legend covers no data. Return whether that succeeded."""
    legend: Any = ax.get_legend()
    box = legend.get_window_extent().transformed(ax.transAxes.inverted())
    if box.height > _MOST_COVERED or box.width > 0.97:
        return False
    heights = _heights_between(ax, box.x0, box.x1)
    if not np.any((heights > box.y0 - 0.02) & (heights < box.y1)):
        return True
    if box.y0 < 1 - _MOST_COVERED - 0.05:
        return False
    if heights.max() > 1:  # A curve already exceeds the y limit within the legend's x range.
        return False
    top = heights.max() / (box.y0 - 0.02)
    ax.set_ylim(top=(ax.transAxes + ax.transData.inverted()).transform((0, top))[1])
    return True


def _heights_between(ax: Axes, left: float, right: float) -> Any:
    """Return the y values of all lines and bands between two x values, in axes coordinates."""
    paths = [line.get_transform().transform_path(line.get_path()) for line in ax.lines]
    paths += [x.get_transform().transform_path(p) for x in ax.collections for p in x.get_paths()]
    dense = [path.interpolated(1 + 200 // len(path)).vertices for path in paths if len(path)]
    x, y = ax.transAxes.inverted().transform(np.concatenate([np.zeros((0, 2)), *dense])).T
    return y[(x >= left) & (x <= right) & np.isfinite(y)]
