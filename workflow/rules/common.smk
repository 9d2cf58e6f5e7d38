import re

from sbors.pipeline import jobs, resources as needs
from sbors.pipeline.outputs import TABLES, placed


wildcard_constraints:
    root=session.root_pattern,
    cell=r"[\w.-]+",
    first=r"\d+",
    last=r"\d+",
    figure=session.figure_pattern,


def job_size(wildcards):
    cell, seeds = session.runs(wildcards)
    return cell, len(seeds)


def figure_caption(wildcards):
    """The caption for `snakemake --report`, with all markup escaped."""
    spec = session.of(wildcards).figure_specs[wildcards.figure]
    return re.sub(r"([^\w\s]|_)", r"\\\1", " ".join(f"{spec.title}. {spec.caption}".split()))
