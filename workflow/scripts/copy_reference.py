"""Copy a run's results to results/reference, to be committed."""

from orthonmf.atomic import writing
from orthonmf.errors import InputError
from orthonmf.paper.pipeline.job import Job, read_json, run
from orthonmf.paper.pipeline.outputs import REFERENCE


def main(job: Job) -> None:
    provenance = next(path for path in job.input.results if path.name == "provenance.json")
    recorded = read_json(provenance)
    if not recorded["corpus"]["real"] or recorded["departures"]:
        raise InputError(f"{REFERENCE}: takes only a run on Reuters-21578 at the paper's settings")
    for path in job.input.results:
        with writing(REFERENCE / path.relative_to(provenance.parent)) as copy:
            copy.write(path.read_bytes())


run(main)
