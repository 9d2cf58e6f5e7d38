"""Drawing the built-in kinds of panel, which need no figure script."""

import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import LogNorm
from matplotlib.ticker import NullLocator
from matplotlib.transforms import ScaledTranslation

from sbors.core.simulation.record import checkpoints
from sbors.study.analysis.fits import exponent_in_items, fit_growth, predict
from sbors.study.analysis.intervals import interval, measure_interval, number, too_few_seeds
from sbors.study.config.sweep import format_value, swept_value
from sbors.study.grid.entry import Entry, group, labels_of
from sbors.study.plots.catalogue import MEASURE_NAMES, crowds
from sbors.study.plots.look import Look
from sbors.study.plots.spec import FigureSpec, Panel
from sbors.study.plots.theme import count_ticks, line_style, log_ticks, palette
from sbors.util.arrays import Floats
from sbors.util.interval import Interval

# Regret gets a log axis if a panel's largest final regret is over this multiple of its smallest.
_LOG_BEYOND = 12


@dataclass(frozen=True)
class Painter:
    """The drawing code for one figure's panels, with one method for each type of plot."""

    spec: FigureSpec
    curves: Callable[..., Floats]  # `Runs.curves`, which returns a measure as [seed, checkpoint]
    look: Look

    def compare(self, ax: Axes, panel: Panel) -> None:
        t, measure = checkpoints(panel.entries[0].cell.horizon), self.spec.measure
        self._lines(ax, panel, t)
        ax.set(xlabel="round t", xlim=(0, t[-1]))
        count_ticks(ax.xaxis)
        finals = [self._final(entry).mean() for entry in panel.entries]
        if measure != "regret":
            self._measure_axis(ax)
        elif min(finals) > 0 and self._needs_log:
            ax.set(yscale="log", ylim=(min(finals) / 4, max(finals) * 2.5))
            ax.set_ylabel("cumulative regret\n(log scale)")
            log_ticks(ax.yaxis)
        else:
            self._regret_axis(ax, panel)

    def root(self, ax: Axes, panel: Panel) -> None:
        t = checkpoints(panel.entries[0].cell.horizon)
        for entry in self._lines(ax, panel, np.sqrt(t)):
            fit = next(x for x in fit_growth(t, self.curves(entry)) if x["model"] == "sqrt")
            ends = np.array([fit["t_from"], fit["t_to"]])
            ax.plot(np.sqrt(ends), predict(fit, ends), color="0.35", lw=0.6, label="a √T + b")
        ax.set(xlabel="√T", xlim=(0, np.sqrt(t[-1])))
        self._regret_axis(ax, panel)

    def heatmap(self, ax: Axes, panel: Panel) -> None:
        scenario = panel.entries[0].cell.scenario
        row = [e for e in self.spec.entries if e.cell.scenario.identity == scenario.identity]
        finals = {entry: max(self._final(entry).mean(), 1e-9) for entry in row}
        alphas, betas = heatmap_axes(panel)
        grid = np.full((len(alphas), len(betas)), np.nan)  # Missing (α, β) pairs stay blank.
        scale = LogNorm(min(finals.values()), max(finals.values()))
        for entry in panel.entries:
            parameters, final = entry.cell.parameters, finals[entry]
            y, x = alphas.index(parameters["alpha"]), betas.index(parameters["beta"])
            grid[y, x], ink = final, "white" if scale(final) > 0.4 else "black"
            ax.text(x + 0.5, y + 0.5, number(final), c=ink, ha="center", va="center", size="small")
        ax.pcolormesh(grid, cmap=sns.color_palette("rocket_r", as_cmap=True), norm=scale)
        ax.set_xticks(np.arange(len(betas)) + 0.5, [f"{beta:g}" for beta in betas])
        ax.set_yticks(np.arange(len(alphas)) + 0.5, [f"{alpha:g}" for alpha in alphas])
        ax.set(xlabel="β", ylabel="α")
        ax.grid(False)

    def against(self, ax: Axes, panel: Panel) -> None:
        values = {e: swept_value(e.cell.scenario.config, panel.key) for e in panel.entries}
        places = key_axis(ax, panel.key, list(dict.fromkeys(values.values())))
        settings = group(panel.entries, self._labels.__getitem__)
        for k, (label, entries) in enumerate(settings.items()):
            x = [places[values[entry]] for entry in entries]
            mean, low, high = np.array([self._mean(entry) for entry in entries])[:, :, -1].T
            if (panel.key, self.spec.measure) == ("items", "regret"):
                finals = list(map(self._final, entries))
                exponent = exponent_in_items(entries, finals)
                if np.isfinite(exponent.value):
                    label += f": δ = {interval(*exponent)}" + "†" * too_few_seeds(*finals)
            style = self._style(entries[0], is_curve=False)
            bars = ax.errorbar(x, mean, [mean - low, high - mean], label=label, **style)
            inches = (k - (len(settings) - 1) / 2) * min(1.5, 6 / len(settings)) / 72
            shift = ScaledTranslation(inches, 0, ax.figure.dpi_scale_trans)
            for artist in bars.get_children():  # Shift sideways, so error bars do not overlap.
                artist.set_transform(ax.transData + shift)
        if self.spec.measure != "regret":
            self._measure_axis(ax)
            return
        positive = all(self._final(entry).mean() > 0 for entry in panel.entries)
        if positive and (panel.key == "items" or self._needs_log):
            ax.set(yscale="log", ylabel="final regret (log scale)")
            log_ticks(ax.yaxis)
        else:
            ax.set(ylim=(0, None), ylabel="final regret")
        bounded = [entry for entry in panel.entries if entry.algorithm == "sbors"]
        if positive and panel.key == "items" and bounded:
            sizes = np.array(list(places))
            start = min(self._final(e).mean() for e in bounded if values[e] == sizes[0])
            # Freeze the y limits, so that plotting Theorem 2's growth rate does not change them.
            ax.set_ylim(ax.get_ylim())
            guide = start * (sizes / sizes[0]) ** 2.5
            ax.plot(sizes, guide, color="0.5", lw=0.7, label="Theorem 2's exponent, 2.5")

    def _lines(self, ax: Axes, panel: Panel, x: Any) -> list[Entry]:
        """Draw each entry's mean curve. Return those entries drawn with an interval and a label."""
        for crowd in crowds(panel):
            lines = [np.column_stack([x, self._mean(entry).value]) for entry in crowd]
            colour = self._colour(crowd[0])
            ax.add_collection(LineCollection(lines, colors=colour, linewidths=0.6, alpha=0.4))
        named = self._named(panel)
        for entry, label in named.items():
            mean, low, high = self._mean(entry)
            ax.fill_between(x, low, high, color=self._colour(entry), alpha=0.15, lw=0)
            ax.plot(x, mean, label=label, **self._style(entry, is_curve=True))
        return list(named)

    def _named(self, panel: Panel) -> dict[Entry, str]:
        """Return legend labels by entry. If an algorithm has many settings, label only its best."""
        named = {entry: self._labels[entry] for entry in panel.entries}
        for crowd in crowds(panel) if panel.kind != "against" else []:
            best = min(crowd, key=lambda entry: self._final(entry).mean())
            named = {entry: named[entry] for entry in named if entry is best or entry not in crowd}
            named[best] += ", its best setting"
        return named

    @cached_property
    def _labels(self) -> dict[Entry, str]:
        return labels_of(self.spec.entries, self.look.names)

    @cached_property
    def _styled_labels(self) -> list[str]:
        """The figure's legend labels. A label's index sets its line style in every panel."""
        named = {entry for panel in self.spec.panels for entry in self._named(panel)}
        return list(dict.fromkeys(self._labels[x] for x in self.spec.entries if x in named))

    def _style(self, entry: Entry, *, is_curve: bool) -> dict[str, Any]:
        number = self._styled_labels.index(self._labels[entry])
        return {"color": self._colour(entry), **line_style(number, is_curve=is_curve)}

    def _regret_axis(self, ax: Axes, panel: Panel) -> None:
        """Cap the y axis at twice the largest mean regret, so wide bands cannot flatten lines."""
        highest = max(self._final(entry).mean() for entry in panel.entries)
        ax.set(ylim=(0, min(ax.get_ylim()[1], 2 * highest) or None), ylabel="cumulative regret")

    def _measure_axis(self, ax: Axes) -> None:
        measure = self.spec.measure
        ax.set_ylabel(MEASURE_NAMES[measure])
        if measure != "payoff":
            ax.set_ylim(0, 1.03 if measure == "optimism" else None)

    def _mean(self, entry: Entry) -> Interval:
        return measure_interval(self.spec.measure, self.curves(entry, self.spec.measure))

    @cached_property
    def _needs_log(self) -> bool:
        """Whether regret needs a log axis in any panel, in which case all panels get one."""
        for panel in self.spec.panels:
            finals = [self._final(entry).mean() for entry in panel.entries]
            if max(finals) > _LOG_BEYOND * min(finals):
                return True
        return False

    def _final(self, entry: Entry) -> Floats:
        return self.curves(entry)[:, -1]

    def _colour(self, entry: Entry) -> str:
        return palette(self.look.own_algorithms)[entry.algorithm]


