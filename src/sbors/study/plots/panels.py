"""Drawing each kind of panel."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import LogNorm

from sbors.arrays import Floats
from sbors.core.simulation.checkpoints import checkpoints
from sbors.study.analysis.format import number
from sbors.study.analysis.intervals import mean_interval
from sbors.study.grid.entry import Entry, by_setting, group
from sbors.study.grid.sweep import swept_value
from sbors.study.plots.catalogue import MOST_NAMED
from sbors.study.plots.key_axis import key_axis
from sbors.study.plots.spec import FigureSpec, Panel
from sbors.study.plots.theme import DASHES, count_ticks, log_ticks

_MOST_RUNS = 50
_LOG_BEYOND = 12  # the ratio of final regrets at which a linear axis would hide the best


@dataclass(frozen=True)
class Painter:
    """Draws the panels of one figure."""

    spec: FigureSpec
    curves: Callable[..., Floats]  # as `RunStore.curves`
    colours: dict[str, str]

    def runs(self, ax: Axes, panel: Panel) -> None:
        (entry,) = panel.entries
        t, curves, colour = checkpoints(entry.cell.horizon), self.curves(entry), self._colour(entry)
        shown = curves[:_MOST_RUNS]
        label = (
            f"{len(shown)} runs" if len(shown) == len(curves) else f"the first {len(shown)} runs"
        )
        _thin_lines(ax, t, list(shown), colour, label=label)
        mean = curves.mean(axis=0)
        ax.plot(t, mean, color=colour, lw=2.2, label=f"mean of {len(curves)}: {number(mean[-1])}")
        _regret_axes(ax, t)
        ax.set_ylim(0, 1.25 * shown.max() or None)
        ax.legend(loc="upper left")

    def sweep(self, ax: Axes, panel: Panel) -> None:
        colour = self._colour(panel.entries[0])
        shades = sns.blend_palette(
            [sns.light_palette(colour)[3], colour, "#2B1400"], len(panel.entries)
        )
        for entry, label, shade, dash in zip(
            panel.entries, panel.labels, shades, DASHES, strict=False
        ):
            self._mean_with_band(ax, entry, label, shade, dash)
        _regret_axes(ax, checkpoints(panel.entries[0].cell.horizon))
        ax.legend(loc="upper left")

    def compare(self, ax: Axes, panel: Panel) -> None:
        t = checkpoints(panel.entries[0].cell.horizon)
        labels = {entry: label for label, (entry,) in by_setting(panel.entries).items()}
        means = {entry: self.curves(entry).mean(axis=0) for entry in panel.entries}
        for entries in group(panel.entries, lambda entry: entry.algorithm).values():
            colour = self._colour(entries[0])
            if len(entries) > MOST_NAMED:
                _thin_lines(ax, t, [means[entry] for entry in entries], colour)
                best = min(entries, key=lambda entry: means[entry][-1])
                self._mean_with_band(ax, best, f"best: {labels[best]}", colour, "-")
                continue
            for entry, dash in zip(entries, DASHES, strict=False):
                self._mean_with_band(ax, entry, labels[entry], colour, dash)
        _regret_axes(ax, t)
        finals = [mean[-1] for mean in means.values()]
        if min(finals) > 0 and self._needs_log:
            ax.set_yscale("log")
            ax.set(
                ylim=(min(finals) / 4, max(finals) * 2.5), ylabel="cumulative regret (log scale)"
            )
            log_ticks(ax.yaxis)

    def heatmap(self, ax: Axes, panel: Panel) -> None:
        scenario = panel.entries[0].cell.scenario
        row = [e for e in self.spec.entries if e.cell.scenario.identity == scenario.identity]
        finals = {entry: max(self._final(entry).mean(), 1e-9) for entry in row}
        alphas, betas = (
            sorted({entry.cell.parameters[name] for entry in panel.entries})
            for name in ("alpha", "beta")
        )
        grid = np.reshape([finals[entry] for entry in panel.entries], (len(alphas), len(betas)))
        scale = LogNorm(min(finals.values()), max(finals.values()))
        ax.pcolormesh(grid, cmap=sns.color_palette("rocket_r", as_cmap=True), norm=scale)
        for (y, x), value in np.ndenumerate(grid):
            ink = "white" if scale(value) > 0.4 else "black"
            ax.text(x + 0.5, y + 0.5, number(value), color=ink, ha="center", va="center")
        ax.set_xticks(np.arange(len(betas)) + 0.5, [f"{beta:g}" for beta in betas])
        ax.set_yticks(np.arange(len(alphas)) + 0.5, [f"{alpha:g}" for alpha in alphas])
        ax.set(xlabel="β", ylabel="α")
        ax.grid(False)

    def against(self, ax: Axes, panel: Panel) -> None:
        values = {e: swept_value(e.cell.scenario.config, panel.key) for e in panel.entries}
        places = key_axis(ax, panel.key, list(dict.fromkeys(values.values())))
        dashes: dict[str, int] = {}
        for label, entries in by_setting(panel.entries).items():
            x = [places[values[entry]] for entry in entries]
            mean, low, high = np.transpose([mean_interval(self._final(entry)) for entry in entries])
            turn = dashes[entries[0].algorithm] = dashes.get(entries[0].algorithm, -1) + 1
            style: dict[str, Any] = {"color": self._colour(entries[0]), "ls": DASHES[turn % 3]}
            bars = [mean - low, high - mean]
            style |= {"mfc": "white"} if turn else {}
            ax.errorbar(
                x, mean, bars, label=label.lstrip("_"), marker="os^"[turn % 3], ms=3.5, **style
            )
        if panel.key == "items":
            sizes = np.array(list(places))
            start = max(self._final(e).mean() for e in panel.entries if values[e] == sizes[0])
            ax.plot(sizes, start * (sizes / sizes[0]) ** 2.5, color="0.3", ls=":", label="N^2.5")
        positive = all(self._final(entry).mean() > 0 for entry in panel.entries)
        if positive and (panel.key == "items" or self._needs_log):
            ax.set(yscale="log", ylabel="final regret (log scale)")
            log_ticks(ax.yaxis)
        else:
            ax.set(ylim=(0, None), ylabel="final regret")

    @cached_property
    def _needs_log(self) -> bool:
        """Decided for the figure as a whole, so that its panels read alike."""
        for panel in self.spec.panels:
            finals = [self._final(entry).mean() for entry in panel.entries]
            if max(finals) > _LOG_BEYOND * min(finals):
                return True
        return False

    def _final(self, entry: Entry) -> Floats:
        return self.curves(entry)[:, -1]

    def _colour(self, entry: Entry) -> str:
        return self.colours[entry.algorithm]

    def _mean_with_band(self, ax: Axes, entry: Entry, label: str, colour: Any, dash: str) -> None:
        t, (mean, low, high) = checkpoints(entry.cell.horizon), mean_interval(self.curves(entry))
        ax.fill_between(t, low, high, color=colour, alpha=0.15, lw=0)
        ax.plot(t, mean, color=colour, ls=dash, lw=1.7, label=label.lstrip("_"))


def _thin_lines(ax: Axes, t: Any, curves: list[Floats], colour: str, **style: Any) -> None:
    lines = [np.column_stack([t, curve]) for curve in curves]
    ax.add_collection(LineCollection(lines, colors=colour, linewidths=0.6, alpha=0.4, **style))


def _regret_axes(ax: Axes, t: Any) -> None:
    ax.set(xlabel="round t", ylabel="cumulative regret", xlim=(0, t[-1]))
    ax.set_ylim(bottom=0)
    count_ticks(ax.xaxis)
