"""The figure of a service's lift over time."""

import io
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from sbors.errors import InputError
from sbors.study.plots.theme import theme

_PANELS = {
    "Payoff for each offer": (1, "gain", "low", "high"),
    "Abandonments in 100 offers": (100, "abandonment", "abandonment_low", "abandonment_high"),
}
_VIEW = 6  # The axis reaches this many times as far as the last interval; early ones are wider.


def lift_figure(history: Sequence[tuple[float, Any]], form: str) -> bytes:
    """Draw each (time, lift), the earliest first."""
    history = [(when, lift) for when, lift in history if np.isfinite(lift.low)]
    if not history:
        raise InputError("--figure: there is nothing to draw yet")
    times = np.array([round(1000 * when) for when, _ in history], "datetime64[ms]")
    with theme():
        figure = Figure((6.5, 5), layout="constrained")
        axes = figure.subplots(2, sharex=True)
        for ax, (title, (scale, *names)) in zip(axes, _PANELS.items(), strict=True):
            numbers = scale * np.array([[getattr(x, name) for _, x in history] for name in names])
            value, low, high = np.where(np.isfinite(numbers), numbers, np.nan)
            ax.fill_between(times, low, high, color="#0072B2", alpha=0.2, lw=0)
            ax.plot(times, value, color="#0072B2", lw=1.5)
            ax.errorbar(
                times[-1], value[-1], high[-1] - value[-1], marker="o", ms=4, color="#0072B2"
            )
            ax.axhline(0, color="0.3", ls=":", lw=1)
            ax.set(title=title, ylabel="learner less baseline")
            if (reach := _VIEW * (high[-1] - value[-1])) > 0:
                bottom, top = ax.get_ylim()
                ax.set_ylim(
                    max(bottom, min(0, value[-1]) - reach), min(top, max(0, value[-1]) + reach)
                )
        axes[1].xaxis.set_major_locator(locator := AutoDateLocator())
        axes[1].xaxis.set_major_formatter(ConciseDateFormatter(locator))
        axes[1].set_xlabel("time of the latest offer (UTC)")
        note = "Means over all offers so far, with 95% intervals that hold at all times together"
        figure.suptitle(note, x=0.99, ha="right", fontsize=7.5, color="0.35")
        figure.savefig(file := io.BytesIO(), format=form)
    return file.getvalue()
