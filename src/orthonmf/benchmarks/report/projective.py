"""The table of `ProjectiveNMF` against the `opnmf` package."""

from pathlib import Path
from typing import Any

from orthonmf.output.tables import Table, write_table


def write_projective(measured: dict[str, Any] | None, stem: Path, processor: str) -> None:
    races = measured["races"] if measured else []
    rows = [
        [
            *(row[key] for key in ("data", "rank", "peer_error", "peer_seconds")),
            *(row["seconds_to_reach"], row["peer_seconds"] / row["seconds_to_reach"]),
            *(row["error"], row["seconds"]),
        ]
        for row in races
    ]
    header = ["Data", "rank", "opnmf's error", "opnmf's seconds", "our seconds to reach it"]
    header += ["times sooner", "our last error", "our seconds in all"]
    caption = f"{_caption(measured)} Measured on {processor}." if measured else "Not measured."
    write_table(Table("Projective NMF", caption, header, rows, labels=2, digits=4), stem)


def _caption(measured: dict[str, Any]) -> str:
    method = "Each at its defaults, on one thread. Errors are ‖X − X W Wᵀ‖ ÷ ‖X‖."
    memory = (
        "A fit of {height:,} × {width:,} at rank {rank} took {seconds:.0f} s, and its peak of "
        "memory, the data included, was {peak:.2f} times the data."
    ).format(**measured["memory"])
    return f"{method if measured['races'] else 'opnmf is not installed.'} {memory}"
