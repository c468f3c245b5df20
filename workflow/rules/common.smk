# Name the files of the rules that follow, and say what their jobs ask of a cluster.

import math


def shown(name):
    """An output below the results folder. `snakemake --report` takes one format of each."""
    path = Path(name)
    if path.suffix in (".md", ".tex", ".pdf"):
        return RESULTS / name
    category = path.parent.name.capitalize() or "Findings"
    return report(str(RESULTS / name), category=category, labels={"file": path.name})


def blocks(stage, sizes, first=1, last=None):
    """The files of a stage's trials on these datasets, one for each job."""
    last = min(stage.settings["trials"], last or math.inf)
    firsts = range(first, last + 1, stage.settings["per_job"])
    return [stage.folder / f"{size}-from-{each}.json" for size in sizes for each in firsts]


def memory(base_mb, per_input_mb):
    return lambda wildcards, input: base_mb + math.ceil(per_input_mb * input.size_mb)


def minutes(iterations=0):
    """Five for starting and compiling, and for each iteration twice the slowest solver's time."""
    return lambda wildcards, input: 5 + math.ceil((0.05 + iterations * 1e-4) * input.size_mb)
