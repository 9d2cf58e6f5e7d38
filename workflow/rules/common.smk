# What the rules' inputs and resources are. `root` is a study's folder: results, or one below it.
import re
from pathlib import Path

from sbors.study import NOTEBOOK, SCRIPTS
from sbors.study.grid.run_file import seeds_in
from sbors.study.pipeline import jobs
from sbors.study.pipeline.cluster import resources as needs
from sbors.study.pipeline.cluster.diagnosis import Cause
from sbors.study.pipeline.internals import placed


wildcard_constraints:
    root=session.root_pattern,
    cell=r"[\w.-]+",
    first=r"\d+",
    last=r"\d+",
    experiment=session.experiment_pattern,
    figure=session.figure_pattern,


def flag(stamp):
    """A file that is new whenever the config or the code outdates an output; see stamps.py."""
    return lambda wildcards: placed(session.of(wildcards).stamps.flag(stamp.format_map(wildcards)))


def code(*paths):
    """Source files as inputs. The flag follows what they hold, so their times do not count."""
    return [ancient(placed(path)) for path in paths if path]


def in_formats(stem, formats):
    return [placed(f"{stem}.{kind}") for kind in formats]


def all_runs(wildcards):
    study = session.of(wildcards)
    return study.runs(study.study.entries)


def runs_of_claims(wildcards):
    study = session.of(wildcards)
    return study.runs(study.claim_entries)


def runs_of_experiment(wildcards):
    study = session.of(wildcards)
    return study.runs(study.experiments[wildcards.experiment])


def runs_of_figure(wildcards):
    return session.of(wildcards).runs(session.figure_spec(wildcards).entries)


def tables_of_figure(wildcards):
    """Only a user's script reads tables, since those need every run of the study."""
    return [
        placed(f"{wildcards.root}/tables/{name}.csv")
        for name in session.figure_spec(wildcards).tables
    ]


def script_of_figure(wildcards):
    """scripts/fig1.py, fig2.py or fig3.py, a user's own, or none."""
    return code(session.figure_spec(wildcards).script)


def style_file(wildcards):
    return code(*session.of(wildcards).look.style_files)


def figures_of_report(wildcards):
    study = session.of(wildcards)
    return [study.figure(spec.name, "png") for spec in study.shown]


def figure_priority(wildcards):
    """The report needs no single panel, so those wait, and are drawn while the notebook runs."""
    return -1e9 if session.figure_spec(wildcards).is_part else 0


def figure_caption(wildcards):
    """The caption for `snakemake --report`, with all markup escaped."""
    spec = session.figure_spec(wildcards)
    return re.sub(r"([^\w\s]|_)", r"\\\1", " ".join(f"{spec.title}. {spec.caption}".split()))


def simulation_minutes(wildcards, attempt):
    factor = session.retries.factor(Cause.TIME, wildcards, attempt)
    return factor * needs.simulation_minutes(*session.size(wildcards))


def simulation_megabytes(wildcards, attempt):
    factor = session.retries.factor(Cause.MEMORY, wildcards, attempt)
    return factor * needs.simulation_mb(*session.size(wildcards))


def simulation_group(wildcards):
    return needs.simulation_group(*session.size(wildcards))


def tables_minutes(wildcards, attempt):
    factor = session.retries.factor(Cause.TIME, wildcards, attempt)
    return factor * needs.tables_minutes(session.of(wildcards).study.entries)


def tables_megabytes(wildcards, attempt):
    factor = session.retries.factor(Cause.MEMORY, wildcards, attempt)
    files = [seeds_in(Path(path)) for path in all_runs(wildcards)]
    return factor * needs.tables_mb(session.of(wildcards).study.entries, files)


def results_to_verify(wildcards):
    return session.results_to_verify()
