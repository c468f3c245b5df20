"""The table and figure of the KKT residual against time."""

import math
from pathlib import Path

import numpy as np
import pandas as pd

from orthonmf.output.style import COLOURS, figure, log_scale, with_formats
from orthonmf.output.tables import Entry, Table, write_table


def write_convergence(traces: pd.DataFrame, stem: Path, notice: str) -> None:
    rows: list[list[Entry]] = [
        [
            *(trace.dataset, trace.algorithm),
            trace.rough_seconds if trace.rough_reached else None,
            *(len(trace.residuals) - 1, trace.goal_seconds, trace.residuals[-1], trace.objective),
        ]
        for trace in traces.itertuples()
    ]
    header = ["Data", "Algorithm", f"seconds to {traces['rough'].iloc[0]:g}"]
    header += ["iterations", "seconds", "KKT residual", "objective"]
    caption = f"CPU time from one shared start; the last four columns are at the end. {notice}"
    write_table(Table("Convergence", caption.strip(), header, rows, labels=2, digits=3), stem)

    datasets = dict(iter(traces.groupby("dataset", sort=False)))
    columns = min(3, len(datasets))
    shape = math.ceil(len(datasets) / columns), columns
    with figure(with_formats(stem), (7.2, 0.6 + 2.3 * shape[0]), notice) as drawing:
        for index, (name, own) in enumerate(datasets.items(), 1):
            axes = drawing.add_subplot(*shape, index)
            for trace in own.itertuples():
                # Iterations of one algorithm take about equally long.
                seconds = np.linspace(0, trace.goal_seconds, len(trace.residuals))
                line = {"color": COLOURS[trace.algorithm], "label": trace.algorithm}
                dashes = "--" if trace.algorithm.startswith("AU") else "-"
                axes.plot(seconds[1:], trace.residuals[1:], dashes, **line)
            axes.set(title=name, xlabel="CPU seconds", ylabel="KKT residual")
            log_scale(axes, "x", steps=(1,))
            log_scale(axes, "y")
        drawing.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=4)
