# Lists the runs and figures that no longer belong to the config.
rule clean:
    log:
        placed(session.results / "logs/clean.log"),
    localrule: True
    run:
        jobs.clean(session, log, remove=False)


# Removes what `clean` lists.
rule purge:
    log:
        placed(session.results / "logs/purge.log"),
    localrule: True
    run:
        jobs.clean(session, log, remove=True)
