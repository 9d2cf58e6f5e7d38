rule aggregate:
    input:
        lambda wildcards: session.of(wildcards).table_inputs(),
    output:
        list(map(placed, expand("{{root}}/tables/{name}", name=TABLES))),
    log:
        placed("{root}/logs/aggregate.log"),
    priority: 2
    resources:
        runtime=lambda wildcards, attempt: needs.tables_minutes(
            session.of(wildcards).study.entries, attempt
        ),
        mem_mb=lambda wildcards, attempt: needs.tables_mb(
            session.of(wildcards).study.entries, attempt
        ),
    message:
        "Writing the tables in {wildcards.root}/tables"
    run:
        jobs.tables(session.of(wildcards), log)


rule judge_claims:
    input:
        lambda wildcards: session.of(wildcards).claim_inputs(),
    output:
        report(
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
        jobs.claims(session.of(wildcards), log)
