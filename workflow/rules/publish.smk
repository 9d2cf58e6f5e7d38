rule execute_notebook:
    input:
        lambda wildcards: session.of(wildcards).notebook_inputs(),
    output:
        executed=placed("{root}/notebooks/regret_vs_sqrt_t.ipynb"),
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
        jobs.notebook(session.of(wildcards), log)


rule write_report:
    input:
        lambda wildcards: session.of(wildcards).report_inputs(),
    output:
        report(placed("{root}/report.html"), caption="../report/report.rst", category="Report"),
    log:
        placed("{root}/logs/report.log"),
    localrule: True
    resources:
        interpreter=1,
    message:
        "Writing {output}"
    run:
        jobs.report(session.of(wildcards), log)
