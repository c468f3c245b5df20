"""Some of Figures 1 to 12."""

import gc
from itertools import groupby
from pathlib import Path

from orthonmf.paper.experiment.run import Run
from orthonmf.paper.pipeline.job import read_json, run
from orthonmf.paper.report.figures import draw


def main(run_file: Path, figures: list[Path]) -> None:
    gc.disable()  # a seventh of the time, to free a few megabytes
    results = Run.from_json(read_json(run_file))
    for number, paths in groupby(figures, lambda path: int(path.stem[-2:])):
        draw(results, number, paths)


if __name__ == "__main__":
    run(main)
