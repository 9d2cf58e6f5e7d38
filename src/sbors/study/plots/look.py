"""The validated appearance settings from the config's `figures` section."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from sbors.policies import BUILT_IN
from sbors.study.config.keys import inches
from sbors.study.grid.study import Study, files_in
from sbors.tables.formats.text import open_text
from sbors.util.errors import InputError, at, unknown


@dataclass(frozen=True)
class Look:
    """The settings that determine how figures look: size, style, names and titles."""

    panel_width: float | None = None  # in inches; None gives each kind of panel its default width
    style: Path | str | None = None  # a Matplotlib style: a file, or a built-in style's name
    names: Mapping[str, str] = field(default_factory=dict)
    titles: bool = True
    own_algorithms: tuple[str, ...] = ()  # the user's algorithms, in the order of their colours

    def name(self, algorithm: str) -> str:
        """Return an algorithm's display name in figures."""
        return self.names.get(algorithm, algorithm)

    @property
    def style_files(self) -> list[Path]:
        return [self.style] if isinstance(self.style, Path) else []

    @property
    def identity(self) -> list[object]:
        """The values that enter a figure's stamp, so that changing them redraws the figure."""
        style = [path.read_bytes().hex() for path in self.style_files] or self.style
        return [self.panel_width, style, dict(self.names), self.titles, self.own_algorithms]


def look_of(study: Study, main: Look | None = None) -> Look:
    """Return a study's appearance settings. Without a `figures` section, inherit from `main`."""
    custom = tuple(sorted({entry.algorithm for entry in study.entries} - set(BUILT_IN)))
    if main and "figures" not in study.config.model_fields_set:
        return replace(main, own_algorithms=custom)
    figures = study.config.figures
    with at(f"{study.source}: figures.names"):
        _check_names(figures.names, study)
    with at(f"{study.source}: figures.style"):
        style = _style(figures.style, study.folder) if figures.style else None
    width = inches(figures.panel_width) if figures.panel_width else None
    return Look(width, style, figures.names, figures.titles, custom)


def _check_names(names: Mapping[str, str], study: Study) -> None:
    for algorithm, name in names.items():
        if algorithm not in study.policies:
            raise InputError(unknown("algorithm", algorithm, study.policies))
        if not name.strip():
            raise InputError(f"the name of {algorithm} must not be empty")
    called: dict[str, str] = {}
    for algorithm in sorted({*names, *(entry.algorithm for entry in study.entries)}):
        name = names.get(algorithm, algorithm)
        if called.setdefault(name, algorithm) != algorithm:
            raise InputError(f"{called[name]} and {algorithm} would both be called {name}")


def _style(name: str, folder: Path) -> Path | str:
    """Resolve a style name to a validated file, or to one of Matplotlib's built-in styles."""
    import matplotlib.style  # Lazy import: Matplotlib is slow to load.

    (path,) = files_in([name], folder)
    if path.is_file():
        _check_font(path, read_style(path))
        return path
    known = [style for style in matplotlib.style.available if not style.startswith("_")]
    if name not in known:
        raise InputError(f"there is no file {path}, and an {unknown('style', name, known)}")
    return name


def _check_font(path: Path, settings: Mapping[str, Any]) -> None:
    """Reject a style whose font is missing. Matplotlib would substitute it, with many warnings."""
    from matplotlib import font_manager, rc_context

    with rc_context(dict(settings)):  # type: ignore[arg-type]
        for family in settings.get("font.family", ["sans-serif"]):
            try:
                wanted = font_manager.FontProperties(family=[family])
                font_manager.findfont(wanted, fallback_to_default=False)
            except ValueError:
                names = ", ".join(settings.get(f"font.{family}", []))
                listed = f"; font.{family} lists {names}" if names else ""
                raise InputError(f"{path}: no font for {family!r} is installed{listed}") from None


def read_style(path: Path) -> dict[str, object]:
    """Parse a Matplotlib style file, raising an error for lines that Matplotlib would ignore."""
    import matplotlib

    settings: Any = matplotlib.RcParams()
    with open_text(path) as file:
        for number, line in enumerate(file, start=1):
            text = re.split(r'#(?=(?:[^"]*"[^"]*")*[^"]*$)', line)[0]  # Strip any comment.
            key, _, value = (part.strip() for part in text.partition(":"))
            try:
                if key:
                    settings[key] = value.removeprefix('"').removesuffix('"')
            except KeyError:
                raise InputError(f"{path}, line {number}: Matplotlib has no {key!r}") from None
            except ValueError as error:
                raise InputError(f"{path}, line {number}: {error}") from None
    return dict(settings)
