# No input: the path holds a digest of all that determines the runs, source code included.
rule simulate:
    output:
        placed(session.results / "runs/{cell}/seeds-{first}-{last}.parquet"),
    log:
        placed(session.results / "logs/simulate/{cell}-{first}-{last}.log"),
    priority: lambda wildcards: session.urgency(wildcards)
    group:
        pack
    resources:
        runtime=minutes,
        mem_mb=megabytes,
    message:
        "Simulating seeds {wildcards.first} to {wildcards.last} of {wildcards.cell}"
    run:
        jobs.simulate(session, wildcards, log)
