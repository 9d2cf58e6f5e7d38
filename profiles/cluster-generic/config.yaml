# snakemake --profile profiles/cluster-generic      (docs/running.md)
executor: cluster-generic
jobs: 100  # submissions in the queue at once
retries: 2  # each with more of what ran out
latency-wait: 30  # seconds for a shared file system to show a new file
local-cores: 2

group-components:
  short: 16  # short jobs in one submission, ...
cores: 1  # ... which runs them one after another on one CPU

seconds-between-status-checks: 5

# For another scheduler, change these three lines:
#   PBS Pro: sbors-pbs and qdel      Grid Engine: sbors-sge and qdel      LSF: sbors-lsf and bkill
# Options of your site, such as --account=mine, go at the end of the first line.
cluster-generic-submit-cmd: sbors-slurm submit {threads} {resources.mem_mb} {resources.runtime}
cluster-generic-status-cmd: sbors-slurm status
cluster-generic-cancel-cmd: sbors-scancel
