# -*- mode: snakemake -*-
"""Wildcard constraints, and the functions that give the rules their inputs and resources.

{root} is the folder of one study: results/ for the main study, or one such as results/extended/.
"""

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
    """Return the input function for a stamp's flag file, whose mtime triggers a rebuild.

    The flag is touched when the config or the code outdates the output; see pipeline/stamps.py.
    """
    return lambda wildcards: placed(session.of(wildcards).stamps.flag(stamp.format_map(wildcards)))


def code(*paths):
    """Declare source files as inputs, ignoring their mtimes: the stamps track their content."""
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
    """Return the tables that a user's script reads. Built-in figures need only their own runs."""
    return [
        placed(f"{wildcards.root}/tables/{name}.csv")
        for name in session.figure_spec(wildcards).tables
    ]


def script_of_figure(wildcards):
    """Return the figure's script, if it has one: scripts/fig1.py to fig3.py, or a user's."""
    return code(session.figure_spec(wildcards).script)


def style_file(wildcards):
    return code(*session.of(wildcards).look.style_files)


def figures_of_report(wildcards):
    study = session.of(wildcards)
    return [study.figure(spec.name, "png") for spec in study.shown]


def figure_priority(wildcards):
    """Draw single panels last, while the notebook runs, since the report does not need them."""
    return -1e9 if session.figure_spec(wildcards).is_part else 0


def figure_caption(wildcards):
    """Return the caption for `snakemake --report`, with reStructuredText markup escaped."""
    spec = session.figure_spec(wildcards)
    return re.sub(r"([^\w\s]|_)", r"\\\1", " ".join(f"{spec.title}. {spec.caption}".split()))


def describe_cell(wildcards, output):
    """Return the scenario, algorithm, parameters and horizon of a simulation job, as text.

    Keep the unused argument `output`. Snakemake does not record a param that is derived from the
    output, so renaming a scenario or a label cannot trigger a rerun of stored runs.
    """
    return session.describe_cell(wildcards)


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
