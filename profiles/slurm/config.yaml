# snakemake --profile profiles/slurm      (docs/running.md)
executor: slurm
jobs: 100  # submissions in the queue at once
retries: 2  # each with more of what ran out
latency-wait: 30  # seconds for a shared file system to show a new file
local-cores: 2

group-components:
  short: 16  # short jobs in one submission, ...
cores: 1  # ... which runs them one after another on one CPU

# default-resources:
#   slurm_account: my_account
#   slurm_partition: my_partition
