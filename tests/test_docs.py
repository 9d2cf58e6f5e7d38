"""The manual's links lead somewhere, and its picture of the workflow is current."""

import re
import runpy

from manual import PAGES
from paths import ROOT


def test_the_picture_of_the_workflow_shows_the_snakefiles_rules():
    tool = runpy.run_path(ROOT / "tools/rule_graph.py")
    assert tool["graph_text"]() == tool["SOURCE"].read_text(), "run `make rule-graph`"


def test_links():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"]\(([\w./-]+)[)#]", page.read_text())
    ]
    assert links
    assert [link for page, link in links if not (page.parent / link).exists()] == []
