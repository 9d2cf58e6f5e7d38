# -*- mode: snakemake -*-
"""config.yaml -> simulation jobs -> tables, figures, notebook, claims and report, in results/.

Each experiment of the config is a Cartesian product. The paper's grid, for example, is:

    5 ranges of u  x  (ts, ucb, ucbv, and sbors with 3 R x 3 alpha x 3 beta)  =  150 cells
    150 cells      x  10 seeds                                                =  1,500 runs

A cell is a scenario, an algorithm with its parameters, and a horizon. One `simulate` job runs up to
ten seeds of one cell by default, and writes results/runs/{cell}/seeds-{first}-{last}.parquet. The
parameters differ between algorithms, so the one wildcard {cell} stands for all of them.

`snakemake --list` explains each rule, and `snakemake -n` shows the cell and seeds of each job.
Short jobs belong to the group "short", so that a cluster gets many of them in one submission.
"""

from snakemake.utils import min_version

from sbors.study.pipeline.session import Session
from sbors.study.pipeline.start import prepare, start

min_version("9.27")

# Read and check the config (config.yaml, --configfile or a module's), and expand it into cells.
# `session.main` then lists the study's output files, and the run files that each one needs.
session = Session(workflow, config)
prepare(session)


onstart:
    start(session)


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/aggregate.smk"
include: "workflow/rules/plot.smk"
include: "workflow/rules/publish.smk"
include: "workflow/rules/tune.smk"
include: "workflow/rules/verify.smk"
include: "workflow/rules/clean.smk"


rule all:
    """Build the main study: tables, figures, notebook, claims, LaTeX and report."""
    default_target: True
    input:
        session.goal("main"),
    message:
        "The shard is done." if session.shard else f"Done. Start with {session.main.report}"


rule tables:
    """Build the tables of the main study, in results/tables/."""
    input:
        session.main.tables,


rule instances:
    """Build the table of the instances that the seeds draw, without simulating."""
    input:
        session.main.instances,


rule latex:
    """Build each experiment's LaTeX table and the macros for numbers, in results/latex/."""
    input:
        session.main.latex,


rule figures:
    """Build all figures and their captions, in results/figures/."""
    input:
        session.main.figures,


rule notebook:
    """Build the notebook on whether regret grows like the square root of T."""
    input:
        session.main.notebook,


rule claims:
    """Build results/tables/claims.csv, with a verdict on each of the paper's claims."""
    input:
        session.main.claims,


rule report:
    """Build results/report.html and the notebook that it links to."""
    input:
        session.main.report,
        session.main.notebook,


rule extended:
    """Build the slow study of extended.yaml, in results/extended/."""
    input:
        lambda wildcards: session.goal("extended"),


rule robustness:
    """Build the slow study of users who depart from the paper's, in results/robustness/."""
    input:
        lambda wildcards: session.goal("robustness"),


rule tune:
    """Tune all algorithms alike and rank them on new instances, in results/tune/."""
    input:
        rules.rank_contest.output,
