# snakemake --profile profiles/cluster-generic      (docs/running.md)
executor: cluster-generic
jobs: 100  # the most cluster jobs in the queue at once
retries: 2  # a retry doubles the time or memory that ran out
latency-wait: 30  # seconds to wait for a new file to appear on the shared file system
local-cores: 2

group-components:
  short: 16  # short simulation jobs that are grouped into one cluster job
cores: 1  # a cluster job runs its grouped jobs one after another on one CPU

seconds-between-status-checks: 5

# For another scheduler, change these three lines:
#   PBS Pro: sbors-pbs and qdel      Grid Engine: sbors-sge and qdel      LSF: sbors-lsf and bkill
# Options of your site, such as --account=mine, go at the end of the first line.
cluster-generic-submit-cmd: sbors-slurm submit {threads} {resources.mem_mb} {resources.runtime}
cluster-generic-status-cmd: sbors-slurm status
cluster-generic-cancel-cmd: sbors-scancel
