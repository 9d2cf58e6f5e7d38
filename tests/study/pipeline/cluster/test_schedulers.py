"""The schedulers' scripts, and the choice of Slurm's status command, with stand-in clients."""

import os
import subprocess
from types import SimpleNamespace

import pytest

from sbors.study import SCHEDULERS
from sbors.study.pipeline.cluster import checks as cluster
from sbors.study.pipeline.cluster.diagnosis import Cause, Retries, Submission, SubmissionMonitor


@pytest.fixture
def client(tmp_path, monkeypatch):
    """Put a program on the path that notes its arguments, prints an answer and exits."""
    monkeypatch.setenv("PATH", f"{tmp_path}:{SCHEDULERS}:{os.environ['PATH']}")
    monkeypatch.setenv("SLURM_CONF", "/dev/null")
    monkeypatch.setenv("SBORS_LOGS", "/my logs")

    def make(name, answer, status=0):
        (tmp_path / f"{name}.answer").write_text(answer)
        stream = ">&2" if status else ""
        script = (
            f'#!/bin/sh\nprintf "%s\\n" "$@" >"$0.asked"\ncat "$0.answer" {stream}\nexit {status}\n'
        )
        (tmp_path / name).write_text(script)
        (tmp_path / name).chmod(0o755)
        return tmp_path / f"{name}.asked"

    return make


def call(*command):
    return subprocess.run(command, capture_output=True, text=True)


UNREACHABLE = "unreachable"
STATES = [
    ("slurm", "PENDING", 0, "running"),
    ("slurm", "COMPLETING", 0, "running"),
    ("slurm", "COMPLETED", 0, "success"),
    ("slurm", "NODE_FAIL", 0, "failed"),
    ("slurm", "slurm_load_jobs error: Invalid job id specified", 1, "success"),
    ("slurm", "slurm_load_jobs error: Unable to contact slurm controller", 1, UNREACHABLE),
    ("slurm", "", 1, UNREACHABLE),
    ("pbs", "Job Id: 7.head\n    job_state = R\n", 0, "running"),
    ("pbs", "Job Id: 7.head\n    job_state = C\n    exit_status = 0\n", 0, "success"),
    ("pbs", "Job Id: 7.head\n    job_state = F\n    Exit_status = 271\n", 0, "failed"),
    ("pbs", "qstat: 7.head Job has finished, use -x or -H", 35, "success"),
    ("pbs", "qstat: Unknown Job Id 7.head", 153, "success"),
    (
        "pbs",
        "Connection refused\nqstat: cannot connect to server head (errno=111)",
        255,
        UNREACHABLE,
    ),
    ("sge", "job_number: 7\nowner: me\n", 0, "running"),
    ("sge", "job_number: 7\nerror reason    1: can't chdir\n", 0, "failed"),
    ("sge", "Following jobs do not exist: \n7", 1, "success"),
    ("sge", "error: commlib error: got select error (Connection refused)", 1, UNREACHABLE),
    ("lsf", "PEND", 0, "running"),
    ("lsf", "SSUSP", 0, "running"),
    ("lsf", "DONE", 0, "success"),
    ("lsf", "EXIT", 0, "failed"),
    ("lsf", "Job <7> is not found", 255, "success"),
    ("lsf", "LSF is down. Please wait...", 255, UNREACHABLE),
    ("lsf", "", 255, UNREACHABLE),
]


@pytest.mark.parametrize(("scheduler", "answer", "status", "state"), STATES)
def test_status(client, scheduler, answer, status, state):
    asked = client({"slurm": "squeue", "lsf": "bjobs"}.get(scheduler, "qstat"), answer, status)
    deleted = client("qdel", "deleted")
    done = call(f"sbors-{scheduler}", "status", "7")
    assert (done.returncode, done.stdout) == (0, state.replace(UNREACHABLE, "running") + "\n")
    assert ("no state for job 7" in done.stderr) == (state == UNREACHABLE)
    assert asked.read_text().endswith("7\n")
    assert deleted.exists() == ("error reason" in answer)


@pytest.mark.parametrize(
    ("scheduler", "program", "answer", "expected"),
    [
        ("slurm", "sbatch", "7\n", ["--mem=900", "--time=70", "--output=/my logs/cluster-%j.log"]),
        ("pbs", "qsub", "7\n", ["select=1:ncpus=1:mem=900mb", "walltime=1:10:00", "/my logs"]),
        ("sge", "qsub", "7\n", ["h_rss=900M,h_rt=4200", "/my logs"]),
        ("lsf", "bsub", "Using 2 slots\nJob <7> is submitted to queue <q1>.\n", ["900MB", "70"]),
    ],
)
def test_submit(client, scheduler, program, answer, expected):
    command = f"sbors-{scheduler}", "submit", "1", "900", "70", "-q", "mine", "/a study/job.sh"
    asked = client(program, answer)
    done = call(*command)
    assert (done.returncode, done.stdout) == (0, "7\n")
    assert set(asked.read_text().splitlines()) >= set(expected)
    assert asked.read_text().endswith("-q\nmine\n/a study/job.sh\n")

    client(program, "Queue 5 is closed. Job not submitted.", 255)
    done = call(*command)
    assert done.returncode
    assert not done.stdout
    assert "Queue 5 is closed" in done.stderr


