rule plot:
    input:
        lambda wildcards: session.of(wildcards).figure_inputs(wildcards.figure),
    output:
        placed("{root}/figures/{figure}.pdf"),
        report(
            placed("{root}/figures/{figure}.png"),
            caption="../report/figure.rst",
            category="Figures",
            labels={"figure": "{figure}"},
        ),
    log:
        placed("{root}/logs/figures/{figure}.log"),
    priority: figure_priority
    localrule: True
    resources:
        interpreter=1,
    params:
        caption=figure_caption,
    message:
        "Drawing {output}"
    run:
        jobs.figure(session.of(wildcards), wildcards.figure, output, log)
