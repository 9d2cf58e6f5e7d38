"""Putting a figure together and saving it."""

import functools
import math
import textwrap
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

from sbors.arrays import Floats
from sbors.files.atomic import atomic
from sbors.study.plots.answers import AnswerPainter
from sbors.study.plots.spec import FigureSpec
from sbors.study.plots.theme import PANEL_SIZE, panel_grid, theme

_SEARCHED = "The optimum was found by a search"
_SIZES = {"heatmap": (2.9, 1.9), "adapting": (5.6, 4.8)}
_ROW_HEIGHT = 0.19  # of a legend, in inches
_GAP_ROWS, _GAP_LETTERS = 12, 42  # what fits in the place of a panel


def draw(spec: FigureSpec, curves: Callable[..., Floats], colours: dict[str, str]) -> Figure:
    """Draw a figure, within `theme()`."""
    kind, count = spec.panels[0].kind, len(spec.panels)
    shared_legend = kind in ("compare", "against", "prices", "half_lives")
    has_gap = count > spec.columns and count % spec.columns > 0
    size = _SIZES.get(kind, PANEL_SIZE)
    if shared_legend and count == 1:
        size = (6.0, 4.0)
    figure, axes = panel_grid(count, spec.columns, size, spare=shared_legend and has_gap)
    painter = AnswerPainter(spec, functools.lru_cache(256)(curves), colours)
    for ax, panel in zip(axes, spec.panels, strict=False):
        getattr(painter, kind)(ax, panel)
        ax.set_title(textwrap.fill(panel.title, 42, max_lines=2))
    searched = not all(entry.cell.scenario.traits.exact for entry in spec.entries)
    if note := ". ".join(filter(None, [_note(spec), _SEARCHED * searched])):
        figure.suptitle(note, x=0.99, ha="right", fontsize=7.5, color="0.35")
    if shared_legend:
        _legend(figure, axes[:count], axes[-1] if has_gap else None)
    return figure


def save_figure(
    paths: Iterable[Path],
    spec: FigureSpec,
    curves: Callable[..., Floats],
    colours: dict[str, str],
) -> None:
    """Write a figure in the format of each path. Not thread-safe, like all of Matplotlib."""
    with theme():
        save(draw(spec, curves, colours), paths)


def save(figure: Figure, paths: Iterable[Path]) -> None:
    """Write a figure that is drawn, within `theme()`."""
    with warnings.catch_warnings():
        warnings.filterwarnings("once", "Glyph .* missing")
        # Laid out once, here. Otherwise each file would be drawn twice, the first time to measure.
        ConstrainedLayoutEngine().execute(figure)
        figure.set_layout_engine(None)
        for path in paths:
            dateless = {"CreationDate": None} if path.suffix == ".pdf" else None
            with atomic(path) as partial:
                figure.savefig(partial, format=path.suffix[1:], metadata=dateless)


def _note(spec: FigureSpec) -> str | None:
    """Say in the picture itself what the numbers or the bands are."""
    kind, seeds = spec.panels[0].kind, sorted({entry.seeds for entry in spec.entries})
    if kind == "heatmap":
        return f"Mean regret of sbors after {spec.entries[0].cell.horizon:,} rounds"
    if kind == "runs" or seeds == [1]:
        return None
    return f"Means of {' or '.join(map(str, seeds))} seeds, with 95% intervals"


def _legend(figure: Figure, axes: list[Axes], gap: Axes | None) -> None:
    """One legend for all panels. What differs between them is named in each."""
    legends = [dict(zip(*ax.get_legend_handles_labels()[::-1], strict=True)) for ax in axes]
    common = {k: v for k, v in legends[0].items() if all(k in legend for legend in legends)}
    if len(common) == 1 and len(legends[0]) > 1:  # One line is no legend of its own.
        common = {}
    for ax, legend in zip(axes, legends, strict=True):
        if own := {label: handle for label, handle in legend.items() if label not in common}:
            ax.legend(own.values(), own, loc="best")
    if not common:
        return
    longest = max(map(len, common))
    if gap and len(common) <= _GAP_ROWS and longest <= _GAP_LETTERS:
        gap.legend(common.values(), common, loc="center", fontsize=10)
        return
    per_row = int(figure.get_figwidth() * 11 / (longest + 7)) or 1
    further_rows = max(0, math.ceil(len(common) / per_row) - 2)  # They must not squeeze the panels.
    figure.set_figheight(figure.get_figheight() + further_rows * _ROW_HEIGHT)
    figure.legend(common.values(), common, loc="outside lower center", ncols=per_row, fontsize=9)