@pytest.mark.parametrize(
    ("accounting", "age", "given", "outcome"),
    [
        (True, 60, "sacct", "sacct"),
        (True, 60, "squeue", "sacct"),
        (True, 300, "squeue", "squeue"),
        (False, 300, "sacct", "squeue"),
        (False, 60, "sacct", "MinJobAge is 60 s.*use --profile cluster-generic"),
        (False, 0, "sacct", "squeue"),
        (False, None, "sacct", "Slurm does not answer"),
    ],
)
def test_slurm_is_asked_in_a_way_that_sees_jobs_end(
    client, tmp_path, accounting, age, given, outcome
):
    client(
        "sacct", "" if accounting else "Slurm accounting storage is disabled", int(not accounting)
    )
    client("scontrol", f"MaxJobId = 9\nMinJobAge = {age} sec\n", int(age is None))
    settings = SimpleNamespace(status_command=given, init_seconds_before_status_checks=40)
    if " " in outcome:
        with pytest.raises(ValueError, match=outcome):
            cluster.prepare("slurm", settings, tmp_path)
    else:
        cluster.prepare("slurm", settings, tmp_path)
        assert settings.status_command == outcome


def test_orphans_that_cannot_be_cancelled_stop_the_run(client, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "_CANCEL_SECONDS", -1)
    client("qstat", "cannot connect to server", 255)
    cancelled = client("qdel", "cannot connect to server", 255)
    (tmp_path / ".submitted").mkdir()
    (tmp_path / ".submitted/7.head").touch()
    settings = SimpleNamespace(status_cmd="sbors-pbs status", cancel_cmd="qdel")
    with pytest.raises(ValueError, match=r"jobs 7\.head of an earlier run do not end"):
        cluster.prepare("cluster-generic", settings, tmp_path)
    assert cancelled.read_text() == "7.head\n"
    assert (tmp_path / ".submitted/7.head").exists()


@pytest.mark.parametrize(
    ("there", "state"), [("RUNNING", "running"), ("COMPLETED", "success"), ("TIMEOUT", "failed")]
)
def test_a_job_on_another_cluster_is_looked_up_there(client, tmp_path, there, state):
    client("squeue", "")
    (tmp_path / "squeue").write_text(f"""#!/bin/sh
case "$*" in
*"--clusters=far --jobs=7") printf 'CLUSTER: far\\n{there}\\n' ;;
*) echo "slurm_load_jobs error: Invalid job id specified" >&2; exit 1 ;;
esac""")
    assert call("sbors-slurm", "status", "7;far").stdout == f"{state}\n"


@pytest.mark.parametrize("command", ["scancel", "sbors-scancel"])
def test_an_orphan_is_cancelled_on_its_own_cluster(client, tmp_path, monkeypatch, command):
    monkeypatch.setattr(cluster, "_CANCEL_SECONDS", -1)
    client("squeue", "CLUSTER: far\nRUNNING")
    cancelled = client("scancel", "")
    (tmp_path / ".submitted").mkdir()
    (tmp_path / ".submitted/7%3Bfar").touch()
    settings = SimpleNamespace(status_cmd="sbors-slurm status", cancel_cmd=command)
    with pytest.raises(ValueError, match="do not end"):
        cluster.prepare("cluster-generic", settings, tmp_path)
    assert cancelled.read_text() == "--clusters=far\n7\n"


@pytest.mark.parametrize(
    ("state", "log", "words", "factors"),
    [
        ("TIMEOUT", "*** JOB 7 CANCELLED AT 12:00 ***", "ran out of time", (2, 1)),
        ("OUT_OF_MEMORY", "", "ran out of memory", (1, 2)),
        ("CANCELLED", "error: Exceeded job memory limit", "ran out of memory", (1, 2)),
        ("NODE_FAIL", "", "lost its node", (1, 1)),
        ("FAILED", "sbors: mine.py: guessed NaN", "failed with an error: mine.py: guess", (1, 1)),
        (None, "=>> PBS: job killed: walltime 75 exceeded limit 60", "ran out of time", (2, 1)),
        (None, "=>> PBS: job killed: mem 912kb exceeded limit 900kb", "ran out of memory", (1, 2)),
        (None, "TERM_MEMLIMIT: job killed", "ran out of memory", (1, 2)),
        (None, "", "failed, and the scheduler does not say why", (2, 2)),
    ],
)
def test_a_failure_names_its_cause_and_a_retry_raises_only_that(
    client, tmp_path, capsys, monkeypatch, state, log, words, factors
):
    monkeypatch.setattr("sbors.study.pipeline.failure.JobFailed.was_explained", False)
    monkeypatch.setattr(SubmissionMonitor, "_poll", lambda self: None)
    client("squeue", f"7|{state}\n")
    (tmp_path / "cluster-7.log").write_text(log)
    (tmp_path / "cluster-17.log").write_text("OUT_OF_MEMORY")
    job, retries = SimpleNamespace(wildcards=["cell"], log=[tmp_path / "job.log"]), Retries()
    SubmissionMonitor(tmp_path, retries, is_slurm=bool(state)).note(
        "error", Submission("7", 5, 900, [job])
    )
    said = capsys.readouterr().err
    assert said.startswith(f"sbors: cluster job 7 (5 min, 900 MB) {words}")
    assert said.endswith(f"Its log is {tmp_path}/cluster-7.log\n")
    assert words in (tmp_path / "job.log").read_text()
    assert tuple(retries.factor(x, ["cell"], 2) for x in (Cause.TIME, Cause.MEMORY)) == factors


def test_only_a_reason_that_lasts_is_told_and_only_once(client, tmp_path, capsys):
    client("squeue", "7|Priority\n8|QOSMaxWallDurationPerJobLimit\n9|QOSMaxJobsPerUserLimit\n")
    watch = SubmissionMonitor(tmp_path, Retries(), is_slurm=False)
    for job in "789":
        watch.note("submission", Submission(job, 5, 900, []))
    watch.warn_of_stuck_jobs()
    watch.warn_of_stuck_jobs()
    (line,) = capsys.readouterr().err.splitlines()
    assert "cluster job 8 (5 min, 900 MB) is pending" in line
