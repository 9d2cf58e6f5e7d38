"""The pictures of the README and the findings, drawn from the frozen tables alone."""

from pathlib import Path

import pandas as pd
import seaborn as sns
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from PIL import Image, PngImagePlugin

from sbors.study.grid.paper import ALL_RANGES
from sbors.study.plots.draw import save
from sbors.study.plots.theme import theme
from sbors.util.digest import digest, digest_code
from tools.findings import charts, comparisons
from tools.findings.charts import lines
from tools.findings.estimate import estimate, number
from tools.findings.frozen import ROOT

FOLDER = ROOT / "docs/images"
_STAMP = "Source"  # the PNG text field that records what a picture was drawn from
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
    ax.set(xlabel="range of the preferences", ylabel="mean regret after 100,000 users")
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


PICTURES = {  # the study that each picture shows, and the function that draws it
    "algorithms.png": ("extended", algorithms),
    "contest.png": ("tune", contest),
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
    sources = __file__, charts.__file__, comparisons.__file__
    return digest([study.checksum, digest_code(Path(x).read_bytes() for x in sources)])


def _stamp_in(path):
    with Image.open(path) as image:
        return image.info.get(_STAMP)
