"""The target `archive`. `test_install.py` also runs an archive's own `make verify`."""

import shutil
import zipfile
from pathlib import Path

import pytest
import yaml
from paths import ROOT
from project import Project

SCRIPT = """
import helper
import pytest

def draw(means, panels):
    for ax in panels().values():
        ax.plot(helper.X, helper.X)
"""


@pytest.fixture
def project(tmp_path):
    """A study with a policy in its folder, and a catalogue and a script elsewhere."""
    project, shared = Project(tmp_path / "the study"), tmp_path / "shared files"
    shared.mkdir()
    (shared / "items.csv").write_text("item,revenue,preference\nx,1,0.2\ny,2,0.1\n")
    (shared / "line.py").write_text(SCRIPT)
    (shared / "helper.py").write_text("X = [1, 2]\n")
    (shared / "private.csv").write_text("not part of the study")
    shutil.copy(ROOT / "examples/custom_policy/tempered.py", project.folder)
    project.config |= {
        "policies": str(project.folder / "tempered.py"),
        "scenarios": {"007": {"catalog": str(shared / "items.csv"), "p": 0.1, "c": 0.5}},
        "experiments": {"e": {"scenarios": "007", "algorithms": ["ts", "tempered_ts"]}},
        "figures": {"scripts": ["../shared files/line.py"]},
    }
    return project


def members(project):
    with zipfile.ZipFile(project.results / "archive.zip") as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_it_verifies_elsewhere_without_the_original(project, tmp_path, tmp_path_factory):
    project.results = tmp_path / "out"
    project.run("archive", "--config", "seeds=2", f"pathvars.results={project.results}")
    assert not (project.folder / "expected").exists()
    files = members(project)
    assert {name for name in files if not name.startswith(("sbors-source", "prov", "fig"))} == {
        *("README.md", "Makefile", "extra.lock", "config.yaml", "tempered.py"),
        *(f"outside/config-1/{name}" for name in ("items.csv", "line.py", "helper.py")),
        *(f"expected/{path.name}" for path in (ROOT / "expected").iterdir() if path.is_file()),
    }
    assert {"figures/line.pdf", "sbors-source/envs/requirements.lock"} <= set(files)
    assert any(name.startswith("provenance/") for name in files)
    assert f"pytest=={pytest.__version__}\n" in files["extra.lock"].decode()
    assert "\niniconfig==" in files["extra.lock"].decode()  # which pytest needs
    for folder in tmp_path, ROOT, Path("shared files"):
        assert [name for name, content in files.items() if bytes(folder) in content] == []

    copy = tmp_path_factory.mktemp("referee")
    shutil.unpack_archive(project.results / "archive.zip", copy)
    shutil.rmtree(tmp_path)
    referee = Project(copy, yaml.load((copy / "config.yaml").read_text(), yaml.BaseLoader))
    referee.fresh, referee.environment["PYTHONPATH"] = True, str(copy / "sbors-source/src")
    assert len(referee.run("verify", "results/figures/line.png")) == 2
    assert "Verified: expected/ matches, with 2 cells" in referee.output


def test_it_follows_the_study_but_never_contradicts_what_was_frozen(project):
    project.run("freeze", "archive")
    frozen = {f"expected/{x.name}": x.read_bytes() for x in project.folder.glob("expected/*")}
    assert frozen.items() <= members(project).items()

    with (project.folder / "tempered.py").open("a") as file:
        file.write("# A remark.\n")
    project.run("results/archive.zip")
    before = members(project)
    assert before["tempered.py"].endswith(b"# A remark.\n")

    project.run("archive", "--config", "seed=1", fails=True)
    assert "NOT VERIFIED" in project.output
    assert members(project) == before


def test_code_that_names_a_folder_of_this_machine_is_refused(project):
    with (project.folder / "tempered.py").open("a") as file:
        file.write(f"WEIGHTS = '{project.folder}/weights.txt'\n")
    project.run("archive", fails=True)
    assert (
        f"sbors: tempered.py: names {project.folder}, which other machines lack" in project.output
    )


def test_a_swept_catalogue_outside_the_folder_is_refused(project):
    project.config["experiments"]["e"]["vary"] = {"catalog": ["../shared files/items.csv"]}
    project.run("archive", fails=True)
    assert "experiments.e.vary.catalog: ../shared files/items.csv is part of" in project.output
