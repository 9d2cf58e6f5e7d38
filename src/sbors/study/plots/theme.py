"""The Matplotlib theme of all figures. The colours are safe for colour-blind readers."""

import contextlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import matplotlib.style
import seaborn as sns
from matplotlib.axis import Axis
from matplotlib.ticker import EngFormatter, FuncFormatter, LogLocator, MaxNLocator, NullLocator

from sbors.study.plots.look import Look, read_style

PANEL_SIZE = (3.7, 2.9)  # a panel's default width and height, in inches
_FONT_SIZE = 9.6  # in points, for panels of the default width or wider
DASHES = ("-", "--", "-.", ":")
_MARKERS = "os^DvP<X>*h"
# Keep text as TrueType or SVG text: journals reject Type 3 fonts, and outlines cannot be edited.
_REAL_TEXT: Any = {"pdf.fonttype": 42, "ps.fonttype": 42, "svg.fonttype": "none"}

# Colours from the colour-blind-safe palettes of Okabe and Ito and of Paul Tol.
_COLOURS = {
    "ts": "#0072B2",
    "sbors": "#D55E00",
    "ucb": "#CC79A7",
    "ucbv": "#009E73",
    "greedy": "#999933",
    "gittins": "#EE3377",
    "klucb": "#E69F00",
    "random_ucb": "#000000",
    "pooled_ucb": "#8C8C8C",
    "sbors_independent": "#56B4E9",
    "logistic_ts": "#AA4499",
    "logistic_ucb": "#661100",
}
_SPARE = ("#882255", "#44AA99", "#332288", "#CC6677", "#117733")


def palette(algorithms: Iterable[str]) -> dict[str, str]:
    """Give each of a study's algorithms the colour that it keeps in all figures."""
    others = sorted(set(algorithms) - set(_COLOURS))
    return _COLOURS | {name: _SPARE[k % len(_SPARE)] for k, name in enumerate(others)}


def line_style(number: int, *, is_curve: bool) -> dict[str, Any]:
    """Return the Matplotlib dash pattern and marker for a figure's `number`-th plotted series.

    `is_curve` means that the series is a dense curve, not a few points. The first four curves get
    no marker, since their dash patterns differ.
    """
    style: dict[str, Any] = {"ls": DASHES[number % len(DASHES)]}
    if is_curve and number < len(DASHES):
        return style
    style |= {"marker": _MARKERS[number % len(_MARKERS)], "ms": 3.5}
    return style | ({"markevery": 0.15} if is_curve else {})


@contextlib.contextmanager
def theme(look: Look | None = None, maths: bool = False) -> Iterator[None]:
    """Apply the sbors theme and then the configured style, ignoring the user's matplotlibrc."""
    look = look or Look()
    # Fonts scale with √(panel width). A panel of 5.7 cm, as in the paper, gets 7.5 points.
    scale = min(1, (look.panel_width or PANEL_SIZE[0]) / PANEL_SIZE[0]) ** 0.5
    settings: Any = {
        **sns.axes_style("ticks"),
        **sns.plotting_context("paper"),
        "axes.grid": True,
        "axes.labelsize": "medium",
        "axes.linewidth": scale,
        "axes.spines.right": False,
        "axes.spines.top": False,
        "axes.titlelocation": "left",
        "axes.titlesize": "medium",
        "axes.titley": 1,  # A fixed title position avoids measuring the axes on every draw.
        "font.sans-serif": ["DejaVu Sans"],
        "font.size": _FONT_SIZE * scale,
        "grid.color": "0.92",
        "legend.fontsize": "small",
        "legend.frameon": False,
        "legend.labelspacing": 0.3,
        "legend.title_fontsize": "small",
        "lines.linewidth": 1.7 * scale**2,
        "savefig.dpi": 150 / scale**2,
        "svg.hashsalt": "sbors",  # A fixed salt makes the ids in SVG files reproducible.
        "text.parse_math": maths,  # If False, text between dollar signs is drawn literally.
    }
    for axis in "xtick", "ytick":
        settings |= {f"{axis}.labelsize": "small", f"{axis}.major.size": 3.5 * scale}
        settings |= {f"{axis}.major.width": scale, f"{axis}.major.pad": 2.5}
    named: Any = look.style if isinstance(look.style, str) else {}
    from_file: Any = read_style(look.style) if isinstance(look.style, Path) else {}
    exact_size: Any = {"savefig.bbox": "standard", "figure.autolayout": False}
    with matplotlib.style.context(["default", settings, named, _REAL_TEXT, from_file, exact_size]):
        yield


def count_ticks(axis: Axis) -> None:
    """Label a linear axis of counts with short ticks such as 20k and 1M."""
    axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 2.5, 5, 10], integer=True))
    axis.set_major_formatter(EngFormatter(sep=""))


def log_ticks(axis: Axis) -> None:
    """Label a logarithmic axis in plain text."""
    low, high = axis.get_view_interval()
    by_decade = LogLocator(subs=(1,) if high > 600 * low else (1, 2, 5))
    axis.set_major_locator(by_decade if high > 5 * low else MaxNLocator(5, steps=[1, 2, 5, 10]))
    short = EngFormatter(sep="")
    axis.set_major_formatter(FuncFormatter(lambda x, _: short(x) if x >= 1 else f"{x:g}"))
    axis.set_minor_locator(NullLocator())
