"""Some of Figures 1 to 12."""

import gc
from itertools import groupby

from orthonmf.paper.experiment.run import Run
from orthonmf.paper.pipeline.job import Job, read_json, run
from orthonmf.paper.report.figures import draw


def main(job: Job) -> None:
    gc.disable()  # a seventh of the time, to free a few megabytes
    results = Run.from_json(read_json(job.input.run))
    for number, paths in groupby(job.output.figures, lambda path: int(path.stem[-2:])):
        draw(results, number, paths)


run(main)
