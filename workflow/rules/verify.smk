# -*- mode: snakemake -*-
"""Reproducibility: record the results, compare a rerun with the record, and archive the study."""


rule freeze:
    """Record the current results in expected/, beside the config."""
    input:
        results_to_verify,
    log:
        placed(session.results / "logs/freeze.log"),
    priority: 1  # runs before verify or archive if they are requested together
    localrule: True
    resources:
        interpreter=1,
    message:
        "Freezing the results"
    run:
        jobs.freeze(session, input, log)


rule verify:
    """Build the tables, and compare them and the runs with expected/."""
    input:
        results_to_verify,
    log:
        placed(session.results / "logs/verify.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Comparing the results with the frozen ones"
    run:
        jobs.verify(session, input, log)


rule archive:
    """Pack the study, its results and sbors itself into one zip file that anybody can verify."""
    input:
        results=results_to_verify,
        figures=session.main.figures,
        flag=placed(session.main.stamps.flag("archive")),  # never stamped, so the job always runs
    output:
        bundle=update(placed(session.results / "archive.zip")),  # kept if the job fails
    log:
        placed(session.results / "logs/archive.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Writing {output}"
    run:
        jobs.archive(session, input.results, output.bundle, log)
