"""Reading the manual's code blocks in order, so that a test cannot overlook an example."""

import re
import shlex
from typing import NamedTuple

from paths import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
_NOT_RUN = re.compile(r"^# Needs a (cluster|server)\b", re.MULTILINE)


class Block(NamedTuple):
    language: str
    code: str


def examples_of(path):
    """Return a page's code blocks, except formulas, outputs, and those marked as not run."""
    blocks = map(Block._make, re.findall(r"^```(.*)\n((?s:.*?))^```", path.read_text(), re.M))
    return [
        block
        for block in blocks
        if not re.match(r"math|text|{", block.language) and not _NOT_RUN.search(block.code)
    ]


class Page:
    """The examples of one page that a test has not yet taken."""

    def __init__(self, name):
        self.remaining, self.names = examples_of(ROOT / name), {}

    def take(self, language):
        block = self.remaining.pop(0)
        assert block.language == language, block.code
        return block.code

    def commands(self):
        """Take a shell block, and return each of its commands as a list of words."""
        lines = self.take("sh").replace("\\\n", "").splitlines()
        return [words for line in lines if (words := shlex.split(line, comments=True))]

    def run_python(self, blocks=1):
        """Run the next Python blocks. Return the names that the page has defined so far."""
        for _ in range(blocks):
            exec(self.take("python"), self.names)
        return self.names
