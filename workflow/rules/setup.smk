# Validate the settings and find the corpus, before any job starts.

import sys
from pathlib import Path

# In a checkout, run the source beside this workflow, whatever else is installed.
if Path(workflow.snakefile).parents[2].joinpath("src", "orthonmf").is_dir():
    sys.path.insert(0, str(Path(workflow.snakefile).parents[2] / "src"))

from orthonmf.output.console import complain
from orthonmf.errors import InputError
from orthonmf.paper.experiment import design
from orthonmf.paper.pipeline import bundle
from orthonmf.paper.pipeline.hooks import Hooks, check_deployment
from orthonmf.paper.pipeline.origin import DOWNLOAD, find_origin, matrix_origins, results_folder
from orthonmf.paper.pipeline.outputs import FIGURES, OTHERS, TABLES
from orthonmf.paper.pipeline.resources import memory, minutes
from orthonmf.paper.pipeline.settings import departures, is_comparable, load_settings
from orthonmf.paper.pipeline.stages import Stages

try:
    check_deployment(workflow.deployment_settings.deployment_method)
    SETTINGS = load_settings(bundle.config_file(), config)
    ORIGIN = find_origin(SETTINGS)
    MATRICES = matrix_origins(SETTINGS["quality"]["matrices"])
    RESULTS = results_folder(SETTINGS, ORIGIN)
except InputError as error:
    complain(f"error: {error}")
    sys.exit(1)

STAGES = Stages(RESULTS)
ENVIRONMENT = str(bundle.ROOT / "environment.yml")
JOB = "{params.command} {threads} {log:q}"

if workflow.is_main_process:
    Hooks(workflow, STAGES, SETTINGS, ORIGIN).attach()


wildcard_constraints:
    classes=r"\d+",
    first=r"\d+",
