# Snakemake applies this profile automatically, in addition to any cluster profile.
force-use-threads: true  # run jobs in Snakemake's process, so Python starts and compiles once
scheduler: greedy  # several times faster than the default on large DAGs
scheduler-subsample: 30  # consider only this many ready jobs when choosing the next one
resources:
  interpreter: 1  # run one GIL-bound job at a time, leaving the other cores to simulations
quiet: reason  # a job's reason can list hundreds of files; --quiet host shows reasons again
rerun-incomplete: true
rerun-triggers: mtime  # digests in paths and stamps detect other changes; see pipeline/stamps.py
nolock: true  # the workflow takes an OS file lock instead, which cannot outlive a killed process
