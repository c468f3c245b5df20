"""The KKT residuals of AU and CD on one dataset."""

from orthonmf.benchmarks.convergence import trace_convergence
from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.pipeline.job import Job, run, write_json


def main(job: Job) -> None:
    dataset = Dataset.load(job.input.dataset)
    write_json(job.output.traces, list(trace_convergence(dataset, **job.settings)))


run(main)
