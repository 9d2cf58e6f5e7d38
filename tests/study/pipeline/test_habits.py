"""The workflow as users of Snakemake expect it to behave, and what `sbors run` shows."""

import contextlib
import os
import pty
import re
import subprocess
import tarfile
import termios
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
import yaml
from paths import ROOT
from project import SBORS_RUN, SNAKEMAKE, Project, small_config
from snakemake.scheduling.job_scheduler import JobRateLimiter
from snakemake.settings.types import MaxJobsPerTimespan

from sbors.compiled import cache
from sbors.study.pipeline.cluster import checks as cluster
from sbors.study.pipeline.internals import Invocation
from sbors.study.pipeline.start import start


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


def test_looking_writes_nothing_and_changes_no_later_run(project):
    looks = "-n", "--summary", "--dag", "--lint"
    for look in looks:
        project.run(look)
    assert not project.results.exists()

    project.run("tables")
    before = project.files()
    for look in looks:
        project.run("tables", look, "--config", "seeds=2")
        assert look != "-n" or "Writing the tables" in project.output
    project.run("tables")
    assert "Nothing to be done" in project.output
    assert project.files() == before


IMPORTER = """
import sbors

module study:
    snakefile: str(sbors.SNAKEFILE)
    config: {config}
    {place}

use rule * from study as study_*

onstart:
    print("the importer starts")

rule all:
    default_target: True
    input: rules.study_tables.input, "{folder}/figures/e.png"
    output: "mine.txt"
    shell: "wc -l {{input[1]}} > {{output}}"
"""


@pytest.mark.parametrize(
    ("place", "folder", "options"),
    [
        ('prefix: "sub"', "sub/results", ["--force-use-threads"]),
        ('pathvars: results="out/bandits"', "out/bandits", []),
    ],
)
def test_another_snakefile_imports_it_as_a_module(project, place, folder, options):
    config = small_config() | {"seeds": 7}
    config["experiments"]["e"]["algorithms"] = ["ts"]
    (project.folder / "Snakefile").write_text(IMPORTER.format_map(locals()))
    project.program, project.results = SNAKEMAKE[:3], project.folder / folder
    assert [name[-9:] for name in project.run("--cores", 2, *options)] == ["seeds-0-6"]
    assert (project.folder / "mine.txt").read_text() == f"8 {folder}/tables/final.csv\n"
    assert "the importer starts" in project.output
    assert len(list(project.results.glob("provenance/*"))) == 1
    assert not (project.folder / "results").exists()
    project.run("--cores", 2)
    assert "Nothing to be done" in project.output


def test_pathvars_in_the_config_move_the_results(project):
    project.results = project.folder / "some where"
    assert len(project.run("tables", "--config", f"pathvars.results={project.results}")) == 3
    assert project.tables()
    assert not (project.folder / "results").exists()


def test_archive_and_conda_need_no_environment_file(project):
    project.run("-n", "--sdm", "conda")  # For a real run, Snakemake itself wants conda.
    subprocess.run(["git", "init", "-q"], cwd=project.folder, check=True)
    subprocess.run(["git", "add", "config.yaml"], cwd=project.folder, check=True)
    project.run("--archive", "study.tar.gz")
    assert "The target archive writes a zip file" in project.output
    with tarfile.open(project.folder / "study.tar.gz") as archive:
        assert "config.yaml" in archive.getnames()


def test_dotted_overrides_and_targets_after_them(project):
    project.config["scenarios"]["u0.1"] = project.config["scenarios"]["a"]
    project.config["experiments"]["e"] = {"scenarios": ["a", "u0.1"], "algorithms": ["ts", "sbors"]}
    overrides = "scenarios.u0.1.p=0.2", "experiments.e.algorithms.sbors.R=[2, 3]"
    project.run("claims", "--config", *overrides, "tables", "--cores", 1)
    summary = project.table("summary.csv")
    assert summary.scenario_p.tolist() == [0.1] * 3 + [0.2] * 3
    assert summary.R.fillna(0).tolist() == [2, 3, 0] * 2

    (project.folder / "other.yaml").write_text(yaml.safe_dump(small_config() | {"seeds": 1}))
    project.run("--configfile", "other.yaml", "tables", "-C", "scenarios={a: {c: 2}}")
    assert project.table("final.csv").scenario_c.tolist() == [2] * 3
    assert not (project.results / "figures").exists()


