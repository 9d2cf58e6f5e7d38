# -*- mode: snakemake -*-
"""Figures and their captions.

A figure's script runs inside its job, since `script:` would start a Python process per figure.
"""


rule plot:
    """Draw one figure in every format, from only the runs that it shows."""
    input:
        runs=runs_of_figure,
        tables=tables_of_figure,
        script=script_of_figure,
        style=style_file,
        flag=flag("figure-{figure}"),
    output:
        vectors=in_formats("{root}/figures/{figure}", session.vector_formats),  # pdf and svg
        png=report(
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
        jobs.figure(session.of(wildcards), wildcards.figure, input, output, log)


rule write_captions:
    """Write the captions of all figures into figures/captions.txt."""
    input:
        flag=flag("captions"),
    output:
        captions=placed("{root}/figures/captions.txt"),
    log:
        placed("{root}/logs/captions.log"),
    localrule: True
    message:
        "Writing {output}"
    run:
        jobs.captions(session.of(wildcards), output.captions, log)
