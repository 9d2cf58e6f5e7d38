import gc
import os
import shutil
import time
import types
import warnings
from pathlib import Path

import pytest
from hypothesis import settings

from sbors.cli import main

gc.set_threshold(100_000, 100)  # The compiler makes millions of objects, and little garbage.

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=200
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder beside the checkout with the authors' data, which has no licence to be copied."""
    folder = Path(__file__).parents[2] / "shared"
    if not (folder / "reference").is_dir():
        stop = pytest.fail if os.environ.get("SBORS_REQUIRE_SHARED") else pytest.skip
        stop("../shared/reference, the authors' data, is absent")
    return folder


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """Run `sbors ...` in an empty folder; return its status, output and errors."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        with warnings.catch_warnings(action="default", category=UserWarning):
            status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run


@pytest.fixture(scope="session")
def postgres():
    from postgres import Postgres, programs

    if not programs():
        stop = pytest.fail if os.environ.get("SBORS_REQUIRE_SHARED") else pytest.skip
        stop("PostgreSQL's server is not installed")
    yield (server := Postgres())
    server.remove()


@pytest.fixture(params=["sqlite", "postgres"])
def store(request, tmp_path):
    """Where a new service can keep its data."""
    is_file = request.param == "sqlite"
    return tmp_path / "shop.db" if is_file else request.getfixturevalue("postgres").new_store()


@pytest.fixture
def required():
    """Give the path of a program that a test needs. Without it, the test skips, but fails in CI."""

    def path_of(program):
        stop = pytest.fail if os.environ.get("SBORS_REQUIRE_SHARED") else pytest.skip
        found = shutil.which(program) or shutil.which(program, path="/usr/sbin")
        return found or stop(f"{program} is not installed")

    return path_of


@pytest.fixture
def clock(monkeypatch):
    """The time of day stands still at `clock.now`."""
    clock = types.SimpleNamespace(start=1.8e9, now=1.8e9)
    monkeypatch.setattr(time, "time", lambda: float(clock.now))
    return clock
