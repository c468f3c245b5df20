# Check the settings and find the corpus, before any job starts.

import os
import sys
from pathlib import Path

# In a checkout, this file and the jobs run the source beside them, whatever else is installed.
SRC = Path(workflow.basedir, "src")
if (SRC / "orthonmf").is_dir():
    sys.path.insert(0, str(SRC))
    # In the prefix, because `--sdm conda` takes PYTHONPATH from a job's environment.
    shell.prefix("set -euo pipefail; export PYTHONPATH={SRC:q}${{PYTHONPATH:+:$PYTHONPATH}};")

from orthonmf.benchmarks.collections import with_texts
from orthonmf.errors import InputError
from orthonmf.output.console import complain
from orthonmf.paper.command import SIGN
from orthonmf.paper.experiment import design, plan
from orthonmf.paper.pipeline import bundle, startup
from orthonmf.paper.pipeline.corpus_source import (
    DOWNLOAD,
    find_source,
    matrix_sources,
    results_folder,
)
from orthonmf.paper.pipeline.outputs import EVIDENCE, FIGURES, OTHERS, TABLES
from orthonmf.paper.pipeline.settings import departures, is_comparable, load_settings
from orthonmf.paper.pipeline.stages import BENCHMARKING, FITTING, PLANS, READING, REPORTING, Stages

# `orthonmf reproduce` tries again with the toy corpus, once the download has failed.
FALLBACK = {"corpus": "toy", "results": "results/toy"} if os.environ.get(SIGN) == "toy" else {}

try:
    SETTINGS = load_settings(bundle.config_file(), config | FALLBACK)
    CORPUS = find_source(SETTINGS)
    LABELLED = with_texts(matrix_sources(SETTINGS["quality"]["matrices"]), SETTINGS)
    RESULTS = results_folder(SETTINGS, CORPUS)
except InputError as error:
    complain(f"error: {error}")
    sys.exit(1)

startup.use_this_python()
startup.clear_dead_locks()
STAGES = Stages(RESULTS)


wildcard_constraints:
    classes=r"\d+",
    first=r"\d+",
