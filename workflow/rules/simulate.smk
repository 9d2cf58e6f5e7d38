# -*- mode: snakemake -*-
"""The simulations: one job for each cell and range of seeds.

{cell} reads like sbors-R10-alpha1-beta2-<scenario>-T100000-<digest>. The digest covers all that
determines the runs, source code included, so the rule needs no input to notice a change.
"""


rule simulate:
    """Simulate a range of seeds of one cell: a scenario, an algorithm and its parameters."""
    output:
        runs=placed(session.results / "runs/{cell}/seeds-{first}-{last}.parquet"),
    log:
        placed(session.results / "logs/simulate/{cell}-{first}-{last}.log"),
    priority: session.urgency
    group:
        simulation_group
    resources:
        runtime=simulation_minutes,
        mem_mb=simulation_megabytes,
    params:
        cell=describe_cell,
    message:
        "Simulating seeds {wildcards.first} to {wildcards.last} of {params.cell}\n"
        "    output: {output}"
    run:
        jobs.simulate(session, wildcards, output.runs, log)
