# snakemake --profile profiles/slurm      (docs/running.md)
executor: slurm
jobs: 100  # the most cluster jobs in the queue at once
retries: 2  # a retry doubles the time or memory that ran out
latency-wait: 30  # seconds to wait for a new file to appear on the shared file system
local-cores: 2

group-components:
  short: 16  # short simulation jobs that are grouped into one cluster job
cores: 1  # a cluster job runs its grouped jobs one after another on one CPU

# default-resources:
#   slurm_account: my_account
#   slurm_partition: my_partition
