"""The contest's figure: defaults and tuned settings side by side, overall and in each scenario."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sbors.study.plots.draw import save
from sbors.study.plots.look import Look
from sbors.study.plots.theme import log_ticks, palette, theme
from sbors.study.tuning.tables import Standing

_MOST_SCENARIOS = 24


def save_contest(paths: Iterable[Path], rows: list[Standing], look: Look) -> None:
    """Save the contest's figure to each path, in the format that the path's suffix names."""
    overall = [row for row in rows if row.scenario is None]
    shown = {row.algorithm: row for row in overall if row.setting == "default"}
    shown |= {row.algorithm: row for row in overall if row.setting == "tuned"}
    shown |= {_name(row, look): row for row in overall if row.setting == "adapt"}
    best_first = sorted(shown.values(), key=lambda row: row.rank)
    scenarios = list(dict.fromkeys(row.scenario for row in rows if row.scenario is not None))
    note = f"{overall[0].runs} instances of each scenario that no search saw, with 95% intervals"
    if len(scenarios) > _MOST_SCENARIOS:
        note += f". contest.csv has all {len(scenarios)} scenarios, and these are the first"
    scenarios = scenarios[:_MOST_SCENARIOS]

    with theme(look):
        widths = [5.2, 0.48 * len(scenarios)] if scenarios else [5.2]
        figure = Figure((sum(widths) + 0.6, 1.9 + 0.34 * len(shown)), layout="constrained")
        axes = figure.subplots(1, len(widths), sharey=True, width_ratios=widths, squeeze=False)[0]
        _overall(axes[0], overall, [_name(row, look) for row in best_first], look)
        if scenarios:
            _by_scenario(axes[1], rows, best_first, scenarios)
        figure.suptitle(note, x=0.99, ha="right", fontsize=7.5, color="0.35")
        save(figure, paths)


def _name(row: Standing, look: Look) -> str:
    return look.name(row.algorithm) + " (adapt)" * (row.setting == "adapt")


def _overall(ax: Axes, rows: list[Standing], names: list[str], look: Look) -> None:
    colours = palette([row.algorithm for row in rows])
    for row in rows:
        colour, tuned = colours[row.algorithm], row.setting == "tuned"
        y = names.index(_name(row, look)) + {"tuned": 0.13, "default": -0.13}.get(row.setting, 0)
        ax.plot([row.ratio_low, row.ratio_high], [y, y], color=colour, lw=1.5)
        ax.plot(row.ratio, y, "o", ms=5, mec=colour, mfc=colour if tuned else "white")
    ax.axvline(1, color="0.3", ls=":", lw=1)
    ax.set_yticks(range(len(names)), names)
    ax.set_ylim(len(names) - 0.5, -0.5)
    ax.set_xlabel(f"mean regret / that of {look.name('ts')} with its defaults")
    ax.set_title("All scenarios (geometric mean)")
    if all(0 < row.ratio < np.inf for row in rows):
        ax.set_xscale("log")
        log_ticks(ax.xaxis)
    marks = [Line2D([], [], marker="o", ls="", mec="0.2", mfc=face) for face in ("white", "0.2")]
    ax.figure.legend(marks, ["default", "tuned"], loc="outside lower left", ncols=2)


def _by_scenario(
    ax: Axes, rows: list[Standing], shown: list[Standing], scenarios: list[str]
) -> None:
    ratios = {(row.scenario, row.algorithm, row.setting): row.ratio for row in rows}
    grid = np.array([[ratios[s, row.algorithm, row.setting] for s in scenarios] for row in shown])
    ax.imshow(grid, cmap="RdBu_r", norm=LogNorm(1 / 4, 4), aspect="auto")
    for (y, x), ratio in np.ndenumerate(grid):
        ink = "black" if 0.4 < ratio < 2.5 or np.isnan(ratio) else "white"
        text = f"{ratio:.2f}" if ratio < 10 else f"{ratio:.0f}"
        ax.text(x, y, text, color=ink, ha="center", va="center", fontsize=7.5)
    ax.set_xticks(range(len(scenarios)), scenarios, rotation=40, ha="right", rotation_mode="anchor")
    ax.set(ylim=(len(shown) - 0.5, -0.5), title="Each scenario, as tuned")
    ax.tick_params(left=False)
    ax.grid(False)
