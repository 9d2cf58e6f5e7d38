# config.yaml -> simulation jobs -> tables, figures, notebook, claims and report, under results/.
from snakemake.utils import min_version

from sbors.pipeline.session import Session

min_version("9.27")

# Reads and checks config.yaml, or --configfile in its place.
session = Session(workflow)


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/aggregate.smk"
include: "workflow/rules/plot.smk"
include: "workflow/rules/publish.smk"


onstart:
    session.start()


rule all:
    default_target: True
    input:
        session.main.all,
    message:
        "Done. Start with results/report.html"


rule tables:
    input:
        session.main.tables,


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


rule extended:
    input:
        session.extended.all,
    message:
        "Done. Start with results/extended/report.html"
