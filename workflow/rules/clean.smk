# -*- mode: snakemake -*-
"""Finding and deleting the results that an earlier config has left behind."""


rule clean:
    """List the runs, figures and LaTeX tables that the config does not need. Delete nothing."""
    log:
        placed(session.results / "logs/clean.log"),
    localrule: True
    run:
        jobs.clean(session, log, remove=False)


rule purge:
    """Delete the files that the target clean lists."""
    log:
        placed(session.results / "logs/purge.log"),
    localrule: True
    run:
        jobs.clean(session, log, remove=True)
