# config.yaml -> simulation jobs -> tables, figures, notebook, claims and report, under results/.
from snakemake.utils import min_version

from sbors.study.pipeline.session import Session
from sbors.study.pipeline.start import prepare, start

min_version("9.27")

# Reads and checks config.yaml, or in its place --configfile or a module's config.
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
    default_target: True
    input:
        session.goal("main"),
    message:
        "The shard is done." if session.shard else f"Done. Start with {session.main.report}"


rule tables:
    input:
        session.main.tables,


rule instances:
    input:
        session.main.instances,


rule latex:
    input:
        session.main.latex,


rule figures:
    input:
        session.main.figures,


rule notebook:
    input:
        session.main.notebook,


rule claims:
    input:
        session.main.claims,


rule report:
    input:
        session.main.report,
        session.main.notebook,  # The report links to it.


rule extended:
    input:
        lambda wildcards: session.goal("extended"),


rule robustness:
    input:
        lambda wildcards: session.goal("robustness"),


rule tune:
    input:
        rules.rank_contest.output,
