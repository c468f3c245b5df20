"""Some of Figures 1 to 12."""

from itertools import groupby

from orthonmf.paper.experiment.run import Run
from orthonmf.paper.pipeline.job import Job, read_json, run
from orthonmf.paper.report.figures import draw


def main(job: Job) -> None:
    results = Run.from_json(read_json(job.input.run))
    for number, paths in groupby(job.output.figures, lambda path: int(path.stem[-2:])):
        draw(results, number, paths)


run(main)
