"""Assembling a figure from its panels, and saving it."""

import functools
import math
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from sbors.study.grid.store import Runs
from sbors.study.plots.answers import AnswerPainter
from sbors.study.plots.layout import Sheet, lay_out
from sbors.study.plots.look import Look
from sbors.study.plots.panels import heatmap_axes
from sbors.study.plots.spec import FigureSpec, letters_of
from sbors.study.plots.theme import PANEL_SIZE, theme
from sbors.util.atomic import atomic
from sbors.util.errors import InputError

_SEARCHED = "The optimum was found by a search"
_SIZES = {"heatmap": (2.9, 1.9), "adapting": (5.6, 4.8)}  # (width, height) in inches by plot type
_SINGLE_SIZE = (6.0, 4.0)
_SHARE_A_LEGEND = ("compare", "root", "against", "prices", "half_lives")
_DOUBLE_WIDTH = ("adapting", "prices")  # plot types whose long labels need a wider panel
# A heatmap with more rows or columns than this needs a panel larger than the default.
_HEATMAP_ROWS, _HEATMAP_COLUMNS = 5, 4
_SIDES: tuple[Any, ...] = ("left", "center", "right")  # Matplotlib's possible title locations
_DATELESS = {".pdf": {"CreationDate": None}, ".svg": {"Date": None}}


def draw(spec: FigureSpec, runs: Runs, look: Look, tables: Mapping[str, str]) -> Figure:
    """Draw a figure. Call this inside `theme(look)`. `tables` maps table names to CSV paths."""
    if spec.script:
        from sbors.study.plots.script import run_script  # Lazy import: pyplot is slow.

        sheet = run_script(spec, runs, look, tables, _panel_size(spec, look))
        if isinstance(sheet, Figure):
            return sheet
    else:
        kind = spec.panels[0].kind
        sheet = Sheet(len(spec.panels), spec.columns, _panel_size(spec, look))
        painter = AnswerPainter(spec, functools.lru_cache(256)(runs.curves), look)
        for ax, panel in zip(sheet.axes, spec.panels, strict=True):
            getattr(painter, kind)(ax, panel)
            ax.set_title(panel.title)
        if kind in _SHARE_A_LEGEND:
            sheet.share_legend()
    if not look.titles:
        titles = ["".join(ax.get_title(side) for side in _SIDES) for ax in sheet.axes]
        for ax, letter in zip(sheet.axes, letters_of(titles), strict=True):
            for side in _SIDES:
                ax.set_title("", loc=side)
            ax.set_title(letter if len(titles) > 1 else "")
    sheet.finish(_note(spec) if look.titles and not spec.is_own else "")
    return sheet.figure


def save_figure(
    paths: Iterable[Path], spec: FigureSpec, runs: Runs, look: Look, tables: Mapping[str, str]
) -> None:
    """Draw a figure and save it to each path. This is not thread-safe, as Matplotlib is not."""
    # Figure scripts need Matplotlib's mathtext for the tick labels of log axes.
    # Mathtext stays off if any title, label or item name contains "$", which it would misparse.
    texts = [text for panel in spec.panels for text in (panel.title, *panel.labels)]
    texts += [entry.experiment for entry in spec.entries]
    texts += [Path(tables["items"]).read_text("utf-8")] if "items" in tables else []
    maths = bool(spec.script) and not any("$" in text for text in texts)
    with theme(look, maths), warnings.catch_warnings():
        warnings.filterwarnings("once", "Glyph .* missing")
        try:
            save(draw(spec, runs, look, tables), paths)
        except (RuntimeError, ValueError) as error:
            if isinstance(error, InputError) or not (look.style or spec.script):
                raise
            culprit = f"the style {look.style}" if look.style else spec.script
            cause = str(error).strip().splitlines()[0]
            raise InputError(f"{spec.name} cannot be drawn with {culprit}: {cause}") from None


def save(figure: Figure, paths: Iterable[Path]) -> None:
    """Lay out a drawn figure and save it atomically to each path. Call this inside `theme()`."""
    if figure.get_constrained_layout():
        lay_out(figure)
    for path in paths:
        with atomic(path) as partial:
            figure.savefig(partial, format=path.suffix[1:], metadata=_DATELESS.get(path.suffix))


def _panel_size(spec: FigureSpec, look: Look) -> tuple[float, float]:
    kind = spec.panels[0].kind
    is_single = kind in _SHARE_A_LEGEND and len(spec.panels) == 1
    width, height = _SINGLE_SIZE if is_single else _SIZES.get(kind, PANEL_SIZE)
    if look.panel_width:
        wanted = look.panel_width * (2 if kind in _DOUBLE_WIDTH else 1)
        width, height = wanted, wanted * max(height / width, 0.75)
    if kind == "heatmap":
        alphas, betas = zip(*map(heatmap_axes, spec.panels), strict=True)
        rows, columns = max(map(len, alphas)), max(map(len, betas))
        width *= math.ceil(columns / _HEATMAP_COLUMNS)
        height *= max(1, rows / _HEATMAP_ROWS)
    return width, height


def _note(spec: FigureSpec) -> str:
    """Return the text for a figure's corner.

    It has `spec.note`, the number of seeds, and a warning if the optimal sequence is approximate.
    """
    seeds = sorted({entry.seeds for entry in spec.entries})
    has_bands = spec.has_intervals and seeds != [1]
    bands = f"Means of {' or '.join(map(str, seeds))} seeds, with 95% intervals"
    searched = not all(entry.cell.scenario.traits.exact for entry in spec.entries)
    return ". ".join(filter(None, [spec.note, bands * has_bands, _SEARCHED * searched]))
