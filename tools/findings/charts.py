"""Two kinds of chart for estimates with intervals, on a logarithmic axis.

Both take `series`, a dict that maps each legend entry to its Estimates by category.
"""

import numpy as np

from sbors.study.plots.theme import line_style, log_ticks

_COLOURS = "#0072B2", "#D55E00", "#009E73", "#000000", "#CC79A7"


def lines(ax, series):
    """Draw a line with error bars for each series, with the categories along the x axis."""
    for k, (name, estimates) in enumerate(series.items()):
        value, low, high = np.transpose(list(estimates.values()))
        style = line_style(k, is_curve=False) | {"color": _COLOURS[k], "elinewidth": 1}
        ax.errorbar(list(estimates), value, [value - low, high - value], label=name, **style)
    ax.set_yscale("log")
    log_ticks(ax.yaxis)


def dots(ax, series):
    """Draw a dot with an error bar for each estimate, with one row for each category."""
    rows = list(dict.fromkeys(category for estimates in series.values() for category in estimates))
    for k, (name, estimates) in enumerate(series.items()):
        value, low, high = np.transpose(list(estimates.values()))
        y = [rows.index(category) + 0.22 * (k - (len(series) - 1) / 2) for category in estimates]
        style = line_style(k, is_curve=False) | {"color": _COLOURS[k], "elinewidth": 1, "ls": ""}
        ax.errorbar(value, y, xerr=[value - low, high - value], label=name, **style)
    ax.set(xscale="log", ylim=(len(rows) - 0.5, -0.5))
    ax.set_yticks(range(len(rows)), rows)
    log_ticks(ax.xaxis)
