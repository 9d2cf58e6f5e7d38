# No input: the path holds a digest of all that determines the runs, source code included.
rule simulate:
    output:
        placed(session.results / "runs/{cell}/seeds-{first}-{last}.parquet"),
    log:
        placed(session.results / "logs/simulate/{cell}-{first}-{last}.log"),
    priority: lambda wildcards: session.urgency(wildcards)
    group:
        lambda wildcards: needs.simulation_group(*job_size(wildcards))
    resources:
        runtime=lambda wildcards, attempt: needs.simulation_minutes(*job_size(wildcards), attempt),
        mem_mb=lambda wildcards, attempt: needs.simulation_mb(*job_size(wildcards), attempt),
    message:
        "Simulating seeds {wildcards.first} to {wildcards.last} of {wildcards.cell}"
    run:
        jobs.simulate(session, wildcards, log)
