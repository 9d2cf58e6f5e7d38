rule execute_notebook:
    input:
        lambda wildcards: session.of(wildcards).notebook_inputs(),
    output:
        executed="{root}/notebooks/regret_vs_sqrt_t.ipynb",
        page=report(
            "{root}/notebooks/regret_vs_sqrt_t.html",
            caption="../report/notebook.rst",
            category="Notebook",
        ),
    log:
        "{root}/logs/notebook.log",
    priority: 2
    localrule: True
    conda:
        "../../envs/environment.yaml"
    message:
        "Executing {output.executed}"
    script:
        "../../scripts/execute_notebook.py"


rule write_report:
    input:
        lambda wildcards: session.of(wildcards).report_inputs(),
    output:
        report("{root}/report.html", caption="../report/report.rst", category="Report"),
    log:
        "{root}/logs/report.log",
    localrule: True
    resources:
        interpreter=1,
    message:
        "Writing {output}"
    run:
        jobs.report(session.of(wildcards), log)
