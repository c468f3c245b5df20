# snakemake --profile workflow/profiles/slurm
#
# Needs `pip install '.[slurm]'`, and a file system that all nodes share. Each rule states its own
# memory and time. If your cluster wants an account or a partition, add:
#     --default-resources slurm_account=NAME slurm_partition=NAME
executor: slurm
jobs: 50
local-cores: 2
latency-wait: 60
rerun-incomplete: true
scheduler: greedy                           # the default one is slow on thousands of jobs
slurm-init-seconds-before-status-checks: 5  # most jobs take seconds
slurm-status-command: squeue                # works without accounting
