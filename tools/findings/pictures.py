"""The pictures of the README and the findings, drawn from the frozen tables alone."""

from pathlib import Path

import pandas as pd
import seaborn as sns
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from PIL import Image, PngImagePlugin

from benchmarks.peers import figure as race_figure
from sbors.study.grid.paper import ALL_RANGES
from sbors.study.plots.draw import save
from sbors.study.plots.theme import theme
from sbors.util.digest import digest, digest_code
from tools.findings import charts, comparisons
from tools.findings.charts import dots, lines
from tools.findings.estimate import estimate, number
from tools.findings.frozen import ROOT

FOLDER = ROOT / "docs/images"
_STAMP = "Source"  # the PNG text field that records what a picture was drawn from
_REGRET = "mean regret after 100,000 users"
_BARS = "Bars are 95% intervals."


def algorithms(extended):
    settings = {
        "ts": ("ranking", "ts"),
        "sbors, as in the paper": ("ranking", "sbors"),
        "ucbv": ("ranking", "ucbv"),
        "sbors, α = 0.3 and β = 0": ("good-setting", "sbors"),
        "ucb": ("ranking", "ucb"),
    }
    regrets = {
        name: {f"u ≤ {x:g}": estimate(extended.cell(study, f"u{x}", algorithm)) for x in ALL_RANGES}
        for name, (study, algorithm) in settings.items()
    }
    figure = Figure((7, 3.2), layout="constrained")
    lines(ax := figure.add_subplot(), regrets)
    ax.set(xlabel="range of the preferences", ylabel=_REGRET)
    figure.legend(loc="outside right center", title=_BARS)
    return figure


def contest(tune):
    ratios = {}
    for name, default, tuned in comparisons.standings(tune):
        row = default if tuned is None else tuned
        ratios[name.replace("`", "")] = comparisons.by_family(
            tune, row.algorithm, row.setting
        ).ratio
    table = pd.DataFrame(ratios)
    figure = Figure((7, 5.8), layout="constrained")
    sns.heatmap(
        table,
        annot=table.map(number),
        fmt="",
        annot_kws={"size": "small"},
        cmap="RdBu_r",
        norm=LogNorm(1 / 4, 4),
        cbar=False,
        ax=(ax := figure.add_subplot()),
    )
    ax.set_xticks(ax.get_xticks(), table.columns, rotation=35, ha="right", rotation_mode="anchor")
    ax.set(title="Mean regret after tuning, divided by that of untuned ts", ylabel="family")
    ax.grid(False)
    return figure


_MISFITS = {  # each experiment's x axis: its title, and its ticks from the paper's users onwards
    "misfit-items": ("largest deviation of p from 0.1", ["0", "0.02", "0.05", "0.1"]),
    "misfit-places": ("rise in fatigue per position", ["0", "0.1", "0.25", "0.5"]),
    "misfit-drift": ("variety of the drift", ["0", "0.1", "0.3", "1"]),
    "misfit-segments": ("variety of the segments", ["0", "0.1", "0.3", "1"]),
    "misfit-features": ("weight_sd of the features", ["0", "0.1", "0.25", "0.5"]),
}


def misfit(robustness):
    figure = Figure((8, 5.6), layout="constrained")
    *axes, spare = figure.subplots(2, 3, sharey=True).flat
    for ax, (experiment, (title, ticks)) in zip(axes, _MISFITS.items(), strict=True):
        cells = comparisons.by_departure(robustness, experiment)
        lines(ax, {x: dict(zip(ticks, map(estimate, cells[x]), strict=True)) for x in cells})
        ax.set(xlabel=title, ylim=(15, 100_000))
        ax.legend(loc="upper left")
    spare.text(0.5, 0.5, _BARS, ha="center", transform=spare.transAxes)
    spare.set_axis_off()
    figure.supylabel(_REGRET, size="medium")
    return figure


def price(robustness):
    figure = Figure((7, 3.2), layout="constrained")
    dots(ax := figure.add_subplot(), comparisons.prices(robustness))
    ax.axvline(1, color="0.3", lw=1)
    ax.set_xlabel("mean regret with the option / without the option")
    figure.legend(loc="outside right center", title=_BARS)
    return figure


def half_life(robustness):
    series = {}
    for drift, rows in robustness.rows("summary", experiment="forgetting").groupby(
        "scenario_drift"
    ):
        cells = (row for _, row in rows.sort_values("half_life").iterrows())
        series[f"u changes every {drift:,.0f} users"] = {
            "none" if pd.isna(x.half_life) else number(x.half_life): estimate(x) for x in cells
        }
    figure = Figure((7, 3.2), layout="constrained")
    lines(ax := figure.add_subplot(), series)
    ax.set(xlabel="half-life of ts, in users", ylabel=_REGRET)
    figure.legend(loc="outside right center", title=_BARS)
    return figure


def adapt(robustness):
    figure = Figure((8, 4.8), layout="constrained")
    for ax, algorithm in zip(figure.subplots(1, 2, sharey=True), ("ts", "random_ucb"), strict=True):
        rows = comparisons.adapting(robustness, algorithm).items()
        series = {
            "no option": {name: x.plain for name, x in rows},
            "best fixed option": {name: x.fixed for name, x in rows if x.fixed != x.plain},
            "adapt": {name: x.adaptive for name, x in rows},
        }
        dots(ax, series)
        ax.set(title=algorithm, xlabel=_REGRET)
    figure.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=3, title=_BARS)
    return figure


def peers(race):
    return race_figure.draw(race.rows("runs"))


PICTURES = {  # the study that each picture shows, and the function that draws it
    "algorithms.png": ("extended", algorithms),
    "contest.png": ("tune", contest),
    "misfit.png": ("robustness", misfit),
    "price.png": ("robustness", price),
    "half-life.png": ("robustness", half_life),
    "adapt.png": ("robustness", adapt),
    "peers.png": ("peers", peers),
}


def draw_all(studies):
    for name, (study, draw) in PICTURES.items():
        with theme():
            save(draw(studies[study]), [FOLDER / name])
        fields = PngImagePlugin.PngInfo()
        fields.add_text(_STAMP, _stamp(studies[study]))
        with Image.open(FOLDER / name) as image:
            image.convert("RGB").save(FOLDER / name, pnginfo=fields, optimize=True)


def outdated(studies):
    """Return the pictures that were drawn from other results, or by other code, than today's.

    Pixels are not compared, since they can differ between machines.
    """
    stamps = {name: _stamp(studies[study]) for name, (study, _) in PICTURES.items()}
    return [name for name in stamps if _stamp_in(FOLDER / name) != stamps[name]]


def _stamp(study):
    sources = __file__, charts.__file__, comparisons.__file__, race_figure.__file__
    return digest([study.checksum, digest_code(Path(x).read_bytes() for x in sources)])


def _stamp_in(path):
    with Image.open(path) as image:
        return image.info.get(_STAMP)
