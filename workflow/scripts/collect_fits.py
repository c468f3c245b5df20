"""Gather every fit into the CSVs, and into the one file that later rules read."""

from orthonmf.output.spreadsheet import write_csv
from orthonmf.paper.experiment.run import COLUMNS, Run, gather
from orthonmf.paper.pipeline.job import Job, read_json, run, write_json
from orthonmf.paper.pipeline.outputs import clear_results


def main(job: Job) -> None:
    summary, parts = read_json(job.input.summary), map(read_json, job.input.fits)
    data = gather(summary, parts, job.settings["algorithms"])
    results = Run.from_json(data)

    # Every fit has succeeded, so only now do the last run's results make way.
    clear_results(job.output.trials.parent)
    write_json(job.output.run, data)
    for path, fits, columns in (
        (job.output.trials, results.trials, COLUMNS),
        (job.output.sweeps, results.sweeps, ["swept", *COLUMNS]),
        (job.output.ablations, results.ablations, ["ablation", *COLUMNS]),
    ):
        write_csv(path, columns, fits[columns].itertuples(index=False))


run(main)
