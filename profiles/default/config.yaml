# Snakemake applies this profile by itself, also under a cluster's profile.
force-use-threads: true  # jobs run inside Snakemake's process: no start-up, one compilation
scheduler: greedy  # several times faster on large DAGs
scheduler-subsample: 30  # or it would size up every waiting job before it starts each one
resources:
  interpreter: 1  # jobs that hold the GIL take turns, and leave the other cores to simulations
quiet: reason  # it would list hundreds of files; --quiet host shows it again
rerun-incomplete: true
rerun-triggers: mtime  # paths and stamps say what is out of date; see pipeline/stamps.py
nolock: true  # the workflow holds a lock of its own, which a kill cannot leave behind
