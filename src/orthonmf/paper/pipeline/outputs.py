"""The names of the outputs of the default target and of `evidence`, below the results folder."""

from pathlib import Path

REFERENCE = Path("results/reference")

TABLES = [f"tables/table_{n:02}.{suffix}" for n in range(1, 17) for suffix in ("csv", "md", "tex")]
FIGURES = [f"figures/figure_{n:02}.{suffix}" for n in range(1, 13) for suffix in ("png", "pdf")]
OTHERS = [
    *("trials.csv", "sweeps.csv", "ablations.csv", "comparison.csv", "claims.csv"),
    *("provenance.json", "report.html"),
]
EVIDENCE = [
    f"evidence/{name}"
    for name in (
        *("claims.csv", "controls.csv", "pairs.csv", "comparison.csv", "convergence.csv"),
        *("convergence.png", "convergence.pdf", "published.png", "published.pdf"),
        *("provenance.json", "report.html"),
    )
]