@pytest.mark.parametrize("program", [SBORS_RUN, SNAKEMAKE], ids=["sbors", "snakemake"])
def test_a_config_file_without_scenarios_overlays_config_yaml(project, program):
    (project.folder / "more.yaml").write_text("seeds: 2")
    project.program = program
    project.run("tables", "--cores", 1, "--configfile", "more.yaml")
    assert project.table("summary.csv").runs.tolist() == [2, 2, 2]


@pytest.mark.parametrize("name", ["tune", "extended", "robustness"])
def test_an_unrelated_file_with_a_studys_name_stops_only_that_study(project, name):
    (project.folder / f"{name}.yaml").write_text("learning_rate: 0.1")
    project.run("tables", "--dry-run")
    project.run(name, "--dry-run", fails=True)
    assert f"sbors: {name}.yaml: " in project.output


def test_purge_removes_nothing_while_a_further_study_cannot_be_read(project):
    project.run("tables")
    project.config["horizon"] = 200
    (project.folder / "extended.yaml").write_text("horizon: [")
    project.run("purge", fails=True)
    assert "sbors: extended.yaml, line 1" in project.output
    assert len(project.runs()) == 3


@pytest.mark.parametrize(
    ("target", "ignored"),
    [
        ("extended", "horizon or seeds"),
        ("results/robustness/report.html", "horizon or seeds"),
        ("tune", "seeds"),
    ],
)
def test_overrides_that_a_target_would_ignore_are_refused(project, target, ignored):
    (project.folder / "tune.yaml").write_text(yaml.safe_dump(small_config()))
    project.run(target, "--config", "horizon=100", "seeds=1", "figures.titles=no", fails=True)
    (line,) = project.output.splitlines()
    assert f"takes no {ignored} from the command line" in line


def test_plain_snakemake_passes_overrides_to_tune_yaml(project):
    (project.folder / "tune.yaml").write_text(yaml.safe_dump(small_config()))
    project.program = SNAKEMAKE
    project.run("tune", "-n", "--config", "tuning={algorithms: [greedy]}")
    assert project.output.count("Playing the contest's") == 3


@pytest.mark.parametrize(
    ("override", "message"),
    [
        (["horizon", "100"], "--config 'horizon': write KEY=VALUE, such as"),
        (["seeds=1", "horizon:100"], "--config 'horizon:100': write KEY=VALUE"),
        (["scenarios..p=1"], "write KEY=VALUE"),
        (["horizon.x=1"], "horizon holds no keys; write KEY=VALUE"),
        (["scenarios.b.p=0.2"], "unknown scenario 'b'; allowed: a"),
        (["scenarios.a.p=2"], "with --config: scenarios.a.p: must be a number from 0 to 1"),
        (["p=0.2"], "unknown key 'p'"),
        (["seeds=[1"], "--config 'seeds=[1', line 1"),
    ],
)
def test_a_wrong_override_gets_one_line(project, override, message):
    project.run("--config", *override, fails=True)
    (line,) = project.output.splitlines()
    assert message in line


def test_nothing_around_the_study_stops_it_and_the_output_is_short(project, tmp_path_factory):
    (project.folder / "default").mkdir()
    (project.folder / "default/config.yaml").write_text(yaml.safe_dump(small_config()))
    ipython = tmp_path_factory.mktemp("ipython")
    (ipython / "profile_default/startup").mkdir(parents=True)
    spoiler = ipython / "profile_default/startup/00-mine.py"
    spoiler.write_text("import os; os._exit(1)")
    project.environment |= {
        "HOME": "/dev/null/home",  # Not even root can write there.
        "NUMBA_CACHE_DIR": str(cache._folder().parents[1]),
        "IPYTHONDIR": str(ipython),
        "PYTHONSTARTUP": str(spoiler),
    }
    for variable in "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "MPLCONFIGDIR":
        project.environment.pop(variable, None)
    project.fresh = True
    project.run()
    first, *middle, last = project.output.splitlines()
    assert first == "Running 17 jobs, with 9 simulation runs."
    assert all(re.match(r" *\d+%  \d+ of 17 jobs|.*font cache", line) for line in middle)
    assert re.fullmatch(r"Done in \d+ (s|min). Start with results/report.html", last)


