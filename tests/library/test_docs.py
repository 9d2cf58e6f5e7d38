"""The manual's code runs, and its links lead somewhere."""

import re
from pathlib import Path

import pytest

from sbors.study.grid import load_study

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(), re.DOTALL)


@pytest.mark.parametrize("page", ["README.md", "docs/library.md"])
def test_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec("\n".join(blocks(ROOT / page, "python")), names)
    assert set(names["learner"].recommend()) <= set(names["learner"].items)


def test_the_config_example_is_valid_with_the_readmes_catalogue(tmp_path):
    (tmp_path / "items.csv").write_text(blocks(ROOT / "README.md", "csv")[0])
    (tmp_path / "config.yaml").write_text(blocks(ROOT / "docs/config.md", "yaml")[0])
    assert len(load_study([tmp_path / "config.yaml"]).entries) == 10


def test_links():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"]\(([\w./-]+)[)#]", page.read_text())
    ]
    assert links
    assert [link for page, link in links if not (page.parent / link).exists()] == []
