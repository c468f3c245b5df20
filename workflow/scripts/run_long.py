"""The long runs of one algorithm in one case."""

from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.experiment.long_runs import long_runs
from orthonmf.paper.pipeline.job import Job, run, write_json


def main(job: Job) -> None:
    design = job.settings[job.wildcards["design"]]
    write_json(job.output.fits, list(long_runs(Dataset.load(job.input.dataset), design)))


run(main)
