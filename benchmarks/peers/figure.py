"""The figure of the race against mabwiser."""

import numpy as np
from matplotlib.figure import Figure

from benchmarks.peers.race import HORIZON, SEEDS
from sbors.study.plots.theme import log_ticks

STYLES = ("0.55", "o"), ("#0072B2", "^"), ("#009E73", "D"), ("#D55E00", "s")


def draw(rows):
    """Draw the rows of peers.csv, whose first learner is the denominator of the ratios."""
    labels, (reference, *learners) = rows.scenario.unique(), rows.learner.unique()
    figure = Figure((7, 7.5), layout="constrained")
    ax = figure.add_subplot()
    for k, (name, (colour, marker)) in enumerate(zip(learners, STYLES, strict=True)):
        own, y = rows[rows.learner == name], np.arange(len(labels)) + 0.16 * (k - 1.5)
        ax.hlines(y, own.low, own.high, color=colour, lw=1)
        ax.plot(own.ratio, y, marker, color=colour, ms=3.5, label=name)
    ax.axvline(1, color="0", lw=1)
    ax.axhline(1.5, color="0.6", lw=0.8)
    ax.set(xscale="log", ylim=(len(labels) - 0.5, -0.5))
    ax.set_xlabel(f"mean regret / that of {reference}")
    ax.set_yticks(range(len(labels)), labels)
    log_ticks(ax.xaxis)
    figure.legend(loc="outside lower center", ncols=len(STYLES))
    note = f"{SEEDS} instances of {HORIZON:,} users or two batches, with 95% intervals"
    figure.suptitle(note, x=0.99, ha="right", fontsize=7.5, color="0.35")
    return figure
