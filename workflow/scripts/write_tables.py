"""Tables 1 to 16."""

from orthonmf.experiment.run import Run
from orthonmf.pipeline.job import Job, read_json, run
from orthonmf.report.layout import layouts
from orthonmf.report.tables import write_table


def main(job: Job) -> None:
    stems = dict.fromkeys(path.with_suffix("") for path in job.output.tables)
    for layout, stem in zip(layouts(Run.from_json(read_json(job.input.run))), stems, strict=True):
        write_table(layout.table(), stem)


run(main)
