# -*- mode: snakemake -*-
"""The contest: tune each algorithm, evaluate it on new instances, and rank the results.

A heat is the evaluation of one setting of an algorithm on one family. The file names of
searches and heats hold a digest of all that determines them, source code included.
"""


rule search:
    """Search for one algorithm's best parameters on the training instances."""
    output:
        trials=placed(session.results / "tune/runs/search-{search}.json"),
    log:
        placed(session.results / "logs/tune/search-{search}.log"),
    priority: 1
    resources:
        runtime=simulation_minutes,
        mem_mb=simulation_megabytes,
    message:
        "Searching for the best setting: {wildcards.search}"
    run:
        jobs.search(session, wildcards, output.trials, log)


rule heat:
    """Evaluate one setting of an algorithm, such as the tuned one, on one family."""
    input:
        # A tuned heat needs the algorithm's search, and the heat of its default setting.
        earlier=lambda wildcards: session.contest.heat_inputs(wildcards),
    output:
        regrets=placed(session.results / "tune/runs/heat-{heat}.json"),
    log:
        placed(session.results / "logs/tune/heat-{heat}.log"),
    resources:
        runtime=simulation_minutes,
        mem_mb=simulation_megabytes,
    message:
        "Playing the contest's instances: {wildcards.heat}"
    run:
        jobs.heat(session, wildcards, input.earlier, output.regrets, log)


rule rank_contest:
    """Rank the algorithms of the contest, and write its tables and figure."""
    input:
        runs=lambda wildcards: list(map(placed, session.contest.files())),
        style=lambda wildcards: code(*session.contest.look.style_files),
        flag=lambda wildcards: placed(session.contest.stamps.flag("contest")),
    output:
        standings=placed(session.results / "tune/contest.csv"),
        trials=placed(session.results / "tune/search.csv"),
        winners=placed(session.results / "tune/winners.yaml"),
        table=placed(session.results / "tune/contest.tex"),
        tabular=placed(session.results / "tune/tabular/contest.tex"),
        figure=in_formats(session.results / "tune/contest", session.formats),
    log:
        placed(session.results / "logs/tune/contest.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Ranking the contest: {output.standings}"
    run:
        jobs.rank_contest(session.contest, input.runs, output, log)
