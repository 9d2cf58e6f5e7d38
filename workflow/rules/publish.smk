# -*- mode: snakemake -*-
"""Documents for readers: the notebook, the HTML report, and LaTeX for a paper."""


rule execute_notebook:
    """Execute the notebook on a study's tables, and export it as HTML."""
    input:
        regret=placed("{root}/tables/regret.parquet"),
        summary=placed("{root}/tables/summary.csv"),
        fits=placed("{root}/tables/fits.csv"),
        fixed_items=placed("{root}/tables/items.csv"),
        source=code(NOTEBOOK),
        script=code(SCRIPTS / "execute_notebook.py"),
        flag=flag("notebook"),
    output:
        # `update` keeps Snakemake from deleting a notebook before the job has looked for edits.
        executed=update(placed("{root}/notebooks/regret_vs_sqrt_t.ipynb")),
        page=report(
            placed("{root}/notebooks/regret_vs_sqrt_t.html"),
            caption="../report/notebook.rst",
            category="Notebook",
        ),
    log:
        placed("{root}/logs/notebook.log"),
    priority: 2
    localrule: True
    message:
        "Executing {output.executed}"
    run:
        jobs.notebook(session.of(wildcards), input, output, log)


rule write_report:
    """Write report.html, with the verdicts, the ranking of the algorithms and the figures."""
    input:
        runs=all_runs,
        claims=placed("{root}/tables/claims.csv"),
        figures=figures_of_report,
        flag=flag("report"),
    output:
        page=report(placed("{root}/report.html"), caption="../report/report.rst", category="Report"),
    log:
        placed("{root}/logs/report.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Writing {output}"
    run:
        jobs.report(session.of(wildcards), input, output.page, log)


rule write_latex:
    """Write one experiment's results as a LaTeX table, and as a bare tabular."""
    input:
        runs=runs_of_experiment,
        flag=flag("latex-{experiment}"),
    output:
        table=placed("{root}/latex/{experiment}.tex"),
        tabular=placed("{root}/latex/tabular/{experiment}.tex"),
    log:
        placed("{root}/logs/latex/{experiment}.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Writing {output}"
    run:
        jobs.latex(session.of(wildcards), wildcards.experiment, input.runs, output, log)


rule write_numbers:
    """Write latex/numbers.tex, whose macros let a paper quote the study's numbers."""
    input:
        runs=all_runs,
        flag=flag("numbers"),
    output:
        macros=placed("{root}/latex/numbers.tex"),
    log:
        placed("{root}/logs/latex/numbers.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Writing {output}"
    run:
        jobs.numbers(session.of(wildcards), input.runs, output.macros, log)
