"""comparison.csv and claims.csv."""

import pandas as pd

from orthonmf.experiment.cells import cells
from orthonmf.experiment.claims import judge_claims
from orthonmf.experiment.comparison import COLUMNS, compare
from orthonmf.experiment.run import Run
from orthonmf.pipeline.bundle import PUBLISHED
from orthonmf.pipeline.job import Job, read_json, run
from orthonmf.report.spreadsheet import write_csv


def main(job: Job) -> None:
    results, rows = Run.from_json(read_json(job.input.run)), []
    if results.corpus["real"]:
        comparison = compare(cells(results), pd.read_csv(PUBLISHED), judge=job.settings["judge"])
        rows = comparison.itertuples(index=False)
    write_csv(job.output.comparison, COLUMNS, rows)
    write_csv(job.output.claims, ["claim", "verdict", "evidence"], judge_claims(results))


run(main)
