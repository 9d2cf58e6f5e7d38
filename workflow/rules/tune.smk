# As for `simulate`, the paths of a search and of a heat hold a digest of all that determines them.
rule search:
    output:
        placed(session.contest.store.path("search", "{search}")),
    log:
        placed(session.results / "logs/tune/search-{search}.log"),
    priority: 1
    resources:
        runtime=minutes,
        mem_mb=megabytes,
    message:
        "Searching for the best setting: {wildcards.search}"
    run:
        jobs.search(session, wildcards, log)


rule heat:
    input:
        session.contest.heat_inputs,
    output:
        placed(session.contest.store.path("heat", "{heat}")),
    log:
        placed(session.results / "logs/tune/heat-{heat}.log"),
    resources:
        runtime=minutes,
        mem_mb=megabytes,
    message:
        "Playing the contest's instances: {wildcards.heat}"
    run:
        jobs.heat(session, wildcards, log)


rule rank_contest:
    input:
        lambda wildcards: session.contest.ranking_inputs(),
    output:
        session.contest.all,
    log:
        placed(session.results / "logs/tune/contest.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Ranking the contest: {output[0]}"
    run:
        jobs.rank_contest(session.contest, log)
