"""Filling the pages in `html/`. All text is escaped, and no page loads anything."""

from pathlib import Path

import jinja2

from sbors.analysis.format import interval, number

_pages = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "html"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_pages.globals.update(interval=interval, number=number)


def render(page: str, **values: object) -> str:
    """Return a page's HTML."""
    return _pages.get_template(page).render(values)
