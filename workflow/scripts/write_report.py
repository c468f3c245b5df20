"""provenance.json and report.html."""

import pandas as pd

from orthonmf.atomic import write_text
from orthonmf.paper.experiment.run import Run
from orthonmf.paper.pipeline.job import Job, read_json, run, write_json
from orthonmf.paper.pipeline.provenance import environment
from orthonmf.paper.report.page import render_report


def main(job: Job) -> None:
    results = Run.from_json(read_json(job.input.run))
    provenance = environment() | results.origin | job.settings
    provenance["inputs"] = read_json(job.input.checksums)
    write_json(job.output.provenance, provenance, indent=2)

    comparison = pd.read_csv(job.input.comparison, dtype={"verdict": str}).fillna({"verdict": ""})
    figures = [path.read_bytes() for path in job.input.figures]
    page = render_report(results, comparison, None, provenance, figures)
    write_text(job.output.report, page)


run(main)
