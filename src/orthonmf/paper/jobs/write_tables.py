"""Tables 1 to 16."""

from pathlib import Path

from orthonmf.output.tables import write_table
from orthonmf.paper.experiment.run import Run
from orthonmf.paper.pipeline.job import read_json, run
from orthonmf.paper.report.layout import layouts


def main(run_file: Path, folder: Path) -> None:
    for number, layout in enumerate(layouts(Run.from_json(read_json(run_file))), 1):
        write_table(layout.table(), folder / f"table_{number:02}")


if __name__ == "__main__":
    run(main)
