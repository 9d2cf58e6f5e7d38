# Snakemake applies this profile by itself, also under a cluster's profile.
force-use-threads: true  # jobs run inside Snakemake's process: no start-up, one compilation
scheduler: greedy  # several times faster on large DAGs
resources:
  interpreter: 1  # jobs that hold the GIL take turns, and leave the other cores to simulations
quiet: reason  # it would list hundreds of files; --quiet host shows it again
rerun-incomplete: true
nolock: true  # the workflow holds a lock of its own, which a kill cannot leave behind
