"""A real Slurm of two nodes on loopback, without systemd, cgroups or accounting. Needs root."""

import contextlib
import os
import shutil
import socket
import subprocess
import time

import pytest

SEARCH = f"{os.environ['PATH']}:/usr/sbin"
NODES = "one", "two"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def configuration(folder):
    host = socket.gethostname().split(".")[0]
    memory_mb = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 2**20
    settings = {
        "ClusterName": "test",
        "SlurmctldHost": f"{host}(127.0.0.1)",
        "SlurmctldPort": free_port(),
        "CommunicationParameters": "NoCtldInAddrAny,NoInAddrAny",
        "AuthInfo": f"socket={folder}/munge.socket",
        "StateSaveLocation": folder,
        "SlurmdSpoolDir": folder / "%n",
        "SlurmctldPidFile": folder / "slurmctld.pid",
        "SlurmdPidFile": folder / "%n.pid",
        "ProctrackType": "proctrack/linuxproc",
        "SelectType": "select/cons_tres",
        "SelectTypeParameters": "CR_CPU",
        "SchedulerParameters": "batch_sched_delay=0",
        "MailProg": "/bin/true",
        "KillWait": 1,
    }
    node = f"NodeHostname={host} NodeAddr=127.0.0.1 CPUs={os.cpu_count()} RealMemory={memory_mb}"
    lines = [f"{key}={value}" for key, value in settings.items()]
    lines += [f"NodeName={name} Port={free_port()} {node}" for name in NODES]
    lines += ["PartitionName=test Nodes=ALL Default=YES", "PartitionName=brief Nodes=ALL MaxTime=1"]
    return "\n".join(lines) + "\n"


class Slurm:
    def __init__(self, folder):
        self.folder = folder
        self.environment = {"SLURM_CONF": f"{folder}/slurm.conf", "PATH": f"{folder}/bin:{SEARCH}"}

    def ask(self, *command):
        environment = os.environ | self.environment
        return subprocess.run(
            command, env=environment, capture_output=True, text=True
        ).stdout.split()

    def wait_until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            assert time.monotonic() < deadline, (self.folder / "daemons.log").read_text()
            time.sleep(0.2)

    @contextlib.contextmanager
    def reconfigured(self, **settings):
        file = self.folder / "slurm.conf"
        usual = file.read_text()
        file.write_text(usual + "".join(f"{key}={value}\n" for key, value in settings.items()))
        self.ask("scontrol", "reconfigure")
        try:
            yield
        finally:
            file.write_text(usual)
            self.ask("scontrol", "reconfigure")

    @contextlib.contextmanager
    def daemon(self, *command):
        with (self.folder / "daemons.log").open("a") as log:
            process = subprocess.Popen(
                command, env=os.environ | self.environment, stdout=log, stderr=log
            )
        try:
            yield
        finally:
            process.terminate()
            process.wait(timeout=60)


@contextlib.contextmanager
def local_slurm(folder):
    if os.geteuid() or not shutil.which("slurmctld", path=SEARCH):
        pytest.fail("needs root, and Debian's slurmctld, slurmd, slurm-client and munge")
    if socket.gethostbyname(socket.gethostname()) != "127.0.0.1":
        pytest.fail("the daemons listen where the host name points, which must be 127.0.0.1")

    slurm = Slurm(folder)
    (folder / "slurm.conf").write_text(configuration(folder))
    (folder / "bin").mkdir()
    for tool in "srun", "scontrol":  # Snakemake drops SLURM_CONF before it calls these in a job.
        real = shutil.which(tool, path=SEARCH)
        (folder / "bin" / tool).write_text(
            f'#!/bin/sh\nSLURM_CONF={folder}/slurm.conf exec {real} "$@"\n'
        )
        (folder / "bin" / tool).chmod(0o755)
    (folder / "munge.key").touch(0o600)
    (folder / "munge.key").write_bytes(os.urandom(128))
    files = {"socket": "socket", "key-file": "key", "pid-file": "pid", "seed-file": "seed"}
    options = [f"--{option}={folder}/munge.{suffix}" for option, suffix in files.items()]

    with slurm.daemon("munged", "--foreground", "--origin=127.0.0.1", *options):
        slurm.wait_until((folder / "munge.socket").exists)
        with slurm.daemon("slurmctld", "-D", "-c"), contextlib.ExitStack() as nodes:
            for name in NODES:
                (folder / name).mkdir()
                nodes.enter_context(slurm.daemon("slurmd", "-D", "-N", name))
            states = "sinfo", "-h", "--Node", "--partition=test", "-o", "%t"
            slurm.wait_until(lambda: slurm.ask(*states) == ["idle"] * len(NODES))
            try:
                yield slurm
            finally:
                slurm.ask("scancel", "--user=root")
                slurm.wait_until(lambda: not slurm.ask("squeue", "-h"))
