rule freeze:
    """Record the current results in expected/, beside the config."""
    input:
        results_to_verify,
    log:
        placed(session.results / "logs/freeze.log"),
    priority: 1  # before a verify or an archive in the same call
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
