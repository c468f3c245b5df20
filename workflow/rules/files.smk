# Name the files of the rules that follow.

from orthonmf.paper.experiment import plan
from orthonmf.paper.pipeline.outputs import EVIDENCE


def shown(name):
    """An output below the results folder. `snakemake --report` takes one format of each."""
    path = Path(name)
    if path.suffix in (".md", ".tex", ".pdf"):
        return RESULTS / name
    category = path.parent.name.capitalize() or "Findings"
    return report(str(RESULTS / name), category=category, labels={"file": path.name})


def blocks(stage, sizes, first=1, last=None):
    """The files of a stage's trials on these datasets, one for each job."""
    trials = stage.settings["trials"]
    last = min(trials["trials"], last or trials["trials"])
    firsts = range(first, last + 1, trials["per_job"])
    return [stage.folder / f"{size}-from-{each}.json" for size in sizes for each in firsts]
