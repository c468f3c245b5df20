"""comparison.csv and claims.csv."""

import pandas as pd

from orthonmf.output.spreadsheet import write_csv
from orthonmf.paper.experiment import claims
from orthonmf.paper.experiment.comparison import COLUMNS, compare_run
from orthonmf.paper.experiment.run import Run
from orthonmf.paper.pipeline.bundle import PUBLISHED
from orthonmf.paper.pipeline.job import Job, read_json, run


def main(job: Job) -> None:
    results = Run.from_json(read_json(job.input.run))
    comparison = compare_run(results, pd.read_csv(PUBLISHED), judge=job.settings["judge"])
    write_csv(job.output.comparison, COLUMNS, comparison.itertuples(index=False))
    findings = claims.findings(results, **job.settings["standard"])
    write_csv(job.output.claims, claims.COLUMNS, claims.rows(results, findings))


run(main)
