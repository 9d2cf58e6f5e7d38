"""Running a figure script: one of the paper's in scripts/, or a user's."""

import inspect
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import matplotlib
import matplotlib.pyplot as plt
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import ScalarFormatter

from sbors.study.config.own_files import run_file
from sbors.study.grid.store import Runs
from sbors.study.plots.frames import means_frame, read_table, regret_frame
from sbors.study.plots.layout import Sheet
from sbors.study.plots.look import Look
from sbors.study.plots.spec import FigureSpec
from sbors.study.plots.theme import count_ticks, palette
from sbors.util.errors import InputError, blame_line


def run_script(
    spec: FigureSpec, runs: Runs, look: Look, tables: Mapping[str, str], size: tuple[float, float]
) -> Sheet | Figure:
    """Run a figure script's `draw` function, and return what it drew.

    The result is a grid of panels if the script called `panels()`, or else the figure it returned.
    """
    assert spec.script
    sheets: list[Sheet] = []

    def panels(
        titles: Iterable[object] = ("",), columns: int | None = None, sharey: bool = False
    ) -> dict[object, Axes]:
        distinct = list(dict.fromkeys([titles] if isinstance(titles, str) else titles))
        if sheets or not distinct:
            raise InputError("panels must be called once, with at least one title")
        sheets.append(Sheet(len(distinct), columns, size, sharey))
        for title, ax in zip(distinct, sheets[0].axes, strict=True):
            ax.set_title(str(title))
        return dict(zip(distinct, sheets[0].axes, strict=True))

    offered: dict[str, Callable[[], Any]] = {
        "regret": lambda: regret_frame(spec, runs),
        "means": lambda: means_frame(spec, runs),
        "panels": lambda: panels,
        "colours": lambda: _colours(spec, look),
        "names": lambda: {entry.algorithm: look.name(entry.algorithm) for entry in spec.entries},
    }
    matplotlib.use("agg")  # Jobs run in threads, so the backend must not open windows.
    folder = str(spec.script.parent.absolute())
    sys.path.append(folder)  # Let a figure script import modules from its own folder.
    try:
        draw = run_file(spec.script)[0].draw
        asked = inspect.signature(draw).parameters
        arguments = {x: read_table(tables[x]) if x in spec.tables else offered[x]() for x in asked}
        with blame_line(spec.script):
            result = draw(**arguments)
    finally:
        sys.path.remove(folder)
        plt.close("all")
    if sheets:
        if not any(ax.has_data() or ax.texts or ax.tables for ax in sheets[0].axes):
            raise InputError(f"{spec.script}: all its panels are empty; does each plot have ax=ax?")
        for ax in sheets[0].axes:
            _shorten_ticks(ax)
        return sheets[0]
    figure = getattr(result, "figure", result)  # Axes and seaborn grids have a `.figure`.
    if not isinstance(figure, Figure):
        raise InputError(f"{spec.script}: draw must use the axes of panels(), or return a figure")
    return figure


def _colours(spec: FigureSpec, look: Look) -> dict[str, str]:
    """Return each algorithm's colour, keyed by its name, its display name and its labels."""
    colours = palette(look.own_algorithms)
    labelled = (pair for x in spec.panels for pair in zip(x.labels, x.entries, strict=True))
    by_label = {label: colours[entry.algorithm] for label, entry in labelled}
    return by_label | colours | {look.name(name): colour for name, colour in colours.items()}


def _shorten_ticks(ax: Axes) -> None:
    """Abbreviate large x tick labels (20000 as 20k), unless the script has set its own ticks."""
    is_default = ax.xaxis.isDefault_majloc and ax.xaxis.isDefault_majfmt
    if is_default and type(ax.xaxis.get_major_formatter()) is ScalarFormatter:
        low, high = ax.get_xlim()
        if high - low >= 1000:
            count_ticks(ax.xaxis)