def test_a_snakemake_whose_internals_have_all_changed_still_runs_the_study(project):
    text = (ROOT / "Snakefile").read_text().replace("Session(workflow,", "Session(object(),")
    (project.folder / "Snakefile").write_text(text.replace('"workflow/', f'"{ROOT}/workflow/'))
    project.program = SNAKEMAKE[:3]
    assert len(project.run("tables", "-c1", "--force-use-threads", "--logger", "sbors")) == 3
    notes = re.findall(
        r"note: Snakemake \S+ has changed, so the study runs without (.*)", project.output
    )
    assert len(notes) == len(set(notes)) == 9
    assert "the progress bar and the smoke test of your own code" in notes
    assert project.output.count("Simulating seeds 0 to 2") == 3
    assert len(project.table("final.csv")) == 9
    assert len(list(project.results.glob("provenance/*"))) == 1


def test_an_execute_with_other_arguments_is_called_as_it_is(capsys):
    workflow = SimpleNamespace(execute=lambda backend: backend)
    Invocation(workflow, {}).keep_to_one_process()
    assert workflow.execute(backend="theirs") == "theirs"
    assert "without sharing one process" in capsys.readouterr().err


def a_bug(*arguments):
    raise KeyError("ours")


@pytest.mark.parametrize("hook", [Invocation.check_targets_with, Invocation.before_deleting])
def test_a_bug_in_our_hook_is_not_blamed_on_snakemake(hook):
    targets = SimpleNamespace(targets=["all"])
    workflow = SimpleNamespace(execute=dict, delete_output=dict, dag_settings=targets)
    hook(Invocation(workflow, {}), a_bug)
    method = workflow.execute if hook is Invocation.check_targets_with else workflow.delete_output
    with pytest.raises(KeyError, match="ours"):
        method(dryrun=False)


def test_a_bug_in_the_check_of_the_cluster_is_not_blamed_on_snakemake(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "prepare", a_bug)
    session = Mock(results=tmp_path, invocation=Invocation(Mock(), {}))
    with pytest.raises(KeyError, match="ours"):
        start(session)


@pytest.mark.parametrize(
    ("executor", "jobs", "kept"), [("local", 100, False), ("local", 5, True), ("slurm", 100, True)]
)
def test_the_limit_on_jobs_a_second_stays_on_a_cluster_or_when_lowered(executor, jobs, kept):
    scheduler = SimpleNamespace(job_rate_limiter=JobRateLimiter(MaxJobsPerTimespan(jobs, "1s")))
    plugin = SimpleNamespace(name=executor)
    workflow = SimpleNamespace(scheduler=scheduler, executor_plugin=plugin, executor_settings=None)
    Invocation(workflow, {}).lift_rate_limit()
    assert bool(scheduler.job_rate_limiter) == kept


def test_one_flag_brings_back_snakemakes_log(project):
    project.run("tables", "--snakemake-log")
    assert project.output.count("Simulating seeds 0 to 2") == 3


def test_a_terminal_gets_one_bar(project):
    (project.folder / "config.yaml").write_text(yaml.safe_dump(project.config))
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    with subprocess.Popen([*SBORS_RUN, "tables"], cwd=project.folder, stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        with contextlib.suppress(OSError):  # That is how a terminal ends.
            while chunk := os.read(screen, 4096):
                shown += chunk
    os.close(screen)
    assert process.returncode == 0
    assert re.search(rb"\r *\d+% \|.*\| \d of 4 jobs", shown)
    assert shown.count(b"\n") == 2
