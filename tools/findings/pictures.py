"""The pictures of the README and the findings, drawn from the frozen tables alone."""

from pathlib import Path

from PIL import Image, PngImagePlugin

from sbors.study.plots.contest import save_contest
from sbors.study.plots.look import Look
from sbors.study.plots.theme import theme
from sbors.study.tuning.tables import Standing
from sbors.util.digest import digest, digest_code
from tools.findings.frozen import ROOT

FOLDER = ROOT / "docs/images"
_STAMP = "Source"  # the PNG text field that records what a picture was drawn from


def contest(tune, path):
    rows = tune.rows("contest")[list(Standing._fields)].itertuples(index=False)
    standings = [Standing(row.scenario or None, *row[1:]) for row in rows]
    save_contest([path], standings, Look())


PICTURES = {  # the study that each picture shows, and the function that draws it
    "contest.png": ("tune", contest),
}


def draw_all(studies):
    for name, (study, draw) in PICTURES.items():
        with theme():
            draw(studies[study], FOLDER / name)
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
    return digest([study.checksum, digest_code([Path(__file__).read_bytes()])])


def _stamp_in(path):
    with Image.open(path) as image:
        return image.info.get(_STAMP)
