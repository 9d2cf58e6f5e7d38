"""Running on a cluster: checks before submission, resource requests, and why a job failed."""
