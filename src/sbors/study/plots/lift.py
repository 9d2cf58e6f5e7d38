"""The figure of a service's lift over time."""

import io
import itertools
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from sbors.study.plots.theme import theme
from sbors.util.errors import InputError

_COLOURS = "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "0.3"
# Early confidence intervals are huge, so the y axis is clipped.
# The y axis spans 0 and each group's latest lift, plus a margin on either side.
# The y margin is at most this factor × half the width of the widest of the latest intervals.
_VIEW = 4


def lift_figure(times: Sequence[float], gains: Sequence[Mapping[str, Any]], form: str) -> bytes:
    """Plot the lift over time. `gains[k]` maps groups to (value, low, high) at `times[k]`."""
    numbers = np.array([[row.get(name, [np.nan] * 3) for row in gains] for name in gains[-1]])
    numbers[~np.isfinite(numbers).all(axis=2)] = np.nan
    if np.isnan(numbers[:, -1]).all():
        raise InputError("--figure: there is nothing to draw yet")
    moments = np.array([round(1000 * when) for when in times], "datetime64[ms]")
    with theme():
        figure = Figure((6.5, 4), layout="constrained")
        ax = figure.subplots()
        for name, series, colour in zip(gains[-1], numbers, itertools.cycle(_COLOURS)):
            value, low, high = series.T
            ax.fill_between(moments, low, high, color=colour, alpha=0.15, lw=0)
            ax.plot(
                moments, value, color=colour, lw=1.5, marker="o", ms=4, markevery=[-1], label=name
            )
        ax.axhline(0, color="0.3", ls=":", lw=1)
        value, low, high = numbers[:, -1].T
        reach, (bottom, top) = _VIEW * np.nanmax(high - low) / 2, ax.get_ylim()
        ax.set_ylim(
            max(bottom, min(0, np.nanmin(value)) - reach),
            min(top, max(0, np.nanmax(value)) + reach),
        )
        ax.xaxis.set_major_locator(locator := AutoDateLocator())
        ax.xaxis.set_major_formatter(ConciseDateFormatter(locator))
        ax.set(
            title="Cumulative gain over time",
            xlabel="time of the latest offer (UTC)",
            ylabel="gain in payoff for each user",
        )
        ax.legend()
        note = "The bands are approximate 95% intervals, jointly over all times and groups."
        figure.supxlabel(note, x=0.99, ha="right", fontsize=7.5, color="0.35")
        figure.savefig(file := io.BytesIO(), format=form)
    return file.getvalue()
