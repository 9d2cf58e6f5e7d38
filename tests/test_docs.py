"""The manual's code runs, and its links lead somewhere."""

import re
import runpy

import pytest
from paths import ROOT

from sbors.study.grid.study import load_study

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(), re.DOTALL)


@pytest.mark.parametrize("page", ["README.md", "docs/live.md", "docs/mailing.md"])
def test_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec("\n".join(blocks(ROOT / page, "python")), names)
    assert set(names["service"].offer().items) <= set(names["service"].items)


def test_the_example_of_an_agent_runs():
    names = {}
    exec(blocks(ROOT / "docs/custom-policies.md", "python")[1], names)
    assert names["runs"].length.iloc[-1] == (500 * 3 + 1500) / 2000


def test_the_example_of_adapt_finds_what_its_users_do():
    names = {}
    exec(blocks(ROOT / "docs/users.md", "python")[0], names)
    last = names["runs"].iloc[-1]
    assert (last.found_patience, last.found_resume) == ("item", pytest.approx(0.6, abs=0.1))
    assert last.found_leave == pytest.approx(0.2, abs=0.1)


def test_the_config_example_is_valid_with_the_manuals_catalogue(tmp_path):
    (tmp_path / "items.csv").write_text(blocks(ROOT / "docs/your-data.md", "csv")[-1])
    (tmp_path / "config.yaml").write_text(blocks(ROOT / "docs/config.md", "yaml")[0])
    assert len(load_study([tmp_path / "config.yaml"]).entries) == 10


def test_each_config_for_other_users_is_valid(tmp_path):
    page = ROOT / "docs/users.md"
    (tmp_path / "segments.csv").write_text(blocks(page, "csv")[0])
    (tmp_path / "wear.py").write_text(blocks(page, "python")[1])
    kinds = set()
    for text in blocks(page, "yaml"):
        (tmp_path / "config.yaml").write_text(text)
        kinds |= {
            e.cell.scenario.departures for e in load_study([tmp_path / "config.yaml"]).entries
        }
    assert kinds == {
        "abandonment",
        "fatigue",
        "leave + resume",
        "drift",
        "level",
        "segments",
        "features",
        "wearing_out",
    }


def test_the_picture_of_the_workflow_shows_the_snakefiles_rules():
    tool = runpy.run_path(ROOT / "tools/rule_graph.py")
    assert tool["graph_text"]() == tool["SOURCE"].read_text(), "run `make rule-graph`"


def test_the_workflow_pages_config_has_27_cells(tmp_path):
    (tmp_path / "config.yaml").write_text(blocks(ROOT / "docs/workflow.md", "yaml")[0])
    assert len(load_study([tmp_path / "config.yaml"]).entries) == 27


def test_links():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"]\(([\w./-]+)[)#]", page.read_text())
    ]
    assert links
    assert [link for page, link in links if not (page.parent / link).exists()] == []
