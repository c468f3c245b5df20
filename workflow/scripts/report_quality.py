"""The tables and figures of `snakemake quality`."""

import pandas as pd

from orthonmf.benchmarks.report.convergence import write_convergence
from orthonmf.benchmarks.report.quality import write_quality
from orthonmf.output.spreadsheet import write_csv
from orthonmf.paper.experiment.run import notice
from orthonmf.paper.pipeline.job import Job, read_json, run


def main(job: Job) -> None:
    corpus = read_json(job.input.summary)["corpus"]
    scores, traces = (
        pd.DataFrame([record for path in paths for record in read_json(path)])
        for paths in (job.input.scores, job.input.traces)
    )
    # Datasets that shrank to the same number of classes are the same.
    scores = scores.drop_duplicates(["group", "corpus", "method", "weighting", "seed"])
    traces = traces.drop_duplicates(["dataset", "algorithm"])
    scores["group"] = scores["group"].replace("datasets", f"{corpus['name']} datasets")
    write_csv(job.output.scores, list(scores), scores.itertuples(index=False))
    write_quality(scores, job.output.quality[0].with_suffix(""), notice(corpus))
    write_convergence(traces, job.output.convergence[0].with_suffix(""), notice(corpus))


run(main)
