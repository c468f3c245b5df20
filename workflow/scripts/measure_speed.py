"""Time the solvers, their scaling and the whole workflow."""

from orthonmf.benchmarks.rcppml import race, rcppml_version
from orthonmf.benchmarks.speed import blas_kernels, time_cases, time_scaling, time_solvers
from orthonmf.benchmarks.workflow import time_workflow
from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.pipeline.job import Job, run, write_json
from orthonmf.paper.pipeline.provenance import processor


def main(job: Job) -> None:
    settings, datasets = job.settings, list(map(Dataset.load, job.input.datasets))
    version = rcppml_version()
    timings = {
        "processor": processor(),
        "solvers": [row for each in datasets for row in time_solvers(each, settings["repeats"])],
        "cases": list(time_cases(datasets, settings["repeats"])),
        "rcppml": [row for each in datasets for row in race(each)] if version else [],
        "rcppml_version": version,
        "blas": blas_kernels(),
        "scaling": list(time_scaling(datasets[-1], settings["scales"], min(job.threads, 2))),
        "workflow": time_workflow(settings["config"], job.threads) if settings["pipeline"] else [],
    }
    write_json(job.output.timings, timings)


run(main)
