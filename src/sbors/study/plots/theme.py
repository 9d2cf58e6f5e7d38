"""One look for every figure. The colours are safe for colour-blind readers."""

import contextlib
from collections.abc import Iterable, Iterator
from typing import Any

import matplotlib.style
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, FuncFormatter, LogLocator, MaxNLocator, NullLocator

PANEL_SIZE = (3.7, 2.9)  # inches
DASHES = ("-", "--", "-.", ":")

# The palette of Okabe and Ito, then Paul Tol's muted one.
_COLOURS = {
    "ts": "#0072B2",
    "sbors": "#D55E00",
    "ucb": "#CC79A7",
    "ucbv": "#009E73",
    "greedy": "#999933",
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


@contextlib.contextmanager
def theme() -> Iterator[None]:
    """Apply the look, whatever the user's own settings of Matplotlib are."""
    settings: Any = {
        **sns.axes_style("ticks"),
        **sns.plotting_context("paper"),
        "axes.grid": True,
        "axes.spines.right": False,
        "axes.spines.top": False,
        "axes.titlelocation": "left",
        "axes.titlesize": 10,
        "axes.titley": 1,  # Or each drawing measures the axes to find that place.
        "font.sans-serif": ["DejaVu Sans"],
        "grid.color": "0.92",
        "legend.fontsize": 8,
        "legend.frameon": False,
        "pdf.fonttype": 42,
        "savefig.dpi": 150,
        "text.parse_math": False,  # A name such as $x_ is text.
    }
    with matplotlib.style.context(["default", settings]):
        yield


def panel_grid(
    count: int, columns: int, size: tuple[float, float] = PANEL_SIZE, spare: bool = False
) -> tuple[Figure, list[Axes]]:
    """Return a figure with `count` panels, and one more without axes if `spare` is set."""
    places = count + spare
    columns = min(columns, places)
    rows = -(-places // columns)
    figure = Figure((size[0] * columns, size[1] * rows), layout="constrained")
    axes = [figure.add_subplot(rows, columns, place + 1) for place in range(places)]
    if spare:
        axes[-1].set_axis_off()
    return figure, axes


def count_ticks(axis: Axis) -> None:
    """Label a linear axis of rounds as 20k, 1M."""
    axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 2.5, 5, 10], integer=True))
    axis.set_major_formatter(EngFormatter(sep=""))


def log_ticks(axis: Axis) -> None:
    """Label a logarithmic axis in plain text."""
    low, high = axis.get_view_interval()
    axis.set_major_locator(LogLocator(subs=(1,) if high > 600 * low else (1, 2, 5)))
    short = EngFormatter(sep="")
    axis.set_major_formatter(FuncFormatter(lambda x, _: short(x) if x >= 1 else f"{x:g}"))
    axis.set_minor_locator(NullLocator())
