# snakemake --profile profiles/cluster-generic      (docs/cluster.md)
executor: cluster-generic
jobs: 100  # submissions in the queue at once
retries: 2  # each with more time and memory
latency-wait: 30  # seconds for a shared file system to show a new file
local-cores: 2

group-components:
  short: 8  # short jobs in one submission, ...
cores: 1  # ... which runs them one after another on one CPU

seconds-between-status-checks: 5

# For another scheduler, change these three. Submit prints the job's id. Status gets that id as $1
# and prints running, or success once the job is gone: Snakemake then looks for its files, and
# retries the job if they are missing.
cluster-generic-submit-cmd: >-
  sbatch --parsable --job-name=sbors --cpus-per-task={threads} --mem={resources.mem_mb}
  --time={resources.runtime} --output=results/logs/cluster-%j.log
cluster-generic-status-cmd: >-
  sh -c 'case $(squeue --noheader --states=all --format=%T --jobs="${1%%;*}" 2>&1) in
  *FAIL*|CANCELLED*|TIMEOUT|OUT_OF_MEMORY|DEADLINE|PREEMPTED) echo failed;;
  COMPLETED|*"Invalid job id"*|"") echo success;; *) echo running;; esac' status
cluster-generic-cancel-cmd: scancel

# PBS:
#   submit: qsub -V -j oe -o results/logs -l select=1:ncpus={threads}:mem={resources.mem_mb}mb,walltime={resources.runtime}:00
#   status: sh -c 'qstat "$1" >/dev/null 2>&1 && echo running || echo success' status
#   cancel: qdel
# SGE:
#   submit: qsub -terse -V -cwd -j y -o results/logs -l h_rss={resources.mem_mb}M,h_rt=0:{resources.runtime}:0
#   status: sh -c 'qstat -j "$1" >/dev/null 2>&1 && echo running || echo success' status
#   cancel: qdel
# LSF:
#   submit: sh -c 'bsub -o results/logs/%J.log -n {threads} -M {resources.mem_mb}MB -W {resources.runtime} < "$1" | grep -oE "[0-9]+" | head -n 1' submit
#   status: sh -c 'case $(bjobs -noheader -o stat "$1") in EXIT) echo failed;; DONE|"") echo success;; *) echo running;; esac' status
#   cancel: bkill
