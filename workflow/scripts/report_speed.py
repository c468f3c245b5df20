"""The tables and figure of `snakemake speed`."""

from orthonmf.benchmarks.report.speed import write_speed
from orthonmf.paper.experiment.run import notice
from orthonmf.paper.pipeline.job import Job, read_json, run


def main(job: Job) -> None:
    corpus = read_json(job.input.summary)["corpus"]
    write_speed(read_json(job.input.timings), job.output.solvers[0].parent, notice(corpus))


run(main)
