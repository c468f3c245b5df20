"""Tables 1 to 16."""

from orthonmf.output.tables import write_table
from orthonmf.paper.experiment.run import Run
from orthonmf.paper.pipeline.job import Job, read_json, run
from orthonmf.paper.report.layout import layouts


def main(job: Job) -> None:
    stems = dict.fromkeys(path.with_suffix("") for path in job.output.tables)
    for layout, stem in zip(layouts(Run.from_json(read_json(job.input.run))), stems, strict=True):
        write_table(layout.table(), stem)


run(main)
