"""The tables and figure of speed."""

from pathlib import Path
from typing import Any

import numpy as np

from orthonmf.output.style import figure, grouped_bars, with_formats
from orthonmf.output.tables import Table, write_table

_MIB = 2**20


def write_speed(timings: dict[str, Any], folder: Path, notice: str) -> None:
    where = f"Measured on {timings['processor']}. {notice}".strip()
    _solvers(timings["solvers"], folder / "solvers", where, notice)
    _scaling(timings["scaling"], folder / "scaling", where)
    rows = [[row["run"], row["cores"], row["seconds"]] for row in timings["workflow"]]
    caption = f"From an empty results folder. {where}"
    table = Table("The default target", caption, ["Run", "cores", "seconds"], rows, digits=3)
    write_table(table, folder / "pipeline")


def _solvers(timings: list[dict[str, Any]], stem: Path, where: str, notice: str) -> None:
    names = list(timings[0]["seconds"])
    gains = np.array([[row["peer"] / row["seconds"][name] for name in names] for row in timings])
    rows = [
        [row["dataset"], row["rank"], 1e3 * row["peer"], 1e3 * row["seconds"]["LS"], *gain]
        for row, gain in zip(timings, gains.tolist(), strict=True)
    ]
    header = ["Data", "rank", "scikit-learn ms", "LS ms", *(f"{name} ×" for name in names)]
    caption = f"20 iterations on one thread, and times as fast as scikit-learn. {where}"
    write_table(Table("Solvers", caption, header, rows, digits=3), stem)

    with figure(with_formats(stem), (7.8, 3.2), notice) as drawing:
        axes = drawing.subplots()
        grouped_bars(axes, dict(zip(names, gains.T, strict=True)))
        axes.axhline(1, color="#555555", linestyle="--", label="scikit-learn")
        labels = [f"{row['dataset']}\nrank {row['rank']}" for row in timings]
        axes.set_xticks(range(len(timings)), labels, fontsize=7)
        axes.set_ylabel("times as fast as scikit-learn")
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1))


def _scaling(timings: list[dict[str, Any]], stem: Path, where: str) -> None:
    rows = [
        [
            *(f"{row['scale']} × {row['dataset']}", row["algorithm"], row["nonzeros"]),
            *(row["seconds"]["one"], 1e9 * row["seconds"]["one"] / row["nonzeros"]),
            row["seconds"]["one"] / row["seconds"]["many"],
            *(row["peak"] / _MIB, (4 * row["matrix"] + row["factors"]) / _MIB),
        ]
        for row in timings
    ]
    header = ["Data", "Algorithm", "nonzeros", "seconds", "ns a nonzero"]
    header += [f"gain with n_jobs={timings[0]['threads']}", "peak MiB", "4 × matrix + factors"]
    caption = f"20 iterations on copies of the documents. The peak includes the matrix. {where}"
    write_table(Table("Scaling", caption, header, rows, labels=2, digits=3), stem)
