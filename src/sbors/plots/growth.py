"""The notebook's figures."""

import io
import textwrap
from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes

from sbors.analysis.fits import FORMULAS, local_slope, predict, theorem2_shape
from sbors.analysis.growth import Growth
from sbors.analysis.intervals import Interval, mean_interval
from sbors.plots.theme import DASHES, count_ticks, log_ticks, palette, panel_grid, theme


def render(paint: Callable[[Axes, Growth, str], None], curves: list[Growth]) -> bytes:
    """Return a PNG with a panel for each curve."""
    colours = palette(curve.algorithm for curve in curves)
    with theme():
        figure, axes = panel_grid(len(curves), 2, (4.6, 3.0))
        for ax, curve in zip(axes, curves, strict=True):
            paint(ax, curve, colours[curve.algorithm])
            ax.set_title(textwrap.fill(curve.label, 50, max_lines=2))
            ax.legend()
        png = io.BytesIO()
        figure.savefig(png, format="png", dpi=110)
    return png.getvalue()


def against_sqrt(ax: Axes, curve: Growth, colour: str) -> None:
    """Regret against √T, with the three fits."""
    _band(ax, np.sqrt(curve.t), mean_interval(curve.regret), colour, "mean regret")
    for fit, dash in zip(curve.fits.to_dict("records"), DASHES[1:], strict=True):
        t = curve.t[curve.t >= fit["t_from"]]
        ax.plot(
            np.sqrt(t), predict(fit, t), color="0.15", ls=dash, lw=1, label=FORMULAS[fit["model"]]
        )
    ax.set(xlabel="√T", ylabel="cumulative regret", xlim=(0, None), ylim=(0, None))


def slope(ax: Axes, curve: Growth, colour: str) -> None:
    """The local log-log slope against T."""
    t, slopes = local_slope(curve.t, curve.regret)
    _band(ax, t, slopes, colour, "slope over the last doubling")
    ax.axhline(0.5, color="0.15", ls="--", lw=1, label="√T")
    ax.set(xlim=(10, max(100, curve.t[-1])), xscale="log", ylim=(0, 1.1))
    ax.set(xlabel="T", ylabel="d log regret / d log T")
    log_ticks(ax.xaxis)


def beside_bound(ax: Axes, curve: Growth, colour: str) -> None:
    """Regret, and the shape of Theorem 2's bound with the least constant that covers it."""
    regret = mean_interval(curve.regret)
    _band(ax, curve.t, regret, colour, "mean regret")
    t = curve.t[curve.t >= 10]
    shape = theorem2_shape(t, float(curve.R or 1))
    constant = np.max(regret.value[curve.t >= 10] / shape, initial=0)
    label = f"{constant:.3g} √(T log TR log T)"
    ax.plot(t, constant * shape, color="0.15", ls="--", lw=1, label=label)
    ax.set(xlabel="T", ylabel="cumulative regret", xlim=(0, None), ylim=(0, None))
    count_ticks(ax.xaxis)


def _band(ax: Axes, x: np.ndarray, y: Interval, colour: str, label: str) -> None:
    ax.fill_between(x, y.low, y.high, color=colour, alpha=0.15, lw=0)
    ax.plot(x, y.value, color=colour, lw=2, label=label)
