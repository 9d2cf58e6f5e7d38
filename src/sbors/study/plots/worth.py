"""The figure of each item's gain: the expected payoff of one view."""

import io
import textwrap
import warnings

import numpy as np
from matplotlib.figure import Figure

from sbors.advice.plans import Answer
from sbors.study.plots.theme import theme

_MOST_ITEMS = 30


def worth_figure(answer: Answer, form: str = "png") -> bytes:
    """Plot the gain per view of the recommended items, then of the most promising other items."""
    (worth, low, high), sent = answer.worth, answer.sequence[: _MOST_ITEMS - 5]
    unsent = np.setdiff1d(np.arange(len(worth)), answer.sequence)
    unsent = unsent[np.argsort(-high[unsent], kind="stable")][: _MOST_ITEMS - len(sent)]
    items = np.append(sent, unsent[np.argsort(-worth[unsent], kind="stable")])
    names = [textwrap.fill(str(answer.instance.items[k]), 36, max_lines=1) for k in items]
    with theme(), warnings.catch_warnings():
        warnings.filterwarnings("once", "Glyph .* missing")
        figure = Figure((6.5, 1.5 + 0.2 * len(items)), layout="constrained")
        ax, y = figure.add_subplot(), np.arange(len(items))
        groups = (
            (y < len(sent), "#0072B2", "o", "sent, in this order"),
            (y >= len(sent), "0.5", "s", "not sent"),
        )
        for rows, colour, marker, label in (group for group in groups if group[0].any()):
            ax.hlines(y[rows], low[items[rows]], high[items[rows]], color=colour, lw=1.5)
            ax.plot(worth[items[rows]], y[rows], marker, color=colour, ms=4, label=label)
        ax.axvline(0, color="0.3", ls=":", lw=1)
        ax.set_yticks(y, names)
        ax.set(ylim=(len(items) - 0.5, -0.5), xlabel="revenue minus the cost of abandonments")
        subset = f" ({len(items)} of {len(worth):,} items)" * (len(items) < len(worth))
        precision = "with 95% intervals" if answer.estimated else "taken as exact"
        ax.set_title(f"The worth of one view, {precision}{subset}")
        figure.legend(loc="outside lower center", ncols=2)
        figure.savefig(file := io.BytesIO(), format=form)
    return file.getvalue()
