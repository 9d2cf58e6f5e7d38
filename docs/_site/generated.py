"""What the site takes from the code, and formulas that need no script."""

import argparse
import re
from importlib import import_module
from textwrap import dedent

from docutils import nodes
from latex2mathml.converter import convert
from pygments.lexers.special import TextLexer
from sphinx.util.docutils import SphinxDirective

from sbors import cli
from sbors.policies import BUILT_IN
from sbors.tables import titles


class Generated(SphinxDirective):
    """`.. generated:: NAME` stands for the text that the function of that name yields."""

    required_arguments = 1

    def run(self):
        text = "\n\n".join(globals()[self.arguments[0]]())
        return self.parse_text_to_nodes(text, allow_section_headings=True)


def heading(title):
    return f"{title}\n{'-' * len(title)}"


def verbatim(text):
    return ".. code-block:: text\n\n" + re.sub(r"(?m)^", "   ", text)


def commands():
    for name in cli.COMMANDS:
        module = import_module(f"sbors.cli.{name}")
        parser = argparse.ArgumentParser(
            f"sbors {name}", formatter_class=lambda prog: argparse.HelpFormatter(prog, width=84)
        )
        module.declare(parser)
        yield from (heading(f"sbors {name}"), module.__doc__, verbatim(parser.format_help()))
        for action in (x for x in parser._actions if isinstance(x, argparse._SubParsersAction)):
            for word, own in action.choices.items():
                yield from (heading(f"sbors {name} {word}"), verbatim(own.format_help()))


def algorithms():
    for name, policy in BUILT_IN.items():
        defaults = ", ".join(f"`{key}` = {value}" for key, value in policy.resolve({}).items())
        yield heading(name)
        for part in import_module(f"sbors.policies.{name}").__doc__.split("\n\n"):
            yield verbatim(dedent(part)) if part.startswith(" ") else part.replace("|", r"\|")
        yield f"Its defaults are {defaults}." if defaults else "It has no parameters."


def roles():
    for role, usual in titles.USUAL.items():
        yield f"`{role}`\n   {' '.join(usual.split()) or 'only its own name'}"


def formula(translator, node):
    translator.body.append(f'<div class="formula">{convert(node.astext(), display="block")}</div>')
    raise nodes.SkipNode


def tidy(app, page):
    """An image with a width links to its full size. An interval stays on one line."""
    for image in page.findall(nodes.image):
        image["width"] = "100%"
    for paragraph in page.findall(nodes.paragraph):
        for text in [child for child in paragraph if isinstance(child, nodes.Text)]:
            paragraph.replace(text, nodes.Text(re.sub(r"(\[[\d.]+,) ", "\\1\xa0", text)))


def setup(app):
    app.connect("doctree-read", tidy)
    app.add_directive("generated", Generated)
    app.add_html_math_renderer("mathml", (formula, None), (formula, None))
    app.add_lexer("csv", TextLexer)
