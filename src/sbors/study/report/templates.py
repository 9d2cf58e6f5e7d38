"""Rendering the Jinja templates in `html/`. Text is escaped, and pages load no external files."""

from pathlib import Path

import jinja2

from sbors.advice import wording
from sbors.study.analysis.intervals import interval, number
from sbors.study.analysis.learners import percent, percent_interval

_pages = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "html"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_pages.globals.update(interval=interval, number=number, wording=wording)
_pages.globals.update(percent=percent, percent_interval=percent_interval)


def render(page: str, **values: object) -> str:
    """Fill the Jinja template named `page` with `values`, and return the HTML."""
    return _pages.get_template(page).render(values)
