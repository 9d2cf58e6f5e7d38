"""Rendering the templates into the README and docs/findings.md."""

import re
import textwrap
import traceback
from pathlib import Path

import jinja2

from sbors.study.claims.experiments import AVERAGES
from sbors.study.plots.spec import listing
from sbors.util.errors import InputError
from tools.findings import comparisons
from tools.findings.estimate import estimate, number, percent
from tools.findings.frozen import ROOT

PAGES = {"README.md.j2": ROOT / "README.md", "findings.md.j2": ROOT / "docs/findings.md"}
_START = "<!-- `make findings` writes this part from tools/findings/{}. Edit that file. -->\n"
_END = "<!-- End of the generated part. -->\n"
_WIDTH = 130
# No line may start inside an interval, or with a word that Markdown would read as a list marker.
_NO_BREAK = re.compile(r" (?=\[[−\d][\d.,%]+ |[−\d.,%]+\][^(]|\d+\. |[-+] )")


def render_all(studies):
    """Return the text that each page should have, by the page's path."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        undefined=jinja2.StrictUndefined,
        extensions=["jinja2.ext.do"],
        line_statement_prefix="%",
    )
    environment.filters |= {x.__name__: x for x in (estimate, number, percent, listing)}
    environment.globals |= studies | {"require": require, "compare": comparisons}
    environment.globals["papers_averages"] = AVERAGES
    pages = {}
    for name, path in PAGES.items():
        before, rest = path.read_text().split(start := _START.format(name))
        _, after = rest.split(_END)
        text = wrapped(environment.get_template(name).render())
        pages[path] = f"{before}{start}\n{text}\n\n{_END}{after}"
    return pages


def require(*conditions):
    """Stop if the numbers no longer support the sentence that follows in the template."""
    if not all(conditions):
        # Jinja compiles a template to a module that can map its lines back to the template's.
        frame, line = next(
            x for x in traceback.walk_stack(None) if "__jinja_template__" in x[0].f_globals
        )
        template = frame.f_globals["__jinja_template__"]
        place = f"{template.filename}, line {template.get_corresponding_lineno(line)}"
        raise InputError(f"{place}: the frozen results contradict this text; rewrite it")


def wrapped(text):
    """Fill Markdown paragraphs and list items to one width, whatever their numbers' lengths."""
    # Jinja drops the blank line after a table whose last row comes from a loop.
    text = re.sub(r"(?m)^(\|.*\n)(?!\|)", r"\1\n", text)
    blocks = re.split(r"\n{2,}", text.strip())
    return "\n\n".join(
        block
        if block.startswith(("#", "|", "!", "```"))
        else "\n".join(map(_filled, re.split(r"\n(?=- |\d\. )", block)))
        for block in blocks
    )


def _filled(paragraph):
    marker = re.match(r"(- |\d\. )?", paragraph)[0]
    words = _NO_BREAK.sub("\0", " ".join(paragraph.split()))
    breaks = {"break_long_words": False, "break_on_hyphens": False}
    lines = textwrap.fill(words, _WIDTH, subsequent_indent=" " * len(marker), **breaks)
    return lines.replace("\0", " ")
