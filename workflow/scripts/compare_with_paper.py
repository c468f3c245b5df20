"""comparison.csv and claims.csv."""

import pandas as pd

from orthonmf.output.spreadsheet import write_csv
from orthonmf.paper.experiment.cells import cells
from orthonmf.paper.experiment.claims import judge_claims
from orthonmf.paper.experiment.comparison import COLUMNS, compare
from orthonmf.paper.experiment.run import Run
from orthonmf.paper.pipeline.bundle import PUBLISHED
from orthonmf.paper.pipeline.job import Job, read_json, run


def main(job: Job) -> None:
    results, rows = Run.from_json(read_json(job.input.run)), []
    if results.corpus["real"]:
        comparison = compare(cells(results), pd.read_csv(PUBLISHED), judge=job.settings["judge"])
        rows = comparison.itertuples(index=False)
    write_csv(job.output.comparison, COLUMNS, rows)
    write_csv(job.output.claims, ["claim", "verdict", "evidence"], judge_claims(results))


run(main)
