"""The package as others install it: `make test-install`."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest
from paths import ROOT

pytestmark = pytest.mark.install


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, (done.stdout + done.stderr)[-5000:]


def files(folder):
    return {path: path.lstat().st_mtime_ns for path in folder.rglob("*")}


def follow_the_readme(environment, folder):
    blocks = re.findall(r"```(\w+)\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    path = {"PATH": f"{environment / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    assert [language for language, _ in blocks] == ["sh", "csv", "sh", "python"]
    (folder / "export.csv").write_text(blocks[1][1])
    call("sh", "-ec", blocks[2][1], cwd=folder, env=os.environ | path)
    call(environment / "bin/python", "-c", blocks[3][1], cwd=folder)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_tutorials_and_the_readme_from_a_read_only_install(source, tmp_path):
    environment, study = tmp_path / "an environment", tmp_path / "my study"
    if source == "wheel":  # by way of the source distribution
        call(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
    else:
        package = f"git+{ROOT.as_uri()}"
    call(sys.executable, "-m", "venv", environment)
    call(environment / "bin/pip", "install", "-c", ROOT / "envs/requirements.lock", package)
    call("chmod", "-R", "a-w", environment)
    before, sbors = files(environment), environment / "bin/sbors"
    try:
        study.mkdir()
        if source == "wheel":
            call(environment / "bin/python", ROOT / "tools/tutorials.py", cwd=study)
            call(sbors, "init", cwd=study)
            call(sbors, "run", "--config", "horizon=1000", "seeds=2", cwd=study)
        else:
            follow_the_readme(environment, study)
        example = shutil.copytree(ROOT / "examples/custom_policy", tmp_path / "example")
        call(sbors, "run", "archive", "--cores", 2, cwd=example)
        assert files(environment) == before  # Root may write anywhere, so see that it did not.
    finally:
        call("chmod", "-R", "u+w", environment)

    assert os.access(next(environment.rglob("schedulers/sbors-pbs")), os.X_OK)
    for name in "report.html", "figures/comparison.png", "notebooks/regret_vs_sqrt_t.html":
        assert (study / "results" / name).stat().st_size > 10_000
    assert (example / "results/figures/tempering.png").exists()
    (record,) = study.glob("results/provenance/*.json")
    assert (json.loads(record.read_text())["git"]["sbors"] is None) == (source == "wheel")
    shutil.rmtree(environment)

    if source == "wheel":  # Its archive has to rebuild the layout of a checkout.
        referee = tmp_path / "a referee"
        shutil.unpack_archive(example / "results/archive.zip", referee)
        shutil.rmtree(example)
        call("make", "verify", cwd=referee)
        shutil.rmtree(referee)
