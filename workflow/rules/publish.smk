# Not `script:`, which fails where the path to Python holds a space.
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
    params:
        command=[sys.executable, str(WORKFLOW / "scripts" / "execute_notebook.py")],
    message:
        "Executing {output.executed}"
    shell:
        "{params.command:q} {output.executed:q} {output.page:q} {log:q}"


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