def heatmap_axes(panel: Panel) -> tuple[list[Any], list[Any]]:
    """Return the values of α and of β in a panel."""
    settings = [entry.cell.parameters for entry in panel.entries]
    return sorted({x["alpha"] for x in settings}), sorted({x["beta"] for x in settings})


_LABELS = {
    "items": "items N",
    "p": "probability p of abandoning",
    "c": "cost of an abandonment c",
    "max_length": "cap on the length",
    "batch": "users in a batch",
    "abandonment": "range of the items' p",
    "fatigue": "fatigue, from the first place to the last",
    "leave": "probability of an exit after a skip",
    "resume": "probability of going on after a selection",
    "drift": "users between two changes",
    "variety": "variety: the share of u that differs",
    "weight_sd": "standard deviation of the weights",
}
_MOST_TICKS = 7
# An x axis is logarithmic if its largest value is over this multiple of its smallest value.
_LOG_KEYS_BEYOND = 20


def key_axis(ax: Axes, key: str, values: list[Any]) -> dict[Any, float]:
    """Set up an x axis for the `values` of a config key, and return each value's x coordinate."""
    ax.set_xlabel(_LABELS.get(key, key))
    if not all(type(value) in (int, float) for value in values):
        ax.set_xticks(range(len(values)), [_tick(format_value(value)) for value in values])
        return {value: place for place, value in enumerate(values)}

    if min(values) > 0 and (key == "items" or max(values) > _LOG_KEYS_BEYOND * min(values)):
        ax.set(xscale="log", xlim=(min(values) / 1.2, max(values) * 1.2))
        log_ticks(ax.xaxis)
        if len(values) <= _MOST_TICKS:
            ax.set_xticks(values, [f"{value:,g}" for value in values])
            ax.xaxis.set_minor_locator(NullLocator())
    return {value: value for value in values}


def _tick(text: str) -> str:
    """Wrap a tick label, abbreviating a long list to its first and last element."""
    parts = text.split(", ")
    return textwrap.fill(f"{parts[0]} … {parts[-1]}" if len(parts) > _MOST_TICKS else text, 12)
