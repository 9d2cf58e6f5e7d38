"""Drawing the robustness study's panels, which compare learners with and without an option."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import seaborn as sns
from matplotlib.axes import Axes

from sbors.core.simulation.record import checkpoints
from sbors.study.analysis.intervals import interval, mean_interval, paired_ratio
from sbors.study.analysis.learners import percent
from sbors.study.grid.entry import Entry, by_setting, describe, group
from sbors.study.plots.panels import Painter
from sbors.study.plots.spec import Panel
from sbors.study.plots.theme import DASHES, log_ticks

# A plot of regret ratios over time starts its x axis at this number of users.
_FIRST_SHOWN = 100
_MARGIN = " " * 4  # padding, because Matplotlib's layout underestimates the width of small text


class AnswerPainter(Painter):
    """A `Painter` that can also draw the panels of the robustness study's figures."""

    def prices(self, ax: Axes, panel: Panel) -> None:
        """Draw, for each option, the final regret with the option divided by that without it."""
        rows: dict[str, list[tuple[Entry, Entry]]] = {}
        for entries in group(panel.entries, lambda e: (e.experiment, e.scenario)).values():
            for entry in entries:
                if (plain := _baseline(entry, entries)) is not entry:
                    options = describe(entry.cell.options.non_default)
                    label = options or self.look.name(entry.algorithm)
                    rows.setdefault(label, []).append((entry, plain))
        for y, pairs in enumerate(rows.values()):
            for k, (entry, plain) in enumerate(pairs):
                ratio, low, high = paired_ratio([self._final(entry)], [self._final(plain)])
                height, colour = y + 0.34 * (k - (len(pairs) - 1) / 2), self._colour(entry)
                label = "" if entry.cell.policy.needs_features else self.look.name(entry.algorithm)
                ax.plot([low, high], [height, height], color=colour, lw=1.5)
                ax.plot(ratio, height, "o", ms=4, color=colour, label=label)
                ax.annotate(
                    f"{ratio:.2f}",
                    (np.fmax(high, ratio), height),
                    (4, -2.5),
                    textcoords="offset points",
                    size="small",
                )
        ax.axvline(1, color="0.3", ls=":", lw=1)
        ax.set_yticks(range(len(rows)), list(rows))
        ax.set(xscale="log", ylim=(len(rows) - 0.5, -0.5))
        ax.set_xlabel("final regret / that without the option (log scale)")
        ax.margins(x=0.1)
        log_ticks(ax.xaxis)

    def adapting(self, ax: Axes, panel: Panel) -> None:
        """Draw each scenario's final regret with `adapt`, the best fixed option and no option."""
        rows = group(panel.entries, lambda entry: entry.scenario)
        rows = {name: row for name, row in rows.items() if any(e.cell.options.adapt for e in row)}
        names = sorted(rows, key=lambda name: (len(_departures(rows[name][0])), name))
        notes = {-0.85: "adapt / best fixed"}
        for y, entries in enumerate(map(rows.__getitem__, names)):
            adaptive = next(entry for entry in entries if entry.cell.options.adapt)
            rivals = [entry for entry in entries if not entry.cell.options.adapt] or [adaptive]
            best = min(rivals, key=lambda entry: self._final(entry).mean())
            marks = {
                "no option": (_baseline(adaptive, entries), "x"),
                "best fixed": (best, "s"),
                "adapt": (adaptive, "o"),
            }
            for label, (entry, marker) in marks.items():
                mean, low, high = mean_interval(self._final(entry))
                colour = self._colour(entry) if entry is adaptive else "0.45"
                fill = colour if entry is adaptive else "none"
                ax.plot([low, high], [y, y], color=colour, lw=1)
                ax.plot(mean, y, marker, ms=5, label="" if y else label, color=colour, mfc=fill)
            regret = self._final(adaptive).mean()
            earned = self.curves(adaptive, "payoff")[:, -1].mean() * adaptive.cell.horizon
            ratio = paired_ratio([self._final(adaptive)], [self._final(best)])
            notes[y] = interval(*ratio) + f"{_MARGIN}\nloses {percent(regret / (regret + earned))}"
        ax.set_yticks(range(len(names)), names)
        ax.set(xscale="log", ylim=(len(names) - 0.5, -1.3), xlabel="final regret (log scale)")
        log_ticks(ax.xaxis)
        beside: dict[str, Any] = {"xycoords": ax.get_yaxis_transform(), "annotation_clip": False}
        for height, note in notes.items():
            ax.annotate(note, (1.02, height), va="center", size="x-small", **beside)
        ax.legend(loc="upper center", ncols=3, columnspacing=0.6, handletextpad=0)

    def payback(self, ax: Axes, panel: Panel) -> None:
        """Plot each learner's regret over time, divided by that of `ts` without options.

        The legend gives the round from which each ratio stays below 1.
        """
        t = checkpoints(panel.entries[0].cell.horizon)
        line_counts: dict[str, int] = {}
        for label, (entry,) in by_setting(panel.entries, self.look.names).items():
            if (plain := _baseline(entry, panel.entries)) is entry:
                continue
            pairs = zip(self.curves(entry).T, self.curves(plain).T, strict=True)
            ratio, low, high = np.transpose([paired_ratio([a], [b]) for a, b in pairs])
            (worse,) = np.nonzero(~(ratio < 1))
            since = worse[-1] + 1 if len(worse) else 0
            verdict = f"not by {t[-1]:,}" if since == len(t) else f"from {t[since]:,}"
            if since < len(t) and t[since] <= _FIRST_SHOWN:
                verdict = "at once"
            line = line_counts[entry.algorithm] = line_counts.get(entry.algorithm, 0) + 1
            colour, shown = self._colour(entry), t >= min(_FIRST_SHOWN, t[-1] / 10)
            ax.fill_between(t[shown], low[shown], high[shown], color=colour, alpha=0.15, lw=0)
            style: dict[str, Any] = {"color": colour, "ls": DASHES[line % len(DASHES)]}
            ax.plot(t[shown], ratio[shown], label=f"{label}: {verdict}", **style)
        ax.axhline(1, color="0.3", ls=":", lw=1)
        ax.set(xscale="log", yscale="log", ylim=(0.015, 7), xlabel="users")
        ax.set_ylabel(f"regret / that of plain {self.look.name('ts')}")
        log_ticks(ax.yaxis)
        log_ticks(ax.xaxis)
        ax.legend(loc="lower left")

    def half_lives(self, ax: Axes, panel: Panel) -> None:
        """Plot the final regret against `half_life`, with one curve for each rate of drift."""
        lives = sorted({entry.cell.options.half_life or np.inf for entry in panel.entries})
        families = group(panel.entries, lambda entry: entry.scenario).values()
        colour = self._colour(panel.entries[0])
        shades = sns.blend_palette([sns.light_palette(colour)[2], colour, "black"], len(families))
        for k, (entries, shade) in enumerate(zip(families, shades, strict=True)):
            points = {lives.index(e.cell.options.half_life or np.inf): e for e in entries}
            x, drift = sorted(points), entries[0].cell.scenario.config.drift
            mean, low, high = np.transpose([mean_interval(self._final(points[i])) for i in x])
            label = f"new tastes every {drift:,} users" if drift else entries[0].scenario
            style: dict[str, Any] = {"color": shade, "marker": "osD^v"[k % 5], "ms": 3.5}
            ax.errorbar(x, mean, [mean - low, high - mean], label=label, **style)
            ax.plot(x[mean.argmin()], mean.min(), "o", ms=11, mfc="none", mec=shade)
        names = [f"{life:,g}" if life < np.inf else "never forget" for life in lives]
        ax.set_xticks(range(len(lives)), names)
        ax.set(xlabel="half-life, in users", ylabel="final regret", ylim=(0, None))


def _departures(entry: Entry) -> list[str]:
    """Return the scenario's departures from the paper, counting `leave` and `resume` as one."""
    return [word for word in entry.cell.scenario.departures.split() if word not in ("+", "resume")]


def _baseline(entry: Entry, entries: Sequence[Entry]) -> Entry:
    """Return the entry in `entries` that runs the same algorithm as `entry` without options.

    A logistic algorithm is matched with `ts` instead. If there is no match, return `entry` itself.
    """
    name = "ts" if entry.cell.policy.needs_features else entry.algorithm
    return next(
        (e for e in entries if e.algorithm == name and not e.cell.options.non_default), entry
    )
