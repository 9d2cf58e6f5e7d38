# -*- mode: snakemake -*-
"""Tables computed from the config and the run files. {root} is the folder of one study."""


rule aggregate:
    """Summarise all runs of a study in tables: regret curves, intervals, fits and rankings."""
    input:
        runs=all_runs,
        flag=flag("tables"),
    output:
        regret=placed("{root}/tables/regret.parquet"),
        final=placed("{root}/tables/final.csv"),
        summary=placed("{root}/tables/summary.csv"),
        fits=placed("{root}/tables/fits.csv"),
        ranking=placed("{root}/tables/ranking.csv"),
        fixed_items=placed("{root}/tables/items.csv"),
        exponents=placed("{root}/tables/exponents.csv"),
        pairs=placed("{root}/tables/pairs.csv"),
        timings=placed("{root}/tables/timings.csv"),
    log:
        placed("{root}/logs/aggregate.log"),
    priority: 2
    resources:
        runtime=tables_minutes,
        mem_mb=tables_megabytes,
    message:
        "Writing the tables in {wildcards.root}/tables"
    run:
        jobs.tables(session.of(wildcards), input.runs, output, log)


rule list_instances:
    """List the instance that each seed draws. Instances depend on the config alone."""
    input:
        flag=flag("instances"),
    output:
        table=placed("{root}/tables/instances.parquet"),
    log:
        placed("{root}/logs/instances.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Writing {output}"
    run:
        jobs.instances(session.of(wildcards), output.table, log)


rule judge_claims:
    """Test each claim of the paper on the runs that bear on it."""
    input:
        runs=runs_of_claims,
        flag=flag("claims"),
    output:
        claims=report(
            placed("{root}/tables/claims.csv"), caption="../report/claims.rst", category="Claims"
        ),
    log:
        placed("{root}/logs/claims.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Judging the claims: {output}"
    run:
        jobs.claims(session.of(wildcards), input.runs, output.claims, log)
