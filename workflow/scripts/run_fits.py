"""One block of trials, one sweep or one ablation, on one dataset."""

from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.pipeline.job import Job, read_json, run, write_json
from orthonmf.paper.pipeline.provenance import processor


def main(job: Job) -> None:
    design, records = job.settings[job.wildcards.get("design", "trials")], []
    if "first" not in job.wildcards:
        trials = range(1, design["trials"] + 1)
    else:
        first = int(job.wildcards["first"])
        trials = range(first, min(first + design["per_job"], design["trials"] + 1))
        # In a corpus with few classes several requests shrink to one dataset; the first fits it.
        sizes, requested = read_json(job.input.summary)["sizes"], job.wildcards["classes"]
        if next(each for each in sizes if sizes[each] == sizes[requested]) != requested:
            trials = range(0)
    if trials:
        from orthonmf.paper.experiment.fits import run_fits

        records = list(run_fits(Dataset.load(job.input.dataset), design, trials, job.threads))
    write_json(job.output.fits, {"processor": processor(), "records": records})


run(main)
