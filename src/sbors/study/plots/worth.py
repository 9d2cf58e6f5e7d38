"""The figure of what one view of each item is worth."""

import io
import textwrap
import warnings

import numpy as np
from matplotlib.figure import Figure

from sbors.advice.plans import Answer
from sbors.study.plots.theme import theme

_MOST_ITEMS = 30


def worth_figure(answer: Answer, form: str = "png") -> bytes:
    """Draw the sequence from the top, and below it the other items that may be worth the most."""
    (worth, low, high), sent = answer.worth, answer.sequence[: _MOST_ITEMS - 5]
    rest = np.setdiff1d(np.arange(len(worth)), answer.sequence)
    rest = rest[np.argsort(-high[rest], kind="stable")][: _MOST_ITEMS - len(sent)]
    items = np.append(sent, rest[np.argsort(-worth[rest], kind="stable")])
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
        ax.set(ylim=(len(items) - 0.5, -0.5), xlabel="revenue less the cost of abandonments")
        some = f" ({len(items)} of {len(worth):,} items)" * (len(items) < len(worth))
        sure = "with 95% intervals" if answer.estimated else "taken as exact"
        ax.set_title(f"The worth of one view, {sure}{some}")
        figure.legend(loc="outside lower center", ncols=2)
        figure.savefig(file := io.BytesIO(), format=form)
    return file.getvalue()
